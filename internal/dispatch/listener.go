package dispatch

import (
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// Enqueued hands fresh deliveries to their lanes, which saves reading them back.
func (d *Dispatcher) Enqueued(deliveries []*store.PendingDelivery) {
	if len(deliveries) == 0 {
		return
	}
	d.update(func(now time.Time) {
		for _, delivery := range deliveries {
			l := d.findOrAddLane(delivery.Endpoint.Key, delivery.Org)
			d.requireVersion(l, delivery.Endpoint.Version)
			// Only the store knows whether an ordered delivery's turn has come.
			// Lanes that have yet to read their endpoint must leave memory to those that can send.
			lowMemory := l.endpoint == nil && d.readyBytes > maxReadyBytes/4
			if l.moreInStore || l.disabled || delivery.Ordered || lowMemory || l.readyBytes+memoryCost(delivery) > d.memoryQuota(l) {
				l.moreInStore = true
			} else {
				d.addReady(l, delivery)
			}
			d.schedule(l, now)
		}
	})
}

// OutcomesSaved frees deliveries whose results are stored.
func (d *Dispatcher) OutcomesSaved(outcomes []*store.Outcome) {
	d.update(func(now time.Time) {
		for _, o := range outcomes {
			l := d.lanes[o.Endpoint]
			l.unsaved--
			d.unsaved--
			l.untrack(o.Delivery)
			switch {
			case o.Err != nil:
				d.logInternalError("cannot store an outcome; the attempt will be repeated", o.Err)
				l.pauseAfterError(now)
				if o.Disable != "" {
					// The endpoint is still enabled, so no change will come to wake the lane.
					l.health.autoDisabled = false
					d.invalidate(l)
				}
			case o.Status == domain.Pending:
				l.noteDue(o.NextAttemptAt)
			case o.Ordered:
				l.moreInStore = true
			}
			d.schedule(l, now)
		}
		if d.stopping {
			d.outcomeSaved.Raise()
		}
	})
}

// Wake makes a lane look at its queue.
func (d *Dispatcher) Wake(b store.Backlog) {
	d.update(func(now time.Time) {
		l := d.findOrAddLane(b.Endpoint, b.Org)
		if b.DueAt.IsZero() {
			l.moreInStore = true
		} else {
			l.noteDue(b.DueAt)
		}
		d.schedule(l, now)
	})
}

// Changed makes a lane forget what it has read.
func (d *Dispatcher) Changed(v store.EndpointVersion) {
	d.update(func(now time.Time) {
		l := d.findLane(v.Key)
		// A replica hears of its own changes twice.
		if l == nil || v.Version != 0 && v.Version <= l.notifiedVersion {
			return
		}
		l.notifiedVersion = max(l.notifiedVersion, v.Version)
		l.minVersion = max(l.minVersion, v.Version)
		d.invalidate(l)
		l.moreInStore = true
		l.notBefore = time.Time{} // the rate limit may have been raised: the read sets the pace anew
		d.schedule(l, now)
	})
}

// findOrAddLane returns an endpoint's findOrAddLane, new if need be.
func (d *Dispatcher) findOrAddLane(key, org domain.Seq) *lane {
	l := d.findLane(key)
	if l == nil {
		l = &lane{key: key, org: org, window: initialWindow}
		d.lanes[key] = l
	}
	return l
}
