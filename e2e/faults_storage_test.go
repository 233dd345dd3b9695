package e2e

import (
	"fmt"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/server"
)

func TestServerAndDatabaseInDifferentZones(t *testing.T) {
	t.Parallel()
	s := h.Start(t, func(cfg *server.Config) {
		cfg.Clock = clock.NewFake(time.Date(2026, 3, 7, 23, 59, 30, 0, time.FixedZone("", -(3*60+30)*60)))
		if cfg.DatabaseURL != "" {
			cfg.DatabaseURL += "&timezone=" + url.QueryEscape("Asia/Kathmandu")
		}
	})
	rcv, org := h.NewReceiver(t, h.Status(500), h.Status(200)), s.Org("acme")
	ep := org.AddEndpoint(rcv.URL, h.JSON{"profile": "stech"}) // it waits a minute, with no jitter
	org.Publish("a", "1")
	h.Contains(t, "the request", string(rcv.Next().Body), `"createdAt":"2026-03-08T03:29:30.000Z"`)
	path := ep.Path + "/deliveries/" + ep.WaitAttempts(1).ID

	s.Restart() // so that the wait is the stored one
	shows := func(field, clockTime string) {
		t.Helper()
		h.Contains(t, "the delivery", string(s.Get(path).Body), fmt.Sprintf(`%q:"2026-03-08T%s.000Z"`, field, clockTime))
	}
	shows("createdAt", "03:29:30")
	shows("startedAt", "03:29:30")
	shows("nextAttemptAt", "03:30:30")
	s.Clock.Advance(time.Minute)
	ep.WaitStatus("delivered")
	shows("startedAt", "03:30:30")
	shows("deliveredAt", "03:30:30")
}

// A lock that shuts out readers shows this for a history of any size. Both databases get the same statements.
func TestScrapeReadsNoHistory(t *testing.T) {
	t.Parallel()
	s := h.Start(t)
	if s.Storage.DatabaseURL == "" {
		t.Skip("only PostgreSQL can lock a table against readers")
	}
	firstAttempt(s, "done", h.NewReceiver(t).URL)
	firstAttempt(s, "waiting", h.NewReceiver(t, h.Status(500)).URL)
	conn, err := pgx.Connect(t.Context(), s.Storage.DatabaseURL)
	h.Check(t, err)
	defer conn.Close(t.Context())
	_, err = conn.Exec(t.Context(), `BEGIN; LOCK events, deliveries, attempts, stats, audit IN ACCESS EXCLUSIVE MODE`)
	h.Check(t, err)

	scrape := string(s.Get("/metrics").Body)
	for _, line := range []string{"postern_database_up 1", "postern_queue_depth 1"} {
		h.Equal(t, "the scrape has "+line, strings.Contains(scrape, "\n"+line+"\n"), true)
	}
}

// SQLite's files are measured by the store's own tests. PostgreSQL's are its vacuum's affair, so here it is the rows.
func TestRowsLevelOffAndPendingWorkSurvives(t *testing.T) {
	t.Parallel()
	s := h.Start(t, h.Profiles(t, map[string]string{"late.yaml": "name: late\nextends: stech\nretry:\n  schedule: [240h]\n"}),
		func(cfg *server.Config) { cfg.Retention = time.Hour })
	late := s.Org("late").AddEndpoint(h.NewReceiver(t, h.Status(500), h.Status(200)).URL, h.JSON{"profile": "late"})
	s.Org("late").Publish("a", "1")
	due := late.WaitAttempts(1).NextAttemptAt

	org := s.Org("acme")
	busy := org.AddEndpoint(h.NewReceiver(t).URL, nil)
	round := func() (size int) {
		org.PublishMany("a", 50)
		busy.WaitIdle()
		s.Clock.Advance(48 * time.Hour)
		h.Eventually(t, "old events to be erased", func() bool {
			s.Clock.Advance(time.Minute)
			return len(s.Get(org.Path+"/events?limit=1").Want(200).Events) == 0
		})
		if s.Storage.DatabaseURL != "" {
			for _, rows := range s.Storage.Contents(t) {
				size += len(rows)
			}
		}
		return size
	}
	// Anything kept for each delivery would take far more than this.
	if early, _, later := round(), round(), round(); later > early+1500 {
		t.Errorf("the tables grew from %d to %d bytes", early, later)
	}
	s.AdvanceTo(due)
	h.Equal(t, "attempts of the pending delivery", late.WaitStatus("delivered").AttemptCount, 2)
}
