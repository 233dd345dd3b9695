package e2e

import (
	"context"
	"errors"
	"net"
	"net/netip"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
)

// unplugged gives a server the default configuration, and a dialer that fails the test instead of connecting.
func unplugged(t *testing.T) h.Option {
	return func(cfg *server.Config) {
		cfg.Dev = false
		cfg.Dial = func(_ context.Context, _, address string) (net.Conn, error) {
			t.Errorf("the server tried to dial %s", address)
			return nil, errors.New("unplugged")
		}
	}
}

func TestGuardAtSave(t *testing.T) {
	t.Parallel()
	s, org := acme(t, unplugged(t))
	ep := org.AddEndpoint(nowhere, nil)
	refused := func(urls ...string) {
		t.Helper()
		for _, url := range urls {
			tryEndpoint(s, org, h.JSON{"url": url}).Refused(422, "body.url")
			s.Patch(ep.Path, h.JSON{"url": url}).Refused(422, "body.url")
		}
	}
	local := []string{"http://hooks.test", "https://127.0.0.1", "https://[::1]", "https://localhost"}
	private := []string{"https://10.0.0.1", "https://[fd00::1]", "https://[::ffff:10.0.0.1]", "https://167772161",
		"https://169.254.169.254", "https://metadata.google.internal"}
	refused(local...)
	refused(private...)

	s.Restart(func(cfg *server.Config) { cfg.Dev = true })
	refused(private...)
	for _, url := range local {
		org.AddEndpoint(url, nil)
	}

	s.Restart(func(cfg *server.Config) {
		cfg.Dev, cfg.AllowNets = false, []netip.Prefix{netip.MustParsePrefix("10.1.0.0/16")}
	})
	org.AddEndpoint("https://10.1.2.3", nil)
	refused("https://10.2.0.1", "http://10.1.2.3")
}

func TestGuardAtConnect(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	savedUnderDev := org.AddEndpoint(h.NewReceiver(t).URL, nil)
	s.Restart(unplugged(t))
	turned := org.AddEndpoint(nowhere, nil)
	s.DNS.Set("hooks.test", "10.0.0.1")

	org.Publish("a", "1")
	for _, ep := range []h.Endpoint{savedUnderDev, turned} {
		h.Equal(t, "a delivery's error", ep.WaitAttempts(1).LastError, "ssrf_blocked")
		h.Equal(t, "a test's error", s.Post(ep.Path+"/test", nil).Want(200).Attempt.Error, "ssrf_blocked")
	}
}

func TestNameThatResolvesOnlyLater(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	ep := org.AddEndpoint(strings.Replace(h.NewReceiver(t).URL, "127.0.0.1", "my_svc", 1), h.JSON{"profile": "exo"})
	org.Publish("a.b", "1")
	d := ep.WaitAttempts(1)
	h.Equal(t, "error", d.LastError, "dns_failed")
	s.DNS.Set("my_svc", "127.0.0.1")
	s.AdvanceTo(d.NextAttemptAt)
	h.Equal(t, "attempts", ep.WaitStatus("delivered").AttemptCount, 2)
}
