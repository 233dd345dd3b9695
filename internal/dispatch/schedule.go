package dispatch

import (
	"cmp"
	"time"
)

// runnable reports whether l could send or read now, given a slot.
func (d *Dispatcher) runnable(l *lane, now time.Time) bool {
	return !d.stopping && !l.disabled && !l.notBefore.After(now) && l.hasCapacity() && (l.canSend() || l.needsRead())
}

// schedule is called after every change to a lane. It puts the lane in line,
// sets its alarm for when there will be something to do, or retires it.
func (d *Dispatcher) schedule(l *lane, now time.Time) {
	if _, leased := d.fence(l); !leased {
		d.dropLane(l)
		return
	}
	if !l.nextDue.IsZero() && !l.nextDue.After(now) {
		l.oldestDue = cmp.Or(l.oldestDue, l.nextDue)
		l.moreInStore, l.nextDue = true, time.Time{}
	}
	l.updateOldestDue(now)
	if d.cachedEndpoints > maxCachedEndpoints && d.canEvictEndpoint(l, now) {
		d.setEndpoint(l, nil)
	}
	if l.endpoint == nil && len(l.tracked) == 0 && l.reading == nil {
		l.tracked, l.ready, l.health = nil, nil, nil // the store has it all
	}
	if l.waitingIn != nil {
		// A lane whose receiver has answered meanwhile must not stay in line behind those that hang.
		if p, _ := d.pools.choose(l); p != l.waitingIn {
			l.waitingIn.remove(l)
		}
	}
	switch {
	case l.waitingIn != nil || d.stopping:
	case d.runnable(l, now):
		p, _ := d.pools.choose(l)
		p.enqueue(l)
	case l.inactive() && l.endpoint == nil && !l.moreInStore && !l.notBefore.After(now):
		d.retire(l)
	case l.disabled:
	case l.notBefore.After(now) && (l.moreInStore || len(l.ready) > 0):
		d.scheduleAt(l, l.notBefore)
	case !l.nextDue.IsZero():
		d.scheduleAt(l, l.nextDue)
	}
}

// canEvictEndpoint reports whether l has to wait or read anyway, and can read its endpoint
// again then. One that has read in order to send must do so first, or it might only ever read.
func (d *Dispatcher) canEvictEndpoint(l *lane, now time.Time) bool {
	waits := l.receiver == hanging || !l.canSend() || !d.runnable(l, now)
	return waits && l.inFlight == 0 && l.reading == nil && (l.attemptedSinceRead || len(l.tracked) == 0)
}

// retire drops a lane that has nothing to do, and leaves a sleeper if it will have.
func (d *Dispatcher) retire(l *lane) {
	stopTimer(&l.timer)
	delete(d.lanes, l.key)
	if !l.nextDue.IsZero() {
		d.makeIdle(l)
	}
}

func (d *Dispatcher) scheduleAt(l *lane, at time.Time) {
	if !l.timer.firesBy(at) {
		d.setTimer(&l.timer, at, func(now time.Time) { d.schedule(l, now) })
	}
}

// update makes a change under the mutex, and then starts whatever it has made possible.
func (d *Dispatcher) update(change func(now time.Time)) {
	d.mu.Lock()
	defer d.mu.Unlock()
	now := d.Clock.Now()
	change(now)
	d.assignSlots(now)
}

// assignSlots gives free slots to the lanes in line.
func (d *Dispatcher) assignSlots(now time.Time) {
	for moved := true; moved && d.unsaved < maxUnsaved; {
		moved = false
		for _, p := range d.pools.all() {
			if !d.pools.mayStart(p) {
				continue
			}
			if l := p.next(); l != nil {
				d.startNext(l, now)
				moved = true
			}
		}
	}
}

// startNext starts l's next read or attempt if a slot is free, and schedules what follows.
func (d *Dispatcher) startNext(l *lane, now time.Time) {
	fence, leased := d.fence(l)
	if p, slots := d.pools.choose(l); leased && d.runnable(l, now) && p.withinQuota(l.org) {
		p.take(l.org, slots)
		if l.canSend() {
			d.startAttempt(l, now, reservation{p, slots, fence})
		} else {
			d.startRead(l, now, reservation{p, slots, fence})
		}
	}
	d.schedule(l, now)
}

// reservation is slots that a lane has taken.
type reservation struct {
	pool  *pool
	slots int
	fence int64 // of the lease under which it took them
}
