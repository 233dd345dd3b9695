package store

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
)

// Health returns the list of the server's problems.
func (s *Store) Health() *health.Monitor { return s.health }

// Ready returns an error unless the database answers queries and accepts writes.
func (s *Store) Ready(ctx context.Context) error {
	if s.health.Has(health.Writes) {
		if err := s.CheckWrites(ctx); err != nil {
			return err
		}
	}
	return s.CheckCurrent(ctx, s.db)
}

// CheckWrites tests whether the database accepts writes, and reports the result to Health. A load
// balancer sends no events to a server that is not ready, so without this check nothing would show
// that an outage is over.
func (s *Store) CheckWrites(ctx context.Context) error {
	err := s.update(ctx, func(tx *Tx) error { return tx.w.CheckWritable(ctx) })
	switch {
	case errors.Is(err, ErrLocked): // not an outage; the PostgreSQL back end reports it as health.TableLocked
	case err == nil && s.outcomeCommits.hasUnsaved.Load():
		// A small write can succeed where real ones fail, for example if large packets get lost.
		return Unavailable("the database does not store outcomes", nil)
	default:
		s.health.Report(health.Writes, err)
	}
	return err
}

// CheckReads runs the queries that a lane needs, and reports the result to Health. They are for an
// endpoint that does not exist, so they fail only if every lane's queries would.
func (s *Store) CheckReads(ctx context.Context) {
	began := time.Now()
	_, err := s.DueDeliveries(ctx, Backlog{}, s.clock.Now(), nil, 1)
	if err == nil {
		_, err = s.laneEndpoints(ctx, []domain.Seq{0})
	}
	s.health.ReportSince(health.Reads, err, began)
}

// longLockWait is how long work must have waited for a lock before CheckLocks counts it. Shorter
// waits are normal.
const longLockWait = time.Second

// lockWait describes work that is waiting for another transaction.
type lockWait struct {
	since time.Time
	org   domain.Seq // 0 if err already names the org
	err   error
}

func (s *Store) noteLockWait(w lockWait) {
	if time.Since(w.since) > longLockWait {
		s.lockWait.Store(&w)
	}
}

// CheckLocks reports to Health whether any work has had to keep waiting for a lock since the last
// call.
func (s *Store) CheckLocks(ctx context.Context) {
	var err error
	if w := s.lockWait.Swap(nil); w != nil {
		err = w.err
		if org, unknown := s.OrgByKey(ctx, w.org); unknown == nil {
			err = fmt.Errorf("org %s: %w", org.ID, err)
		}
	}
	s.health.Report(health.RowLocked, err)
}
