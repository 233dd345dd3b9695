package e2e

import (
	"cmp"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/client"
	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/webhook"
)

func TestEverySignedBuiltInProfileHasAVerifier(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s, signed := h.Start(t), 0
	for _, p := range h.As[resource.ProfileList](s.Get("/v1/profiles"), 200).Profiles {
		if p.Signature.Algorithm != "none" {
			signed++
			t.Run(p.Name, func(t *testing.T) { verifyProfile(t, s, p) })
		}
	}
	if signed < 11 {
		t.Errorf("only %d profiles sign", signed)
	}
}

func verifyProfile(t *testing.T, s *h.Server, p resource.Profile) {
	c, ctx, org, rcv := newGoClient(t, s), t.Context(), p.Name, h.NewReceiver(t)
	params := map[string]string{}
	for _, param := range p.Params {
		if param.Required {
			params[param.Name] = "a-value"
		}
	}
	keyOf := func(e *client.EndpointWithSecret) string { return cmp.Or(e.Endpoint.PublicKey, e.SigningSecret) }
	deliver := func() h.Request {
		must(c.Publish(ctx, org, client.NewEvent{Type: "order.paid", Data: map[string]int{"n": 1}}))(t)
		return rcv.Next()
	}
	verify := func(what string, want error, r h.Request, after time.Duration, keys ...string) {
		t.Helper()
		if err := must(webhook.New(p.Name, keys...))(t).VerifyAt(r.Header, r.Body, s.Clock.Now().Add(after)); !errors.Is(err, want) {
			t.Errorf("%s: got %v, want %v", what, err, want)
		}
	}
	made := must(c.CreateEndpoint(ctx, org, client.NewEndpoint{URL: rcv.URL, Events: []string{"order.*"}, Profile: p.Name, Params: params}))(t)
	old, first := keyOf(made), deliver()
	current := keyOf(must(c.RotateSecret(ctx, org, made.Endpoint.ID, client.Rotation{}))(t))
	second := deliver()

	verify("its secret", nil, first, 0, old)
	verify("another secret", webhook.ErrSignature, first, 0, current)
	verify("the second of two secrets", nil, first, 0, current, old)
	verify("the new secret", nil, second, 0, current)
	if p.Signature.Separator != "" {
		verify("the old secret in an overlap", nil, second, 0, old)
	}
	verify("a changed body", webhook.ErrSignature, h.Request{Header: first.Header, Body: []byte(string(first.Body) + " ")}, 0, old)
	verify("no headers", webhook.ErrHeader, h.Request{Body: first.Body}, 0, old)

	var stale error
	if strings.Contains(p.Signature.Content, "${timestamp}") {
		stale = webhook.ErrTimestamp
	}
	for _, way := range []time.Duration{time.Second, -time.Second} {
		verify("at five minutes", nil, first, 300*way, old)
		verify("past five minutes", stale, first, 301*way, old)
	}
}

func TestTheMiddlewareReceivesDeliveriesAndExplainsItsRefusals(t *testing.T) {
	h.Once(t)
	t.Parallel()
	const secret = "whsec_c2VjcmV0LW9mLXRoZS10ZXN0"
	s, bodies := h.Start(t), make(chan []byte, 2)
	rcv := httptest.NewServer(must(webhook.New("standard", secret))(t).Middleware(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		bodies <- body
	})))
	defer rcv.Close()
	org := s.Org("acme")
	known, stranger := org.AddEndpoint(rcv.URL, h.JSON{"secret": secret}), org.AddEndpoint(rcv.URL, nil)
	org.Publish("order.paid", oddData)

	known.WaitStatus("delivered")
	h.Contains(t, "the text", string(h.Await(t, "the body", bodies)), oddData)
	refused := stranger.WaitAttempts(1).Attempts[0]
	h.Equal(t, "status", refused.ResponseStatus, 401)
	h.Contains(t, "the text", refused.ResponseBody, "no signature matches")
	h.Equal(t, "further bodies handled", len(bodies), 0)
}
