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
	// maxOutcomes bounds one commit, as maxWeight does for publications.
	maxOutcomes = 1024
	// outagePause spaces out tries at storing results while the database is away.
	outagePause = 100 * time.Millisecond
)

// committer writes whatever is waiting in one transaction, and so shares one
// fsync among all of it.
type committer struct {
	store    *Store
	wake     clock.Signal
	stopped  chan struct{}
	failing  atomic.Bool
	stats    statsBuffer
	observer Observer // may be nil

	mu              sync.Mutex
	intake          intake
	outcomes        []*Outcome
	urgent          bool // one of them cannot wait
	outcomesTakenAt time.Time
	closed          bool
	batchTarget     int // how many publications are being waited for; 0 unless gathering
}

func startCommitter(s *Store) *committer {
	c := &committer{store: s, wake: clock.NewSignal(), stopped: make(chan struct{}), stats: statsBuffer{pending: map[bucket]*domain.Tally{}}}
	go c.run()
	return c
}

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

func (c *committer) submitOutcome(o *Outcome) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.outcomes, c.urgent = append(c.outcomes, o), c.urgent || o.Urgent
	if c.batchReady() {
		c.wake.Raise()
	}
}

func (c *committer) stop() {
	c.mu.Lock()
	c.closed = true
	c.mu.Unlock()
	c.wake.Raise()
	<-c.stopped
	if !c.failing.Load() {
		_ = c.store.FlushStats(context.Background()) // statistics are not worth a failed stop
	}
}

func (c *committer) run() {
	defer close(c.stopped)
	var outcomes []*Outcome // kept from one round to the next while they cannot be stored
	// Heavy publications get half the time at most, or they would starve every org's results.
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
			c.urgent, c.outcomesTakenAt = len(c.outcomes) > 0, time.Now()
		}
		c.mu.Unlock()

		if len(pubs)+len(outcomes) == 0 {
			if closed {
				return
			}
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
			if closed && len(pubs) == 0 {
				c.store.log.Error("stopping with outcomes unstored; their attempts will be repeated", "count", len(outcomes))
				return
			}
			time.Sleep(outagePause)
		}
	}
}

// commit answers every publication, and returns the results that are still to be stored.
func (c *committer) commit(pubs []*Publication, outcomes []*Outcome) (unsaved []*Outcome) {
	err := c.write(pubs, outcomes)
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
		// One bad item must fail alone.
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
		o.Err = cmp.Or(err, o.Err)
	}
	if len(outcomes) > 0 {
		c.store.listener.OutcomesSaved(outcomes)
	}
	return nil
}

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
	// The commit may have happened although its answer was lost.
	for _, delivery := range deliveries {
		c.store.listener.Wake(Backlog{Endpoint: delivery.Endpoint.Key, Org: delivery.Org})
	}
	return err
}
