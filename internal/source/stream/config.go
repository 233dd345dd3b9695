package stream

import (
	"cmp"
	"crypto/x509"
	"errors"
	"fmt"
	"net/url"
	"os"
	"regexp"
	"strings"

	"github.com/nats-io/nats.go"

	"github.com/postern-hooks/postern/internal/egress"
)

// The defaults for a Config's empty names.
const (
	DefaultStream   = "POSTERN"
	DefaultConsumer = "postern"
)

// Config holds the --nats-* flags of postern serve, and --ca-file.
type Config struct {
	URL       string `secret:"" placeholder:"URL" help:"nats://… or tls://… of the JetStream servers to read from, separated by commas."`
	Stream    string `placeholder:"NAME" help:"Stream to read. Default: POSTERN."`
	Consumer  string `placeholder:"NAME" help:"Durable consumer that the replicas share. Default: postern."`
	CredsFile string `name:"creds" placeholder:"FILE" help:"NATS credentials file."`
	CAFile    string `kong:"-"` // PEM roots to trust besides the system's
}

var validName = regexp.MustCompile(`^[^\s\pC.*>/\\]+$`)

// options fills in defaults, validates c, and returns the options for a connection.
func (c *Config) options() ([]nats.Option, error) {
	c.Stream, c.Consumer = cmp.Or(c.Stream, DefaultStream), cmp.Or(c.Consumer, DefaultConsumer)
	secure := false
	for server := range strings.SplitSeq(c.URL, ",") {
		server = strings.ToLower(strings.TrimSpace(server))
		if secure = secure || strings.HasPrefix(server, "tls:"); !isServer(server) {
			return nil, errors.New("--nats-url: it is not a NATS URL; write it like nats://user:password@host:4222 or tls://token@host:4222, " +
				"with commas between servers, and percent-encode the password")
		}
	}
	if !validName.MatchString(c.Stream) || !validName.MatchString(c.Consumer) || max(len(c.Stream), len(c.Consumer)) > 200 {
		return nil, errors.New(`--nats-stream and --nats-consumer take names of up to 200 characters, without spaces or . * > / \`)
	}
	var options []nats.Option
	if c.CAFile != "" && secure { // only for tls://, because setting roots makes the client require TLS
		options = append(options, withRoots(c.CAFile))
	}
	if c.CredsFile != "" {
		if err := checkCreds(c.CredsFile); err != nil {
			return nil, fmt.Errorf("--nats-creds: %w; give the path of a .creds file", err)
		}
		options = append(options, nats.UserCredentials(c.CredsFile))
	}
	return options, nil
}

// withRoots trusts caFile as well as the system's roots. nats.RootCAs would trust only the file.
func withRoots(caFile string) nats.Option {
	return func(o *nats.Options) error {
		roots, err := egress.Roots(caFile)
		o.RootCAsCB = func() (*x509.CertPool, error) { return roots, nil }
		return err
	}
}

// checkCreds validates a .creds file. Its errors do not quote the path, because someone may
// have passed the file's secret content instead.
func checkCreds(file string) error {
	if _, err := os.ReadFile(file); err != nil {
		return errors.Unwrap(err)
	}
	var o nats.Options
	err := nats.UserCredentials(file)(&o)
	if err == nil {
		_, err = o.SignatureCB(nil)
	}
	if err != nil {
		return errors.New("the file does not contain a user's seed")
	}
	return nil
}

// isServer reports whether text is the URL of a NATS server. It rejects anything after the
// port. That usually means a password or token that was not percent-encoded, and the client
// would then use part of the login as the host name.
func isServer(text string) bool {
	u, err := url.Parse(text)
	return err == nil && (u.Scheme == "nats" || u.Scheme == "tls") && u.Hostname() != "" &&
		(u.Path == "" || u.Path == "/") && u.RawQuery == "" && u.Fragment == ""
}
