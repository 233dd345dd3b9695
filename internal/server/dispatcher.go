package server

import (
	"context"
	"fmt"
	"os"

	"github.com/postern-hooks/postern/internal/dispatch"
	"github.com/postern-hooks/postern/internal/store/postgres"
)

// wireDispatcher creates the dispatcher. On PostgreSQL it also registers this process as a replica.
func (s *Server) wireDispatcher(ctx context.Context, sender *dispatch.Sender) error {
	cfg := dispatch.Config{
		Store: s.store, Sender: sender, Clock: s.cfg.Clock, Logger: s.cfg.Logger, Health: s.health, MaxInFlight: s.cfg.MaxInFlight,
	}
	if s.postgres != nil {
		if s.cfg.Lease < postgres.MinLease {
			return fmt.Errorf("--lease must be %v or more, to leave time for renewing it", postgres.MinLease)
		}
		host, _ := os.Hostname() // the name is only displayed, so it may be empty
		s.member = postgres.NewMember(s.postgres, postgres.MemberConfig{
			Store: s.store, Host: host, Version: s.cfg.Version, Lease: s.cfg.Lease, Logger: s.cfg.Logger, Health: s.health, Clock: s.cfg.Clock,
		})
		cfg.Leases = s.member
	}
	s.dispatcher = dispatch.New(cfg)
	s.store.Listen(s.dispatcher)
	if s.member == nil {
		s.workers = append(s.workers, s.dispatcher.Run)
		return nil
	}
	if err := s.member.Join(ctx, s.dispatcher); err != nil {
		return fmt.Errorf("join the replicas: %w", err)
	}
	s.onClose(func() error { s.member.Leave(); return nil })
	// On shutdown, the member keeps its leases until the dispatcher has stopped. If it released them earlier,
	// another replica would send the deliveries that are still in flight here.
	drained := make(chan struct{})
	s.workers = append(s.workers,
		func(ctx context.Context) { defer close(drained); s.dispatcher.Run(ctx) },
		func(ctx context.Context) { s.member.Run(ctx, drained) })
	return nil
}

// Idle reports whether this process has no attempt in flight and no delivery that is due.
func (s *Server) Idle() bool {
	inFlight, oldestDue := s.dispatcher.Load()
	return inFlight == 0 && oldestDue == 0
}

// isLeader reports whether this process should run the background tasks that only one replica needs to run.
func (s *Server) isLeader() bool { return s.member == nil || s.member.IsLeader() }
