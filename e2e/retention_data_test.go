//go:build slow

package e2e

import (
	"encoding/json"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// keptEvent has the fields of an event that are about its channels and its data.
type keptEvent struct {
	ID, DataRetention string
	Channels          []string
	Data              json.RawMessage
	DataErasedAt      time.Time
}

func readKept(s *h.Server, org h.Org, id string) keptEvent {
	return h.As[struct{ Event keptEvent }](s.Get(org.Path+"/events/"+id), http.StatusOK).Event
}

func TestChannelsAreValidatedComparedAndSearched(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	receiver := h.NewReceiver(t)
	org.AddEndpoint(receiver.URL, h.JSON{"filter": `"eu" in event.channels`, "template": `{"in": "${event.channels}"}`})
	publish := func(key string, channels ...string) *h.Reply {
		return s.Post(org.Path+"/events", h.JSON{"type": "a", "data": 1, "idempotencyKey": key, "channels": channels})
	}
	h.Equal(t, "deliveries without channels", publish("none").Want(http.StatusAccepted).DeliveryCount, 0)
	first := publish("k", "team:a+b", "eu", "eu").Want(http.StatusAccepted).Event.ID
	h.Equal(t, "the body", string(receiver.Next().Body), `{"in":["team:a+b","eu"]}`)
	h.Equal(t, "channels", readKept(s, org, first).Channels, []string{"team:a+b", "eu"})
	publish("k", "eu", "team:a+b").Want(http.StatusOK)
	publish("k", "eu", "us").Refused(409, "different channels")
	publish("k").Refused(409, "different channels")
	for _, bad := range []string{"", "a,b", "é", strings.Repeat("x", 129)} {
		publish("", "eu", bad).Refused(422, "channels[1]")
	}
	publish("", slices.Repeat([]string{"a"}, 11)...).Refused(422, "channels", "at most 10")

	second := publish("", "eu").Want(http.StatusAccepted).Event.ID
	publish("", "eu-west").Want(http.StatusAccepted)
	type list struct {
		Events     []keptEvent
		NextBefore string
	}
	page := h.As[list](s.Get(org.Path+"/events?channel=eu&limit=1"), http.StatusOK)
	last := h.As[list](s.Get(org.Path+"/events?channel=eu&limit=1&before="+page.NextBefore), http.StatusOK)
	h.Equal(t, "pages", []string{page.Events[0].ID, last.Events[0].ID, last.NextBefore}, []string{second, first, ""})
	s.Get(org.Path+"/events?channel=a,b").Refused(422, "channel")
}

func TestErasedDataIsGoneFromEveryCall(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	receiver := h.NewReceiver(t, h.Status(http.StatusInternalServerError))
	e := org.AddEndpoint(receiver.URL, nil)
	event := h.JSON{"type": "a", "subject": "s", "data": "card 4242", "externalId": "x"}
	id := s.Post(org.Path+"/events", event).Want(http.StatusAccepted).Event.ID
	delivery, data := e.WaitAttempts(1).ID, org.Path+"/events/"+id+"/data"

	s.Delete("/v1/orgs/other/events/" + id + "/data").Refused(404)
	s.NewKey("member", "acme", "ann").Delete(data).Refused(403)
	for range 2 {
		s.Delete(data).Want(http.StatusNoContent)
	}
	h.Equal(t, "audit entries", strings.Count(string(s.Get(org.Path+"/audit").Body), "events.data_erased"), 1)
	erased := readKept(s, org, id)
	h.Equal(t, "the data and the mark", []any{string(erased.Data), erased.DataErasedAt.IsZero()}, []any{"null", false})
	detail := string(s.Get(e.Path + "/deliveries/" + delivery).Body)
	for _, part := range []string{`"status":"cancelled"`, `"requestBody":null`, `"dataErasedAt":"`, `"responseStatus":500`} {
		h.Contains(t, "the delivery", detail, part)
	}

	s.Post(e.Path+"/deliveries/"+delivery+"/redeliver", nil).Refused(409, "erased")
	s.Post(e.Path+"/events/"+id+"/send", nil).Refused(409, "erased")
	s.Post(org.Path+"/preview", h.JSON{"eventId": id}).Refused(409, "erased")
	h.Equal(t, "a repeat", s.Post(org.Path+"/events", event).Want(http.StatusOK).Event.ID, id)
	event["type"] = "b"
	s.Post(org.Path+"/events", event).Refused(409, "different type")

	s.Post(e.Path+"/replay", h.JSON{"since": "2000-01-01T00:00:00Z", "only": "failed"}).Want(http.StatusAccepted)
	h.Eventually(t, "the replay skips the event", func() bool {
		return strings.Contains(string(s.Get(e.Path+"/replays").Body), `"queued":0,"skipped":1`)
	})
	h.Equal(t, "requests", len(receiver.Requests()), 1)
}

func TestDataExpiresAndARecoveryCountsIt(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	receiver := h.NewReceiver(t)
	e := org.AddEndpoint(receiver.URL, nil)
	e.Patch(h.JSON{"enabled": false})
	publish := func(retention string) *h.Reply {
		return s.Post(org.Path+"/events", h.JSON{"type": "a", "data": retention, "dataRetention": retention})
	}
	publish("soon").Refused(422, "dataRetention", "not a duration")
	publish("0s").Refused(422, "dataRetention", "at least 1s")
	brief, long := publish("60s").Want(http.StatusAccepted).Event.ID, publish("900d").Want(http.StatusAccepted).Event.ID
	advanceUntil := func(what string, done func() bool) {
		h.Eventually(t, what, func() bool {
			s.Clock.Advance(time.Minute)
			return done()
		})
	}
	advanceUntil("the data expires", func() bool { return !readKept(s, org, brief).DataErasedAt.IsZero() })
	h.Equal(t, "dataRetention", readKept(s, org, brief).DataRetention, "1m")

	h.Contains(t, "the outage", string(s.Get(e.Path+"/outage").Body), `"missed":1,"skipped":1`)
	e.Recover()
	advanceUntil("the recovery ends", func() bool { return e.Recovery().Status == "completed" })
	h.Contains(t, "the recovery", string(s.Get(e.Path+"/recovery").Body), `"total":1,"remaining":0,"skipped":1`)
	h.Contains(t, "the request", string(receiver.Next().Body), "900d")

	s.Patch(org.Path, h.JSON{"dataRetention": "1m"}).Want(http.StatusOK)
	advanceUntil("the org's limit applies", func() bool { return !readKept(s, org, long).DataErasedAt.IsZero() })
	s.Patch(org.Path, h.JSON{"retention": "1m"}).Want(http.StatusOK)
	advanceUntil("the events expire", func() bool { return s.Get(org.Path+"/events/"+long).Status == http.StatusNotFound })
}

func TestAPreviewMatchesByChannel(t *testing.T) {
	s, org := acmeOnce(t)
	for want, event := range map[string]h.JSON{`"matches":true`: nil, `"matches":false`: {"type": "a", "data": 1, "channels": []string{"us"}}} {
		h.Contains(t, "the preview", string(s.Post(org.Path+"/preview", h.JSON{"channels": []string{"eu"}, "event": event}).Body), want)
	}
	s.Post(org.Path+"/preview", h.JSON{"channels": []string{"a b"}}).Refused(422, "channels[0]")
}

func TestATemplatesErrorDoesNotOutliveTheDataThatItQuotes(t *testing.T) {
	s, org := acme(t)
	e := org.AddEndpoint(h.NewReceiver(t).URL, h.JSON{"template": `{"t":"${timestamp(data.at)}"}`, "retrySchedule": []string{}})
	for _, erase := range []string{"/data", ""} {
		id := org.Publish("a.b", `{"at":"private"}`).Event.ID
		e.WaitIdle()
		h.Contains(t, "the endpoint", string(s.Get(e.Path).Body), "private")
		s.Delete(org.Path + "/events/" + id + erase).Want(204)
		// A success makes the lane store the health that it has in memory.
		org.Publish("a.b", `{"at":"2026-01-01T00:00:00Z"}`)
		e.WaitIdle()
		h.Lacks(t, "the endpoint after DELETE "+erase, string(s.Get(e.Path).Body), "private")
	}
}
