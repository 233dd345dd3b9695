//go:build slow

package interop

import (
	"context"
	"crypto/x509"
	"encoding/pem"
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/security"
	"github.com/chromedp/chromedp"

	"github.com/postern-hooks/postern/client"
	h "github.com/postern-hooks/postern/e2e/harness"
)

// sharedHost is the setup of docs/reverse-proxy.md: nginx, with the built binary under /webhooks and a product around it.
type sharedHost struct {
	postern   *h.Process
	origin    string
	url       string // Postern's
	certFile  string
	transport *http.Transport // trusts the certificate
}

// startSharedHost runs the manual's configuration. edits are more pairs of a text in it and its replacement.
func startSharedHost(t *testing.T, edits ...string) sharedHost {
	nginx := h.NewNginx(t)
	s := sharedHost{origin: "https://" + nginx.Addr, url: "https://" + nginx.Addr + "/webhooks"}
	s.postern = h.Serve(t, h.SQLite(t), "--public-url", s.url, "--trusted-proxies", "127.0.0.1", "--max-event-size", "4MiB")
	product := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		http.SetCookie(w, &http.Cookie{Name: "session", Value: "the-products", Path: "/"})
		_, _ = fmt.Fprintf(w, `<!doctype html><link rel="icon" href="data:,"><p>%s</p>`, r.Header.Get("Cookie"))
	}))
	t.Cleanup(product.Close)

	lender := httptest.NewTLSServer(nil) // only for its certificate
	lender.Close()
	key, err := x509.MarshalPKCS8PrivateKey(lender.TLS.Certificates[0].PrivateKey)
	h.Check(t, err)
	certs := h.WriteFiles(t, map[string]string{
		"cert.pem": string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: lender.Certificate().Raw})),
		"key.pem":  string(pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key})),
	})
	s.certFile, s.transport = filepath.Join(certs, "cert.pem"), lender.Client().Transport.(*http.Transport)
	s.transport.DisableKeepAlives = true

	page, err := os.ReadFile(h.InRepo("docs/reverse-proxy.md"))
	h.Check(t, err)
	_, config, _ := strings.Cut(string(page), "```nginx\n")
	config, _, _ = strings.Cut(config, "```")
	edits = append(edits, "listen 443", "listen "+nginx.Addr, "/etc/ssl/app.example.com", certs,
		"127.0.0.1:8470", strings.TrimPrefix(s.postern.URL, "http://"), "http://127.0.0.1:3000", product.URL)
	for i := 0; i < len(edits); i += 2 {
		if !strings.Contains(config, edits[i]) {
			t.Fatalf("the nginx block in docs/reverse-proxy.md lacks %q", edits[i])
		}
	}
	nginx.Start(strings.NewReplacer(edits...).Replace(config))
	return s
}

func behindNginx(browser context.Context, t *testing.T) {
	for name, edits := range map[string][]string{
		"keeping the path":   nil,
		"stripping the path": {"proxy_pass http://postern;", "proxy_pass http://postern/;"},
	} {
		t.Run(name, func(t *testing.T) {
			s := startSharedHost(t, edits...)
			s.pages(browser, t)
			s.programs(t)
			s.signInLimit(t)
		})
	}
}

func (s sharedHost) pages(browser context.Context, t *testing.T) {
	rcv, b := h.NewReceiver(t), newTab(browser, t)
	_, err := chromedp.Call(b.ctx, security.SetIgnoreCertificateErrors, security.SetIgnoreCertificateErrorsParams{Ignore: true})
	b.must(err)
	b.open(s.origin)
	b.leave(func() { b.eval("location.href = %q", s.postern.PortalLink("admin", "acme", "ann")) })
	b.follow("Add endpoint")
	b.click("All events")
	b.fill("URL", rcv.URL)
	b.leave(func() { b.do(chromedp.KeyEvent("\r")) })
	secret := b.text("#secret pre")
	b.do(chromedp.Reload())
	b.inPlace(func() { b.click("Send a test"); b.see("The test was delivered") })
	verify(t, secret, rcv.Next())
	b.follow("Deliveries")
	b.inPlace(func() { s.postern.Org("acme").Publish("order.paid", "1"); b.see("order.paid") })
	b.follow("Redeliver")
	b.see("Queued as a new delivery")
	portal := b.eval("location.href")
	h.Contains(t, "the address", portal, s.url+settingsPath)

	b.open(s.postern.WaitOutput(`works once\): (\S+)\n`)[1])
	h.Equal(t, "the operator's first page", b.text("h1"), "Overview")
	for _, path := range []string{"/api/webhooks", "/orgs/acme/billing"} {
		b.open(s.origin + path)
		h.Equal(t, "the cookies that the product gets at "+path, b.text("p"), "session=the-products")
	}
	b.open(s.url) // nginx adds the slash
	b.follow("Sign out")
	h.Equal(t, "the page after signing out", b.eval("location.href"), s.url+"/login")
	b.open(portal)
	b.follow("Sign out")
	b.see("You are signed out")
	h.Equal(t, "the product's cookie", b.eval("document.cookie"), "session=the-products")
}

func (s sharedHost) programs(t *testing.T) {
	api, err := client.New(s.url+"/", s.postern.Key, client.WithHTTPClient(&http.Client{Transport: s.transport, Timeout: h.Timeout}))
	h.Check(t, err)
	_, err = api.Publish(t.Context(), "big", client.NewEvent{Type: "a", Data: strings.Repeat("x", 2<<20)})
	h.Check(t, err)
	for command, want := range map[string]string{"ready": "is ready", "orgs list": "big"} {
		env := []string{"SSL_CERT_FILE=" + s.certFile, "POSTERN_URL=" + s.url, "POSTERN_KEY=" + s.postern.Key}
		p := h.Run(t, env, strings.Fields(command)...)
		h.Equal(t, "the exit status of "+command, p.Wait(), 0)
		h.Contains(t, command, p.Stdout.String(), want)
	}
}

func (s sharedHost) signInLimit(t *testing.T) {
	var claimed int
	// try sends a wrong key from an address of 127.0.0.0/8, and claims to be a new visitor each time.
	try := func(host byte) int {
		transport := s.transport.Clone()
		transport.DialContext = (&net.Dialer{LocalAddr: &net.TCPAddr{IP: net.IPv4(127, 0, 0, host)}}).DialContext
		req, err := http.NewRequest(http.MethodPost, s.url+"/login", strings.NewReader(url.Values{"key": {"wrong"}}.Encode()))
		h.Check(t, err)
		claimed++
		req.Header = http.Header{"Content-Type": {"application/x-www-form-urlencoded"}, "X-Forwarded-For": {fmt.Sprint("192.0.2.", claimed)}}
		resp, err := (&http.Client{Transport: transport, Timeout: h.Timeout}).Do(req)
		h.Check(t, err)
		h.Check(t, resp.Body.Close())
		return resp.StatusCode
	}
	// The allowance refills with time, so the number of tries is not exact.
	h.Eventually(t, "the first visitor to be limited", func() bool {
		if claimed > 20 {
			t.Fatal("a visitor's own X-Forwarded-For is believed")
		}
		return try(2) == http.StatusTooManyRequests
	})
	h.Equal(t, "another visitor", try(3), http.StatusUnauthorized)
}
