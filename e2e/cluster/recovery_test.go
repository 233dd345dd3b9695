//go:build slow

package cluster

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

// fixable is a receiver that is down until it is fixed. It records the numbers that it accepts for each path.
type fixable struct {
	fixed    atomic.Bool
	mu       sync.Mutex
	accepted map[string][]int
}

func (f *fixable) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, err := io.ReadAll(r.Body)
	if err != nil || !f.fixed.Load() {
		w.WriteHeader(http.StatusInternalServerError)
		return
	}
	n, _ := strconv.Atoi(strings.TrimSpace(string(body)))
	f.mu.Lock()
	defer f.mu.Unlock()
	f.accepted[r.URL.Path] = append(f.accepted[r.URL.Path], n)
}

// Each org has an ordered endpoint with failed, waiting and missed events. Its publisher goes on through all
// replicas while the endpoint is recovered, and a replica is replaced meanwhile.
func recoveryWhilePublishing(t *testing.T) {
	const orgs, perPhase, afterwards = 12, 9, 30
	c := start(t, pgtest.URL(t), 3, "--lease", shortLease.String())
	rcv := &fixable{accepted: map[string][]int{}}
	server := httptest.NewServer(rcv)
	t.Cleanup(server.Close)
	replicas, published := c.all()[:2], make([]int, orgs)
	publish := func(org, n int, via []*h.Process) {
		for range n {
			i := published[org]
			r, err := via[i%len(via)].Try(http.MethodPost, fmt.Sprint("/v1/orgs/org", org, "/events"),
				h.JSON{"type": "a", "data": i, "subject": fmt.Sprint(i % 3)})
			if err != nil || r.Status != http.StatusAccepted {
				t.Errorf("publish: %v, %v", r, err)
			}
			published[org]++
		}
	}
	endpoints := make([]h.Endpoint, orgs)
	for org := range orgs {
		ep := replicas[org%2].Org(fmt.Sprint("org", org)).AddEndpoint(fmt.Sprint(server.URL, "/", org),
			h.JSON{"ordered": true, "maxConcurrency": 1, "template": `"${data}"`, "retrySchedule": []string{}})
		publish(org, perPhase, c.all())
		ep.WaitIdle()
		ep.Patch(h.JSON{"retrySchedule": []string{"10h"}})
		publish(org, perPhase, c.all())
		endpoints[org] = ep
	}
	c.await("each subject's first delivery to fail", `SELECT count(*) = $1 FROM queue WHERE attempt_count > 0`, 3*orgs)
	for org, ep := range endpoints {
		ep.Patch(h.JSON{"enabled": false})
		publish(org, perPhase, c.all())
		h.Equal(t, "waiting, failed and missed", ep.Outage().Counts(), [3]int{perPhase, perPhase, perPhase})
	}

	rcv.fixed.Store(true)
	var publishers sync.WaitGroup
	for org, ep := range endpoints {
		publishers.Go(func() { publish(org, afterwards, replicas) })
		ep.Recover()
	}
	c.withdraw(c.all()[2]).Stop()
	c.grow(1)
	publishers.Wait()
	c.await("the recoveries to end", `SELECT NOT EXISTS (SELECT FROM queue) AND NOT EXISTS (SELECT FROM replays WHERE finished_at = 0)`)
	rcv.mu.Lock()
	defer rcv.mu.Unlock()
	for org, ep := range endpoints {
		h.Equal(t, "the recovery", ep.Recovery().Status, "completed")
		got, want := rcv.accepted[fmt.Sprint("/", org)], make([]int, published[org])
		for i := range want {
			want[i] = i
		}
		bySubject := func(a, b int) int { return a%3 - b%3 }
		slices.SortStableFunc(got, bySubject)
		slices.SortStableFunc(want, bySubject)
		h.Equal(t, "each subject's events", got, want)
	}
}
