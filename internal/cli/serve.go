package cli

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"log/slog"
	"runtime/debug"

	"github.com/alecthomas/kong"

	"github.com/postern-hooks/postern/internal/server"
)

type serveCmd struct {
	server.Config `embed:""`

	LogLevel  string `group:"Logs" default:"info" enum:"debug,info,warn,error" placeholder:"LEVEL" help:"One of ${enum}. Default: ${default}."`
	LogFormat string `group:"Logs" default:"text" enum:"text,json" placeholder:"FORMAT" help:"One of ${enum}. Default: ${default}."`
}

func (c *serveCmd) Run(ctx context.Context, command *kong.Context, term console) error {
	tuneGC()
	srv, err := server.Start(ctx, c.config(term.err))
	if err != nil {
		return err
	}
	debug.FreeOSMemory() // an idle server would otherwise keep the garbage from start-up for minutes
	keyLocation := "the one given as --admin-key or POSTERN_ADMIN_KEY, where the command below reads it"
	keyPath := cmp.Or(srv.AdminKeyPath(), secretFile(command, "admin-key"))
	if keyPath != "" {
		keyLocation = "in " + absolute(keyPath)
	}
	publish := curl{srv.URL(), keyPath}.command("/v1/orgs/acme/events", sampleEvent)
	fmt.Fprintf(term.out, "Postern is listening on %s\nThe admin key is %s\n\nPublish an event:\n\n%s\n\n", srv.URL(), keyLocation, publish)
	fmt.Fprintf(term.out, "%s\n\n", c.dashboardHint(ctx, srv))
	return srv.Run(ctx)
}

// dashboardHint says how to open the dashboard. It includes a sign-in link only with --dev, because a production
// server's output is often saved in logs.
func (c *serveCmd) dashboardHint(ctx context.Context, srv *server.Server) string {
	if c.Dev {
		if link, err := srv.SignInLink(ctx); err == nil {
			return "Open the dashboard (this link works once): " + link
		}
	}
	return "The dashboard is at " + srv.PublicURL() + "/login"
}

const sampleEvent = `{"type": "order.paid", "data": {"id": 42}}`

func (c *serveCmd) config(logs io.Writer) server.Config {
	cfg := c.Config
	cfg.Version, cfg.Logger = currentVersion(), c.logger(logs)
	cfg.TraceFromEnvironment = true
	return cfg
}

func (c *serveCmd) logger(w io.Writer) *slog.Logger {
	levels := map[string]slog.Level{"debug": slog.LevelDebug, "info": slog.LevelInfo, "warn": slog.LevelWarn, "error": slog.LevelError}
	options := &slog.HandlerOptions{Level: levels[c.LogLevel]}
	if c.LogFormat == "json" {
		return slog.New(slog.NewJSONHandler(w, options))
	}
	return slog.New(slog.NewTextHandler(w, options))
}
