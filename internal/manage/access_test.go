package manage_test

import (
	"slices"
	"testing"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// Package auth tests which role may perform which action. This test checks that each method asks for
// the right action, and that a member cannot use another member's records.
func TestEachMethodChecksItsCaller(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		s, ctx := f.service, t.Context()
		endpoint, rule := f.create(alice, "").ID, f.createRule("").ID
		event := f.publish(`"owner": "alice", "subject": "s"`)
		delivery, replay := f.deliveries(alice, endpoint)[0].ID, f.startReplay(endpoint, "").ID
		var page resource.Page

		type call = auth.Call
		// Each value lists the expected answers for an org's admin, the read role, and bob, a member.
		var (
			readAlices  = [3]string{"ok", "ok", "not found"}
			writeAlices = [3]string{"ok", "forbidden", "not found"}
			readOrg     = [3]string{"ok", "ok", "forbidden"}
			writeOrg    = [3]string{"ok", "forbidden", "forbidden"}
			serverOnly  = [3]string{"forbidden", "forbidden", "forbidden"}
		)
		outsider, publisher := orgAdmin, callAs(domain.RolePublish, "")
		outsider.Scope = "other"
		for _, c := range []struct {
			method string
			want   [3]string
			call   func(call) error
		}{
			{"Endpoint", readAlices, func(c call) error { return errorOf(s.Endpoint(ctx, c, endpoint)) }},
			{"Deliveries", readAlices, func(c call) error { return errorOf(s.Deliveries(ctx, c, endpoint, resource.DeliveryQuery{})) }},
			{"Delivery", readAlices, func(c call) error { return errorOf(s.Delivery(ctx, c, endpoint, delivery)) }},
			{"Event", readAlices, func(c call) error { return errorOf(s.Event(ctx, c, event)) }},
			{"Replays", readAlices, func(c call) error { return errorOf(s.Replays(ctx, c, endpoint, page)) }},
			{"Replay", readAlices, func(c call) error { return errorOf(s.Replay(ctx, c, endpoint, replay)) }},
			{"Preview of an event", readAlices, func(c call) error { return errorOf(s.Preview(ctx, c, resource.PreviewInput{EventID: event})) }},
			{"Preview of an endpoint", readAlices, func(c call) error {
				return errorOf(s.Preview(ctx, c, input[resource.PreviewInput](t, `"endpointId": "`+endpoint+`", "event": {"type": "a", "data": 1}`)))
			}},

			{"CreateEndpoint", [3]string{"ok", "forbidden", "ok"}, func(c call) error { return f.tryCreate(c, "") }},
			{"UpdateEndpoint", writeAlices, func(c call) error { return f.tryPatch(c, endpoint, "") }},
			{"RotateSecret", writeAlices, func(c call) error { return errorOf(s.RotateSecret(ctx, c, endpoint, resource.RotateInput{})) }},
			{"Redeliver", writeAlices, func(c call) error { return errorOf(s.Redeliver(ctx, c, endpoint, delivery)) }},
			{"RedeliverSubject", writeAlices, func(c call) error { return errorOf(s.RedeliverSubject(ctx, c, endpoint, "s")) }},
			{"StartReplay", writeAlices, func(c call) error { return errorOf(s.StartReplay(ctx, c, endpoint, replayInput(t, ""))) }},
			{"StopReplay", writeAlices, func(c call) error { return s.StopReplay(ctx, c, endpoint, replay) }},
			{"DeleteEndpoint", writeAlices, func(c call) error { return s.DeleteEndpoint(ctx, c, endpoint) }},

			{"Org", readOrg, func(c call) error { return errorOf(s.Org(ctx, c)) }},
			{"Audit", readOrg, func(c call) error { return errorOf(s.Audit(ctx, c, page)) }},
			{"Rules", readOrg, func(c call) error { return errorOf(s.Rules(ctx, c, page)) }},
			{"Rule", readOrg, func(c call) error { return errorOf(s.Rule(ctx, c, rule)) }},

			{"UpdateOrg", writeOrg, func(c call) error { return f.tryPatchOrg(c, `"name": "a"`) }},
			{"CreateRule", writeOrg, func(c call) error { return errorOf(s.CreateRule(ctx, c, ruleInput(t, ""))) }},
			{"UpdateRule", writeOrg, func(c call) error { return errorOf(s.UpdateRule(ctx, c, rule, resource.RuleInput{})) }},
			{"AddAction", writeOrg, func(c call) error { return errorOf(s.AddAction(ctx, c, rule, actionInput(t, ""))) }},
			{"DeleteRule", writeOrg, func(c call) error { return s.DeleteRule(ctx, c, rule) }},

			{"UpdateOrg with enabled", serverOnly, func(c call) error { return f.tryPatchOrg(c, `"enabled": true`) }},
			{"UpdateOrg with externalId", serverOnly, func(c call) error { return f.tryPatchOrg(c, `"externalId": "a"`) }},
			{"UpdateOrg with maxEndpoints", serverOnly, func(c call) error { return f.tryPatchOrg(c, `"maxEndpoints": null`) }},
			{"DeleteEvent", serverOnly, func(c call) error { return s.DeleteEvent(ctx, c, event) }},
			{"DeleteOrg", serverOnly, func(c call) error { return s.DeleteOrg(ctx, c) }},
			{"Orgs", serverOnly, func(c call) error { return errorOf(s.Orgs(ctx, c, resource.OrgQuery{})) }},
			{"PutEventType", serverOnly, func(c call) error { return errorOf(s.PutEventType(ctx, c, "a", resource.EventTypeInput{})) }},
			{"DeleteEventType", serverOnly, func(c call) error { return s.DeleteEventType(ctx, c, "a") }},
		} {
			expect(t, c.method+" by another org's admin", c.call(outsider), "not found")
			expect(t, c.method+" by a publish key", c.call(publisher), "forbidden")
			expect(t, c.method+" by a member", c.call(bob), c.want[2])
			expect(t, c.method+" by the read role", c.call(reader), c.want[1])
			expect(t, c.method+" by the org's admin", c.call(orgAdmin), c.want[0]) // last, because it may delete the record
		}
		expect(t, "the server's audit log, by an org's admin", errorOf(s.Audit(ctx, call{Principal: orgAdmin.Principal}, page)), "forbidden")
	})
}

func TestAMembersEndpointIsAlwaysOwnedByThatMember(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		const want = `"owner": "alice", "managedBy": "alice"`
		e := f.create(alice, `"owner": "bob"`)
		wantFields(t, "created with another owner", e, want)
		wantFields(t, "after the member clears the owner", f.patch(alice, e.ID, `"owner": null`), want)
		wantFields(t, "after an admin changes the owner", f.patch(orgAdmin, e.ID, `"owner": "bob"`), want)
	})
}

func TestListsShowAMemberOnlyTheirOwnRecords(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		// The admin's endpoint gets alice's events too, but she does not manage it.
		own := f.create(alice, "").ID
		f.create(bob, "")
		f.create(orgAdmin, `"owner": "alice"`)
		ownEvent := f.publish(`"owner": "alice"`)
		f.publish(`"owner": "bob"`)
		f.publish("")

		endpoints, err := f.service.Endpoints(t.Context(), alice, resource.EndpointQuery{})
		if storetest.Check(t, err); len(endpoints.Endpoints) != 1 || endpoints.Endpoints[0].ID != own {
			t.Errorf("her endpoints are %+v", endpoints.Endpoints)
		}
		events, err := f.service.Events(t.Context(), alice, resource.EventQuery{})
		if storetest.Check(t, err); len(events.Events) != 1 || events.Events[0].ID != ownEvent {
			t.Errorf("her events are %+v", events.Events)
		}
		event, err := f.service.Event(t.Context(), alice, ownEvent)
		storetest.Check(t, err)
		want := f.deliveries(alice, own)
		for name, got := range map[string][]resource.Delivery{"the org's log": f.deliveries(alice, ""), "her event": event.Event.Deliveries} {
			if len(want) != 1 || !slices.Equal(got, want) {
				t.Errorf("%s has %+v, want %+v", name, got, want)
			}
		}
		if n := len(f.deliveries(orgAdmin, "")); n != 3 {
			t.Errorf("the admin sees %d deliveries, want 3", n)
		}
	})
}

func TestAnIDDoesNotWorkUnderAnotherOrgOrEndpoint(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		s, ctx := f.service, t.Context()
		alices, bobs := f.create(alice, "").ID, f.create(bob, "").ID
		event := f.publish(`"owner": "alice"`)
		delivery, replay := f.deliveries(alice, alices)[0].ID, f.startReplay(alices, "").ID
		f.AddOrg("other")
		inOtherOrg := auth.Call{Principal: auth.System(), Org: "other"}
		for name, err := range map[string]error{
			"an endpoint":       errorOf(s.Endpoint(ctx, inOtherOrg, alices)),
			"an event":          errorOf(s.Event(ctx, inOtherOrg, event)),
			"a delivery":        errorOf(s.Delivery(ctx, bob, bobs, delivery)),
			"a redelivery":      errorOf(s.Redeliver(ctx, bob, bobs, delivery)),
			"stopping a replay": s.StopReplay(ctx, bob, bobs, replay),
		} {
			expect(t, name, err, "not found")
		}
	})
}
