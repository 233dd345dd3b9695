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
	// maxResults bounds one commit, as maxWeight does for publications.
	maxResults = 1024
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
	tallies  tallies
	observer Observer // may be nil

	mu        sync.Mutex
	intake    intake
	results   []*Outcome
	urgent    bool // one of them cannot wait
	settledAt time.Time
	closed    bool
	quorum    int // how many publications are being waited for; 0 unless gathering
}

func startCommitter(s *Store) *committer {
	c := &committer{store: s, wake: clock.NewSignal(), stopped: make(chan struct{}), tallies: tallies{pending: map[bucket]*domain.Tally{}}}
	go c.run()
	return c
}

func (c *committer) submit(p *Publication) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.closed {
		return Unavailable("the server is stopping", nil)
	}
	err := c.intake.add(p)
	if c.gathered() {
		c.wake.Raise()
	}
	return err
}

func (c *committer) settle(r *Outcome) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.results, c.urgent = append(c.results, r), c.urgent || r.Urgent
	if c.gathered() {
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
	var results []*Outcome // kept from one round to the next while they cannot be stored
	// Heavy publications get half the time at most, or they would starve every org's results.
	var heavyAfter time.Time
	for {
		c.mu.Lock()
		pubs, heavy := c.intake.take(c.closed || time.Now().After(heavyAfter))
		closed, passedOver := c.closed, c.intake.count > 0
		if !c.resultsCanWait(len(pubs)) {
			n := min(len(c.results), maxResults-len(results))
			results = append(results, c.results[:n]...)
			clear(c.results[:n])
			c.results = c.results[n:]
			c.urgent, c.settledAt = len(c.results) > 0, time.Now()
		}
		c.mu.Unlock()

		if len(pubs)+len(results) == 0 {
			if closed {
				return
			}
			if passedOver {
				clock.Wait(context.Background(), clock.System{}, heavyAfter, c.wake)
			} else {
				<-c.wake
			}
			continue
		}
		start := time.Now()
		if results = c.commit(pubs, results); len(results) == 0 {
			took := time.Since(start)
			if heavy {
				heavyAfter = time.Now().Add(took)
			}
			c.gather(len(pubs), took)
		} else {
			if closed && len(pubs) == 0 {
				c.store.log.Error("stopping with outcomes unstored; their attempts will be repeated", "count", len(results))
				return
			}
			time.Sleep(outagePause)
		}
	}
}

// commit answers every publication, and returns the results that are still to be stored.
func (c *committer) commit(pubs []*Publication, results []*Outcome) (kept []*Outcome) {
	err := c.write(pubs, results)
	outage := domain.KindOf(err) == domain.KindUnavailable && !errors.Is(err, ErrConflict)
	if outage != c.failing.Load() && (outage || err == nil) {
		c.failing.Store(outage)
		if outage {
			c.store.log.Error("the database takes no writes; refusing events until it does", "error", errors.Unwrap(err))
		} else {
			c.store.log.Info("the database takes writes again")
		}
	}
	if err != nil && !outage && len(pubs)+len(results) > 1 {
		// One bad item must fail alone.
		for _, p := range pubs {
			c.commit([]*Publication{p}, nil)
		}
		for i, r := range results {
			if len(c.commit(nil, []*Outcome{r})) > 0 {
				return results[i:]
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
		return results
	}
	for _, r := range results {
		r.Err = cmp.Or(err, r.Err)
	}
	if len(results) > 0 {
		c.store.listener.OutcomesSaved(results)
	}
	return nil
}

func (c *committer) write(pubs []*Publication, results []*Outcome) error {
	ctx := context.Background()
	var jobs []*PendingDelivery
	start, now := time.Now(), c.store.clock.Now()
	err := c.store.update(ctx, func(tx *Tx) (err error) {
		if jobs, err = tx.publish(ctx, pubs); err != nil {
			return err
		}
		current, err := tx.unfenced(ctx, results)
		if err != nil {
			return err
		}
		return tx.settle(ctx, current)
	})
	if err == nil {
		c.store.listener.Enqueued(jobs)
		events := accepted(pubs)
		c.tallies.count(now, events, results)
		if c.observer != nil {
			c.observer.Committed(events, len(jobs), results, time.Since(start))
		}
		return nil
	}
	// The commit may have happened although its answer was lost.
	for _, job := range jobs {
		c.store.listener.Wake(Backlog{Endpoint: job.Endpoint.Key, Org: job.Org})
	}
	return err
}
