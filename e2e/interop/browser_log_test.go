//go:build slow

package interop

import (
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestFindingOutWhatHappenedInBrowser(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s, b := h.Start(t), newTab(startBrowser(t), t)
	org, spare := s.Org("acme"), h.NewReceiver(t)
	org.AddManyEndpoints(spare.URL, s.AddManyTypes()[:5])
	rcv := h.NewReceiver(t, h.Status(200), h.Status(503, "X-Request-Id", "req-7", "Set-Cookie", "sid=1"), h.Status(200))
	billing := org.AddEndpoint(rcv.URL, h.JSON{"name": "Billing", "events": []string{"order.paid"}})
	var failed h.Delivery
	for _, order := range []string{"order-1", "order-2"} {
		s.AdvanceTo(s.Clock.Now().Add(time.Hour))
		s.Post(org.Path+"/events", h.JSON{"type": "order.paid", "subject": order, "data": h.JSON{"total": 12}}).Want(202)
		failed = billing.WaitAttempts(1)
	}

	// The zone is five and a half hours ahead of UTC, so a time that is read as UTC matches nothing.
	_, err := chromedp.Call(b.ctx, emulation.SetTimezoneOverride, emulation.SetTimezoneOverrideParams{TimezoneID: "Asia/Colombo"})
	b.must(err)
	from := failed.CreatedAt.UTC().Add(330*time.Minute - 10*time.Minute).Format("2006-01-02T15:04")
	const subjects = `all(".log .subject").map((el) => el.textContent)`
	b.open(s.URL + s.PortalLink("admin", "acme", ""))
	b.open(s.URL + settingsPath + "deliveries")
	b.see("From (Asia/Colombo)")
	b.fill("From", from)
	for _, eventType := range []string{"", "order.paid"} {
		b.fill("Event type", eventType)
		b.follow("Filter")
		h.Equal(t, "the rows and the time in the form", []string{b.eval(subjects), b.eval(`document.getElementById("since").value`)}, []string{"order-2", from})
	}
	b.follow("Redeliver")
	b.see("Queued as a new delivery")
	h.Equal(t, "the rows after a redelivery", b.eval(subjects), "order-2,order-2")
	b.fill("Last reply", "5xx")
	b.follow("Filter")
	b.follow("order.paid")
	b.see("req-7")
	h.Lacks(t, "the page", b.text("main"), "sid=1")

	b.follow("See the event")
	b.fill("Search the endpoints", "service 0")
	b.follow("Search")
	b.follow("Send")
	b.see("Queued as a new delivery")
	h.Equal(t, "the event that the other endpoint got", spare.Next().Header.Get("webhook-id"), failed.EventID)

	b.open(s.URL + "/login")
	b.eval(`document.getElementById("key").value = %q`, s.Key)
	b.follow("Sign in")
	b.fill("Find an id", `"EVT_`+strings.ToUpper(strings.ReplaceAll(failed.ID, "-", ""))+`"`)
	b.leave(func() { b.do(chromedp.KeyEvent("\r")) })
	b.see("Answered 503")
}
