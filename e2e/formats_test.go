package e2e

import (
	"bytes"
	"net/http"
	"regexp"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/server"
)

func clockAt(at time.Time) h.Option {
	return func(cfg *server.Config) { cfg.Clock = clock.NewFake(at) }
}

const formatData = `{"messageId":"msg_1","userId":"user_9","total":49.90}`

// In body and headers, EVENT, DELIVERY and ATTEMPT are placeholders for those ids.
var formats = []struct {
	profile, eventType, secretShape, body string
	headers                               map[string]string
	verify                                verifier
	timestamped                           bool
}{
	{
		profile: "standard", eventType: "order.paid", secretShape: `^whsec_[A-Za-z0-9+/]{32,88}={0,2}$`,
		body:    `{"type":"order.paid","timestamp":"2026-05-08T12:34:56.789Z","data":` + formatData + `}`,
		headers: map[string]string{"webhook-id": "EVENT", "webhook-timestamp": "1778243696"},
		verify:  verifyStandard, timestamped: true,
	},
	{
		profile: "stech", eventType: "deployment.created", secretShape: `^whsec_[0-9a-f]{64}$`,
		body:    `{"id":"EVENT","type":"deployment.created","createdAt":"2026-05-08T12:34:56.789Z","organizationId":"org_2t4b","data":` + formatData + `}`,
		headers: map[string]string{"X-Stech-Event": "deployment.created", "X-Stech-Delivery": "ATTEMPT", "X-Stech-Timestamp": "1778243696"},
		verify:  verifyStech, timestamped: true,
	},
	{
		profile: "exlogare", eventType: "analysis.completed", secretShape: `^[0-9a-f]{32,}$`,
		body:    `{"type":"analysis.completed","id":"evt_DELIVERY","delivered_at":"2026-05-08T12:34:56.789000+00:00","tenant_id":"org_2t4b","analysis":` + formatData + `}`,
		headers: map[string]string{"User-Agent": "Exlogare-Webhook/1.0", "X-Exlogare-Event": "analysis.completed", "X-Exlogare-Delivery": "evt_DELIVERY"},
		verify:  verifyExlogare, timestamped: true,
	},
	{
		profile: "exo", eventType: "order.on_create", secretShape: `^[0-9a-f]{32,}$`,
		body:    `{"event":"on_create","resource":"order","data":` + formatData + `,"timestamp":"2026-05-08T12:34:56.789000Z"}`,
		headers: map[string]string{"User-Agent": "Exo-Webhook/1.0"},
		verify:  verifyExo,
	},
	{
		profile: "exovault", eventType: "message.created", secretShape: `^[0-9a-f]{32,}$`,
		body:   `{"event":"message.created","messageId":"msg_1","userId":"user_9","timestamp":"2026-05-08T12:34:56Z"}`,
		verify: verifyExoVault,
	},
	{
		profile: "ekso", eventType: "OnItemAdded", secretShape: `^$`,
		body:    `{"ruleId":"hook-1","ruleName":"P0 \"tickets\"","tenantId":"org_2t4b","firedAt":"2026-05-08T12:34:56.789Z","event":"OnItemAdded","payload":` + formatData + `}`,
		headers: map[string]string{"Accept": "application/json"},
		verify:  verifyEkso,
	},
}

// checkLoggedHeaders requires the log to show the headers that were sent,
// with the custom header and any signature masked.
func checkLoggedHeaders(t *testing.T, logged map[string]string, sent http.Header, signed bool) {
	t.Helper()
	const mask = "********"
	h.Equal(t, "logged Authorization", logged["Authorization"], mask)
	signatures := 0
	for name := range sent {
		before, _, masked := strings.Cut(logged[name], mask)
		switch {
		case name == "Authorization", name == "Content-Length", name == "User-Agent" && logged[name] == "":
		case masked && strings.HasPrefix(sent.Get(name), before):
			signatures++
		default:
			h.Equal(t, "logged "+name, logged[name], sent.Get(name))
		}
	}
	h.Equal(t, "a signature is masked", signatures > 0, signed)
}

func TestEachVendorsReceiverAcceptsItsFormat(t *testing.T) {
	t.Parallel()
	for _, f := range formats {
		t.Run(f.profile, func(t *testing.T) {
			t.Parallel()
			now := time.Date(2026, 5, 8, 12, 34, 56, 789e6, time.UTC).In(time.FixedZone("", -7*3600))
			s, org := acme(t, clockAt(now))
			rcv := h.NewReceiver(t)
			ep := org.AddEndpoint(rcv.URL+"/hook?v=1", h.JSON{
				"id": "hook-1", "name": `P0 "tickets"`, "profile": f.profile, "headers": h.JSON{"Authorization": "Bearer shared-token"},
				"events": []string{f.eventType}, // with "*", the event raised by the edit below could arrive first
			})
			s.Patch(org.Path, h.JSON{"externalId": "org_2t4b"}).Want(200)
			if !regexp.MustCompile(f.secretShape).MatchString(ep.Secret) {
				t.Errorf("the secret %q does not match %s", ep.Secret, f.secretShape)
			}

			event := org.Publish(f.eventType, formatData).Event
			got, d := rcv.Next(), ep.WaitStatus("delivered")
			ids := strings.NewReplacer("EVENT", event.ID, "DELIVERY", d.ID, "ATTEMPT", d.Attempts[0].ID)
			h.Equal(t, "request", got.Method+" "+got.URI, "POST /hook?v=1")
			h.Equal(t, "body", string(got.Body), ids.Replace(f.body))
			h.Equal(t, "logged body", d.RequestBody, string(got.Body))
			checkLoggedHeaders(t, d.RequestHeaders, got.Header, ep.Secret != "")
			h.Equal(t, "Content-Type", got.Header.Values("Content-Type"), []string{"application/json"})
			for name, want := range f.headers {
				h.Equal(t, name, got.Header.Values(name), []string{ids.Replace(want)})
			}

			secret, tampered := ep.Secret, got
			if secret == "" {
				secret, tampered.Header = "shared-token", http.Header{"Authorization": {"Bearer shared-tokem"}}
			} else {
				tampered.Body = bytes.Replace(got.Body, []byte("msg_1"), []byte("msg_2"), 1)
			}
			h.Equal(t, "accepted", f.verify(got, secret, now), true)
			h.Equal(t, "accepted when tampered with", f.verify(tampered, secret, now), false)
			h.Equal(t, "accepted with another secret", f.verify(got, "whsec_b3RoZXI=", now), false)
			if f.timestamped {
				// A replay an hour later needs a new timestamp, which the signature must cover.
				replayed := h.Request{Body: got.Body, Header: http.Header{}}
				for name := range got.Header {
					replayed.Header.Set(name, strings.ReplaceAll(got.Header.Get(name), "1778243696", "1778247296"))
				}
				h.Equal(t, "accepted when replayed", f.verify(replayed, secret, now.Add(time.Hour)), false)
			}
		})
	}
}

// The published test vector has an id and a body that Postern would never produce. So a custom
// profile supplies those two, and inherits the rest of the signature.
func TestStandardGivesThePublishedVector(t *testing.T) {
	t.Parallel()
	const secret = "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw"
	s, org := acme(t, clockAt(time.Unix(1614265330, 0)), h.Profiles(t, map[string]string{"vector.yaml": `
name: vector
extends: standard
body: '"${data}"'
headers:
  webhook-id: ${event.type}
signature:
  content: ${event.type}.${timestamp}.${body}
`}))
	rcv := h.NewReceiver(t)
	org.AddEndpoint(rcv.URL, h.JSON{"profile": "vector", "secret": secret})
	org.Publish("msg_p5jXN8AQM9LWM0D4loKWxJek", `{"test": 2432232314}`)
	got := rcv.Next()
	h.Equal(t, "signature", got.Header.Get("webhook-signature"), "v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=")
	h.Equal(t, "accepted by the tests' verifier", verifyStandard(got, secret, s.Clock.Now()), true)
}

func TestExoVaultSendsNothingElseOfTheData(t *testing.T) {
	t.Parallel()
	_, org := acme(t, clockAt(time.Date(2026, 2, 28, 12, 0, 0, 0, time.UTC)))
	rcv := h.NewReceiver(t)
	org.AddEndpoint(rcv.URL, h.JSON{"profile": "exovault"})
	for _, data := range []string{`{"content":"private"}`, `"private"`, `[1]`, `null`} {
		org.Publish("message.created", data)
		h.Equal(t, "body for "+data, string(rcv.Next().Body),
			`{"event":"message.created","messageId":null,"userId":null,"timestamp":"2026-02-28T12:00:00Z"}`)
	}
}
