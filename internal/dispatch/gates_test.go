package dispatch

import (
	"context"
	"errors"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// callerKey is the context key that tells gates who is calling. The group commit's context has
// no such value.
type callerKey struct{}

type caller int

const (
	aLane caller = iota + 1
	anEditor
)

// gates wraps a real database, and lets a test pause reads and commits to decide how a race
// ends.
type gates struct {
	store.Backend
	// reads pauses a lane before it reads its queue, and again after each query, so that a
	// test can make the result stale.
	reads      gate
	commits    gate        // holds the group commit before it begins
	loseAnswer atomic.Bool // the next commit lands, but is reported to have failed
	crashed    atomic.Bool
}

func (g *gates) Query(ctx context.Context, each func(store.Row) error, sql string, args ...any) error {
	forAttempt := strings.HasPrefix(sql, "SELECT sealed FROM revisions") || strings.Contains(sql, "FROM events")
	if ctx.Value(callerKey{}) == aLane && !forAttempt {
		if strings.Contains(sql, "FROM queue q") {
			g.reads.pass()
		}
		lanes := 1
		if keys, shared := args[0].([]domain.Seq); shared {
			lanes = len(keys)
		}
		defer g.reads.passMany(lanes)
	}
	return g.Backend.Query(ctx, each, sql, args...)
}

func (g *gates) Begin(ctx context.Context) (store.Writer, error) {
	if ctx.Value(callerKey{}) == nil {
		g.commits.pass()
	}
	if g.crashed.Load() {
		return nil, errors.New("the process has crashed")
	}
	w, err := g.Backend.Begin(ctx)
	return gatedTx{w, g}, err
}

// cutOff fails every write from here on, those that are held included.
func (g *gates) cutOff() {
	g.crashed.Store(true)
	g.reads.open()
	g.commits.open()
}

type gatedTx struct {
	store.Writer
	gates *gates
}

func (tx gatedTx) Commit(ctx context.Context) error {
	if err := tx.Writer.Commit(ctx); err != nil || !tx.gates.loseAnswer.Swap(false) {
		return err
	}
	return store.Unavailable("the connection was lost", errors.New("after COMMIT was sent"))
}

type gate struct {
	mu      sync.Mutex
	closed  bool
	waiters []chan struct{}
	held    int
}

func (g *gate) pass() { g.passMany(1) }

// passMany is pass for a caller on which n others wait.
func (g *gate) passMany(n int) {
	g.mu.Lock()
	if !g.closed {
		g.mu.Unlock()
		return
	}
	released := make(chan struct{})
	g.waiters, g.held = append(g.waiters, released), g.held+n
	g.mu.Unlock()
	<-released
}

func (g *gate) open() { g.releaseWaiters(false) }

// shut releases the callers that are waiting, and blocks those that come from now on.
func (g *gate) shut() { g.releaseWaiters(true) }

func (g *gate) releaseWaiters(thenClose bool) {
	g.mu.Lock()
	defer g.mu.Unlock()
	for _, released := range g.waiters {
		close(released)
	}
	g.closed, g.waiters, g.held = thenClose, nil, 0
}

func (g *gate) isShut() bool {
	g.mu.Lock()
	defer g.mu.Unlock()
	return g.closed
}

func (g *gate) waiting() int {
	g.mu.Lock()
	defer g.mu.Unlock()
	return g.held
}
