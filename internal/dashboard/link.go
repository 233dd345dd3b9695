package dashboard

import (
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/rest"
)

// A sign-in link works once, so a program that only looks at it must not use it up. But scripts follow a link with one
// GET and expect the cookie. So a GET signs in unless something in it is suspect, and then gets a page whose form does.
// A person who is taken for a previewer loses one click at most.

var (
	// previewerAgent lists names instead of matching "bot", which a product's own script may have in its name.
	previewerAgent = regexp.MustCompile(`(?i)(slack|discord|telegram|twitter|linkedin|reddit|zoom|google|bing|apple|mattermost-)bot|` +
		`(uri|url|link|bing|microsoft) ?preview|^whatsapp/|^viber|^synapse|facebookexternalhit|meta-external|slack-imgproxy|` +
		`microsoft office|ms-office|google-pagerenderer|mastodon/|embedly|iframely`)
	// browserAgent needs more than "Mozilla/", with which PowerShell starts too.
	browserAgent = regexp.MustCompile(`^Mozilla/.*(AppleWebKit|Gecko|Trident|compatible)`)
)

// isPrefetch reports whether a browser is loading the page in case the user opens it later.
func isPrefetch(h http.Header) bool {
	return slices.ContainsFunc([]string{"Sec-Purpose", "Purpose", "X-Purpose", "X-Moz"}, func(name string) bool {
		purpose := strings.ToLower(h.Get(name))
		return strings.Contains(purpose, "prefetch") || strings.Contains(purpose, "preview")
	})
}

// onlyClaimsToBeABrowser reports whether a request has a browser's name, but not the header that browsers add. That is
// also true of an old browser, and of any browser on plain HTTP.
func onlyClaimsToBeABrowser(r *http.Request) bool {
	agent := r.UserAgent()
	asksForPage := strings.HasPrefix(agent, "Mozilla/") && strings.Contains(r.Header.Get("Accept"), "text/html")
	return (asksForPage || browserAgent.MatchString(agent)) && r.Header.Get("Sec-Fetch-Site") == ""
}

// openLink answers a GET or HEAD of a sign-in link.
func (p *page) openLink() error {
	switch {
	case p.r.Method == http.MethodHead:
		return nil
	case isPrefetch(p.r.Header):
		// A browser discards a prefetch that fails, and asks again when the user follows the link. A 503 would do that
		// too, but a load balancer would count it against the replica.
		p.status = http.StatusPreconditionFailed
		return p.offerLink(false)
	case p.Form.Has("confirm") || previewerAgent.MatchString(p.r.UserAgent()):
		return p.offerLink(false)
	case onlyClaimsToBeABrowser(p.r):
		return p.offerLink(true)
	}
	return p.useLink()
}

// offerLink shows the form that uses the link. If automatic, the page's script sends it. The page tells nothing about the
// org or the user, because a chat may show it to others.
func (p *page) offerLink(automatic bool) error {
	if err := p.gate.Auth.CheckLink(p.ctx, p.r.PathValue("token")); err != nil {
		return p.refuseLink(err)
	}
	return p.show("link", "", "Sign in", automatic)
}

// useLink exchanges the link for a session, and redirects to its first page.
func (p *page) useLink() error {
	session, err := p.gate.Auth.Redeem(p.ctx, p.r.PathValue("token"))
	if err != nil {
		return p.refuseLink(err)
	}
	p.gate.SetCookies(p.w, session)
	return p.done(nil, rest.Home(session.Scope), "")
}

// refuseLink returns err, unless it was this browser that used the link. That happens after a double click, and when a
// browser preloads a page without saying so.
func (p *page) refuseLink(err error) error {
	for _, token := range rest.SessionTokens(p.r) {
		if org, ok := p.gate.Auth.OpenedBy(p.ctx, token, p.r.PathValue("token")); ok {
			return p.done(nil, rest.Home(org), "")
		}
	}
	return err
}
