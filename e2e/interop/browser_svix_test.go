//go:build slow

package interop

import (
	"context"
	"net/http"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// svixPortalAccess is a product that has built its own page with the portal token, and also links to the portal.
func svixPortalAccess(browser context.Context, t *testing.T) {
	s, rcv, b := serveSvix(t), h.NewReceiver(t), newTab(browser, t)
	product := h.NewReceiver(t, h.Text(http.StatusOK, "<!doctype html><title>Product</title>"))
	s.Post("/api/v1/app", h.JSON{"name": "Other", "uid": "other"}).Want(http.StatusCreated)
	access := h.As[struct{ URL, Token string }](
		s.Post("/api/v1/auth/app-portal-access/acme", h.JSON{"application": h.JSON{"name": "Acme", "uid": "acme"}}), http.StatusOK)

	b.open(product.URL)
	// call returns the status and one field of the reply. The headers are those of the SDK, and each needs a preflight.
	call := func(method, path, body, field string) string {
		t.Helper()
		b.eval(`(window.reply = "", fetch(%q, {method: %q, body: %q || null, headers: {
			"authorization": %q, "content-type": "application/json", "idempotency-key": crypto.randomUUID(), "svix-req-id": "1",
		}}).then(async (r) => r.status + " " + (await r.json())[%q]).catch(String).then((text) => window.reply = text))`,
			s.URL+"/api/v1"+path, method, body, "Bearer "+access.Token, field)
		b.until(`window.reply !== ""`)
		return b.eval("window.reply")
	}
	h.Equal(t, "creating", call("POST", "/app/acme/endpoint", `{"uid": "main", "url": "`+rcv.URL+`"}`, "uid"), "201 main")
	h.Equal(t, "changing", call("PATCH", "/app/acme/endpoint/main", `{"description": "Orders"}`, "description"), "200 Orders")
	h.Contains(t, "the secret", call("GET", "/app/acme/endpoint/main/secret", "", "key"), "200 whsec_")
	h.Equal(t, "another application", call("GET", "/app/other/endpoint", "", "code"), "404 not_found")
	b.expectConsoleError("404")

	b.leave(func() { b.eval("location.href = %q", access.URL) })
	b.see(rcv.URL)
	b.see("Add endpoint")

	// The browser is now signed in to the portal, which must give the other origin no access.
	b.open(product.URL)
	b.eval(`fetch(%q, {credentials: "include"}).then((r) => r.status, () => "blocked").then((text) => window.reply = text)`, s.URL+"/api/v1/app/acme/endpoint")
	b.until(`window.reply === "blocked"`)
	b.expectConsoleError("CORS policy")
	b.expectConsoleError("ERR_FAILED")
}
