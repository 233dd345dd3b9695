package manage_test

import (
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestARedeliveryRepeatsTheOriginalBody(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		lane, id := f.Lane(), f.create(operator, `"template": "{\"old\": \"${data.id}\"}"`).ID
		event := f.publish("")
		lane.End(domain.Failed, lane.Due(f.stored(id), 1).Deliveries...)
		original := f.deliveries(operator, id)[0]
		// The endpoint no longer matches the event, which does not matter for a redelivery.
		f.patch(operator, id, `"template": "{\"new\": \"${data.id}\"}", "events": ["other"]`)

		reply, err := f.service.Redeliver(t.Context(), operator, id, original.ID)
		storetest.Check(t, err)
		wantFields(t, "the new delivery", reply.Delivery, `"status": "pending", "attemptCount": 0, "eventId": "`+event+`"`)
		if body := f.body(reply.Delivery); body != `{"old":42}` {
			t.Errorf("its body is %s", body)
		}
		if log := f.deliveries(operator, id); len(log) != 2 || log[0].ID != reply.Delivery.ID || log[1] != original {
			t.Errorf("the log is %+v, want the new delivery and the unchanged original", log)
		}

		f.patchOrg(`"enabled": false`)
		expect(t, "in a disabled org", errorOf(f.service.Redeliver(t.Context(), operator, id, original.ID)), "conflict")
	})
}

func TestRedeliverSubjectPicksTheNewestEventOfTheOwner(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.publish(`"subject": "shared", "owner": "alice"`)
		newest := f.publish(`"subject": "shared", "owner": "alice"`)
		f.publish(`"subject": "shared", "owner": "bob"`)
		f.publish(`"subject": "only bob's", "owner": "bob"`)
		id := f.create(alice, "").ID

		reply, err := f.service.RedeliverSubject(t.Context(), alice, id, "shared")
		storetest.Check(t, err)
		wantFields(t, "the delivery", reply.Delivery, `"eventId": "`+newest+`"`)
		for _, subject := range []string{"only bob's", "unknown", ""} {
			expect(t, "the subject "+subject, errorOf(f.service.RedeliverSubject(t.Context(), alice, id, subject)), "not found")
		}
	})
}

// replayInput is like input, but adds a start time unless members has one.
func replayInput(t *testing.T, members string) resource.ReplayInput {
	t.Helper()
	in := input[resource.ReplayInput](t, members)
	if in.Since.IsZero() {
		in.Since = resource.At(time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC))
	}
	return in
}

func (f *fixture) startReplay(endpointID, members string) resource.Replay {
	f.t.Helper()
	reply, err := f.service.StartReplay(f.t.Context(), operator, endpointID, replayInput(f.t, members))
	storetest.Check(f.t, err)
	return reply.Replay
}

func TestReplayValidation(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		id := f.create(operator, `"enabled": false`).ID // a replay may be started on a disabled endpoint
		at := func(d time.Duration) resource.Time { return resource.At(f.Clock.Now().Add(d)) }
		for _, c := range []struct {
			name string
			in   resource.ReplayInput
			want string
		}{
			{"no since", resource.ReplayInput{}, "invalid since"},
			{"a since of now", resource.ReplayInput{Since: at(0)}, "ok"},
			{"a since in the future", resource.ReplayInput{Since: at(time.Millisecond)}, "invalid since"},
			{"an empty range", resource.ReplayInput{Since: at(-time.Hour), Until: at(-time.Hour)}, "invalid until"},
			{"an unknown scope", resource.ReplayInput{Since: at(-time.Hour), Only: "some"}, "invalid only"},
		} {
			expect(t, c.name, errorOf(f.service.StartReplay(t.Context(), operator, id, c.in)), c.want)
		}
		now := toJSON(t, at(0))
		wantFields(t, "the defaults", f.startReplay(id, ""), `"status": "running", "only": "undelivered", "queued": 0, "until": `+now)
		wantFields(t, "an until in the future", f.startReplay(id, `"only": "all", "until": `+toJSON(t, at(time.Hour))), `"only": "all", "until": `+now)
	})
}

func TestAnEndpointHasAtMostThreeRunningReplays(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		id, other := f.create(operator, "").ID, f.create(operator, "").ID
		tryStart := func(id string) error {
			return errorOf(f.service.StartReplay(t.Context(), operator, id, replayInput(t, "")))
		}
		first := f.startReplay(id, "")
		f.startReplay(id, "")
		f.startReplay(id, "")
		expect(t, "a fourth", tryStart(id), "conflict")
		expect(t, "on another endpoint", tryStart(other), "ok")

		storetest.Check(t, f.service.StopReplay(t.Context(), operator, id, first.ID))
		expect(t, "a fourth, after one was stopped", tryStart(id), "ok")

		f.patchOrg(`"enabled": false`)
		expect(t, "in a disabled org", tryStart(other), "conflict")
	})
}
