package manage_test

import (
	"slices"
	"testing"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// auditLog returns the entries of by.Org, or of the whole server if that is "", oldest first.
func (f *fixture) auditLog(by auth.Call) []resource.AuditEntry {
	f.t.Helper()
	list, err := f.service.Audit(f.t.Context(), by, resource.Page{})
	storetest.Check(f.t, err)
	slices.Reverse(list.Entries)
	return list.Entries
}

func TestEachChangeIsAudited(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		s, ctx := f.service, t.Context()
		seen := 0
		// want checks the entries since its last call. Each is an action and its target.
		want := func(err error, entries ...string) {
			t.Helper()
			storetest.Check(t, err)
			log := f.auditLog(auth.Call{Principal: auth.System()})
			var got []string
			for _, e := range log[seen:] {
				got = append(got, e.Action+" "+string(e.TargetID))
			}
			if seen = len(log); !slices.Equal(got, entries) {
				t.Errorf("got the entries %q, want %q", got, entries)
			}
		}
		want(f.tryPatchOrg(operator, `"name": "Acme"`), "orgs.updated acme")
		want(f.tryCreate(operator, `"id": "e"`), "webhook_endpoints.created e")
		want(f.tryPatch(operator, "e", `"name": "a"`), "webhook_endpoints.updated e")
		want(f.tryPatch(operator, "e", `"secret": "bmV3"`), "webhook_endpoints.secret_rotated e", "webhook_endpoints.updated e")
		want(f.tryRotate("e", resource.RotateInput{}), "webhook_endpoints.secret_rotated e")

		expect(t, "a rejected change", f.tryPatch(operator, "e", `"url": ""`), "invalid url")
		event := f.publish("")
		want(nil) // neither of those is audited

		redelivery, err := s.Redeliver(ctx, operator, "e", f.deliveries(operator, "e")[0].ID)
		want(err, "deliveries.redelivered "+redelivery.Delivery.ID)
		replay := f.startReplay("e", "").ID
		want(nil, "replays.started "+replay)
		want(s.StopReplay(ctx, operator, "e", replay), "replays.stopped "+replay)
		want(s.StopReplay(ctx, operator, "e", replay)) // it has already stopped
		want(s.DeleteEvent(ctx, operator, event), "events.deleted "+event)
		want(s.DeleteEndpoint(ctx, operator, "e"), "webhook_endpoints.deleted e")

		want(errorOf(s.CreateRule(ctx, operator, ruleInput(t, `"id": "r"`))), "rules.created r")
		want(errorOf(s.AddAction(ctx, operator, "r", actionInput(t, `"id": "a"`))), "webhook_endpoints.created a")
		want(errorOf(s.UpdateRule(ctx, operator, "r", ruleInput(t, `"enabled": false`))), "rules.updated r")
		want(s.DeleteRule(ctx, operator, "r"), "rules.deleted r")

		entry := resource.EventTypeInput{Description: "d"}
		want(errorOf(s.PutEventType(ctx, operator, "t", entry)), "event_types.saved t")
		want(errorOf(s.PutEventType(ctx, operator, "t", entry))) // the same entry is no change
		want(s.DeleteEventType(ctx, operator, "t"), "event_types.deleted t")
	})
}

func TestAnOrgsAuditLogHasItsOwnEntries(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		withReason, inOtherOrg := alice, auth.Call{Principal: auth.System(), Org: "other"}
		withReason.Reason = "ticket 12"
		f.create(withReason, `"id": "e"`)
		f.create(inOtherOrg, "")
		if log := f.auditLog(orgAdmin); len(log) != 1 {
			t.Errorf("acme's log is %+v", log)
		} else {
			wantFields(t, "the entry", log[0],
				`"org": "acme", "actorUserId": "alice", "reason": "ticket 12", "targetType": "webhook_endpoint", "targetId": "e"`)
		}

		// An org's entries are erased with it, but the server's log keeps the deletion.
		storetest.Check(t, f.service.DeleteOrg(t.Context(), inOtherOrg))
		if log := f.auditLog(auth.Call{Principal: auth.System()}); len(log) != 2 {
			t.Errorf("the server's log is %+v", log)
		} else {
			wantFields(t, "the deletion", log[1], `"org": null, "action": "orgs.deleted", "targetId": "other"`)
		}
	})
}
