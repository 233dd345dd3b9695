//go:build slow

package e2e

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// historyRecord holds an attempt, a message or an endpoint of Svix's lists of history.
type historyRecord struct {
	ID, MsgID, EndpointID, EventID, UID, URL, Response, StatusText string
	Status, TriggerType, ResponseStatusCode                        int
	Timestamp, NextAttempt                                         time.Time
	Payload                                                        json.RawMessage
	Msg                                                            *historyRecord
}

type historyPage struct {
	Data                   []historyRecord
	Iterator, PrevIterator string
	Done                   bool
}

// svixHistory is an application whose endpoint "main" has got the messages m0 to m3, a second apart. They are
// delivered, waiting for a retry after a 503, delivered, and waiting after no reply.
type svixHistory struct {
	*h.Server
	receiver *h.Receiver
	main     h.Endpoint
}

const historyApp = "/api/v1/app/acme"

func startSvixHistory(t *testing.T) svixHistory {
	s, org := acme(t, h.SvixAPI, onlyScheduledRetries(t))
	w := svixHistory{Server: s, receiver: h.NewReceiver(t, h.Text(200, "thanks"), h.Text(503, "later"), h.Status(204), h.Drop)}
	w.main = org.AddEndpoint(w.receiver.URL, h.JSON{"uid": "main", "profile": "scheduled", "retrySchedule": []string{"1h"}})
	for i := range 4 {
		s.Post(historyApp+"/msg", h.JSON{
			"eventId": fmt.Sprint("m", i), "eventType": []string{"a", "b"}[i/2], "channels": []string{fmt.Sprint("c", i%3)}, "payload": h.JSON{"n": i},
		}).Want(202)
		w.main.WaitAttempts(1)
		s.AdvanceTo(s.Clock.Now().Add(time.Second))
	}
	return w
}

func (w svixHistory) page(path string) historyPage {
	return h.As[historyPage](w.Get(historyApp+path), 200)
}

// codes lists the response status of each attempt at path.
func (w svixHistory) codes(path string) string {
	return strings.Join(pluck(w.page(path).Data, func(r historyRecord) string { return strconv.Itoa(r.ResponseStatusCode) }), " ")
}

// statuses lists the messages or endpoints at path, each with its status.
func (w svixHistory) statuses(path string) string {
	return strings.Join(pluck(w.page(path).Data, func(r historyRecord) string { return fmt.Sprint(r.EventID, r.UID, ":", r.Status) }), " ")
}

// resend makes the receiver answer a resend of a message with reply.
func (w svixHistory) resend(message string, reply http.HandlerFunc) {
	w.receiver.Script(reply)
	w.Post(historyApp+"/msg/"+message+"/endpoint/main/resend", nil).Want(202)
	w.main.WaitAttempts(1)
}

func queryTime(t time.Time) string { return url.QueryEscape(t.Format(time.RFC3339Nano)) }

func TestSvixListsAttempts(t *testing.T) {
	w := startSvixHistory(t)
	const list = "/attempt/endpoint/main?"
	all := w.page(list).Data
	for query, want := range map[string]string{
		"": "0 204 503 200", "status=0": "204 200", "status=2": "0 503", "status=1": "", "status=3": "",
		"status_code_class=0": "0", "status_code_class=500": "503", "event_types=a,z": "503 200", "event_types=z&event_types=b": "0 204",
		"channel=c0": "0 200", "before=" + queryTime(all[1].Timestamp): "503 200", "after=" + queryTime(all[2].Timestamp): "0 204",
		"limit=1&after=" + queryTime(all[3].Timestamp): "503",
		"limit=2&iterator=" + all[0].ID:                "204 503", "limit=2&iterator=-" + all[3].ID: "204 503",
	} {
		h.Equal(t, query, w.codes(list+query), want)
	}
	for _, query := range []string{"status=9", "status_code_class=2xx", "tag=x", "iterator=x", "limit=251", "channel=%24", "with_msg=maybe"} {
		name, _, _ := strings.Cut(query, "=")
		h.Contains(t, query, fmt.Sprint(h.As[h.JSON](w.Get(historyApp+list+query), 422)), "[query "+name+"]")
	}

	a := all[2]
	h.Equal(t, "an attempt", fmt.Sprintln(a.EndpointID, a.URL, a.Response, a.Status, a.StatusText, a.TriggerType, a.Msg),
		fmt.Sprintln(w.main.ID, w.main.Read().URL, "later 2 fail 0 <nil>"))
	h.Equal(t, "an attempt without a reply says why", all[0].Response, w.main.WaitAttempts(1).Attempts[0].ErrorDetail)
	h.Equal(t, "without content", w.page(list + "with_content=false").Data[2].Response, "{}")
	m := w.page(list + "with_msg=true").Data[2].Msg
	h.Equal(t, "its message", []string{m.ID, m.EventID, string(m.Payload)}, []string{a.MsgID, "m1", `{"n":1}`})
	for _, path := range []string{"/attempt/msg/m1", "/attempt/msg/" + a.MsgID + "?endpoint_id=main", "/msg/m1/attempt", "/msg/m1/endpoint/main/attempt"} {
		h.Equal(t, path, w.page(path).Data, []historyRecord{a})
	}
	one := historyApp + "/msg/m1/attempt/" + a.ID
	h.Equal(t, "read alone", h.As[historyRecord](w.Get(one), 200), a)
	for _, path := range []string{"/attempt/msg/m9", "/attempt/msg/m1?endpoint_id=x", "/attempt/endpoint/x?status=1", "/msg/m0/attempt/" + a.ID, "/msg/m1/attempt/x"} {
		h.Equal(t, path, h.As[h.JSON](w.Get(historyApp+path), 404)["code"], "not_found")
	}
	w.Delete(one + "/content").Want(204)
	h.Equal(t, "an erased response", h.As[historyRecord](w.Get(one), 200).Response, "EXPUNGED")
}

func TestSvixResendsOnceAndShowsEachMessagesStatus(t *testing.T) {
	w := startSvixHistory(t)
	const list = "/endpoint/main/msg?"
	w.resend("m0", h.Status(500))
	h.Equal(t, "a failed resend", w.main.Deliveries("")[0].Status, "failed")
	h.Equal(t, "trigger types", pluck(w.page("/attempt/msg/m0").Data, func(r historyRecord) string { return strconv.Itoa(r.TriggerType) }), []string{"1", "0"})
	w.resend("m1", h.Status(200))
	all := w.page(list).Data
	h.Equal(t, "the next attempt", all[0].NextAttempt, w.main.Deliveries("status=pending")[0].NextAttemptAt)
	for query, want := range map[string]string{
		"": "m3:3 m2:0 m1:0 m0:0", "status=0": "m2:0 m1:0 m0:0", "status=3": "m3:3", "status=2": "", "status=1": "",
		"event_types=a": "m1:0 m0:0", "channel=c0": "m3:3 m0:0", "before=" + queryTime(all[2].Timestamp): "m0:0", "after=" + queryTime(all[1].Timestamp): "m3:3",
		"limit=2&iterator=" + all[0].ID: "m2:0 m1:0", "limit=2&iterator=-" + all[3].ID: "m2:0 m1:0",
	} {
		h.Equal(t, query, w.statuses(list+query), want)
	}
	h.Equal(t, "payloads", string(all[0].Payload)+string(w.page(list + "with_content=false").Data[0].Payload), `{"n":3}{}`)

	// These two endpoints have no earlier delivery. The disabled one keeps its delivery in the queue.
	refusing := w.Org("acme").AddEndpoint(h.NewReceiver(t, h.Status(500)).URL, h.JSON{"uid": "refusing"})
	w.Org("acme").AddEndpoint(w.receiver.URL, h.JSON{"uid": "off", "enabled": false})
	for _, uid := range []string{"refusing", "off", "refusing"} {
		reply := w.WithHeader("Idempotency-Key", "k").Post(historyApp+"/msg/m2/endpoint/"+uid+"/resend", nil)
		h.Equal(t, "the reply", h.As[h.JSON](reply, 202), h.JSON{})
	}
	h.Equal(t, "attempts of a resend", refusing.WaitStatus("failed").AttemptCount, 1)
	h.Equal(t, "deliveries after a repeated call", len(refusing.Deliveries("")), 1)
	h.Equal(t, "failed messages", w.statuses("/endpoint/refusing/msg?status=2"), "m2:2")
	h.Equal(t, "messages without an attempt", w.statuses("/endpoint/off/msg?status=1"), "m2:1")
	for query, want := range map[string]string{
		"": "main:0 refusing:2 off:1", "limit=1&iterator=" + w.main.ID: "refusing:2", "iterator=-" + refusing.ID: "main:0",
	} {
		h.Equal(t, query, w.statuses("/msg/m2/endpoint?"+query), want)
	}
	w.Delete(refusing.Path).Want(204)
	h.Equal(t, "after a deletion", w.statuses("/msg/m2/endpoint"), "main:0 off:1")

	w.Delete(historyApp + "/msg/m0/content").Want(204)
	h.Equal(t, "an erased payload", string(w.page(list).Data[3].Payload), `{"expired":true}`)
	h.Equal(t, "its resend", h.As[h.JSON](w.Post(historyApp+"/msg/m0/endpoint/main/resend", nil), 400)["code"], "missing_payload")
}

func TestSvixPagesOfLargePayloadsAreCutShortAndContinue(t *testing.T) {
	const count = 48
	s, org := acme(t, h.SvixAPI)
	w, ep := svixHistory{Server: s}, org.AddEndpoint(h.NewReceiver(t).URL, h.JSON{"uid": "main"})
	for range count {
		org.Publish("a", `{"text":"`+strings.Repeat("x", 500<<10)+`"}`)
	}
	ep.WaitIdle()
	for _, list := range []string{"/endpoint/main/msg?", "/attempt/endpoint/main?with_msg=true"} {
		seen, pages := map[string]bool{}, 0
		for page := (historyPage{}); !page.Done; pages++ {
			page = w.page(list + "&iterator=" + page.Iterator)
			for _, r := range page.Data {
				h.Equal(t, "a repeated record", seen[r.ID], false)
				seen[r.ID] = true
			}
		}
		h.Equal(t, list+" records and pages", [2]int{len(seen), pages}, [2]int{count, 2})
	}
}

func TestSvixStatsCountAttempts(t *testing.T) {
	w := startSvixHistory(t)
	const stats = historyApp + "/endpoint/main/stats?"
	now, attempts := w.Clock.Now(), w.page("/attempt/endpoint/main").Data
	for query, want := range map[string][2]int{
		"": {2, 2}, "since=" + queryTime(attempts[2].Timestamp): {1, 2}, "until=" + queryTime(attempts[2].Timestamp): {1, 1},
		"until=" + queryTime(now.Add(-time.Hour)): {0, 0},
	} {
		h.Equal(t, query, h.As[map[string]int](w.Get(stats+query), 200), map[string]int{"success": want[0], "fail": want[1], "pending": 0, "sending": 0, "canceled": 0})
	}
	for _, query := range []string{"until=" + queryTime(now.Add(time.Hour)), "since=" + queryTime(now.AddDate(0, 0, -29))} {
		h.Equal(t, query, h.As[h.JSON](w.Get(stats+query), 400)["code"], "invalid_range")
	}
}

func TestOlderSvixClientsGetOnlyTheHistoryFieldsThatTheyKnow(t *testing.T) {
	old := startSvixHistory(t).WithHeader("User-Agent", "svix-libs/1.44.0/go")
	names := func(object h.JSON) string { return strings.Join(slices.Sorted(maps.Keys(object)), " ") }
	for path, want := range map[string]string{
		"/attempt/endpoint/main": "endpointId id msgId response responseDurationMs responseStatusCode status timestamp triggerType url",
		"/endpoint/main/msg":     "channels eventId eventType id nextAttempt payload status timestamp",
		"/msg/m0/endpoint":       "channels createdAt description disabled filterTypes id nextAttempt status uid updatedAt url version",
	} {
		h.Equal(t, path, names(h.As[struct{ Data []h.JSON }](old.Get(historyApp+path), 200).Data[0]), want)
	}
	h.Equal(t, "stats", names(h.As[h.JSON](old.Get(historyApp+"/endpoint/main/stats"), 200)), "fail pending sending success")
}

func TestOnlyASuccessfulResendEndsTheRetries(t *testing.T) {
	w := startSvixHistory(t)
	w.resend("m3", h.Status(500))
	w.resend("m1", h.Status(200))
	h.Equal(t, "the cancelled deliveries", len(w.main.Deliveries("status=cancelled")), 1)
	before := len(w.receiver.Requests())
	w.Clock.Advance(2 * time.Hour)
	w.main.WaitIdle()
	w.Stop()
	h.Equal(t, "the retries", pluck(w.receiver.Requests()[before:], func(r h.Request) string { return strconv.FormatBool(strings.Contains(string(r.Body), `"n":3`)) }), []string{"true"})
}
