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
	minRead, maxRead = 8, 256
	// An ordered lane reads at least this many, because some may have to wait their turn.
	minOrderedRead   = 32
	maxDeliveryBytes = deliveryOverhead + store.MaxInlineData
)

// queueRead is one read of a lane's endpoint and of the front of its queue.
type queueRead struct {
	backlog store.Backlog
	now     time.Time
	limit   int // 0: the endpoint alone
	skip    []domain.Seq

	endpoint *PreparedEndpoint
	due      store.Due

	// What happened meanwhile, under the dispatcher's mutex.
	stale     bool
	untracked []domain.Seq // still held, so that the read passes them over
}

func (d *Dispatcher) startRead(l *lane, now time.Time, res reservation) {
	read := &queueRead{backlog: store.Backlog{Endpoint: l.key, Org: l.org}, now: now, endpoint: l.endpoint}
	if len(l.ready) == 0 {
		read.limit = min(max(d.memoryQuota(l)/maxDeliveryBytes, minRead), maxRead)
		if l.endpoint != nil && l.endpoint.Ordered {
			read.limit = max(read.limit, minOrderedRead)
		}
		read.skip = slices.Collect(maps.Keys(l.tracked))
		// Both are set again by the read, or by whatever happens during it.
		l.moreInStore, l.nextDue = false, time.Time{}
	}
	d.readyBytes += read.limit * maxDeliveryBytes
	l.reading = read
	d.workers.Go(func() {
		err := d.read(read)
		d.update(func(now time.Time) {
			res.pool.release(l.org, res.slots)
			d.readyBytes -= read.limit * maxDeliveryBytes
			d.finishRead(l, read, now, err)
			d.schedule(l, now)
		})
	})
}

// read takes the endpoint after the deliveries, so that none is sent by a
// version older than the one that made it.
func (d *Dispatcher) read(read *queueRead) (err error) {
	if read.limit > 0 {
		if read.due, err = d.Store.DueDeliveries(d.ctx, read.backlog, read.now, read.skip, read.limit); err != nil {
			return err
		}
	}
	if read.endpoint == nil || read.limit > 0 && read.due.Version != read.endpoint.Version {
		stored, err := d.Store.LaneEndpoint(d.ctx, read.backlog.Endpoint)
		if err != nil {
			return err
		}
		read.endpoint, err = d.Sender.Prepare(stored)
		return err
	}
	return nil
}

func (d *Dispatcher) finishRead(l *lane, read *queueRead, now time.Time, err error) {
	switch {
	case errors.Is(err, store.ErrNotFound), err == nil && read.endpoint.Deleted:
		d.invalidate(l)
		l.moreInStore, l.nextDue = false, time.Time{}
	case err != nil:
		d.logInternalError("cannot read an endpoint's queue", err)
		l.pauseAfterError(now)
	case read.stale || read.endpoint.Version < l.minVersion:
		l.moreInStore = true
	default:
		d.applyEndpoint(l, read.endpoint)
		enqueued := l.ready // while the read ran, so they are newer
		l.ready = nil
		quota := d.memoryQuota(l)
		for i, delivery := range read.due.Deliveries {
			// An ordered lane reads more than it may keep.
			if (i > 0 && l.receiver != responsive || i >= minRead) && l.readyBytes+memoryCost(delivery) > quota {
				l.moreInStore = true
				break
			}
			d.addReady(l, delivery)
		}
		l.ready = append(l.ready, enqueued...)
		l.moreInStore = l.moreInStore || read.due.More
		l.noteDue(read.due.Next)
		if l.disabled {
			d.dropReady(l)
		}
	}
	l.reading = nil
	for _, id := range read.untracked {
		delete(l.tracked, id)
	}
}

func (d *Dispatcher) applyEndpoint(l *lane, e *PreparedEndpoint) {
	if e == l.endpoint {
		return
	}
	d.setEndpoint(l, e)
	// Within an epoch the lane's own record is the newest, stored or not.
	if l.health == nil || l.health.epoch != e.HealthEpoch {
		l.health = &health{Health: e.Health, epoch: e.HealthEpoch}
	}
	l.disabled = !e.Active || l.health.autoDisabled
	l.notBefore = time.Time{}
	if interval := e.interval(); interval > 0 {
		last := l.lastStart
		if last.Before(d.lastHandover) && e.CreatedAt.Before(d.lastHandover) {
			last = d.lastHandover
		}
		l.notBefore = last.Add(interval)
	}
}
