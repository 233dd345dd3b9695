package publish_test

import (
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

func TestRoutingByType(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		for id, events := range map[string]domain.Subscription{
			"all": {"*"}, "prefix": {"order.*"}, "exact": {"order.paid"}, "overlapping": {"order.paid", "order.*", "user.created"},
		} {
			f.addEndpoint(id, func(e *domain.Endpoint) { e.Events = events })
		}
		f.AddEndpoint(f.AddOrg("other")) // subscribes to everything, but in another org
		for eventType, want := range map[string][]string{
			"order.paid":       {"all", "prefix", "exact", "overlapping"},
			"order.paid.twice": {"all", "prefix", "overlapping"},
			"user.created":     {"all", "overlapping"},
			"order":            {"all"},
			"orders.paid":      {"all"},
			"Order.Paid":       {"all"},
		} {
			f.wantRouted(eventType, newEvent(eventType, "{}"), want...)
		}
	})
}

func TestRoutingByOwner(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEndpoint("anyone's", nil)
		f.addEndpoint("alice's", func(e *domain.Endpoint) { e.Owner = "alice" })
		for owner, want := range map[string][]string{"alice": {"anyone's", "alice's"}, "bob": {"anyone's"}, "": {"anyone's"}} {
			f.wantRouted("owner "+owner, event{Type: "a", Data: resource.JSON("{}"), Owner: owner}, want...)
		}
	})
}

func TestRoutingByFilter(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEndpoint("large", func(e *domain.Endpoint) { e.Filter = "data.total > 100" })
		f.addEndpoint("unfiltered", nil)
		f.wantRouted("a true filter", newEvent("a", `{"total": 101}`), "large", "unfiltered")
		f.wantRouted("a false filter", newEvent("a", `{"total": 100}`), "unfiltered")
		f.wantRouted("a filter that fails, which is no match", newEvent("a", "{}"), "unfiltered")
	})
}

func TestAnActionNeedsItsRuleAndBothFilters(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		rule := &domain.Rule{OrgKey: f.org.Key, Name: "r", Events: domain.Subscription{"order.*"}, Filter: "data.forRule", Enabled: true}
		saveRule := func(tx *store.Tx) error { return tx.SaveRule(t.Context(), rule) }
		f.Do(saveRule)
		f.addEndpoint("action", func(e *domain.Endpoint) { e.RuleID, e.Filter = rule.ID, "data.forAction" })

		const both = `{"forRule": true, "forAction": true}`
		f.wantRouted("both filters", newEvent("order.paid", both), "action")
		f.wantRouted("only the rule's filter", newEvent("order.paid", `{"forRule": true, "forAction": false}`))
		f.wantRouted("only the action's filter", newEvent("order.paid", `{"forRule": false, "forAction": true}`))
		f.wantRouted("a type that is not the rule's", newEvent("user.created", both))

		rule.Enabled = false
		f.Do(saveRule)
		f.wantRouted("a disabled rule", newEvent("order.paid", both))
	})
}
