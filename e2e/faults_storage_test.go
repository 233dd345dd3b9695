package e2e

import (
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"testing"
	"time"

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

	s.Restart() // so that the retry time is read from the database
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

// This measures rows, not files. The store's own tests measure SQLite's files, and
// the size of PostgreSQL's depends on when it vacuums.
func TestRowsLevelOffAndPendingWorkSurvives(t *testing.T) {
	t.Parallel()
	s := h.Start(t, h.Profiles(t, map[string]string{"late.yaml": "name: late\nextends: stech\nretry:\n  schedule: [240h]\n"}),
		func(cfg *server.Config) { cfg.Retention = time.Hour })
	late := s.Org("late").AddEndpoint(h.NewReceiver(t, h.Status(500), h.Status(200)).URL, h.JSON{"profile": "late"})
	s.Org("late").Publish("a", "1")
	due := late.WaitAttempts(1).NextAttemptAt

	org := s.Org("acme")
	busy := org.AddEndpoint(h.NewReceiver(t).URL, nil)
	round := func() int {
		org.PublishMany("a", 50)
		busy.WaitIdle()
		s.Clock.Advance(48 * time.Hour)
		h.Eventually(t, "old events to be erased", func() bool {
			s.Clock.Advance(time.Minute)
			return len(s.Get(org.Path+"/events?limit=1").Want(200).Events) == 0
		})
		return s.Storage.RowBytes(t)
	}
	// If any row were left behind for each delivery, the last two rounds would add far more than 1500 bytes.
	if early, _, later := round(), round(), round(); early == 0 || later > early+1500 {
		t.Errorf("the rows took %d bytes after one round and %d after three", early, later)
	}
	s.AdvanceTo(due)
	h.Equal(t, "attempts of the pending delivery", late.WaitStatus("delivered").AttemptCount, 2)
}

func TestLostDatabaseIsReported(t *testing.T) {
	t.Parallel()
	const warning = "the database is missing or empty"
	storage := h.SQLite(t)
	path := filepath.Join(storage.DataDir, server.DatabaseFile)
	startAndStop := func() (log string) {
		p := h.Launch(t, storage).Ready()
		p.Stop()
		return p.Stderr.String()
	}
	h.Lacks(t, "the log of a first start", startAndStop(), warning)
	h.Lacks(t, "the log of a restart", startAndStop(), warning)
	for _, lose := range []func(string) error{os.Remove, func(path string) error { return os.Truncate(path, 0) }} {
		h.Check(t, lose(path))
		log := startAndStop()
		for _, part := range []string{warning, path, "backup"} {
			h.Contains(t, "the log", log, part)
		}
	}
}
