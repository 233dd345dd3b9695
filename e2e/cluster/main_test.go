//go:build slow

// Package cluster tests real replica processes on one PostgreSQL.
package cluster

import (
	"sync"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestMain(m *testing.M) { h.Main(m) }

// The scenarios mostly wait on real leases, so more run at once than -parallel would allow.
func TestReplicas(t *testing.T) {
	h.Once(t)
	h.Binary(t)
	var running sync.WaitGroup
	atOnce := 5 // bounds the connections to the shared database
	if h.Race {
		atOnce = 2 // more would starve replicas of the CPU that they need to keep their leases
	}
	places := make(chan struct{}, atOnce)
	for _, scenario := range []struct {
		name string
		run  func(*testing.T)
	}{
		{"kill", killedReplica},
		{"outage", databaseOutage},
		{"pause", pausedReplica},
		{"pgbouncer", behindPgBouncer},
		{"rolling", rollingRestarts},
		{"slow reply", replyJustInsideTheTimeout},
		{"rate limit", rateLimitAcrossHandovers},
		{"hanging", hangingEndpoints},
		{"api", oneAPI},
	} {
		places <- struct{}{}
		running.Go(func() {
			defer func() { <-places }()
			t.Run(scenario.name, scenario.run)
		})
	}
	running.Wait()
}
