package server

import (
	"context"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/health"
)

const (
	flushEvery    = 5 * time.Second
	backlogEvery  = time.Minute
	minPruneEvery = time.Second
)

// recordStats regularly saves the statistics that were collected in memory, and samples the number of pending
// deliveries.
func (s *Server) recordStats(ctx context.Context) {
	var sampled time.Time
	for clock.Wait(ctx, s.cfg.Clock, s.cfg.Clock.Now().Add(flushEvery), nil) {
		if now := s.cfg.Clock.Now(); s.isLeader() && !now.Truncate(backlogEvery).Equal(sampled) {
			if n, err := s.store.Pending(ctx); err == nil && n > 0 {
				s.store.RecordBacklog(n)
			}
			sampled = now.Truncate(backlogEvery)
		}
		// The error can be ignored: the store reports a failed commit itself, and keeps the counts for the next
		// flush.
		_ = s.store.FlushStats(ctx)
	}
}

// prune deletes history that is older than the retention period. It runs often, so that each run has little to
// delete.
func (s *Server) prune(ctx context.Context) {
	every := min(max(s.cfg.Retention/10, minPruneEvery), time.Minute)
	for next := s.cfg.Clock.Now(); clock.Wait(ctx, s.cfg.Clock, next, nil); {
		next = s.cfg.Clock.Now().Add(every)
		var err error // nil on a replica that is not the leader, which ends a problem that it had as the leader
		if s.isLeader() {
			err = s.store.Prune(ctx, s.cfg.Retention)
		}
		if ctx.Err() != nil {
			return
		}
		if s.health.Report(health.Retention, err); err != nil {
			clock.Sleep(ctx, minPruneEvery, nil) // the run may have taken so long that the next one is already due
		}
	}
}
