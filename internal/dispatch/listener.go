package dispatch

import (
	"errors"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// OutcomesSaved stops tracking the deliveries whose outcomes the store has committed or
// rejected. Their lanes always exist, because a lane with tracked deliveries is never removed.
func (d *Dispatcher) OutcomesSaved(outcomes []*store.Outcome) {
	d.update(func(now time.Time) {
		fenced := 0
		for _, o := range outcomes {
			l := d.lanes[o.Endpoint]
			l.unsaved--
			d.unsaved--
			if o.Blocked {
				d.countBlocked(l, -1)
			}
			l.untrack(o.Delivery)
			if o.Err == nil {
				l.err = nil
				for _, t := range d.transfers {
					t.saved = append(t.saved, o.Delivery)
				}
			}
			switch {
			case o.Err != nil:
				if errors.Is(o.Err, store.ErrFenced) {
					fenced++
					l.pauseAfterError(now)
				} else {
					d.failInternally(l, now, "save an outcome", o.Err)
				}
				if o.Disable != "" {
					// The decision to disable was not saved, so the endpoint is still enabled.
					// Unless the lane is reset here, it stays stopped for ever.
					l.health.autoDisabled = false
					d.invalidate(l)
				}
			case o.Status == domain.Pending:
				l.noteDue(o.NextAttemptAt)
				if o.Early.NotBefore.Before(o.NextAttemptAt) {
					l.early.note(o.Early.NotBefore)
				}
			// A finished ordered delivery unblocks the next one of its subject.
			case o.Ordered:
				l.moreInStore = true
			}
			d.schedule(l, now)
		}
		if fenced > 0 {
			d.Logger.Error("cannot save an outcome; the attempt will be repeated", "error", store.ErrFenced, "count", fenced)
		}
		if d.stopping {
			d.outcomeSaved.Raise()
		}
	})
}

// OutcomesBlocked stops the lanes whose outcomes wait for a locked row, until those are saved.
func (d *Dispatcher) OutcomesBlocked(outcomes []*store.Outcome) {
	d.update(func(time.Time) {
		for _, o := range outcomes {
			d.countBlocked(d.lanes[o.Endpoint], 1)
		}
	})
}

func (d *Dispatcher) countBlocked(l *lane, n int) {
	l.blocked, d.blocked = l.blocked+n, d.blocked+n
	if d.blockedByOrg[l.org] += n; d.blockedByOrg[l.org] == 0 {
		delete(d.blockedByOrg, l.org)
	}
}

// Wake tells a lane that its endpoint may have pending deliveries. An unnecessary call costs
// only a read.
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

// Changed tells a lane that its endpoint or its queue has been edited, so that it must read
// both again. Version 0 means that the version is unknown.
func (d *Dispatcher) Changed(v store.EndpointVersion) {
	d.update(func(now time.Time) {
		for _, t := range d.transfers {
			t.changed = append(t.changed, v.Key)
		}
		l := d.findLane(v.Key)
		// A replica is told of its own changes twice: by its store, and by polling the
		// database.
		if l == nil || v.Version != 0 && v.Version == l.notifiedVersion {
			return
		}
		l.notifiedVersion = v.Version
		d.reload(l, now)
	})
}

// ChangedAll is Changed for every lane. It is for when notifications may have been lost.
func (d *Dispatcher) ChangedAll() {
	d.update(func(now time.Time) {
		d.distrustTransfers()
		for _, l := range d.lanes {
			d.reload(l, now)
		}
	})
}

// reload makes a lane read its endpoint and its queue again.
func (d *Dispatcher) reload(l *lane, now time.Time) {
	d.invalidate(l)
	l.moreInStore = true
	// The rate limit may have been raised. The next read computes notBefore again.
	l.notBefore = time.Time{}
	l.recheckPause(now)
	d.schedule(l, now)
}

// findOrAddLane returns an endpoint's lane, and creates it if there is none.
func (d *Dispatcher) findOrAddLane(key, org domain.Seq) *lane {
	l := d.findLane(key)
	if l == nil {
		l = &lane{key: key, org: org, window: initialWindow}
		d.lanes[key] = l
	}
	return l
}
