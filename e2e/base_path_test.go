package e2e

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"golang.org/x/net/html"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/dashboard"
	"github.com/postern-hooks/postern/internal/server"
)

const productOrigin = "https://app.example.com"

func underPath(base string) h.Option {
	return func(cfg *server.Config) {
		cfg.PublicURL, cfg.PublicCatalog, cfg.SvixAPI = productOrigin+base+"/", true, true
	}
}

// It starts from every page's route and follows every link. Any attribute that looks like a path counts, so a new kind
// of attribute fails too.
func TestNoPageLeavesTheBasePath(t *testing.T) {
	h.Once(t)
	t.Parallel()
	const base, usersText = "/apps/hooks", `x href="/kept" [link](/kept)`
	s := h.Start(t, underPath(base), func(cfg *server.Config) { cfg.Portal.Color = "#fc0" })
	records := s.AddRecords("acme", h.NewReceiver(t, h.Status(500)).URL, usersText)
	operator := signIn(t, s, s.Key)

	var queue []string
	seen := map[string]bool{}
	found := func(from, link string, follow bool) {
		to := must(must(url.Parse(from))(t).Parse(link))(t)
		switch {
		case to.Host != "": // another site
		case !strings.HasPrefix(to.Path, base+"/") || strings.HasPrefix(to.Path, base+base):
			t.Errorf("%s leads to %s", from, link)
		case follow && !seen[to.RequestURI()]:
			queue, seen[to.RequestURI()] = append(queue, to.RequestURI()), true
		}
	}
	inspect := func(path string, r *h.Reply) {
		if to := r.Header.Get("Location"); to != "" {
			found(path, to, true)
		}
		switch kind, _, _ := strings.Cut(r.Header.Get("Content-Type"), ";"); kind {
		case "text/html":
			for n := range parsePage(t, operator, path, r).root.Descendants() {
				for _, a := range n.Attr {
					// The control named back holds a path that the server redirects to, and adds the base path to then.
					isText := a.Key == "placeholder" || a.Key == "value" && attr(n, "name") == "back"
					if follow := a.Key == "href" || a.Key == "src"; follow || strings.HasPrefix(a.Val, "/") && !isText {
						found(path, a.Val, follow)
					}
				}
				if n.Type == html.TextNode {
					h.Lacks(t, "the user's text on "+path, n.Data, base+"/kept")
				}
			}
		case "text/css", "text/javascript":
			// These are sent as they are, so they may hold only relative URLs.
			for _, start := range []string{`"/`, `'/`, "`/", "url(/"} {
				h.Lacks(t, path, strings.ReplaceAll(string(r.Body), `"/"`, ""), start)
			}
		}
	}

	form := anyForm + s.Clock.Now().Format("2006-01-02") + "T00:00&back=" + settingsPath + "deliveries"
	var posts []string
	for _, pattern := range append(dashboard.Patterns(), "GET /catalog", "GET /catalog/order.paid", "GET /orgs/acme/settings", "GET //orgs") {
		if path := base + records.Path(pattern, "acme"); strings.HasPrefix(pattern, "POST") {
			posts = append(posts, path)
		} else if !strings.Contains(pattern, "{token}") {
			queue = append(queue, path)
			inspect(path, s.WithKey("").Get(path))
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		r := operator.Get(queue[0])
		if r.Status >= 400 {
			t.Errorf("%s: status %d", queue[0], r.Status)
		}
		inspect(queue[0], r)
	}
	for _, path := range []string{"/keys", "/catalog", settingsPath + "webhooks/" + records.Endpoint.ID + "/signing"} {
		h.Equal(t, "a link to "+path, seen[base+path], true)
	}
	for _, path := range posts {
		if !strings.HasSuffix(path, "/delete") {
			inspect(path, postForm(signIn(t, s, s.Key), path, form))
		}
	}
}

func TestBasePathIsOptionalInRequests(t *testing.T) {
	h.Once(t)
	t.Parallel()
	// All but the first two are also the start of one of Postern's own paths.
	for _, base := range []string{"/webhooks", "/a/b", "/api", "/api/webhooks", "/v1/webhooks", "/orgs", "/portal", "/static", "/metrics", "/re"} {
		t.Run(base, func(t *testing.T) {
			s := h.Start(t, underPath(base))
			orgKey := s.NewKey("admin", "acme", "")
			for _, prefix := range []string{base, ""} {
				for _, path := range []string{"/healthz", "/readyz", "/metrics", "/v1/orgs", "/api/v1/app/", "/login", "/catalog", "/static/app.js"} {
					s.Get(prefix + path).Want(http.StatusOK)
				}
				orgKey.Get(prefix + exovaultPath).Want(http.StatusOK)
				s.Post(prefix+"/v1/orgs/acme/events", `{"type":"a","data":1}`).Want(http.StatusAccepted)
				s.Do(http.MethodPut, prefix+"/readyz", nil).Want(http.StatusMethodNotAllowed)
				s.Get(prefix + "/v1/nothing").Want(http.StatusNotFound)
				s.Get(prefix + "/v1/orgs/acme%2Fevents").Want(http.StatusUnprocessableEntity) // the slash stays part of the id
				h.Contains(t, "the first page", string(s.Get(prefix+"/").Body), "Overview")
				doc := h.As[struct{ Servers []struct{ URL string } }](s.Get(prefix+"/openapi.json"), http.StatusOK)
				h.Equal(t, "servers", doc.Servers, []struct{ URL string }{{productOrigin + base}})

				link, ok := strings.CutPrefix(s.PortalLink("admin", "acme", ""), productOrigin+base+"/portal/")
				h.Equal(t, "the link is under the public URL", ok, true)
				entered := s.WithKey("").Get(prefix + "/portal/" + link)
				h.Equal(t, "redirect", entered.Header.Get("Location"), base+settingsPath+"webhooks")
				for _, cookie := range entered.Cookies() {
					h.Equal(t, cookie.Path+" is under the base path", strings.HasPrefix(cookie.Path, base+"/"), true)
				}
				// A browser without Sec-Fetch-Site, and a proxy that changes Host.
				browser := s.WithCookie(entered.Cookies()[0]).WithHeader("Origin", productOrigin)
				browser.Get(prefix + settingsPath + "webhooks").Want(http.StatusOK)
				browser.Patch(prefix+"/v1/orgs/acme", `{"name":"n"}`).Want(http.StatusOK)
				h.Equal(t, "the operator's cookie", postForm(s.WithKey(""), prefix+"/login", "key="+s.Key).Cookies()[0].Path, base)
			}
		})
	}
}
