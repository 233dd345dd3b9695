package replay_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/replay"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// publishAbout stores an event for each subject. Each goes to the endpoints in to.
func (f *fixture) publishAbout(subjects []string, to ...*domain.Endpoint) {
	f.t.Helper()
	var events []*store.NewEvent
	for _, subject := range subjects {
		events = append(events, storetest.Event(subject, "0", to...))
	}
	f.Add(f.org.Key, events...)
	f.Clock.Advance(time.Millisecond)
}

func (f *fixture) stop(e *domain.Endpoint, r *domain.Replay) {
	f.t.Helper()
	storetest.Check(f.t, f.ChangeInSteps(f.t.Context(), f.org.ID, func(tx *store.Tx) error {
		_, err := tx.StopReplay(f.t.Context(), e, r)
		return err
	}))
}

// recoverEndpoint enables e and starts its recovery.
func (f *fixture) recoverEndpoint(e *domain.Endpoint) {
	f.t.Helper()
	f.SetEnabled(e, true)
	f.Do(func(tx *store.Tx) error {
		_, err := tx.StartRecovery(f.t.Context(), e, domain.OutageCounts{})
		return err
	})
}

// advance lets the worker take the steps that are due by d from now.
func (f *fixture) advance(d time.Duration) {
	f.t.Helper()
	f.work()
	f.Clock.Advance(d)
	f.work()
}

func TestANewEventWaitsOnlyForTheReplayOfItsOwnSubject(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e := f.AddEndpoint(f.org, windowOf4, storetest.Ordered)
		f.addEvents(f.org, 10)
		f.start(e, domain.ReplayUndelivered)
		f.work()
		f.publishAbout([]string{"9", "new"}, e)
		f.wantDue("at first", e, "0", "1", "2", "3", "new")
		f.deliverDue(e)
		f.work()
		f.deliverDue(e)
		f.work()
		f.wantDue("the last window", e, "8", "9")
		if d := f.due(e)[1]; string(d.Event.Data) != "9" {
			t.Errorf("the new event of subject 9 goes before the old one")
		}
		f.deliverDue(e)
		f.wantDue("at last", e, "9")
	})
}

// So many deliveries are held that they are parked, and none of their subjects' older events needs sending.
func TestHeldDeliveriesAreReleased(t *testing.T) {
	const n = 300 // more than one step of the release
	for name, end := range map[string]func(*fixture, *domain.Endpoint, *domain.Replay){
		"stopped": (*fixture).stop,
		"read": func(f *fixture, e *domain.Endpoint, r *domain.Replay) {
			f.work() // it stops at the other events, with a full window
			f.wantProgress(r, domain.ReplayIsRunning, n+4, 4)
			f.lane.End(domain.Delivered, slices.DeleteFunc(f.due(e), func(d *store.PendingDelivery) bool { return d.Event.Subject[0] != 'x' })...)
		},
	} {
		t.Run(name, func(t *testing.T) {
			eachStore(t, func(t *testing.T, f *fixture) {
				e := f.AddEndpoint(f.org, windowOf4, storetest.Ordered)
				f.publishAbout(numbers(0, n), e)
				f.deliverDue(e)
				f.publishAbout([]string{"x0", "x1", "x2", "x3", "x4"})
				r := f.start(e, domain.ReplayUndelivered)
				f.publishAbout(numbers(0, n), e)
				f.wantDue("while they are held", e)
				if parked := f.Count("queue WHERE due_at > $1", store.Micros(f.Clock.Now())); parked != n {
					t.Fatalf("%d are parked, want %d", parked, n)
				}
				end(f, e, r)
				if got := len(f.due(e)); got != n {
					t.Errorf("%d are due, want %d", got, n)
				}
			})
		})
	}
}

// Neither is unparked by the replay that held it, because that never reads the older event of its subject.
func TestHoldsThatEndWithoutAReadAreReleased(t *testing.T) {
	const n = 20
	for name, hold := range map[string]func(*fixture, *domain.Endpoint) (end func()){
		"the open range of a recovery": func(f *fixture, e *domain.Endpoint) func() {
			f.addEvents(f.org, n)
			f.Clock.Advance(time.Hour)
			f.SetEnabled(e, false)
			f.publishAbout(slices.Repeat([]string{"x"}, 10))
			f.recoverEndpoint(e)
			return func() { f.advance(replay.SettleTime) }
		},
		"deleted events": func(f *fixture, e *domain.Endpoint) func() {
			f.publishAbout(slices.Repeat([]string{"x"}, 10))
			events := f.addEvents(f.org, n)
			f.start(e, domain.ReplayAll)
			return func() {
				for _, event := range events {
					f.Do(func(tx *store.Tx) error { return tx.DeleteEvent(f.t.Context(), event.ID.Seq()) })
				}
				f.work()
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			eachStore(t, func(t *testing.T, f *fixture) {
				e := f.AddEndpoint(f.org, windowOf4, storetest.Ordered)
				end := hold(f, e)
				f.publishAbout(numbers(0, n), e)
				f.wantDue("while they are held", e)
				end()
				if due, running := len(f.due(e)), f.Count("replays WHERE finished_at = 0"); due != n+1 || running != 1 {
					t.Errorf("%d are due and %d replays are running, want %d and 1", due, running, n+1)
				}
			})
		})
	}
}

func TestAFailingSubjectDoesNotStopTheReplayOfOthers(t *testing.T) {
	for name, limit := range map[string]func(*domain.Endpoint){"window of 4": windowOf4, "window of 1": func(e *domain.Endpoint) { e.RateLimit = 1 }} {
		t.Run(name, func(t *testing.T) {
			eachStore(t, func(t *testing.T, f *fixture) {
				e := f.AddEndpoint(f.org, limit, storetest.Ordered)
				f.publishAbout(append(slices.Repeat([]string{"bad"}, 20), "good"))
				f.start(e, domain.ReplayUndelivered)
				f.work()
				o := f.lane.Outcome(f.due(e)[0], domain.Pending)
				o.Health = &domain.Health{FailureCount: 1}
				f.lane.Store(o)
				f.work()
				f.wantDue("behind the failing subject", e, "good")
			})
		})
	}
}

// A publish that began before the endpoint was enabled commits after the recovery has started.
func TestARecoveryIncludesAnEventThatCommitsLate(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e := f.AddEndpoint(f.org, storetest.Ordered)
		f.SetEnabled(e, false)
		f.recoverEndpoint(e)
		f.work()
		f.addEvent(storetest.Event("a", "1"))
		f.addEvent(storetest.Event("a", "2", e))
		f.wantDue("before the range is closed", e)
		f.advance(replay.SettleTime)
		for _, want := range []string{"1", "2"} {
			if due := f.due(e); len(due) != 1 || string(due[0].Event.Data) != want {
				t.Fatalf("%d are due, want only event %s", len(due), want)
			}
			f.deliverDue(e)
		}
	})
}

// Events are delivered, fail, wait and are missed at random. During the recovery new ones are published,
// attempts fail, and the recovery is started again.
func TestARecoverySendsEachEventOnceAndInOrder(t *testing.T) {
	for seed := range uint64(3) {
		t.Run(fmt.Sprint("seed", seed), func(t *testing.T) {
			eachStore(t, func(t *testing.T, f *fixture) {
				random := rand.New(rand.NewPCG(seed, 0))
				e := f.AddEndpoint(f.org, windowOf4, storetest.Ordered)
				published, delivered, last := 0, map[int]bool{}, map[string]int{}
				publish := func(n int, to ...*domain.Endpoint) {
					var events []*store.NewEvent
					for range n {
						published++
						events = append(events, storetest.Event([]string{"", "a", "b", "c", "d"}[random.IntN(5)], strconv.Itoa(published), to...))
					}
					f.Add(f.org.Key, events...)
					f.Clock.Advance(time.Millisecond)
				}
				attempt := func(inOrder bool, statuses ...domain.Status) {
					busy := map[string]bool{}
					for _, d := range f.due(e) {
						subject, status := d.Event.Subject, statuses[random.IntN(len(statuses))]
						n, _ := strconv.Atoi(string(d.Event.Data))
						if busy[subject] || delivered[n] || inOrder && n < last[subject] {
							t.Fatalf("event %d of subject %q: busy %v, delivered %v, after %d", n, subject, busy[subject], delivered[n], last[subject])
						}
						if busy[subject], delivered[n] = true, status == domain.Delivered; inOrder {
							last[subject] = n
						}
						f.lane.End(status, d)
					}
				}
				publish(60, e)
				for range 6 {
					attempt(false, domain.Delivered, domain.Failed, domain.GaveUp, domain.Pending)
					f.Clock.Advance(storetest.RetryWait / 2)
				}
				f.SetEnabled(e, false)
				publish(40)
				f.recoverEndpoint(e)
				for round := 0; len(slices.DeleteFunc(slices.Collect(maps.Values(delivered)), func(ok bool) bool { return !ok })) < published; round++ {
					switch {
					case round > 500:
						t.Fatalf("%d deliveries are stuck", f.Count("queue"))
					case round == 5+int(seed):
						f.recoverEndpoint(e)
					case round < 20:
						publish(1+random.IntN(3), e)
					}
					attempt(true, domain.Delivered, domain.Delivered, domain.Delivered, domain.Pending)
					f.advance(storetest.RetryWait / 2)
				}
				if n := f.Count("queue"); n > 0 {
					t.Errorf("%d more deliveries are pending", n)
				}
			})
		})
	}
}
