package interop

import (
	"crypto/tls"
	"log/slog"
	"os"
	"path/filepath"
	"strings"
	"testing"

	natsd "github.com/nats-io/nats-server/v2/server"
	"github.com/nats-io/nats.go"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/egress/egresstest"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/source/stream"
)

func reading(nats stream.Config) h.Option {
	return func(cfg *server.Config) { cfg.NATS, cfg.CAFile, cfg.NATS.CAFile = nats, nats.CAFile, "" }
}

// checkReads requires a server with cfg to read one event from b.
func checkReads(t *testing.T, b *broker, cfg stream.Config) {
	t.Helper()
	b.sendEvents("1")
	s := h.Start(t, reading(cfg))
	b.awaitAnswered(1)
	h.Equal(t, "events", subjects(s.Client, "acme"), []string{"1"})
}

func TestNATSOverTLSWithAToken(t *testing.T) {
	h.Once(t)
	t.Parallel()
	b, ca := newBroker(t), egresstest.NewCA(t)
	b.adjust = func(o *natsd.Options) {
		o.Users, o.Authorization = nil, "hunter2/,@"
		o.TLSConfig, o.TLSTimeout = &tls.Config{Certificates: []tls.Certificate{ca.Issue(t, "127.0.0.1")}}, h.Timeout.Seconds()
	}
	b.login = []nats.Option{nats.Token("hunter2/,@"), nats.RootCAs(ca.File)}
	b.start()
	b.addStream()
	url := "tls://hunter2%2F%2C%40@" + b.addr()
	for hint, cfg := range map[string]stream.Config{
		"give tls:// and --ca-file": {URL: url},
		"NATS refuses the login":    {URL: "tls://hunter2@" + b.addr(), CAFile: ca.File},
	} {
		s := h.Start(t, reading(cfg))
		awaitLog(t, s.Logs, hint)
		s.Stop()
		h.Lacks(t, "log", s.Logs.String(), "hunter2")
	}
	checkReads(t, b, stream.Config{URL: url, CAFile: ca.File})
}

func TestNATSWithoutTLSIsRefusedByATLSURLAlone(t *testing.T) {
	h.Once(t)
	t.Parallel()
	b, ca := startBroker(t), egresstest.NewCA(t)
	s := h.Start(t, reading(stream.Config{URL: "tls://app:hunter2@" + b.addr()}))
	awaitLog(t, s.Logs, "TLS with NATS fails")
	checkReads(t, b, stream.Config{URL: b.url("app"), CAFile: ca.File})
}

// The keys in testdata were made for this test, and give access to nothing else.
func TestNATSWithACredentialsFile(t *testing.T) {
	h.Once(t)
	t.Parallel()
	const creds = "testdata/user.creds"
	b := newBroker(t)
	b.adjust = func(o *natsd.Options) {
		o.Users = nil
		h.Check(t, o.ProcessConfigFile("testdata/operator.conf"))
	}
	b.login = []nats.Option{nats.UserCredentials(creds)}
	b.start()
	b.addStream()
	checkReads(t, b, stream.Config{URL: "nats://" + b.addr(), CredsFile: creds})

	other := filepath.Join(t.TempDir(), "other")
	h.Check(t, os.WriteFile(other, []byte("hunter2"), 0o600))
	for _, file := range []string{other, "hunter2"} {
		_, err := stream.New(stream.Config{URL: "nats://" + b.addr(), CredsFile: file}, nil, slog.New(slog.DiscardHandler))
		if err == nil || !strings.Contains(err.Error(), "give the path of a .creds file") || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("%s: %v", file, err)
		}
	}
}
