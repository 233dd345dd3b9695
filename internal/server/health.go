package server

import (
	"context"
	"net/http"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/rest"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	// readyTimeout leaves time to answer /readyz within two seconds.
	readyTimeout = 1500 * time.Millisecond
	// checkEvery is the pause between two checks of the database. They find a problem, and its end, even
	// if there is no traffic.
	checkEvery = 2 * time.Second
	// recheckEvery replaces checkEvery while there is a problem.
	recheckEvery = 500 * time.Millisecond
)

// wireHealthChecks adds the workers that check the database. Each has its own loop, because a check may
// hang until its timeout.
func (s *Server) wireHealthChecks() {
	every := func(check func(context.Context), problems ...*health.Kind) func(context.Context) {
		return func(ctx context.Context) {
			for pause := checkEvery; clock.Sleep(ctx, pause, nil); {
				check(ctx)
				if pause = checkEvery; s.health.Has(problems...) {
					pause = recheckEvery
				}
			}
		}
	}
	s.workers = append(s.workers,
		every(s.store.CheckReads, health.Reads),
		every(func(ctx context.Context) { _ = s.store.CheckWrites(ctx) }, health.Writes, health.DiskFull), // it reports its error
		every(s.store.CheckLocks),
		s.dispatcher.RunChecks)
}

// status is the reply of /healthz and /readyz.
type status struct {
	Status string `json:"status"`
	// Problems has only the kinds, because these routes need no key.
	Problems []string `json:"problems,omitzero"`
}

func alive(w http.ResponseWriter, _ *http.Request) error {
	return rest.WriteJSON(w, http.StatusOK, &status{Status: "ok"})
}

// ready answers 503 if this server cannot accept events, or is about to stop. Other problems are only listed. They can
// affect every replica at once, and a load balancer would then stop all publishing because of one org.
func (s *Server) ready(w http.ResponseWriter, r *http.Request) error {
	if err := s.checkReady(r.Context()); err != nil {
		return err
	}
	reply := status{Status: "ok"}
	for _, p := range s.health.Problems() {
		reply.Problems = append(reply.Problems, p.Kind)
	}
	return rest.WriteJSON(w, http.StatusOK, &reply)
}

func (s *Server) checkReady(ctx context.Context) error {
	if s.stopping() {
		return store.Unavailable("this server is stopping", nil)
	}
	ctx, cancel := context.WithTimeout(ctx, readyTimeout)
	defer cancel()
	err := s.store.Ready(ctx)
	if kind := s.health.Unready(); kind != nil {
		return store.Unavailable("the database is not ready ("+kind.Name+"): "+kind.Started, err)
	}
	if err != nil {
		return store.Unavailable("the database is not ready", err)
	}
	return nil
}

// databaseUp reports whether the database answers, and accepts this server's writes.
func (s *Server) databaseUp(ctx context.Context) bool {
	ctx, cancel := context.WithTimeout(ctx, readyTimeout)
	defer cancel()
	return s.store.Ready(ctx) == nil && !s.health.Has(health.Reads, health.Lease)
}
