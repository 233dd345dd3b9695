// Package dispatch attempts pending deliveries. Each endpoint has a lane, which
// owns its concurrency, rate, order and health; lanes take turns at shared
// pools of slots. Nothing polls: a lane moves when the store announces work,
// an attempt ends, or its alarm rings.
package dispatch

import (
	"context"
	"errors"
	"log/slog"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// DefaultMaxInFlight bounds the requests in flight to all endpoints together.
const DefaultMaxInFlight = 4096

const (
	// maxReadyBytes bounds the bytes of deliveries that wait in memory.
	maxReadyBytes = 16 << 20
	// maxUnsaved stops new attempts while the store is behind with the outcomes of earlier ones.
	maxUnsaved = 4096
	// maxCachedEndpoints bounds the lanes that keep their endpoint in memory between attempts, and idleFor is how long they do.
	maxCachedEndpoints = 5000
	endpointCacheTime  = time.Minute
	// internalErrorPause is how long a lane rests after trouble that is Postern's and not the endpoint's.
	internalErrorPause = time.Second
	// saveTimeout is how long a stop waits for outcomes to be stored.
	saveTimeout = 5 * time.Second
)

// Config is what a Dispatcher works with.
type Config struct {
	Store       *store.Store
	Sender      *Sender
	Clock       clock.Clock
	Logger      *slog.Logger
	MaxInFlight int
	// Leases is nil if this process runs every lane.
	Leases Leases
}

// Dispatcher runs the lanes. It is the store's Listener.
type Dispatcher struct {
	Config
	ctx          context.Context // ends only when a stop runs out of patience
	abort        context.CancelFunc
	workers      sync.WaitGroup
	outcomeSaved clock.Signal // raised while stopping, whenever unfinished work shrinks

	mu              sync.Mutex
	lanes           map[domain.Seq]*lane
	idle            idleLanes
	pools           pools
	readyBytes      int
	cachedEndpoints int // lanes that hold a target
	unsaved         int
	stopping        bool
	// lastHandover is the last time that lanes came from another process, which may have sent just then.
	lastHandover time.Time
}

// New returns a Dispatcher that attempts whatever it is told of.
func New(cfg Config) *Dispatcher {
	d := &Dispatcher{
		Config: cfg, lastHandover: cfg.Clock.Now(), outcomeSaved: clock.NewSignal(),
		lanes: map[domain.Seq]*lane{}, idle: idleLanes{byKey: map[domain.Seq]*idleLane{}},
		pools: newPools(cfg.MaxInFlight),
	}
	d.ctx, d.abort = context.WithCancel(context.Background())
	return d
}

// Run takes up what was pending at the start and goes on until ctx ends. Then
// it lets the attempts in flight finish and their outcomes be stored.
func (d *Dispatcher) Run(ctx context.Context) {
	for d.Leases == nil && !d.tryWakeBacklogs(ctx) && ctx.Err() == nil {
		clock.Wait(ctx, d.Clock, d.Clock.Now().Add(internalErrorPause), nil)
	}
	for clock.Wait(ctx, d.Clock, d.Clock.Now().Add(endpointCacheTime), nil) {
		d.update(d.evictUnusedEndpoints)
		d.update(d.wakeIdleLanes) // their alarm is late if the machine's clock has jumped ahead
		if d.Store.CommitInDoubt() {
			d.tryWakeBacklogs(ctx)
		}
	}
	d.drain()
}

func (d *Dispatcher) tryWakeBacklogs(ctx context.Context) bool {
	err := d.WakeBacklogs(ctx)
	if err != nil && ctx.Err() == nil {
		d.logInternalError("cannot read the queue", err)
	}
	return err == nil
}

// evictUnusedEndpoints frees the endpoints that have not been sent to lately.
func (d *Dispatcher) evictUnusedEndpoints(now time.Time) {
	for _, l := range d.lanes {
		if l.inactive() && now.Sub(l.lastStart) >= endpointCacheTime {
			d.setEndpoint(l, nil)
			d.schedule(l, now)
		}
	}
}

func (d *Dispatcher) drain() {
	d.mu.Lock()
	d.stopping = true
	for _, l := range d.lanes {
		stopTimer(&l.timer)
	}
	stopTimer(&d.idle.timer)
	d.mu.Unlock()

	defer d.abort()
	defer time.AfterFunc(d.Sender.longestTimeout()+saveTimeout, d.abort).Stop()
	d.workers.Wait()

	deadline := time.NewTimer(saveTimeout)
	defer deadline.Stop()
	for {
		d.mu.Lock()
		left := d.unsaved
		d.mu.Unlock()
		if left == 0 {
			return
		}
		select {
		case <-d.outcomeSaved:
		case <-deadline.C:
			return
		}
	}
}

func (d *Dispatcher) logInternalError(what string, err error) {
	if cause := errors.Unwrap(err); cause != nil && domain.KindOf(err) == domain.KindUnavailable {
		err = cause
	}
	d.Logger.Error(what, "error", err)
}
