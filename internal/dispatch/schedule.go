package dispatch

import (
	"cmp"
	"time"
)

// runnable reports whether l could start an attempt or a read now, if it had a slot.
func (d *Dispatcher) runnable(l *lane, now time.Time) bool {
	return d.withinOwnLimits(l, now) && l.withinURLLimit(now) && (l.canSend() || l.needsRead())
}

// withinOwnLimits reports whether l may work now, apart from the limits that it shares with other lanes.
func (d *Dispatcher) withinOwnLimits(l *lane, now time.Time) bool {
	return !d.stopping && !l.disabled && !l.earliestStart().After(now) && l.hasCapacity()
}

// schedule decides what l waits for next, and must be called after every change to a lane. It
// queues the lane for a slot if it can work now, and sets a timer if it can work later. It removes
// a lane that has no work due and no delivery or endpoint in memory. Calling it more often does no
// harm.
func (d *Dispatcher) schedule(l *lane, now time.Time) {
	if _, leased := d.fence(l.key); !leased {
		d.dropLane(l)
		return
	}
	// Without a later delivery there is no retry to make early.
	if !l.nextDue.IsZero() && l.reading == nil {
		l.noteDue(l.planPass(now))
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
		// Nothing is unsaved, so the store has all of this and the memory can be freed.
		l.tracked, l.ready, l.health = nil, nil, nil
	}
	d.waitForURL(l, now)
	if l.waitingIn != nil {
		// The right pool may have changed. For example, a lane whose receiver has just
		// responded must not keep waiting in the quarantine pool behind hanging lanes.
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
	case l.earliestStart().After(now) && (l.moreInStore || len(l.ready) > 0):
		d.scheduleAt(l, l.earliestStart())
	case !l.nextDue.IsZero():
		d.scheduleAt(l, l.nextDue)
	}
}

// canEvictEndpoint reports whether l can drop its cached endpoint to save memory. The lane must
// have no request or read in progress. It must also be unable to send right now, or have a receiver
// that hangs.
//
// A lane that has deliveries keeps the endpoint until it has made one attempt with it.
// Otherwise it could read, be evicted and read again for ever, and never send.
func (d *Dispatcher) canEvictEndpoint(l *lane, now time.Time) bool {
	waits := l.receiver == hanging || !l.canSend() || !d.runnable(l, now)
	return waits && l.inFlight == 0 && l.reading == nil && (l.attemptedSinceRead || len(l.tracked) == 0)
}

// retire removes a lane that has nothing to do now. If a delivery becomes due later, a small
// idleLane takes its place.
func (d *Dispatcher) retire(l *lane) {
	stopTimer(&l.timer)
	delete(d.lanes, l.key)
	if !l.nextDue.IsZero() {
		d.makeIdle(l)
	}
}

// scheduleAt makes sure that schedule runs for l no later than at.
func (d *Dispatcher) scheduleAt(l *lane, at time.Time) {
	if !l.timer.firesBy(at) {
		d.setTimer(&l.timer, at, func(now time.Time) { d.schedule(l, now) })
	}
}

// update runs change under the mutex, and then starts any work that has become possible.
func (d *Dispatcher) update(change func(now time.Time)) {
	d.mu.Lock()
	defer d.mu.Unlock()
	now := d.Clock.Now()
	change(now)
	d.assignSlots(now)
}

// assignSlots gives free slots to waiting lanes, until no pool can start anything more.
func (d *Dispatcher) assignSlots(now time.Time) {
	for moved := true; moved && d.unsaved-d.blocked < maxUnsaved; {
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

// startNext starts l's next attempt or read. It checks the lease and the limits again, because
// they may have changed while the lane waited for a slot.
func (d *Dispatcher) startNext(l *lane, now time.Time) {
	fence, leased := d.fence(l.key)
	if d.blockedByOrg[l.org] >= maxUnsaved {
		l.pauseAfterError(now)
	}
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

// reservation records the slots that a read or attempt holds, so that the same number goes
// back to the same pool when it ends.
type reservation struct {
	pool  *pool
	slots int
	// fence is the fencing number of the lease under which the work started.
	fence int64
}
