package replay_test

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestTheRangeIncludesSinceAndExcludesUntil(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e := f.AddEndpoint(f.org)
		f.addEvent(storetest.Event("before", "{}"))
		since := f.Clock.Now()
		f.addEvent(storetest.Event("at since", "{}"))
		f.Add(f.AddOrg("other").Key, storetest.Event("in another org", "{}"))
		f.addEvent(storetest.Event("inside", "{}"))
		until := f.Clock.Now()
		f.addEvent(storetest.Event("at until", "{}"))

		r := f.startRange(e, domain.ReplayAll, since, until)
		f.work()
		f.wantDue("the range", e, "at since", "inside")
		f.wantProgress(r, domain.ReplayIsCompleted, 2, 2)
	})
}

func TestEventsPublishedAfterTheStartAreNotReplayed(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e := f.AddEndpoint(f.org)
		f.addEvent(storetest.Event("earlier", "{}"))
		f.startRange(e, domain.ReplayAll, time.Unix(0, 0), f.Clock.Now().Add(time.Hour))
		f.addEvent(storetest.Event("later", "{}"))
		f.work()
		f.wantDue("the replay", e, "earlier")
	})
}

func TestAnEmptyRangeCompletes(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		r := f.start(f.AddEndpoint(f.org), domain.ReplayAll)
		f.work()
		f.wantProgress(r, domain.ReplayIsCompleted, 0, 0)
	})
}

func TestUndeliveredAndAll(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEvent(storetest.Event("older than the endpoint", "{}"))
		e, other := f.AddEndpoint(f.org), f.AddEndpoint(f.org)
		for _, status := range []domain.Status{domain.Delivered, domain.Failed, domain.GaveUp, domain.Pending} {
			f.addEvent(storetest.Event(string(status), "{}", e))
			f.lane.End(status, f.due(e)...) // the pending one waits for its retry, so it is not due
		}
		f.addEvent(storetest.Event("delivered elsewhere", "{}", other))
		f.deliverDue(other)

		// The second replay finds the deliveries of the first one, and adds none.
		f.start(e, domain.ReplayUndelivered)
		f.start(e, domain.ReplayUndelivered)
		f.work()
		f.wantDue("undelivered", e, "failed", "gave_up", "delivered elsewhere")

		f.deliverDue(e)
		f.start(e, domain.ReplayAll)
		f.work()
		f.wantDue("all", e, "older than the endpoint", "delivered", "failed", "gave_up", "pending", "delivered elsewhere")
	})
}

func TestEventsAreMatchedAgainstTheEndpoint(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		for _, ev := range []struct{ subject, eventType, owner, data string }{
			{"small", "order.paid", "alice", `{"total": 1}`},
			{"large", "order.paid", "bob", `{"total": 500}`},
			{"signup", "user.created", "alice", `{}`}, // the filters fail on this, which is no match
		} {
			e := storetest.Event(ev.subject, ev.data)
			e.Type, e.Owner = ev.eventType, ev.owner
			f.addEvent(e)
		}
		rule := &domain.Rule{OrgKey: f.org.Key, Name: "r", Events: domain.Subscription{"order.*"}, Filter: "data.total < 100", Enabled: true}
		f.Do(func(tx *store.Tx) error { return tx.SaveRule(t.Context(), rule) })

		for _, c := range []struct {
			name    string
			edit    func(*domain.Endpoint)
			want    []string
			scanned int64
		}{
			{"events", func(e *domain.Endpoint) { e.Events = domain.Subscription{"user.*"} }, []string{"signup"}, 3},
			{"filter", func(e *domain.Endpoint) { e.Filter = "data.total > 100" }, []string{"large"}, 3},
			{"rule", func(e *domain.Endpoint) { e.RuleID = rule.ID }, []string{"small"}, 3},
			// The count must not tell a member how many events other users have.
			{"owner", func(e *domain.Endpoint) { e.Owner = "alice" }, []string{"small", "signup"}, 2},
		} {
			e := f.AddEndpoint(f.org, c.edit)
			r := f.start(e, domain.ReplayAll)
			f.work()
			f.wantDue(c.name, e, c.want...)
			f.wantProgress(r, domain.ReplayIsCompleted, c.scanned, int64(len(c.want)))
		}
	})
}

func TestAReplayContinuesThroughPagesWithoutAMatch(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEvents(f.org, 100)
		e := f.AddEndpoint(f.org, windowOf4, func(e *domain.Endpoint) { e.Filter = "data == 0 || data == 99" })
		r := f.start(e, domain.ReplayAll)
		f.work()
		f.wantDue("the first and the last", e, "0", "99")
		f.wantProgress(r, domain.ReplayIsCompleted, 100, 2)
	})
}

// A step loads about 1 MiB of data for a filter. The events beyond that must be left for the next step.
func TestLargeEventsAreNotSkipped(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		for i := range 3 {
			f.addEvent(storetest.Event(strconv.Itoa(i), `{"wanted": true, "text": "`+strings.Repeat("a", 520<<10)+`"}`))
		}
		r := f.start(f.AddEndpoint(f.org, func(e *domain.Endpoint) { e.Filter = "data.wanted" }), domain.ReplayAll)
		f.work()
		f.wantProgress(r, domain.ReplayIsCompleted, 3, 3)
	})
}
