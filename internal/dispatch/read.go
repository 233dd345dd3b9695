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
	// minRead and maxRead limit how many deliveries one read asks for.
	minRead, maxRead = 8, 256
	// minOrderedRead is the minimum for an ordered endpoint. It is higher because some of the
	// rows may be blocked by an earlier delivery of their subject.
	minOrderedRead = 32
	// maxDeliveryBytes is the most memory that one delivery from a read can use.
	maxDeliveryBytes = deliveryOverhead + store.MaxInlineData
)

// queueRead is one read of a lane's endpoint and of its first due deliveries. It runs without
// the mutex, so the lane can change meanwhile. finishRead decides whether the result is still
// usable.
type queueRead struct {
	backlog store.Backlog
	now     time.Time
	// limit is 0 if only the endpoint is needed.
	limit        int
	skip         []domain.Seq
	missedBefore time.Time // see the lane's field

	// If pass is set, the read also looks for up to earlyLimit retries after the id earlyAfter.
	pass       *earlyRetries
	earlyAfter domain.Seq
	earlyLimit int

	// The reading goroutine sets these. early is nil if it did not look, and its deliveries are in due too.
	endpoint *PreparedEndpoint
	due      store.Due
	early    *store.EarlyRetries

	// These record what happened to the lane during the read, and are guarded by
	// Dispatcher.mu. See Dispatcher.invalidate, Dispatcher.requireVersion and lane.untrack.
	stale     bool
	version   int64 // the version that the result must have, or 0 for any
	untracked []domain.Seq
}

// startRead starts a read for l in a new goroutine.
func (d *Dispatcher) startRead(l *lane, now time.Time, res reservation) {
	read := &queueRead{backlog: store.Backlog{Endpoint: l.key, Org: l.org}, now: now, endpoint: l.endpoint}
	if len(l.ready) == 0 {
		read.limit = min(max(d.memoryQuota(l)/maxDeliveryBytes, minRead), maxRead)
		if l.endpoint != nil && l.endpoint.Ordered {
			read.limit = max(read.limit, minOrderedRead)
		}
		read.skip = slices.Collect(maps.Keys(l.tracked))
		// Clear these two before the read and not after it. A wake-up during the read sets them
		// again. Clearing them afterwards would lose it, and its delivery would never be sent.
		l.moreInStore, l.nextDue = false, time.Time{}
		read.missedBefore, l.missedBefore = l.missedBefore, time.Time{}
		l.early.planRead(read)
	}
	// Reserve memory for the largest possible result, so that other lanes' quotas allow for
	// it.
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

// read queries the deliveries first and the endpoint second. In the other order, an edit and a
// publish could both commit between the two queries, and the new delivery would be sent with
// the configuration from before the edit.
func (d *Dispatcher) read(read *queueRead) (err error) {
	if read.limit > 0 {
		if read.due, err = d.Store.DueDeliveries(d.ctx, read.backlog, read.now, read.skip, read.limit); err != nil {
			return err
		}
		if err := d.readEarly(read); err != nil {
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

// finishRead applies the result of a read to l.
func (d *Dispatcher) finishRead(l *lane, read *queueRead, now time.Time, err error) {
	switch {
	case errors.Is(err, store.ErrNotFound), err == nil && read.endpoint.Deleted:
		// The endpoint was deleted. The store cancels its pending deliveries.
		d.invalidate(l)
		l.moreInStore, l.nextDue = false, time.Time{}
	case err != nil:
		d.failInternally(l, now, "read an endpoint's queue", err)
	case read.stale || read.version != 0 && read.endpoint.Version != read.version:
		l.moreInStore = true
	default:
		d.applyEndpoint(l, read.endpoint, now)
		stopped := l.disabled || l.paused(now)
		if !read.missedBefore.IsZero() && !stopped {
			d.countRecovered(read)
		}
		// Deliveries that a transfer added during the read are newer, so they go last.
		enqueued := l.ready
		l.ready = nil
		quota := d.memoryQuota(l)
		for i, delivery := range read.due.Deliveries {
			// A read can return more than fits in the quota. The lane keeps the first delivery in
			// any case (the first minRead if its receiver is responsive). Otherwise it could make
			// no progress when memory is short.
			if (i > 0 && l.receiver != responsive || i >= minRead) && l.readyBytes+memoryCost(delivery) > quota {
				l.moreInStore = true
				break
			}
			d.addReady(l, delivery)
		}
		l.ready = append(l.ready, enqueued...)
		l.moreInStore = l.moreInStore || read.due.More
		l.noteDue(read.due.Next)
		if read.early != nil {
			read.pass.finishRead(read.early, now)
		}
		if stopped {
			d.dropReady(l)
		}
	}
	l.reading = nil
	for _, id := range read.untracked {
		delete(l.tracked, id)
	}
}

// applyEndpoint makes e the lane's cached endpoint, and updates the state that depends on it.
func (d *Dispatcher) applyEndpoint(l *lane, e *PreparedEndpoint, now time.Time) {
	if e == l.endpoint {
		return
	}
	d.setEndpoint(l, e)
	// The lane's own health record may include outcomes that are not saved yet, so it is newer
	// than the stored one. The stored one wins only if its epoch differs, as after the endpoint was
	// enabled again.
	if l.health == nil || l.health.epoch != e.HealthEpoch {
		l.health = &healthRecord{Health: e.Health, epoch: e.HealthEpoch}
	}
	if l.early != nil && l.early.epoch != e.HealthEpoch {
		l.early = nil
	}
	l.disabled = !e.Active || l.health.autoDisabled
	l.recheckPause(now)
	d.followPause(l, now)
	l.notBefore = time.Time{}
	if interval := e.interval(); interval > 0 {
		last := l.lastStart
		// The lane's previous owner may have sent a request right before the handover. Assume
		// that it did, so that the rate limit also holds across restarts and replicas.
		if last.Before(d.lastHandover) && e.CreatedAt.Before(d.lastHandover) {
			last = d.lastHandover
		}
		l.notBefore = last.Add(interval)
	}
}
