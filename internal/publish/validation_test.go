package publish_test

import (
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestEventValidation(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		text := func(n int) string { return strings.Repeat("a", n) }
		nested := func(depth int) string { return strings.Repeat("[", depth) + strings.Repeat("]", depth) }
		empty := resource.JSON("{}")
		accepted := 0
		for _, c := range []struct {
			name string
			in   event
			want string
		}{
			{"every kind of character in a type", newEvent("aZ9_.:/-", "{}"), "ok"},
			{"the longest type", newEvent(text(128), "{}"), "ok"},
			{"a type that is too long", newEvent(text(129), "{}"), "invalid type"},
			{"no type", newEvent("", "{}"), "invalid type"},
			{"a wildcard as the type", newEvent("order.*", "{}"), "invalid type"},
			{"the reserved prefix", newEvent("postern.anything", "{}"), "invalid type"},
			{"the reserved word without its dot", newEvent("posterns.opened", "{}"), "ok"},

			{"no data", newEvent("a", ""), "invalid data"},
			{"null as data", newEvent("a", "null"), "ok"},
			{"the largest data", newEvent("a", `"`+text(maxEventSize-2)+`"`), "ok"},
			{"data that is too large", newEvent("a", `"`+text(maxEventSize-1)+`"`), "too large data"},
			{"the deepest data", newEvent("a", "[[],"+nested(127)+"]"), "ok"},
			{"data that is too deep", newEvent("a", `{"a":`+nested(128)+"}"), "invalid data"},
			{"many arrays side by side", newEvent("a", "["+strings.Repeat("[],", 200)+"[]]"), "ok"},
			{"brackets in a string, after an escaped quote", newEvent("a", `"\"`+nested(200)+`"`), "ok"},

			{"the longest labels", event{Type: "a", Data: empty, Subject: text(512), Owner: text(512), IdempotencyKey: text(512)}, "ok"},
			{"a subject that is too long", event{Type: "a", Data: empty, Subject: text(513)}, "invalid subject"},
			{"an owner that is too long", event{Type: "a", Data: empty, Owner: text(513)}, "invalid owner"},
			{"a key that is too long", event{Type: "a", Data: empty, IdempotencyKey: text(513)}, "invalid idempotencyKey"},
			{"a NUL, which PostgreSQL cannot store", event{Type: "a", Data: empty, Subject: "a\x00"}, "invalid subject"},
		} {
			expect(t, c.name, f.try(c.in), c.want)
			if c.want == "ok" {
				accepted++
			}
		}
		f.wantStored(accepted, 0)
	})
}

func TestAnEventIsStoredAsGiven(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		const data = `{ "z": 1.0, "a": 9007199254740993, "s": "<\u00e9\/>" }`
		published := f.publish(event{Type: "order.paid", Data: resource.JSON(data), Subject: "order-42", Owner: "user-7"})
		stored, err := f.Event(t.Context(), f.org.Key, f.SeqOf(published.Event.ID))
		storetest.Check(t, err)
		if string(stored.Data) != data || stored.Type != "order.paid" || stored.Subject != "order-42" || stored.Owner != "user-7" {
			t.Errorf("got %+v with the data %s", stored, stored.Data)
		}
	})
}

func TestWhoMayPublishWhere(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		for _, c := range []struct {
			name       string
			role       domain.Role
			scope, org string
			want       string
		}{
			{"an org's publish key", domain.RolePublish, "acme", "acme", "ok"},
			{"an org's publish key, to another org", domain.RolePublish, "acme", "other", "not found"},
			{"an org's admin", domain.RoleAdmin, "acme", "acme", "forbidden"},
			{"a read key", domain.RoleRead, "", "acme", "forbidden"},
			{"a malformed org id", domain.RolePublish, "", "a b", "invalid org"},
			{"an org that does not exist yet", domain.RolePublish, "", "new", "ok"},
		} {
			f.caller = auth.Call{Principal: auth.Principal{Role: c.role, Scope: c.scope}, Org: c.org}
			expect(t, c.name, f.try(orderPaid()), c.want)
		}
		f.wantStored(2, 0)
		if f.Count("orgs WHERE id = 'new'") != 1 || f.Count("orgs WHERE id = 'other'") != 0 {
			t.Error("an org must be created by an accepted event, and not by a rejected one")
		}
	})
}
