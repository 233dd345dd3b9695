package server

import (
	"net/http"
	"net/http/pprof"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/metrics"
	"github.com/postern-hooks/postern/internal/rest"
)

// mountMonitoring adds the routes for metrics and profiling.
func (s *Server) mountMonitoring(mux *http.ServeMux, gate *rest.Gate) {
	m := metrics.New(s.cfg.Version, metrics.Sources{Queue: s.store, Lanes: s.dispatcher, Health: s.health, DatabaseUp: s.databaseUp})
	s.store.Observe(m)
	gate.Refused = m.Refused
	mux.Handle("GET /metrics", gate.Require(auth.ReadServer, m.Handler()))
	// pprof's cmdline route is left out, because flags can contain keys.
	mux.Handle("GET /debug/pprof/", gate.Require(auth.Debug, http.HandlerFunc(pprof.Index)))
	mux.Handle("GET /debug/pprof/profile", gate.Require(auth.Debug, http.HandlerFunc(pprof.Profile)))
	mux.Handle("GET /debug/pprof/trace", gate.Require(auth.Debug, http.HandlerFunc(pprof.Trace)))
}
