package e2e

import (
	"net/url"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
)

// markup would add an element to the page wherever it was not escaped.
const markup = `"'></textarea></title></pre><marquee>x</marquee>`

func staysText(d document) document {
	d.t.Helper()
	if len(elements(d.root, "marquee")) > 0 || strings.Contains(string(d.Body), "ZgotmplZ") {
		d.t.Errorf("%s does not keep markup as text", d.path)
	}
	return d
}

func TestEveryPageWhenEmpty(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	operator := signIn(t, s, s.Key)
	for _, pattern := range pages("operator") {
		if !strings.Contains(pattern, "{id}") && !strings.HasSuffix(pattern, "/delete") {
			h.Equal(t, pattern+"'s headings", len(elements(loadPage(t, operator, h.Records{}.Path(pattern, "acme")).root, "h1")), 1)
		}
	}
	ep := settingsPath + "webhooks/" + s.Org("acme").AddEndpoint(nowhere, h.JSON{"events": []string{"never.sent"}}).ID
	for path, advice := range map[string]string{
		ep + "/deliveries": "No deliveries yet", ep + "/replays": "No replays yet", settingsPath + "rules": "No rules yet",
		settingsPath + "events?id=unknown": "Nothing matches", settingsPath + "events?type=not+a+type": "Nothing matches",
		settingsPath + "deliveries?eventType=not+a+type": "Nothing matches", "/orgs?search=unknown": "Nothing matches",
	} {
		loadPage(t, operator, path).shows(advice)
	}
}

func TestEveryPageKeepsMarkupAsText(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t, func(cfg *server.Config) { cfg.Portal.Name = markup })
	w := s.AddRecords("acme", h.NewReceiver(t, h.Text(500, "reply "+markup)).URL, markup)
	operator, ep := signIn(t, s, s.Key), settingsPath+"webhooks/"+w.Endpoint.ID
	for _, pattern := range pages("operator") {
		d := staysText(loadPage(t, operator, w.Path(pattern, "acme")))
		h.Equal(t, pattern+"'s headings", len(elements(d.root, "h1")), 1)
		h.Contains(t, pattern+"'s policy", d.Header.Get("Content-Security-Policy"), "default-src 'none'; script-src 'self';")
	}
	typed := url.QueryEscape(markup)
	for _, path := range []string{settingsPath + "events?subject=", settingsPath + "events?id=", settingsPath + "deliveries?eventType=", settingsPath + "new-endpoint?rule=", "/orgs?search=", "/?range="} {
		staysText(loadPage(t, operator, path+typed))
	}
	loadPage(t, operator, ep+"/deliveries/"+w.Delivery).shows("reply " + markup)
	loadPage(t, operator, settingsPath+"events/"+w.Event).shows(markup)
	staysText(loadPage(t, operator, ep).submit("Send a test")).shows("reply " + markup)
	staysText(loadPage(t, operator, ep).submit("Preview", "template", `{"a":"<marquee>"}`)).shows("marquee")
	staysText(loadPage(t, operator, ep).submit("Save changes", "url", markup, "filter", markup, "headers", markup, "moreEvents", markup, "events", markup))
}

func TestReadRoleSeesNoSecretsOnPages(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	w := s.AddRecords("acme", h.NewReceiver(t, h.Drop).URL+"/hidden-path?hidden-query", "plain")
	w.Endpoint.Patch(h.JSON{"headers": h.JSON{"X-Token": "hidden-header"}})
	h.Contains(t, "an admin's page", loadPage(t, s.SignIn("admin", "acme", ""), settingsPath+"webhooks").text(), "/hidden-path")
	for who, c := range map[string]*h.Client{"read": s.SignIn("read", "acme", ""), "auditor": signIn(t, s, s.NewKey("read", "", "").Key)} {
		for _, pattern := range pages(who) {
			page := string(loadPage(t, c, w.Path(pattern, "acme")).Body)
			h.Lacks(t, pattern+" as "+who, page, "hidden-")
			h.Lacks(t, pattern+" as "+who, page, strings.TrimPrefix(w.Endpoint.Secret, "whsec_")[:12])
		}
	}
}

func TestOlderPages(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	events := s.Org("acme").PublishMany("order.paid", 60)
	first, older := loadPage(t, s.SignIn("read", "acme", ""), settingsPath+"events?type=order.paid"), ""
	for _, a := range elements(first.root, "a") {
		if attr(a, "rel") == "next" {
			older = attr(a, "href")
		}
	}
	h.Contains(t, "the link to older events", older, "type=order.paid")
	both := first.text() + loadPage(t, first.client, older).text()
	for _, e := range events {
		h.Equal(t, "rows of "+e.Event.ID, strings.Count(both, e.Event.ID), 1)
	}
}
