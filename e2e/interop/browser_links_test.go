//go:build slow

package interop

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
)

func linksThatAreSeenFirst(browser context.Context, t *testing.T) {
	front := httptest.NewUnstartedServer(nil)
	origin := "http://" + front.Listener.Addr().String()
	s := h.Start(t, func(cfg *server.Config) { cfg.PublicURL, cfg.Portal.FrameOrigins = origin+"/hooks", []string{origin} })
	prefetched := make(chan struct{}, 8)
	postern, err := url.Parse(s.URL)
	h.Check(t, err)
	proxy, mux := httputil.NewSingleHostReverseProxy(postern), http.NewServeMux()
	mux.HandleFunc("/hooks/", func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Query().Has("plain") { // as on plain HTTP, outside loopback
			r.Header.Del("Sec-Fetch-Site")
		}
		if proxy.ServeHTTP(w, r); r.Header.Get("Sec-Purpose") != "" {
			prefetched <- struct{}{}
		}
	})
	mux.HandleFunc("/", func(w http.ResponseWriter, _ *http.Request) {
		_, _ = fmt.Fprint(w, `<!doctype html><link rel="icon" href="data:,"><iframe></iframe>`)
	})
	front.Config.Handler = mux
	front.Start()
	t.Cleanup(front.Close)
	b := newTab(browser, t)
	// Each link is for a new org, so that an earlier cookie cannot let the browser in.
	link := func(org string) string { return s.PortalLink("admin", org, "") }
	const inPortal = `%s.querySelector("h1")?.innerText === "Endpoints"`

	first := link("prefetched")
	b.open(origin)
	b.eval(`document.head.append(Object.assign(document.createElement("script"), {type: "speculationrules", text: %q}))`,
		`{"prefetch": [{"urls": ["`+first+`"]}]}`)
	h.Await(t, "the prefetch", prefetched)
	b.eval("location.href = %q", first)
	b.until(inPortal, "document")
	b.open(first)
	b.until(inPortal, "document")
	s.WithKey("").Get(strings.TrimPrefix(first, origin)).Want(http.StatusUnauthorized)

	b.open(link("mailed") + "?confirm")
	b.follow("Continue")
	b.until(inPortal, "document")

	b.open(origin)
	b.eval(`document.querySelector("iframe").src = %q`, link("framed")+"?plain")
	b.until(inPortal, "frames[0].document")
}
