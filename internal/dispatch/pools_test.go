package dispatch

import (
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// The clock stands still in these tests, so no hanging request ever gives its slot back.

func TestHangingBacklogLeavesItsNeighbourAlone(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		hanging, healthy := r.receiver(always(hang)), r.receiver(always(200))
		r.publish(r.AddEndpoint(r.org, hanging.at), 10_000)
		r.publish(r.AddEndpoint(r.org, healthy.at), 100)
		equal(t, "delivered", sorted(healthy.got()), sorted(numbers(0, 100)))
		equal(t, "hanging", hanging.open(), initialWindow)
		equal(t, "the backlog stays on disk", r.readyBytes() <= 16<<10, true)
	})
}

func TestNewEndpointDoesNotQueueBehindHangingOnes(t *testing.T) {
	each(t, 32, func(t *testing.T, r *rig) {
		hanging, healthy := r.receiver(always(hang)), r.receiver(always(200))
		for range 4 {
			r.publish(r.AddEndpoint(r.org, hanging.at), 10)
		}
		r.publish(r.AddEndpoint(r.org, healthy.at), 20)
		equal(t, "delivered", r.delivered(), 20)
		r.Add(r.org.Key, storetest.Event("", `"`+strings.Repeat("x", slotBytes)+`"`, r.AddEndpoint(r.org, healthy.at)))
		r.waitUntilQuiet()
		equal(t, "delivered with a large first event", r.delivered(), 21)
	})
}

func TestFloodingOrgLeavesSlotsForAnother(t *testing.T) {
	const slots = 64
	each(t, slots, func(t *testing.T, r *rig) {
		hanging, healthy := r.receiver(always(hang)), r.receiver(always(200))
		for range slots {
			r.Add(r.org.Key, numbered(r.AddEndpoint(r.org, hanging.at), "", 0, 5)...)
		}
		r.waitUntilQuiet()
		r.publish(r.AddEndpoint(r.AddOrg("quiet"), healthy.at), 50)
		equal(t, "delivered", r.delivered(), 50)
		equal(t, "the flood is within its share", hanging.open() <= slots*4/5, true)

		hanging.set(always(200))
		hanging.answer(hanging.open(), 200)
		r.waitUntilQuiet()
		equal(t, "delivered in the end", r.delivered(), 50+5*slots)
		r.until("every slot is back", func() bool { return reflect.DeepEqual(free(&r.d.pools), free(new(newPools(slots)))) })
	})
}

func free(ps *pools) (slots []int) {
	for _, p := range ps.all() {
		slots = append(slots, p.free)
	}
	return slots
}

func TestReleasedBacklogIsBounded(t *testing.T) {
	const backlog, limit = 5000, 8
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(200))
		e := r.AddEndpoint(r.org, rc.at, func(e *domain.Endpoint) { e.Enabled, e.MaxConcurrency = false, limit })
		r.publish(e, backlog)
		equal(t, "while disabled", len(rc.got()), 0)
		r.SetEnabled(e, true)
		r.waitUntilQuiet()
		equal(t, "requests, attempts, delivered", []int{len(rc.got()), r.Count("attempts"), r.delivered()}, []int{backlog, backlog, backlog})
		equal(t, "within maxConcurrency", rc.mostAtOnce() <= limit, true)
	})
}

func TestWaitingForASlotUsesNoneOfTheTimeout(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(hang))
		r.publish(r.AddEndpoint(r.org, rc.at, func(e *domain.Endpoint) { e.MaxConcurrency = 1 }), 3)
		for range 3 {
			r.advance(timeout - time.Millisecond)
			rc.answer(1, 200)
			r.waitUntilQuiet()
		}
		equal(t, "delivered", r.delivered(), 3)
	})
}

func TestBodiesThatATemplateEnlargesTakeTheirSlots(t *testing.T) { enlargedBodies(t, 0) }

// A lane that reads its endpoint again computes its rate limit from the time of its last
// attempt.
func TestUnsentBodyUsesNoRateLimitWhenEndpointsAreNotCached(t *testing.T) {
	enlargedBodies(t, maxCachedEndpoints+1)
}

func enlargedBodies(t *testing.T, cached int) {
	const endpoints, slots = 12, 64
	each(t, slots, func(t *testing.T, r *rig) {
		r.d.update(func(time.Time) { r.d.cachedEndpoints += cached })
		rc := r.receiver(always(hang))
		// Endpoints that are newer than the dispatcher do not wait one interval before their
		// first attempt.
		r.advance(time.Second)
		for range endpoints {
			e := r.AddEndpoint(r.org, rc.at, func(e *domain.Endpoint) {
				e.Template, e.RateLimit = `"`+strings.Repeat("${data}", 32)+`"`, 0.001
			})
			r.Add(r.org.Key, storetest.Event("", `"`+strings.Repeat("x", slotBytes/4)+`"`, e))
		}
		r.waitUntilQuiet()
		for sent := 0; sent < endpoints; r.waitUntilQuiet() {
			open := rc.open()
			if open == 0 || open*8 > slots {
				t.Fatalf("%d bodies of eight slots each are in flight, after %d", open, sent)
			}
			rc.answer(open, 200)
			sent += open
		}
		equal(t, "requests", len(rc.got()), endpoints)
	})
}
