package store

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// Statistics are counted in memory and written every few seconds, so a crash loses the latest
// counts. No delivery guarantee depends on them. Updating a row for each endpoint in every group
// commit would cost about as much as storing the deliveries and attempts.

// The widths of the stored buckets, in seconds.
const minute, hour = 60, 3600

// statsStep is the usual number of buckets that FlushStats writes in one transaction. With very
// many buckets it writes more. Each transaction may have to wait for a group commit, so small ones
// could not keep up.
const statsStep = 50

// bucket identifies one minute of one endpoint's statistics.
type bucket struct {
	endpoint domain.Seq // 0 for the whole server
	start    int64
}

// statsBuffer holds the counts that have not been written yet.
type statsBuffer struct {
	flushing chan struct{} // full during a flush, so a second one cannot return before the first has stored its counts

	mu      sync.Mutex
	pending map[bucket]*domain.Tally
}

// at returns the tally of an endpoint for the minute that contains when. The caller must hold mu.
func (buffer *statsBuffer) at(endpoint domain.Seq, when time.Time) *domain.Tally {
	b := bucket{endpoint, when.Unix() / minute * minute}
	if buffer.pending[b] == nil {
		buffer.pending[b] = &domain.Tally{}
	}
	return buffer.pending[b]
}

func (buffer *statsBuffer) count(now time.Time, accepted int, outcomes []*Outcome) {
	buffer.mu.Lock()
	defer buffer.mu.Unlock()
	buffer.at(0, now).Accepted += int64(accepted)
	for _, o := range outcomes {
		if o.Err != nil {
			continue
		}
		one := domain.Tally{Succeeded: 1, DurationSum: o.Attempt.Duration, DurationMax: o.Attempt.Duration}
		if o.Status != domain.Delivered {
			if one.Succeeded, one.Failed = 0, 1; o.Status != domain.Pending {
				one.Undelivered = 1
			}
		}
		buffer.at(o.Endpoint, o.FinishedAt()).Add(one)
		buffer.at(0, o.FinishedAt()).Add(one)
	}
}

// RecordBacklog records how many deliveries are pending now.
func (s *Store) RecordBacklog(n int64) {
	buffer := &s.stats
	buffer.mu.Lock()
	defer buffer.mu.Unlock()
	buffer.at(0, s.clock.Now()).Add(domain.Tally{Backlog: n})
}

// FlushStats stores what has been counted. If it fails, the counts are kept for the next call.
func (s *Store) FlushStats(ctx context.Context) error {
	buffer := &s.stats
	select {
	case buffer.flushing <- struct{}{}:
		defer func() { <-buffer.flushing }()
	case <-ctx.Done():
		return ctx.Err()
	}
	buffer.mu.Lock()
	pending := buffer.pending
	buffer.pending = map[bucket]*domain.Tally{}
	buffer.mu.Unlock()

	// Every replica updates the rows in the same order, so two flushes cannot deadlock.
	buckets := slices.SortedFunc(maps.Keys(pending), func(a, b bucket) int {
		return cmp.Or(cmp.Compare(a.endpoint, b.endpoint), cmp.Compare(a.start, b.start))
	})
	var err error
	for step := range slices.Chunk(buckets, min(max(len(buckets)/8, statsStep), maxOutcomes)) {
		// A locked row must not hold back the counts in other steps.
		if err == nil || errors.Is(err, ErrLocked) {
			err = s.update(ctx, func(tx *Tx) error { return tx.addTallies(ctx, step, pending) })
		}
		if err != nil {
			buffer.mu.Lock()
			for _, b := range step {
				buffer.at(b.endpoint, time.Unix(b.start, 0)).Add(*pending[b])
			}
			buffer.mu.Unlock()
		}
	}
	return err
}

func (tx *Tx) addTallies(ctx context.Context, buckets []bucket, tallies map[bucket]*domain.Tally) error {
	for _, b := range buckets {
		t := tallies[b]
		err := tx.w.Exec(ctx, StablePlan+`INSERT INTO stats (endpoint_key, width, start, succeeded, failed, undelivered, duration_sum, duration_max, accepted, backlog)
			VALUES ($1, 3600, $3, $4, $5, $6, $7, $8, $9, $10), ($1, 60, $2, $4, $5, $6, $7, $8, $9, $10)
			ON CONFLICT (endpoint_key, width, start) DO UPDATE SET succeeded = stats.succeeded + $4, failed = stats.failed + $5,
				undelivered = stats.undelivered + $6, duration_sum = stats.duration_sum + $7, accepted = stats.accepted + $9,
				duration_max = CASE WHEN stats.duration_max > $8 THEN stats.duration_max ELSE $8 END,
				backlog = CASE WHEN stats.backlog > $10 THEN stats.backlog ELSE $10 END`,
			b.endpoint, b.start, b.start/hour*hour, t.Succeeded, t.Failed, t.Undelivered,
			t.DurationSum.Microseconds(), t.DurationMax.Microseconds(), t.Accepted, t.Backlog)
		if err != nil {
			return err
		}
	}
	return nil
}

// FlushStatsIfCheap flushes the statistics if that takes only one short transaction. Call it before
// reading them, so that a server with little traffic shows the latest attempts at once.
func (s *Store) FlushStatsIfCheap(ctx context.Context) {
	buffer := &s.stats
	buffer.mu.Lock()
	few := len(buffer.pending) <= statsStep
	buffer.mu.Unlock()
	if few {
		ctx, cancel := context.WithTimeout(ctx, time.Second)
		defer cancel()
		_ = s.FlushStats(ctx) // on an error, the reader gets slightly older numbers
	}
}
