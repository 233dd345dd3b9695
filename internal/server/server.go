// Package server wires Postern's parts together, and starts and stops them.
package server

import (
	"context"
	"errors"
	"net"
	"net/http"
	"slices"
	"sync"

	"github.com/postern-hooks/postern/internal/api"
	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/dispatch"
	"github.com/postern-hooks/postern/internal/egress"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/manage"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/replay"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/rest"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres"
	"github.com/postern-hooks/postern/internal/svix"
	"github.com/postern-hooks/postern/internal/tracing"
)

// Server is a Postern server that has opened its database and its port.
type Server struct {
	cfg          Config
	url          string
	adminKey     string
	adminKeyPath string

	health     *health.Monitor
	store      *store.Store
	backend    store.Backend
	postgres   *postgres.DB     // nil on SQLite
	member     *postgres.Member // nil on SQLite
	dispatcher *dispatch.Dispatcher
	services   api.Services
	routes     []*rest.Route
	svixRoutes []*svix.Route
	port       *port
	listener   net.Listener // port, with a limit on connections
	toldToStop <-chan struct{}
	http       *http.Server
	workers    []func(context.Context) // each returns once its context has ended and it has saved its work
	closers    []func() error
}

// Start does everything that can fail at start-up. The caller must then call Run.
func Start(ctx context.Context, cfg Config) (*Server, error) {
	if err := cfg.complete(); err != nil {
		return nil, err
	}
	s := &Server{cfg: cfg, health: health.NewMonitor(cfg.Logger)}
	if err := s.start(ctx); err != nil {
		return nil, errors.Join(err, s.close())
	}
	return s, nil
}

func (s *Server) start(ctx context.Context) error {
	cfg := &s.cfg
	profiles, err := profile.Load(cfg.ProfilesDir)
	if err != nil {
		return err
	}
	if err := cfg.checkProfiles(profiles); err != nil {
		return err
	}
	client, err := egress.NewClient(egress.Config{Guard: cfg.guard(), Proxy: cfg.Proxy, CAFile: cfg.CAFile, Resolver: cfg.Resolver, Dial: cfg.Dial})
	if err != nil {
		return err
	}
	s.onClose(func() error { client.Close(); return nil })
	if err := s.openStore(ctx); err != nil {
		return err
	}
	if err := s.loadAdminKey(); err != nil {
		return err
	}
	if err := s.listen(ctx); err != nil {
		return err
	}
	s.writeURLFile()
	if err := s.wire(ctx, profiles, client); err != nil {
		return err
	}
	if err := s.wireNotifications(); err != nil {
		return err
	}
	if err := s.wireSources(ctx); err != nil {
		return err
	}
	if err := s.services.Manage.ApplyProfileChanges(ctx); err != nil {
		return err
	}
	s.wireHealthChecks()
	return s.mount()
}

func (s *Server) wire(ctx context.Context, profiles *profile.Set, client *egress.Client) error {
	cfg := &s.cfg
	var tracer *tracing.Tracer
	if cfg.TraceFromEnvironment {
		tracer = tracing.FromEnvironment(cfg.Version, s.health, cfg.Logger)
		s.onClose(tracer.Close)
	}
	sender := &dispatch.Sender{
		Store: s.store, Profiles: profiles, Client: client, Clock: cfg.Clock, Limiter: cfg.Limiter, Tracer: tracer, TraceHeaders: cfg.TraceHeaders,
	}
	if err := s.wireDispatcher(ctx, sender); err != nil {
		return err
	}
	access := auth.New(s.store, cfg.Clock, s.adminKey, cfg.PublicURL)
	access.JWTSecret = cfg.SvixJWTSecret
	publisher := &publish.Service{
		Store: s.store, Auth: access, Profiles: profiles, Limiter: cfg.Limiter, MaxEventSize: cfg.MaxEventSize, StrictTypes: cfg.StrictEventTypes,
		Tracer: tracer,
	}
	manager := &manage.Service{
		Store: s.store, Profiles: profiles, Publisher: publisher, Sender: sender, Guard: cfg.guard(), Clock: cfg.Clock, MaxTimeout: cfg.MaxTimeout,
		OrgProfiles: cfg.OrgProfiles, Retention: cfg.Retention, ReadableSecrets: cfg.SvixAPI,
		Info: resource.ServerInfo{Version: cfg.Version, DefaultProfile: cfg.DefaultProfile, EgressIPs: cfg.EgressIPs, Mail: cfg.SMTPURL != ""},
	}
	if s.postgres != nil {
		manager.Cluster = s.postgres
	}
	s.services = api.Services{Auth: access, Publish: publisher, Manage: manager}
	replays := replay.New(replay.Config{Store: s.store, Publisher: publisher, Clock: cfg.Clock})
	s.store.Watch(replays)
	s.workers = append(s.workers, s.prune, s.recordStats, replays.Run, manager.FinishBulkChanges)
	return nil
}

// Run serves and delivers until ctx ends and the shutdown delay has passed. It returns once the requests and
// attempts in flight have ended and their outcomes are stored.
func (s *Server) Run(ctx context.Context) error {
	ctx, stop := s.afterShutdownDelay(ctx)
	defer stop()
	var running sync.WaitGroup
	for _, work := range s.workers {
		running.Go(func() { work(ctx) })
	}
	err := serve(ctx, s.http, s.listener, stopGrace, s.services.Manage.AwaitsReceiver)
	stop()
	running.Wait()
	return errors.Join(err, s.close())
}

// onClose adds a function for close to call. They are called in reverse order.
func (s *Server) onClose(f func() error) { s.closers = append(s.closers, f) }

func (s *Server) close() error {
	var errs []error
	for _, f := range slices.Backward(s.closers) {
		errs = append(errs, f())
	}
	return errors.Join(errs...)
}

// URL is where the server listens.
func (s *Server) URL() string { return s.url }

// AdminKey is the operator's API key.
func (s *Server) AdminKey() string { return s.adminKey }

// AdminKeyPath is the file that holds the admin key, or "" if the key was given as --admin-key.
func (s *Server) AdminKeyPath() string { return s.adminKeyPath }

// Routes lists every JSON route that the server has mounted.
func (s *Server) Routes() []*rest.Route { return s.routes }

// SvixRoutes lists the routes of Svix's API that the server has mounted and that need a token.
func (s *Server) SvixRoutes() []*svix.Route { return s.svixRoutes }

// SignInLink returns a one-time link that signs the operator in to the dashboard.
func (s *Server) SignInLink(ctx context.Context) (string, error) {
	link, err := s.services.Auth.OperatorLink(ctx)
	return link.URL, err
}
