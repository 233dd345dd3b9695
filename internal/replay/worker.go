// Package replay sends stored events to an endpoint again. It creates deliveries for a small
// window of events at a time, so that new events are not stuck behind them. All of a replay's
// state is in its database row, so any number of workers may run.
package replay

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/store"
)

// The worker is signalled only about this process's writes. It polls at these intervals to find
// the writes of other replicas.
const (
	idlePause = 3 * time.Second
	fullPause = 250 * time.Millisecond // while a replay's window is full
)

// sweepPause is the time between two calls of SweepHeld for a replay.
const sweepPause = time.Second

// lockGrace is how long a replay may find its rows locked before that counts as a failure.
const lockGrace = 5 * time.Second

// Config holds a Worker's dependencies.
type Config struct {
	Store     *store.Store
	Publisher *publish.Service
	Clock     clock.Clock
}

// Worker advances the running replays, one step at a time. It implements store.Watcher.
type Worker struct {
	Config
	wake  clock.Signal
	runs  map[domain.Seq]*run
	steps uint64 // counts the steps taken, for run.lastStep

	mu      sync.Mutex
	dirty   map[domain.Seq]bool // for each endpoint with a running replay: whether to check it again now
	changed bool                // whether to list the running replays again
}

// run is the worker's in-memory state for one replay. Losing it, as in a restart, does no harm.
type run struct {
	store.RunningReplay
	checkAt  time.Time // when to take the next step; zero means now
	retryAt  time.Time // no step is taken before this time, even after a signal
	lastStep uint64
	closeAt  time.Time // see closeRange
	sweepAt  time.Time // when to call SweepHeld next, and with which id
	swept    domain.Seq
	matcher  *publish.Matcher
	scanned  int // how many events the last step scanned

	failingSince time.Time // zero if the last step succeeded
	failure      error     // what to report for this replay, or nil
}

// New returns a Worker that does nothing until Run.
func New(cfg Config) *Worker { return &Worker{Config: cfg, wake: clock.NewSignal()} }

// Attempted implements store.Watcher.
func (w *Worker) Attempted(endpoint domain.Seq) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if _, ok := w.dirty[endpoint]; ok {
		w.dirty[endpoint] = true
		w.wake.Raise()
	}
}

// Changed implements store.Watcher.
func (w *Worker) Changed(endpoint domain.Seq) {
	w.Attempted(endpoint)
	w.mu.Lock()
	defer w.mu.Unlock()
	w.changed = true
	w.wake.Raise()
}

// Run works until ctx ends.
func (w *Worker) Run(ctx context.Context) {
	var listAt time.Time
	var listErr error
	for ctx.Err() == nil {
		now := w.Clock.Now()
		if changed := w.takeSignals(); changed && listErr == nil || !now.Before(listAt) {
			listAt, listErr = now.Add(idlePause), w.list(ctx)
		}
		due, next := w.pick(now, listAt)
		w.stepEach(ctx, due)
		if ctx.Err() == nil {
			w.report(listErr)
		}
		if len(due) == 0 {
			clock.Wait(ctx, w.Clock, next, w.wake)
		}
	}
}

func (w *Worker) takeSignals() (changed bool) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for _, r := range w.runs {
		if w.dirty[r.Endpoint] {
			r.checkAt = r.retryAt
		}
	}
	for endpoint := range w.dirty {
		w.dirty[endpoint] = false
	}
	changed, w.changed = w.changed, false
	return changed
}

func (w *Worker) list(ctx context.Context) error {
	running, err := w.Store.RunningReplays(ctx)
	if err != nil {
		return fmt.Errorf("list the running replays: %w", err)
	}
	runs, dirty := map[domain.Seq]*run{}, map[domain.Seq]bool{}
	w.mu.Lock()
	defer w.mu.Unlock()
	for _, p := range running {
		if runs[p.ID] = w.runs[p.ID]; runs[p.ID] == nil {
			runs[p.ID] = &run{RunningReplay: *p}
		}
		dirty[p.Endpoint] = w.dirty[p.Endpoint]
	}
	w.runs, w.dirty = runs, dirty
	return nil
}

// pick chooses one due replay for each org: the one that has waited longest. So orgs are served
// round-robin, however many replays each has. next is when the first of the replays that are
// not due becomes due, or latest if that is sooner.
func (w *Worker) pick(now, latest time.Time) (byOrg map[domain.Seq]*run, next time.Time) {
	byOrg, next = map[domain.Seq]*run{}, latest
	for _, r := range w.runs {
		if !r.checkAt.After(now) {
			if other := byOrg[r.Org]; other == nil || r.lastStep < other.lastStep {
				byOrg[r.Org] = r
			}
		} else if r.checkAt.Before(next) {
			next = r.checkAt
		}
	}
	return byOrg, next
}

func (w *Worker) stepEach(ctx context.Context, byOrg map[domain.Seq]*run) {
	for _, r := range byOrg {
		w.steps++
		r.lastStep = w.steps
		began := w.Clock.Now()
		state, err := w.step(ctx, r)
		switch {
		case errors.Is(err, store.ErrNotFound), err == nil && state == ended: // a replay is deleted with its endpoint or org
			delete(w.runs, r.ID)
		case errors.Is(err, store.ErrStale): // the endpoint has changed, or another replica took this step
			r.checkAt = w.Clock.Now().Add(fullPause)
		case err != nil:
			r.fail(w.Clock.Now(), fmt.Errorf("replay %s: %w", w.Store.ID(r.ID), err))
			continue
		case state == blocked:
			r.checkAt = began.Add(idlePause)
		case state == full:
			r.checkAt = began.Add(fullPause)
		}
		r.failingSince, r.failure = time.Time{}, nil
	}
}

// fail records that a step failed, and delays the next one.
func (r *run) fail(now time.Time, err error) {
	if r.failingSince.IsZero() {
		r.failingSince = now
	}
	if !errors.Is(err, store.ErrLocked) || now.Sub(r.failingSince) >= lockGrace {
		r.failure = err
	}
	r.retryAt = now.Add(idlePause)
	r.checkAt = r.retryAt
}

// report makes one report for all replays: err, or else the failure of the oldest replay that has one.
// With a report for each step, one replay's success would end the problem of another.
func (w *Worker) report(err error) {
	var oldest *run
	for _, r := range w.runs {
		if r.failure != nil && (oldest == nil || r.ID < oldest.ID) {
			oldest = r
		}
	}
	if err == nil && oldest != nil {
		err = oldest.failure
	}
	w.Store.Health().Report(health.Replays, err)
}
