//go:build slow

package cluster

import (
	"context"
	"fmt"
	"net/http"
	"sync"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

// rowLocks lock rows of the org $1, as a transaction that an operator has left open would.
var rowLocks = map[string]string{
	"endpoints": `UPDATE endpoints SET name = name WHERE org_key = (SELECT key FROM orgs WHERE id = $1)`,
	"orgs":      `SELECT FROM orgs WHERE id = $1 FOR UPDATE`,
	"queue": `SELECT FROM queue WHERE endpoint_key IN (
		SELECT key FROM endpoints WHERE org_key = (SELECT key FROM orgs WHERE id = $1)) FOR UPDATE`,
}

// Three orgs each have one kind of row locked, and keep calling every replica. Each also has an
// outcome that waits to be saved. A fourth org must not notice.
func lockedRows(t *testing.T) {
	c := start(t, pgtest.URL(t), 3)
	bystander := c.addSpread("bystander")
	release := make(chan struct{})
	rcv := h.NewReceiver(t, h.Hold(release))
	endpoints := map[string]h.Endpoint{}
	for org := range rowLocks {
		endpoints[org] = c.next().Org(org).AddEndpoint(rcv.URL+"/"+org, h.JSON{"ordered": true})
		c.publish(org, "before")
		rcv.Next()
	}
	conn := c.connect()
	defer conn.Close(t.Context())
	tx, err := conn.Begin(t.Context())
	h.Check(t, err)
	for org, lock := range rowLocks {
		tag, err := tx.Exec(t.Context(), lock, org)
		if err != nil || tag.RowsAffected() != 1 {
			t.Fatalf("locking %s gave %v, %v", org, tag, err)
		}
	}
	close(release)
	locked := time.Now()

	ctx, stop := context.WithCancel(t.Context())
	var callers sync.WaitGroup
	defer callers.Wait()
	defer stop()
	for org, ep := range endpoints {
		for _, p := range c.all() {
			callers.Go(func() { keepCalling(ctx, t, p, http.MethodPost, "/v1/orgs/"+org+"/events", keyed("during")) })
			callers.Go(func() { keepCalling(ctx, t, p, http.MethodPatch, ep.Path, h.JSON{"name": "during"}) })
		}
	}
	// Go on for longer than a call may take, so that the callers above have all had an answer.
	for i, pace := 0, time.Tick(500*time.Millisecond); time.Since(locked) < callLimit; i++ {
		p, key := c.next(), fmt.Sprint("event", i)
		answer(t, p, bystanderLimit, http.MethodPost, "/v1/orgs/bystander/events", keyed(key)).Want(http.StatusAccepted)
		answer(t, p, bystanderLimit, http.MethodPatch, "/v1/orgs/bystander", h.JSON{"name": key}).Want(http.StatusOK)
		answer(t, p, bystanderLimit, http.MethodPost, "/v1/orgs/"+key+"/events", keyed(key)).Want(http.StatusAccepted)
		awaitDeliveries(t, time.Now(), bystander, key, spread)
		if !isReady(t, p) {
			t.Fatal("a locked row has made a replica unready")
		}
		<-pace
	}
	within(t, locked, callLimit+noticeLimit, "a replica to show the locked rows", func() bool {
		return metrics(t, c.next())[problemMetric(health.RowLocked)] == 1
	})

	stop()
	h.Check(t, tx.Rollback(t.Context()))
	freed := time.Now()
	for org := range rowLocks {
		c.publish(org, "during")
	}
	awaitDeliveries(t, freed, rcv, "during", len(rowLocks))
	for _, p := range c.all() {
		loggedOnce(t, p)
	}
}

// keepCalling repeats a call until ctx ends. Each must succeed or get 503, in time.
func keepCalling(ctx context.Context, t *testing.T, p *h.Process, method, path string, body h.JSON) {
	for pace := time.Tick(time.Second); ctx.Err() == nil && answerOrRefuse(t, p, method, path, body); {
		<-pace
	}
}

// One partition's row is locked while its owner is killed. The other partitions must move without it.
func lockedPartition(t *testing.T) {
	c := start(t, pgtest.URL(t), 2, "--lease", shortLease.String())
	rcv := c.addSpread("acme")
	unlock := pgtest.Hold(t, c.url, `SELECT FROM partitions WHERE number IN (SELECT max(number) FROM partitions GROUP BY replica) FOR UPDATE`)
	c.add(c.launch(1)[0].Ready())
	c.await("the new replica to get most of its share", `SELECT count(*) >= 19 FROM partitions WHERE replica = (SELECT max(id) FROM replicas)`)
	c.publish("acme", "while locked")
	awaitDeliveries(t, time.Now(), rcv, "while locked", spread)

	for _, p := range c.all()[:2] {
		c.withdraw(p).Kill()
	}
	c.await("the survivor to get all but the locked partitions", `SELECT count(*) = 62 FROM partitions WHERE replica = (SELECT max(id) FROM replicas)`)
	survivor := c.next()
	h.Eventually(t, "the problem", func() bool { return metrics(t, survivor)[problemMetric(health.Partitions)] == 1 })
	h.Equal(t, "ready", isReady(t, survivor), true)
	unlock()
	c.awaitEvenSpread()
	c.await("the dead replicas' rows to go", `SELECT count(*) = 1 FROM replicas`)
}
