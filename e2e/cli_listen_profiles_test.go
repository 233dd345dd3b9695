//go:build slow

package e2e

import (
	"net/http"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestListenVerifiesEachSignedProfile(t *testing.T) {
	u, s := onlineCLI(t)
	type shown struct {
		Name      string
		Signature struct{ Algorithm string }
	}
	s.Org("acme").Publish("org.created", "{}")
	listeners := map[string]*h.Process{}
	for _, p := range decodeOutput[[]shown](u.run(0, "profiles", "--json")) {
		if p.Signature.Algorithm != "none" {
			listeners[p.Name] = h.Run(t, u.env, "listen", "--profile", p.Name, "--events", "order.paid", "--count", "1", "--json")
		}
	}
	h.Eventually(t, "the listeners' endpoints", func() bool {
		return len(s.Get("/v1/orgs/acme/webhook-endpoints").Want(http.StatusOK).Endpoints) == len(listeners)
	})
	if n := s.Org("acme").Publish("order.paid", `{"id": 1}`).DeliveryCount; n == 0 || n != len(listeners) {
		t.Fatalf("%d deliveries for %d listeners", n, len(listeners))
	}
	for name, p := range listeners {
		if p.Wait() != 0 || !strings.Contains(p.Stdout.String(), `"verified":true`) {
			t.Errorf("%s: %s%s", name, p.Stdout, p.Stderr)
		}
	}
}
