package server

import (
	"cmp"
	"errors"
	"fmt"
	"log/slog"
	"net/netip"
	"net/url"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/dashboard"
	"github.com/postern-hooks/postern/internal/dispatch"
	"github.com/postern-hooks/postern/internal/egress"
	"github.com/postern-hooks/postern/internal/expr"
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
	DefaultMaxInFlight  = dispatch.DefaultMaxInFlight
)

// Config holds the flags of postern serve.
type Config struct {
	Listen    string
	PublicURL string
	DataDir   string
	// DatabaseURL, if set, names a PostgreSQL database to use in place of DataDir.
	DatabaseURL string
	AdminKey    string
	MasterKey   string
	Lease       time.Duration

	ProfilesDir      string
	DefaultProfile   string
	StrictEventTypes bool
	Retention        time.Duration
	MaxEventSize     int

	AllowHTTP   bool
	Dev         bool
	AllowNets   []netip.Prefix
	EgressIPs   []string
	Proxy       string
	CAFile      string
	MaxInFlight int

	Portal dashboard.Portal

	SMTPURL  string
	MailFrom string

	OutboxURL string
	NATS      stream.Config

	Version string
	Logger  *slog.Logger

	// These have no flags. Tests set them, and the demo sets Clock.
	MaxConnections int
	Clock          clock.Clock
	Resolver       egress.Resolver
	Dial           egress.DialFunc
	Limiter        *expr.Limiter
}

// complete fills in the defaults, and checks the settings that can be checked without I/O.
func (c *Config) complete() error {
	c.Listen = cmp.Or(c.Listen, DefaultListen)
	c.DataDir = cmp.Or(c.DataDir, DefaultDataDir)
	c.DefaultProfile = cmp.Or(c.DefaultProfile, DefaultProfile)
	c.Retention = cmp.Or(c.Retention, DefaultRetention)
	c.MaxEventSize = cmp.Or(c.MaxEventSize, DefaultMaxEventSize)
	if c.MaxInFlight = cmp.Or(c.MaxInFlight, DefaultMaxInFlight); c.MaxInFlight < 16 {
		return errors.New("--max-in-flight must be 16 or more, so that stuck endpoints leave capacity for the others")
	}
	c.Logger = cmp.Or(c.Logger, slog.New(slog.DiscardHandler))
	c.Limiter = cmp.Or(c.Limiter, &expr.Limiter{})
	c.Lease = cmp.Or(c.Lease, postgres.DefaultLease)
	if c.DatabaseURL != "" && (c.AdminKey == "" || c.MasterKey == "") {
		return errors.New("--database-url needs --admin-key and --master-key, the same on every replica; openssl rand -hex 32 makes either")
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
	if c.PublicURL = strings.TrimSuffix(c.PublicURL, "/"); c.PublicURL != "" && !isOrigin(c.PublicURL) {
		return errors.New("--public-url must be a scheme and a host with no path, such as https://hooks.example.com")
	}
	return nil
}

func isOrigin(text string) bool {
	u, err := url.Parse(text)
	return err == nil && (u.Scheme == "http" || u.Scheme == "https") && u.Host != "" && text == u.Scheme+"://"+u.Host
}

func (c *Config) guard() egress.Guard {
	return egress.Guard{AllowHTTP: c.AllowHTTP || c.Dev, AllowLoopback: c.Dev, AllowNets: c.AllowNets}
}
