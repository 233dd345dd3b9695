//go:build slow

package e2e

import (
	"fmt"
	"net/url"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

const svixMessages = "/app/acme/msg"

func TestSvixMessages(t *testing.T) {
	t.Parallel()
	w, rcv := startSvixWorld(t), h.NewReceiver(t)
	w.addEndpoint(h.JSON{"url": rcv.URL})
	const payload = `{"z": "<é\u00e9\/>",  "a":9007199254740993}`
	body := `{"eventType":"a.b","eventId":"own-1","channels":["c"],"tags":["t"],"payloadRetentionPeriod":5,"payload":` + payload + `}`
	m := w.api.Post(svixMessages, body).Record(202)
	r := rcv.Next()
	h.Equal(t, "the request", r.Header.Get("svix-id")+string(r.Body), m.ID+payload)
	w.api.Post(svixMessages, body).SvixError(409, "conflict", "eventId", "own-1")
	w.api.Post(svixMessages, `{"eventType":"other","eventId":"own-1","payload":{}}`).SvixError(409, "conflict", "eventId")
	for _, name := range []string{m.ID, "own-1"} {
		h.Equal(t, "the message named "+name, w.api.Get(svixMessages+"/"+name).Record(200), m)
	}
	h.Contains(t, "the native event", string(w.Get("/v1/orgs/"+w.app+"/events?externalId=own-1").Body), `"dataRetention":"5d"`)
	h.Equal(t, "without content", string(w.api.Get(svixMessages+"/own-1?with_content=false").Record(200).Payload), "{}")
	w.api.Delete(svixMessages + "/own-1/content").Want(204)
	h.Equal(t, "an expunged payload", string(w.api.Get(svixMessages).Record(200).Data[0].Payload), `{"expired":true}`)

	w.api.Post(svixMessages, `{"eventType":"a","payload":{},"transformationsParams":{"rawPayload":"[1,  2]"}}`).Want(202)
	h.Equal(t, "a raw payload", string(rcv.Next().Body), "[1,  2]")
	h.Equal(t, "a payload that is no object", string(w.api.Get(svixMessages).Record(200).Data[0].Payload), `{"data":[1,2]}`)

	for location, fields := range map[string]string{
		"deliverAt":                        `"payload":{},"deliverAt":"2099-01-01T00:00:00Z"`,
		"transformationsParams.rawPayload": `"payload":{},"transformationsParams":{"rawPayload":"<a/>"}`,
		"transformationsParams.headers":    `"payload":{},"transformationsParams":{"rawPayload":"1","headers":{"content-type":"text/plain"}}`,
		"payload":                          `"payload":[]`,
		"payloadRetentionPeriod":           `"payload":{},"payloadRetentionPeriod":91`,
		"channels":                         `"payload":{},"channels":[]`,
		"channels.1":                       `"payload":{},"channels":["a","a b"]`,
		"eventId":                          `"payload":{},"eventId":"msg_1"`,
	} {
		w.api.Post(svixMessages, `{"eventType":"a",`+fields+`}`).SvixError(422, "body."+location)
	}
	w.api.Post(svixMessages, `{"payload":{}}`).SvixError(422, "body.eventType")
	w.api.Post(svixMessages, `{"eventType":"a","payload":{"a":"`+strings.Repeat("x", 1<<20)+`"}}`).SvixError(413, "payload_too_large", "payload")
	w.api.Get(svixMessages+"?tag=t").SvixError(422, "query.tag", "not supported")
	h.Equal(t, "the stored messages", len(w.api.Get(svixMessages).Record(200).Data), 2)
}

func TestSvixMessageFilters(t *testing.T) {
	t.Parallel()
	w := startSvixWorld(t)
	var times []string
	for i, eventType := range []string{"a", "b", "c", "a"} {
		w.Clock.Advance(time.Second)
		m := w.api.Post(svixMessages, h.JSON{"eventType": eventType, "eventId": fmt.Sprint(i), "channels": []string{fmt.Sprint("c", i%2)}, "payload": h.JSON{}})
		times = append(times, url.QueryEscape(m.Record(202).Timestamp.Format(time.RFC3339Nano)))
	}
	for query, want := range map[string]string{
		"event_types=a,b": "310", "event_types=a&event_types=c": "320", "channel=c1": "31", "channel=c0&event_types=a": "0",
		"before=" + times[2]: "10", "after=" + times[1]: "32", "after=" + times[0] + "&before=" + times[3]: "21",
		"after=2020-01-01+00:00:00+UTC": "3210", "after=2020-01-01T00:00:00.5+01:00": "3210", "before=2020-01-01+00:00:00-0800": "",
		"iterator=-msg_1srOrx2ZWZBpBUvZwXKQmoEYga2": "3210", // from another server, years ago
		"limit=2&after=" + times[0]:                 "21",   // as in Svix, the oldest after that time
	} {
		var got string
		for _, m := range w.api.Get(svixMessages + "?" + query).Record(200).Data {
			got += m.EventID
		}
		h.Equal(t, query, got, want)
	}
}

func TestASvixMessageGoesToTheApplicationThatHasTheUIDNow(t *testing.T) {
	t.Parallel()
	w := startSvixWorld(t)
	publisher, message := w.NewKey("publish", "", ""), h.JSON{"eventType": "a", "payload": h.JSON{}}
	api := publisher.Svix()
	api.Post(svixMessages, message).Want(202)
	w.api.Patch("/app/acme", h.JSON{"uid": nil}).Want(200)
	api.Post(svixMessages, message).SvixError(404, "not_found")

	message["application"] = h.JSON{"name": "Second", "uid": "other"}
	api.Post(svixMessages, message).SvixError(422, "body.application.uid")
	message["application"] = h.JSON{"name": "Second", "uid": "acme"}
	api.Post(svixMessages, message).Want(202)
	api.Post(svixMessages, message).Want(202)
	h.Equal(t, "the first application's messages", len(w.api.Get("/app/"+w.app+"/msg").Record(200).Data), 1)
	h.Equal(t, "the second's", len(w.api.Get(svixMessages).Record(200).Data), 2)

	w.Delete(publisher.Path).Want(204)
	message["application"] = h.JSON{"name": "Third", "uid": "third"}
	api.Post("/app/third/msg", message).SvixError(401, "authentication_failed")
	h.Equal(t, "the applications", len(w.api.Get("/app").Record(200).Data), 2)
}

func TestSvixIdempotencyCoversEveryPost(t *testing.T) {
	t.Parallel()
	w, rcv := startSvixWorld(t), h.NewReceiver(t)
	ep := w.addEndpoint(h.JSON{"url": rcv.URL})
	m := w.api.Post(svixMessages, `{"eventType":"a","payload":{}}`).Record(202).ID
	since := `{"since":"` + w.Clock.Now().Format(time.RFC3339) + `"}`
	keyed := w.api.WithHeader("Idempotency-Key", "same for every route")
	stored := func() string {
		return fmt.Sprint(len(h.As[struct{ Entries []struct{} }](w.Get("/v1/audit?limit=200"), 200).Entries), len(w.api.Get(svixMessages).Record(200).Data))
	}
	calls := map[string]string{
		"/app": `{"name":"n","uid":"once"}`, "/app/acme/endpoint": `{"url":"` + nowhere + `/private-path","disabled":true}`,
		"/event-type": `{"name":"once","description":""}`, "/auth/app-portal-access/acme": `{}`,
		"/operational-webhook/endpoint": `{"url":"` + nowhere + `","disabled":true,"eventTypes":["endpoint.deleted"]}`,
		svixMessages:                    `{"eventType":"a","eventId":"once","payload":{"n":1}}`,
		ep + "/secret/rotate":           `{}`, ep + "/recover": since, ep + "/replay-missing": since, ep + "/send-example": `{"eventType":"svix.ping"}`,
		svixMessages + "/" + m + strings.TrimPrefix(ep, "/app/acme") + "/resend": ``,
	}
	for path, body := range calls {
		keyed.Post(path, `{"broken`).Want(400) // a failure is not remembered
		first := keyed.Post(path, body)
		before := stored()
		// Bodies are not compared.
		again := keyed.Post(path, strings.ReplaceAll(body, "once", "twice"))
		if first.Status/100 != 2 || again.Status != first.Status || string(again.Body) != string(first.Body) || stored() != before {
			t.Errorf("%v\nthen %v\nwith %s records before the repeat, and %s after", first, again, before, stored())
		}
	}
	token := keyed.Post("/auth/app-portal-access/acme", `{}`).Record(200).Token
	for name, contents := range w.Storage.Contents(t) {
		h.Lacks(t, name, string(contents), token)
		h.Lacks(t, name, string(contents), "private-path")
	}

	for path, body := range map[string]string{"/app": `{"name":"n"}`, svixMessages: `{"eventType":"a","payload":{}}`} {
		keyed := w.api.WithHeader("Idempotency-Key", "expires")
		first := keyed.Post(path, body).Body
		h.Equal(t, path+" repeats for another token", string(keyed.WithKey(w.NewKey("admin", "", "").Key).Post(path, body).Body) == string(first), false)
		w.Clock.Advance(12*time.Hour - time.Second)
		h.Equal(t, path+" just inside 12 hours", string(keyed.Post(path, body).Body), string(first))
		w.Clock.Advance(time.Second)
		later := keyed.Post(path, body)
		h.Equal(t, path+" takes effect again after 12 hours", later.Status/100 == 2 && string(later.Body) != string(first), true)
		h.Equal(t, path+" then repeats that", string(keyed.Post(path, body).Body), string(later.Body))
	}
}
