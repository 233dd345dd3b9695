// Package replay sends stored events to an endpoint again. It creates deliveries for a small
// window of events at a time, so that new events are not stuck behind them. All of a replay's
// state is in its database row, so any number of workers may run.
package replay

import (
	"context"
	"errors"
	"log/slog"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/store"
)

// The worker is signalled only about this process's writes. It polls at these intervals to find
// the writes of other replicas.
const (
	idlePause = 3 * time.Second
	fullPause = 250 * time.Millisecond // while a replay's window is full
)

// Config holds a Worker's dependencies.
type Config struct {
	Store     *store.Store
	Publisher *publish.Service
	Clock     clock.Clock
	Logger    *slog.Logger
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
	lastStep uint64
	matcher  *publish.Matcher
	scanned  int // how many events the last step scanned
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
	for ctx.Err() == nil {
		now := w.Clock.Now()
		if changed := w.takeSignals(); changed || !now.Before(listAt) {
			listAt = now.Add(idlePause)
			w.report(ctx, w.list(ctx))
		}
		if due, next := w.pick(now, listAt); len(due) == 0 {
			clock.Wait(ctx, w.Clock, next, w.wake)
		} else {
			w.stepEach(ctx, due)
		}
	}
}

func (w *Worker) takeSignals() (changed bool) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for _, r := range w.runs {
		if w.dirty[r.Endpoint] {
			r.checkAt = time.Time{}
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
		return err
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
		switch state, err := w.step(ctx, r); {
		case errors.Is(err, store.ErrStale): // something changed during the step, so repeat it at once
		case errors.Is(err, store.ErrNotFound), err == nil && state == ended: // a replay is deleted with its endpoint or org
			delete(w.runs, r.ID)
		case err != nil || state == blocked:
			w.report(ctx, err)
			r.checkAt = began.Add(idlePause)
		case state == full:
			r.checkAt = began.Add(fullPause)
		}
	}
}

func (w *Worker) report(ctx context.Context, err error) {
	if err != nil && ctx.Err() == nil {
		w.Logger.Error("cannot continue a replay; trying again soon", "error", err)
	}
}
