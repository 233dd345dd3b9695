//go:build slow

package interop

import (
	"context"
	"net/http"
	"slices"
	"strconv"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// A customer with 500 types and 200 other endpoints fixes a receiver, and presses one button.
func oneClickRecovery(browser context.Context, t *testing.T) {
	release := make(chan struct{})
	s, rcv := h.Start(t, h.RealClock), h.NewReceiver(t, h.Status(500))
	org, b, types := s.Org("acme"), newTab(browser, t), s.AddManyTypes()
	org.AddManyEndpoints("https://hooks.test", types[1:2])
	ep := org.AddEndpoint(rcv.URL, h.JSON{"name": "Billing", "ordered": true, "template": `"${data}"`, "retrySchedule": []string{}})
	var want []string
	publish := func(n int) {
		for range n {
			want = append(want, strconv.Itoa(len(want)))
			org.Publish(types[0], want[len(want)-1])
		}
	}
	publish(2)
	ep.WaitIdle()
	ep.Patch(h.JSON{"retrySchedule": []string{"10h"}})
	publish(3)
	h.Eventually(t, "a retry", func() bool { return ep.Read().FailureCount == 3 })
	b.open(s.URL + s.PortalLink("admin", "acme", ""))
	b.follow("Billing")
	b.see("3 failed attempts in a row")
	b.see("Send 5 events now")
	ep.Patch(h.JSON{"enabled": false})
	publish(4)
	b.see("Enable and send 9 events")
	h.Equal(t, "the counts", b.eval(`all(".outage dd").map((dd) => dd.innerText)`), "3,2,4")

	rcv.Script(append(slices.Repeat([]http.HandlerFunc{h.Status(200)}, 4), h.Hold(release))...)
	b.follow("Enable and send")
	b.inPlace(func() {
		b.see("4 of 9 events sent")
		close(release)
		b.see("The recovery sent 9 events")
	})
	var got []string
	for _, r := range rcv.Requests()[3:] {
		got = append(got, string(r.Body))
	}
	h.Equal(t, "requests since the outage", got, want)
}
