//go:build slow

package e2e

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/webhook"
)

func (w svixWorld) verifies(t *testing.T, r h.Request, secret string) bool {
	verifier, err := webhook.New("svix", secret)
	h.Check(t, err)
	return verifier.VerifyAt(r.Header, r.Body, w.Clock.Now()) == nil
}

func TestSvixEndpointsAreSeenThroughBothAPIs(t *testing.T) {
	t.Parallel()
	w := startSvixWorld(t)
	w.api.Post("/event-type", h.JSON{"name": "a.b", "description": ""}).Want(201)
	made := w.api.Post("/app/acme/endpoint", h.JSON{
		"url": nowhere, "uid": "one", "filterTypes": []string{"a.b"}, "channels": []string{"c"}, "metadata": h.JSON{"a": "1"}, "version": 1,
	}).Record(201)
	native := w.Get("/v1/orgs/" + w.app + "/webhook-endpoints/" + made.ID).Want(200).Endpoint
	h.Equal(t, "under /v1", fmt.Sprint(native.Profile, native.Events, made.EventTypes), "svix[a.b] [a.b]")

	const path = "/app/acme/endpoint"
	w.api.Post(path, h.JSON{"url": nowhere, "uid": "one"}).SvixError(409, "conflict")
	w.api.Post(path, h.JSON{"url": nowhere, "eventTypes": []string{}}).SvixError(422, "body.eventTypes", "empty")
	w.api.Post(path, h.JSON{"url": nowhere, "eventTypes": []string{"a.*"}}).SvixError(422, "body.eventTypes")
	w.api.Post(path, h.JSON{"url": nowhere, "channels": []string{}}).SvixError(422, "body.channels", "empty")
	w.api.Post(path, h.JSON{"url": nowhere, "secret": "whsec_c2hvcnQ="}).SvixError(422, "body.secret")
	w.api.Post(path, h.JSON{"url": nowhere, "secret": "whsk_c2hvcnQ="}).SvixError(422, "body.secret", "asymmetric")
	w.api.Post(path, h.JSON{"url": nowhere, "rateLimit": 0}).SvixError(422, "body.throttleRate", "from 1 ")
	w.api.Post(path, h.JSON{}).SvixError(422, "body.url")

	got := w.api.Patch(path+"/one", h.JSON{"uid": "two", "channels": nil, "metadata": h.JSON{"b": "2"}, "disabled": true}).Record(200)
	h.Equal(t, "after a patch", fmt.Sprint(got.EventTypes, got.Channels, got.Metadata, got.Disabled), "[a.b] [] map[b:2] true")
	got = w.api.Put(path+"/two", h.JSON{"url": nowhere}).Record(200)
	h.Equal(t, "after a put", fmt.Sprint(got.UID, got.EventTypes, got.Metadata, got.Disabled), "[] map[] false")
	w.api.Put(path+"/two", h.JSON{"url": nowhere, "uid": "two"}).Want(201)
	w.api.Delete(path + "/two").Want(204)
	w.api.Get(path+"/two").SvixError(404, "not_found")

	// What only /v1 can say survives when a client sends back what it was shown.
	own := w.Org(w.app).AddEndpoint(nowhere, h.JSON{"profile": "standard", "events": []string{"a.*"}, "rateLimit": 0.5, "filter": "data.n > 1"})
	w.api.Put(path+"/"+own.ID, w.api.Get(path+"/"+own.ID).Body).Want(200)
	body := string(w.Get(own.Path).Body)
	for _, part := range []string{`"events":["a.*"]`, `"rateLimit":0.5`, `"profile":"standard"`, `"filter":"data.n > 1"`} {
		h.Contains(t, "the native endpoint", body, part)
	}
}

func TestSvixReadsSecretsOnlyOfItsOwnEndpointsAndRecordsThat(t *testing.T) {
	t.Parallel()
	w, rcv := startSvixWorld(t), h.NewReceiver(t)
	ep := w.addEndpoint(h.JSON{"url": rcv.URL})
	first := w.api.Get(ep + "/secret").Record(200).Key
	h.Equal(t, "the newest audit entry", w.auditActions()[0], "webhook_endpoints.secret_read")

	for range 10 {
		w.api.Post(ep+"/secret/rotate", h.JSON{"gracePeriodSeconds": 60}).Want(204)
	}
	w.api.Post(ep+"/secret/rotate", nil).SvixError(422, "body.gracePeriodSeconds", "10 old secrets")
	w.api.Post(ep+"/secret/rotate", h.JSON{"key": "plain!"}).SvixError(422, "body.key")
	latest := w.api.Get(ep + "/secret").Record(200).Key
	for _, oldStillSigns := range []bool{true, false} {
		w.api.Post("/app/acme/msg", h.JSON{"eventType": "a", "payload": h.JSON{}}).Want(202)
		r := rcv.Next()
		h.Equal(t, "which secrets verify", fmt.Sprint(w.verifies(t, r, first), w.verifies(t, r, latest)), fmt.Sprint(oldStillSigns, true))
		w.Clock.Advance(time.Minute)
	}
	h.Lacks(t, "the log", w.Logs.String(), latest)

	other := w.Org(w.app).AddEndpoint(nowhere, h.JSON{"profile": "standard", "headers": h.JSON{"X-Token": "hidden"}})
	otherPath, entries := "/app/acme/endpoint/"+other.ID, len(w.auditActions())
	w.api.Get(otherPath+"/secret").SvixError(403, "insufficient access", "standard")
	h.Equal(t, "the headers of another profile", w.api.Get(otherPath+"/headers").Record(200).Sensitive, []string{"X-Token"})
	h.Equal(t, "the audit entries after nothing was read", len(w.auditActions()), entries)
	// A change of profile must not be a way to read the secret.
	w.Patch(other.Path, h.JSON{"profile": "svix", "headers": nil}).Refused(422, "secret", "read back")
	other.Patch(h.JSON{"profile": "svix", "headers": nil, "secret": first})
}

func TestSvixHeaders(t *testing.T) {
	t.Parallel()
	w, before, after := startSvixWorld(t), h.NewReceiver(t), h.NewReceiver(t)
	ep := w.addEndpoint(h.JSON{"url": before.URL, "headers": h.JSON{"X-Old": "1"}})
	w.api.Put(ep+"/headers", h.JSON{"headers": h.JSON{"X-A": "a", "X-B": "b", "X-C": "c", "authorization": "Bearer private"}}).Want(204)
	w.api.Patch(ep+"/headers", h.JSON{"headers": h.JSON{"x-b": nil}, "deleteHeaders": []string{"X-C"}}).Want(204)
	for _, name := range []string{"Svix-Other", "content-type", "User-Agent"} {
		w.api.Put(ep+"/headers", h.JSON{"headers": h.JSON{name: "x"}}).SvixError(422, "body.headers", name)
		w.api.Patch(ep+"/headers", h.JSON{"headers": h.JSON{name: "x"}}).SvixError(422, "body.headers", name)
	}
	got := w.api.Get(ep + "/headers").Record(200)
	h.Equal(t, "the headers", fmt.Sprint(got.Headers, got.Sensitive), "map[X-A:a] [authorization]")
	h.Equal(t, "the newest audit entry", w.auditActions()[0], "webhook_endpoints.headers_read")
	got = w.NewKey("read", "", "").Svix().Get(ep + "/headers").Record(200)
	h.Equal(t, "the headers for a reader", fmt.Sprint(got.Headers, got.Sensitive), "map[] [X-A authorization]")

	// A header that cannot be read must not follow the URL to another server. The others do.
	w.api.Patch(ep, h.JSON{"url": after.URL}).SvixError(422, "body.url", "authorization")
	w.api.Patch(ep+"/headers", h.JSON{"headers": h.JSON{"Authorization": nil}}).Want(204)
	w.api.Patch(ep, h.JSON{"url": after.URL}).Want(200)
	w.api.Post("/app/acme/msg", h.JSON{"eventType": "a", "payload": h.JSON{}}).Want(202)
	h.Equal(t, "the header at the new URL", after.Next().Header.Get("X-A"), "a")
}

func TestSvixOperationalEndpoints(t *testing.T) {
	t.Parallel()
	w, rcv := startSvixWorld(t), h.NewReceiver(t)
	const path = "/operational-webhook/endpoint"
	w.api.Post(path, h.JSON{"url": rcv.URL, "eventTypes": []string{"order.paid"}}).SvixError(422, "body.eventTypes", "endpoint.created")
	h.Equal(t, "the types of one that gets all", w.api.Post(path, h.JSON{"url": rcv.URL, "uid": "ops"}).Record(201).EventTypes, nil)
	w.addEndpoint(h.JSON{"url": nowhere, "uid": "new"})
	r := rcv.Next()
	for _, part := range []string{`"type":"endpoint.created"`, `"appUid":"acme"`, `"endpointUid":"new"`} {
		h.Contains(t, "the body", string(r.Body), part)
	}
	h.Equal(t, "its signature", w.verifies(t, r, w.api.Get(path+"/ops/secret").Record(200).Key), true)
	h.Equal(t, "the applications", len(w.api.Get("/app").Record(200).Data), 1)
}

func TestSvixSendsAnExampleToOneEndpoint(t *testing.T) {
	t.Parallel()
	w, rcv, bystander := startSvixWorld(t), h.NewReceiver(t), h.NewReceiver(t)
	since := w.Clock.Now()
	ep, other := w.addEndpoint(h.JSON{"url": rcv.URL}), w.addEndpoint(h.JSON{"url": bystander.URL})
	w.api.Post("/event-type", `{"name":"with","description":"","schemas":{"1":{"examples":[{"n":1}]}}}`).Want(201)
	w.api.Post("/event-type", `{"name":"without","description":""}`).Want(201)
	w.api.Post(ep+"/send-example", h.JSON{"eventType": "without"}).SvixError(400, "invalid_scheme")
	w.api.Post(ep+"/send-example", h.JSON{"eventType": "unknown"}).SvixError(404, "not_found")
	sent := w.api.Post(ep+"/send-example", h.JSON{"eventType": "with"}).Record(200)
	r := rcv.Next()
	h.Equal(t, "the request", r.Header.Get("svix-id")+string(r.Body), sent.ID+`{"n":1}`)

	task := w.api.Post(other+"/replay-missing", h.JSON{"since": since}).Record(202)
	h.Equal(t, "the task", fmt.Sprint(task.Task, " ", strings.HasPrefix(task.ID, "qtask_")), "endpoint.replay true")
	native := "/v1/orgs/" + w.app + strings.Replace(other, "/app/acme/endpoint", "/webhook-endpoints", 1)
	h.Eventually(t, "the replay to end", func() bool { return strings.Contains(string(w.Get(native+"/replays").Body), `"completed"`) })
	h.Equal(t, "the deliveries to the other endpoint", len(w.Get(native+"/deliveries").Want(200).Deliveries), 0)
	h.Equal(t, "the example is audited", slices.Contains(w.auditActions(), "events.example_sent"), true)
}

func TestAnOrgsRateLimitAppliesToEndpointsWithoutOne(t *testing.T) {
	t.Parallel()
	w, limited, free := startSvixWorld(t), h.NewReceiver(t), h.NewReceiver(t)
	w.addEndpoint(h.JSON{"url": limited.URL})
	w.addEndpoint(h.JSON{"url": free.URL, "throttleRate": 60000})
	w.Org(w.app).Publish("a.b", "{}") // the lanes are running when the limit is set
	limited.Next()
	free.Next()
	w.api.Patch("/app/acme", h.JSON{"throttleRate": 1}).Want(200)
	began := w.Clock.Now()
	w.Org(w.app).PublishMany("a.b", 4)
	advanceUntil := func(rcv *h.Receiver) time.Duration {
		h.Eventually(t, "every delivery", func() bool {
			w.Clock.Advance(20 * time.Millisecond)
			return len(rcv.Requests()) == 5
		})
		return w.Clock.Now().Sub(began)
	}
	advanceUntil(free)
	if took := advanceUntil(limited); took < 3*time.Second {
		t.Errorf("four deliveries at one a second took %v of the test clock", took)
	}
}

func TestSvixUpdatesChangeOnlyWhatWasEdited(t *testing.T) {
	t.Parallel()
	w := startSvixWorld(t)
	for _, name := range []string{"a", "b", "c"} {
		w.api.Post("/event-type", h.JSON{"name": name, "description": "", "featureFlags": []string{"x", "y"}}).Want(201)
	}
	const ep, first = "/app/acme/endpoint/e", "whsec_" + "AAAABBBBCCCCDDDDEEEEFFFFGGGGHHHH"
	original := h.JSON{"url": nowhere, "uid": "e", "secret": first, "eventTypes": []string{"a"}, "throttleRate": 5, "disabled": true}
	statuses := make(chan int, 8)
	for range cap(statuses) {
		go func() {
			if r, err := w.api.Try("PUT", ep, original); err == nil {
				statuses <- r.Status
			}
		}()
	}
	counts := map[int]int{}
	for range cap(statuses) {
		counts[h.Await(t, "a reply", statuses)]++
	}
	h.Equal(t, "the statuses of simultaneous PUTs", counts, map[int]int{201: 1, 200: 7})
	h.Equal(t, "the secret at first", w.api.Get(ep+"/secret").Record(200).Key, first)
	w.api.Post(ep+"/secret/rotate", nil).Want(204)
	w.api.Put(ep, original).Want(200)
	w.api.Patch(ep, h.JSON{"secret": first}).SvixError(422, "body.secret", "rotate")
	h.Equal(t, "an update undid the rotation", w.api.Get(ep+"/secret").Record(200).Key == first, false)
	h.Equal(t, "disabled after a patch with null", w.api.Patch(ep, h.JSON{"disabled": nil}).Record(200).Disabled, true)

	// A reply has both names of a field, and a client sends it back with one of them edited.
	edit := func(path string, fields h.JSON) *h.Reply {
		record := h.As[h.JSON](w.api.Get(path), 200)
		maps.Copy(record, fields)
		return w.api.Put(path, record)
	}
	got := edit(ep, h.JSON{"filterTypes": []string{"b"}, "rateLimit": 6}).Record(200)
	h.Equal(t, "after the older names", fmt.Sprint(got.EventTypes, got.ThrottleRate), "[b] 6")
	edit(ep, h.JSON{"filterTypes": []string{"a"}, "eventTypes": []string{"c"}}).SvixError(422, "body", "only one")
	got = edit(ep, h.JSON{"eventTypes": nil, "throttleRate": nil}).Record(200)
	h.Equal(t, "after the current names", fmt.Sprint(got.EventTypes, got.ThrottleRate), "[] 0")
	h.Contains(t, "unedited flags", string(edit("/event-type/a", nil).Body), `"featureFlags":["x","y"]`)
	h.Contains(t, "edited flags", string(edit("/event-type/a", h.JSON{"featureFlags": []string{"x"}}).Body), `"featureFlags":["x"]`)
	h.Contains(t, "an edited flag", string(edit("/event-type/b", h.JSON{"featureFlag": "z"}).Body), `"featureFlags":["z"]`)
}
