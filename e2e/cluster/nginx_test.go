//go:build slow

package cluster

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"regexp"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

// The publishers never retry and send no idempotency key, and nobody tells nginx that a replica stops.
func rollingDeployBehindNginx(t *testing.T) {
	const orgs = 24
	nginx := h.NewNginx(t)
	c := start(t, pgtest.URL(t), 3, "--shutdown-delay", "3s")
	nginx.Start(documentedUpstream(t, nginx.Addr, c.all()))
	api := h.NewClient(t, nginx.URL).WithKey(c.next().Key)
	rcv := h.NewReceiver(t)
	for i := range orgs {
		api.Org(fmt.Sprint("org", i)).AddEndpoint(rcv.URL, nil)
	}

	var published atomic.Int64
	publish := func(to *h.Client, org int) {
		r, err := to.Try(http.MethodPost, fmt.Sprintf("/v1/orgs/org%d/events", org), h.JSON{"type": "a", "data": published.Add(1)})
		if err != nil || r.Status != http.StatusAccepted {
			t.Errorf("a publish was refused: %v %v", r, err)
		}
	}
	ctx, stop := context.WithCancel(t.Context())
	var publishers sync.WaitGroup
	defer publishers.Wait()
	defer stop()
	for org := range orgs {
		publishers.Go(func() {
			interval := 100 * time.Millisecond
			if h.Race {
				interval *= 5
			}
			pace := time.NewTicker(interval)
			defer pace.Stop()
			for ; ctx.Err() == nil; <-pace.C {
				publish(api, org)
			}
		})
	}

	for _, old := range c.all() {
		c.withdraw(old).Signal(syscall.SIGTERM)
		h.Eventually(t, "/readyz to fail", func() bool { return old.Get("/readyz").Status == http.StatusServiceUnavailable })
		publish(old.Client, 0)
		h.Equal(t, "exit status", old.Wait(), 0)
		replacement := h.Launch(t, h.Postgres(c.url), append([]string{"--listen", address(old)}, c.flags...)...)
		c.addWhenReady([]*h.Process{replacement})
		h.Eventually(t, "nginx to use the new replica", func() bool {
			return !strings.Contains(string(replacement.Get("/metrics").Body), "\npostern_events_accepted_total 0\n")
		})
	}
	stop()
	publishers.Wait()

	c.await("the queue to empty", `SELECT NOT EXISTS (SELECT FROM queue)`)
	arrived := map[int64]bool{}
	for _, r := range rcv.Requests() {
		var body struct{ Data int64 }
		h.Check(t, json.Unmarshal(r.Body, &body))
		arrived[body.Data] = true
	}
	h.Equal(t, "events that arrived", len(arrived), int(published.Load()))
	h.Equal(t, "requests, as a clean stop repeats none", len(rcv.Requests()), len(arrived))
	t.Logf("%d events published", published.Load())
}

func address(p *h.Process) string { return strings.TrimPrefix(p.URL, "http://") }

// documentedUpstream returns the manual's nginx settings, with the test's addresses in them.
func documentedUpstream(t *testing.T, listen string, replicas []*h.Process) string {
	page, err := os.ReadFile(h.InRepo("docs/scaling.md"))
	h.Check(t, err)
	block := regexp.MustCompile("(?s)```nginx\n(.*?)```").FindSubmatch(page)
	if block == nil {
		t.Fatal("docs/scaling.md has no nginx block")
	}
	text := string(block[1])
	replace := func(documented, actual string) {
		if !strings.Contains(text, documented) {
			t.Fatalf("the nginx block in docs/scaling.md lacks %q", documented)
		}
		text = strings.Replace(text, documented, actual, 1)
	}
	replace("listen 80;", "listen "+listen+";")
	for i, p := range replicas {
		replace(fmt.Sprintf("10.0.0.%d:8470", i+1), address(p))
	}
	return text
}
