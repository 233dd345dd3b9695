package dispatch

import (
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// Enqueued hands fresh deliveries to their lanes, which saves reading them back.
func (d *Dispatcher) Enqueued(jobs []*store.PendingDelivery) {
	if len(jobs) == 0 {
		return
	}
	d.act(func(now time.Time) {
		for _, job := range jobs {
			l := d.lane(job.Endpoint.Key, job.Org)
			d.require(l, job.Endpoint.Version)
			// Only the store knows whether an ordered delivery's turn has come.
			// Lanes that have yet to read their endpoint must leave memory to those that can send.
			crowded := l.target == nil && d.readyBytes > readyBudget/4
			if l.behind || l.dormant || job.Ordered || crowded || l.readyBytes+cost(job) > d.allowance(l) {
				l.behind = true
			} else {
				d.hold(l, job)
			}
			d.schedule(l, now)
		}
	})
}

// OutcomesSaved frees deliveries whose results are stored.
func (d *Dispatcher) OutcomesSaved(results []*store.Outcome) {
	d.act(func(now time.Time) {
		for _, r := range results {
			l := d.lanes[r.Endpoint]
			l.unstored--
			d.unstored--
			l.release(r.Delivery)
			switch {
			case r.Err != nil:
				d.logOwnFault("cannot store an outcome; the attempt will be repeated", r.Err)
				l.rest(now)
				if r.Disable != "" {
					// The endpoint is still enabled, so no change will come to wake the lane.
					l.health.tripped = false
					d.forget(l)
				}
			case r.Status == domain.Pending:
				l.expect(r.NextAttemptAt)
			case r.Ordered:
				l.behind = true
			}
			d.schedule(l, now)
		}
		if d.stopping {
			d.quiet.Raise()
		}
	})
}

// Wake makes a lane look at its queue.
func (d *Dispatcher) Wake(b store.Backlog) {
	d.act(func(now time.Time) {
		l := d.lane(b.Endpoint, b.Org)
		if b.DueAt.IsZero() {
			l.behind = true
		} else {
			l.expect(b.DueAt)
		}
		d.schedule(l, now)
	})
}

// Changed makes a lane forget what it has read.
func (d *Dispatcher) Changed(v store.EndpointVersion) {
	d.act(func(now time.Time) {
		l := d.awake(v.Key)
		// A replica hears of its own changes twice.
		if l == nil || v.Version != 0 && v.Version <= l.heard {
			return
		}
		l.heard = max(l.heard, v.Version)
		l.minVersion = max(l.minVersion, v.Version)
		d.forget(l)
		l.behind = true
		l.notBefore = time.Time{} // the rate limit may have been raised: the read sets the pace anew
		d.schedule(l, now)
	})
}

// lane returns an endpoint's lane, new if need be.
func (d *Dispatcher) lane(key, org domain.Seq) *lane {
	l := d.awake(key)
	if l == nil {
		l = &lane{key: key, org: org, window: firstWindow}
		d.lanes[key] = l
	}
	return l
}
