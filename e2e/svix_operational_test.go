//go:build slow

package e2e

import (
	"encoding/json"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/server"
)

// signedAsSvix checks the signature of a request with the svix profile.
func signedAsSvix(r h.Request, secret string, now time.Time) bool {
	header := http.Header{}
	for _, name := range []string{"id", "timestamp", "signature"} {
		header.Set("webhook-"+name, r.Header.Get("svix-"+name))
	}
	return verifyStandard(h.Request{Header: header, Body: r.Body}, secret, now)
}

func ksuidOf(t *testing.T, prefix, id string) string {
	t.Helper()
	return prefix + must(domain.ParseID(id))(t).KSUID()
}

// watchOperational subscribes a new receiver to operational webhooks. It gets those about one endpoint in order.
func watchOperational(t *testing.T, s *h.Server, types ...string) *h.Receiver {
	t.Helper()
	rcv := h.NewReceiver(t)
	s.Org("_operator").AddEndpoint(rcv.URL, h.JSON{"profile": "svix", "events": types, "ordered": true})
	return rcv
}

func TestTheSvixProfilesIDIsInTheLogAndCanBeFound(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	rcv := h.NewReceiver(t)
	ep := org.AddEndpoint(rcv.URL, h.JSON{"profile": "svix"})
	event := s.Post(org.Path+"/events", `{"type":"a","externalId":"order-1","data":`+oddData+`}`).Want(http.StatusAccepted).Event
	got, id := rcv.Next(), ksuidOf(t, "msg_", event.ID)
	h.Equal(t, "the body", string(got.Body), oddData)
	h.Equal(t, "the id", got.Header.Get("svix-id"), id)
	h.Equal(t, "signed", signedAsSvix(got, ep.Secret, s.Clock.Now()), true)
	h.Contains(t, "the log", string(must(json.Marshal(ep.WaitStatus("delivered").RequestHeaders))(t)), id)
	for _, text := range []string{id, "svix-id: " + id, `"` + id + `"`, strings.ReplaceAll(id, "_", "")} {
		h.Contains(t, text, string(s.Get("/v1/find?id="+url.QueryEscape(text)).Body), event.ID)
	}
	s.Patch(ep.Path, h.JSON{"headers": h.JSON{"Svix-Id": "mine"}}).Refused(http.StatusUnprocessableEntity, "signature")
}

func TestChangesToEndpointsRaiseOperationalWebhooks(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	s.Patch(org.Path, h.JSON{"uid": "shop"}).Want(http.StatusOK)
	rcv, operator := watchOperational(t, s, domain.SvixOperationalTypes()...), s.Org("_operator")
	broad := operator.AddEndpoint(rcv.URL, h.JSON{"events": []string{"endpoint.*", "message.*"}})
	withAudit := operator.AddEndpoint(h.NewReceiver(t).URL, h.JSON{"profile": "stech"})
	customer := org.AddEndpoint(rcv.URL, h.JSON{"id": "own", "events": []string{"endpoint.created"}})
	h.Equal(t, "the first", string(rcv.Next().Body), `{"type":"endpoint.created","data":{"appId":"acme","appUid":"shop","endpointId":"own","endpointUid":null}}`)

	ep := org.AddEndpoint(rcv.URL, h.JSON{"id": "orders", "uid": "first"})
	ep.Patch(h.JSON{"uid": "second", "secret": "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw"})
	s.Post(ep.Path+"/rotate-secret", h.JSON{}).Want(http.StatusOK)
	s.Delete(ep.Path).Want(http.StatusNoContent)
	for i, eventType := range []string{"endpoint.created", "endpoint.updated", "endpoint.updated", "endpoint.deleted"} {
		uid := []string{"first", "second"}[min(i, 1)]
		h.Equal(t, "the event", nextOwn(t, rcv), ownEvent{eventType, h.JSON{"appId": "acme", "appUid": "shop", "endpointId": "orders", "endpointUid": uid}})
	}
	h.Equal(t, "a customer's deliveries", len(customer.Deliveries("")), 0)
	h.Equal(t, "deliveries by prefix", len(broad.Deliveries("")), 0)
	h.Equal(t, "deliveries by *", slices.ContainsFunc(withAudit.Deliveries(""), func(d h.Delivery) bool { return domain.IsSvixOperational(d.EventType) }), false)
}

func TestADeletedOrgsLastOperationalWebhookIsStillSent(t *testing.T) {
	t.Parallel()
	s, org := acme(t, func(cfg *server.Config) { cfg.StrictEventTypes = true })
	rcv := watchOperational(t, s, "endpoint.deleted")
	ep := org.AddEndpoint(rcv.URL, nil)
	s.Delete(ep.Path).Want(http.StatusNoContent)
	s.Delete(org.Path).Want(http.StatusNoContent)
	h.Equal(t, "the event", nextOwn(t, rcv), ownEvent{"endpoint.deleted", h.JSON{"appId": "acme", "appUid": nil, "endpointId": ep.ID, "endpointUid": nil}})
	h.Equal(t, "what is stored", storedTypes(s, s.Org("_operator")), []string{"endpoint.deleted"})
}

func TestAttemptsRaiseOperationalWebhooks(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	rcv := h.NewReceiver(t, h.Status(http.StatusInternalServerError))
	ep := org.AddEndpoint(rcv.URL, h.JSON{"profile": "svix", "uid": "orders"})
	watcher := h.NewReceiver(t)
	subscriber := s.Org("_operator").AddEndpoint(watcher.URL, h.JSON{"profile": "svix", "events": domain.SvixOperationalTypes(), "ordered": true})
	retry := func(from, to int) (d h.Delivery) {
		for n := from; n <= to; n++ {
			if n > 1 {
				s.AdvanceTo(ep.WaitAttempts(n - 1).NextAttemptAt.Add(time.Millisecond))
			}
			d = ep.WaitAttempts(n)
		}
		return d
	}
	expect := func(eventType string, d h.Delivery, externalID any) {
		t.Helper()
		got, last := nextOwn(t, watcher), slices.MaxFunc(d.Attempts, func(a, b h.Attempt) int { return a.Number - b.Number })
		subscriber.WaitIdle() // moving the clock would time its attempt out
		at, _ := got.Data["lastAttempt"].(h.JSON)["timestamp"].(string)
		h.Equal(t, "the time", must(time.Parse(time.RFC3339, at))(t).Truncate(time.Millisecond), last.StartedAt)
		h.Equal(t, "the event", got, ownEvent{eventType, h.JSON{
			"appId": "acme", "appUid": nil, "endpointId": ep.ID, "msgId": ksuidOf(t, "msg_", d.EventID), "msgEventId": externalID,
			"lastAttempt": h.JSON{"id": ksuidOf(t, "atmpt_", last.ID), "responseStatusCode": float64(last.ResponseStatus), "timestamp": at},
		}})
	}
	s.Post(org.Path+"/events", `{"type":"a","externalId":"order-1","data":{}}`).Want(http.StatusAccepted)
	expect("message.attempt.failing", retry(1, 4), "order-1")
	rcv.Script(h.Status(http.StatusNoContent))
	expect("message.attempt.recovered", retry(5, 5), "order-1")

	rcv.Script(h.Status(http.StatusInternalServerError))
	failSince := s.Clock.Now()
	for range 2 {
		org.Publish("a", "{}")
		expect("message.attempt.failing", retry(1, 4), nil)
		expect("message.attempt.exhausted", retry(5, 8), nil)
		s.Clock.Advance(100 * time.Hour)
	}
	h.Equal(t, "the last event", nextOwn(t, watcher), ownEvent{"endpoint.disabled", h.JSON{
		"appId": "acme", "appUid": nil, "endpointId": ep.ID, "endpointUid": "orders", "failSince": failSince.UTC().Truncate(time.Microsecond).Format(time.RFC3339Nano),
	}})
	h.Equal(t, "the number of events", len(storedTypes(s, s.Org("_operator"))), 7)
}
