package manage_test

import (
	"maps"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

const everySetting = `"events": ["order.*"], "name": "Orders", "description": "For billing", "metadata": {"a":"1","b":"2"},
	"filter": "data.id > 0", "owner": "alice", "template": "{}", "rateLimit": 5, "maxConcurrency": 2, "ordered": true,
	"enabled": false, "profile": "cloudevents", "params": {"source":"/billing"}`

func TestAnAbsentFieldStaysAndNullResetsIt(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		id := f.create(operator, everySetting+`, "headers": {"X-Token": "t"}`).ID
		secret := f.stored(id).Secret
		wantFields(t, "an empty patch", f.patch(operator, id, ""), everySetting+`, "headerNames": ["X-Token"], "url": "`+receiverURL+`"`)

		got := f.patch(operator, id, `"name": null, "description": null, "metadata": null, "filter": null, "owner": null,
			"template": null, "rateLimit": null, "maxConcurrency": null, "ordered": null, "enabled": null, "profile": null,
			"params": null, "headers": null`)
		wantFields(t, "a patch of nulls", got, `"name": "", "description": "", "metadata": {}, "filter": null, "owner": null,
			"template": null, "rateLimit": null, "maxConcurrency": 32, "ordered": false, "enabled": true, "profile": "standard",
			"params": {}, "headerNames": [], "events": ["order.*"]`)
		if f.stored(id).Secret != secret {
			t.Error("the secret has changed")
		}
	})
}

func TestMapsAreMergedAndListsAreReplaced(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		id := f.create(operator, `"profile": "shopify", "events": ["a", "b"], "metadata": {"keep": "1", "change": "1", "remove": "1"},
			"params": {"topic": "t", "api_version": "v"}, "headers": {"X-Keep": "1", "X-Change": "1", "X-Remove": "1"}`).ID
		got := f.patch(operator, id, `"events": ["c"], "metadata": {"change": "2", "remove": null, "add": "2"},
			"params": {"api_version": null, "shop_domain": "s"}, "headers": {"x-change": "2", "x-remove": null}`)
		wantFields(t, "after the patch", got, `"events": ["c"], "metadata": {"add":"2","change":"2","keep":"1"}, "params": {"shop_domain":"s","topic":"t"}`)
		// Header names are compared without regard to case.
		if headers := f.stored(id).Headers; !maps.Equal(headers, map[string]string{"X-Keep": "1", "x-change": "2"}) {
			t.Errorf("the headers are %v", headers)
		}
	})
}

func TestEnablingResetsTheFailureCounts(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e := f.stored(f.create(operator, "").ID)
		e.Health = domain.Health{FailureCount: 49, ErrorCount: 60, LastError: domain.Timeout}
		e.HealthEpoch++
		f.Save(e)

		wantFields(t, "after another change", f.patch(operator, e.ID, `"name": "a"`), `"failureCount": 49`)
		wantFields(t, "disabled", f.patch(operator, e.ID, `"enabled": false`), `"disabledReason": "manual", "failureCount": 49`)
		wantFields(t, "enabled", f.patch(operator, e.ID, `"enabled": true`),
			`"disabledReason": null, "failureCount": 0, "errorCount": 0, "lastError": "timeout"`)
	})
}

func TestTurningOffOrderReleasesWaitingDeliveries(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		lane, e := f.Lane(), f.stored(f.create(operator, `"ordered": true`).ID)
		f.publish(`"subject": "order-42"`)
		f.publish(`"subject": "order-42"`)
		before := len(lane.Due(e, 10).Deliveries)
		f.patch(operator, e.ID, `"ordered": false`)
		if after := len(lane.Due(e, 10).Deliveries); before != 1 || after != 2 {
			t.Errorf("%d deliveries were due before and %d after, want 1 and 2", before, after)
		}
	})
}

func TestDeletingAnEndpointCancelsItsPendingDeliveries(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		deleted, kept := f.create(operator, ""), f.create(operator, "")
		f.publish("")
		storetest.Check(t, f.service.DeleteEndpoint(t.Context(), operator, deleted.ID))

		expect(t, "reading it", errorOf(f.service.Endpoint(t.Context(), operator, deleted.ID)), "not found")
		expect(t, "deleting it again", f.service.DeleteEndpoint(t.Context(), operator, deleted.ID), "not found")
		wantFields(t, "another endpoint's delivery", f.deliveries(operator, kept.ID)[0], `"status": "pending"`)
		if pending, cancelled := f.Count("queue"), f.Count("deliveries WHERE status = 'cancelled'"); pending != 1 || cancelled != 1 {
			t.Errorf("%d deliveries are pending and %d cancelled, want 1 and 1", pending, cancelled)
		}
	})
}
