package server

import (
	"context"
	"fmt"
	"os"

	"github.com/postern-hooks/postern/internal/dispatch"
	"github.com/postern-hooks/postern/internal/store/postgres"
)

// wireDispatcher adds the lanes, and on PostgreSQL makes this process a replica.
func (s *Server) wireDispatcher(ctx context.Context, sender *dispatch.Sender) error {
	cfg := dispatch.Config{
		Store: s.store, Sender: sender, Clock: s.cfg.Clock, Logger: s.cfg.Logger, MaxInFlight: s.cfg.MaxInFlight,
	}
	if s.postgres != nil {
		if s.cfg.Lease < postgres.MinLease {
			return fmt.Errorf("--lease must be %v or more, to leave time for renewing it", postgres.MinLease)
		}
		host, _ := os.Hostname() // only a label
		s.member = postgres.NewMember(s.postgres, postgres.MemberConfig{
			Store: s.store, Host: host, Version: s.cfg.Version, Lease: s.cfg.Lease, Logger: s.cfg.Logger,
		})
		cfg.Leases = s.member
	}
	dispatcher := dispatch.New(cfg)
	s.dispatcher = dispatcher
	s.store.Listen(dispatcher)
	if s.member == nil {
		s.workers = append(s.workers, dispatcher.Run)
		return nil
	}
	if err := s.member.Join(ctx, dispatcher); err != nil {
		return fmt.Errorf("join the replicas: %w", err)
	}
	s.onClose(func() error { s.member.Leave(); return nil })
	drained := make(chan struct{})
	s.workers = append(s.workers,
		func(ctx context.Context) { defer close(drained); dispatcher.Run(ctx) },
		func(ctx context.Context) { s.member.Run(ctx, drained) })
	return nil
}

// leads reports whether this process is the one to do chores that need only one.
func (s *Server) leads() bool { return s.member == nil || s.member.IsLeader() }
