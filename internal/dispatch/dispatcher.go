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
	// readyBudget bounds the bytes of deliveries that wait in memory.
	readyBudget = 16 << 20
	// maxUnstored stops new attempts while the store is behind with the outcomes of earlier ones.
	maxUnstored = 4096
	// maxWarm bounds the lanes that keep their endpoint in memory between attempts, and idleFor is how long they do.
	maxWarm = 5000
	idleFor = time.Minute
	// ownFaultPause is how long a lane rests after trouble that is Postern's and not the endpoint's.
	ownFaultPause = time.Second
	// storeGrace is how long a stop waits for outcomes to be stored.
	storeGrace = 5 * time.Second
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
	ctx     context.Context // ends only when a stop runs out of patience
	abort   context.CancelFunc
	workers crew
	quiet   clock.Signal // raised while stopping, whenever unfinished work shrinks

	mu         sync.Mutex
	lanes      map[domain.Seq]*lane
	asleep     sleepers
	pools      pools
	readyBytes int
	warm       int // lanes that hold a target
	unstored   int
	stopping   bool
	// inherited is the last time that lanes came from another process, which may have sent just then.
	inherited time.Time
}

// New returns a Dispatcher that attempts whatever it is told of.
func New(cfg Config) *Dispatcher {
	d := &Dispatcher{
		Config: cfg, inherited: cfg.Clock.Now(), quiet: clock.NewSignal(),
		lanes: map[domain.Seq]*lane{}, asleep: sleepers{byKey: map[domain.Seq]*sleeper{}},
		pools: newPools(cfg.MaxInFlight),
	}
	d.ctx, d.abort = context.WithCancel(context.Background())
	return d
}

// Run takes up what was pending at the start and goes on until ctx ends. Then
// it lets the attempts in flight finish and their outcomes be stored.
func (d *Dispatcher) Run(ctx context.Context) {
	for d.Leases == nil && !d.tryAdopt(ctx) && ctx.Err() == nil {
		clock.Wait(ctx, d.Clock, d.Clock.Now().Add(ownFaultPause), nil)
	}
	for clock.Wait(ctx, d.Clock, d.Clock.Now().Add(idleFor), nil) {
		d.act(d.coolIdleLanes)
		d.act(d.wakeSleepers) // their alarm is late if the machine's clock has jumped ahead
		if d.Store.CommitInDoubt() {
			d.tryAdopt(ctx)
		}
	}
	d.drain()
}

func (d *Dispatcher) tryAdopt(ctx context.Context) bool {
	err := d.WakeBacklogs(ctx)
	if err != nil && ctx.Err() == nil {
		d.logOwnFault("cannot read the queue", err)
	}
	return err == nil
}

// coolIdleLanes frees the endpoints that have not been sent to lately.
func (d *Dispatcher) coolIdleLanes(now time.Time) {
	for _, l := range d.lanes {
		if l.idle() && now.Sub(l.lastStart) >= idleFor {
			d.setTarget(l, nil)
			d.schedule(l, now)
		}
	}
}

func (d *Dispatcher) drain() {
	d.mu.Lock()
	d.stopping = true
	for _, l := range d.lanes {
		clearAlarm(&l.alarm)
	}
	clearAlarm(&d.asleep.alarm)
	d.mu.Unlock()

	defer d.abort()
	defer time.AfterFunc(d.Sender.longestTimeout()+storeGrace, d.abort).Stop()
	d.workers.Wait()

	patience := time.NewTimer(storeGrace)
	defer patience.Stop()
	for {
		d.mu.Lock()
		left := d.unstored
		d.mu.Unlock()
		if left == 0 {
			return
		}
		select {
		case <-d.quiet:
		case <-patience.C:
			return
		}
	}
}

func (d *Dispatcher) logOwnFault(what string, err error) {
	if cause := errors.Unwrap(err); cause != nil && domain.KindOf(err) == domain.KindUnavailable {
		err = cause
	}
	d.Logger.Error(what, "error", err)
}
