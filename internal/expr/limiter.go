package expr

import (
	"context"
	"errors"
	"time"
)

// freeCost is how much a piece of work may spend before it needs its org's
// lock: about 4,000 steps, or a fifth of a millisecond. Ordinary filters and
// templates stay below it, so they never touch the lock.
const freeCost = 128 << 10

// ErrBusy means that work was stopped before it had a result.
var ErrBusy = errors.New("the org's other filters and templates are taking too long")

// Limiter keeps each org's filters and templates to about one core. A single evaluation fails when
// it has cost too much (see budget), but an org can start any number of evaluations at once, and
// would otherwise take every core from the other orgs.
//
// The Limiter has one lock for each org. Work starts without the lock, because
// its cost is not known in advance. Once it has spent freeCost it waits for the
// lock, and keeps it until it ends. Waiting can delay a result but never changes it.
//
// A server has one Limiter. The zero value is ready to use. A nil *Limiter
// never waits, which suits a command that renders a single event.
type Limiter struct{ locks orgQueue[string] }

// Run calls work, which must pass the Meter to everything that it evaluates.
// org is the org's public id, so orgs with the same externalId share a lock.
//
// Work that needs the lock is stopped when ctx ends, or when one wait for the lock lasts longer
// than maxWait (0 means no limit). Its remaining evaluations then fail with ErrBusy, and so
// does Run. The caller must discard the results, because a stopped filter looks like one that
// did not match. Work that stays below freeCost always completes, even if ctx has already
// ended.
//
// Do no I/O inside work, or the org's other work would wait for that too. Do not call Run
// inside a transaction, or every org would wait for this one.
func (l *Limiter) Run(ctx context.Context, org string, maxWait time.Duration, work func(*Meter)) error {
	m := &Meter{limiter: l, ctx: ctx, org: org, maxWait: maxWait}
	defer m.unlock()
	if work(m); m.stopped {
		return ErrBusy
	}
	return nil
}

// Meter adds up the cost of one piece of work, such as all the filters of one
// publish, and takes the org's lock when the total passes freeCost. Work with a
// nil *Meter never waits. A Meter is not safe for concurrent use.
type Meter struct {
	limiter *Limiter
	ctx     context.Context
	org     string
	maxWait time.Duration

	spent   int
	held    ticket // not nil while the lock is held
	stopped bool
}

// spend records a cost before the work is done, and waits for the lock if it is
// now needed. It returns false if the work must stop.
func (m *Meter) spend(cost int) bool {
	if m == nil || m.limiter == nil {
		return true
	}
	if m.held != nil {
		m.stopped = m.ctx.Err() != nil
	} else if m.spent += cost; m.spent > freeCost && !m.stopped {
		m.lock()
	}
	return !m.stopped
}

func (m *Meter) lock() {
	var timeout <-chan time.Time
	if m.maxWait > 0 {
		timeout = time.After(m.maxWait)
	}
	m.held = m.limiter.locks.join(m.org)
	select {
	case <-m.held:
		return
	case <-m.ctx.Done():
	case <-timeout:
	}
	m.unlock()
	m.stopped = true
}

func (m *Meter) unlock() {
	if m.held != nil {
		m.limiter.locks.leave(m.org, m.held)
		m.held = nil
	}
}
