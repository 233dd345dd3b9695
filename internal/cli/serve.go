package cli

import (
	"context"
	"fmt"
	"io"
	"log/slog"
	"net/netip"
	"runtime/debug"
	"time"

	"github.com/postern-hooks/postern/internal/dashboard"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/source/stream"
)

type serveCmd struct {
	Listen      string   `default:"${listen}" placeholder:"HOST:PORT" help:"Address to listen on; port 0 picks a free one. Default: ${default}."`
	PublicURL   string   `name:"public-url" placeholder:"URL" help:"Base of links in replies. Default: from --listen."`
	DataDir     string   `default:"${data_dir}" placeholder:"DIR" help:"Directory of the database and generated keys. Default: ${default}."`
	DatabaseURL string   `name:"database-url" placeholder:"URL" help:"postgres://… in place of SQLite, for several replicas. Needs --admin-key and --master-key."`
	AdminKey    string   `placeholder:"KEY" help:"The operator's API key, 16 characters or more. Default: generated and kept in the data directory."`
	MasterKey   string   `placeholder:"KEY" help:"Encrypts secrets at rest: 32 bytes, as hex or base64. Default: generated and kept in the data directory."`
	Lease       duration `default:"10s" placeholder:"TIME" help:"On PostgreSQL, how long an unresponsive replica keeps its endpoints before others take over; 1s or more. Default: ${default}."`

	Profiles         string   `group:"Events" placeholder:"DIR" help:"Directory of your own profiles, *.yaml."`
	DefaultProfile   string   `group:"Events" default:"${profile}" placeholder:"NAME" help:"Profile for endpoints that do not choose one. Default: ${default}."`
	StrictEventTypes bool     `group:"Events" help:"Refuse to publish or subscribe to types outside the catalog."`
	MaxEventSize     byteSize `group:"Events" default:"${max_event_size}" placeholder:"SIZE" help:"Largest event accepted. Default: ${default}."`
	Retention        duration `group:"Events" default:"${retention}" placeholder:"AGE" help:"Age at which history is deleted. Default: ${default}."`

	Dev         bool      `group:"Outbound requests" help:"Accept http:// and loopback receivers."`
	AllowHTTP   bool      `group:"Outbound requests" name:"allow-http" help:"Accept http:// endpoint URLs."`
	AllowNet    []network `group:"Outbound requests" placeholder:"CIDR" help:"Exempt a network from the address guard, for every org. Repeatable."`
	EgressIPs   []string  `group:"Outbound requests" name:"egress-ips" placeholder:"IP" help:"Addresses that deliveries come from, for customers' allow-lists."`
	MaxInFlight int       `group:"Outbound requests" default:"${max_in_flight}" placeholder:"N" help:"Limit on requests in flight to all endpoints together. It bounds memory and file descriptors. Default: ${default}."`
	Proxy       string    `group:"Outbound requests" placeholder:"URL" help:"Egress proxy to tunnel through."`
	CAFile      string    `group:"Outbound requests" name:"ca-file" placeholder:"FILE" help:"PEM file of extra root certificates to trust."`

	OutboxURL    string `group:"Sources of events" name:"outbox-url" placeholder:"URL" help:"postgres://… of a database with a postern_outbox table to read events from."`
	NATSURL      string `group:"Sources of events" name:"nats-url" placeholder:"URL" help:"nats://… or tls://… of the JetStream servers to read from, separated by commas."`
	NATSStream   string `group:"Sources of events" name:"nats-stream" placeholder:"NAME" help:"Stream to read. Default: POSTERN."`
	NATSConsumer string `group:"Sources of events" name:"nats-consumer" placeholder:"NAME" help:"Durable consumer that the replicas share. Default: postern."`
	NATSCreds    string `group:"Sources of events" name:"nats-creds" placeholder:"FILE" help:"NATS credentials file."`

	PortalName        string   `group:"Customer portal" placeholder:"NAME" help:"Your product's name."`
	PortalLogo        string   `group:"Customer portal" placeholder:"FILE" help:"Your logo: an .svg, .png, .jpg or .webp file."`
	PortalColor       string   `group:"Customer portal" placeholder:"#RRGGBB" help:"Accent colour."`
	PortalReturnURL   string   `group:"Customer portal" name:"portal-return-url" placeholder:"URL" help:"Where the link back to your product leads."`
	PortalFrameOrigin []string `group:"Customer portal" placeholder:"ORIGIN" help:"A site that may show the portal in a frame. Repeatable."`

	SMTPURL  string `group:"Email about failing endpoints" name:"smtp-url" placeholder:"URL" help:"Mail server: smtp://user:password@host:587, or smtps://… for implicit TLS."`
	MailFrom string `group:"Email about failing endpoints" placeholder:"ADDRESS" help:"Sender address of those emails."`

	LogLevel  string `group:"Logs" default:"info" enum:"debug,info,warn,error" placeholder:"LEVEL" help:"One of ${enum}. Default: ${default}."`
	LogFormat string `group:"Logs" default:"text" enum:"text,json" placeholder:"FORMAT" help:"One of ${enum}. Default: ${default}."`
}

func (c *serveCmd) Run(ctx context.Context, term console) error {
	tuneGC()
	srv, err := server.Start(ctx, c.config(term.err))
	if err != nil {
		return err
	}
	debug.FreeOSMemory() // an idle server would otherwise keep the garbage from start-up for minutes
	keyPlace := "the one given as --admin-key or POSTERN_ADMIN_KEY, where the command below reads it"
	if path := srv.AdminKeyPath(); path != "" {
		keyPlace = "in " + absolute(path)
	}
	publish := curl{srv.URL(), srv.AdminKeyPath()}.command("/v1/orgs/acme/events", sampleEvent)
	fmt.Fprintf(term.out, "Postern is listening on %s\nThe admin key is %s\n\nPublish an event:\n\n%s\n\n", srv.URL(), keyPlace, publish)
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
	return "The dashboard is at " + srv.URL() + "/login"
}

const sampleEvent = `{"type": "order.paid", "data": {"id": 42}}`

func (c *serveCmd) config(logs io.Writer) server.Config {
	var nets []netip.Prefix
	for _, n := range c.AllowNet {
		nets = append(nets, netip.Prefix(n))
	}
	return server.Config{
		Listen:           c.Listen,
		PublicURL:        c.PublicURL,
		DataDir:          c.DataDir,
		DatabaseURL:      c.DatabaseURL,
		Lease:            time.Duration(c.Lease),
		SMTPURL:          c.SMTPURL,
		MailFrom:         c.MailFrom,
		OutboxURL:        c.OutboxURL,
		NATS:             stream.Config{URL: c.NATSURL, Stream: c.NATSStream, Consumer: c.NATSConsumer, CredsFile: c.NATSCreds},
		AdminKey:         c.AdminKey,
		MasterKey:        c.MasterKey,
		ProfilesDir:      c.Profiles,
		DefaultProfile:   c.DefaultProfile,
		AllowHTTP:        c.AllowHTTP,
		Dev:              c.Dev,
		StrictEventTypes: c.StrictEventTypes,
		AllowNets:        nets,
		EgressIPs:        c.EgressIPs,
		MaxInFlight:      c.MaxInFlight,
		Proxy:            c.Proxy,
		CAFile:           c.CAFile,
		Retention:        time.Duration(c.Retention),
		MaxEventSize:     int(c.MaxEventSize),
		Portal: dashboard.Portal{
			Name: c.PortalName, LogoFile: c.PortalLogo, Color: c.PortalColor, ReturnURL: c.PortalReturnURL, FrameOrigins: c.PortalFrameOrigin,
		},
		Version: currentVersion(),
		Logger:  c.logger(logs),
	}
}

func (c *serveCmd) logger(w io.Writer) *slog.Logger {
	levels := map[string]slog.Level{"debug": slog.LevelDebug, "info": slog.LevelInfo, "warn": slog.LevelWarn, "error": slog.LevelError}
	options := &slog.HandlerOptions{Level: levels[c.LogLevel]}
	if c.LogFormat == "json" {
		return slog.New(slog.NewJSONHandler(w, options))
	}
	return slog.New(slog.NewTextHandler(w, options))
}
