package store_test

import (
	"errors"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

const retention = 24 * time.Hour

// rows counts events, pending deliveries, finished deliveries and attempts.
func (w world) rows() [4]int {
	return [4]int{w.Count("events"), w.Count("queue"), w.Count("deliveries"), w.Count("attempts")}
}

func (w world) pruneAfter(t *testing.T, d time.Duration) {
	t.Helper()
	w.Clock.Advance(d)
	check(t, w.Prune(t.Context(), retention))
}

// orphan queues a delivery of an event that no longer exists, as format 1 could.
func (w world) orphan(e *domain.Endpoint, ev *store.NewEvent) {
	w.Exec(`INSERT INTO queue (endpoint_key, id, event_id, event_type, revision, due_at) VALUES ($1, $2, $3, '', $4, $5)`,
		e.Key, w.NewID().Seq(), ev.ID.Seq(), e.Revision, store.Micros(w.Clock.Now()))
}

func TestRetentionKeepsPendingAndRecentWork(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e := w.AddEndpoint(w.org)
		w.addMany(450, "", e)
		deliveries := w.lane.Due(e, 450).Deliveries
		w.lane.End(domain.Delivered, deliveries[2:]...)
		w.lane.End(domain.Pending, deliveries[0])
		w.pruneAfter(t, retention-time.Hour)
		equal(t, "within retention", w.rows(), [4]int{450, 2, 448, 449})
		w.lane.End(domain.Delivered, deliveries[1])
		w.pruneAfter(t, 2*time.Hour)
		equal(t, "past retention", w.rows(), [4]int{2, 1, 1, 2})
		w.pruneAfter(t, retention)
		equal(t, "later still", w.rows(), [4]int{1, 1, 0, 1})
	})
}

func TestDeliveriesToDisabledAndDeletedEndpointsAreCancelled(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		ctx, paused := t.Context(), w.AddOrg("paused")
		disabled, deleted := w.AddEndpoint(w.org), w.AddEndpoint(w.org)
		w.addMany(1, "", disabled)
		w.addMany(2, "", w.AddEndpoint(paused))
		w.SetEnabled(disabled, false)
		paused.Enabled = false
		w.Do(func(tx *store.Tx) error { return errors.Join(tx.SaveOrg(ctx, paused), tx.DeleteEndpoint(ctx, deleted)) })
		w.addMany(250, "", deleted) // as by publishes that were running during the deletion

		w.pruneAfter(t, time.Hour)
		equal(t, "cancelled at once", w.Count("deliveries WHERE status = 'cancelled'"), 250)
		w.pruneAfter(t, retention-time.Minute)
		equal(t, "cancelled past retention", w.Count("deliveries WHERE status = 'cancelled'"), 253)
		w.pruneAfter(t, 2*retention)
		equal(t, "rows", w.rows(), [4]int{})
		equal(t, "endpoints and revisions", []int{w.Count("endpoints"), w.Count("revisions")}, []int{2, 2})
	})
}

func TestRedeliveryOfAnExpiredEventIsPruned(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e, ev := w.AddEndpoint(w.org), event("", `1`)
		w.Add(w.org.Key, ev)
		w.pruneAfter(t, 2*retention)
		equal(t, "the refusal", domain.KindOf(w.tryRedeliver(t, e, ev)), domain.KindNotFound)
		w.orphan(e, ev)
		equal(t, "due", w.due(e), "")
		w.pruneAfter(t, 0)
		equal(t, "rows", w.rows(), [4]int{})
	})
}

func TestErasingLeavesOthersAlone(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		ctx := t.Context()
		gone, kept := w.AddEndpoint(w.org), w.AddEndpoint(w.AddOrg("other"))
		w.addMany(250, "", gone)
		w.lane.End(domain.Delivered, w.lane.Due(gone, 100).Deliveries...)
		w.addMany(3, "", kept)
		deliveries := w.lane.Due(kept, 2).Deliveries
		w.lane.End(domain.Delivered, deliveries...)

		w.Do(func(tx *store.Tx) error { return tx.DeleteOrg(ctx, w.org.Key) })
		equal(t, "the id makes a new org", w.AddOrg(w.org.ID).Key != w.org.Key, true)
		w.pruneAfter(t, time.Hour)
		equal(t, "after the org", w.rows(), [4]int{3, 1, 2, 2})
		equal(t, "orgs, endpoints, revisions", []int{w.Count("orgs"), w.Count("endpoints"), w.Count("revisions")}, []int{2, 1, 1})

		w.Do(func(tx *store.Tx) error { return tx.DeleteEvent(ctx, deliveries[0].Event.ID.Seq()) })
		w.lane.End(domain.Delivered, deliveries[0])
		equal(t, "after an event", w.rows(), [4]int{2, 1, 1, 1})
	})
}

func TestOldRevisionsArePrunedWithTheirLastEvent(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e := w.AddEndpoint(w.org)
		w.addMany(1, "", e)
		first := e.Revision
		for _, template := range []string{`2`, `3`, `4`} {
			w.pruneAfter(t, 3*time.Hour)
			e.Template = template
			w.Save(e)
		}
		w.pruneAfter(t, 2*retention)
		equal(t, "that of a pending delivery", w.Count("revisions WHERE id = $1", first), 1)
		w.lane.End(domain.Delivered, w.lane.Due(e, 1).Deliveries...)
		w.addMany(1, "", e)
		fourth := e.Revision
		w.pruneAfter(t, 3*time.Hour)
		equal(t, "that of a delivery in the log", w.Count("revisions WHERE id = $1", first), 1)
		e.Template = `5`
		w.Save(e)
		w.pruneAfter(t, 2*retention)
		equal(t, "those in use", w.Count("revisions WHERE id = $1 OR id = $2", fourth, e.Revision), 2)
		equal(t, "all", w.Count("revisions"), 2)
	})
}
