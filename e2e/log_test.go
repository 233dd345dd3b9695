package e2e

import (
	"slices"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestLogPaging(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	ep := org.AddEndpoint(h.NewReceiver(t).URL, nil)
	want := pluck(org.PublishMany("a", 210), func(r h.Body) string { return r.Event.ID })
	slices.Reverse(want)
	ep.WaitIdle()
	h.Equal(t, "default page", len(ep.Deliveries("")), 50)
	h.Equal(t, "largest page", len(ep.Deliveries("limit=200")), 200)

	for _, log := range []string{ep.Path + "/deliveries", org.Path + "/deliveries"} {
		var got []string
		for page, cursor := 1, ""; page <= 3; page++ {
			body := s.Get(log + "?limit=70" + cursor).Want(200)
			h.Equal(t, "hasMore", body.HasMore, page < 3)
			for _, d := range body.Deliveries {
				got, cursor = append(got, d.EventID), "&before="+d.ID
			}
		}
		h.Equal(t, "events of "+log, got, want)
		for _, query := range []string{"limit=0", "limit=201", "limit=many", "before=nonsense", "status=lost"} {
			name, _, _ := strings.Cut(query, "=")
			s.Get(log+"?"+query).Refused(422, name)
		}
	}
}

func TestLogFilters(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	ep := org.AddEndpoint(h.NewReceiver(t, h.Status(200), h.Status(400), h.Status(500)).URL, h.JSON{"profile": "stech", "events": []string{"a", "b"}})
	other := org.AddEndpoint(h.NewReceiver(t).URL, h.JSON{"events": []string{"b"}})
	for _, eventType := range []string{"a", "b", "a"} {
		org.Publish(eventType, "1")
		ep.WaitAttempts(1)
	}
	other.WaitIdle()
	summary := func(d h.Delivery) string { return d.EventType + ":" + d.Status }
	for query, want := range map[string][]string{
		"":                             {"a:pending", "b:gave_up", "a:delivered"},
		"status=pending":               {"a:pending"},
		"status=gave_up":               {"b:gave_up"},
		"status=failed":                {},
		"eventType=a":                  {"a:pending", "a:delivered"},
		"eventType=a&status=delivered": {"a:delivered"},
	} {
		h.Equal(t, "deliveries?"+query, pluck(ep.Deliveries(query), summary), want)
	}
	h.Equal(t, "the org's log", pluck(s.Get(org.Path+"/deliveries?status=delivered").Want(200).Deliveries, summary), []string{"b:delivered", "a:delivered"})
	h.Contains(t, "an empty list", string(s.Get(ep.Path+"/deliveries?status=failed").Body), `"deliveries":[]`)
	s.Get(other.Path + "/deliveries/" + ep.Deliveries("")[0].ID).Refused(404)
}

func TestDeliveryShowsItsAttempts(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	rcv := h.NewReceiver(t, h.Text(503, "<b>down</b>\xff\x00"), h.Text(200, strings.Repeat("x", 10<<20)))
	ep := org.AddEndpoint(rcv.URL, nil)
	start, event := s.Clock.Now(), org.Publish("a", "1").Event
	ep.WaitAttempts(1)
	s.Clock.Advance(time.Minute)
	d := ep.WaitStatus("delivered")

	first, second := d.Attempts[0], d.Attempts[1]
	h.Equal(t, "first", []any{first.Number, first.StartedAt, first.ResponseStatus, first.Error}, []any{1, start, 503, "http_status"})
	h.Contains(t, "the first reply", first.ResponseBody, "<b>down</b>")
	h.Contains(t, "errorDetail", first.ErrorDetail, "503")
	h.Equal(t, "second", []any{second.Number, second.ResponseStatus, second.Error, len(second.ResponseBody)}, []any{2, 200, "", 8 << 10})
	h.Equal(t, "delivery", d, h.Delivery{
		ID: d.ID, EventID: event.ID, EndpointID: ep.ID, EventType: "a", Status: "delivered", AttemptCount: 2, LastResponseStatus: 200,
		CreatedAt: start, DeliveredAt: s.Clock.Now(), RequestBody: string(rcv.Next().Body), Attempts: d.Attempts,
		RequestHeaders: d.RequestHeaders,
	})
	text := string(s.Get(ep.Path + "/deliveries/" + d.ID).Body)
	for _, null := range []string{`"nextAttemptAt":null`, `"lastError":null`, `"error":null`} {
		h.Contains(t, "the delivery", text, null)
	}
}

func TestRedeliver(t *testing.T) {
	t.Parallel()
	for _, p := range policies {
		t.Run(p.profile, func(t *testing.T) {
			t.Parallel()
			s, org := acme(t)
			rcv := h.NewReceiver(t)
			ep := org.AddEndpoint(rcv.URL, h.JSON{"profile": p.profile, "name": "old", "events": []string{"a.b"}}) // so that it gets no events for the edits below
			org.Publish("a.b", `{"n": 1}`)
			first, old := rcv.Next(), ep.WaitStatus("delivered")

			// The redelivered body must not show any of these later changes.
			s.Clock.Advance(time.Hour)
			ep.Patch(h.JSON{"name": "new"})
			s.Patch(org.Path, h.JSON{"externalId": "new"}).Want(200)
			d := s.Post(ep.Path+"/deliveries/"+old.ID+"/redeliver", nil).Want(202).Delivery
			h.Equal(t, "redelivery", []any{d.ID != old.ID, d.EventID, d.Status, d.AttemptCount}, []any{true, old.EventID, "pending", 0})
			again := rcv.Next()
			h.Equal(t, "body", string(again.Body), strings.ReplaceAll(string(first.Body), "evt_"+old.ID, "evt_"+d.ID))
			if p.verify != nil {
				h.Equal(t, "signed", p.verify(again, ep.Secret, s.Clock.Now()), true)
			}
			h.Equal(t, "newest in the log", ep.WaitStatus("delivered").ID, d.ID)
			h.Equal(t, "the first delivery", ep.Delivery(old.ID), old)
		})
	}
}
