//go:build slow

package cluster

import (
	"bytes"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

// silenceAtCommit lets the transaction that contains marker through up to its COMMIT, so that it keeps its locks.
func silenceAtCommit(marker string) pgtest.Fault {
	return pgtest.Fault{After: []string{marker, pgtest.Commit}, Silent: true,
		Pass: func(batch []byte) int { return bytes.LastIndex(batch, []byte(pgtest.Commit)) }}
}

// The server gets a batch up to its COMMIT, and then nothing more. Its backend has inserted the
// event and counts as active, so the timeout for idle transactions does not end it.
func silenceInsideBatch(t *testing.T) {
	c := startProxied(t, pgtest.URL(t), 3)
	rcv := h.NewReceiver(t)
	c.next().Org("acme").AddEndpoint(rcv.URL, h.JSON{"ordered": true})
	victim := c.next()
	trap := c.proxies[victim].Set(silenceAtCommit("the silenced event"))
	var calls sync.WaitGroup
	defer calls.Wait()
	publishOn := func(p *h.Process) {
		calls.Go(func() { answerOrRefuse(t, p, http.MethodPost, "/v1/orgs/acme/events", keyed("the silenced event")) })
	}
	publishOn(victim)
	h.Await(t, "the batch", trap.Sprung)
	silenced, ports := time.Now(), c.proxies[victim].SilentPorts()
	const locks = `SELECT FROM pg_locks JOIN pg_stat_activity USING (pid) WHERE client_port = ANY ($1::int[])`
	c.await("the silent backend to have written", `SELECT EXISTS (`+locks+` AND locktype = 'transactionid')`, ports)

	publishOn(c.next())
	publishOn(c.next())
	within(t, silenced, lockLimit, "the silent backend to lose its locks", func() bool { return !c.holds(`SELECT EXISTS (`+locks+`)`, ports) })
	calls.Wait()
	c.publish("acme", "the silenced event")
	awaitDeliveries(t, silenced, rcv, "the silenced event", 1)
	for i, p := range c.all() {
		answer(t, p, callLimit, http.MethodPost, "/v1/orgs/acme/events", keyed(fmt.Sprint("later", i))).Want(http.StatusAccepted)
	}
	if !c.holds(`SELECT count(*) = 1 FROM events WHERE idempotency_key = 'the silenced event'`) {
		t.Error("the event was not stored exactly once")
	}
}

// Behind a pooler nobody knows which session a replica was using, and here that replica is dead too. Only
// the deadline that the transaction has published can end it.
func silenceBehindPooler(t *testing.T) {
	c := startProxied(t, pgtest.Pooler(t, pgtest.URL(t)), 2)
	rcv := h.NewReceiver(t)
	c.next().Org("acme").AddEndpoint(rcv.URL, nil)
	victim := c.withdraw(c.next())
	trap := c.proxies[victim].Set(silenceAtCommit("the silenced event"))
	var call sync.WaitGroup
	defer call.Wait()
	call.Go(func() { _, _ = victim.Try(http.MethodPost, "/v1/orgs/acme/events", keyed("the silenced event")) }) // it gets no answer
	h.Await(t, "the batch", trap.Sprung)
	silenced := time.Now()
	victim.Kill()
	c.await("the silent backend to have written", `SELECT EXISTS (SELECT FROM pg_locks WHERE relation = 'events'::regclass AND mode = 'RowExclusiveLock')`)
	c.publish("acme", "the silenced event")
	awaitDeliveries(t, silenced, rcv, "the silenced event", 1)
}

// The replica sees its connection fail, and the COMMIT takes effect a second later. No later event
// wakes the endpoint. With one replica, the publisher is the endpoint's owner.
func lateCommit(t *testing.T) {
	db := pgtest.Start(t, "fsync=off")
	// Otherwise the replica ends the transaction before its COMMIT arrives.
	pgtest.Exec(t, db.URL, `REVOKE EXECUTE ON FUNCTION pg_terminate_backend FROM PUBLIC`)
	c := startProxied(t, ordinaryRole(t, db), 1)
	p, rcv := c.next(), h.NewReceiver(t)
	p.Org("acme").AddEndpoint(rcv.URL, nil)
	trap := c.proxies[p].Set(pgtest.Fault{After: []string{"the late event", pgtest.Commit}, Late: time.Second})
	answer(t, p, callLimit, http.MethodPost, "/v1/orgs/acme/events", h.EventJSON("a", `"the late event"`))
	h.Await(t, "the COMMIT", trap.Sprung)
	c.await("the COMMIT to take effect", `SELECT EXISTS (SELECT FROM events WHERE type = 'a')`)
	awaitDeliveries(t, time.Now(), rcv, "the late event", 1)
}

// A trigger drops every wake-up, so only the check of the queue can find the other replica's deliveries.
func lostWakeUps(t *testing.T) {
	c := start(t, pgtest.URL(t), 2)
	rcv := c.addSpread("acme")
	c.publish("acme", "first")
	awaitDeliveries(t, time.Now(), rcv, "first", spread)
	c.await("the queue to empty", `SELECT NOT EXISTS (SELECT FROM queue)`)
	pgtest.Exec(t, c.url, `CREATE FUNCTION lose() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
		CREATE TRIGGER lose BEFORE INSERT ON wakeups FOR EACH ROW EXECUTE FUNCTION lose()`)
	publisher, other := c.next(), c.next()
	publisher.Post("/v1/orgs/acme/events", keyed("second")).Want(http.StatusAccepted)
	awaitDeliveries(t, time.Now(), rcv, "second", spread)
	h.Eventually(t, "the recovered deliveries to be counted", func() bool { return metrics(t, other)["postern_deliveries_recovered_total"] > 0 })
}

// The replica loses each connection that reads the queue, and gets no new ones.
func replicaWithoutNewConnections(t *testing.T) { breakQueueReads(t, (*pgtest.Proxy).Refuse) }

// The replica can always connect again and renew its lease, but no read of the queue succeeds.
func replicaThatCannotRead(t *testing.T) { breakQueueReads(t, func(*pgtest.Proxy) {}) }

func breakQueueReads(t *testing.T, also func(*pgtest.Proxy)) {
	c := startProxied(t, pgtest.URL(t), 3)
	rcv := c.addSpread("acme")
	victim := c.withdraw(c.next())
	proxy := c.proxies[victim]
	also(proxy)
	trap := proxy.Set(pgtest.Fault{After: []string{"FROM queue"}, Repeat: true})
	broken, requests := time.Now(), proxy.Requests()
	c.publish("acme", "during")
	awaitDeliveries(t, broken, rcv, "during", spread)
	within(t, broken, sendLimit, "/readyz to answer 503", func() bool { return !isReady(t, victim) })
	checkRequestRate(t, proxy, broken, requests)

	trap.Remove()
	proxy.Restore()
	awaitRecovery(t, time.Now(), victim)
	c.add(victim)
	c.awaitEvenSpread()
	loggedOnce(t, victim)
}

func checkRequestRate(t *testing.T, proxy *pgtest.Proxy, since time.Time, before int) {
	t.Helper()
	const burstSeconds = 3 // allows for catching up with a backlog
	if n, took := proxy.Requests()-before, time.Since(since); float64(n) > maxRequestRate*(took.Seconds()+burstSeconds) {
		t.Errorf("the replica sent %d requests to the database in %v", n, took)
	}
}

// The role may have fewer connections than three busy replicas would open.
func fewConnections(t *testing.T) {
	db := pgtest.Start(t, "fsync=off")
	c := start(t, ordinaryRole(t, db), 3)
	rcv := c.addSpread("acme")
	pgtest.Exec(t, db.URL, `ALTER ROLE app CONNECTION LIMIT 19`)
	// Each replica in turn takes all the connections that it can get, which leaves few for the last.
	for _, p := range c.all() {
		var calls sync.WaitGroup
		for range 40 {
			calls.Go(func() { answerOrRefuse(t, p, http.MethodGet, "/v1/orgs/acme/webhook-endpoints", nil) })
		}
		calls.Wait()
	}
	for _, key := range []string{"first", "second", "third"} {
		c.publish("acme", key)
		awaitDeliveries(t, time.Now(), rcv, key, spread)
	}
}

// ordinaryRole creates the role "app", which is no superuser, and returns its address.
func ordinaryRole(t *testing.T, db *pgtest.Cluster) string {
	pgtest.Exec(t, db.URL, `CREATE ROLE app LOGIN; CREATE SCHEMA AUTHORIZATION app`)
	return strings.Replace(db.URL, "postern@", "app@", 1)
}

func cutOffReplica(t *testing.T) {
	c := startProxied(t, pgtest.URL(t), 2)
	rcv := c.addSpread("acme")
	victim := c.withdraw(c.next())
	c.proxies[victim].SilenceAll()
	cut := time.Now()
	refusals := expectRefusals(t, victim)
	defer refusals.Wait()
	c.publish("acme", "during")
	awaitOutageShown(t, cut, victim)
	awaitDeliveries(t, cut, rcv, "during", spread)
	refusals.Wait()

	c.proxies[victim].Restore()
	awaitRecovery(t, time.Now(), victim)
	c.add(victim)
	c.awaitEvenSpread()
	loggedOnce(t, victim)
}

// expectRefusals starts a publish and an edit of the org "acme", which must both get 503 in time.
func expectRefusals(t *testing.T, p *h.Process) *sync.WaitGroup {
	var calls sync.WaitGroup
	expect := func(method, path string, body h.JSON) {
		if r, err := p.WithTimeout(callLimit).Try(method, path, body); err != nil {
			t.Errorf("no answer within %v: %v", callLimit, err)
		} else {
			r.Refused(http.StatusServiceUnavailable)
		}
	}
	calls.Go(func() { expect(http.MethodPost, "/v1/orgs/acme/events", keyed("refused")) })
	calls.Go(func() { expect(http.MethodPatch, "/v1/orgs/acme", h.JSON{"name": "refused"}) })
	return &calls
}
