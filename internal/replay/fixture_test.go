package replay_test

import (
	"context"
	"slices"
	"strconv"
	"sync"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/replay"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// testTimeout limits a run of the worker. Only a failing test reaches it.
const testTimeout = 30 * time.Second

var loadProfiles = sync.OnceValues(func() (*profile.Set, error) { return profile.Load("") })

// fixture is a Worker on a real store that has the org acme. No dispatcher runs: a test decides when
// deliveries are attempted, and the worker runs only during a call of work.
type fixture struct {
	*storetest.Fixture
	org    *domain.Org
	lane   *storetest.Lane
	worker *replay.Worker
	onIdle func() // called when the worker has nothing to do and is about to wait
	t      *testing.T
}

// eachStore runs test on every kind of database.
func eachStore(t *testing.T, test func(t *testing.T, f *fixture)) {
	t.Helper()
	t.Parallel()
	storetest.Each(t, func(t *testing.T, open storetest.Opener) {
		f := &fixture{Fixture: storetest.New(t, open), t: t}
		f.newWorker()
		f.org = f.AddOrg("acme")
		test(t, f)
	})
}

// workerClock is the test clock. The worker sets a timer only when it is about to wait, so At tells
// the fixture that the worker is idle.
type workerClock struct{ f *fixture }

func (c workerClock) Now() time.Time { return c.f.Clock.Now() }

func (c workerClock) At(t time.Time, fire func()) clock.Timer {
	c.f.onIdle()
	return c.f.Clock.At(t, fire)
}

func (f *fixture) newWorker() {
	profiles, err := loadProfiles()
	storetest.Check(f.t, err)
	f.lane = f.Lane()
	f.worker = replay.New(replay.Config{
		Store: f.Store, Publisher: &publish.Service{Store: f.Store, Profiles: profiles, Limiter: &expr.Limiter{}},
		Clock: workerClock{f},
	})
	f.Watch(f.worker)
}

// restart reopens the database with a new worker, so that nothing survives in memory.
func (f *fixture) restart() {
	f.Reopen()
	f.newWorker()
}

// work runs the worker until it has nothing to do. The clock does not move.
func (f *fixture) work() {
	f.t.Helper()
	f.workUntil(func() bool { return true })
}

// workUntil runs the worker, and calls done each time that the worker is idle, until it returns true.
func (f *fixture) workUntil(done func() bool) {
	f.t.Helper()
	ctx, stop := context.WithTimeout(f.t.Context(), testTimeout)
	defer stop()
	finished := false
	f.onIdle = func() {
		if finished = done(); finished {
			stop()
		}
	}
	f.worker.Run(ctx)
	if problems := f.Health().Problems(); !finished || len(problems) > 0 {
		f.t.Fatalf("the worker finished: %v; its problems are %v", finished, problems)
	}
}

// addEvent stores an event in acme, with any deliveries that it has, and advances the clock by a
// millisecond. Tests identify an event by its subject.
func (f *fixture) addEvent(e *store.NewEvent) {
	f.t.Helper()
	f.Add(f.org.Key, e)
	f.Clock.Advance(time.Millisecond)
}

// addEvents stores n events without deliveries. Their subjects and their data are 0, 1, 2 and so on.
func (f *fixture) addEvents(org *domain.Org, n int) []*store.NewEvent {
	f.t.Helper()
	events := make([]*store.NewEvent, n)
	for i, subject := range numbers(0, n) {
		events[i] = storetest.Event(subject, subject)
	}
	f.Add(org.Key, events...)
	f.Clock.Advance(time.Millisecond)
	return events
}

// numbers returns the numbers from first up to but not including end.
func numbers(first, end int) (list []string) {
	for i := first; i < end; i++ {
		list = append(list, strconv.Itoa(i))
	}
	return list
}

// windowOf4 is an edit for AddEndpoint.
func windowOf4(e *domain.Endpoint) { e.MaxConcurrency = 1 }

// start starts a replay of every event so far.
func (f *fixture) start(e *domain.Endpoint, only domain.ReplayScope) *domain.Replay {
	f.t.Helper()
	return f.startRange(e, only, time.Unix(0, 0), f.Clock.Now())
}

func (f *fixture) startRange(e *domain.Endpoint, only domain.ReplayScope, since, until time.Time) (r *domain.Replay) {
	f.t.Helper()
	f.Do(func(tx *store.Tx) (err error) {
		r, err = tx.StartReplay(f.t.Context(), e, since, until, only)
		return err
	})
	return r
}

// due returns the deliveries to e that may be attempted now, in the order in which they would be.
func (f *fixture) due(e *domain.Endpoint) []*store.PendingDelivery {
	f.t.Helper()
	return f.lane.Due(e, 1000).Deliveries
}

// wantDue checks the subjects of the deliveries that are due, and their order.
func (f *fixture) wantDue(what string, e *domain.Endpoint, want ...string) {
	f.t.Helper()
	var got []string
	for _, d := range f.due(e) {
		got = append(got, d.Event.Subject)
	}
	if !slices.Equal(got, want) {
		f.t.Errorf("%s: %v are due, want %v", what, got, want)
	}
}

// deliverDue records a successful attempt for every delivery to e that is due.
func (f *fixture) deliverDue(e *domain.Endpoint) {
	f.t.Helper()
	f.lane.End(domain.Delivered, f.due(e)...)
}

func (f *fixture) wantProgress(r *domain.Replay, status domain.ReplayStatus, scanned, queued int64) {
	f.t.Helper()
	got, err := f.Replay(f.t.Context(), r.EndpointKey, r.ID.Seq())
	storetest.Check(f.t, err)
	if got.Status != status || got.Scanned != scanned || got.Queued != queued {
		f.t.Errorf("the replay is %s with %d scanned and %d queued, want %s with %d and %d",
			got.Status, got.Scanned, got.Queued, status, scanned, queued)
	}
}
