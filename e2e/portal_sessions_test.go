package e2e

import (
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"sync"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// atOnce makes n calls together and counts their statuses.
func atOnce(t *testing.T, n int, call func() (*h.Reply, error)) map[int]int {
	t.Helper()
	var mu sync.Mutex
	var calls sync.WaitGroup
	statuses := map[int]int{}
	for range n {
		calls.Go(func() {
			r, err := call()
			if err != nil {
				t.Error(err)
				return
			}
			mu.Lock()
			defer mu.Unlock()
			statuses[r.Status]++
		})
	}
	calls.Wait()
	return statuses
}

func TestPortalLinkIsGoodForOneGET(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	browser, link := s.WithKey(""), s.PortalLink("admin", "acme", "ann")
	h.Equal(t, "cookies for a link checker", len(browser.Do(http.MethodHead, link, nil).Cookies()), 0)
	h.Equal(t, "statuses", atOnce(t, 8, func() (*h.Reply, error) { return browser.Try(http.MethodGet, link, nil) }), map[int]int{303: 1, 401: 7})

	late, session := s.PortalLink("admin", "acme", ""), s.SignIn("admin", "acme", "")
	s.Clock.Advance(10 * time.Minute)
	expired := browser.Get(late)
	expired.Want(401)
	h.Contains(t, "the page of a late link", string(expired.Body), "link has ended")
	session.Get(org.Path).Want(200)
	s.Clock.Advance(12 * time.Hour)
	session.Get(org.Path).Refused(401)

	s.Post(org.Path+"/portal-links", `{"role":"publish"}`).Refused(422, "role")
	s.Post(org.Path+"/portal-links", `{"role":"member"}`).Refused(422, "user")
}

func TestTwoOrgsInOneBrowser(t *testing.T) {
	t.Parallel()
	s, _ := acme(t)
	jar, _ := cookiejar.New(nil)
	at := func(path string) *url.URL { u, _ := url.Parse(s.URL + path); return u }
	tokens := map[string]string{}
	for _, org := range []string{"acme", "acme2"} {
		link := s.PortalLink("admin", org, "")
		r := s.WithKey("").Get(link)
		h.Equal(t, "redirect", r.Header.Get("Location"), "/orgs/"+org+"/settings/webhooks")
		for _, c := range r.Cookies() {
			h.Equal(t, "name, HttpOnly and SameSite", []any{c.Name, c.HttpOnly, c.SameSite}, []any{"session", true, http.SameSiteLaxMode})
			tokens[org] = c.Value
		}
		jar.SetCookies(at(link), r.Cookies())
	}
	for path, org := range map[string]string{
		"/orgs/acme/settings/webhooks": "acme", "/v1/orgs/acme/rules": "acme", "/v1/orgs/acme2/rules": "acme2",
		exovaultPath: "acme2", exlogarePath: "acme2",
	} {
		h.Equal(t, "cookies for "+path, pluck(jar.Cookies(at(path)), func(c *http.Cookie) string { return c.Value }), []string{tokens[org]})
	}
}

func TestCookieWritesFromAnotherSiteAreRefused(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	session := s.SignIn("admin", "acme", "")
	for _, path := range []string{org.Path + "/webhook-endpoints", exovaultPath, exlogarePath} {
		session.WithHeader("Origin", "https://elsewhere.test").Post(path, anyEndpoint).Refused(403, "another site")
		session.WithHeader("Origin", "null").Post(path, anyEndpoint).Refused(403, "another site")
		session.WithHeader("Sec-Fetch-Site", "cross-site").Post(path, anyEndpoint).Refused(403, "another site")
		session.WithHeader("Sec-Fetch-Site", "same-site").Post(path, anyEndpoint).Refused(403, "another site")
		ownPage := session.WithHeader("Sec-Fetch-Site", "same-origin").WithHeader("Origin", s.URL)
		h.Equal(t, "from its own page", ownPage.Post(path, anyEndpoint).Status, 201)
		h.Equal(t, "from a script", session.Post(path, anyEndpoint).Status, 201)
	}
	h.Equal(t, "endpoints", len(s.Get(org.Path+"/webhook-endpoints").Want(200).Endpoints), 6)
	s.WithHeader("Origin", "https://elsewhere.test").Patch(org.Path, `{"name":"n"}`).Want(200)
}

func TestSigningEveryoneOut(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	session, link, other := s.SignIn("read", "acme", ""), s.PortalLink("admin", "acme", ""), s.SignIn("read", "other", "")
	key := s.NewKey("read", "acme", "")
	s.Delete(org.Path + "/portal-sessions").Want(204)
	session.Get(org.Path).Refused(401)
	h.Equal(t, "the link", s.WithKey("").Get(link).Status, 401)
	other.Get("/v1/orgs/other").Want(200)
	key.Get(org.Path).Want(200)
}

func TestMembersSeeOnlyTheirOwn(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	rcv := h.NewReceiver(t)
	ann, bob := s.SignIn("member", "acme", "ann"), s.NewKey("member", "acme", "bob").Client
	anns := ann.Org("acme").AddEndpoint(rcv.URL, h.JSON{"owner": "bob"})
	bobs, admins := bob.Org("acme").AddEndpoint(rcv.URL, nil), org.AddEndpoint(rcv.URL, h.JSON{"owner": "ann"})
	h.Equal(t, "owner", anns.Patch(h.JSON{"owner": nil}).Owner, "ann")
	events := map[string]string{}
	for _, owner := range []string{"ann", "bob", ""} {
		events[owner] = s.Post(org.Path+"/events", h.JSON{"type": "a.b", "data": 1, "owner": owner}).Want(202).Event.ID
	}

	h.Equal(t, "events", pluck(ann.Get(org.Path+"/events").Want(200).Events, eventID), []string{events["ann"]})
	h.Equal(t, "endpoints", pluck(ann.Get(org.Path+"/webhook-endpoints").Want(200).Endpoints, func(e h.EndpointInfo) string { return e.ID }), []string{anns.ID})
	h.Equal(t, "deliveries", pluck(ann.Get(org.Path+"/deliveries").Want(200).Deliveries, func(d h.Delivery) string { return d.EndpointID + d.EventID }),
		[]string{anns.ID + events["ann"]})
	h.Lacks(t, "a member's event", string(ann.Get(org.Path+"/events/"+events["ann"]).Body), admins.ID)
	for _, id := range []string{events["bob"], events[""]} {
		ann.Get(org.Path + "/events/" + id).Refused(404)
		ann.Post(org.Path+"/preview", h.JSON{"eventId": id}).Refused(404)
	}
	for _, ep := range []h.Endpoint{bobs, admins} {
		delivery := "/deliveries/" + ep.Deliveries("")[0].ID
		for _, path := range []string{ep.Path, ep.Path + "/deliveries", ep.Path + delivery, anns.Path + delivery} {
			ann.Get(path).Refused(404)
		}
		for _, path := range []string{ep.Path + "/test", ep.Path + "/rotate-secret", ep.Path + delivery + "/redeliver", anns.Path + delivery + "/redeliver"} {
			ann.Post(path, nil).Refused(404)
		}
		ann.Patch(ep.Path, `{"name":"mine"}`).Refused(404)
		ann.Delete(ep.Path).Refused(404)
		ann.Post(org.Path+"/preview", h.JSON{"endpointId": ep.ID}).Refused(404)
	}
	h.Equal(t, "owner after an admin's edit", anns.Via(s.Client).Patch(h.JSON{"owner": "bob"}).Owner, "ann")
}

func TestDevPrintsALinkThatSignsInOnce(t *testing.T) {
	t.Parallel()
	p := h.Serve(t, h.NewStorage(t))
	browser, link := p.WithKey(""), p.WaitOutput(`works once\): http://[^/]+(\S+)\n`)[1]
	r := browser.Get(link)
	r.Want(303)
	h.Equal(t, "redirect", r.Header.Get("Location"), "/")
	h.Contains(t, "the first page", string(browser.WithCookie(r.Cookies()[0]).Get("/").Body), "Overview")
	browser.Get(link).Want(401)
}

func TestBadPortalFlagsStopTheStart(t *testing.T) {
	t.Parallel()
	h.Once(t)
	for _, flag := range []string{"--portal-color", "--portal-logo", "--portal-return-url", "--portal-frame-origin"} {
		p := h.Launch(t, h.SQLite(t), flag, "nonsense")
		h.Equal(t, "failure with a bad "+flag, p.Wait() > 0, true)
		h.Contains(t, "the error", p.Stderr.String(), flag)
	}
}
