package rest

import (
	"cmp"
	"net/http"
	"net/url"
	"slices"

	"github.com/postern-hooks/postern/internal/auth"
)

// Home returns the path of the first page after sign-in: the org's portal, or the dashboard if org is "".
func Home(org string) string {
	if org == "" {
		return "/"
	}
	return "/orgs/" + url.PathEscape(org) + "/settings/webhooks"
}

// SetCookies signs a browser in.
func (g *Gate) SetCookies(w http.ResponseWriter, s *auth.Session) {
	for _, cookie := range g.cookies(s.Scope) {
		cookie.Value = s.Token
		http.SetCookie(w, cookie)
	}
}

// SignOut ends the browser's sessions for an org, or its operator sessions if org is "", and deletes their
// cookies.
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

// cookies returns the session cookies for an org, or for the operator if org is "", without values. Their paths
// contain the org, so one browser can be signed in to two orgs. Routes under /api/ have no org in their path, so
// they use the org that the browser signed in to last.
func (g *Gate) cookies(org string) []*http.Cookie {
	name, paths := OperatorCookie, []string{""}
	if org != "" {
		name, paths = PortalCookie, nil
		for _, segment := range spellings(org) {
			paths = append(paths, "/orgs/"+segment, "/v1/orgs/"+segment)
		}
		paths = append(paths, "/api/")
	}
	cookies := make([]*http.Cookie, len(paths))
	for i, path := range paths {
		c := &http.Cookie{Name: name, Path: cmp.Or(g.basePath+path, "/"), HttpOnly: true, Secure: g.secure, SameSite: http.SameSiteLaxMode}
		if org != "" && g.framed && g.secure {
			c.SameSite, c.Partitioned = http.SameSiteNoneMode, true
		}
		cookies[i] = c
	}
	return cookies
}

// spellings returns the usual ways to write an id in a path: as Postern's links do, as encodeURIComponent does,
// and unescaped. A browser compares a cookie's path without decoding it, so each needs its own cookie.
func spellings(id string) []string {
	all := []string{url.PathEscape(id), url.QueryEscape(id), id}
	slices.Sort(all)
	return slices.Compact(all)
}

// Redeem exchanges a one-time sign-in link for a session, and redirects to its first page.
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
