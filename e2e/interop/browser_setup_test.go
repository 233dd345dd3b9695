//go:build slow

package interop

import (
	"context"
	"net/http"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func (b *tab) visibleTypes() string {
	b.t.Helper()
	return b.eval(`[...document.querySelectorAll(".types input")].filter((el) => el.checkVisibility()).map((el) => el.value)`)
}

func destinationAndPicker(browser context.Context, t *testing.T) {
	s, rcv := h.Start(t), h.NewReceiver(t)
	org, b := s.Org("acme"), newTab(browser, t)
	org.AddManyEndpoints("https://hooks.test", s.AddManyTypes()[:50])
	b.open(s.URL + s.PortalLink("admin", "acme", ""))
	b.follow("Add endpoint")
	b.inPlace(func() {
		b.fill("Name", "Team chat")
		b.click("PagerDuty")
		b.see("Integration key")
		h.Equal(t, "its URL", b.eval(`document.getElementById("url").value`), "https://events.pagerduty.com/v2/enqueue")
		b.click("Slack")
		b.see("Activate Incoming Webhooks")
		h.Equal(t, "its URL", b.eval(`document.getElementById("url").value`), "")
		b.fill("Webhook URL", rcv.URL)
		b.fill("Message", "New: ${event.type}")

		b.click("release_alert.*")
		b.see("Chosen: 10 of 500 types. A prefix with * also includes")
		b.eval(`document.getElementById("eventSearch").focus()`)
		b.do(chromedp.KeyEvent("ISSUE. closed\r"))
		b.see("Found 1 type.")
		h.Equal(t, "what the search shows", b.visibleTypes(), "issue.*,issue.closed")
		b.do(chromedp.KeyEvent("\t\t\t "))
		b.see("Chosen: 11 of 500 types")
		b.see("1 of 10")
		h.Equal(t, "the groups marked as partly chosen", b.eval(`[...document.querySelectorAll(".types :indeterminate")].map((el) => el.value)`), "issue.*")
		b.fill("Other types", "unlisted")
		b.eval(`document.getElementById("moreEvents").dispatchEvent(new Event("input"))`)
		b.see("and 1 not in the list")
		b.click("unlisted")
		h.Equal(t, "the summary", b.eval(`all("#events-chips button").map((el) => el.textContent)`), "issue.closed,release_alert.*")
	})
	b.eval(`document.getElementById("name").focus()`)
	b.leave(func() { b.do(chromedp.KeyEvent("\r")) })
	b.see("The endpoint is ready")
	made := s.Get(org.Path + "/webhook-endpoints").Want(http.StatusOK).Endpoints[0]
	h.Equal(t, "the endpoint", []any{made.Name, made.Profile, made.Events}, []any{"Team chat", "slack", []string{"issue.closed", "release_alert.*"}})
	org.Publish("release_alert.added_later", "1")
	h.Contains(t, "the message", string(rcv.Next().Body), "New: release_alert.added_later")

	b.open(s.URL + settingsPath + "webhooks")
	b.fill("Search", "service /7/")
	b.follow("Filter")
	h.Equal(t, "the endpoints found", b.eval(`all(".rows h2 a").map((el) => el.textContent)`), "Service 7")
}

func pickerWithoutScript(browser context.Context, t *testing.T) {
	s, b := h.Start(t), newTab(browser, t)
	s.AddManyTypes()
	_, err := chromedp.Call(b.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	b.must(err)
	b.open(s.URL + s.PortalLink("admin", "acme", ""))
	b.follow("Add endpoint")
	b.click("Linear")
	b.follow("Show the fields")
	b.fill("API key", "lin_api_key")
	b.fill("Team id", "team")
	b.fill("API URL", "https://hooks.test")
	b.click("check_run.*")
	b.fill("Search event types", "issue.closed")
	b.leave(func() { b.do(chromedp.KeyEvent("\r")) })
	h.Equal(t, "what the search shows", b.visibleTypes(), "issue.*,issue.closed")
	b.see("Chosen: 10 of 500 types")
	b.click("issue.closed")
	b.follow("Create endpoint")
	made := s.Get("/v1/orgs/acme/webhook-endpoints").Want(http.StatusOK).Endpoints[0]
	h.Equal(t, "the endpoint", []any{made.Profile, made.Events}, []any{"linear", []string{"check_run.*", "issue.closed"}})
}
