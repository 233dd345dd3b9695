package dispatch

import (
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestWindowGrowsAndCollapses(t *testing.T) {
	for name, status := range map[string]int{"timeout": hang, "429": 429, "503": 503, "504": 504} {
		t.Run(name, func(t *testing.T) {
			each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
				rc := r.receiver(always(hang))
				r.publish(r.AddEndpoint(r.org, rc.at, func(e *domain.Endpoint) { e.MaxConcurrency = 7 }), 40)
				for _, window := range []int{4, 5, 6, 7, 7} {
					equal(t, "window", rc.open(), window)
					rc.answer(1, 200)
					r.waitUntilQuiet()
				}
				if rc.answer(7, status); status == hang {
					r.Clock.Advance(timeout)
				}
				r.waitUntilQuiet()
				equal(t, "window when overwhelmed", rc.open(), 1)
				rc.answer(1, 200)
				r.waitUntilQuiet()
				equal(t, "window after a success", rc.open(), 2)
			})
		})
	}
}

func TestRateLimitSpacesAttempts(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(200))
		e := r.AddEndpoint(r.org, rc.at, func(e *domain.Endpoint) { e.RateLimit = 10 })
		r.publish(e, 1)
		r.Add(r.org.Key, numbered(e, "", 1, 500)...)
		r.advance(99 * time.Millisecond)
		equal(t, "within the interval", len(rc.got()), 1)
		r.advance(time.Millisecond)
		equal(t, "after the interval", len(rc.got()), 2)
		r.advance(10 * time.Second)
		equal(t, "a pause earns no burst", len(rc.got()), 3)
		equal(t, "keeps little in memory", r.readyBytes() <= 11*maxDeliveryBytes, true)
		r.Save(e)
		r.waitUntilQuiet()
		equal(t, "an edit allows no early attempt", len(rc.got()), 3)
		r.advance(100 * time.Millisecond)
		equal(t, "bodies", rc.got(), numbers(0, 4))
	})
}

func TestRaisedRateLimitAppliesAtOnce(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(200))
		e := r.AddEndpoint(r.org, rc.at, func(e *domain.Endpoint) { e.RateLimit = 0.001 })
		r.publish(e, 3)
		e.RateLimit = 1
		r.Save(e)
		r.advance(time.Second)
		equal(t, "after the new interval", rc.got(), numbers(0, 2))
	})
}

func TestStuckSubjectHoldsUpOnlyItself(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(func(body string) int {
			if body == "0" {
				return 500
			}
			return 200
		})
		e := r.AddEndpoint(r.org, rc.at, storetest.Ordered)
		r.Add(r.org.Key, numbered(e, "stuck", 0, 60)...)
		r.waitUntilQuiet()
		r.Add(r.org.Key, numbered(e, "free", 100, 120)...)
		r.waitUntilQuiet()
		equal(t, "while stuck", rc.got(), append([]string{"0"}, numbers(100, 120)...))
		rc.set(always(200))
		r.advance(firstRetry)
		equal(t, "after the retry", rc.got()[21:], numbers(0, 60))
		equal(t, "at once", rc.mostAtOnce(), 1)
	})
}

func TestHangingOrderedLaneKeepsLittleInMemory(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(hang))
		e := r.AddEndpoint(r.org, rc.at, storetest.Ordered)
		var events []*store.NewEvent
		for _, subject := range numbers(0, 64) {
			events = append(events, storetest.Event(subject, storetest.Incompressible(7000), e))
		}
		r.Add(r.org.Key, events...)
		r.waitUntilQuiet()
		equal(t, "open", rc.open(), initialWindow)
		equal(t, "within the memory quota", r.readyBytes() <= 16<<10, true)
	})
}

func TestUnusedLaneIsFreedAndOneWithARetryGoesIdle(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		failing := r.receiver(always(500))
		r.publish(r.AddEndpoint(r.org, r.receiver(always(200)).at), 1)
		r.publish(r.AddEndpoint(r.org, failing.at), 1)
		r.advance(firstRetry)
		r.advance(2 * endpointCacheTime)
		r.d.update(r.d.evictUnusedEndpoints)
		r.until("one idle lane", func() bool { return len(r.d.lanes) == 0 && len(r.d.idle.byKey) == 1 && r.d.cachedEndpoints == 0 })
		r.advance(5 * time.Minute)
		equal(t, "attempts", len(failing.got()), 3)
	})
}

func TestIdleLaneRemembersThatItsReceiverHung(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(hang))
		e := r.AddEndpoint(r.org, rc.at)
		r.publish(e, 2)
		for _, wait := range []time.Duration{firstRetry, 2 * endpointCacheTime} {
			for rc.open() > 0 {
				rc.answer(rc.open(), hang)
				r.advance(timeout)
			}
			r.advance(wait)
		}
		r.d.update(r.d.evictUnusedEndpoints)
		r.until("the lane is idle", func() bool { return r.d.idle.byKey[e.Key] != nil })
		r.advance(5 * time.Minute)
		equal(t, "open", rc.open(), 1)
		r.until("it takes a quarantine slot", func() bool { return len(r.d.pools.quarantine.orgs) == 1 })
	})
}

func TestLanesWaitingToReadCacheNoEndpointOverTheLimit(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		const lanes = 5 * readSlots
		rc := r.receiver(always(hang))
		var endpoints []*domain.Endpoint
		for range lanes {
			endpoints = append(endpoints, r.AddEndpoint(r.org, rc.at))
			r.publish(endpoints[len(endpoints)-1], 1)
		}
		r.d.update(func(time.Time) { r.d.cachedEndpoints += maxCachedEndpoints })
		r.gates.reads.shut()
		for _, e := range endpoints {
			r.d.Wake(store.Backlog{Endpoint: e.Key, Org: e.OrgKey})
		}
		rc.answer(lanes, 200)
		r.waitUntilQuiet()
		kept := 0
		r.d.update(func(time.Time) { kept = r.d.cachedEndpoints - maxCachedEndpoints })
		equal(t, "only those that are reading keep theirs", kept <= r.gates.reads.waiting(), true)
	})
}
