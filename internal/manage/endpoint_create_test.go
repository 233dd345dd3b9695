package manage_test

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// numbered returns n items separated by commas. format has one %d.
func numbered(format string, n int) string {
	items := make([]string, n)
	for i := range items {
		items[i] = fmt.Sprintf(format, i)
	}
	return strings.Join(items, ",")
}

// The limits follow "Fields" in docs/limits.md. Creating and patching must give the same answer.
func TestEndpointValidation(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		for _, c := range []struct{ members, want string }{
			{`"url": ""`, "invalid url"},
			{`"url": null`, "invalid url"},
			{`"url": "http://receiver.test"`, "invalid url"},
			{`"url": "https://127.0.0.1"`, "invalid url"},

			{`"events": []`, "invalid events"},
			{`"events": null`, "invalid events"},
			{`"events": ["order.paid", "order*"]`, "invalid events[1]"},
			{`"events": [` + numbered(`"t%d"`, 1000) + `]`, "ok"},
			{`"events": [` + numbered(`"t%d"`, 1001) + `]`, "invalid events"},

			{`"name": ` + quoted(512) + `, "owner": ` + quoted(512) + `, "description": ` + quoted(4096), "ok"},
			{`"name": ` + quoted(513), "invalid name"},
			{`"owner": ` + quoted(513), "invalid owner"},
			{`"description": ` + quoted(4097), "invalid description"},

			{`"metadata": {` + numbered(`"k%d": ""`, 64) + `}`, "ok"},
			{`"metadata": {` + numbered(`"k%d": ""`, 65) + `}`, "invalid metadata"},
			{`"metadata": {` + quoted(512) + `: ` + quoted(2048) + `}`, "ok"},
			{`"metadata": {` + quoted(513) + `: ""}`, "invalid metadata"},
			{`"metadata": {"k": ` + quoted(2049) + `}`, "invalid metadata.k"},

			{`"rateLimit": 0.001, "maxConcurrency": 1`, "ok"},
			{`"rateLimit": 1000000, "maxConcurrency": 1024`, "ok"},
			{`"rateLimit": 0`, "invalid rateLimit"},
			{`"rateLimit": 0.0009`, "invalid rateLimit"},
			{`"rateLimit": 1000001`, "invalid rateLimit"},
			{`"maxConcurrency": 0`, "invalid maxConcurrency"},
			{`"maxConcurrency": 1025`, "invalid maxConcurrency"},

			{`"headers": {"Content-Length": "1"}`, "invalid headers.Content-Length"},
			{`"headers": {"WEBHOOK-ID": "1"}`, "invalid headers"},
			{`"profile": "unknown"`, "invalid profile"},
			{`"secret": "not base64!"`, "invalid secret"},
			{`"filter": "data.total >"`, "invalid filter"},
			{`"template": "{\"a\": \"${unknown}\"}"`, "invalid template"},
			{`"params": {"unknown": "a"}`, "invalid params.unknown"},
			{`"profile": "pagerduty"`, "invalid params.routing_key"},
		} {
			expect(t, "create with "+c.members, f.tryCreate(operator, c.members), c.want)
			before := f.create(operator, "")
			expect(t, "patch with "+c.members, f.tryPatch(operator, before.ID, c.members), c.want)
			if after := f.get(operator, before.ID); c.want != "ok" && toJSON(t, after) != toJSON(t, before) {
				t.Errorf("the rejected patch %.100s changed the endpoint", c.members)
			}
		}
		for members, want := range map[string]string{`"events": ["*"]`: "invalid url", `"url": "https://receiver.test"`: "invalid events"} {
			expect(t, "create with only "+members, errorOf(f.service.CreateEndpoint(t.Context(), operator, input[resource.EndpointInput](t, members))), want)
		}
	})
}

func TestEndpointDefaults(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		wantFields(t, "the defaults", f.create(orgAdmin, `"events": ["order.paid", "*"]`),
			`"events": ["*"], "enabled": true, "profile": "standard", "hasSecret": true, "maxConcurrency": 32,
			"rateLimit": null, "ordered": false, "owner": null, "managedBy": null, "disabledReason": null`)
		f.patchOrg(`"defaultProfile": "ekso"`)
		wantFields(t, "with the org's default profile", f.create(orgAdmin, ""), `"profile": "ekso", "hasSecret": false`)
	})
}

func TestAChosenIDIsUniqueInItsOrg(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		const id = `"id": "orders"`
		expect(t, "a new id", f.tryCreate(operator, id), "ok")
		expect(t, "the same id", f.tryCreate(operator, id), "conflict id")
		expect(t, "the same id in another org", f.tryCreate(auth.Call{Principal: auth.System(), Org: "other"}, id), "ok")
		expect(t, "a malformed id", f.tryCreate(operator, `"id": "a/b"`), "invalid id")
		expect(t, "the longest id", f.tryCreate(operator, `"id": `+quoted(128)), "ok")
		expect(t, "an id that is too long", f.tryCreate(operator, `"id": `+quoted(129)), "invalid id")

		expect(t, "a patch that repeats the id", f.tryPatch(operator, "orders", id), "ok")
		expect(t, "a patch that changes the id", f.tryPatch(operator, "orders", `"id": "other"`), "invalid id")

		storetest.Check(t, f.service.DeleteEndpoint(t.Context(), operator, "orders"))
		expect(t, "the id of a deleted endpoint", f.tryCreate(operator, id), "ok")
	})
}

func TestMaxEndpointsHoldsUnderConcurrentCreates(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.patchOrg(`"maxEndpoints": 3`)
		first := f.create(operator, "")
		var creators sync.WaitGroup
		for range 6 {
			creators.Go(func() {
				if err := f.tryCreate(operator, ""); err != nil {
					expect(t, "over the limit", err, "conflict")
				}
			})
		}
		creators.Wait()
		if n := f.Count("endpoints"); n != 3 {
			t.Errorf("there are %d endpoints, want 3", n)
		}
		expect(t, "a change of profile at the limit", f.tryPatch(operator, first.ID, `"profile": "ekso"`), "ok")
		storetest.Check(t, f.service.DeleteEndpoint(t.Context(), operator, first.ID))
		expect(t, "after a deletion", f.tryCreate(operator, ""), "ok")
	})
}

func TestAProfilesLimitAppliesUnlessTheOrgHasItsOwn(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		const exlogare = `"profile": "exlogare"` // its maxEndpointsPerOrg is 25
		other := f.create(operator, `"profile": "exo"`)
		for range 25 {
			f.create(operator, exlogare)
		}
		expect(t, "one more", f.tryCreate(operator, exlogare), "conflict")
		expect(t, "a change to that profile", f.tryPatch(operator, other.ID, exlogare), "conflict")
		expect(t, "another profile", f.tryCreate(operator, ""), "ok")
		f.patchOrg(`"maxEndpoints": 100`)
		expect(t, "one more, with maxEndpoints", f.tryCreate(operator, exlogare), "ok")
	})
}

func TestStrictTypesApplyToSubscriptions(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.service.Publisher.StrictTypes = true
		storetest.Check(t, errorOf(f.service.PutEventType(t.Context(), operator, "order.paid", resource.EventTypeInput{})))
		existing := f.create(operator, `"events": ["order.paid", "order.*", "postern.*"]`)
		expect(t, "an unknown type", f.tryCreate(operator, `"events": ["order.paid", "order.lost"]`), "invalid events[1]")
		expect(t, "a prefix of no known type", f.tryCreate(operator, `"events": ["user.*"]`), "invalid events[0]")

		storetest.Check(t, f.service.DeleteEventType(t.Context(), operator, "order.paid"))
		expect(t, "a patch of another field, after the type was deleted", f.tryPatch(operator, existing.ID, `"name": "a"`), "ok")
	})
}
