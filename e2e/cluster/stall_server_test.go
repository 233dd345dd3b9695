//go:build slow

package cluster

import (
	"maps"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

// The replica has seen edits that the new primary never got, so the versions that it remembers are
// ahead of the database's. Later edits use the same version numbers again.
func failoverLosesEdits(t *testing.T) {
	primary := pgtest.Start(t, "fsync=off")
	standby := primary.StartStandby(t)
	c := startProxied(t, primary.URL, 1)
	p, rcv := c.next(), h.NewReceiver(t)
	endpoints := map[string]h.Endpoint{}
	orgs := []string{"renamed", "moved", "reused", "disabled"}
	for _, org := range orgs {
		endpoints[org] = p.Org(org).AddEndpoint(rcv.URL+"/"+org, nil)
		c.publish(org, "before")
	}
	awaitDeliveries(t, time.Now(), rcv, "before", len(orgs))
	c.await("the queue to empty", `SELECT NOT EXISTS (SELECT FROM queue)`)

	primary.StopReplication(t, standby)
	endpoints["renamed"].Patch(h.JSON{"name": "lost"})
	endpoints["disabled"].Patch(h.JSON{"enabled": false})
	for _, org := range []string{"moved", "reused"} {
		endpoints[org].Patch(h.JSON{"url": rcv.URL + "/lost/" + org})
		c.publish(org, "lost")
	}
	awaitDeliveries(t, time.Now(), rcv, "lost", 2)
	h.Check(t, primary.Stop("immediate"))
	standby.Promote(t)
	c.proxies[p].PointAt(standby)
	promoted, requests := time.Now(), c.proxies[p].Requests()
	defer checkRequestRate(t, c.proxies[p], promoted, requests)

	c.insist(http.MethodPatch, endpoints["reused"].Path, h.JSON{"url": rcv.URL + "/new"})
	// This is more than a lane keeps in memory, so it must read its endpoint and its queue again.
	c.insist(http.MethodPost, "/v1/orgs/renamed/events/batch", h.JSON{"events": slices.Repeat([]h.JSON{{"type": "a", "data": 0}}, 200)})
	for _, org := range orgs {
		c.publish(org, "after")
	}
	awaitDeliveries(t, promoted, rcv, "after", len(orgs))
	h.Equal(t, "the paths after the failover", slices.Sorted(maps.Keys(pathsOf(rcv, "after"))), []string{"/disabled", "/moved", "/new", "/renamed"})
}

// A publish is routed with an edit that only the old primary has. It waits behind a commit that hangs,
// and is then stored on the new primary.
func publishAcrossFailover(t *testing.T) {
	primary := pgtest.Start(t, "fsync=off")
	standby := primary.StartStandby(t)
	c := startProxied(t, primary.URL, 1)
	editor, rcv := c.next(), h.NewReceiver(t)
	ep := editor.Org("acme").AddEndpoint(rcv.URL, nil)
	primary.StopReplication(t, standby)
	ep.Patch(h.JSON{"name": "lost"})
	// A new replica has no routes in its cache, so it reads them as the publish arrives.
	c.await("Postern's own events to be published", `SELECT NOT EXISTS (SELECT FROM notices)`)
	c.withdraw(editor).Stop()
	c.grow(1)
	p := c.next()

	var calls sync.WaitGroup
	defer calls.Wait()
	trap := c.proxies[p].Set(pgtest.Fault{After: []string{"the hanging event", pgtest.Commit}, Silent: true})
	calls.Go(func() { answerOrRefuse(t, p, http.MethodPost, "/v1/orgs/other/events", keyed("the hanging event")) })
	h.Await(t, "the commit", trap.Sprung)
	calls.Go(func() { answerOrRefuse(t, p, http.MethodPost, "/v1/orgs/acme/events", keyed("across")) })
	standby.Promote(t)
	c.proxies[p].PointAt(standby)
	h.Check(t, primary.Stop("immediate"))
	calls.Wait()
	c.publish("acme", "across")
	awaitDeliveries(t, time.Now(), rcv, "across", 1)
}

// Some operators hide pg_stat_activity from ordinary roles. A dead replica's work must move all the same.
func killWithoutActivityView(t *testing.T) {
	db := pgtest.Start(t, "fsync=off")
	pgtest.Exec(t, db.URL, `REVOKE SELECT ON pg_stat_activity FROM PUBLIC`)
	c := start(t, ordinaryRole(t, db), 2)
	rcv := c.addSpread("acme")
	c.withdraw(c.next()).Kill()
	killed := time.Now()
	c.publish("acme", "after")
	awaitDeliveries(t, killed, rcv, "after", spread)
	c.awaitEvenSpread()
}

func readOnlyPrimary(t *testing.T) {
	db := pgtest.Start(t, "fsync=off")
	c := start(t, db.URL, 1)
	refuseWrites(c, func() {
		db.Set(t, "default_transaction_read_only", "on")
		late := c.launch(1)[0]
		if late.Wait() == 0 {
			t.Error("a replica that started on a read-only primary exited with status 0")
		}
		h.Contains(t, "the error at start-up", late.Stderr.String(), "default_transaction_read_only")
	}, func() { db.Set(t, "default_transaction_read_only", "off") })
}

// Without its synchronous standby, the primary answers reads and makes every commit wait.
func lostSynchronousStandby(t *testing.T) {
	primary := pgtest.Start(t, "fsync=off")
	standby := primary.StartStandby(t)
	primary.SetSynchronous(t, true)
	refuseWrites(start(t, primary.URL, 1),
		func() { h.Check(t, standby.Stop("immediate")) },
		func() { h.Check(t, standby.Resume()) })
}

// refuseWrites checks a cluster of one replica while its database takes no writes, and afterwards.
func refuseWrites(c *cluster, cause, fix func()) {
	t, p := c.t, c.next()
	rcv := h.NewReceiver(t)
	p.Org("acme").AddEndpoint(rcv.URL, nil)
	cause()
	caused := time.Now()
	refusals := expectRefusals(t, p)
	defer refusals.Wait()
	awaitOutageShown(t, caused, p)
	refusals.Wait()
	if isReady(t, p) {
		t.Error("/readyz is 200 again, although the database still takes no writes")
	}

	fix()
	fixed := time.Now()
	awaitRecovery(t, fixed, p)
	c.publish("acme", "after")
	awaitDeliveries(t, fixed, rcv, "after", 1)
	loggedOnce(t, p)
}

// A short lease makes the replicas' heartbeats overlap often.
func serializableByDefault(t *testing.T) {
	db := pgtest.Start(t, "fsync=off", "default_transaction_isolation=serializable")
	c := start(t, db.URL, 3, "--lease", shortLease.String())
	replicas := c.all()
	l := c.startLoad()
	for range 2 {
		c.withdraw(c.next()).Stop()
		c.grow(1)
		replicas = append(replicas, c.all()[2])
		l.awaitProgress()
	}
	l.finish(0)
	for _, p := range replicas {
		for line := range strings.Lines(p.Stderr.String()) {
			if strings.Contains(line, "level=ERROR") || strings.Contains(line, "could not serialize") {
				t.Errorf("a replica logged %s", line)
			}
		}
	}
}
