package store

import (
	"cmp"
	"context"
	"errors"
	"sync"
	"sync/atomic"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
)

const (
	// maxOutcomes is the most outcomes in one commit. maxWeight is the same kind of limit for
	// publications.
	maxOutcomes = 1024
	// outagePause is the wait between tries to store outcomes while the database is unavailable.
	outagePause = 100 * time.Millisecond
)

// committer runs the group commit. One goroutine writes the waiting publications and outcomes in a
// single transaction, so they share one fsync. With a transaction for each, the speed of fsync
// would limit the number of events per second. The package comment follows an event and an outcome
// through it.
type committer struct {
	store    *Store
	wake     clock.Signal  // raised when there is enough work to start a commit
	stopped  chan struct{} // closed when run returns
	failing  atomic.Bool   // the database is refusing writes; Store.Ready reports this
	stats    statsBuffer
	observer Observer // may be nil

	// mu guards the fields below. It is never held during a transaction, so new work can be
	// submitted while a commit is running.
	mu              sync.Mutex
	intake          intake
	outcomes        []*Outcome
	urgent          bool      // a waiting outcome must go into the next commit
	outcomesTakenAt time.Time // when outcomes were last allowed into a commit
	closed          bool
	batchTarget     int // how many publications waitForBatch is waiting for, or 0
}

func startCommitter(s *Store) *committer {
	c := &committer{store: s, wake: clock.NewSignal(), stopped: make(chan struct{}), stats: statsBuffer{pending: map[bucket]*domain.Tally{}}}
	go c.run()
	return c
}

// submitPublication queues p for a commit. Unless it returns an error, the committer will close
// p.done.
func (c *committer) submitPublication(p *Publication) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.closed {
		return Unavailable("the server is stopping", nil)
	}
	err := c.intake.add(p)
	if c.batchReady() {
		c.wake.Raise()
	}
	return err
}

// submitOutcome queues o for a commit. It never refuses, because the attempt has already happened.
// The dispatcher limits the memory that this can use: it starts no new attempts while too many
// outcomes are unsaved.
func (c *committer) submitOutcome(o *Outcome) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.outcomes, c.urgent = append(c.outcomes, o), c.urgent || o.Urgent
	if c.batchReady() {
		c.wake.Raise()
	}
}

// stop refuses new publications, and waits until run has dealt with everything that is queued.
func (c *committer) stop() {
	c.mu.Lock()
	c.closed = true
	c.mu.Unlock()
	c.wake.Raise()
	<-c.stopped
	if !c.failing.Load() {
		_ = c.store.FlushStats(context.Background()) // losing some statistics is no reason to fail the shutdown
	}
}

// run is the committer's loop. Each iteration takes a batch of waiting work and commits it, or
// sleeps if there is none. It uses real time even when the store has a test clock, because its
// waits are for the database and for other goroutines.
func (c *committer) run() {
	defer close(c.stopped)
	// outcomes is normally empty between iterations. During an outage it keeps the outcomes that
	// could not be stored, so that the next iteration tries them again.
	var outcomes []*Outcome
	// A heavy publication is one that is large enough to make a commit slow (see heavyWeight).
	// After a commit that contains one, no other is taken until heavyAfter, a pause as long as that
	// commit took. So heavy publications use at most half of the committer's time. Otherwise one
	// org that sends huge batches would make every commit slow, and the lanes of all orgs would
	// stall while they wait for their outcomes to be stored.
	var heavyAfter time.Time
	for {
		c.mu.Lock()
		pubs, heavy := c.intake.take(c.closed || time.Now().After(heavyAfter))
		closed, skippedHeavy := c.closed, c.intake.count > 0
		if !c.outcomesCanWait(len(pubs)) {
			n := min(len(c.outcomes), maxOutcomes-len(outcomes))
			outcomes = append(outcomes, c.outcomes[:n]...)
			clear(c.outcomes[:n])
			c.outcomes = c.outcomes[n:]
			// Outcomes that did not fit into this commit must go into the next one.
			c.urgent, c.outcomesTakenAt = len(c.outcomes) > 0, time.Now()
		}
		c.mu.Unlock()

		if len(pubs)+len(outcomes) == 0 {
			if closed {
				return
			}
			// If only heavy publications are waiting, nothing will raise wake when their time
			// comes, so the sleep needs a deadline.
			if skippedHeavy {
				clock.Wait(context.Background(), clock.System{}, heavyAfter, c.wake)
			} else {
				<-c.wake
			}
			continue
		}
		start := time.Now()
		if outcomes = c.commit(pubs, outcomes); len(outcomes) == 0 {
			took := time.Since(start)
			if heavy {
				heavyAfter = time.Now().Add(took)
			}
			c.waitForBatch(len(pubs), took)
		} else {
			// The outcomes could not be stored. A shutdown must not wait for the end of an outage.
			// Their deliveries are still pending, so nothing is lost.
			if closed && len(pubs) == 0 {
				c.store.log.Error("stopping with unsaved outcomes; their attempts will be repeated", "count", len(outcomes))
				return
			}
			time.Sleep(outagePause)
		}
	}
}

// commit writes one batch and reports the result to everyone who is waiting for it.
//
// Publications and outcomes are treated differently when the database is unavailable. A publication
// fails at once, because its publisher is waiting and can try again. The outcomes are returned as
// unsaved, and run tries them again later. Dropping one would send its delivery a second time.
func (c *committer) commit(pubs []*Publication, outcomes []*Outcome) (unsaved []*Outcome) {
	err := c.write(pubs, outcomes)
	// A transaction that conflicted too often is also reported as unavailable, but the database is
	// working, so that is not an outage. Only the start and the end of an outage are logged.
	outage := domain.KindOf(err) == domain.KindUnavailable && !errors.Is(err, ErrConflict)
	if outage != c.failing.Load() && (outage || err == nil) {
		c.failing.Store(outage)
		if outage {
			c.store.log.Error("the database takes no writes; refusing events until it does", "error", errors.Unwrap(err))
		} else {
			c.store.log.Info("the database takes writes again")
		}
	}
	if err != nil && !outage && len(pubs)+len(outcomes) > 1 {
		// One bad item, such as a row that breaks a constraint, rolls back the whole transaction,
		// and the error does not say which item it was. So commit each item alone. Otherwise one
		// org's bad request would fail the requests of other orgs that happened to share its
		// commit.
		for _, p := range pubs {
			c.commit([]*Publication{p}, nil)
		}
		for i, o := range outcomes {
			if len(c.commit(nil, []*Outcome{o})) > 0 {
				return outcomes[i:]
			}
		}
		return nil
	}
	for _, p := range pubs {
		if err != nil {
			p.err = err
		}
		close(p.done)
	}
	if domain.KindOf(err) == domain.KindUnavailable {
		return outcomes
	}
	for _, o := range outcomes {
		// Any other error would happen again on every try, so give up on the outcome. Its delivery
		// is still pending, and the lane will repeat the attempt.
		o.Err = cmp.Or(err, o.Err)
	}
	if len(outcomes) > 0 {
		c.store.listener.OutcomesSaved(outcomes)
	}
	return nil
}

// write runs the transaction for one batch. If it succeeds, write passes the new deliveries to the
// listener and counts the batch for statistics and metrics.
func (c *committer) write(pubs []*Publication, outcomes []*Outcome) error {
	ctx := context.Background()
	var deliveries []*PendingDelivery
	start, now := time.Now(), c.store.clock.Now()
	err := c.store.update(ctx, func(tx *Tx) (err error) {
		if deliveries, err = tx.publish(ctx, pubs); err != nil {
			return err
		}
		current, err := tx.rejectFenced(ctx, outcomes)
		if err != nil {
			return err
		}
		return tx.saveOutcomes(ctx, current)
	})
	if err == nil {
		c.store.listener.Enqueued(deliveries)
		events := countAccepted(pubs)
		c.stats.count(now, events, outcomes)
		if c.observer != nil {
			c.observer.Committed(events, len(deliveries), outcomes, time.Since(start))
		}
		return nil
	}
	// The commit may have happened even though it returned an error, for example if the connection
	// broke before the answer arrived. Make the lanes read the queue, or they would not know about
	// the deliveries that were stored.
	for _, delivery := range deliveries {
		c.store.listener.Wake(Backlog{Endpoint: delivery.Endpoint.Key, Org: delivery.Org})
	}
	return err
}
