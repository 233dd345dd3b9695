//go:build slow

package interop

import (
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/nats-io/nats.go"
	tracepb "go.opentelemetry.io/proto/otlp/trace/v1"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/source/outbox"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

const tracedEvents = "/v1/orgs/acme/events"

func TestTracingJoinsThePublishersTrace(t *testing.T) {
	t.Parallel()
	c, rcv := newCollector(t), h.NewReceiver(t)
	p := c.serve(h.NewStorage(t), []string{"OTEL_RESOURCE_ATTRIBUTES=team=pay%20ments"}, "--svix-api")
	ep := p.Org("acme").AddEndpoint(rcv.URL, nil)
	with := func(parent string) *h.Client {
		return p.WithHeader("traceparent", parent).WithHeader("tracestate", "shop=1")
	}

	event := with(traceParent(1)).Org("acme").Publish("single", `{}`).Event
	delivery := ep.WaitStatus("delivered")
	with(traceParent(2)).Post(tracedEvents+"/batch", `{"events": [{"type": "first", "data": 1}, {"type": "second", "data": 2}]}`).Want(202)
	with(traceParent(3)).Svix().Post("/app/acme/msg", `{"eventType": "svix", "payload": {}}`).Record(202)
	with("00-not-valid").Org("acme").Publish("invalid", `{}`)
	p.Org("acme").Publish("none", `{}`)
	with(strings.TrimSuffix(traceParent(4), "1")+"0").Org("acme").Publish("unsampled", `{}`)
	const keyed = `{"type": "keyed", "data": 1, "idempotencyKey": "k"}`
	with(traceParent(5)).Post(tracedEvents, keyed).Want(202)
	ep.WaitIdle()
	with(traceParent(6)).Post(tracedEvents, keyed).Want(200)
	with(traceParent(7)).Post(tracedEvents, `{"type": "not valid", "data": 1}`).Refused(422)
	p.Stop()

	for eventType, n := range map[string]int{"single": 1, "first": 2, "second": 2, "svix": 3} {
		c.wantJoined(eventType, n, "shop=1")
	}
	publish, attempt := c.wantDelivered("single")
	h.Equal(t, "the names", []string{publish.Name, attempt.Name}, []string{"publish", "POST"})
	h.Equal(t, "the kinds", []tracepb.Span_SpanKind{publish.Kind, attempt.Kind}, []tracepb.Span_SpanKind{tracepb.Span_SPAN_KIND_PRODUCER, tracepb.Span_SPAN_KIND_CLIENT})
	h.Equal(t, "the service", []string{publish.Resource["service.name"], publish.Resource["team"]}, []string{"postern", "pay ments"})
	h.Equal(t, "the publish", publish.Attributes, map[string]string{
		"postern.org.id": "acme", "postern.event.id": event.ID, "postern.event.type": "single", "postern.event.duplicate": "false",
		"postern.delivery.count": "1", "messaging.system.name": "postern", "messaging.operation.name": "publish",
		"messaging.operation.type": "send", "messaging.message.id": event.ID,
	})
	h.Equal(t, "the attempt", attempt.Attributes, map[string]string{
		"postern.org.id": "acme", "postern.event.id": event.ID, "postern.event.type": "single", "postern.endpoint.id": ep.ID,
		"postern.delivery.id": delivery.ID, "postern.attempt.number": "1", "http.request.method": "POST", "http.response.status_code": "200",
		"server.address": "127.0.0.1", "server.port": strings.TrimPrefix(rcv.URL, "http://127.0.0.1:"),
	})
	invalid, _ := c.wantDelivered("invalid")
	none, _ := c.wantDelivered("none")
	if invalid.Parent+none.Parent != "" || invalid.Trace == none.Trace {
		t.Errorf("these are not traces of their own: %+v, %+v", invalid, none)
	}
	h.Equal(t, "spans of an unsampled trace", len(c.spans("postern.event.type", "unsampled")), 0)
	var repeats []string
	for _, s := range c.spans("postern.event.type", "keyed") {
		repeats = append(repeats, s.Trace+" "+s.Attributes["postern.event.duplicate"])
	}
	h.Equal(t, "a repeated event", repeats, []string{traceID(5) + " false", traceID(5) + " ", traceID(6) + " true"})
	if refused := c.spans("error.type", "invalid"); len(refused) != 1 || !refused[0].Failed || refused[0].Trace != traceID(7) {
		t.Errorf("a refused event has the spans %+v", refused)
	}
	for _, req := range rcv.Requests() {
		h.Equal(t, "trace headers without the flag", req.Header.Get("traceparent")+req.Header.Get("tracestate"), "")
	}
}

func TestTracingExportsNothingPrivate(t *testing.T) {
	h.Once(t)
	t.Parallel()
	c := newCollector(t)
	p := c.serve(h.NewStorage(t), nil, "--trace-headers")
	org := p.Org("acme")
	answers := map[string]http.HandlerFunc{
		"http_status": h.Text(500, "private reply"), "redirect_blocked": h.Status(302, "Location", "/private"), "connection_lost": h.Drop, "template_failed": nil,
	}
	receivers := map[string]*h.Receiver{}
	var endpoints []h.Endpoint
	for code, answer := range answers {
		fields := h.JSON{"name": "private", "headers": h.JSON{"X-Key": "private"}, "retrySchedule": []string{"1h"}}
		if answer == nil {
			fields["template"] = `{"n": "${data[data.card]}"}`
		}
		receivers[code] = h.NewReceiver(t, answer)
		endpoints = append(endpoints, org.AddEndpoint(strings.Replace(receivers[code].URL, "//", "//private:private@", 1)+"/private?private", fields))
	}
	publisher := p.WithHeader("traceparent", traceParent(1)).WithHeader("baggage", "user=private")
	publisher.Post(tracedEvents, `{"type": "paid", "subject": "private", "externalId": "private", "idempotencyKey": "private", "data": {"card": "private"}}`).Want(202)
	publisher.Post(tracedEvents, `{"type": "paid", "externalId": "private", "data": 1}`).Refused(409)
	publisher.Post(tracedEvents, `{"type": "private type", "data": 1}`).Refused(422)
	for _, ep := range endpoints {
		ep.WaitAttempts(1)
	}
	p.Stop()

	for code := range answers {
		if spans := c.spans("error.type", code); len(spans) != 1 || !spans[0].Failed {
			t.Fatalf("%s has the spans %+v", code, spans)
		}
	}
	h.Equal(t, "conflicts", len(c.spans("error.type", "conflict")), 1)
	for _, req := range c.Requests() {
		h.Lacks(t, "the export", string(req.Body), "private")
		for _, ep := range endpoints {
			h.Lacks(t, "the export", string(req.Body), strings.TrimPrefix(ep.Secret, "whsec_"))
		}
	}
	got := receivers["http_status"].Next().Header
	h.Equal(t, "the receiver's traceparent", got.Get("traceparent"), "00-"+traceID(1)+"-"+c.spans("error.type", "http_status")[0].ID+"-01")
	h.Equal(t, "the receiver's baggage", got.Get("baggage"), "")
}

// The first process has tracing off. On PostgreSQL, the second is another replica.
func TestTracingJoinsLaterAttemptsInAnotherProcess(t *testing.T) {
	t.Parallel()
	storage, c, rcv := h.NewStorage(t), newCollector(t), h.NewReceiver(t, h.Status(503))
	first := h.Serve(t, storage)
	data := map[string]string{"small": `1`, "compressed": `"` + strings.Repeat("a", 20<<10) + `"`, "untraced": `2`}
	endpoints := map[string]h.Endpoint{}
	for eventType := range data {
		ep := first.Org("acme").AddEndpoint(rcv.URL, h.JSON{"events": []string{eventType}, "retrySchedule": []string{"1h"}})
		publisher := first.Client
		if eventType != "untraced" {
			publisher = first.WithHeader("traceparent", traceParent(1))
		}
		publisher.Org("acme").Publish(eventType, data[eventType])
		ep.WaitAttempts(1)
		endpoints[eventType] = ep
	}
	first.Stop()

	rcv.Script(h.Status(200))
	second := c.serve(storage, nil)
	for _, ep := range endpoints {
		ep = ep.Via(second.Client)
		second.Post(ep.Path+"/retry", nil).Want(202)
		redeliver := ep.Path + "/deliveries/" + ep.WaitStatus("delivered").ID + "/redeliver"
		second.Post(redeliver, nil).Want(202)
		second.Post(ep.Path+"/replay", h.JSON{"since": "2020-01-01T00:00:00Z", "only": "all"}).Want(202)
		h.Eventually(t, "the redelivery and the replay", func() bool { return len(ep.Deliveries("status=delivered")) == 3 })
	}
	second.Stop()

	for eventType := range data {
		spans := c.spans("postern.event.type", eventType)
		h.Equal(t, eventType+": spans", len(spans), 3)
		h.Equal(t, eventType+": the retry's count", spans[0].Attributes["http.request.resend_count"], "1")
		want := []string{traceID(1), publisherSpan}
		if eventType == "untraced" {
			want = []string{spans[0].Trace, ""}
		}
		for _, s := range spans {
			h.Equal(t, eventType+": the trace", []string{s.Trace, s.Parent}, want)
		}
	}
}

func TestTracingFollowsAnEventToTheReplicaThatSendsIt(t *testing.T) {
	h.Once(t)
	t.Parallel()
	url, c, rcv := pgtest.URL(t), newCollector(t), h.NewReceiver(t)
	a := c.serve(h.Postgres(url), []string{"OTEL_SERVICE_NAME=a"})
	b := c.serve(h.Postgres(url), []string{"OTEL_SERVICE_NAME=b"})
	db := connect(t, url)
	h.Eventually(t, "even shares", func() bool {
		return db.text(`SELECT count(*)::text FROM (SELECT FROM partitions WHERE replica IS NOT NULL GROUP BY replica HAVING count(*) = 32) shares`) == "2"
	})
	const endpoints = 32 // so that each replica owns some
	for range endpoints {
		a.Org("acme").AddEndpoint(rcv.URL, nil)
	}
	a.WithHeader("traceparent", traceParent(1)).Org("acme").Publish("paid", `{}`)
	for range endpoints {
		rcv.Next()
	}
	a.Stop()
	b.Stop()

	spans, senders := c.spans("postern.event.type", "paid"), map[string]bool{}
	h.Equal(t, "spans", len(spans), 1+endpoints)
	for _, s := range spans[1:] {
		h.Equal(t, "the attempt's parent", []string{s.Trace, s.Parent}, []string{traceID(1), spans[0].ID})
		senders[s.Resource["service.name"]] = true
	}
	h.Equal(t, "the replicas that sent", senders, map[string]bool{"a": true, "b": true})
}

func TestTracingJoinsTracesFromTheOutboxAndNATS(t *testing.T) {
	h.Once(t)
	t.Parallel()
	db, b, c, rcv := newProduct(t), startBroker(t), newCollector(t), h.NewReceiver(t)
	db.exec(`ALTER TABLE postern_outbox DROP traceparent, DROP tracestate`)
	p := c.serve(h.NewStorage(t), nil, "--outbox-url", db.url, "--nats-url", b.url("app"))
	p.Org("acme").AddEndpoint(rcv.URL, nil)
	db.exec(`INSERT INTO postern_outbox (org, type, data) VALUES ('acme', 'old', '1')`)
	db.awaitDrained()

	db.exec(outbox.Schema)
	db.exec(`INSERT INTO postern_outbox (org, type, data, traceparent, tracestate) VALUES ('acme', 'row', '1', $1, 'shop=1'),
		('acme', 'not valid', '1', $1, NULL), ('acme', 'long', '1', $2, 'shop=1,x=' || repeat('x', 2000000)), ('acme', 'bad', '1', repeat('é', 2000000), NULL)`,
		traceParent(1), traceParent(2))
	for n, name := range []string{"traceparent", "Traceparent"} {
		_, err := b.js.PublishMsg(t.Context(), &nats.Msg{
			Subject: "postern.events", Header: nats.Header{name: {traceParent(3 + n)}, "tracestate": {"a=1", "b=2"}},
			Data: []byte(`{"org": "acme", "type": "message` + strconv.Itoa(n) + `", "data": 1}`),
		})
		h.Check(t, err)
	}
	for range 6 {
		rcv.Next()
	}
	p.Stop()

	c.wantDelivered("old")
	c.wantDelivered("bad")
	c.wantJoined("row", 1, "shop=1")
	c.wantJoined("long", 2, "shop=1")
	c.wantJoined("message0", 3, "a=1,b=2")
	c.wantJoined("message1", 4, "a=1,b=2")
	h.Equal(t, "spans that failed for one bad row", len(c.spans("error.type", "invalid")), 1)
}

func TestOutboxIgnoresTraceColumnsThatItMayNotRead(t *testing.T) {
	h.Once(t)
	t.Parallel()
	db := newProduct(t)
	db.exec(`INSERT INTO postern_outbox (org, type, data, subject, traceparent) VALUES ('acme', 'a', '1', 'traced', $1)`, traceParent(1))
	s, _ := db.drainAsGuest(`REVOKE SELECT ON postern_outbox FROM GUEST; GRANT SELECT (id, org, type, data, subject, owner, idempotency_key, uid, error,
		external_id, occurred_at, channels, data_retention) ON postern_outbox TO GUEST`)
	db.awaitDrained()
	h.Equal(t, "events", subjects(s.Client, "acme"), []string{"traced"})
}

func TestTracingSurvivesACollectorThatHangs(t *testing.T) {
	h.Once(t)
	t.Parallel()
	c, rcv := newCollector(t), h.NewReceiver(t)
	c.Script(h.Text(401, "hunter2 is wrong"), h.Hold(nil))
	p := c.serve(h.NewStorage(t), []string{
		"OTEL_EXPORTER_OTLP_TRACES_ENDPOINT=" + strings.Replace(c.URL, "//", "//user:hunter2@", 1) + "/hunter2?hunter2", "OTEL_EXPORTER_OTLP_HEADERS=key=hunter2",
		"OTEL_BSP_MAX_QUEUE_SIZE=2", "OTEL_EXPORTER_OTLP_TIMEOUT=3600000", "OTEL_BSP_EXPORT_TIMEOUT=3600000",
	})
	org := p.Org("acme")
	org.AddEndpoint(rcv.URL, nil)
	for range 20 {
		org.Publish("paid", `{}`)
		rcv.Next()
	}
	c.Next()
	c.Next()
	h.Contains(t, "the metrics", string(p.Get("/metrics").Body), `postern_problem{kind="tracing"} 1`)
	h.Equal(t, "readiness", p.Get("/readyz").Status, 200)
	p.Stop()
	h.Contains(t, "the log", p.Stderr.String(), "answers 401")
	h.Contains(t, "the log", p.Stderr.String(), "did not take the last spans")
	h.Lacks(t, "the log", p.Stderr.String(), "hunter2")
}

func TestTraceHeadersYieldToAnEndpointOrProfile(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t, func(cfg *server.Config) { cfg.TraceHeaders = true })
	for name, c := range map[string]struct {
		fields        h.JSON
		parent, state string
	}{
		"plain":  {nil, traceParent(1), "shop=1"},
		"parent": {h.JSON{"headers": h.JSON{"TraceParent": "own"}}, "own", ""},
		"state":  {h.JSON{"headers": h.JSON{"tracestate": "own=1"}}, traceParent(1), "own=1"},
		"bus":    {h.JSON{"profile": "servicebus", "auth": busAuth(busHost, "orders")}, "", ""},
		"aws":    {h.JSON{"profile": "s3", "auth": awsAuth(awsRegion)}, traceParent(1), "shop=1"},
	} {
		rcv := h.NewReceiver(t)
		org := s.WithHeader("traceparent", traceParent(1)).WithHeader("tracestate", "shop=1").Org(name)
		org.AddEndpoint(rcv.URL+"/orders", c.fields)
		org.Publish("paid", `{}`)
		got := rcv.Next().Header
		h.Equal(t, name, []string{strings.Join(got.Values("traceparent"), ","), strings.Join(got.Values("tracestate"), ",")}, []string{c.parent, c.state})
	}
}
