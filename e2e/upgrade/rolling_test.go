//go:build slow

package upgrade

import (
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

// traffic publishes to one org through one replica, and checks its /readyz. It never retries.
type traffic struct {
	replica  *h.Process
	org      h.Org
	endpoint h.Endpoint
	receiver *h.Receiver
	accepted atomic.Int64
}

func (tr *traffic) run(ctx context.Context, t *testing.T) {
	pace := time.NewTicker(25 * time.Millisecond)
	defer pace.Stop()
	for ; ctx.Err() == nil; <-pace.C {
		if r, err := tr.replica.Try(http.MethodPost, tr.org.Path+"/events", h.JSON{"type": "load", "data": 1}); err != nil || r.Status/100 != 2 {
			t.Errorf("a publish failed: %v, %v", r, err)
			return
		}
		tr.accepted.Add(1)
		if r, err := tr.replica.Try(http.MethodGet, "/readyz", nil); err != nil || r.Status != http.StatusOK {
			t.Errorf("a replica is not ready: %v, %v", r, err)
			return
		}
	}
}

func (tr *traffic) awaitNewDelivery(t *testing.T) {
	t.Helper()
	earlier := int(tr.accepted.Load()) + 1 // one publish may be in flight
	h.Eventually(t, "a new event to arrive", func() bool { return len(tr.receiver.Requests()) > earlier })
}

func TestOldReplicasWorkThroughAnAdditiveMigration(t *testing.T) {
	t.Parallel()
	h.Once(t)
	url := pgtest.URL(t)
	storage, sql := h.Postgres(url), connect(t, &server.Config{DatabaseURL: url})
	replicas := []*h.Process{h.Serve(t, storage), h.Serve(t, storage)}
	load, stop := context.WithTimeout(t.Context(), 4*h.Timeout)
	var publishers sync.WaitGroup
	defer publishers.Wait()
	defer stop()
	var orgs []*traffic
	for i := range 4 {
		tr := &traffic{replica: replicas[i%2], receiver: h.NewReceiver(t)}
		tr.org = tr.replica.Org(fmt.Sprint("org", i))
		tr.endpoint = tr.org.AddEndpoint(tr.receiver.URL, h.JSON{"ordered": i < 2})
		orgs = append(orgs, tr)
		publishers.Go(func() { tr.run(load, t) })
	}
	allDeliver := func() {
		t.Helper()
		for _, tr := range orgs {
			tr.awaitNewDelivery(t)
		}
	}
	allDeliver()
	const leases = `SELECT string_agg(id::text, ' ' ORDER BY id) FROM replicas`
	leasesBefore := value[string](t, sql, leases)

	// Every table gets a column, so every statement that the replicas have prepared is affected. A long
	// report makes the migration fail its first tries, when it already has the locks of other tables.
	additive := "-- additive\nCREATE TABLE later (id {key}); CREATE INDEX later_orgs ON orgs (name);" + value[string](t, sql,
		`SELECT string_agg(format('ALTER TABLE %s ADD later BIGINT NOT NULL DEFAULT 7;', tablename), '' ORDER BY tablename)
		FROM pg_tables WHERE schemaname = current_schema() AND tablename NOT LIKE '%versions'`)
	report, err := sql.BeginTx(t.Context(), nil)
	h.Check(t, err)
	_, err = report.ExecContext(t.Context(), `SELECT FROM events`)
	h.Check(t, err)
	db, err := postgres.Open(t.Context(), url)
	h.Check(t, err)
	defer db.Close()
	log, migrated := &h.Output{}, make(chan error, 1)
	log.ShowOnFailure(t, "the migration's log")
	defer stop()
	go func() {
		migrated <- store.Migrate(load, db, nextRelease(additive), slog.New(slog.NewTextHandler(log, nil)))
	}()
	h.Eventually(t, "the migration to wait", func() bool { return strings.Contains(log.String(), "the migration needs a lock") })
	allDeliver()
	h.Check(t, report.Rollback())
	h.Check(t, h.Await(t, "the migration", migrated))

	for _, tr := range orgs {
		tr.endpoint.Patch(h.JSON{"description": "edited by old code"})
	}
	allDeliver()
	h.Equal(t, "the leases", value[string](t, sql, leases), leasesBefore)
	stop()
	publishers.Wait()
	for _, tr := range orgs {
		tr.endpoint.WaitIdle()
		h.Equal(t, "requests for the accepted events", len(tr.receiver.Requests()), int(tr.accepted.Load()))
	}

	// An old replica can join again after it has lost its lease, and can restart.
	pgtest.Exec(t, url, `DELETE FROM replicas`)
	h.Eventually(t, "both to join again", func() bool { return value[int](t, sql, `SELECT count(*) FROM replicas`) == 2 })
	replicas[0].Stop()
	replicas[0] = h.Serve(t, storage)
	replicas[0].Org("org0").Publish("load", `1`)
	orgs[0].endpoint.Via(replicas[0].Client).WaitIdle()
	h.Equal(t, "requests after the restart", len(orgs[0].receiver.Requests()), int(orgs[0].accepted.Load())+1)

	// A migration that is not additive stops them.
	breaking := store.Migration{Name: fmt.Sprintf("%04d_breaking.sql", lastVersion()+2), SQL: `ALTER TABLE events RENAME later TO other`}
	h.Check(t, store.Migrate(t.Context(), db, append(nextRelease(additive), breaking), nil))
	for _, p := range replicas {
		h.Equal(t, "a publish", p.Post(orgs[0].org.Path+"/events", h.JSON{"type": "load", "data": 1}).Status, http.StatusServiceUnavailable)
		h.Eventually(t, "/readyz to fail", func() bool { return p.Get("/readyz").Status == http.StatusServiceUnavailable })
		h.Eventually(t, "the log to name the fix", func() bool { return strings.Contains(p.Stderr.String(), "run a newer Postern") })
	}
	h.Equal(t, "leases", value[int](t, sql, `SELECT count(*) FROM replicas`), 0)
	h.Equal(t, "the status of an old replica that starts", h.Launch(t, storage).Wait(), 1)
}
