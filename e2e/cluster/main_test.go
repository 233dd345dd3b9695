//go:build slow

// Package cluster tests real replica processes on one PostgreSQL.
package cluster

import (
	"sync"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestMain(m *testing.M) { h.Main(m) }

func TestReplicas(t *testing.T) {
	runScenarios(t, []scenario{
		{"kill", killedReplica},
		{"outage", databaseOutage},
		{"pause", pausedReplica},
		{"pgbouncer", behindPgBouncer},
		{"rolling", rollingRestarts},
		{"rolling behind nginx", rollingDeployBehindNginx},
		{"slow reply", replyJustInsideTheTimeout},
		{"rate limit", rateLimitAcrossHandovers},
		{"retry after", pauseAcrossHandovers},
		{"recovery", recoveryWhilePublishing},
		{"hanging", hangingEndpoints},
		{"api", oneAPI},
		{"svix", svixAcrossReplicas},
	})
}

// TestStalls causes faults that could stop a cluster, and requires it to recover without help.
func TestStalls(t *testing.T) {
	runScenarios(t, []scenario{
		{"lost standby", lostSynchronousStandby},
		{"cut off", cutOffReplica},
		{"hidden activity", killWithoutActivityView},
		{"no reads", replicaThatCannotRead},
		{"no connections", replicaWithoutNewConnections},
		{"locked rows", lockedRows},
		{"silent batch", silenceInsideBatch},
		{"lost commits", failoverLosesEdits},
		{"publish across failover", publishAcrossFailover},
		{"locked partition", lockedPartition},
		{"silence behind a pooler", silenceBehindPooler},
		{"read-only", readOnlyPrimary},
		{"few connections", fewConnections},
		{"late commit", lateCommit},
		{"lost wake-up", lostWakeUps},
		{"serializable", serializableByDefault},
	})
}

type scenario struct {
	name string
	run  func(*testing.T)
}

// runScenarios runs more at once than -parallel would allow, because they mostly wait on real leases and timeouts.
func runScenarios(t *testing.T, scenarios []scenario) {
	h.Once(t)
	h.Binary(t)
	var running sync.WaitGroup
	atOnce := 5 // bounds the connections to the shared database
	if h.Race {
		atOnce = 2 // more would starve replicas of the CPU that they need to keep their leases
	}
	places := make(chan struct{}, atOnce)
	for _, s := range scenarios {
		places <- struct{}{}
		running.Go(func() {
			defer func() { <-places }()
			t.Run(s.name, s.run)
		})
	}
	running.Wait()
}
