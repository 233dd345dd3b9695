//go:build slow

package e2e

import (
	"net/url"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// open loads the page of the first link that has this text.
func (d document) open(text string) document {
	d.t.Helper()
	for _, a := range elements(d.root, "a") {
		if strings.TrimSpace(textOf(a)) == text {
			path, _, _ := strings.Cut(attr(a, "href"), "#")
			return loadPage(d.t, d.client, path)
		}
	}
	d.t.Fatalf("%s has no link %q: %s", d.path, text, d.text())
	return d
}

func (d document) omits(parts ...string) document {
	d.t.Helper()
	for _, part := range parts {
		h.Lacks(d.t, d.path, d.text(), part)
	}
	return d
}

// rows counts the rows of the page's tables, without their heads.
func (d document) rows() (n int) {
	for _, body := range elements(d.root, "tbody") {
		n += len(elements(body, "tr"))
	}
	return n
}

func TestPagesOfAnEventWhoseDataIsErased(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	began := s.Clock.Now().Add(-time.Hour).UTC().Format("2006-01-02T15:04")
	e := s.Org("acme").AddEndpoint(h.NewReceiver(t).URL, nil)
	id := s.Post(acmePath+"/events", h.JSON{"type": "order.paid", "data": "4242-4242", "channels": []string{"eu+uk"}, "dataRetention": "5d"}).Want(202).Event.ID
	ep, event := settingsPath+"webhooks/"+e.ID, settingsPath+"events/"+id
	delivery := ep + "/deliveries/" + e.WaitStatus("delivered").ID
	publishIn(s, "order.sent", "us")
	operator, customer := signIn(t, s, s.Key), s.SignIn("admin", "acme", "")

	before := loadPage(t, customer, event).shows("4242-4242", "Data retention5d", "Redeliver", "Send to an endpoint").omits("Erase")
	before.open("eu+uk").shows("order.paid").omits("order.sent")
	stale := loadPage(t, customer, delivery).shows("4242-4242")
	h.Equal(t, "a wrong channel", parsePage(t, customer, "", customer.Get(settingsPath+"events?channel=a+b")).marked(), []string{"channel"})

	confirm := loadPage(t, operator, event).open("Erase data…").shows("cannot be undone")
	loadPage(t, customer, event).shows("4242-4242")
	confirm.submit("Erase data").shows("Erased.").omits("Erase data")
	for _, path := range []string{event, delivery} {
		loadPage(t, customer, path).shows("data was erased").omits("4242-4242", "Redeliver", "Send to an endpoint", "No body could be built")
	}
	for _, path := range []string{settingsPath + "deliveries", ep + "/deliveries"} {
		loadPage(t, customer, path+"?eventType=order.paid").shows("Data erased").omits("Redeliver")
		loadPage(t, customer, path+"?eventType=order.sent").shows("Redeliver").omits("Data erased")
	}
	customer.Get(event + "?download=data").Want(404)
	customer.Get(delivery + "?download=body").Want(404)
	h.Equal(t, "a button of an old page", stale.submit("Redeliver").shows("has been erased").Status, 409)
	loadPage(t, customer, settingsPath+"events").shows("order.paid Data erased").omits("order.sent Data erased")
	loadPage(t, customer, ep).shows("order.sent · ").omits("order.paid · ")

	s.Clock.Advance(time.Second)
	for _, only := range []string{"failed", "missing", "all"} {
		loadPage(t, customer, ep+"/replays").submit("Start replay", "since", began, "only", only).shows("The replay has started")
		h.Eventually(t, "the replay to end", func() bool { return !strings.Contains(loadPage(t, customer, ep+"/replays").text(), "running") })
	}
	h.Equal(t, "replays that skipped it", strings.Count(loadPage(t, customer, ep+"/replays").text(), "1 skipped: data erased"), 1)
}

func TestPagesOfAttempts(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	org, operator, reader := s.Org("acme"), signIn(t, s, s.Key), s.SignIn("read", "acme", "")
	good := org.AddEndpoint(h.NewReceiver(t).URL, h.JSON{"name": "Good"})
	bad := org.AddEndpoint(h.NewReceiver(t, h.Text(503, "private "+markup)).URL, h.JSON{"name": markup, "channels": []string{"eu"}})
	ofEvent := settingsPath + "events/" + publishIn(s, "order.paid", "eu") + "/attempts"
	org.PublishMany("order.sent", 55)
	bad.WaitAttempts(1)
	good.WaitIdle()

	first := loadPage(t, reader, settingsPath+"webhooks/"+good.ID+"/deliveries").open("Attempts")
	h.Equal(t, "rows of both pages", []int{first.rows(), first.open("Older").rows()}, []int{50, 6})
	for path, want := range map[string]int{
		first.path + "?channel=eu": 1, first.path + "?eventType=order.paid,+other": 1, first.path + "?outcome=failed": 0,
		first.path + "?until=2001-01-01T00:00": 0, ofEvent: 2, ofEvent + "?outcome=succeeded": 1, ofEvent + "?responseStatus=5XX": 1,
	} {
		h.Equal(t, "rows of "+path, staysText(loadPage(t, reader, path)).rows(), want)
	}
	for _, name := range []string{"outcome", "responseStatus", "channel", "since"} {
		path := first.path + "?" + name + "=" + url.QueryEscape(markup)
		h.Equal(t, "marked in "+path, staysText(parsePage(t, reader, path, reader.Get(path))).marked(), []string{name})
	}
	staysText(loadPage(t, reader, first.path+"?eventType="+url.QueryEscape(markup))).shows("Nothing matches")
	loadPage(t, s.SignIn("admin", "acme", ""), ofEvent).open(markup).shows("private " + markup).omits("Erase")
	loadPage(t, operator, ofEvent).open(markup).open("Erase this reply…").submit("Erase reply").
		shows("Erased.", "Answered 503", "reply was erased").omits("private", "Erase this reply")

	s.Delete(good.Path).Want(204)
	loadPage(t, operator, ofEvent).shows("Deleted endpoint").open("Erase this reply…").submit("Erase reply").shows("Erased.").omits("Erase this reply")
}

func TestOrgSettingsForm(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	const path, save = settingsPath + "notifications", "Save changes"
	c, operator, customer := newGoClient(t, s), signIn(t, s, s.Key), s.SignIn("admin", "acme", "")
	stored := func() []any {
		o := must(c.Org(t.Context(), "acme"))(t)
		return []any{o.UID, o.Retention, o.DataRetention, o.RateLimit, o.Metadata}
	}
	metadata := jsonText(h.JSON{"note": markup})
	staysText(loadPage(t, operator, path).submit(save, "uid", "acme-inc", "retention", "7d", "dataRetention", "2h", "rateLimit", "2.5", "metadata", metadata))
	h.Equal(t, "as the operator saved it", stored(), []any{"acme-inc", "7d", "2h", 2.5, map[string]string{"note": markup}})
	loadPage(t, operator, "/orgs?search=acme-inc").shows("uid acme-inc")

	form := staysText(loadPage(t, customer, path)).shows("deleted after 7d", "erased after 2h", "Webhooks acme-inc", "at most 2.5 requests")
	s.Patch(acmePath, h.JSON{"metadata": h.JSON{"added": "meanwhile"}}).Want(200)
	form.submit(save).shows("Saved.")
	for _, name := range []string{"uid", "retention", "dataRetention", "rateLimit"} {
		h.Equal(t, "a customer who sends "+name, form.submit(save, name, "1").Status, 403)
	}
	for name, value := range map[string]string{"uid": markup, "retention": "999d", "dataRetention": markup, "rateLimit": "0", "metadata": markup} {
		h.Equal(t, "marked", staysText(loadPage(t, operator, path).submit(save, name, value)).marked(), []string{name})
	}
	h.Equal(t, "as the customer saved it", stored(), []any{"acme-inc", "7d", "2h", 2.5, map[string]string{"note": markup, "added": "meanwhile"}})
	loadPage(t, operator, path).submit(save, "uid", "", "retention", "", "dataRetention", "").shows("Saved.")
	h.Equal(t, "as cleared", stored()[:3], []any{"", "", ""})
}

func TestRecoveryPagesCountErasedEvents(t *testing.T) {
	u, s := onlineCLI(t)
	e := s.Org("acme").AddEndpoint(h.NewReceiver(t).URL, nil)
	e.Patch(h.JSON{"enabled": false})
	s.Delete(acmePath + "/events/" + publishIn(s, "order.paid") + "/data").Want(204)
	publishIn(s, "order.sent")
	u.run(0, "recover", e.ID, "--dry-run").says("Missed while disabled: 1. Skipped because their data is erased: 1.")
	customer, path := s.SignIn("admin", "acme", ""), settingsPath+"webhooks/"+e.ID+"/deliveries"
	loadPage(t, customer, path).shows("1 event cannot be sent")
	u.run(0, "recover", e.ID).says("Events sent: 1 of 1. Skipped because their data is erased: 1.")
	loadPage(t, customer, path).shows("The recovery sent 1 event. It skipped 1 event whose data is erased.")
}
