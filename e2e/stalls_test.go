//go:build slow

package e2e

import (
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

// startOnPostgres starts a server for a test of a fault that only PostgreSQL has. It runs once, whichever database
// the other tests use.
func startOnPostgres(t *testing.T, url string, options ...h.Option) *h.Server {
	t.Helper()
	storage := h.Postgres(url)
	return h.Start(t, append(options, func(cfg *server.Config) {
		cfg.DatabaseURL, cfg.AdminKey, cfg.MasterKey = url, storage.AdminKey, storage.MasterKey
	})...)
}

func hasProblem(s *h.Server, kind string) bool {
	return strings.Contains(string(s.Get("/metrics").Body), "\npostern_problem{kind=\""+kind+"\"} 1\n")
}

// fastClock is the machine's clock, set ahead.
type fastClock struct{ by time.Duration }

func (c fastClock) Now() time.Time                       { return time.Now().Add(c.by) }
func (c fastClock) At(t time.Time, f func()) clock.Timer { return clock.System{}.At(t.Add(-c.by), f) }

func TestAReplicaWithAFastClockWarnsAndDelaysNothing(t *testing.T) {
	t.Parallel()
	h.Once(t)
	url := pgtest.URL(t)
	correct := startOnPostgres(t, url, h.RealClock)
	fast := startOnPostgres(t, url, func(cfg *server.Config) { cfg.Clock = fastClock{time.Hour} })
	h.Eventually(t, "the warning", func() bool { return hasProblem(fast, "clock") })
	h.Contains(t, "the log", fast.Logs.String(), "it is 1h0m0s ahead")
	h.Equal(t, "the correct replica has the problem", hasProblem(correct, "clock"), false)
	h.Contains(t, "/readyz", string(fast.Get("/readyz").Body), `{"status":"ok","problems":["clock"]}`)
	h.Eventually(t, "the other replica's overview to show it", func() bool {
		return strings.Contains(string(correct.Get("/").Body), "it is 1h0m0s ahead")
	})

	// With this many endpoints, each replica sends to some.
	const endpoints = 24
	receiver := h.NewReceiver(t)
	for range endpoints {
		correct.Org("acme").AddEndpoint(receiver.URL, nil)
	}
	fast.Post("/v1/orgs/acme/events", h.EventJSON("order.paid", "1")).Want(http.StatusAccepted)
	for range endpoints {
		receiver.Next()
	}
	h.Contains(t, "the correct replica's log", correct.Logs.String(), "msg=attempt ")
}

func TestALockedTableIsNamedAndEveryCallIsAnswered(t *testing.T) {
	t.Parallel()
	h.Once(t)
	url := pgtest.URL(t)
	s := startOnPostgres(t, url, h.RealClock)
	receiver := h.NewReceiver(t)
	endpoint := s.Org("acme").AddEndpoint(receiver.URL, nil)
	unlock := pgtest.Hold(t, url, `LOCK events, endpoints IN ACCESS EXCLUSIVE MODE`)

	var calls sync.WaitGroup
	for _, call := range []struct{ method, path, body string }{
		{http.MethodPost, "/v1/orgs/acme/events", h.EventJSON("order.paid", "1")},
		{http.MethodPatch, endpoint.Path, `{"name":"new"}`},
		{http.MethodGet, "/v1/orgs/acme/events", ""},
		{http.MethodGet, "/orgs/acme/settings/webhooks", ""},
	} {
		calls.Go(func() {
			if r, err := s.Try(call.method, call.path, call.body); err != nil || r.Status != http.StatusServiceUnavailable {
				t.Errorf("%s %s: %v, %v", call.method, call.path, r, err)
			}
		})
	}
	calls.Wait()
	h.Eventually(t, "the problem", func() bool { return hasProblem(s, "table_locked") })
	s.Get("/readyz").Refused(http.StatusServiceUnavailable)
	h.Contains(t, "the overview", string(s.Get("/").Body), "holds AccessExclusiveLock on events")

	unlock()
	h.Eventually(t, "readiness", func() bool { return s.Get("/readyz").Status == http.StatusOK })
	s.Post("/v1/orgs/acme/events", h.EventJSON("order.paid", "2")).Want(http.StatusAccepted)
	receiver.Next()
	h.Equal(t, "log lines about the table", strings.Count(s.Logs.String(), "has locked one of Postern's tables"), 1)
}

// Postern's own events are published by one loop for all orgs.
func TestALockedOrgDoesNotDelayOtherOrgsOwnEvents(t *testing.T) {
	t.Parallel()
	h.Once(t)
	url := pgtest.URL(t)
	s := startOnPostgres(t, url, h.RealClock)
	receivers := map[string]*h.Receiver{"locked": h.NewReceiver(t), "other": h.NewReceiver(t)}
	for org, receiver := range receivers {
		s.Org(org).AddEndpoint(receiver.URL, h.JSON{"events": []string{"admin_action.recorded"}})
	}
	unlock := pgtest.Hold(t, url, `SELECT FROM orgs WHERE id = 'locked' FOR UPDATE`)
	for _, org := range []string{"locked", "other"} {
		s.NewKey("read", org, "")
	}
	receivers["other"].Next()
	h.Eventually(t, "the problem", func() bool { return hasProblem(s, "row_locked") })
	unlock()
	receivers["locked"].Next()
}

// A dead replica's lease would otherwise last until the clock has caught up.
func TestALeaseEndsThoughTheDatabasesClockWasSetBack(t *testing.T) {
	t.Parallel()
	h.Once(t)
	url := pgtest.URL(t)
	s := startOnPostgres(t, url, h.RealClock)
	receiver := h.NewReceiver(t)
	s.Org("acme").AddEndpoint(receiver.URL, nil)
	s.Stop()
	pgtest.Exec(t, url, `WITH dead AS (INSERT INTO replicas (node, session, host, version, renewed_at, expires_at)
			VALUES (200, 'dead', '', '', now() + interval '1 hour', now() + interval '1 hour 10 seconds') RETURNING id)
		UPDATE partitions SET replica = (SELECT id FROM dead)`)
	s.Restart()
	s.Post("/v1/orgs/acme/events", h.EventJSON("order.paid", "1")).Want(http.StatusAccepted)
	receiver.Next()
}
