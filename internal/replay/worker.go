// Package replay feeds stored events to endpoints' lanes, a small window at a
// time. All that a replay knows is in its row, so any number of workers may run.
package replay

import (
	"context"
	"log/slog"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/store"
)

// Signals tell of this process's writes. Looking again finds those of others.
const (
	idlePause = 3 * time.Second
	fullPause = 250 * time.Millisecond // while a window is full
)

// Config is what a Worker works with.
type Config struct {
	Store     *store.Store
	Publisher *publish.Service
	Clock     clock.Clock
	Logger    *slog.Logger
}

// Worker moves the running replays, one step at a time. It is the store's Watcher.
type Worker struct {
	Config
	wake  clock.Signal
	runs  map[domain.Seq]*run
	steps uint64

	mu      sync.Mutex
	dirty   map[domain.Seq]bool // has every endpoint with a running replay
	changed bool
}

// run is what the worker remembers of a replay, all of which it can do without.
type run struct {
	store.RunningReplay
	checkAt  time.Time // zero: at once
	lastStep uint64
	matcher  *publish.Matcher
	scanned  int // by the last step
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

// pick gives each org's turn to its replay that has waited longest, and says when to look again at the latest.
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
		w.report(ctx, err)
		switch {
		case err != nil || state == blocked:
			r.checkAt = began.Add(idlePause)
		case state == full:
			r.checkAt = began.Add(fullPause)
		case state == ended:
			delete(w.runs, r.ID)
		}
	}
}

func (w *Worker) report(ctx context.Context, err error) {
	if err != nil && ctx.Err() == nil {
		w.Logger.Error("cannot go on with a replay; trying again soon", "error", err)
	}
}
