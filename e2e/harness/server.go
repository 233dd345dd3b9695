package harness

import (
	"context"
	"log/slog"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/egress/egresstest"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/server"
)

// Server is Postern running in the test's own process. Its Client has the admin key.
type Server struct {
	*Client
	Clock   *clock.Fake          // nil with RealClock
	DNS     *egresstest.Resolver // the only names that the server knows
	Storage Storage
	Logs    *Output

	config server.Config
	stop   func()
}

// Option changes a server's configuration.
type Option func(*server.Config)

// RealClock runs the server on the machine's clock.
func RealClock(cfg *server.Config) { cfg.Clock = clock.System{} }

// Profiles gives the server an operator's own profile files, by file name.
func Profiles(tb testing.TB, files map[string]string) Option {
	tb.Helper()
	dir := WriteFiles(tb, files)
	return func(cfg *server.Config) { cfg.ProfilesDir = dir }
}

// WriteFiles returns a temporary directory that holds files.
func WriteFiles(tb testing.TB, files map[string]string) string {
	tb.Helper()
	dir := tb.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			tb.Fatal(err)
		}
	}
	return dir
}

// Start runs a server in --dev mode, with empty storage and a test clock that starts at the current
// time. The server uses no real DNS, and connects only to loopback addresses.
func Start(tb testing.TB, options ...Option) *Server {
	tb.Helper()
	s := &Server{Client: NewClient(tb, ""), DNS: &egresstest.Resolver{}, Storage: NewStorage(tb), Logs: &Output{}}
	s.config = server.Config{
		Listen: "127.0.0.1:0", Dev: true, Version: "test", ShutdownDelay: new(time.Duration),
		Logger:   slog.New(slog.NewTextHandler(s.Logs, &slog.HandlerOptions{Level: slog.LevelDebug})),
		Clock:    clock.NewFake(time.Now().UTC().Truncate(time.Second)),
		Resolver: s.DNS, Dial: egresstest.DialLoopback, Limiter: &expr.Limiter{},
	}
	s.Storage.configure(&s.config)
	s.Logs.ShowOnFailure(tb, "server log")
	tb.Cleanup(s.Stop)
	s.Restart(options...)
	return s
}

// Restart stops the server if it is running, and starts it again with the same storage and clock on a new port.
// The embedded Client is updated with the new URL, but copies made earlier are not.
func (s *Server) Restart(options ...Option) {
	s.tb.Helper()
	s.Stop()
	for _, option := range options {
		option(&s.config)
	}
	if s.config.MasterKey == "" {
		skipMigrations(s.tb, s.config.DataDir)
	}
	s.Clock, _ = s.config.Clock.(*clock.Fake)
	ctx, cancel := context.WithCancel(context.Background())
	srv, err := server.Start(ctx, s.config)
	if err != nil {
		cancel()
		s.tb.Fatalf("start the server: %v", err)
	}
	done := make(chan error, 1)
	go func() { done <- srv.Run(ctx) }()
	s.URL, s.Key = srv.URL(), srv.AdminKey()
	s.stop = func() {
		s.http.CloseIdleConnections()
		cancel()
		if err := Await(s.tb, "the server to stop", done); err != nil {
			s.tb.Errorf("the server stopped with: %v", err)
		}
	}
}

// Stop stops the server cleanly. After it returns nothing more can be sent, so a test can
// check that a request did not arrive without having to wait.
func (s *Server) Stop() {
	if stop := s.stop; stop != nil {
		s.stop = nil
		stop()
	}
}

// AdvanceTo moves the test clock forward to t.
func (s *Server) AdvanceTo(t time.Time) { s.Clock.Advance(t.Sub(s.Clock.Now())) }
