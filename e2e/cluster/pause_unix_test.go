//go:build slow && unix

package cluster

import (
	"net/http"
	"syscall"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

// The replica gets SIGSTOP while it has attempts in flight and holds the
// lock that every change to one org needs.
func pausedReplica(t *testing.T) {
	c := startProxied(t, pgtest.URL(t), 3, "--lease", shortLease.String())
	l := c.startLoad()
	victim := c.withdraw(c.busiest())
	edited := make(chan int, 1)
	l.duringAttempts(func() {
		trap := c.proxies[victim].Set(silenceAtCommit("the paused edit"))
		go func() {
			defer close(edited)
			if r, err := victim.Try(http.MethodPatch, "/v1/orgs/org0", h.JSON{"name": "the paused edit"}); err == nil {
				edited <- r.Status
			}
		}()
		h.Await(t, "the edit to reach its COMMIT", trap.Sprung)
		victim.Signal(syscall.SIGSTOP)
	})
	c.next().Patch("/v1/orgs/org0", h.JSON{"name": "meanwhile"}).Want(http.StatusOK)
	c.awaitEvenSpread()

	victim.Signal(syscall.SIGCONT)
	awaitLog(t, victim, "lost its lease during the attempt")
	if status := h.Await(t, "the paused edit's reply", edited); status != http.StatusServiceUnavailable {
		t.Errorf("the paused edit answered %d, want 503", status)
	}
	if name := c.next().Get("/v1/orgs/org0").Want(http.StatusOK).Org.Name; name != "meanwhile" {
		t.Errorf("the org's name is %q", name)
	}
	c.add(victim)
	c.awaitEvenSpread()
	if l.finish(1) == 0 {
		t.Error("the fenced attempts were not repeated")
	}
	c.await("one stored attempt for each delivery", `SELECT count(*) = count(DISTINCT delivery_id) FROM attempts`)
}
