package dispatch

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// scheduledRetry is each wait of the profile patient.
const scheduledRetry = 10 * time.Hour

func oneAtATime(e *domain.Endpoint) { e.MaxConcurrency = 1 }

// afterOutage returns an endpoint whose receiver has refused the events up to n, an hour ago.
func (r *rig) afterOutage(n int, edits ...func(*domain.Endpoint)) (*domain.Endpoint, *receiver) {
	r.t.Helper()
	rc := r.receiver(always(500))
	e := r.AddEndpoint(r.org, append([]func(*domain.Endpoint){rc.at, func(e *domain.Endpoint) { e.Profile = "patient" }}, edits...)...)
	r.publish(e, n)
	r.advance(time.Hour)
	equal(r.t, "requests during the outage", len(rc.got()), n)
	return e, rc
}

// send publishes the event n.
func (r *rig) send(e *domain.Endpoint, n int) {
	r.t.Helper()
	r.Add(e.OrgKey, numbered(e, "", n, n+1)...)
	r.waitUntilQuiet()
}

func (r *rig) retryNow(e *domain.Endpoint) {
	r.t.Helper()
	check(r.t, r.ChangeInSteps(r.t.Context(), r.org.ID, func(tx *store.Tx) error { return tx.RetryNow(r.t.Context(), e) }))
	r.waitUntilQuiet()
}

func failing(bodies ...string) func(string) int {
	return func(body string) int {
		if slices.Contains(bodies, body) {
			return 500
		}
		return 200
	}
}

func timesSent(rc *receiver, body string) int {
	return len(slices.DeleteFunc(rc.got(), func(b string) bool { return b != body }))
}

func TestRetriesFollowASuccessOldestFirst(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		e, rc := r.afterOutage(40, oneAtATime)
		rc.set(always(200))
		r.send(e, 99)
		equal(t, "requests after the outage", rc.got()[40:], append([]string{"99"}, numbers(0, 40)...))
		equal(t, "delivered", r.delivered(), 41)
	})
}

func TestWithoutOnRecoveryRetriesKeepTheirTime(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(failing("0"))
		e := r.AddEndpoint(r.org, rc.at, func(e *domain.Endpoint) { e.Profile = "model" })
		r.publish(e, 1)
		r.advance(firstRest)
		r.send(e, 1)
		equal(t, "requests", rc.got(), []string{"0", "1"})
	})
}

func TestEarlyRetriesStartWithOneAndNewEventsGoFirst(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		e, rc := r.afterOutage(100)
		rc.set(always(hang))
		r.send(e, 500)
		for _, want := range []int{1, 2} {
			rc.answer(1, 200)
			r.waitUntilQuiet()
			equal(t, "requests in flight", rc.open(), want)
		}
		r.send(e, 501)
		equal(t, "requests since the outage", sorted(rc.got()[100:]), []string{"0", "1", "2", "500", "501"})
		rc.set(always(200))
		rc.answer(3, 200)
		r.waitUntilQuiet()
		equal(t, "delivered and requests", []int{r.delivered(), len(rc.got())}, []int{102, 202})
	})
}

func TestAPassStopsWhenTheReceiverIsDownAgain(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		e, rc := r.afterOutage(100)
		rc.set(failing(numbers(0, 100)...))
		r.send(e, 500)
		r.advance(time.Second)
		equal(t, "early attempts after one success", len(rc.got())-101, initialBudget)
		r.advance(time.Hour)
		equal(t, "early attempts an hour later", len(rc.got())-101, initialBudget)

		rc.set(always(200))
		r.send(e, 501)
		equal(t, "delivered once it works", r.delivered(), 102)
	})
}

// New events keep failing during the second outage, so the lane and its pass stay in memory.
func TestASecondOutageEndsWithANewPass(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		e, rc := r.afterOutage(20, oneAtATime)
		rc.set(func(body string) int { return map[bool]int{true: 200, false: 500}[body == "500"] })
		r.send(e, 500)
		for i := range 4 {
			r.advance(newBudgetAfter / 2)
			r.send(e, 20+i)
		}
		before := len(rc.got())
		rc.set(always(200))
		r.advance(firstRest)
		r.send(e, 501)
		equal(t, "requests after the second outage", rc.got()[before:], append([]string{"501"}, numbers(0, 24)...))
	})
}

func TestAFlappingReceiverGetsNoStorm(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		const backlog, successes = 200, 30
		e, rc := r.afterOutage(backlog)
		rc.set(failing(numbers(0, backlog)...))
		for i := range successes {
			r.send(e, 1000+i)
			r.advance(time.Second)
		}
		equal(t, "early attempts", len(rc.got())-backlog-successes, initialBudget+successes-1)
	})
}

func TestAnEventThatAlwaysFailsRestsLongerEachTimeAndKeepsItsSchedule(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		e, rc := r.afterOutage(20)
		rc.set(failing("0"))
		r.send(e, 100)
		equal(t, "delivered behind it", r.delivered(), 20)
		// The rests are 4, 16 and 64 seconds, and then over four minutes.
		for i := range 100 {
			r.Clock.Advance(time.Second)
			r.send(e, 101+i)
		}
		equal(t, "its attempts", timesSent(rc, "0"), 1+4)

		rc.set(always(500))
		r.advance(scheduledRetry)
		r.advance(scheduledRetry - time.Second)
		equal(t, "pending after its first scheduled retry", r.Count("queue"), 1)
		r.advance(time.Second)
		equal(t, "failed after its second", r.Count("deliveries WHERE status = 'failed' AND attempt_count = $1", timesSent(rc, "0")), 1)
	})
}

func TestAnEarlyRetryWaitsForItsRetryAfter(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(failing("0"))
		rc.retryAfter = "600"
		e := r.AddEndpoint(r.org, rc.at, func(e *domain.Endpoint) { e.Profile = "patient" })
		r.publish(e, 1)
		rc.set(always(200))
		r.send(e, 1)
		r.advance(10*time.Minute - time.Second)
		equal(t, "delivered before that time", r.delivered(), 1)
		r.advance(time.Second)
		equal(t, "delivered at that time", r.delivered(), 2)
	})
}

func TestEarlyRetriesContinueAfterARestart(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		e, rc := r.afterOutage(30, oneAtATime)
		rc.set(always(hang))
		r.send(e, 99)
		r.beginStop()
		rc.answer(1, 200)
		rc.set(always(200))
		r.restartAndScan(func() { equal(t, "delivered before the restart", r.delivered(), 1) })
		equal(t, "delivered", r.delivered(), 31)
	})
}

func TestEarlyRetriesKeepTheRateLimit(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		e, rc := r.afterOutage(10)
		e.RateLimit = 1
		r.Save(e)
		rc.set(always(200))
		r.send(e, 99)
		for i := range 10 {
			equal(t, "delivered after "+strconv.Itoa(i)+" seconds", r.delivered(), 1+i)
			r.advance(time.Second)
		}
	})
}

// More retries are resting than one read looks at, and the lane is short of memory for its endpoint.
func TestAPassGetsPastManyRestingRetries(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		const n = 2500
		rc := r.receiver(always(200))
		e := r.AddEndpoint(r.org, rc.at, func(e *domain.Endpoint) { e.Profile, e.Enabled = "patient", false })
		r.publish(e, n)
		later := store.Micros(r.Clock.Now().Add(scheduledRetry))
		r.Exec(`UPDATE queue SET attempt_count = 1, due_at = $1, early_not_before = CASE WHEN id < (SELECT MAX(id) FROM queue) THEN due_at + $2 ELSE 0 END`,
			later, time.Hour.Microseconds())
		r.d.update(func(time.Time) { r.d.cachedEndpoints += maxCachedEndpoints })
		r.SetEnabled(e, true)
		r.waitUntilQuiet()
		equal(t, "requests", rc.got(), []string{strconv.Itoa(n - 1)})
	})
}

func TestRetryNowUsesUpNoneOfTheSchedule(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		const n = 300 // more than one step
		e, rc := r.afterOutage(n)
		for i, status := range []int{500, 404, 500} { // the profile gives up on a 404, but not on an early one
			rc.set(always(status))
			r.retryNow(e)
			equal(t, "requests", len(rc.got()), (i+2)*n)
		}
		r.advance(scheduledRetry - time.Hour - time.Second)
		equal(t, "requests before the scheduled retry", len(rc.got()), 4*n)
		r.advance(time.Second)
		equal(t, "requests and pending after it", []int{len(rc.got()), r.Count("queue")}, []int{5 * n, n})
	})
}

func TestRetryNowKeepsOrder(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		e, rc := r.afterOutage(1, storetest.Ordered)
		r.Add(e.OrgKey, numbered(e, "", 1, 50)...)
		r.waitUntilQuiet()
		rc.set(always(200))
		r.retryNow(e)
		equal(t, "requests after the outage", rc.got()[1:], numbers(0, 50))
	})
}

// The others are still resting when the pass meets the event that always fails.
func TestOneBadEventDoesNotStopTheRetriesThatWereResting(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		e, rc := r.afterOutage(1)
		r.Add(e.OrgKey, numbered(e, "", 1, 6)...)
		r.waitUntilQuiet()
		rc.set(failing("0"))
		r.send(e, 99)
		equal(t, "delivered at once, and attempts of the bad event", []int{r.delivered(), timesSent(rc, "0")}, []int{1, 2})
		r.advance(2 * passGap)
		equal(t, "delivered after their rest", r.delivered(), 6)
	})
}

func TestManyBadEventsDoNotStarveTheOthers(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		e, rc := r.afterOutage(initialBudget + 20)
		rc.set(failing(numbers(0, initialBudget)...))
		r.send(e, 100)
		r.advance(time.Hour)
		r.send(e, 101)
		equal(t, "delivered after the second success", r.delivered(), 22)
	})
}

func TestANewFailureGetsNoEarlyRetryWithoutASuccess(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		e, rc := r.afterOutage(3)
		rc.set(failing("50"))
		r.send(e, 99)
		r.send(e, 50)
		r.advance(10 * passGap)
		equal(t, "delivered, and attempts of the new failure", []int{r.delivered(), timesSent(rc, "50")}, []int{4, 1})
	})
}

func TestEndingRestsReachesEveryRetry(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		const n = 300 // more than one step
		e, rc := r.afterOutage(n)
		r.Exec(`UPDATE queue SET early_not_before = due_at`)
		rc.set(always(200))
		r.send(e, 999)
		r.Do(func(tx *store.Tx) error {
			return errors.Join(tx.AmendHealth(t.Context(), e, (*domain.Health).NoteSuccess), tx.EndRests(t.Context(), e))
		})
		r.waitUntilQuiet()
		equal(t, "delivered after the first step", r.delivered(), 251)
		ctx, stop := context.WithCancel(t.Context())
		r.RunBulkChanges(ctx, func(error) {
			if r.Count("bulk_changes") == 0 {
				stop()
			}
		})
		r.waitUntilQuiet()
		equal(t, "delivered after the last", r.delivered(), n+1)
	})
}
