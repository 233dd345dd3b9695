package replay_test

import (
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// The table follows "Speed" in docs/replay.md.
func TestWindowSize(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEvents(f.org, 20)
		for _, c := range []struct {
			name        string
			profile     string
			concurrency int
			rateLimit   float64
			want        int
		}{
			{"four times maxConcurrency", "standard", 3, 0, 12},
			{"a high rate limit", "standard", 2, 100, 8},
			{"one second of the rate limit, rounded up", "standard", 32, 2.5, 3},
			{"a very low rate limit", "standard", 32, 0.001, 1},
			{"the profile's rate limit", "slack", 32, 0, 1},
			{"the endpoint's rate limit before the profile's", "slack", 32, 5, 5},
		} {
			e := f.AddEndpoint(f.org, func(e *domain.Endpoint) {
				e.Profile, e.MaxConcurrency, e.RateLimit = c.profile, c.concurrency, c.rateLimit
			})
			f.start(e, domain.ReplayAll)
			f.work()
			f.wantDue(c.name, e, numbers(0, c.want)...)
		}
	})
}

func TestAWindowHoldsAtMost256Deliveries(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEvents(f.org, 260)
		e := f.AddEndpoint(f.org, func(e *domain.Endpoint) { e.MaxConcurrency = 1024 })
		f.start(e, domain.ReplayAll)
		f.work()
		// A step has a time limit, so on a busy machine the window may be left just over half full.
		if n := len(f.due(e)); n <= 128 || n > 256 {
			t.Errorf("%d deliveries are due, want 129 to 256", n)
		}
	})
}

func TestTheWindowIsRefilledWhenHalfHasBeenAttempted(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEvents(f.org, 7)
		e := f.AddEndpoint(f.org, windowOf4)
		r := f.start(e, domain.ReplayAll)
		f.work()
		f.wantProgress(r, domain.ReplayIsRunning, 4, 4)

		f.lane.End(domain.Delivered, f.due(e)[0])
		f.work()
		f.wantDue("after one attempt", e, "1", "2", "3")

		f.lane.End(domain.GaveUp, f.due(e)[0])
		f.work()
		f.wantDue("after two attempts", e, "2", "3", "4", "5")

		f.deliverDue(e)
		f.work()
		f.wantDue("the rest", e, "6")
		f.wantProgress(r, domain.ReplayIsCompleted, 7, 7) // completed means queued, not delivered
	})
}

// Otherwise a replay to a receiver that is down would turn its whole range into retries.
func TestRetriesStayInTheWindowWhileTheReceiverFails(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEvents(f.org, 10)
		e := f.AddEndpoint(f.org, windowOf4)
		setFailureCount := func(n int) {
			e.Health.FailureCount = n
			e.HealthEpoch++
			f.Save(e)
		}
		r := f.start(e, domain.ReplayAll)
		f.work()

		setFailureCount(4)
		f.lane.End(domain.Pending, f.due(e)...)
		f.work()
		f.wantProgress(r, domain.ReplayIsRunning, 4, 4)

		setFailureCount(0)
		f.work()
		f.wantDue("after a success", e, "4", "5", "6", "7")
	})
}

func TestAFullWindowDoesNotDelayOtherReplays(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		otherOrg := f.AddOrg("other")
		f.addEvents(f.org, 6)
		f.addEvents(otherOrg, 6)
		stuck, sameOrg, inOtherOrg := f.AddEndpoint(f.org, windowOf4), f.AddEndpoint(f.org), f.AddEndpoint(otherOrg)
		for _, e := range []*domain.Endpoint{stuck, sameOrg, inOtherOrg} {
			f.start(e, domain.ReplayAll)
		}
		f.work()
		f.wantDue("the small window", stuck, numbers(0, 4)...)
		f.wantDue("the same org", sameOrg, numbers(0, 6)...)
		f.wantDue("another org", inOtherOrg, numbers(0, 6)...)
	})
}

// The clock does not move here, so only a signal from the store can wake the worker.
func TestANewReplayAndAnAttemptWakeTheWorker(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEvents(f.org, 6)
		e := f.AddEndpoint(f.org, windowOf4)
		f.work() // uses up the signal from adding the endpoint
		var r *domain.Replay
		f.workUntil(func() bool {
			if r == nil {
				r = f.start(e, domain.ReplayAll)
				return false
			}
			if len(f.due(e)) == 4 {
				f.deliverDue(e)
				return false
			}
			return len(f.due(e)) == 2
		})
		f.wantProgress(r, domain.ReplayIsCompleted, 6, 6)
	})
}

// The store signals only the writes of its own process, so the worker must also poll.
func TestTheWorkerNoticesTheAttemptsOfAnotherReplica(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEvents(f.org, 6)
		e := f.AddEndpoint(f.org, windowOf4)
		f.start(e, domain.ReplayAll)
		f.work()

		f.lane = f.Lane() // replaces the store's listener, so the worker gets no more signals
		f.deliverDue(e)
		f.Clock.Advance(time.Second)
		f.work()
		f.wantDue("after polling", e, "4", "5")
	})
}
