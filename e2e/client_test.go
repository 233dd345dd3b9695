package e2e

import (
	"encoding/json"
	"errors"
	"net/http"
	"testing"
	"time"

	"github.com/postern-hooks/postern/client"
	h "github.com/postern-hooks/postern/e2e/harness"
)

func newGoClient(t *testing.T, s *h.Server, options ...client.Option) *client.Client {
	t.Helper()
	return must(client.New(s.URL, s.Key, options...))(t)
}

// startWithGoClient returns a client whose replies are all checked against the OpenAPI document.
func startWithGoClient(t *testing.T) (*h.Server, *client.Client) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	return s, newGoClient(t, s, client.WithHTTPClient(conforming(t, s)))
}

func wantClientError(t *testing.T, status int, err error) *client.Error {
	t.Helper()
	e, ok := errors.AsType[*client.Error](err)
	if !ok || e.Status != status {
		t.Fatalf("got %v, want a refusal with %d", err, status)
	}
	return e
}

func errorOf[T any](_ T, err error) error { return err }

func TestClientManagesEndpointsAndDeliveries(t *testing.T) {
	s, c := startWithGoClient(t)
	ctx, rcv, began := t.Context(), h.NewReceiver(t, h.Text(200, "thanks")), s.Clock.Now()
	made := must(c.CreateEndpoint(ctx, "acme", client.NewEndpoint{
		URL: rcv.URL, Events: []string{"*"}, Enabled: client.Set(false), Filter: "false", RateLimit: 500, Metadata: map[string]string{"a": "1", "b": "2"},
	}))(t)
	id := made.Endpoint.ID
	h.Equal(t, "as made", []any{made.Endpoint.Enabled, made.Endpoint.RateLimit, made.SigningSecret != ""}, []any{false, 500.0, true})
	changed := must(c.UpdateEndpoint(ctx, "acme", id, client.EndpointPatch{
		Enabled: client.Set(true), Filter: client.Reset[string](), RateLimit: client.Reset[float64](), Metadata: map[string]*string{"a": nil},
	}))(t)
	h.Equal(t, "as changed", []any{changed.Enabled, changed.Filter, changed.Metadata, changed.URL}, []any{true, "", map[string]string{"b": "2"}, rcv.URL})
	h.Equal(t, "as read", must(c.Endpoint(ctx, "acme", id))(t), changed)
	h.Equal(t, "as listed", collect(t, c.Endpoints(ctx, "acme")), []client.Endpoint{*changed})
	h.Equal(t, "secret", must(c.RotateSecret(ctx, "acme", id, client.Rotation{Overlap: "0s", Secret: "whsec_c2VjcmV0"}))(t).SigningSecret, "whsec_c2VjcmV0")

	event := must(c.Publish(ctx, "acme", client.NewEvent{Type: "order.paid", Subject: "a&b c", Data: json.RawMessage(oddData)}))(t).Event
	h.Contains(t, "the text", string(rcv.Next().Body), `"data":`+oddData+"}")
	var delivered []client.Delivery
	h.Eventually(t, "the delivery", func() bool {
		delivered = collect(t, c.Deliveries(ctx, "acme", client.DeliveryFilter{EndpointID: id, Status: client.DeliveryDelivered}))
		return len(delivered) == 1
	})
	h.Equal(t, "of another type", len(collect(t, c.Deliveries(ctx, "acme", client.DeliveryFilter{EventType: "other"}))), 0)
	h.Equal(t, "reply", must(c.Delivery(ctx, "acme", id, delivered[0].ID))(t).Attempts[0].ResponseBody, "thanks")
	stored := must(c.Event(ctx, "acme", event.ID))(t)
	h.Equal(t, "stored", []any{string(stored.Data), stored.Deliveries}, []any{oddData, delivered})
	h.Equal(t, "found", collect(t, c.Events(ctx, "acme", client.EventFilter{Type: "order.paid", Subject: "a&b c", Since: began.Add(-time.Hour)})), []client.Event{event})
	h.Equal(t, "found earlier", len(collect(t, c.Events(ctx, "acme", client.EventFilter{Until: began.Add(-time.Hour)}))), 0)

	h.Equal(t, "redelivered", must(c.Redeliver(ctx, "acme", id, delivered[0].ID))(t).EventID, event.ID)
	rcv.Next()
	s.AdvanceTo(s.Clock.Now().Add(time.Second))
	replay := must(c.StartReplay(ctx, "acme", id, client.NewReplay{Since: began.Add(-time.Hour), Only: "all"}))(t)
	h.Eventually(t, "the replay", func() bool { return must(c.Replay(ctx, "acme", id, replay.ID))(t).Status == "completed" })
	h.Equal(t, "replayed", collect(t, c.Replays(ctx, "acme", id))[0].Queued, 1)
	h.Check(t, c.StopReplay(ctx, "acme", id, replay.ID))
	h.Equal(t, "test", must(c.TestEndpoint(ctx, "acme", id, client.TestEvent{}))(t).ResponseStatus, 200)

	for _, path := range []string{"/v1/stats", "/v1/profiles", "/v1/server", "/v1/orgs/acme/webhook-endpoints/" + id + "/stats"} {
		var reply map[string]json.RawMessage
		h.Check(t, c.Do(ctx, http.MethodGet, path, nil, &reply))
		h.Equal(t, path+" answers", len(reply) > 0, true)
	}
	h.Check(t, c.DeleteEvent(ctx, "acme", event.ID))
	_ = wantClientError(t, 404, errorOf(c.Event(ctx, "acme", event.ID)))
	h.Check(t, c.DeleteEndpoint(ctx, "acme", id))
	_ = wantClientError(t, 404, errorOf(c.Endpoint(ctx, "acme", id)))
	h.Equal(t, "the invalid field", wantClientError(t, 422, errorOf(c.CreateEndpoint(ctx, "acme", client.NewEndpoint{Events: []string{"*"}}))).Fields[0].Location, "body.url")
}

func TestClientManagesRulesAndTheCatalog(t *testing.T) {
	_, c := startWithGoClient(t)
	ctx := t.Context()
	id := must(c.CreateRule(ctx, "acme", client.NewRule{Name: "Large", Events: []string{"order.*"}, Filter: "data.n > 1"}))(t).ID
	action := must(c.AddAction(ctx, "acme", id, client.NewEndpoint{URL: h.NewReceiver(t).URL}))(t).Endpoint
	rule := must(c.UpdateRule(ctx, "acme", id, client.RulePatch{Enabled: client.Set(false)}))(t)
	h.Equal(t, "as changed", []any{rule.Enabled, rule.Filter, rule.Actions[0].ID}, []any{false, "data.n > 1", action.ID})
	h.Equal(t, "as read", must(c.Rule(ctx, "acme", id))(t), rule)
	h.Equal(t, "as listed", collect(t, c.Rules(ctx, "acme")), []client.Rule{*rule})
	h.Check(t, c.DeleteRule(ctx, "acme", id))
	_ = wantClientError(t, 404, errorOf(c.Rule(ctx, "acme", id)))

	const name = "orders/paid"
	entry := must(c.PutEventType(ctx, client.EventType{Name: name, Example: json.RawMessage(`{"n":9007199254740993}`)}))(t)
	h.Equal(t, "example", string(entry.Example), `{"n":9007199254740993}`)
	entry.Description = "What was read can be put back."
	must(c.PutEventType(ctx, *entry))(t)
	h.Equal(t, "as read", must(c.EventType(ctx, name))(t), entry)
	h.Equal(t, "as listed", collect(t, c.EventTypes(ctx)), []client.EventType{*entry})
	h.Check(t, c.DeleteEventType(ctx, name))
	_ = wantClientError(t, 404, errorOf(c.EventType(ctx, name)))
}

func TestClientManagesOrgsAndAccess(t *testing.T) {
	s, c := startWithGoClient(t)
	ctx := t.Context()
	org := must(c.UpdateOrg(ctx, "acme", client.OrgPatch{Name: client.Set("Acme"), MaxEndpoints: client.Set(3)}))(t)
	h.Equal(t, "as made", []any{org.Name, org.MaxEndpoints}, []any{"Acme", new(3)})
	h.Equal(t, "as listed", collect(t, c.Orgs(ctx, client.OrgFilter{})), []client.Org{*org})
	h.Equal(t, "found by other text", len(collect(t, c.Orgs(ctx, client.OrgFilter{Search: "zebra"}))), 0)

	key := must(c.CreateAPIKey(ctx, client.NewAPIKey{Name: "reader", Role: client.RoleRead, Org: "acme"}))(t)
	reader := must(client.New(s.URL+"/v1/", key.Key+"\n"))(t)
	h.Equal(t, "as read", must(reader.Org(ctx, "acme"))(t), org)
	h.Equal(t, "keys", collect(t, reader.APIKeys(ctx)), []client.APIKey{key.APIKey})
	_ = wantClientError(t, 403, reader.DeleteOrg(ctx, "acme"))
	h.Check(t, c.RevokeAPIKey(ctx, key.APIKey.ID))
	_ = wantClientError(t, 401, errorOf(reader.Org(ctx, "acme")))
	h.Equal(t, "the org's last change", collect(t, c.AuditEntries(ctx, "acme"))[0].TargetID, key.APIKey.ID)
	h.Equal(t, "the server's last change", collect(t, c.AuditEntries(ctx, ""))[0].TargetID, key.APIKey.ID)

	h.Contains(t, "the text", must(c.CreatePortalLink(ctx, "acme", client.NewPortalLink{Role: client.RoleMember, User: "u1"}))(t).URL, s.URL)
	session := s.SignIn("read", "acme", "")
	session.Get("/v1/orgs/acme").Want(200)
	h.Check(t, c.EndPortalSessions(ctx, "acme"))
	session.Get("/v1/orgs/acme").Refused(401)

	for _, id := range []string{"", ".", "..", "../../acme", "x?y"} {
		_ = wantClientError(t, 404, c.DeleteEndpoint(ctx, "acme", id))
	}
	h.Check(t, c.DeleteOrg(ctx, "acme"))
	h.Equal(t, "orgs left", len(collect(t, c.Orgs(ctx, client.OrgFilter{}))), 0)
}
