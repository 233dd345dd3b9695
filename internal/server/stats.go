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

// keepStats writes statistics as they gather, and samples the backlog.
func (s *Server) keepStats(ctx context.Context) {
	var sampled time.Time
	for clock.Wait(ctx, s.cfg.Clock, s.cfg.Clock.Now().Add(flushEvery), nil) {
		if now := s.cfg.Clock.Now(); s.leads() && !now.Truncate(backlogEvery).Equal(sampled) {
			if n, err := s.store.Pending(ctx); err == nil && n > 0 {
				s.store.RecordBacklog(n)
			}
			sampled = now.Truncate(backlogEvery)
		}
		// An outage is reported by the commit that meets it, and the counts are kept.
		_ = s.store.FlushStats(ctx)
	}
}
