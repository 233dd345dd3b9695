package rest

import (
	"cmp"
	"net/http"
	"net/url"
	"slices"

	"github.com/postern-hooks/postern/internal/auth"
)

// The paths of the vendors' APIs, which take a portal cookie.
const (
	ExoVaultPath = "/api/webhooks"
	ExlogarePath = "/api/integrations/outbound-webhooks"
)

// Home returns the path of the first page after sign-in: the org's portal, or the dashboard if org is "".
func Home(org string) string {
	if org == "" {
		return "/"
	}
	return "/orgs/" + url.PathEscape(org) + "/settings/webhooks"
}

// SessionTokens returns the tokens in a request's cookies: those of portal sessions, and then the operator's.
func SessionTokens(r *http.Request) []string {
	return append(tokensIn(r, PortalCookie), tokensIn(r, OperatorCookie)...)
}

// tokensIn leaves out the cookies that a product on the same host has set under the same name. It returns only a few,
// because each costs a query. A browser sends the cookies with the longest paths first.
func tokensIn(r *http.Request, name string) (tokens []string) {
	const maxTokens = 6
	for _, cookie := range r.CookiesNamed(name) {
		if auth.LooksLikeSession(cookie.Value) && len(tokens) < maxTokens {
			tokens = append(tokens, cookie.Value)
		}
	}
	return tokens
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
	for _, token := range tokensIn(r, cookies[0].Name) {
		if err := g.Auth.SignOut(r.Context(), token); err != nil {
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
// contain the org, so one browser can be signed in to two orgs. The vendors' routes and sign-in links have no org in
// their path, so they get the org that the browser signed in to last.
//
// No path is wider than Postern's own routes. A product on the same host may have a cookie of the same name, and would
// read Postern's in its place.
func (g *Gate) cookies(org string) []*http.Cookie {
	name, paths := OperatorCookie, []string{""}
	if org != "" {
		name, paths = PortalCookie, nil
		for _, segment := range spellings(org) {
			paths = append(paths, "/orgs/"+segment, "/v1/orgs/"+segment)
		}
		paths = append(paths, ExoVaultPath, ExlogarePath, auth.LinkPath)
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
