package store

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

// futureMargin is the largest difference between clocks that are roughly right.
const futureMargin = time.Hour

// pruneTimes are the times that one run of Prune works with.
type pruneTimes struct {
	// now is the earliest of the known clocks. One that is wrongly ahead would make Prune delete young
	// history and cancel pending deliveries, while one that is behind only delays it.
	now    time.Time
	cutoff time.Time // what is older has expired
	// future is well after every known clock, so a later time was written by a clock that was ahead.
	future time.Time
}

func (s *Store) pruneTimes(ctx context.Context, retention time.Duration) (pruneTimes, error) {
	clocks := []time.Time{s.clock.Now().Round(0)} // without the monotonic reading, which would hide a jump
	if s.jumps != nil {                           // otherwise a test or the demo sets the clock on purpose
		// After one retention period it is safe to believe a jump. What was stored before the jump has
		// expired by then, and what was stored after it has times of the new clock.
		steady, jump := s.jumps.Now(retention)
		if clocks = append(clocks, steady); jump > 0 {
			s.log.Warn("the clock jumped forward; retention ignores the jump for one retention period, or until a restart",
				"by", jump.Round(time.Second))
		}
		timestamp, err := value[any](ctx, s.db, `SELECT CURRENT_TIMESTAMP`)
		if err != nil {
			return pruneTimes{}, fmt.Errorf("read the database's clock: %w", err)
		}
		// Only PostgreSQL returns a time. SQLite returns text, and has no clock of its own.
		if database, ok := timestamp.(time.Time); ok {
			clocks = append(clocks, database)
		}
	}
	now, latest := slices.MinFunc(clocks, time.Time.Compare), slices.MaxFunc(clocks, time.Time.Compare)
	return pruneTimes{now: now, cutoff: now.Add(-retention), future: latest.Add(futureMargin)}, nil
}

// watchJumps returns nil unless c is a machine's clock, which can be wrong.
func watchJumps(c clock.Clock) *clock.JumpGuard {
	if machine, ok := c.(clock.Machine); ok {
		return clock.NewJumpGuard(machine)
	}
	return nil
}
