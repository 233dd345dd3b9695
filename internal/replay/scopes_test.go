package replay_test

import (
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// addEnded stores an event with a delivery to e whose one attempt leaves it with this status.
func (f *fixture) addEnded(subject string, e *domain.Endpoint, status domain.Status) *store.NewEvent {
	f.t.Helper()
	ev := storetest.Event(subject, `1`, e)
	f.addEvent(ev)
	f.lane.End(status, f.due(e)...)
	f.Clock.Advance(time.Millisecond)
	return ev
}

func TestTheScopeFailedGoesByAttemptsAndSendsNothingTwice(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e := f.AddEndpoint(f.org)
		f.addEnded("failed before the range", e, domain.Failed)
		f.addEnded("older event", e, domain.Pending)
		f.Clock.Advance(time.Hour)
		since := f.Clock.Now()
		f.lane.End(domain.Failed, f.due(e)...)
		f.addEnded("gave up", e, domain.GaveUp)
		f.addEnded("waiting", e, domain.Pending)
		f.addEnded("delivered", e, domain.Delivered)
		f.addEvent(storetest.Event("never sent", `1`))
		again := f.addEnded("redelivered", e, domain.Failed)
		f.Do(func(tx *store.Tx) error {
			_, err := tx.Redeliver(t.Context(), e, &again.Event, e.Revision)
			return err
		})
		f.deliverDue(e)
		until := f.Clock.Now()
		f.addEnded("failed after the range", e, domain.Failed)
		e.Events, e.Filter = domain.Subscription{"other"}, "false"
		f.Save(e)

		r := f.startRange(e, domain.ReplayFailed, since, until)
		f.startRange(e, domain.ReplayFailed, since, until)
		f.work()
		f.wantDue("after two replays", e, "waiting", "older event", "gave up")
		f.wantProgress(r, domain.ReplayIsCompleted, 7, 3)
		if n := f.Count("queue WHERE scheduled_at > due_at"); n != 1 {
			t.Errorf("%d retries remember their schedule, want 1", n)
		}
	})
}

func TestTheScopeMissingSendsWhatNeverHadADelivery(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		add := func(subject string, channels ...string) {
			ev := storetest.Event(subject, `1`)
			ev.Channels = channels
			f.addEvent(ev)
		}
		add("before the endpoint", "eu")
		e := f.AddEndpoint(f.org)
		for _, status := range []domain.Status{domain.Failed, domain.Delivered, domain.Pending} {
			f.addEnded(string(status), e, status)
		}
		f.Exec(`UPDATE events SET channels = 'eu'`)
		add("other channel", "us")
		add("no channel")
		add("missed", "us", "eu")
		e.Channels = []string{"eu"}
		f.Save(e)
		f.start(e, domain.ReplayMissing)
		f.work()
		f.wantDue("missing", e, "before the endpoint", "missed")
	})
}

func TestAReplayCountsTheEventsWhoseDataIsErased(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e := f.AddEndpoint(f.org, func(e *domain.Endpoint) { e.Events, e.Filter = domain.Subscription{"order.*"}, "data != 3" })
		unwanted := storetest.Event("unwanted", `1`)
		unwanted.Type = "other"
		f.addEvent(unwanted)
		events := f.addEvents(f.org, 4)
		erase := func(ev *store.NewEvent) {
			f.Do(func(tx *store.Tx) error {
				_, err := tx.EraseEventData(t.Context(), f.org.Key, ev.ID.Seq())
				return err
			})
		}
		wantSkipped := func(r *domain.Replay, want int64) {
			got, err := f.Replay(t.Context(), e.Key, r.ID.Seq())
			if storetest.Check(t, err); got.Skipped != want {
				t.Errorf("%d were skipped, want %d", got.Skipped, want)
			}
		}
		erase(unwanted)
		erase(events[1])
		r := f.start(e, domain.ReplayAll)
		f.work()
		f.wantDue("replayed", e, "0", "2")
		f.wantProgress(r, domain.ReplayIsCompleted, 5, 2)
		wantSkipped(r, 1)
		f.deliverDue(e)

		// Another replica erases the data after a step has matched the event.
		r = f.start(e, domain.ReplayAll)
		page, err := f.ReplayEvents(t.Context(), r, "", 2)
		storetest.Check(t, err)
		route, err := f.Route(t.Context(), e.Key)
		storetest.Check(t, err)
		erase(events[0])
		storetest.Check(t, f.AdvanceReplay(t.Context(), store.ReplayStep{Replay: r, Route: route, Scanned: page, Matched: page[1:]}))
		f.wantDue("erased during the step", e)
		wantSkipped(r, 1)
	})
}

func TestAnExampleIsReplayedOnlyToItsOwnEndpoint(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		own, other := f.AddEndpoint(f.org), f.AddEndpoint(f.org)
		f.Do(func(tx *store.Tx) error {
			ev := &storetest.Event("example", `1`).Event
			err := tx.AddExample(t.Context(), f.org.Key, ev)
			if err == nil {
				_, err = tx.Redeliver(t.Context(), own, ev, own.Revision)
			}
			return err
		})
		f.lane.End(domain.Failed, f.due(own)...)
		f.Clock.Advance(time.Millisecond)
		f.start(own, domain.ReplayUndelivered)
		for _, only := range []domain.ReplayScope{domain.ReplayAll, domain.ReplayUndelivered, domain.ReplayMissing} {
			f.start(other, only)
		}
		f.work()
		f.wantDue("its endpoint", own, "example")
		f.wantDue("another", other)
	})
}
