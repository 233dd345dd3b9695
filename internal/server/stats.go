package server

import (
	"context"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

const (
	flushEvery   = 5 * time.Second
	backlogEvery = time.Minute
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
