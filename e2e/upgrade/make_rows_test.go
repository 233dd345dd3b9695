package upgrade

import (
	"bytes"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"crypto/x509/pkix"
	"maps"
	"net/http"
	"strconv"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/egress/egresstest"
)

// The test of every fixture relies on these values.
const (
	acme, formats, late = "/v1/orgs/acme", "/v1/orgs/formats", "/v1/orgs/late"
	orderedURI, ownURI  = "/ordered", "/own"
	googleTokenURI      = "/google-token"

	traceParent, traceState = "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01", "shop=1,db=2"

	steps      = 18 // enough to be parked
	keyedEvent = `{"type": "order.paid", "subject": "order-42", "owner": "ann", "idempotencyKey": "once", "data": ` + awkward + `}`
	awkward    = `{"total": 12.50, "z": 1e3, "a": "caf\u00e9 é <\"'\\> \u0000", "big": 12345678901234567890}`
)

const onceProfile = "name: once\nextends: standard\nretry: null\n"

const houseProfile = `name: house
params:
  region:
    default: ${event.type}/eu
  token:
    secret: true
    required: true
body: |
  {"id": "${event.id}", "org": "${org.id}", "region": "${params.region}", "payload": "${data}"}
headers:
  Authorization: Bearer ${params.token}
  X-House-Signature: t=${timestamp},${signatures}
signature:
  content: ${timestamp}.${body}
  format: v1=${signature}
  separator: ","
retry:
  schedule: [1h]
`

// maker fills a server with every kind of row.
type maker struct {
	*site
	record
	t       *testing.T
	svixOrg string // its path under /v1
}

func (m *maker) fill() {
	for _, part := range []func(){m.settings, m.access, m.finished, m.deleted, m.builtIn, m.retrying, m.named, m.demanding, m.fromSvix, m.ordered, m.replaying} {
		part()
		m.Clock.Advance(100 * time.Millisecond) // too little for any retry
	}
	m.Now = m.Clock.Now()
}

// add makes an endpoint whose id is also its URL's path, and by default its event type.
func (m *maker) add(org h.Org, id string, fields h.JSON) h.Endpoint {
	all := h.JSON{"id": id, "name": id, "events": []string{id}}
	maps.Copy(all, fields)
	e := org.AddEndpoint(receiverURL+"/"+id, all)
	if all["profile"] == nil {
		m.Secrets["/"+id] = []string{e.Secret}
	}
	return e
}

func (m *maker) settings() {
	m.Patch(acme, h.JSON{
		"name": "Acme 'é'", "externalId": "org_1", "defaultProfile": "standard", "maxEndpoints": 40, "notifyEmails": []string{"ops@example.com"},
	}).Want(http.StatusOK)
	m.Patch("/v1/orgs/off", h.JSON{"enabled": false}).Want(http.StatusOK)
	m.Do(http.MethodPut, "/v1/event-types/order.paid", h.JSON{
		"description": "An order was paid.", "schema": h.JSON{"type": "object", "required": []string{"total"}}, "example": h.JSON{"total": 1},
	})
}

func (m *maker) access() {
	member, revoked := m.NewKey("member", "acme", "ann"), m.NewKey("admin", "", "")
	m.WithHeader("Postern-Reason", "it leaked").Delete(revoked.Path).Want(http.StatusNoContent)
	m.Keys = map[string]string{
		"member": member.Key, "revoked": revoked.Key, "publish": m.NewKey("publish", "", "").Key,
		"read": m.NewKeyWith(h.JSON{"name": "reader", "role": "read", "org": "acme", "expiresAt": "2027-01-01T00:00:00Z"}).Key,
	}
	m.add(member.Org("acme"), "anns", h.JSON{"events": []string{"order.*"}})
	cookie := m.WithKey("").Get(m.PortalLink("admin", "acme", "bob")).Cookies()[0]
	m.Cookie, m.Link = cookie.Name+"="+cookie.Value, m.PortalLink("read", "acme", "")
}

// finished leaves a delivery with each final status except cancelled, and an email that cannot be sent yet.
func (m *maker) finished() {
	org := m.Org("acme")
	for _, c := range []struct {
		id, status string
		fields     h.JSON
		answer     http.HandlerFunc
	}{
		{"gone", "gave_up", nil, h.Status(http.StatusGone)},
		{"fine", "delivered", nil, h.Text(http.StatusOK, "caf\xe9\x00")},
		{"spent", "failed", h.JSON{"profile": "once"}, h.Drop},
	} {
		m.receiver.Script(c.answer)
		e := m.add(org, c.id, c.fields)
		org.Publish(c.id, awkward)
		e.WaitStatus(c.status)
		h.Eventually(m.t, "the mail to be put off", func() bool { return strings.Contains(m.Logs.String(), "cannot send mail") })
	}
}

func (m *maker) deleted() {
	m.receiver.Script(h.Status(http.StatusInternalServerError))
	e := m.add(m.Org("acme"), "deleted", nil)
	m.Org("acme").Publish("deleted", `null`)
	e.WaitAttempts(1)
	m.Delete(e.Path).Want(http.StatusNoContent)
	h.Equal(m.t, "cancelled", len(m.Get(acme+"/deliveries?status=cancelled").Want(http.StatusOK).Deliveries), 1)

	m.Org("former").Publish("left", `[]`)
	m.Delete("/v1/orgs/former").Want(http.StatusNoContent)
}

// builtIn leaves a delivery waiting in every built-in profile's format.
func (m *maker) builtIn() {
	m.receiver.Script(accept)
	org := m.Org("formats")
	type profile struct {
		Name    string
		BuiltIn bool
		Params  []struct {
			Name     string
			Required bool
		}
	}
	var endpoints []h.Endpoint
	for _, p := range h.As[struct{ Profiles []profile }](m.Get("/v1/profiles"), http.StatusOK).Profiles {
		params := h.JSON{}
		for _, param := range p.Params {
			if param.Required {
				params[param.Name] = "the-" + param.Name
			}
		}
		if p.BuiltIn {
			fields := h.JSON{"profile": p.Name, "params": params, "events": []string{"order.paid"}}
			maps.Copy(fields, m.cloudFields()[p.Name])
			endpoints = append(endpoints, m.add(org, p.Name, fields))
		}
	}
	org.Publish("order.paid", `{"total": 12.50}`)
	for _, e := range endpoints {
		first := e.WaitStatus("delivered")
		e.Patch(h.JSON{"enabled": false})
		m.Post(e.Path+"/deliveries/"+first.ID+"/redeliver", nil).Want(http.StatusAccepted)
		m.Paused = append(m.Paused, e.Path)
	}
}

// cloudFields returns the fields of the profiles that check their settings.
func (m *maker) cloudFields() map[string]h.JSON {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	h.Check(m.t, err)
	aws := h.JSON{"type": "aws", "accessKeyId": "AKIAFIXTUREFIXTURE00", "secretAccessKey": "a-private-aws-secret", "region": "eu-west-1"}
	return map[string]h.JSON{
		"sqs":         {"auth": aws, "url": receiverURL + "/100010001000/sqs"},
		"s3":          {"auth": aws},
		"sns":         {"auth": aws, "params": h.JSON{"topic_arn": "arn:aws:sns:eu-west-1:100010001000:orders"}},
		"eventbridge": {"auth": aws, "params": h.JSON{"event_bus_arn": "arn:aws:events:eu-west-1:100010001000:event-bus/orders"}},
		"servicebus":  {"auth": h.JSON{"connectionString": "Endpoint=sb://receiver.test/;SharedAccessKeyName=send;SharedAccessKey=a-private-azure-key"}},
		"pubsub": {
			"url":  receiverURL + "/v1/projects/fixture/topics/orders:publish",
			"auth": h.JSON{"type": "oauth2-jwt", "tokenUrl": receiverURL + googleTokenURI, "issuer": "fixture@example.com", "privateKey": egresstest.KeyPEM(m.t, key)},
		},
	}
}

// retrying leaves an event waiting for its second attempt at endpoints of every kind.
func (m *maker) retrying() {
	m.receiver.Script(h.Text(http.StatusInternalServerError, "not now"))
	org, orders := m.Org("acme"), []string{"order.*"}
	rich := m.add(org, "rich", h.JSON{
		"events": orders, "description": "tab\t 'é' \\N", "metadata": h.JSON{"team": "billing"}, "filter": "data.total > 10",
		"headers": h.JSON{"X-Api-Key": "a-private-header"}, "template": `{"first": "${data}", "to": "${endpoint.name}"}`,
		"owner": "ann", "rateLimit": 12.5, "maxConcurrency": 3,
	})
	house := m.add(org, "house", h.JSON{"events": orders, "profile": "house", "params": h.JSON{"token": "a-private-token"}})
	m.Post(acme+"/rules", h.JSON{"id": "large", "name": "Large orders", "events": orders, "filter": "data.total > 12"}).Want(http.StatusCreated)
	action := m.Post(acme+"/rules/large/actions", h.JSON{"id": "action", "url": receiverURL + "/action?token=private"}).Want(http.StatusCreated)
	m.Secrets["/action?token=private"] = []string{action.SigningSecret}

	m.Post(acme+"/events", keyedEvent).Want(http.StatusAccepted)
	m.awaitTried(acme, 4)
	// The pending deliveries keep the old body, and get the new secret as well.
	rich.Patch(h.JSON{"template": `{"second": "${data}"}`, "headers": h.JSON{"X-Api-Key": "a-private-header"}})
	house.Patch(h.JSON{"params": h.JSON{"region": "us", "token": "a-private-token"}})
	m.Secrets["/rich"] = []string{m.Post(rich.Path+"/rotate-secret", nil).Want(http.StatusOK).SigningSecret, rich.Secret}
}

func (m *maker) awaitTried(path string, n int) {
	h.Eventually(m.t, strconv.Itoa(n)+" failed attempts under "+path, func() bool {
		tried := 0
		for _, d := range m.Get(path + "/deliveries?status=pending").Want(http.StatusOK).Deliveries {
			tried += d.AttemptCount
		}
		return tried == n
	})
}

// named leaves an event with its publisher's id, time and trace waiting for a retry, and a filter that failed for it.
func (m *maker) named() {
	org := m.Org("acme")
	e := m.add(org, "named", h.JSON{"events": []string{"named/*"}, "filter": "data.total > 0"})
	org.Publish("named/unsent", `{}`)
	m.WithHeader("traceparent", traceParent).WithHeader("tracestate", traceState).Post(acme+"/events", h.JSON{
		"type": "named/sent", "subject": "order-42", "data": h.JSON{"total": 1}, "externalId": "evt.42", "occurredAt": "2020-02-03T04:05:06.123456789Z",
	}).Want(http.StatusAccepted)
	m.awaitTried(e.Path, 1)
	db := connect(m.t, &m.config)
	defer db.Close()
	h.Eventually(m.t, "the filter's failure", func() bool { return value[int](m.t, db, `SELECT count(*) FROM filter_failures`) > 0 })
}

// demanding leaves a retry waiting at an endpoint that has its own request settings and credentials.
func (m *maker) demanding() {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	h.Check(m.t, err)
	template := &x509.Certificate{Subject: pkix.Name{CommonName: "fixture"}, NotAfter: time.Date(2100, 1, 1, 0, 0, 0, 0, time.UTC)}
	certificate, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	h.Check(m.t, err)
	text := egresstest.CertificatePEM(tls.Certificate{Certificate: [][]byte{certificate}})

	e := m.add(m.Org("acme"), "demanding", h.JSON{
		"method": "PUT", "bodyFormat": "form", "template": h.JSON{"n": "${data.n}"}, "urlSuffix": "/${data.n}",
		"successStatuses": []int{302}, "timeout": "45s", "retrySchedule": []string{"1h"},
		"auth": h.JSON{"type": "oauth2", "tokenUrl": receiverURL + "/token", "clientId": "client", "clientSecret": "a-private-client-secret"},
		"tls": h.JSON{
			"clientCertificate": text, "clientKey": egresstest.KeyPEM(m.t, key), "ca": text, "legacyCiphers": true,
		},
	})
	m.Secrets["/demanding/7"] = []string{e.Secret}
	m.Org("acme").Publish("demanding", `{"n": 7}`)
	m.awaitTried(e.Path, 1)
}

func (m *maker) ordered() {
	e := m.add(m.Org("acme"), "ordered", h.JSON{"events": []string{"step.made"}, "ordered": true})
	events := make([]h.JSON, steps)
	for i := range events {
		events[i] = h.JSON{"type": "step.made", "subject": "one", "data": i}
	}
	m.Post(acme+"/events/batch", h.JSON{"events": events}).Want(http.StatusAccepted)
	m.awaitTried(e.Path, 1)
	h.Eventually(m.t, "deliveries to be parked", func() bool { return e.Deliveries("limit=1")[0].NextAttemptAt.IsZero() })
}

// replaying leaves a replay that has filled its window, and one that was stopped.
func (m *maker) replaying() {
	m.Org("acme").PublishMany("replayed", 7)
	m.Clock.Advance(100 * time.Millisecond)
	e := m.add(m.Org("acme"), "replayed", h.JSON{"maxConcurrency": 1, "enabled": false})
	begin := func() string {
		made := m.Post(e.Path+"/replay", h.JSON{"since": "2026-01-01T00:00:00Z", "only": "all"})
		return e.Path + "/replays/" + h.As[struct{ Replay struct{ ID string } }](made, http.StatusAccepted).Replay.ID
	}
	m.Delete(begin()).Want(http.StatusNoContent)
	e.Patch(h.JSON{"enabled": true})
	m.Replay = begin()
	m.awaitTried(e.Path, 4)
}

// readAll records the API's replies for everything that a restart does not change.
func (m *maker) readAll() {
	get := func(path string) h.Body {
		reply := m.Get(path)
		m.Reads[path] = bytes.TrimSpace(reply.Body)
		return reply.Want(http.StatusOK)
	}
	for _, path := range []string{
		"/v1/orgs", "/v1/api-keys", "/v1/event-types", "/v1/event-types/order.paid", "/v1/audit?limit=200", acme + "/audit?limit=5", acme + "/rules",
		acme + "/webhook-endpoints/replayed/replays", formats + "/webhook-endpoints",
		acme + "/webhook-endpoints/rich/stats?since=2026-01-05T10:00:00Z", acme + "/webhook-endpoints/fine/stats",
		m.svixOrg + "/events", m.svixOrg + "/webhook-endpoints", acme + "/webhook-endpoints/fine/attempts",
		acme + "/events", acme + "/events?externalId=evt.42", acme + "/deliveries", acme + "/deliveries?status=cancelled", acme + "/deliveries?eventType=order.paid",
	} {
		get(path)
	}
	for _, event := range get(acme + "/events?subject=order-42").Events {
		get(acme + "/events/" + event.ID)
	}
	for _, e := range get(acme + "/webhook-endpoints").Endpoints {
		path := acme + "/webhook-endpoints/" + e.ID + "/deliveries"
		get(path + "/" + m.Get(path).Want(http.StatusOK).Deliveries[0].ID)
	}
}
