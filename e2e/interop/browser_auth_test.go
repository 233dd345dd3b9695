//go:build slow

package interop

import (
	"context"
	"net/http"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func authAndOwnTest(browser context.Context, t *testing.T) {
	s, rcv := h.Start(t), h.NewReceiver(t)
	e, b := s.Org("acme").AddEndpoint(rcv.URL, h.JSON{"template": `["${data.id}"]`}), newTab(browser, t)
	b.open(s.URL + s.PortalLink("admin", "acme", "ann"))
	b.open(s.URL + "/orgs/acme/settings/webhooks/" + e.ID)
	b.inPlace(func() {
		b.click("Test with another event")
		b.fill("Data", `{"id": 7}`)
		b.click("Send")
		b.see("The test was delivered")
	})
	h.Equal(t, "the test's body", string(rcv.Next().Body), "[7]")

	b.click("Authentication")
	choose := func(kind, wantShown string) {
		b.eval(`document.getElementById("auth").value = %q`, kind)
		h.Equal(t, "the controls of "+kind, b.eval(`["tokenUrl", "clientSecret", "privateKey"]
			.filter((name) => document.getElementById("auth." + name).checkVisibility())`), wantShown)
	}
	choose("", "")
	choose("oauth2-jwt", "tokenUrl,privateKey")
	choose("oauth2", "tokenUrl,clientSecret")
	b.fill("Token URL", "https://login.test/token")
	b.fill("Client id", "postern")
	b.fill("Client secret", "the-secret")
	b.follow("Save changes")
	b.see("Saved.")
	stored := h.As[struct{ Endpoint struct{ Auth h.JSON } }](s.Get(e.Path), http.StatusOK).Endpoint.Auth
	h.Equal(t, "the client id", stored["clientId"], "postern")
}
