//go:build slow

package e2e

import (
	"context"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"runtime"
	"sync/atomic"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/egress/egresstest"
	"github.com/postern-hooks/postern/internal/server"
)

// usage is the resources that this process uses, for the server and the test together.
type usage struct{ heap, goroutines, descriptors int }

func measureUsage() usage {
	runtime.GC()
	runtime.GC() // a sync.Pool is emptied only by the second collection
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	open, _ := os.ReadDir("/dev/fd") // empty on a system that has no such directory
	return usage{heap: int(stats.HeapAlloc), goroutines: runtime.NumGoroutine(), descriptors: len(open)}
}

// This test is not parallel, because it measures the whole process.
func TestUsageLevelsOffOver50000Deliveries(t *testing.T) {
	h.Once(t)
	const endpoints, batch, concurrency = 10, 500, 4
	rounds := 10
	if h.Race {
		rounds = 2 // all of them would take over a minute
	}
	var dials, requests atomic.Int64
	s := h.Start(t, func(cfg *server.Config) {
		cfg.Logger = nil // otherwise the harness keeps every log line in memory
		cfg.Dial = func(ctx context.Context, network, address string) (net.Conn, error) {
			dials.Add(1)
			return egresstest.DialLoopback(ctx, network, address)
		}
	})
	arrived := make(chan struct{}, rounds)
	rcv := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {
		if requests.Add(1)%(endpoints*batch) == 0 {
			arrived <- struct{}{}
		}
	}))
	t.Cleanup(rcv.Close)
	org := s.Org("acme")
	var all []h.Endpoint
	for range endpoints {
		all = append(all, org.AddEndpoint(rcv.URL, h.JSON{"maxConcurrency": concurrency}))
	}
	run := func(rounds int) usage {
		for range rounds {
			org.PublishMany("a", batch)
			h.Await(t, "a round of deliveries", arrived)
		}
		for _, ep := range all {
			ep.WaitIdle()
		}
		return measureUsage()
	}

	early, late := run(1), run(rounds-1)
	t.Logf("%+v, then %+v, over %d connections", early, late, dials.Load())
	h.Equal(t, "requests", int(requests.Load()), rounds*endpoints*batch)
	// net/http opens another connection whenever none is idle, and closes one whose writing goroutine finishes late.
	const spare = 4 * endpoints * concurrency
	if late.heap-early.heap > 4<<20 || late.descriptors-early.descriptors > spare || late.goroutines-early.goroutines > 2*spare || dials.Load() > 4*spare {
		t.Error("usage grew with the number of deliveries")
	}
}
