package e2e

import (
	"net/http"
	"regexp"
	"strconv"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/domain"
)

// inTenHours makes an endpoint whose body is the event's data, and whose only retry is far away.
func inTenHours(more h.JSON) h.JSON {
	more["template"], more["retrySchedule"] = `"${data}"`, []string{"10h"}
	return more
}

func bodiesSince(rcv *h.Receiver, first int) []string {
	return pluck(rcv.Requests()[first:], func(r h.Request) string { return string(r.Body) })
}

// awaitRecovery moves the test clock, on which a recovery waits a second, until the recovery has this status.
func awaitRecovery(t *testing.T, s *h.Server, ep h.Endpoint, status string) (r h.Recovery) {
	t.Helper()
	h.Eventually(t, "the recovery to be "+status, func() bool {
		s.Clock.Advance(250 * time.Millisecond)
		r = ep.Recovery()
		return r.Status == status
	})
	return r
}

// outageOfThree returns a disabled ordered endpoint. Event 0 was delivered, 1 has failed, 2 is waiting for a
// retry, and 3 was missed. The receiver works again.
func outageOfThree(t *testing.T, s *h.Server) (h.Endpoint, *h.Receiver) {
	t.Helper()
	org, rcv := s.Org("acme"), h.NewReceiver(t, h.Status(200), h.Status(500), h.Status(500), h.Status(200))
	ep := org.AddEndpoint(rcv.URL, h.JSON{
		"id": "billing", "ordered": true, "template": `"${data}"`, "retrySchedule": []string{}, "events": []string{"a"}, "filter": "data < 100",
	})
	org.Publish("a", "0")
	org.Publish("a", "1")
	ep.WaitStatus("failed")
	ep.Patch(inTenHours(h.JSON{}))
	org.Publish("a", "2")
	ep.WaitAttempts(1)
	ep.Patch(h.JSON{"enabled": false})
	org.Publish("a", "3")
	org.Publish("a", "100")
	org.Publish("b", "4")
	return ep, rcv
}

func TestRecoverSendsWaitingFailedAndMissedEventsOnceAndInOrder(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	began := s.Clock.Now()
	ep, rcv := outageOfThree(t, s)
	s.Get(ep.Path + "/recovery").Want(404)
	s.Clock.Advance(time.Hour)
	h.Equal(t, "the outage", ep.Outage(), h.Outage{Since: began, Waiting: 1, Failed: 1, Missed: 1, Exact: true})
	h.Equal(t, "disabledAt", ep.Read().DisabledAt, began)

	h.Equal(t, "events to send", ep.Recover().Total, 3)
	ep.Recover() // a double click
	org.Publish("a", "5")
	r := awaitRecovery(t, s, ep, "completed")
	ep.WaitIdle()
	h.Equal(t, "requests", bodiesSince(rcv, 3), []string{"1", "2", "3", "5"})
	h.Equal(t, "the end", []float64{float64(r.Remaining), r.Progress}, []float64{0, 1})
	h.Equal(t, "the outage afterwards", ep.Outage(), h.Outage{Exact: true})
	h.Equal(t, "disabledAt afterwards", ep.Read().DisabledAt, time.Time{})

	ep.Recover()
	awaitRecovery(t, s, ep, "completed")
	h.Equal(t, "requests after a needless recovery", len(rcv.Requests()), 7)
	h.Contains(t, "the audit log", string(s.Get(org.Path+"/audit").Body), "webhook_endpoints.recovery_started")
}

func TestAnOutageIsRememberedUntilItIsRecovered(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	ep, rcv := outageOfThree(t, s)
	stopped := ep.Recover()
	s.Do(http.MethodDelete, ep.Path+"/replays/"+stopped.ID, nil).Want(204)
	ep.WaitIdle()
	h.Equal(t, "after a stopped recovery", []string{ep.Recovery().Status, bodiesSince(rcv, 3)[0]}, []string{"stopped", "2"})
	h.Equal(t, "what is left", ep.Outage().Counts(), [3]int{0, 1, 1})

	// Events that were never meant for it are no part of any outage.
	s.Clock.Advance(time.Hour)
	org.Publish("c", "6")
	s.Clock.Advance(time.Hour)
	ep.Patch(h.JSON{"enabled": false, "events": []string{"a", "c"}})
	org.Publish("c", "7")
	ep.Patch(h.JSON{"enabled": true})
	s.Restart()
	ep = ep.Via(s.Client)
	h.Equal(t, "after a second outage", ep.Outage().Counts(), [3]int{0, 1, 2})
	s.Clock.Advance(domain.OutageMemory + time.Hour)
	h.Equal(t, "after a week without losses", ep.Outage().Counts(), [3]int{0, 0, 0})
	ep.Patch(h.JSON{"enabled": false})
	org.Publish("c", "8")
	ep.Recover()
	awaitRecovery(t, s, ep, "completed")
	h.Equal(t, "requests", bodiesSince(rcv, 3), []string{"2", "8"})
}

func TestARecoveryWaitsWhileTheReceiverIsStillDown(t *testing.T) {
	t.Parallel()
	s, _ := acme(t)
	ep, rcv := outageOfThree(t, s)
	rcv.Script(h.Status(500))
	ep.Recover()
	h.Equal(t, "remaining", awaitRecovery(t, s, ep, "waiting").Remaining, 3)
	rcv.Script(h.Status(200))
	s.Post(ep.Path+"/retry", nil).Want(202)
	awaitRecovery(t, s, ep, "completed")
	h.Equal(t, "requests", bodiesSince(rcv, 3), []string{"1", "1", "2", "3"})
}

func TestRetryLiftsAPause(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	rcv := h.NewReceiver(t, h.Status(429, "Retry-After", "3600"), h.Status(200))
	ep := org.AddEndpoint(rcv.URL, inTenHours(h.JSON{"maxConcurrency": 1}))
	org.Publish("a", "1")
	ep.WaitAttempts(1)
	org.Publish("a", "2")
	s.Clock.Advance(time.Minute)
	h.Equal(t, "pausedUntil", s.Post(ep.Path+"/retry", nil).Want(202).Endpoint.PausedUntil, time.Time{})
	ep.WaitIdle()
	h.Equal(t, "requests, oldest first", bodiesSince(rcv, 1), []string{"1", "2"})

	ep.Patch(h.JSON{"enabled": false})
	h.Contains(t, "the reply", string(s.Post(ep.Path+"/retry", nil).Body), "wait until you enable it")
	s.Patch(org.Path, h.JSON{"enabled": false}).Want(200)
	s.Post(ep.Path+"/retry", nil).Refused(409, "switched off")
	s.Post(ep.Path+"/recover", nil).Refused(409, "switched off")
}

func TestATestOrANewURLCountsAsASuccessOfAnOrderedEndpoint(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	for i, c := range []struct {
		profile         string
		ordered, counts bool
	}{{"standard", true, true}, {"standard", false, false}, {"stech", true, false}} {
		for j, fix := range []func(h.Endpoint, *h.Receiver){
			func(ep h.Endpoint, _ *h.Receiver) { s.Post(ep.Path+"/test", h.JSON{"data": 0}).Want(200) },
			func(ep h.Endpoint, rcv *h.Receiver) { ep.Patch(h.JSON{"url": rcv.URL + "/new"}) },
		} {
			eventType, rcv := "type"+strconv.Itoa(2*i+j), h.NewReceiver(t, h.Status(500, "Retry-After", "7200"))
			ep := org.AddEndpoint(rcv.URL, inTenHours(h.JSON{"profile": c.profile, "ordered": c.ordered, "events": []string{eventType}}))
			org.Publish(eventType, "1")
			ep.WaitAttempts(1)
			s.Post(ep.Path+"/test", nil).Want(200)
			h.Equal(t, "failures after a failed test", ep.Read().FailureCount, 1)
			s.Clock.Advance(time.Minute)
			rcv.Script(h.Status(200))
			fix(ep, rcv)
			h.Equal(t, eventType+" counts as a success", ep.Read().FailureCount == 0, c.counts)
			if c.counts {
				ep.WaitStatus("delivered")
			}
		}
	}
}

func TestOnlyStandardFormatsAndDestinationsRetryOnRecovery(t *testing.T) {
	s := startOnce(t)
	for name, want := range map[string]bool{
		"standard": true, "slack": true, "jira": true, "linear": true, "pagerduty": true, "sentry": true,
		"ekso": false, "exo": false, "exovault": false, "exlogare": false, "stech": false,
	} {
		type reply struct {
			Profile struct{ Retry struct{ OnRecovery bool } }
		}
		h.Equal(t, name, h.As[reply](s.Get("/v1/profiles/"+name), 200).Profile.Retry.OnRecovery, want)
	}
}

func TestThePortalRecoversWithoutJavaScript(t *testing.T) {
	t.Parallel()
	s, _ := acme(t)
	ep, rcv := outageOfThree(t, s)
	const path = "/orgs/acme/settings/webhooks/billing"
	portal, reader := signIn(t, s, s.NewKey("admin", "acme", "").Key), signIn(t, s, s.NewKey("read", "acme", "").Key)
	page := string(portal.Get(path + "/deliveries").Body)
	for _, part := range []string{
		"Disabled since", "<dt>Waiting</dt><dd>1<", "<dt>Failed</dt><dd>1<", "<dt>Missed</dt><dd>1<", "Enable and send 3 events", "2 errors",
	} {
		h.Contains(t, "the page", page, part)
	}
	if regexp.MustCompile(`/(recover|retry|enable)"`).Match(reader.Get(path + "/deliveries").Body) {
		t.Error("a reader is offered a button")
	}
	postForm(portal, path+"/recover", "").Want(http.StatusSeeOther)
	h.Contains(t, "the page during the recovery", string(portal.Get(path+"/deliveries").Body), "0 of 3 events sent")
	awaitRecovery(t, s, ep, "completed")
	h.Equal(t, "requests", bodiesSince(rcv, 3), []string{"1", "2", "3"})
	page = string(portal.Get(path).Body)
	h.Contains(t, "the page afterwards", page, "The recovery sent 3 events")
	h.Contains(t, "the page after a success", page, "The last error was")
}

func TestALongOutageIsCountedInFullOnlyOnRequest(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	org.AddEndpoint(nowhere, h.JSON{"id": "billing", "enabled": false})
	for range 3 {
		org.PublishMany("a", 500)
	}
	const path = "/orgs/acme/settings/webhooks/billing"
	portal := signIn(t, s, s.Key)
	page := string(portal.Get(path + "/deliveries").Body)
	h.Contains(t, "the log", page, "Enable and send all events")
	h.Contains(t, "the log", page, path+`/outage"`)
	h.Contains(t, "the full count", string(portal.Get(path+"/outage").Body), "Enable and send 1,500 events")
}

func TestRetryAndRecoverCommands(t *testing.T) {
	u, s := onlineCLI(t)
	_, rcv := outageOfThree(t, s)
	u.run(0, "endpoints", "show", "billing").says("Disabled since", "Failing since")
	u.run(0, "retry", "billing").says("due now", "wait until you enable it")
	u.run(0, "recover", "billing", "--dry-run").says("Waiting: 1. Failed: 1. Missed while disabled: 1.")
	rcv.Script(h.Status(500))
	u.run(1, "recover", "billing").says("3 events cannot be sent now", "postern deliveries --org acme --endpoint billing")
	rcv.Script(h.Status(200))
	u.run(0, "recover", "billing").says("is completed. Events sent: 3 of 3.")
	h.Equal(t, "requests", bodiesSince(rcv, 3), []string{"1", "1", "2", "3"})
}

// recoverInDemo follows the demo's advice about its outage.
func recoverInDemo(t *testing.T, p *h.Process) {
	t.Helper()
	out := p.Stdout.String()
	link := regexp.MustCompile(`once\):\s+http://[^/]+(\S+)`).FindStringSubmatch(out)[1]
	path := regexp.MustCompile(`one click:\s+http://[^/]+(\S+)/deliveries`).FindStringSubmatch(out)[1]
	portal := p.FollowLink(link)
	page := portal.Get(path + "/deliveries").Body
	if !regexp.MustCompile(`(?s)Disabled after.*Waiting</dt><dd>[1-9].*Failed</dt><dd>[1-9].*Missed</dt><dd>[1-9]`).Match(page) {
		t.Fatalf("the outage lacks waiting, failed or missed events:\n%s", page)
	}
	postForm(portal, path+"/recover", "").Want(http.StatusSeeOther)
	h.Contains(t, "the page", string(portal.Get(path+"/deliveries").Body), "Recovering")
}
