package server

import (
	"cmp"
	"errors"
	"fmt"
	"log/slog"
	"net/netip"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/dashboard"
	"github.com/postern-hooks/postern/internal/dispatch"
	"github.com/postern-hooks/postern/internal/egress"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/source/stream"
	"github.com/postern-hooks/postern/internal/store/postgres"
)

// These defaults replace the zero values of a Config.
const (
	DefaultListen       = "127.0.0.1:8470"
	DefaultDataDir      = "./postern-data"
	DefaultProfile      = "standard"
	DefaultRetention    = 30 * 24 * time.Hour
	DefaultMaxEventSize = 1 << 20
	DefaultMaxTimeout   = time.Minute
	DefaultMaxInFlight  = dispatch.DefaultMaxInFlight
)

// Config holds the settings of a server. Its fields are also the flags of postern serve: package cli reads the struct
// tags with kong. A new setting therefore needs only a field here, and gets a flag and a POSTERN_* variable from it.
// Tag it secret:"" if it may hold a key or password, so that it can also be read from a file.
type Config struct {
	Listen      string        `default:"${listen}" placeholder:"HOST:PORT" help:"Address to listen on; port 0 picks a free one. Default: ${default}."`
	PublicURL   string        `name:"public-url" placeholder:"URL" help:"The address that browsers use, which may have a path. Default: from --listen."`
	DataDir     string        `default:"${data_dir}" placeholder:"DIR" help:"Directory of the database and generated keys. Default: ${default}."`
	DatabaseURL string        `name:"database-url" secret:"" placeholder:"URL" help:"postgres://… in place of SQLite, for several replicas. Needs --admin-key and --master-key."`
	AdminKey    string        `secret:"" placeholder:"KEY" help:"The operator's API key, 16 characters or more. Default: generated and kept in the data directory."`
	MasterKey   string        `secret:"" placeholder:"KEY" help:"Encrypts secrets at rest: 32 bytes, as hex or base64. Default: generated and kept in the data directory."`
	Lease       time.Duration `default:"10s" placeholder:"TIME" help:"On PostgreSQL, how long an unresponsive replica keeps its endpoints before others take over; 1s or more. Default: ${default}."`

	// ShutdownDelay is nil for the default, because zero turns the delay off.
	ShutdownDelay  *time.Duration `type:"delay" placeholder:"TIME" help:"How long to keep answering after a signal to stop, while /readyz fails. Default: 3s on PostgreSQL, 0s on SQLite."`
	TrustedProxies []netip.Prefix `placeholder:"CIDR" help:"Addresses or networks of reverse proxies, whose X-Forwarded-For is believed."`

	ProfilesDir      string        `group:"Events" name:"profiles" placeholder:"DIR" help:"Directory of your own profiles, *.yaml."`
	DefaultProfile   string        `group:"Events" default:"${profile}" placeholder:"NAME" help:"Profile for endpoints that do not choose one. Default: ${default}."`
	OrgProfiles      []string      `group:"Events" placeholder:"NAME" help:"Profiles that an org's own keys and sessions may choose, besides its default. Default: the portal offers the destinations, and the API allows all."`
	StrictEventTypes bool          `group:"Events" help:"Refuse to publish or subscribe to types outside the catalog."`
	PublicCatalog    bool          `group:"Events" help:"Serve the catalog of event types at /catalog, without sign-in."`
	MaxEventSize     int           `type:"size" group:"Events" default:"${max_event_size}" placeholder:"SIZE" help:"Largest event accepted. Default: ${default}."`
	Retention        time.Duration `group:"Events" default:"${retention}" placeholder:"AGE" help:"Age at which history is deleted. Default: ${default}."`

	Dev          bool           `group:"Outbound requests" help:"Accept http:// and loopback receivers."`
	AllowHTTP    bool           `group:"Outbound requests" name:"allow-http" help:"Accept http:// endpoint URLs."`
	AllowNets    []netip.Prefix `group:"Outbound requests" name:"allow-net" placeholder:"CIDR" help:"Exempt a network from the address guard, for every org. Repeatable."`
	EgressIPs    []string       `group:"Outbound requests" name:"egress-ips" placeholder:"IP" help:"Addresses that deliveries come from, for customers' allow-lists."`
	MaxInFlight  int            `group:"Outbound requests" default:"${max_in_flight}" placeholder:"N" help:"Limit on requests in flight to all endpoints together. It bounds memory and file descriptors. Default: ${default}."`
	MaxTimeout   time.Duration  `group:"Outbound requests" placeholder:"TIME" help:"Longest timeout that an endpoint may set, unless its profile's is longer; at most 10m. Default: 60s."`
	Proxy        string         `group:"Outbound requests" secret:"" placeholder:"URL" help:"Egress proxy to tunnel through."`
	CAFile       string         `group:"Outbound requests" name:"ca-file" placeholder:"FILE" help:"PEM file of extra root certificates to trust."`
	TraceHeaders bool           `group:"Outbound requests" help:"Send traceparent and tracestate headers to receivers."`

	OutboxURL string        `group:"Sources of events" name:"outbox-url" secret:"" placeholder:"URL" help:"postgres://… of a database with a postern_outbox table to read events from."`
	NATS      stream.Config `group:"Sources of events" embed:"" prefix:"nats-"`

	Portal dashboard.Portal `group:"Customer portal" embed:"" prefix:"portal-"`

	SvixAPI       bool   `group:"Svix's API" name:"svix-api" help:"Serve Svix's API under /api/v1. It can read the secrets of svix endpoints back."`
	SvixJWTSecret string `group:"Svix's API" name:"svix-jwt-secret" secret:"" placeholder:"SECRET" help:"There, also accept HS256 tokens that are signed with this secret."`

	SMTPURL  string `group:"Email about failing endpoints" name:"smtp-url" secret:"" placeholder:"URL" help:"Mail server: smtp://user:password@host:587, or smtps://… for implicit TLS."`
	MailFrom string `group:"Email about failing endpoints" placeholder:"ADDRESS" help:"Sender address of those emails."`

	// The fields below have no flags.
	Version string       `kong:"-"`
	Logger  *slog.Logger `kong:"-"`
	// TraceFromEnvironment lets the OTEL_ variables turn tracing on. Only postern serve sets it.
	TraceFromEnvironment bool `kong:"-"`

	basePath string // the path of PublicURL

	// Tests set these, and the demo sets Clock.
	MaxConnections int             `kong:"-"`
	Clock          clock.Clock     `kong:"-"`
	Resolver       egress.Resolver `kong:"-"`
	Dial           egress.DialFunc `kong:"-"`
	Limiter        *expr.Limiter   `kong:"-"`
}

// complete fills in the defaults, and checks the settings that can be checked without I/O.
func (c *Config) complete() error {
	c.Listen = cmp.Or(c.Listen, DefaultListen)
	c.DataDir = cmp.Or(c.DataDir, DefaultDataDir)
	c.DefaultProfile = cmp.Or(c.DefaultProfile, DefaultProfile)
	c.OrgProfiles = strings.Fields(strings.Join(c.OrgProfiles, " ")) // a list is often written with a space after each comma
	c.Retention = cmp.Or(c.Retention, DefaultRetention)
	c.MaxEventSize = cmp.Or(c.MaxEventSize, DefaultMaxEventSize)
	if c.MaxInFlight = cmp.Or(c.MaxInFlight, DefaultMaxInFlight); c.MaxInFlight < 16 {
		return errors.New("--max-in-flight must be 16 or more, so that stuck endpoints leave capacity for the others")
	}
	if c.MaxTimeout = cmp.Or(c.MaxTimeout, DefaultMaxTimeout); c.MaxTimeout > 10*time.Minute {
		return errors.New("--max-timeout must be at most 10m, because a clean stop waits for the requests in flight")
	}
	c.Logger = cmp.Or(c.Logger, slog.New(slog.DiscardHandler))
	c.Limiter = cmp.Or(c.Limiter, &expr.Limiter{})
	c.Lease = cmp.Or(c.Lease, postgres.DefaultLease)
	if c.DatabaseURL != "" && (c.AdminKey == "" || c.MasterKey == "") {
		return errors.New("--database-url needs --admin-key and --master-key, the same on every replica; openssl rand -hex 32 makes either")
	}
	if c.SvixJWTSecret != "" && !c.SvixAPI {
		return errors.New("--svix-jwt-secret has no effect without --svix-api; add that flag, or remove the secret")
	}
	if c.Clock == nil {
		c.Clock = clock.System{}
	}
	for _, ip := range c.EgressIPs {
		_, notAddr := netip.ParseAddr(ip)
		if _, notPrefix := netip.ParsePrefix(ip); notAddr != nil && notPrefix != nil {
			return fmt.Errorf("--egress-ips: %q is not an address or network; write it like 203.0.113.7 or 203.0.113.0/28", ip)
		}
	}
	return c.completePublicURL()
}

// checkProfiles checks the settings that name profiles.
func (c *Config) checkProfiles(profiles *profile.Set) error {
	check := func(flag, name string) error {
		if _, ok := profiles.Get(name); !ok {
			return fmt.Errorf("%s: %q is not a profile; use one of %s", flag, name, strings.Join(profiles.Names(), ", "))
		}
		return nil
	}
	err := check("--default-profile", c.DefaultProfile)
	for _, name := range c.OrgProfiles {
		err = cmp.Or(err, check("--org-profiles", name))
	}
	return err
}

func (c *Config) guard() egress.Guard {
	return egress.Guard{AllowHTTP: c.AllowHTTP || c.Dev, AllowLoopback: c.Dev, AllowNets: c.AllowNets}
}
