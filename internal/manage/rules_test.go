package manage_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// ruleInput is like input, but adds the two required fields unless members has them.
func ruleInput(t *testing.T, members string) resource.RuleInput {
	t.Helper()
	in := input[resource.RuleInput](t, members)
	if !in.Name.Given {
		in.Name = resource.Set("Orders")
	}
	if !in.Events.Given {
		in.Events = resource.Set([]string{"order.*"})
	}
	return in
}

// actionInput is like input, but adds a URL.
func actionInput(t *testing.T, members string) resource.EndpointInput {
	t.Helper()
	in := input[resource.EndpointInput](t, members)
	in.URL = resource.Set(receiverURL)
	return in
}

func (f *fixture) createRule(members string) resource.Rule {
	f.t.Helper()
	reply, err := f.service.CreateRule(f.t.Context(), operator, ruleInput(f.t, members))
	storetest.Check(f.t, err)
	return reply.Rule
}

func (f *fixture) patchRule(id, members string) resource.Rule {
	f.t.Helper()
	reply, err := f.service.UpdateRule(f.t.Context(), operator, id, input[resource.RuleInput](f.t, members))
	storetest.Check(f.t, err)
	return reply.Rule
}

func (f *fixture) addAction(ruleID, members string) resource.Endpoint {
	f.t.Helper()
	reply, err := f.service.AddAction(f.t.Context(), operator, ruleID, actionInput(f.t, members))
	storetest.Check(f.t, err)
	return reply.Endpoint
}

func TestRuleValidation(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.createRule(`"id": "taken"`)
		for _, c := range []struct{ members, want string }{
			{`"name": ` + quoted(512), "ok"},
			{`"name": ` + quoted(513), "invalid name"},
			{`"name": null`, "invalid name"},
			{`"events": []`, "invalid events"},
			{`"filter": "data.total >"`, "invalid filter"},
			{`"id": "taken"`, "conflict id"},
			{`"id": "a/b"`, "invalid id"},
		} {
			expect(t, c.members, errorOf(f.service.CreateRule(t.Context(), operator, ruleInput(t, c.members))), c.want)
		}
		expect(t, "a change of id", errorOf(f.service.UpdateRule(t.Context(), operator, "taken", ruleInput(t, `"id": "other"`))), "invalid id")
	})
}

func TestAnOrgHasAtMostAThousandRules(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.Do(func(tx *store.Tx) (err error) {
			for i := 0; i < 999 && err == nil; i++ {
				err = tx.SaveRule(t.Context(), &domain.Rule{OrgKey: f.org.Key, ID: strconv.Itoa(i), Events: domain.Subscription{"*"}})
			}
			return err
		})
		for _, want := range []string{"ok", "conflict"} {
			expect(t, "one more rule", errorOf(f.service.CreateRule(t.Context(), operator, ruleInput(t, ""))), want)
		}
	})
}

func TestARuleIsChangedByMergePatch(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		const settings = `"name": "Large", "events": ["a"], "filter": "data.id > 1", "enabled": false`
		id := f.createRule(settings).ID
		wantFields(t, "an empty patch", f.patchRule(id, ""), settings)
		wantFields(t, "a patch of nulls", f.patchRule(id, `"filter": null, "enabled": null`), `"name": "Large", "filter": null, "enabled": true`)
	})
}

func TestAnActionHasTheEventsOfItsRule(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		rule := f.createRule(`"id": "r"`)
		action := f.addAction(rule.ID, "")
		wantFields(t, "the action", action, `"ruleId": "r", "events": ["order.*"]`)
		expect(t, "a patch that repeats the events", f.tryPatch(operator, action.ID, `"events": ["order.*"]`), "ok")
		expect(t, "a patch that changes the events", f.tryPatch(operator, action.ID, `"events": ["*"]`), "invalid events")

		f.patchRule(rule.ID, `"events": ["user.*"]`)
		wantFields(t, "after the rule has changed", f.get(operator, action.ID), `"events": ["user.*"]`)

		for _, id := range []string{"unknown", ""} {
			expect(t, "an action for the rule "+id, errorOf(f.service.AddAction(t.Context(), operator, id, actionInput(t, ""))), "not found")
		}
	})
}

func TestRenamingARuleChangesOnlyLaterBodies(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		rule := f.createRule(`"name": "Old name"`)
		action := f.addAction(rule.ID, `"profile": "ekso"`) // its body has the rule's name
		f.publish("")
		f.patchRule(rule.ID, `"name": "New name"`)
		f.publish("")
		log := f.deliveries(operator, action.ID)
		if later, earlier := f.body(log[0]), f.body(log[1]); !strings.Contains(earlier, "Old name") || !strings.Contains(later, "New name") {
			t.Errorf("the bodies are %s and then %s", earlier, later)
		}
	})
}

func TestDeletingARuleDeletesItsActions(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		deleted, kept := f.createRule("").ID, f.createRule("").ID
		f.addAction(deleted, "")
		f.addAction(deleted, "")
		keptAction := f.addAction(kept, "").ID
		f.publish("")
		storetest.Check(t, f.service.DeleteRule(t.Context(), operator, deleted))

		expect(t, "reading the rule", errorOf(f.service.Rule(t.Context(), operator, deleted)), "not found")
		list, err := f.service.Endpoints(t.Context(), operator, resource.EndpointQuery{})
		if storetest.Check(t, err); len(list.Endpoints) != 1 || list.Endpoints[0].ID != keptAction {
			t.Errorf("the endpoints are %+v", list.Endpoints)
		}
		if pending, cancelled := f.Count("queue"), f.Count("deliveries WHERE status = 'cancelled'"); pending != 1 || cancelled != 2 {
			t.Errorf("%d deliveries are pending and %d cancelled, want 1 and 2", pending, cancelled)
		}
	})
}
