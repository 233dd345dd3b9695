//go:build slow

package store_test

import (
	"errors"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// onPostgresNow returns a world whose clock starts at the time of the database's.
func onPostgresNow(t *testing.T) (world, storetest.Opener) {
	t.Parallel()
	url := pgtest.URL(t)
	open := func() store.Backend {
		db, err := postgres.Open(t.Context(), url)
		check(t, err)
		return db
	}
	f := storetest.New(t, open)
	f.Clock.Advance(time.Since(f.Clock.Now()))
	return world{f, f.Lane(), f.AddOrg("acme")}, open
}

func TestRetentionDoesNotGoPastTheDatabasesClock(t *testing.T) {
	w, open := onPostgresNow(t)
	w.Clock.Advance(-2 * retention)
	w.Add(w.org.Key, event("", `"expired"`))
	w.Clock.Advance(2 * retention)
	disabled := w.AddEndpoint(w.org)
	w.Add(w.org.Key, event("", `1`), event("", `2`, disabled))
	w.SetEnabled(disabled, false)

	w.Clock.Advance(year)
	s, _ := w.onMachine(t, open)
	check(t, s.Prune(t.Context(), retention))
	equal(t, "rows", w.rows(), [4]int{2, 1, 0, 0})
}

// raiseOnDelete makes every deletion of the rows that match when fail with this SQLSTATE.
func (w world) raiseOnDelete(table, when, code string) {
	w.Exec(`CREATE FUNCTION refuse_` + table + `() RETURNS trigger LANGUAGE plpgsql
		AS 'BEGIN RAISE ''refused'' USING ERRCODE = ''` + code + `''; END'`)
	w.Exec(`CREATE TRIGGER refuse BEFORE DELETE ON ` + table + ` FOR EACH ROW WHEN (` + when + `) EXECUTE FUNCTION refuse_` + table + `()`)
}

func TestRetentionContinuesAfterOneOrgFails(t *testing.T) {
	w, _ := onPostgresNow(t)
	ctx, other := t.Context(), w.AddOrg("other")
	w.Add(w.org.Key, event("stuck", `1`))
	w.Add(other.Key, event("", `1`))
	w.Exec(`UPDATE orgs SET id = NULL`) // as if their deletions had been interrupted
	w.raiseOnDelete("events", `OLD.subject = 'stuck'`, "P0001")
	if err := w.Prune(ctx, retention); err == nil || errors.Is(err, store.ErrLocked) {
		t.Errorf("the error is %v", err)
	}
	equal(t, "the other org's events", w.Count("events WHERE org_key = $1", other.Key), 0)
}

func TestRetentionSkipsLockedRows(t *testing.T) {
	w, _ := onPostgresNow(t)
	ctx, deleted := t.Context(), []*domain.Endpoint{w.AddEndpoint(w.org), w.AddEndpoint(w.org)}
	w.addMany(250, "", w.AddEndpoint(w.org))
	w.Exec(`DELETE FROM queue`)
	for _, e := range deleted {
		w.addMany(1, "", e)
		w.Exec(`UPDATE endpoints SET deleted_at = 1 WHERE key = $1`, e.Key)
	}
	w.Exec(`INSERT INTO audit SELECT n, 0, '', '', '', '', '', n FROM generate_series(1, 250) AS n`)

	holder, err := w.Backend.Begin(ctx)
	check(t, err)
	defer holder.Rollback(ctx)
	for _, sql := range []string{
		`SELECT id FROM events ORDER BY id LIMIT 1 FOR UPDATE`,
		`SELECT id FROM audit ORDER BY id LIMIT 1 FOR UPDATE`,
		`SELECT key FROM endpoints ORDER BY key LIMIT 1 FOR UPDATE`,
	} {
		check(t, holder.Query(ctx, func(store.Row) error { return nil }, sql))
	}
	w.pruneAfter(t, 2*retention)
	equal(t, "pending, and the rows of the steps that met a lock",
		[]int{w.Count("queue"), w.Count("events WHERE id NOT IN (SELECT event_id FROM queue UNION SELECT event_id FROM deliveries)"), w.Count("audit")},
		[]int{1, 200, 200})

	holder.Rollback(ctx)
	w.pruneAfter(t, 0)
	equal(t, "after the locks", []int{w.Count("queue"), w.Count("events"), w.Count("audit")}, []int{0, 2, 0})
}
