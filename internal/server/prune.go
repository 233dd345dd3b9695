package server

import (
	"context"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

// prune deletes history that is older than the retention period. It runs often, so that each run has little to
// delete.
func (s *Server) prune(ctx context.Context) {
	every := min(max(s.cfg.Retention/10, time.Second), time.Minute)
	for next := s.cfg.Clock.Now(); clock.Wait(ctx, s.cfg.Clock, next, nil); {
		next = s.cfg.Clock.Now().Add(every)
		if !s.isLeader() {
			continue
		}
		if err := s.store.Prune(ctx, s.cfg.Retention); err != nil && ctx.Err() == nil {
			s.cfg.Logger.Error("cannot delete old history; trying again soon", "error", err)
		}
	}
}
