package replay_test

import (
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

const year = 365 * 24 * time.Hour

func TestProgressFollowsTheEventsTimesWhileIDsAreAhead(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.Clock.Advance(year)
		e := f.AddEndpoint(f.org, windowOf4)
		f.Clock.Advance(-year)
		first := f.Clock.Now()
		for _, subject := range numbers(0, 10) {
			f.Add(f.org.Key, storetest.Event(subject, "{}"))
			f.Clock.Advance(time.Minute)
		}
		r := f.start(e, domain.ReplayUndelivered)
		f.work()
		f.wantDue("the first window", e, numbers(0, 4)...)
		got, err := f.Replay(t.Context(), e.Key, r.ID.Seq())
		storetest.Check(t, err)
		if !got.Reached().Equal(first.Add(3*time.Minute)) || got.Progress() != 0.3 || !got.CreatedAt.Equal(f.Clock.Now()) {
			t.Errorf("created at %v, reached %v, progress %v", got.CreatedAt, got.Reached(), got.Progress())
		}
	})
}

func TestUndeliveredFindsTheEventsOfAReplicaWithLowerIDs(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		replica := f.Replica()
		replica.Add(f.org.Key, storetest.Event("older than the endpoint", "{}"))
		f.Clock.Advance(year)
		f.NewID()
		f.Clock.Advance(time.Second - year)
		e := f.AddEndpoint(f.org)
		f.Clock.Advance(time.Second)
		replica.Clock.Advance(2 * time.Second)
		replica.Add(f.org.Key, storetest.Event("low id", "{}"))
		f.addEvent(storetest.Event("high id", "{}"))

		r := f.start(e, domain.ReplayUndelivered)
		f.work()
		f.wantDue("undelivered", e, "low id", "high id")
		f.wantProgress(r, domain.ReplayIsCompleted, 2, 2)
	})
}
