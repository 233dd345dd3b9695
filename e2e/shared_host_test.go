package e2e

import (
	"net/http"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestCookieCountsBehindAProxyThatAsksForAPassword(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	session := s.SignIn("admin", "acme", "")
	for _, header := range []string{"Basic YW5uOnB3", "Negotiate YIIB", `Digest username="ann"`} {
		browser := session.WithHeader("Authorization", header)
		for _, path := range []string{org.Path, settingsPath + "webhooks", exlogarePath} {
			h.Equal(t, "status of "+path, browser.Get(path).Status, http.StatusOK)
		}
		browser.Patch(org.Path, `{"name":"n"}`).Want(http.StatusOK)
		browser.WithHeader("Sec-Fetch-Site", "cross-site").Patch(org.Path, `{"name":"n"}`).Refused(http.StatusForbidden, "another site")
		visitor(s, "Authorization", header).Get(org.Path).Refused(http.StatusUnauthorized, "holds no key")
	}
	for _, header := range []string{"Bearer wrong", "bearer wrong", "Bearer"} {
		session.WithHeader("Authorization", header).Get(org.Path).Refused(http.StatusUnauthorized)
	}
}

func TestProductWithItsOwnSessionCookie(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	entered := visitor(s).Get(s.PortalLink("admin", "acme", ""))
	for _, path := range []string{"/", "/api/", "/api/me", "/api/integrations/slack", "/api/webhooks-of-the-product", "/api/v1/app"} {
		h.Equal(t, "cookies for "+path, cookiesFor(t, entered, path), "")
	}
	products := strings.Repeat("session=the-products; ", 8)
	for _, path := range []string{settingsPath + "webhooks", org.Path, exovaultPath, exlogarePath} {
		h.Equal(t, "status of "+path, visitor(s, "Cookie", products+cookiesFor(t, entered, path)).Get(path).Status, http.StatusOK)
	}
	operator := postForm(visitor(s, "Cookie", products), "/login", "key="+s.Key)
	visitor(s, "Cookie", products+cookiesFor(t, operator, "/keys")).Get("/keys").Want(http.StatusOK)
}
