//go:build slow

package e2e

import (
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
)

const svixAccount = "org_23rb8YdGqMT0qIzpgGwdXfHirMu"

func TestSvixTakesSignedTokens(t *testing.T) {
	t.Parallel()
	w := startSvixWorld(t)
	now, account := w.Clock.Now().Unix(), h.JSON{"sub": svixAccount}
	valid := h.SvixJWT(h.JSON{"sub": svixAccount, "iat": now, "nbf": now + 5, "exp": now + 60, "iss": "anyone"})
	portal := w.api.WithKey(valid).Post("/auth/app-portal-access/acme", nil).Record(200)
	h.Contains(t, "the audit log", string(w.Get("/v1/audit").Body), `"actorUserId":"jwt:`+svixAccount+`"`)
	w.WithKey(valid).Get("/v1/orgs").Refused(401)

	unsigned := h.JWT("", h.JSON{"alg": "none"}, account)
	for why, token := range map[string]string{
		"another secret":    h.JWT("another", h.JSON{"alg": "HS256"}, account),
		"another algorithm": h.JWT(h.SvixJWTSecret, h.JSON{"alg": "HS512"}, account),
		"an extension":      h.JWT(h.SvixJWTSecret, h.JSON{"alg": "HS256", "crit": []string{"once"}, "once": true}, account),
		"no signature":      unsigned[:strings.LastIndex(unsigned, ".")+1],
		"expired":           h.SvixJWT(h.JSON{"sub": svixAccount, "exp": now}),
		"an expiry of zero": h.SvixJWT(h.JSON{"sub": svixAccount, "exp": 0}),
		"not valid yet":     h.SvixJWT(h.JSON{"sub": svixAccount, "nbf": now + 3600}),
		"no subject":        h.SvixJWT(h.JSON{"org": svixAccount}),
		"a user's token":    h.SvixJWT(h.JSON{"sub": "user-1"}),
		"management":        h.SvixJWT(h.JSON{"sub": "org_00000000000SvixManagement00"}),
		"the secret itself": h.SvixJWTSecret,
	} {
		t.Run(why, func(t *testing.T) {
			w.api.In(t).WithKey(token).Get("/event-type").SvixError(401, "authentication_failed")
		})
	}

	w.Clock.Advance(time.Hour)
	w.api.WithKey(valid).Get("/app").SvixError(401, "authentication_failed", "expired")
	w.api.WithKey(portal.Token).Get("/app/acme/endpoint").Want(200)

	w.Restart(func(cfg *server.Config) { cfg.SvixJWTSecret = "" })
	w.Svix().WithKey(h.JWT("", h.JSON{"alg": "HS256"}, account)).Get("/app").SvixError(401, "authentication_failed", "--svix-jwt-secret")
}

func TestSvixPortalAccess(t *testing.T) {
	t.Parallel()
	w := startSvixWorld(t)
	access := func(c *h.Client, fields h.JSON) (token, browser *h.Client) {
		made := c.Post("/auth/app-portal-access/acme", fields).Record(200)
		return w.api.WithKey(made.Token), w.FollowLink(made.URL)
	}
	w.api.Post("/event-type", h.JSON{"name": "for.all", "description": ""}).Want(201)
	w.api.Post("/event-type", h.JSON{"name": "in.beta", "description": "", "featureFlag": "beta"}).Want(201)
	for flag, sees := range map[string]bool{"beta": true, "other": false} {
		token, browser := access(w.api, h.JSON{"featureFlags": []string{flag}})
		for what, r := range map[string]*h.Reply{
			"the list": token.Get("/event-type"), "the native list": browser.Get("/v1/event-types"),
			"the portal's form": browser.Get("/orgs/" + w.app + "/settings/new-endpoint"),
		} {
			h.Contains(t, what, string(r.Body), "for.all")
			h.Equal(t, what+" shows the type with the flag "+flag, strings.Contains(string(r.Body), "in.beta"), sees)
		}
		h.Equal(t, "the type is found with the flag "+flag, token.Get("/event-type/in.beta").Status == 200, sees)
	}
	_, browser := access(w.api, nil)
	for _, field := range []string{"metadata", "rateLimit", "uid"} {
		browser.Patch("/v1/orgs/"+w.app, h.JSON{field: nil}).Refused(403, field)
	}
	w.NewKey("admin", w.app, "").Svix().Post("/auth/app-portal-access/acme", h.JSON{"featureFlags": []string{"beta"}}).SvixError(403, "insufficient access")
	w.api.Post("/auth/app-portal-access/acme", h.JSON{"capabilities": []string{"ViewBase", "CreateAttempts"}}).SvixError(422, "body.capabilities")
	w.api.Post("/auth/app-portal-access/new", nil).Want(404)
	w.api.Post("/auth/app-portal-access/new", h.JSON{"application": h.JSON{"name": "n", "uid": "new"}}).Want(200)

	key := w.NewKey("admin", "", "")
	for _, c := range []struct {
		how    string
		fields h.JSON
		end    func(token *h.Client)
	}{
		{"logout", nil, func(token *h.Client) { token.Post("/auth/logout", nil).Want(204) }},
		{"signing the org out", nil, func(*h.Client) { w.Delete("/v1/orgs/" + w.app + "/portal-sessions").Want(204) }},
		{"its expiry", h.JSON{"expiry": 3600}, func(*h.Client) { w.Clock.Advance(time.Hour) }},
		{"28 days", nil, func(*h.Client) { w.Clock.Advance(28 * 24 * time.Hour) }},
		{"revoking its key", nil, func(*h.Client) { w.Delete(key.Path).Want(204) }},
	} {
		token, _ := access(key.Svix(), c.fields)
		token.Get("/app/acme/endpoint").Want(200)
		w.WithKey(token.Key).Get("/v1/orgs/" + w.app).Refused(401)
		c.end(token)
		h.Equal(t, "the status after "+c.how, token.Get("/app/acme/endpoint").Status, 401)
	}
}
