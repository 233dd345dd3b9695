package dispatch

import (
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	minLoad, maxLoad = 8, 256
	// An ordered lane reads at least this many, because some may have to wait their turn.
	minOrderedLoad = 32
	loadCost       = jobOverhead + store.MaxInlineData
)

// load is one read of a lane's endpoint and of the front of its queue.
type load struct {
	backlog store.Backlog
	now     time.Time
	limit   int // 0: the endpoint alone
	skip    []domain.Seq

	target *PreparedEndpoint
	due    store.Due

	// What happened meanwhile, under the dispatcher's mutex.
	outdated bool
	released []domain.Seq // still held, so that the read passes them over
}

func (d *Dispatcher) startLoad(l *lane, now time.Time, g grant) {
	ld := &load{backlog: store.Backlog{Endpoint: l.key, Org: l.org}, now: now, target: l.target}
	if len(l.ready) == 0 {
		ld.limit = min(max(d.allowance(l)/loadCost, minLoad), maxLoad)
		if l.target != nil && l.target.Ordered {
			ld.limit = max(ld.limit, minOrderedLoad)
		}
		ld.skip = slices.Collect(maps.Keys(l.held))
		// Both are set again by the read, or by whatever happens during it.
		l.behind, l.nextDue = false, time.Time{}
	}
	d.readyBytes += ld.limit * loadCost
	l.loading = ld
	d.workers.Go(func() {
		err := d.read(ld)
		d.act(func(now time.Time) {
			g.pool.give(l.org, g.slots)
			d.readyBytes -= ld.limit * loadCost
			d.finishLoad(l, ld, now, err)
			d.schedule(l, now)
		})
	})
}

// read takes the endpoint after the deliveries, so that none is sent by a
// version older than the one that made it.
func (d *Dispatcher) read(ld *load) (err error) {
	if ld.limit > 0 {
		if ld.due, err = d.Store.DueDeliveries(d.ctx, ld.backlog, ld.now, ld.skip, ld.limit); err != nil {
			return err
		}
	}
	if ld.target == nil || ld.limit > 0 && ld.due.Version != ld.target.Version {
		stored, err := d.Store.LaneEndpoint(d.ctx, ld.backlog.Endpoint)
		if err != nil {
			return err
		}
		ld.target, err = d.Sender.Prepare(stored)
		return err
	}
	return nil
}

func (d *Dispatcher) finishLoad(l *lane, ld *load, now time.Time, err error) {
	switch {
	case errors.Is(err, store.ErrNotFound), err == nil && ld.target.Deleted:
		d.forget(l)
		l.behind, l.nextDue = false, time.Time{}
	case err != nil:
		d.logOwnFault("cannot read an endpoint's queue", err)
		l.rest(now)
	case ld.outdated || ld.target.Version < l.minVersion:
		l.behind = true
	default:
		d.takeUp(l, ld.target)
		handedOver := l.ready // while the read ran, so they are newer
		l.ready = nil
		allowance := d.allowance(l)
		for i, job := range ld.due.Deliveries {
			// An ordered lane reads more than it may keep.
			if (i > 0 && l.standing != answering || i >= minLoad) && l.readyBytes+cost(job) > allowance {
				l.behind = true
				break
			}
			d.hold(l, job)
		}
		l.ready = append(l.ready, handedOver...)
		l.behind = l.behind || ld.due.More
		l.expect(ld.due.Next)
		if l.dormant {
			d.dropReady(l)
		}
	}
	l.loading = nil
	for _, id := range ld.released {
		delete(l.held, id)
	}
}

func (d *Dispatcher) takeUp(l *lane, t *PreparedEndpoint) {
	if t == l.target {
		return
	}
	d.setTarget(l, t)
	// Within an epoch the lane's own record is the newest, stored or not.
	if l.health == nil || l.health.epoch != t.HealthEpoch {
		l.health = &health{Health: t.Health, epoch: t.HealthEpoch}
	}
	l.dormant = !t.Active || l.health.tripped
	l.notBefore = time.Time{}
	if gap := t.gap(); gap > 0 {
		last := l.lastStart
		if last.Before(d.inherited) && t.CreatedAt.Before(d.inherited) {
			last = d.inherited
		}
		l.notBefore = last.Add(gap)
	}
}
