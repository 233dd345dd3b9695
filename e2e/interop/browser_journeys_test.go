//go:build slow

package interop

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/dashboard"
	"github.com/postern-hooks/postern/internal/server"
)

const settingsPath = "/orgs/acme/settings/"

func TestInBrowser(t *testing.T) {
	h.Once(t)
	t.Parallel()
	browser := startBrowser(t)
	for name, journey := range map[string]func(context.Context, *testing.T){
		"destination and picker": destinationAndPicker, "picker without script": pickerWithoutScript,
		"auth and own test":         authAndOwnTest,
		"a queue with its policy":   queueWithItsPolicy,
		"one-click recovery":        oneClickRecovery,
		"Svix's portal access":      svixPortalAccess,
		"from creation to rotation": createToRotate, "outage and replay": outageAndReplay, "member and operator": memberAndOperator,
		"behind nginx": behindNginx, "links that are seen first": linksThatAreSeenFirst,
		"framing": framing, "phone width and labels": phoneWidthAndLabels, "ids with punctuation": idsWithPunctuation,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			journey(browser, t)
		})
	}
}

func createToRotate(browser context.Context, t *testing.T) {
	s, rcv := h.Start(t), h.NewReceiver(t)
	org, b := s.Org("acme"), newTab(browser, t)
	s.Do(http.MethodPut, "/v1/event-types/order.paid", `{"example":{"total":1}}`).Want(201)
	org.Publish("order.paid", `{"total":120}`)
	b.open(s.URL + s.PortalLink("admin", "acme", "ann"))
	b.follow("Add endpoint")
	b.click("order.paid")
	for _, section := range []string{"Filter", "Template", "Try it out"} {
		b.click(section)
	}
	b.fill("Body template", `{"sum": "${data.total}"}`)
	b.inPlace(func() {
		for _, try := range [][2]string{{"data.total >", "Filter:"}, {"data.total > 500", "would not be sent"}, {"data.total > 100", "would be sent"}} {
			b.fill("Filter", try[0])
			b.click("Preview")
			b.see(try[1])
		}
	})
	h.Contains(t, "the preview", b.text("#preview"), `"sum": 120`)
	b.fill("URL", rcv.URL)
	b.leave(func() { b.do(chromedp.KeyEvent("\r")) })

	secret := b.text("#secret pre")
	h.Contains(t, "the secret", secret, "whsec_")
	b.do(chromedp.Reload())
	h.Lacks(t, "the reloaded page", b.eval("document.body.innerHTML"), secret)
	made := s.Get(org.Path + "/webhook-endpoints").Want(200).Endpoints
	h.Equal(t, "endpoints after a reload", len(made), 1)
	ep := h.Endpoint{ID: made[0].ID, Path: org.Path + "/webhook-endpoints/" + made[0].ID}.Via(s.Client)

	b.inPlace(func() { b.click("Send a test"); b.see("The test was delivered") })
	verify(t, secret, rcv.Next())

	rcv.Script(h.Text(500, "out of <b>order</b>"))
	b.follow("Deliveries")
	b.inPlace(func() {
		org.Publish("order.paid", `{"total":300}`)
		rcv.Next()
		b.see("Retrying")
		b.see("1 failed attempt in a row")
	})
	b.open(s.URL + settingsPath + "webhooks/" + ep.ID + "/deliveries?status=pending")
	b.follow("order.paid")
	for _, part := range []string{"Answered 500", "out of <b>order</b>", "Next attempt due", `"sum"`} {
		h.Contains(t, "the delivery", b.text("main"), part)
	}
	rcv.Script(h.Status(200))
	b.follow("Redeliver")
	b.see("Answered 200")
	verify(t, secret, rcv.Next())

	b.open(s.URL + settingsPath + "webhooks/" + ep.ID + "/signing")
	b.click("Rotate the secret")
	b.fill("Keep signing with the old secret", "0s")
	b.follow("Rotate secret")
	rotated := b.text("#secret pre")
	h.Equal(t, "the secret is the old one", rotated == secret, false)
	b.do(chromedp.Reload())
	org.Publish("order.paid", `{"total":300}`)
	verify(t, rotated, rcv.Next())
}

func outageAndReplay(browser context.Context, t *testing.T) {
	s, rcv := h.Start(t), h.NewReceiver(t, h.Status(410), h.Status(200))
	org, b := s.Org("acme"), newTab(browser, t)
	_, err := chromedp.Call(b.ctx, emulation.SetTimezoneOverride, emulation.SetTimezoneOverrideParams{TimezoneID: "Asia/Tokyo"})
	b.must(err)
	inTokyo := func(ago time.Duration) string {
		return s.Clock.Now().Add(-ago).In(time.FixedZone("", 9*3600)).Format("2006-01-02T15:04")
	}
	ep := org.AddEndpoint(rcv.URL, nil)
	org.Publish("order.paid", `"first"`)
	rcv.Next()
	h.Eventually(t, "the endpoint to be disabled", func() bool { return !ep.Read().Enabled })
	for _, data := range []string{`"early"`, `"wanted"`, `"late"`} {
		s.Clock.Advance(time.Hour)
		org.Publish("order.paid", data)
	}
	b.open(s.URL + s.PortalLink("admin", "acme", ""))
	b.see("410 Gone")
	b.follow("Enable")
	b.follow("Only enable")
	h.Equal(t, "enabled", ep.Read().Enabled, true)
	h.Contains(t, "a time in the log", b.text("#log time"), inTokyo(3 * time.Hour)[13:])
	h.Contains(t, "its zone", b.eval(`document.querySelector("#log time").title`), "Japan")

	b.follow("Replay")
	b.see("Asia/Tokyo")
	h.Equal(t, "the suggested start", b.eval("%s.control.value", named("From")), inTokyo(24*time.Hour))
	b.fill("From", inTokyo(90*time.Minute))
	b.fill("Until", inTokyo(2*time.Hour))
	b.follow("Start replay")
	b.expectConsoleError("422")
	h.Equal(t, "the start after a refusal", b.eval("%s.control.value", named("From")), inTokyo(90*time.Minute))
	b.fill("Until", inTokyo(30*time.Minute))
	b.follow("Start replay")
	b.see("1 of 1 read")
	ep.WaitIdle()
	var replayed []string
	for _, r := range rcv.Requests()[1:] {
		if body := string(r.Body); !strings.Contains(body, "first") {
			replayed = append(replayed, body)
		}
	}
	h.Equal(t, "events replayed", len(replayed), 1)
	h.Contains(t, "the replayed event", fmt.Sprint(replayed), "wanted")
}

func memberAndOperator(browser context.Context, t *testing.T) {
	s, rcv := h.Start(t), h.NewReceiver(t)
	b, endpoints := newTab(browser, t), map[string]string{}
	for _, user := range []string{"ann", "bob"} {
		endpoints[user] = s.NewKey("member", "acme", user).Org("acme").AddEndpoint(rcv.URL, h.JSON{"name": "of-" + user}).ID
		s.Post("/v1/orgs/acme/events", h.JSON{"type": "of-" + user, "data": 1, "owner": user}).Want(202)
	}
	b.open(s.URL + s.PortalLink("member", "acme", "ann"))
	h.Lacks(t, "a member's sections", b.text("nav"), "Audit log")
	for _, section := range []string{"Deliveries", "Events", "Endpoints"} {
		b.follow(section)
		h.Contains(t, section, b.text("main"), "of-ann")
		h.Lacks(t, section, b.text("main"), "of-bob")
	}
	b.open(s.URL + settingsPath + "webhooks/" + endpoints["bob"])
	b.expectConsoleError("404")
	b.follow("Sign out")

	b.open(s.URL)
	b.fill("API key", s.Key)
	b.follow("Sign in")
	h.Equal(t, "the operator's first page", b.text("h1"), "Overview")
	b.follow("Orgs")
	b.follow("acme")
	b.see("of-ann")
	b.see("of-bob")
}

func framing(browser context.Context, t *testing.T) {
	host := func() string {
		site := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			_, _ = fmt.Fprint(w, `<!doctype html><link rel="icon" href="data:,"><iframe></iframe>`)
		}))
		t.Cleanup(site.Close)
		return site.URL
	}
	listed, unlisted := host(), host()
	s := h.Start(t, func(cfg *server.Config) { cfg.Portal.FrameOrigins = []string{listed} })
	b := newTab(browser, t)
	frame := func(site, path string) {
		b.open(site)
		b.eval(`Object.assign(document.querySelector("iframe"), {onload() { window.framed = true; }, src: %q})`, s.URL+path)
		b.until("window.framed === true")
	}
	frame(listed, s.PortalLink("admin", "acme", ""))
	frames, err := chromedp.Run(b.ctx, chromedp.Nodes(chromedp.CSS("iframe")))
	b.must(err)
	heading, err := chromedp.Run(b.ctx, chromedp.TextContent(chromedp.CSS("h1"), chromedp.FromNode(frames[0])))
	b.must(err)
	h.Equal(t, "the framed page", heading, "Endpoints")

	frame(unlisted, settingsPath+"webhooks")
	b.expectConsoleError("frame-ancestors " + listed)
	frame(listed, "/login")
	b.expectConsoleError("frame-ancestors 'none'")
}

func phoneWidthAndLabels(browser context.Context, t *testing.T) {
	long := strings.Repeat("unbroken", 12)
	s := h.Start(t, func(cfg *server.Config) { cfg.Portal.Name, cfg.Portal.Color = "Acme Cloud", "#fc0" })
	w := s.AddRecords("acme", h.NewReceiver(t, h.Text(500, long)).URL+"/"+long, long)
	b := newTab(browser, t)
	b.do(chromedp.EmulateViewport(390, 800))
	check := func(path string) {
		b.open(s.URL + path)
		b.eval(`document.querySelectorAll("details").forEach((el) => { el.removeAttribute("name"); el.open = true; })`)
		if b.eval("document.documentElement.scrollWidth > document.documentElement.clientWidth") != "false" {
			t.Errorf("%s scrolls sideways, for one of: %s", path, b.eval(`[...document.querySelectorAll("body *")]
				.filter((el) => el.scrollWidth > 390).map((el) => el.localName + "." + el.className)`))
		}
		h.Equal(t, "controls without a label on "+path, b.eval(`[...document.querySelectorAll("input, select, textarea, button, a, progress, summary")]
			.filter((el) => el.checkVisibility() && !el.ariaLabel && !(el.matches("button, a, summary") ? el : el.labels[0])?.textContent.trim())
			.map((el) => el.outerHTML)`), "")
	}
	check("/login")
	b.fill("API key", s.Key)
	b.follow("Sign in")
	notPages := []string{"GET /login", "GET /portal/{token}", "GET /orgs/{org}", "GET /orgs/{org}/settings/{$}"} // when signed in
	for _, pattern := range dashboard.Patterns() {
		if strings.HasPrefix(pattern, "GET") && !slices.Contains(notPages, pattern) {
			check(w.Path(pattern, "acme"))
		}
	}
}

func verify(t *testing.T, secret string, r h.Request) {
	t.Helper()
	verifier, err := standardwebhooks.NewWebhook(secret)
	if err == nil {
		err = verifier.VerifyIgnoringTimestamp(r.Body, r.Header)
	}
	if err != nil {
		t.Errorf("the secret that was shown does not verify the request: %v", err)
	}
}
