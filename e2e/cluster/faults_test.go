//go:build slow

package cluster

import (
	"net/http"
	"slices"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

func rollingRestarts(t *testing.T) { roll(start(t, pgtest.URL(t), 3)) }

func behindPgBouncer(t *testing.T) {
	c := start(t, pgtest.Pooler(t, pgtest.URL(t)), 3)
	awaitLog(t, c.next(), "through a pooler")
	roll(c)
}

// roll replaces the replicas one after another, under load.
func roll(c *cluster) {
	l := c.startLoad()
	for _, p := range c.all() {
		c.withdraw(p).Stop()
		c.awaitEvenSpread()
		c.grow(1)
		l.awaitProgress()
	}
	l.finish(0)
}

// This scenario uses the default lease, because the documented 15 seconds apply to that.
func killedReplica(t *testing.T) {
	c := start(t, pgtest.URL(t), 3)
	l := c.startLoad()
	victim := c.busiest()
	var killed time.Time
	l.duringAttempts(func() {
		killed = time.Now()
		victim.Kill()
		c.withdraw(victim)
	})
	var moved time.Duration
	l.awaitAll("the dead replica's work to move", func(s *stream) bool {
		// What the victim had already sent may arrive a little late.
		arrivals := s.seen()
		i := slices.IndexFunc(arrivals, func(a arrival) bool { return a.at.Sub(killed) > 3*time.Second })
		if i >= 0 {
			moved = max(moved, arrivals[i].at.Sub(killed))
		}
		return i >= 0
	})
	if t.Logf("the work moved in %v", moved); moved > 15*time.Second {
		t.Error("want 15s at most")
	}
	c.awaitEvenSpread()
	if l.finish(1) == 0 {
		t.Error("the attempts that the kill cut short were not repeated")
	}
}

// The database crashes, and stays away for longer than the lease.
func databaseOutage(t *testing.T) {
	db := pgtest.Start(t, "synchronous_commit=off") // Postern must override this, or the crash loses events
	c := start(t, db.URL, 3, "--lease", shortLease.String())
	l := c.startLoad()
	l.duringAttempts(func() {
		if err := db.Stop("immediate"); err != nil {
			t.Fatal(err)
		}
	})
	for _, p := range c.all() {
		p.Post("/v1/orgs/org0/events", h.EventJSON("refused", "-1")).Refused(http.StatusServiceUnavailable, "database")
		if ready, live := p.Get("/readyz").Status, p.Get("/healthz").Status; ready != 503 || live != 200 {
			t.Errorf("without the database /readyz is %d and /healthz %d, want 503 and 200", ready, live)
		}
	}
	hidden, err := db.ResumeOnAnotherPort() // the replicas cannot reach it there
	h.Check(t, err)
	(&cluster{t: t, url: hidden}).await("every lease to expire", `SELECT bool_and(expires_at < clock_timestamp()) FROM replicas`)
	h.Check(t, db.Stop("fast"))
	h.Check(t, db.Resume())
	for _, p := range c.all() {
		h.Eventually(t, "readiness", func() bool { return p.Get("/readyz").Status == http.StatusOK })
	}
	l.finish(1)
	c.awaitEvenSpread()
}
