package e2e

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/client"
	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestAnEventIsSentToAnEndpointThatNeverHadIt(t *testing.T) {
	u, s := onlineCLI(t)
	org, rcv, ann := s.Org("acme"), h.NewReceiver(t), s.NewKey("member", "acme", "ann")
	anns, bobs := publishAbout(org, s, "", "ann"), publishAbout(org, s, "", "bob")
	shared := org.AddEndpoint(rcv.URL, h.JSON{"name": "Shared", "events": []string{"other"}, "filter": "false"})
	own := ann.Org("acme").AddEndpoint(rcv.URL, h.JSON{"name": "Of Ann"})
	send := func(c *h.Client, event, endpoint string) *h.Reply {
		return c.Post(org.Path+"/webhook-endpoints/"+endpoint+"/events/"+event+"/send", nil)
	}
	arrives := func(event string) {
		t.Helper()
		h.Equal(t, "the event sent", rcv.Next().Header.Get("webhook-id"), event)
	}

	d := must(must(client.New(s.URL, s.Key, client.WithHTTPClient(conforming(t, s))))(t).SendEvent(t.Context(), "acme", shared.ID, bobs))(t)
	h.Equal(t, "the delivery", []string{d.EventID, d.EndpointID, d.Warning}, []string{bobs, shared.ID, ""})
	arrives(bobs)
	u.run(0, "redeliver", "--org=acme", "--endpoint="+shared.ID, "--events", anns).says("Queued delivery")
	arrives(anns)
	u.run(2, "redeliver", "--org=acme", "--events", anns).says("needs --endpoint")
	send(ann.Client, anns, own.ID).Want(202)
	arrives(anns)

	send(ann.Client, bobs, own.ID).Refused(404, "event")
	send(ann.Client, anns, shared.ID).Refused(404, "endpoint")
	send(s.Client, bobs, own.ID).Refused(409, "owner")
	send(s.Client, bobs, s.Org("other").AddEndpoint(rcv.URL, nil).ID).Refused(404, "endpoint")

	choices := func(role, event string) (names []string) {
		for _, option := range elements(loadPage(t, s.SignIn(role, "acme", "ann"), settingsPath+"events/"+event).root, "option") {
			names = append(names, textOf(option))
		}
		return names
	}
	h.Equal(t, "an admin's choices", choices("admin", anns), []string{"Choose one", "Of Ann", "Shared"})
	h.Equal(t, "those for another user's event", choices("admin", bobs), []string{"Shared"})
	h.Equal(t, "a member's choices", choices("member", anns), []string{"Of Ann"})
	h.Equal(t, "a reader's choices", choices("read", anns), nil)

	shared.Patch(h.JSON{"enabled": false})
	page := loadPage(t, s.SignIn("admin", "acme", ""), settingsPath+"events/"+anns).shows("Shared (disabled)")
	h.Equal(t, "marked without a choice", page.submit("Send").marked(), []string{"endpointId"})
	page.submit("Send", "endpointId", shared.ID).shows("It waits")
	shared.Patch(h.JSON{"enabled": true})
	arrives(anns)
}

func TestAnIDIsFoundInAnyOrgAndAnyForm(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	const uuid = "3f2a8c1e-77b0-4d2e-9c11-5a6b7c8d9e0f"
	done, waiting := org.AddEndpoint(h.NewReceiver(t).URL, nil), org.AddEndpoint(h.NewReceiver(t, h.Status(500)).URL, nil)
	publish := func(org, externalID string) string {
		return s.Post("/v1/orgs/"+org+"/events", h.JSON{"type": "a", "data": 1, "externalId": externalID}).Want(202).Event.ID
	}
	event := publish("acme", "evt_Order42")
	finished, pending := done.WaitStatus("delivered").ID, waiting.WaitAttempts(1).ID
	s.AdvanceTo(s.Clock.Now().Add(time.Second))
	late := s.Post(done.Path+"/deliveries/"+finished+"/redeliver", nil).Want(202).Delivery.ID
	done.WaitIdle()
	foreign, lower := publish("other", uuid), publish("other", "inv-7")

	operator := signIn(t, s, s.NewKey("read", "", "").Key)
	lands := func(text, path string) {
		t.Helper()
		h.Equal(t, "the page for "+text, operator.Get("/find?find="+url.QueryEscape(text)).Header.Get("Location"), path)
	}
	for id, path := range map[string]string{
		event: settingsPath + "events/" + event, uuid: "/orgs/other/settings/events/" + foreign,
		finished: settingsPath + "webhooks/" + done.ID + "/deliveries/" + finished, late: settingsPath + "webhooks/" + done.ID + "/deliveries/" + late,
		pending: settingsPath + "webhooks/" + waiting.ID + "/deliveries/" + pending,
	} {
		bare := strings.ReplaceAll(id, "-", "")
		for _, text := range []string{id, "msg_" + id, "evt_" + bare, strings.ToUpper(bare), ` "` + id + `", `, "webhook-id: " + id, strings.ReplaceAll(id, "-", "_")} {
			lands(text, path)
		}
	}
	for _, text := range []string{"evt_Order42", "evt_evt_Order42", " 'evt_Order42' ", "“evt_Order42”", `"id": "evt_Order42",`, "Webhook-Id: evt_Order42"} {
		lands(text, settingsPath+"events/"+event)
	}
	lands("INV-7", "/orgs/other/settings/events/"+lower)
	loadPage(t, operator, "/find?find=%25").shows("Nothing has this id")
	s.Get("/v1/find?id=+").Refused(422, "id")

	s.Delete(waiting.Path).Want(http.StatusNoContent)
	lands(pending, settingsPath+"events/"+event+"?delivery="+pending+"#log")
	loadPage(t, operator, settingsPath+"events/"+event+"?delivery="+pending).shows("Deleted endpoint", "Cancelled")

	publish("third", "inv-7")
	loadPage(t, operator, "/find?find=inv-7").shows("2 matches", "other", "third")
	s.Delete("/v1/orgs/other").Want(http.StatusNoContent)
	matches := must(must(client.New(s.URL, s.Key, client.WithHTTPClient(conforming(t, s))))(t).Find(t.Context(), "inv-7"))(t)
	h.Equal(t, "the orgs after one is deleted", pluck(matches, func(m client.Match) string { return m.Org }), []string{"third"})
}

// The text is of the kind that grows most when it is escaped.
func TestLogPagesStaySmall(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s, org := acme(t)
	reply := strings.Repeat(`"`, 8<<10)
	failing := org.AddEndpoint(h.NewReceiver(t, func(w http.ResponseWriter, r *http.Request) {
		for i := range 40 {
			w.Header().Set(fmt.Sprint("X-", i), reply[:90])
		}
		h.Text(500, reply)(w, r)
	}).URL, h.JSON{"name": "The oldest", "events": []string{"large"}, "retrySchedule": strings.Fields(strings.Repeat("1s ", 50))})
	s.Patch(org.Path, h.JSON{"maxEndpoints": 300}).Want(200)
	rcv, longType := h.NewReceiver(t), strings.Repeat("t", 128)
	for range 205 {
		org.AddEndpoint(rcv.URL, h.JSON{"name": reply[:200], "events": []string{longType}})
	}
	publish := func(eventType string) string {
		return s.Post(org.Path+"/events", h.JSON{"type": eventType, "subject": reply[:512], "data": strings.Repeat("'", 1<<20-2)}).Want(202).Event.ID
	}
	large, delivery := publish("large"), failing.WaitAttempts(1)
	for n := 2; n <= 51; n++ {
		s.AdvanceTo(delivery.NextAttemptAt.Add(time.Millisecond))
		delivery = failing.WaitAttempts(n)
	}
	wide := s.Post(org.Path+"/events", h.JSON{"type": longType, "subject": reply[:512], "data": reply + reply}).Want(202).Event.ID

	admin, deliveryPath := s.SignIn("admin", "acme", ""), "webhooks/"+failing.ID+"/deliveries/"+delivery.ID
	for _, path := range []string{"deliveries", "events", "events/" + large, "events/" + wide, "webhooks/" + failing.ID + "/deliveries", deliveryPath} {
		if r := admin.Get(settingsPath + path); r.Status != 200 || len(r.Body) > 200_000 {
			t.Errorf("%s: status %d with %d bytes", path, r.Status, len(r.Body))
		}
	}
	loadPage(t, admin, settingsPath+deliveryPath).shows("The newest 50 of 51", "Download the whole body", reply)
	h.Equal(t, "the data's size", len(admin.Get(settingsPath+"events/"+large+"?download=data").Body), 1<<20)
	h.Equal(t, "the body", string(admin.Get(settingsPath+deliveryPath+"?download=body").Body) == failing.Delivery(delivery.ID).RequestBody, true)
	attempts := admin.Get(settingsPath + deliveryPath + "?download=attempts")
	h.Contains(t, "the download", attempts.Header.Get("Content-Disposition"), "attachment")
	h.Equal(t, "the oldest reply", h.As[[]h.Attempt](attempts, 200)[0].ResponseBody, reply)

	page := loadPage(t, admin, settingsPath+"events/"+wide).shows("Search to find the others")
	h.Lacks(t, "the newest endpoints", page.text(), "The oldest")
	loadPage(t, admin, page.path+"?search=OLDEST").shows("The oldest")
	for range 4 {
		page = page.follow("Older")
	}
	h.Equal(t, "rows on the last page, with the heading", len(elements(page.root, "tr")), 6)
}
