package publish_test

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// quotingFilter fails with an error that quotes the event's data.
const quotingFilter = `data[data.key] == 1`

func secretEvent(owner string) event {
	in := newEvent("order.paid", `{"key": "private"}`)
	in.Owner = owner
	return in
}

// flush stores the waiting failures by closing the store.
func (f *fixture) flush() {
	f.Reopen()
	f.service.Store = f.Store
}

func (f *fixture) wantFailure(what string, e *domain.Endpoint, start string) {
	f.t.Helper()
	got, err := f.EndpointByKey(f.t.Context(), e.Key)
	storetest.Check(f.t, err)
	if failure := got.FilterFailure; !strings.HasPrefix(failure.Error, start) || failure.At.IsZero() != (start == "") {
		f.t.Errorf("%s: got %+v, want %q", what, failure, start)
	}
}

func TestAFilterFailureStaysUntilThatFilterChanges(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		rule := &domain.Rule{OrgKey: f.org.Key, ID: "r", Events: domain.Subscription{"*"}, Filter: quotingFilter, Enabled: true}
		saveRule := func() { f.Do(func(tx *store.Tx) error { return tx.SaveRule(t.Context(), rule) }) }
		saveRule()
		own := f.addEndpoint("own", func(e *domain.Endpoint) { e.Filter = quotingFilter })
		action := f.addEndpoint("action", func(e *domain.Endpoint) { e.RuleID = "r" })
		sound := f.addEndpoint("sound", func(e *domain.Endpoint) { e.Filter = "has(data.other)" })
		f.wantRouted("the event", secretEvent(""))
		f.flush()
		f.wantFailure("no match", sound, "")
		f.wantFailure("its own filter", own, "no such key: private")
		f.wantFailure("the rule's", action, "in the rule's filter: no such key")
		if f.Count("endpoints WHERE key = $1 AND version = $2", own.Key, own.Version) != 1 {
			t.Error("the endpoint's version has changed")
		}

		own.Name, action.Filter, rule.Name = "renamed", "true", "renamed"
		f.Save(own)
		f.Save(action)
		saveRule()
		f.wantFailure("after another edit", own, "no such key")
		f.wantFailure("after other edits", action, "in the rule's")

		own.Filter, rule.Filter = "true", ""
		f.Save(own)
		saveRule()
		f.wantFailure("with a new filter", own, "")
		f.wantFailure("with the rule's new filter", action, "")
	})
}

func TestALateFailureOfAnOldFilterIsDropped(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e := f.addEndpoint("e", func(e *domain.Endpoint) { e.Filter = quotingFilter })
		late, _ := f.lateFailure()
		e.Filter = "true"
		f.Save(e)
		f.RecordFilterFailures(late)
		f.flush()
		f.wantFailure("the new filter", e, "")
	})
}

// lateFailure publishes an event for which no filter fails, and returns an unrecorded failure of the first
// endpoint for it.
func (f *fixture) lateFailure() (failures store.FilterFailures, event domain.Seq) {
	routed, err := f.OrgWithRoutes(f.t.Context(), f.org.ID)
	storetest.Check(f.t, err)
	event = f.SeqOf(f.publish(newEvent("order.paid", `{"key": "one", "one": 1}`)).Event.ID)
	ev, err := f.Event(f.t.Context(), f.org.Key, event)
	storetest.Check(f.t, err)
	failures.Add(store.FilterFailure{Org: f.org.Key, Route: routed.Routes[0], Event: ev, Err: errors.New("late")})
	return failures, event
}

func TestALateFailureOfADeletedEventIsDropped(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e := f.addEndpoint("e", func(e *domain.Endpoint) { e.Filter = quotingFilter })
		late, id := f.lateFailure()
		f.Do(func(tx *store.Tx) error {
			err := tx.DeleteEvent(t.Context(), id)
			f.RecordFilterFailures(late)
			return err
		})
		f.flush()
		f.wantFailure("recorded during the delete", e, "")

		late, id = f.lateFailure()
		f.Exec(`INSERT INTO bulk_changes (id, org_key, kind, target, rule_id, phase, reached, steps)
			VALUES ($1, $2, 'delete_event', $1, '', 0, $1, 1)`, id, f.org.Key)
		f.RecordFilterFailures(late)
		f.flush()
		f.wantFailure("recorded between the steps of a delete", e, "")

		late, _ = f.lateFailure()
		f.RecordFilterFailures(late)
		f.flush()
		f.wantFailure("of an event that is kept", e, "late")
	})
}

func TestARepeatInABatchDoesNotHideAFailure(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e := f.addEndpoint("e", func(e *domain.Endpoint) { e.Filter = quotingFilter })
		_, err := f.batch("", withKey("k", secretEvent("")), withKey("k", secretEvent("")))
		storetest.Check(t, err)
		f.flush()
		f.wantFailure("the batch", e, "no such key")
	})
}

func TestAFailureQuotesNoEventThatItsReaderMayNotSee(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		anns := f.addEndpoint("anns", func(e *domain.Endpoint) { e.Filter, e.ManagedBy = quotingFilter, "ann" })
		bobs := f.addEndpoint("bobs", func(e *domain.Endpoint) { e.Filter, e.ManagedBy = quotingFilter, "bob" })
		id := f.publish(secretEvent("ann")).Event.ID
		f.flush()
		f.wantFailure("the owner's", anns, "no such key: private")
		f.wantFailure("another member's", bobs, "the error is hidden")

		f.Do(func(tx *store.Tx) error { return tx.DeleteEvent(t.Context(), f.SeqOf(id)) })
		f.wantFailure("once the event is erased", anns, "")

		f.publish(secretEvent("ann"))
		f.flush()
		storetest.Check(t, f.Prune(t.Context(), time.Hour))
		f.wantFailure("within the retention", anns, "no such key")
		f.Clock.Advance(2 * time.Hour)
		storetest.Check(t, f.Prune(t.Context(), time.Hour))
		f.wantFailure("once the event has expired", anns, "")
	})
}
