package dispatch

import (
	"math"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// With retry.onRecovery, a lane whose last attempt succeeded makes its waiting retries early. It goes
// through them in a pass, oldest first, whenever nothing is due. It only reads the queue for this, so a
// pass can stop at any moment, and a restart or another replica simply begins a new one.
//
// Two limits prevent a storm. A pass has a budget, which each failure lowers and each success raises, so
// it soon stops if the receiver is down again. And each delivery rests after a failure, four times as long
// after each early one, so an event that always fails gets about nine more attempts in a day.
const (
	initialBudget = 8
	// A pass that has had no budget for this long is replaced with a new one at the next success.
	newBudgetAfter = time.Minute
	firstRest      = time.Second
	// A pass starts no sooner than passGap after the last, plus passGapPerRow for each retry that the
	// last one had to skip. So looking at a long queue of resting retries takes a small share of the time.
	passGap, passGapPerRow = time.Second, 100 * time.Microsecond
)

// earlyRetries is a lane's state for early retries. A lane that has not looked for any yet has none.
type earlyRetries struct {
	epoch int64 // of the health that the state belongs to
	// due is the earliest time at which a retry that no pass has tried can be made, or zero if there is none.
	due       time.Time
	notBefore time.Time // the earliest start of the next pass
	inFlight  int
	// trusted is true if only automatic early attempts have failed since the last success. Another pass may
	// then use what is left of the budget. Otherwise one bad event would stop the retries that were resting.
	trusted bool
	budget  int // how many more attempts may fail

	// The other fields describe the current pass, if running is set.
	running bool
	after   domain.Seq // the id of the last retry that it has started or skipped
	skipped int
	// width limits its attempts that are ready or in flight. It starts at 1 and grows with each success.
	width int
	// batch limits one read to a second of the rate limit, because a new event has to wait behind it.
	batch int
}

// rest returns how long a delivery is left alone after a failure, if it has had this many automatic
// early attempts.
func rest(automatic int) time.Duration { return firstRest << (2 * min(automatic, 10)) }

// capacity returns how many more retries the pass may read now. It waits until it can read several, because
// each read costs a few queries.
func (c *earlyRetries) capacity() int {
	if limit := min(c.width, c.budget); c.inFlight <= limit/2 {
		return limit - c.inFlight
	}
	return 0
}

// planPass starts a pass if it is time for one. It returns when l should next look for early retries, or the
// zero time if it has no reason to. A pass continues without the cached endpoint, which may be evicted.
func (l *lane) planPass(now time.Time) time.Time {
	c, e := l.early, l.endpoint
	switch {
	case l.disabled, e != nil && !e.profile.Retry.OnRecovery:
		l.early = nil
		return time.Time{}
	case c != nil && c.running:
		if c.capacity() == 0 || len(l.ready) > 0 {
			return time.Time{}
		}
		return now
	case e == nil, l.health.FailureCount > 0 && (c == nil || !c.trusted || c.budget == 0):
		return time.Time{}
	case c == nil:
		c = &earlyRetries{}
	case c.due.IsZero():
		return time.Time{}
	case later(c.due, c.notBefore).After(now):
		return later(c.due, c.notBefore)
	}
	if l.health.FailureCount == 0 {
		c.budget = initialBudget
	}
	*c = earlyRetries{epoch: l.health.epoch, inFlight: c.inFlight, trusted: true, budget: c.budget, running: true, width: 1, batch: maxRead}
	if e.rate > 0 {
		c.batch = int(min(math.Ceil(e.rate), maxRead))
	}
	l.early = c
	return now
}

// planRead makes read look for early retries too, if a pass needs more.
func (c *earlyRetries) planRead(read *queueRead) {
	if c != nil && c.running {
		read.pass, read.earlyAfter, read.earlyLimit = c, c.after, min(c.capacity(), c.batch)
	}
}

// readEarly adds early retries to the result of read, if there is nothing more that is due.
func (d *Dispatcher) readEarly(read *queueRead) error {
	limit := min(read.earlyLimit, read.limit-len(read.due.Deliveries))
	switch {
	case read.pass == nil || read.due.More || limit <= 0:
		return nil
	case read.due.Next.IsZero():
		read.early = &store.EarlyRetries{} // nothing is waiting
		return nil
	}
	early, err := d.Store.EarlyRetries(d.ctx, read.backlog, read.now, read.skip, read.earlyAfter, limit)
	read.early, read.due.Deliveries = &early, append(read.due.Deliveries, early.Deliveries...)
	return err
}

// finishRead moves the pass on after a read. Retries that were found move it only when they start, because
// the lane may drop them from memory before that.
func (c *earlyRetries) finishRead(found *store.EarlyRetries, now time.Time) {
	c.note(found.Next)
	if c.skipped += found.Skipped; len(found.Deliveries) > 0 {
		return
	}
	if c.after = max(c.after, found.Reached); !found.More {
		c.running, c.notBefore = false, now.Add(passGap+time.Duration(c.skipped)*passGapPerRow)
	}
}

// note records that a retry can be made early from time t. A zero t is ignored.
func (c *earlyRetries) note(t time.Time) {
	if c != nil {
		c.due = domain.Earliest(c.due, t)
	}
}

// start counts an attempt if it is part of the pass, and then returns c.
func (c *earlyRetries) start(delivery *store.PendingDelivery) *earlyRetries {
	if c == nil || !delivery.Automatic {
		return nil
	}
	c.inFlight++
	c.after = max(c.after, delivery.ID.Seq())
	return c
}

// end undoes start. If the attempt was not made after all, the next pass makes it.
func (c *earlyRetries) end(made bool, now time.Time) {
	if c == nil {
		return
	}
	if c.inFlight--; !made {
		c.note(now)
	}
}

// adjustEarly changes the limits of l's early retries after any attempt, whether early or not.
func (d *Dispatcher) adjustEarly(l *lane, delivery *store.PendingDelivery, succeeded bool, maxConcurrency int, now time.Time) {
	c, limit := l.early, max(initialBudget, 2*maxConcurrency)
	if c == nil {
		return
	}
	c.trusted = succeeded || c.trusted && delivery.Automatic
	switch {
	case !c.running:
	case succeeded && c.budget == 0 && !now.Before(c.notBefore):
		// This is the end of another outage, and not a receiver that is flapping.
		c.running, c.due = false, now
	case succeeded:
		c.budget, c.width = min(c.budget+1, limit), min(c.width+1, limit)
	case delivery.Automatic && delivery.Early.Automatic > 0:
		// It has failed after a recovery before, which says more about it than about the receiver. Its rests
		// limit it. If it cost budget, a few such events would stop every pass before the others.
		c.width = max(c.width/2, 1)
	case c.budget > 0:
		if c.budget, c.width = c.budget-1, max(c.width/2, 1); c.budget == 0 {
			c.notBefore = now.Add(newBudgetAfter)
			d.dropReady(l)
		}
	}
}
