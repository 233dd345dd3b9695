package dispatch

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestStopDrainsAndRestartRepeatsNothing(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(hang))
		r.publish(r.AddEndpoint(r.org, rc.at), 50)
		r.beginStop()
		rc.set(always(200))
		rc.answer(1, 500)
		rc.answer(initialWindow-1, 200)
		r.restart(func() {
			equal(t, "requests and stored attempts", []int{len(rc.got()), r.Count("attempts")}, []int{initialWindow, initialWindow})
		})
		r.until("the backlog is being sent", func() bool { return len(rc.got()) >= 50 })
		r.waitUntilQuiet()
		equal(t, "before the retry is due", sorted(rc.got()), sorted(numbers(0, 50)))
		r.advance(firstRetry)
		equal(t, "the retry", rc.got()[50:], rc.got()[:1])
		equal(t, "delivered", r.delivered(), 50)
	})
}

func TestAttemptCutShortIsNotCounted(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(hang))
		r.publish(r.AddEndpoint(r.org, rc.at), 1)
		rc.set(always(200))
		rc.answer(1, hang)
		r.d.abort()
		r.restart(func() { equal(t, "attempts", r.Count("attempts"), 0) })
		r.until("repeated", func() bool { return len(rc.got()) == 2 })
	})
}

func TestDisableHoldsRetriesAndEnableReleasesThem(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(500))
		e := r.AddEndpoint(r.org, rc.at)
		r.publish(e, 5)
		r.SetEnabled(e, false)
		r.advance(time.Hour)
		r.d.update(r.d.evictUnusedEndpoints)
		equal(t, "requests and pending", []int{len(rc.got()), r.Count("queue")}, []int{5, 5})
		moved := r.receiver(always(200))
		moved.at(e)
		r.SetEnabled(e, true)
		r.waitUntilQuiet()
		equal(t, "at the new URL", sorted(moved.got()), numbers(0, 5))
	})
}

func TestDeleteEndsRetriesAndTheLane(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(hang))
		e := r.AddEndpoint(r.org, rc.at)
		r.publish(e, 20)
		rc.answer(1, 500)
		r.waitUntilQuiet()
		sent := len(rc.got())
		r.Do(func(tx *store.Tx) error { return tx.DeleteEndpoint(t.Context(), e) })
		check(t, r.CancelPending(t.Context(), e.Key, store.MaxSeq))
		rc.answer(rc.open(), 500)
		r.waitUntilQuiet()
		r.advance(time.Hour)
		equal(t, "requests", len(rc.got()), sent)
		equal(t, "cancelled", r.Count("deliveries WHERE status = 'cancelled'"), 20)
		r.until("the lane is gone", func() bool { return len(r.d.lanes) == 0 && r.d.readyBytes == 0 && r.d.cachedEndpoints == 0 })
	})
}

func TestCancelledDeliveriesAreNotSent(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(hang))
		e := r.AddEndpoint(r.org, rc.at)
		r.publish(e, 10)
		check(t, r.CancelPending(t.Context(), e.Key, store.MaxSeq))
		rc.answer(initialWindow, 200)
		r.waitUntilQuiet()
		equal(t, "requests", len(rc.got()), initialWindow)
	})
}

func TestGoneDisablesUntilEnabled(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(410))
		e := r.AddEndpoint(r.org, rc.at, func(e *domain.Endpoint) { e.MaxConcurrency = 1 })
		r.publish(e, 5)
		r.advance(time.Hour)
		got, err := r.EndpointByKey(t.Context(), e.Key)
		check(t, err)
		equal(t, "reason", got.DisabledReason, domain.DisabledGone)
		equal(t, "requests", len(rc.got()), 1)
		rc.set(always(200))
		r.SetEnabled(e, true)
		r.waitUntilQuiet()
		equal(t, "delivered", r.delivered(), 4)
	})
}

func TestFailureFromBeforeAnEnableDoesNotStopTheLane(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(hang))
		e := r.AddEndpoint(r.org, rc.at, func(e *domain.Endpoint) { e.MaxConcurrency = 1 })
		r.publish(e, 2)
		r.gates.reads.shut() // the reply comes before the lane has read the change
		r.SetEnabled(e, true)
		rc.answer(1, 410)
		r.waitUntilQuiet()
		r.gates.reads.open()
		r.waitUntilQuiet()
		equal(t, "bodies", rc.got(), numbers(0, 2))
	})
}

func TestReadOvertakenByAnOutcomeRepeatsNothing(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(200))
		e := r.AddEndpoint(r.org, rc.at)
		r.publish(e, 1)
		rc.set(always(hang))
		r.gates.reads.shut()
		r.d.Wake(store.Backlog{Endpoint: e.Key, Org: r.org.Key})
		r.Add(r.org.Key, numbered(e, "", 1, 2)...)
		r.waitUntilQuiet()
		r.gates.reads.shut() // the read sees the delivery, which is in flight
		r.waitUntilQuiet()
		rc.answer(1, 200)
		r.waitUntilQuiet()
		r.gates.reads.open()
		r.waitUntilQuiet()
		equal(t, "bodies", rc.got(), numbers(0, 2))
	})
}

func TestOutcomeThatCannotBeStoredIsRepeatedAfterAPause(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(410))
		e := r.AddEndpoint(r.org, rc.at)
		r.expectErrors.Store(true)
		r.Exec(`ALTER TABLE attempts RENAME TO hidden`)
		r.publish(e, 1)
		equal(t, "requests", len(rc.got()), 1)
		r.Exec(`ALTER TABLE hidden RENAME TO attempts`)
		rc.set(always(200))
		r.advance(internalErrorPause)
		equal(t, "delivered", r.delivered(), 1)
	})
}

func TestDisabledOrgIsSentNothing(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(200))
		e := r.AddEndpoint(r.org, rc.at)
		setEnabled := func(enabled bool) {
			r.org.Enabled = enabled
			r.Do(func(tx *store.Tx) error { return tx.SaveOrg(t.Context(), r.org) })
		}
		r.restart(func() {
			setEnabled(false)
			r.Add(r.org.Key, numbered(e, "", 0, 1)...)
		})
		r.until("the lane is disabled", func() bool { return r.d.lanes[e.Key] != nil && r.d.lanes[e.Key].disabled })
		r.publish(e, 3)
		equal(t, "requests and bytes in memory", []int{len(rc.got()), r.readyBytes()}, []int{0, 0})
		setEnabled(true)
		r.waitUntilQuiet()
		equal(t, "delivered", r.delivered(), 4)
	})
}

func TestLargeEventErasedWhileReady(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(200))
		e := r.AddEndpoint(r.org, rc.at)
		large := `{"z":"<&>\u00e9\/","a":9007199254740993,"b":` + storetest.Incompressible(2*slotBytes) + `}`
		var read []*store.PendingDelivery
		r.restart(func() {
			r.Add(r.org.Key, storetest.Event("", large, e))
			read = r.Lane().Due(e, 1).Deliveries
			r.Do(func(tx *store.Tx) error { return tx.DeleteEvent(t.Context(), read[0].Event.ID.Seq()) })
		})
		r.d.BeginTransfer()(read)
		r.waitUntilQuiet()
		r.Add(r.org.Key, storetest.Event("", large, e))
		r.waitUntilQuiet()
		equal(t, "only the second arrives, whole", slices.Equal(rc.got(), []string{large}), true)
	})
}

// Edits race with reads, attempts and commits, none of which may lose a delivery or send it twice.
func TestChurnDeliversEachOnceAndInOrder(t *testing.T) {
	const rounds, batch = 60, 5
	each(t, 16, func(t *testing.T, r *rig) {
		random := rand.New(rand.NewPCG(3, 4))
		plain, ordered := r.receiver(always(200)), r.receiver(always(200))
		endpoints := []*domain.Endpoint{r.AddEndpoint(r.org, plain.at), r.AddEndpoint(r.org, ordered.at, storetest.Ordered)}
		for round := range rounds {
			for _, e := range endpoints {
				r.Add(r.org.Key, numbered(e, "s", round*batch, (round+1)*batch)...)
				if random.IntN(3) == 0 {
					e.MaxConcurrency = 1 + random.IntN(8)
					r.SetEnabled(e, random.IntN(3) > 0)
				}
			}
		}
		for _, e := range endpoints {
			if !e.Enabled {
				r.SetEnabled(e, true)
			}
		}
		r.waitUntilQuiet()
		equal(t, "plain", sorted(plain.got()), sorted(numbers(0, rounds*batch)))
		equal(t, "ordered", ordered.got(), numbers(0, rounds*batch))
		equal(t, "bytes in memory", r.readyBytes(), 0)
	})
}
