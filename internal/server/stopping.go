package server

import (
	"context"
	"net/http"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

// DefaultShutdownDelay applies on PostgreSQL. It leaves most of Docker's 10 seconds for the attempts in flight.
const DefaultShutdownDelay = 3 * time.Second

func (c *Config) shutdownDelay() time.Duration {
	switch {
	case c.ShutdownDelay != nil:
		return *c.ShutdownDelay
	case c.DatabaseURL != "":
		return DefaultShutdownDelay
	}
	return 0 // no other replica can take over, so a delay would only make a restart longer
}

// afterShutdownDelay returns a context that ends when the server should stop its work. That is later than told ends,
// because a load balancer needs time to notice. The caller must call stop.
//
// The workers run on that context too, so the replica keeps its partitions during the delay. If it is the last
// replica, nobody else would deliver the events that it accepts.
func (s *Server) afterShutdownDelay(told context.Context) (_ context.Context, stop func()) {
	s.toldToStop = told.Done()
	delay := s.cfg.shutdownDelay()
	if delay == 0 || s.stopping() { // a server that never answered has no traffic to move
		return context.WithCancel(told)
	}
	ctx, stop := context.WithCancel(context.WithoutCancel(told))
	go func() {
		defer stop()
		select {
		case <-ctx.Done():
			return
		case <-told.Done():
		}
		s.cfg.Logger.Info("stopping after the shutdown delay; a second signal stops at once", "delay", delay)
		if clock.Sleep(ctx, delay, nil) {
			s.port.drain(ctx)
		}
	}()
	return ctx, stop
}

func (s *Server) stopping() bool {
	select {
	case <-s.toldToStop:
		return true
	default:
		return false
	}
}

// closeWhenStopping tells clients not to reuse their connections. If the server closed an idle connection instead, a
// request could be on its way, and its sender could not tell whether it was stored.
func (s *Server) closeWhenStopping(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if s.stopping() {
			w.Header().Set("Connection", "close")
		}
		next.ServeHTTP(w, r)
	})
}
