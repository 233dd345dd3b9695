package rest

import (
	"net/http"

	"github.com/postern-hooks/postern/internal/auth"
)

// Home is the first page of a session for an org, or with "" for the server.
func Home(org string) string {
	if org == "" {
		return "/"
	}
	return "/orgs/" + org + "/settings/webhooks"
}

// SetCookies signs a browser in.
func (g *Gate) SetCookies(w http.ResponseWriter, s *auth.Session) {
	for _, cookie := range g.cookies(s.Scope) {
		cookie.Value = s.Token
		http.SetCookie(w, cookie)
	}
}

// SignOut ends the sessions by which the browser reaches an org, or with "" the server.
func (g *Gate) SignOut(w http.ResponseWriter, r *http.Request, org string) error {
	cookies := g.cookies(org)
	for _, sent := range r.CookiesNamed(cookies[0].Name) {
		if err := g.Auth.SignOut(r.Context(), sent.Value); err != nil {
			return err
		}
	}
	for _, cookie := range cookies {
		cookie.MaxAge = -1
		http.SetCookie(w, cookie)
	}
	return nil
}

// cookies have paths that keep two orgs apart in one browser. Routes under
// /api/ name no org, and so act on the one signed in to last.
func (g *Gate) cookies(org string) []*http.Cookie {
	name, paths := OperatorCookie, []string{"/"}
	if org != "" {
		name, paths = PortalCookie, []string{"/orgs/" + org, "/v1/orgs/" + org, "/api/"}
	}
	cookies := make([]*http.Cookie, len(paths))
	for i, path := range paths {
		c := &http.Cookie{Name: name, Path: path, HttpOnly: true, Secure: g.secure, SameSite: http.SameSiteLaxMode}
		if org != "" && g.framed && g.secure {
			c.SameSite, c.Partitioned = http.SameSiteNoneMode, true
		}
		cookies[i] = c
	}
	return cookies
}

// Redeem follows a sign-in link.
func (g *Gate) Redeem(w http.ResponseWriter, r *http.Request) error {
	w.Header().Set("Cache-Control", "no-store")
	w.Header().Set("Referrer-Policy", "no-referrer")
	if r.Method == http.MethodHead {
		return nil // a link checker must not use the link up
	}
	session, err := g.Auth.Redeem(r.Context(), r.PathValue("token"))
	if err != nil {
		return err
	}
	g.SetCookies(w, session)
	http.Redirect(w, r, Home(session.Scope), http.StatusSeeOther)
	return nil
}
