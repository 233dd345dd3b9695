package store

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
)

// commit writes a batch and reports the result to everyone who is waiting for it.
//
// One item can fail the whole transaction, because it needs a locked row, does not fit on the disk or
// breaks a constraint, and the error does not say which item it was. The batch is then split until that item is alone.
// Otherwise one org's trouble would reach the other orgs that happened to share its commit.
//
// Publications and outcomes are treated differently when the database is unavailable. A publication
// fails at once, because its publisher is waiting and can try again. The outcomes are returned as
// unsaved, and run tries them again later. Dropping one would send its delivery a second time.
func (c *committer) commit(whole *batch) (unsaved []*Outcome) {
	var outage error // once it is set, the remaining parts fail without a try
	for parts := []*batch{whole}; len(parts) > 0; {
		b, start := parts[0], time.Now()
		parts = parts[1:]
		c.reportBlocked(c.blocked.divert(b))
		if b.dropExpired(start); b.size() == 0 {
			continue
		}
		err := outage
		if err == nil {
			err = c.write(b)
		}
		switch {
		case err == nil:
			// Storing events does not show that an outage is over, while outcomes still fail.
			if other := c.store.outcomeCommits; other == c || !other.hasUnsaved.Load() {
				c.store.health.Report(health.Writes, nil)
			}
		case errors.Is(err, ErrLocked), errors.Is(err, ErrConflict):
			if orgs := b.orgs(); len(orgs) > 1 {
				parts = append(b.splitAt(orgs[len(orgs)/2]), parts...)
			} else {
				c.block(b, orgs[0], err, time.Since(start))
			}
			continue
		case domain.KindOf(err) == domain.KindUnavailable && !errors.Is(err, ErrNoSpace):
			c.store.health.Report(health.Writes, err)
			outage, unsaved, b.outcomes = err, append(unsaved, b.outcomes...), nil
		case b.size() > 1:
			parts = append(b.splitAfter(b.size()/2), parts...)
			continue
		}
		c.finish(b, err)
	}
	return unsaved
}

// block keeps the work of one org for later, because err shows that another transaction is in its way.
func (c *committer) block(b *batch, org domain.Seq, err error, took time.Duration) {
	if !b.blockedAt.IsZero() {
		c.blocked.notBefore = time.Now().Add(blockedPauseFactor * took)
		c.store.noteLockWait(lockWait{since: b.blockedAt, org: org, err: err})
	}
	c.reportBlocked(b.outcomes)
	c.blocked.add(b)
}

func (c *committer) reportBlocked(outcomes []*Outcome) {
	var first []*Outcome
	for _, o := range outcomes {
		if !o.Blocked {
			o.Blocked, first = true, append(first, o)
		}
	}
	if len(first) > 0 {
		c.store.listener.OutcomesBlocked(first)
	}
}

// finish gives the final result of b to its publishers and lanes.
func (c *committer) finish(b *batch, err error) {
	for _, p := range b.pubs {
		p.err = cmp.Or(err, p.err)
		for _, e := range p.Events {
			e.Stored = StoredData{} // the lanes keep the event in memory, and count only its published size
		}
		close(p.done)
	}
	for _, o := range b.outcomes {
		// An error would happen again on every try, so give up on the outcome. Its delivery is still
		// pending, and the lane will repeat the attempt.
		o.Err = cmp.Or(err, o.Err)
	}
	if len(b.outcomes) > 0 {
		c.store.listener.OutcomesSaved(b.outcomes)
	}
}

// write stores one batch. If it succeeds, write passes the new deliveries to the listener and counts the
// batch for statistics and metrics.
//
// It first tries a batch of publications optimistically, which takes one round trip. If the assumptions
// fail, it runs again with its checks first, to find out which publications are at fault. While repeated
// events keep coming, it starts with that.
func (c *committer) write(b *batch) error {
	start, now := time.Now(), c.store.clock.Now()
	optimistic := len(b.outcomes) == 0 && !c.sawRepeats
	deliveries, err := c.transact(b, optimistic)
	// Any other error may come from a newer schema, which the checks would have found and explained.
	if optimistic && err != nil && domain.KindOf(err) != domain.KindUnavailable {
		deliveries, err = c.transact(b, false)
	}
	if err != nil {
		return err
	}
	events, repeats := countEvents(b.pubs)
	c.sawRepeats = repeats > 0
	c.store.stats.count(now, events, b.outcomes)
	if c.store.observer != nil {
		c.store.observer.Committed(events, deliveries, b.outcomes, time.Since(start))
	}
	return nil
}

// transact runs the transaction for one batch, and returns how many deliveries it has added.
func (c *committer) transact(b *batch, optimistic bool) (int, error) {
	if !c.store.backend.ConcurrentWrites() {
		c.store.soleCommit.Lock()
		defer c.store.soleCommit.Unlock()
	}
	ctx := context.Background()
	var deliveries []*PendingDelivery
	finishTransfer := c.store.listener.BeginTransfer()
	err := c.store.transact(ctx, b.timeout(), func(tx *Tx) (err error) {
		if b.noWait {
			tx.w.DoNotWaitForLocks()
		}
		if deliveries, err = tx.publish(ctx, b.pubs, optimistic); err != nil {
			return err
		}
		current, err := tx.rejectFenced(ctx, b.outcomes)
		if err != nil {
			return err
		}
		return tx.saveOutcomes(ctx, current)
	})
	if err == nil {
		finishTransfer(deliveries)
		return len(deliveries), nil
	}
	finishTransfer(nil)
	// The commit may have happened even though it returned an error, for example if the connection
	// broke before the answer arrived. Make the lanes read the queue, or they would not know about
	// the deliveries that were stored. If it happens even later, the periodic check finds them.
	if !errors.Is(err, ErrLocked) && !errors.Is(err, ErrNoSpace) && !errors.Is(err, ErrAssumption) {
		for _, backlog := range BacklogsOf(deliveries) {
			c.store.listener.Wake(backlog)
		}
	}
	return 0, err
}
