package e2e

import (
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"slices"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

const chromeAgent = "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/130.0.0.0 Safari/537.36"

// visitor returns a client without a key that sends these headers: a name, then its value.
func visitor(s *h.Server, headers ...string) *h.Client {
	c := s.WithKey("")
	for pair := range slices.Chunk(headers, 2) {
		c = c.WithHeader(pair[0], pair[1])
	}
	return c
}

func TestLookingAtALinkDoesNotUseIt(t *testing.T) {
	t.Parallel()
	s, _ := acme(t)
	link, person := s.PortalLink("admin", "acme", "ann"), visitor(s, "User-Agent", chromeAgent, "Sec-Fetch-Site", "none")
	look := func(c *h.Client, path string, status int, byScript bool) {
		t.Helper()
		r := c.Get(path)
		r.Want(status)
		d := parsePage(t, c, path, r)
		h.Lacks(t, "the page", string(r.Body), "acme")
		h.Equal(t, "cookies", len(r.Cookies()), 0)
		h.Equal(t, "a script sends the form", hasAttr(elements(d.root, "form")[0], "data-send-at-once"), byScript)
	}
	for name, value := range map[string]string{"Sec-Purpose": "prefetch;prerender", "Purpose": "prefetch", "X-Moz": "prefetch", "X-Purpose": "preview"} {
		look(person.WithHeader(name, value), link, http.StatusPreconditionFailed, false)
	}
	for _, agent := range []string{
		"Slackbot-LinkExpanding 1.0 (+https://api.slack.com/robots)", "WhatsApp/2.23.20.0 A", "TelegramBot (like TwitterBot)",
		"Mozilla/5.0 (Windows NT 6.1; WOW64) SkypeUriPreview Preview/0.5", "Mozilla/5.0 (compatible; Discordbot/2.0; +https://discordapp.com)",
		"Mozilla/5.0 (Macintosh) AppleWebKit/601.2.4 (KHTML, like Gecko) Safari/601.2.4 facebookexternalhit/1.1 Facebot Twitterbot/1.0",
	} {
		look(visitor(s, "User-Agent", agent), link, http.StatusOK, false)
		look(person.WithHeader("User-Agent", agent), link, http.StatusOK, false)
	}
	look(visitor(s, "User-Agent", chromeAgent), link, http.StatusOK, true)
	look(visitor(s, "User-Agent", "Mozilla/5.0", "Accept", "text/html"), link, http.StatusOK, true)
	look(person, link+"?confirm", http.StatusOK, false)
	look(visitor(s), link+"?confirm", http.StatusOK, false)

	postForm(person.WithHeader("Sec-Fetch-Site", "cross-site"), link, "").Want(http.StatusForbidden)
	press := func() (*h.Reply, error) { return visitor(s).Try(http.MethodPost, link, nil) }
	h.Equal(t, "statuses of the button", atOnce(t, 4, press), map[int]int{303: 1, 401: 3})
	person.Get(link + "?confirm").Want(http.StatusUnauthorized)
}

func TestOneGETSignsInBrowsersAndPrograms(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	for _, headers := range [][]string{
		{"User-Agent", ""}, {"User-Agent", "curl/8.5.0"}, {"User-Agent", "billing-bot/2.0-preview"},
		{"User-Agent", "Java/21", "Accept", "text/html, image/gif, image/jpeg, */*; q=0.2"},
		{"User-Agent", "Mozilla/5.0 (Windows NT 10.0; Microsoft Windows 10.0.19045; en-US) PowerShell/7.4.1"},
		{"User-Agent", chromeAgent, "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", "iframe"},
	} {
		visitor(s, headers...).FollowLink(s.PortalLink("read", "acme", "")).Get(org.Path).Want(http.StatusOK)
	}
}

// cookiesFor returns the Cookie header that a browser sends to path, after it got this reply.
func cookiesFor(t *testing.T, r *h.Reply, path string) string {
	jar := must(cookiejar.New(nil))(t)
	jar.SetCookies(&url.URL{Scheme: "http", Host: "app.test"}, r.Cookies())
	return strings.Join(pluck(jar.Cookies(&url.URL{Scheme: "http", Host: "app.test", Path: path}), (*http.Cookie).String), "; ")
}

func TestAUsedLinkWorksOnlyInItsOwnBrowser(t *testing.T) {
	t.Parallel()
	s, _ := acme(t)
	link := s.PortalLink("admin", "acme", "ann")
	own := visitor(s, "Cookie", cookiesFor(t, visitor(s).Get(link), link))
	for _, again := range []*h.Reply{own.Get(link), own.Get(link + "?confirm"), own.Post(link, nil)} {
		h.Equal(t, "redirect and new cookies", []any{again.Header.Get("Location"), len(again.Cookies())}, []any{settingsPath + "webhooks", 0})
	}
	s.SignIn("admin", "acme", "ann").Get(link).Want(http.StatusUnauthorized)
	own.Post(settingsPath+"logout", nil).Want(http.StatusOK)
	own.Get(link).Want(http.StatusUnauthorized)
}
