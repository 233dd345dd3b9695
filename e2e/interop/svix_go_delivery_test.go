//go:build slow

package interop

import (
	"encoding/json"
	"net/http"
	"strings"
	"testing"
	"time"

	svix "github.com/svix/svix-webhooks/go"

	h "github.com/postern-hooks/postern/e2e/harness"
)

const givenSvixSecret = "whsec_YSBzZWNyZXQgdGhhdCB0aGUgdGVzdCBnaXZlcw=="

// The numbers of Svix's statuses. The SDK does not export its constants.
const svixSuccess, svixFail, svixSending svix.MessageStatus = 0, 2, 3

// failForAnHour keeps the scheduled retry out of a test, however slow the machine is.
var failForAnHour = h.Status(http.StatusInternalServerError, "Retry-After", "3600")

// svixEndpoint is an endpoint with its receiver.
type svixEndpoint struct {
	*h.Receiver
	app, id, key string
}

func (s goSDK) listen(t *testing.T, app string, in svix.EndpointIn) svixEndpoint {
	t.Helper()
	rcv := h.NewReceiver(t, h.Text(http.StatusOK, "thanks"))
	in.Url = rcv.URL
	id := result(s.Endpoint.Create(t.Context(), app, &in)).ok(t).Id
	return svixEndpoint{rcv, app, id, result(s.Endpoint.GetSecret(t.Context(), app, id)).ok(t).Key}
}

func (s goSDK) send(t *testing.T, app string, in svix.MessageIn) *svix.MessageOut {
	t.Helper()
	if in.Payload = (h.JSON{"total": 12}); in.EventType == "" {
		in.EventType = "order.paid"
	}
	return result(s.Message.Create(t.Context(), app, &in)).
		has(t, h.JSON{"eventType": in.EventType, "eventId": in.EventId, "channels": in.Channels, "payload": in.Payload})
}

// logged waits until an endpoint has n attempts, and returns them.
func (s goSDK) logged(t *testing.T, e svixEndpoint, n int) (attempts []svix.MessageAttemptOut) {
	t.Helper()
	h.Eventually(t, "the attempts", func() bool {
		attempts = result(s.MessageAttempt.ListByEndpoint(t.Context(), e.app, e.id, nil)).ok(t).Data
		return len(attempts) == n
	})
	return attempts
}

func svixVerify(key string, r h.Request) error {
	verifier, err := svix.NewWebhook(key)
	if err != nil {
		return err
	}
	return verifier.Verify(r.Body, r.Header)
}

// receives requires that the next request is this message, and that the SDK's verifier accepts it.
func (e svixEndpoint) receives(t *testing.T, message *svix.MessageOut) h.Request {
	t.Helper()
	r := e.Next()
	h.Equal(t, "svix-id", r.Header.Get("svix-id"), message.Id)
	h.Check(t, svixVerify(e.key, r))
	return r
}

func goSecretsAndHeaders(t *testing.T, s goSDK) {
	ctx, api, app := t.Context(), s.Endpoint, s.newApp(t)
	e := s.listen(t, app, svix.EndpointIn{Secret: new(givenSvixSecret)})
	h.Equal(t, "the secret", e.key, givenSvixSecret)
	h.Equal(t, "the body", string(e.receives(t, s.send(t, app, svix.MessageIn{})).Body), `{"total":12}`)

	h.Check(t, api.UpdateHeaders(ctx, app, e.id, &svix.EndpointHeadersIn{Headers: map[string]string{"X-Team": "ops", "X-Api-Key": "abc"}}))
	h.Check(t, api.PatchHeaders(ctx, app, e.id, &svix.EndpointHeadersPatchIn{Headers: map[string]string{"X-Team": "dev"}}))
	result(api.GetHeaders(ctx, app, e.id)).has(t, h.JSON{"headers": h.JSON{"X-Team": "dev"}, "sensitive": []string{"X-Api-Key"}})
	h.Check(t, api.RotateSecret(ctx, app, e.id, &svix.EndpointSecretRotateIn{}))
	rotated := result(api.GetSecret(ctx, app, e.id)).ok(t).Key
	h.Equal(t, "the new secret signed the earlier request", svixVerify(rotated, e.Requests()[0]) == nil, false)

	const raw = `{ "price": 1.10 }`
	r := e.receives(t, result(s.Message.Create(ctx, app, svix.NewMessageInRaw("order.paid", raw, svix.StaticNullableString("application/json")))).ok(t))
	h.Check(t, svixVerify(rotated, r))
	h.Equal(t, "the request", []string{string(r.Body), r.Header.Get("X-Team"), r.Header.Get("X-Api-Key")}, []string{raw, "dev", "abc"})
}

func goMessages(t *testing.T, s goSDK) {
	ctx, api := t.Context(), s.Message
	a := s.send(t, "shop", svix.MessageIn{Application: &svix.ApplicationIn{Name: "Shop", Uid: new("shop")}, EventId: new("one")})
	requireSvixID(t, a.Id, "msg")
	eu := s.listen(t, "shop", svix.EndpointIn{Channels: []string{"eu"}})
	b := s.send(t, "shop", svix.MessageIn{EventType: "order.sent", Channels: []string{"us"}})
	c := s.send(t, "shop", svix.MessageIn{EventType: "order.lost", Channels: []string{"us", "eu"}})
	eu.receives(t, c)
	result(s.MessageAttempt.ListAttemptedDestinations(ctx, "shop", b.Id, nil)).lists(t)

	h.Equal(t, "by eventId", result(api.Get(ctx, "shop", "one")).ok(t), a)
	pagesBothWays(t, func(iterator *string, limit *int32) (*svix.ListResponseMessageOut, error) {
		return api.List(ctx, "shop", &svix.MessageListOptions{Iterator: iterator, Limit: limit})
	}, c.Id, b.Id, a.Id)
	result(api.List(ctx, "shop", &svix.MessageListOptions{Channel: new("us")})).lists(t, c.Id, b.Id)
	result(api.List(ctx, "shop", &svix.MessageListOptions{EventTypes: &[]string{"order.paid", "order.lost"}})).lists(t, c.Id, a.Id)
	earlier := a.Timestamp.Add(-time.Minute).In(time.FixedZone("east", 2*60*60))
	result(api.List(ctx, "shop", &svix.MessageListOptions{After: &earlier})).lists(t, c.Id, b.Id, a.Id)
	result(api.List(ctx, "shop", &svix.MessageListOptions{Before: &earlier})).lists(t)

	h.Check(t, api.ExpungeContent(ctx, "shop", "one"))
	result(api.Get(ctx, "shop", a.Id)).has(t, h.JSON{"payload": h.JSON{"expired": true}})
	result(api.Create(ctx, "shop", &svix.MessageIn{EventType: a.EventType, EventId: a.EventId, Payload: a.Payload})).refused(t, 409, `"code":"conflict"`)
}

func goAttempts(t *testing.T, s goSDK) {
	ctx, api, app := t.Context(), s.MessageAttempt, s.newApp(t)
	e := s.listen(t, app, svix.EndpointIn{Uid: new("main")})
	good := s.send(t, app, svix.MessageIn{})
	e.receives(t, good)
	e.Script(failForAnHour, h.Status(http.StatusOK))
	bad := s.send(t, app, svix.MessageIn{EventId: new("bad")})
	e.receives(t, bad)
	both := s.logged(t, e, 2)
	failure, success := both[0].Id, both[1].Id
	requireSvixID(t, success, "atmpt")
	result(api.Get(ctx, app, good.Id, success)).has(t, h.JSON{
		"msgId": good.Id, "endpointId": e.id, "url": e.URL, "status": svixSuccess, "responseStatusCode": 200, "response": "thanks", "triggerType": 0,
	})
	result(api.Get(ctx, app, "bad", failure)).has(t, h.JSON{"msgId": bad.Id, "status": svixFail, "responseStatusCode": 500})
	result(api.ListByEndpoint(ctx, app, "main", &svix.MessageAttemptListOptions{Status: new(svixFail)})).lists(t, failure)
	result(s.Endpoint.GetStats(ctx, app, "main")).has(t, h.JSON{"success": 1, "fail": 1, "pending": 0})

	messages := result(api.ListAttemptedMessages(ctx, app, "main", nil))
	messages.lists(t, bad.Id, good.Id)
	result(&messages.value.Data[1], nil).has(t, h.JSON{"status": svixSuccess, "nextAttempt": nil, "payload": good.Payload})
	destinations := result(api.ListAttemptedDestinations(ctx, app, "bad", nil))
	destinations.lists(t, e.id)
	waiting := result(&destinations.value.Data[0], nil).has(t, h.JSON{"status": svixSending, "uid": "main", "url": e.URL})
	h.Equal(t, "a retry is to come", waiting.GetNextAttempt().After(time.Now()), true)

	h.Check(t, api.Resend(ctx, app, "bad", "main"))
	e.receives(t, bad)
	manual := result(&s.logged(t, e, 3)[0], nil).has(t, h.JSON{"msgId": bad.Id, "status": svixSuccess, "triggerType": 1}).Id
	pagesBothWays(t, func(iterator *string, limit *int32) (*svix.ListResponseMessageAttemptOut, error) {
		return api.ListByEndpoint(ctx, app, e.id, &svix.MessageAttemptListOptions{Iterator: iterator, Limit: limit, WithMsg: new(true)})
	}, manual, failure, success)
	result(api.ListByMsg(ctx, app, "bad", &svix.MessageAttemptListOptions{EndpointId: &e.id})).lists(t, manual, failure)
	result(api.List(ctx, app, good.Id, nil)).lists(t, success) //nolint:staticcheck // users still call it
	result(api.ListAttemptsForEndpoint(ctx, app, "bad", "main", nil)).lists(t, manual, failure)
	h.Check(t, api.ExpungeContent(ctx, app, good.Id, success))
	result(api.Get(ctx, app, good.Id, success)).has(t, h.JSON{"response": "EXPUNGED"})
}

func goRecover(t *testing.T, s goSDK) {
	ctx, api, app, since := t.Context(), s.Endpoint, s.newApp(t), time.Now().Add(-time.Hour)
	s.send(t, app, svix.MessageIn{}) // it never failed, so it is not recovered
	e := s.listen(t, app, svix.EndpointIn{})
	e.Script(failForAnHour, h.Status(http.StatusOK))
	failed := s.send(t, app, svix.MessageIn{})
	e.receives(t, failed)
	s.logged(t, e, 1)

	task := result(api.Recover(ctx, app, e.id, &svix.RecoverIn{Since: since})).has(t, h.JSON{"status": "running", "task": "endpoint.recover"})
	requireSvixID(t, task.Id, "qtask")
	e.receives(t, failed)
	s.logged(t, e, 2)
}

func goOperational(t *testing.T, s goSDK) {
	ctx, api, rcv := t.Context(), s.OperationalWebhookEndpoint, h.NewReceiver(t)
	in := &svix.OperationalWebhookEndpointIn{Url: rcv.URL, Uid: new("ops"), Description: new("Ours."), RateLimit: svix.Int32(100)}
	made := result(api.Create(ctx, in)).has(t, recode[h.JSON](t, in))
	h.Equal(t, "by uid", result(api.Get(ctx, "ops")).ok(t), made)
	result(api.List(ctx, nil)).lists(t, made.Id)
	update := &svix.OperationalWebhookEndpointUpdate{Url: rcv.URL, FilterTypes: []string{"endpoint.deleted"}}
	result(api.Update(ctx, "ops", update)).has(t, h.JSON{"id": made.Id, "uid": nil, "filterTypes": update.FilterTypes})
	h.Check(t, api.RotateSecret(ctx, made.Id, &svix.OperationalWebhookEndpointSecretIn{Key: new(givenSvixSecret)}))
	result(api.GetSecret(ctx, made.Id)).has(t, h.JSON{"key": givenSvixSecret})

	app := s.newApp(t)
	e := s.listen(t, app, svix.EndpointIn{Uid: new("theirs")})
	h.Check(t, s.Endpoint.Delete(ctx, app, e.id))
	r := rcv.Next()
	for !strings.Contains(string(r.Body), app) { // an event of an earlier check may be published only now
		r = rcv.Next()
	}
	h.Check(t, svixVerify(givenSvixSecret, r))
	h.Equal(t, "the event", recode[h.JSON](t, json.RawMessage(r.Body)),
		h.JSON{"type": "endpoint.deleted", "data": h.JSON{"appId": app, "appUid": nil, "endpointId": e.id, "endpointUid": "theirs"}})
	h.Check(t, api.Delete(ctx, made.Id))
	result(api.List(ctx, nil)).lists(t)
}
