package manage_test

import (
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestOrgValidation(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		for _, c := range []struct{ members, want string }{
			{`"name": ` + quoted(512) + `, "externalId": ` + quoted(512), "ok"},
			{`"name": ` + quoted(513), "invalid name"},
			{`"externalId": ` + quoted(513), "invalid externalId"},
			{`"defaultProfile": "unknown"`, "invalid defaultProfile"},
			{`"maxEndpoints": 0`, "ok"},
			{`"maxEndpoints": 100000`, "ok"},
			{`"maxEndpoints": -1`, "invalid maxEndpoints"},
			{`"maxEndpoints": 100001`, "invalid maxEndpoints"},
			{`"notifyEmails": [` + numbered(`"ops%d@acme.test"`, 10) + `]`, "ok"},
			{`"notifyEmails": [` + numbered(`"ops%d@acme.test"`, 11) + `]`, "invalid notifyEmails"},
			{`"notifyEmails": ["ops@acme.test", "Ops <ops@acme.test>"]`, "invalid notifyEmails[1]"},
		} {
			expect(t, c.members, f.tryPatchOrg(operator, c.members), c.want)
		}
	})
}

func TestAnOrgIsCreatedByItsFirstSuccessfulWrite(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		inNewOrg := auth.Call{Principal: auth.System(), Org: "new"}
		readOrg := func() error { return errorOf(f.service.Org(t.Context(), inNewOrg)) }
		f.create(operator, "") // must not appear in the new org's list

		list, err := f.service.Endpoints(t.Context(), inNewOrg, resource.EndpointQuery{})
		if storetest.Check(t, err); len(list.Endpoints) != 0 {
			t.Errorf("an org that does not exist has %+v", list.Endpoints)
		}
		expect(t, "an invalid write", f.tryCreate(inNewOrg, `"url": ""`), "invalid url")
		expect(t, "the org, after a read and an invalid write", readOrg(), "not found")
		f.create(inNewOrg, "")
		expect(t, "the org, after a valid write", readOrg(), "ok")
	})
}

func TestChangingTheExternalIDChangesOnlyLaterBodies(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		id := f.create(operator, `"profile": "stech"`).ID
		f.publish("")
		f.patchOrg(`"externalId": "tenant-9"`)
		f.publish("")
		log := f.deliveries(operator, id)
		if later, earlier := f.body(log[0]), f.body(log[1]); !strings.Contains(earlier, `"acme"`) || !strings.Contains(later, `"tenant-9"`) {
			t.Errorf("the bodies are %s and then %s", earlier, later)
		}
	})
}

func TestDeletingAnOrgErasesOnlyItsData(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		other := f.AddOrg("other")
		f.Add(other.Key, storetest.Event("s", "{}", f.AddEndpoint(other)))
		f.addAction(f.createRule("").ID, "")
		f.publish("")
		storetest.Check(t, f.service.DeleteOrg(t.Context(), operator))

		for table, want := range map[string]int{"endpoints": 1, "events": 1, "queue": 1, "rules": 0} {
			if n := f.Count(table); n != want {
				t.Errorf("%s has %d rows, want %d", table, n, want)
			}
		}
		// This call was authenticated just before the deletion. It must not create the org again.
		expect(t, "a write by the org's admin", f.tryCreate(orgAdmin, ""), "not found")
		expect(t, "deleting it again", f.service.DeleteOrg(t.Context(), operator), "not found")
	})
}

func TestCatalogValidation(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		for _, c := range []struct{ name, members, want string }{
			{"a", `"schema": {"type": "number"}, "example": 1`, "ok"},
			{"a", `"schema": null, "example": null`, "ok"},
			{"a", `"schema": {"type": "number"}, "example": "one"`, "invalid example"},
			{"a", `"schema": {"minimum": "one"}`, "invalid schema.minimum"},
			{"a", `"description": ` + quoted(16<<10+1), "invalid description"},
			{"a", `"example": ` + quoted(256<<10), "invalid example"},
			{"a b", "", "invalid name"},
		} {
			expect(t, c.members, errorOf(f.service.PutEventType(t.Context(), operator, c.name, input[resource.EventTypeInput](t, c.members))), c.want)
		}
	})
}
