//go:build slow

package e2e

import (
	"testing"
	"time"

	"github.com/postern-hooks/postern/client"
	h "github.com/postern-hooks/postern/e2e/harness"
)

// Released code may compare these with ==, which a slice or a map among their fields would stop from compiling.
var _ = map[struct {
	event   client.NewEvent
	link    client.NewPortalLink
	patch   client.OrgPatch
	filter  client.EventFilter
	attempt client.Attempt
}]bool{}

func TestClientListsAttemptsAndErasesData(t *testing.T) {
	s, c := startWithGoClient(t)
	ctx, began := t.Context(), s.Clock.Now()
	e := s.Org("acme").AddEndpoint(h.NewReceiver(t, h.Text(200, "private")).URL, nil)
	event := must(c.Publish(ctx, "acme", client.NewEvent{Type: "order.paid", Data: 1, Channels: client.Set([]string{"eu"}), DataRetention: "5d"}))(t).Event
	h.Equal(t, "as published", []any{event.Channels, event.DataRetention}, []any{[]string{"eu"}, "5d"})
	s.Org("acme").PublishMany("order.sent", 205)
	e.WaitIdle()
	h.Equal(t, "events in the channel", collect(t, c.Events(ctx, "acme", client.EventFilter{Channel: "eu"})), []client.Event{event})
	for want, filters := range map[int][]client.AttemptFilter{
		206: {{}, {Outcome: client.AttemptSucceeded, Since: began.Add(-time.Second)}},
		1:   {{Channel: "eu"}, {EventTypes: []string{"order.paid", "other"}}},
		0:   {{Outcome: client.AttemptFailed}, {ResponseStatus: "5xx"}, {Until: began.Add(-time.Second)}},
	} {
		for _, f := range filters {
			h.Equal(t, jsonText(f), len(collect(t, c.EndpointAttempts(ctx, "acme", e.ID, f))), want)
		}
	}

	a := collect(t, c.EventAttempts(ctx, "acme", event.ID, client.AttemptFilter{EndpointID: e.ID}))[0]
	h.Equal(t, "the attempt", []string{a.EventType, a.EndpointID, a.ResponseBody}, []string{"order.paid", e.ID, "private"})
	h.Check(t, c.EraseAttemptResponse(ctx, "acme", event.ID, a.ID))
	a.ResponseBody, a.ResponseErased = "", true
	h.Equal(t, "without its reply", must(c.Attempt(ctx, "acme", event.ID, a.ID))(t), &a)

	h.Check(t, c.EraseEventData(ctx, "acme", event.ID))
	erased, d := must(c.Event(ctx, "acme", event.ID))(t), must(c.Delivery(ctx, "acme", e.ID, a.DeliveryID))(t)
	h.Equal(t, "what is left", []any{string(erased.Data), erased.DataErasedAt.IsZero(), d.RequestBody, d.DataErasedAt}, []any{"null", false, "", erased.DataErasedAt})
	_ = wantClientError(t, 409, errorOf(c.Redeliver(ctx, "acme", e.ID, a.DeliveryID)))
}

func TestCommandsListAttemptsAndEraseData(t *testing.T) {
	u, s := onlineCLI(t)
	e := s.Org("acme").AddEndpoint(h.NewReceiver(t, h.Text(200, "private\x1b[2J")).URL, h.JSON{"channels": []string{"eu"}})
	u.run(0, "send", "order.sent", "{}").says("Deliveries queued: 0")
	id := decodeOutput[client.Published](u.run(0, "send", "order.paid", "\"4242\u202e\"", "--channels", "eu,us", "--data-retention", "5d", "--json")).Event.ID
	d := e.WaitStatus("delivered")
	h.Equal(t, "events in the channel", len(decodeOutput[[]client.Event](u.run(0, "events", "--channel", "us", "--json"))), 1)
	u.run(0, "events", "show", id).says("eu, us", "5d", "4242")

	attempt := decodeOutput[[]client.LoggedAttempt](u.run(0, "attempts", "--event", id, "--endpoint", e.ID, "--json"))[0].ID
	u.run(0, "attempts", "--endpoint", e.ID, "--channel", "eu", "--type", "order.paid,other", "--since", "1h").says(attempt, id, "succeeded")
	u.run(0, "attempts", "--event", id, "--outcome", "failed").says("There are none")
	u.run(2, "attempts").says("--endpoint or --event")

	u.with("POSTERN_KEY="+s.NewKey("admin", "acme", "").Key).run(1, "events", "erase-data", id).says("erase")
	u.run(0, "attempts", "erase-response", id, attempt).says("Erased the reply")
	u.run(0, "events", "erase-data", id).says("Erased the data")
	for _, r := range []cliResult{u.run(0, "events", "show", id), u.run(0, "deliveries", "show", d.ID)} {
		r.says("Data erased:")
		h.Lacks(t, "the output", r.out, "4242\\")
		h.Lacks(t, "the output", r.out, "private")
	}
	u.run(1, "redeliver", d.ID).says("has been erased")
	u.run(0, "replay", e.ID, "--since", "1h", "--only", "all").says("Deliveries queued: 0. Skipped because their data is erased: 1.")
	u.run(0, "replay", e.ID, "--since", "1h", "--only", "missing").says("Deliveries queued: 0.\n")
}

func TestOrgCommands(t *testing.T) {
	u, _ := onlineCLI(t)
	u.run(0, "orgs", "update", "--uid", "acme-inc", "--name", "Acme\x1b[2J", "--retention", "7d", "--data-retention", "2h", "--rate-limit", "2.5",
		"--metadata", "plan=pro", "--metadata", "note=a;b", "--max-endpoints", "0", "--no-enabled", "--notify-emails", "a@hooks.test,b@hooks.test")
	u.run(0, "orgs", "show").says("acme-inc", "7d", "2h", "2.5 a second", "note=a;b, plan=pro", "Max endpoints:   0", "false", "a@hooks.test, b@hooks.test")
	u.run(0, "orgs", "--search", "acme-inc").says("acme-inc", "7d")
	o := decodeOutput[client.Org](u.run(0, "orgs", "update", "--json", "--uid", "", "--retention", "", "--rate-limit", "0", "--metadata", "plan=", "--max-endpoints", ""))
	h.Equal(t, "as cleared", []any{o.UID, o.Retention, o.DataRetention, o.RateLimit, o.Metadata, o.MaxEndpoints == nil, o.Enabled},
		[]any{"", "", "2h", 0.0, map[string]string{"note": "a;b"}, true, false})
	u.run(1, "orgs", "update", "--retention", "999d").says("--retention raises")
	u.run(2, "orgs", "update", "--max-endpoints", "many").says("whole number")
	u.run(2, "orgs", "update").says("nothing to change")
}

func TestMCPSaysWhatIsErased(t *testing.T) {
	onBothTransports(t, func(t *testing.T, s *h.Server, as func(key string) mcpAgent) {
		r := s.AddRecords("acme", h.NewReceiver(t, h.Text(200, "private")).URL, "plain")
		s.Delete(acmePath + "/events/" + r.Event + "/data").Want(204)
		s.Delete(acmePath + "/events/" + r.Event + "/attempts/" + r.Attempt + "/response").Want(204)
		agent, delivery := as(s.Key), h.JSON{"org": "acme", "endpointId": r.Endpoint.ID, "deliveryId": r.Delivery}
		read := agent.call("get_delivery", delivery)
		h.Contains(t, "the delivery", read, `"dataErasedAt":"2`)
		h.Contains(t, "the delivery", read, `"responseErased":true`)
		h.Lacks(t, "the delivery", read, "untrusted")
		agent.refused("has been erased", "redeliver", delivery)
	})
}
