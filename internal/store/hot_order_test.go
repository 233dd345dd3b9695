package store_test

import (
	"strconv"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestOrderHoldsWithinASubject(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e := w.AddEndpoint(w.org, storetest.Ordered)
		second := event("a", `2`, e)
		w.Add(w.org.Key, event("a", `1`, e), second, event("", `3`, e), event("", `4`, e))
		equal(t, "at first", w.due(e), "1 3")
		deliveries := w.lane.Due(e, 10).Deliveries
		w.lane.End(domain.Pending, deliveries[0])
		w.lane.End(domain.GaveUp, deliveries[1])
		equal(t, "while 1 waits for its retry", w.due(e), "4")
		w.redeliver(t, e, second)
		equal(t, "a redelivery is outside the order", w.due(e), "4 2")
	})
}

func TestParkedDeliveriesAreReleased(t *testing.T) {
	const n = 40
	for name, remove := range map[string]func(*testing.T, world, *store.PendingDelivery){
		"delivered": func(_ *testing.T, w world, head *store.PendingDelivery) { w.lane.End(domain.Delivered, head) },
		"erased": func(t *testing.T, w world, head *store.PendingDelivery) {
			w.Do(func(tx *store.Tx) error { return tx.DeleteEvent(t.Context(), head.Event.ID.Seq()) })
		},
		"cancelled": func(t *testing.T, w world, head *store.PendingDelivery) {
			told := w.lane.Changes.Load()
			check(t, w.CancelPending(t.Context(), head.Endpoint.Key, head.ID.Seq()+1))
			equal(t, "the lane is told", w.lane.Changes.Load() > told, true)
		},
	} {
		t.Run(name, func(t *testing.T) {
			each(t, func(t *testing.T, w world) {
				e := w.AddEndpoint(w.org, storetest.Ordered)
				w.addMany(n, "a", e)
				for i := range 3 {
					equal(t, "due", w.due(e), strconv.Itoa(i))
					equal(t, "parked", w.Count("queue WHERE due_at > $1", store.Micros(w.Clock.Now())), n-i-1)
					due := w.lane.Due(e, 10)
					equal(t, "a parked delivery has no due time", due.Next.IsZero(), true)
					remove(t, w, due.Deliveries[0])
				}
				w.setOrdered(t, e, false)
				equal(t, "due without order", len(w.lane.Due(e, 100).Deliveries), n-3)
			})
		})
	}
}

func TestParkingSkipsDeliveriesThatTheLaneHasInMemory(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e := w.AddEndpoint(w.org)
		w.addMany(2000, "", e)
		var held []domain.Seq
		for _, delivery := range w.lane.Due(e, 2000).Deliveries {
			held = append(held, delivery.ID.Seq())
		}
		e.Ordered = true
		w.addMany(20, "stuck", e)
		held = append(held, w.lane.Due(e, 1, held...).Deliveries[0].ID.Seq())
		w.Add(w.org.Key, event("free", `1`, e))
		equal(t, "more after a read of waiting ones", w.lane.Due(e, 8, held...).More, true)
		equal(t, "deliveries in the next read", len(w.lane.Due(e, 8, held...).Deliveries), 1)
	})
}
