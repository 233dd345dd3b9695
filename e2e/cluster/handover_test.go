//go:build slow

package cluster

import (
	"os"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

const briskTimeout = 7 * time.Second

// Partitions move while requests to their endpoints hang. The new owner
// must not send more requests to those endpoints.
func hangingEndpoints(t *testing.T) {
	const endpoints, events = 16, 3 // enough endpoints for some to be in the partitions that move
	c := start(t, pgtest.URL(t), 1)
	first := c.next()
	release := make(chan struct{})
	hanging, healthy := h.NewReceiver(t, h.Hold(release)), h.NewReceiver(t)
	for range endpoints {
		first.Org("hanging").AddEndpoint(hanging.URL, h.JSON{"maxConcurrency": 1})
		first.Org("healthy").AddEndpoint(healthy.URL, nil)
	}
	first.Org("hanging").PublishMany("a", events)
	for range endpoints {
		hanging.Next()
	}
	othersFlow := func() {
		t.Helper()
		c.awaitEvenSpread()
		c.next().Org("healthy").Publish("a", "1")
		for range endpoints {
			healthy.Next()
		}
		if n := len(hanging.Requests()); n != endpoints {
			t.Fatalf("%d requests are in flight to %d endpoints that allow one each", n, endpoints)
		}
	}

	c.grow(2)
	othersFlow()
	c.withdraw(c.all()[2]).Stop() // the first replica must take some of its partitions, although it holds hanging endpoints
	othersFlow()
	c.withdraw(first).Signal(os.Interrupt)
	othersFlow()

	close(release)
	if status := first.Wait(); status != 0 {
		t.Errorf("the first replica exited with %d", status)
	}
	c.await("the queue to empty", `SELECT NOT EXISTS (SELECT FROM queue)`)
	if n := len(hanging.Requests()); n != endpoints*events {
		t.Errorf("%d requests for %d deliveries", n, endpoints*events)
	}
}

// The attempt takes longer than a lease period, and its replica is told to
// stop during it. No other replica may repeat it.
func replyJustInsideTheTimeout(t *testing.T) {
	c := start(t, pgtest.URL(t), 1, "--lease", shortLease.String())
	first := c.next()
	release := make(chan struct{})
	rcv := h.NewReceiver(t, h.Hold(release))
	ep := first.Org("acme").AddEndpoint(rcv.URL, h.JSON{"profile": "brisk"})
	first.Org("acme").Publish("a", "1")
	rcv.Next()
	var id int64
	var began time.Time
	conn := c.connect()
	defer conn.Close(t.Context())
	h.Check(t, conn.QueryRow(t.Context(), `SELECT id, clock_timestamp() FROM replicas`).Scan(&id, &began))
	c.withdraw(first).Signal(os.Interrupt)
	others := c.launch(2)
	// A replica renews its lease ten times per lease period, so this leaves about a second for the reply.
	lateRenewal := began.Add(briskTimeout - time.Second - shortLease/10)
	c.await("the stopping replica to renew its lease late in the attempt",
		`SELECT EXISTS (SELECT FROM replicas WHERE id = $1 AND expires_at > $2)`, id, lateRenewal.Add(shortLease))
	close(release)
	c.addWhenReady(others)
	if d := ep.Via(c.next().Client).WaitStatus("delivered"); d.AttemptCount != 1 || len(rcv.Requests()) != 1 {
		t.Errorf("%d attempts and %d requests, want one", d.AttemptCount, len(rcv.Requests()))
	}
}

// Nothing is pending at the handovers, so the queue does not tell the new owner when the last request was sent.
func rateLimitAcrossHandovers(t *testing.T) {
	const gap = 2 * time.Second
	c := start(t, pgtest.URL(t), 3)
	rcv := h.NewReceiver(t)
	ep := c.next().Org("acme").AddEndpoint(rcv.URL, h.JSON{"rateLimit": 1 / gap.Seconds()})
	began := time.Now()
	for i := range 3 {
		if i > 0 {
			c.withdraw(c.busiest()).Stop()
			c.awaitEvenSpread()
		}
		c.next().Org("acme").Publish("a", "1")
		rcv.Next()
		if took, least := time.Since(began), time.Duration(i)*gap; took < least {
			t.Fatalf("request %d came after %v, want %v or more", i+1, took, least)
		}
		ep.Via(c.next().Client).WaitIdle()
		h.Eventually(t, "the attempt to be logged", func() bool { return attempts(c.busiest()) > 0 })
	}
}
