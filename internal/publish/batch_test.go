package publish_test

import (
	"slices"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestBatchResultsAreInOrder(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEndpoint("only b", func(e *domain.Endpoint) { e.Events = domain.Subscription{"b"} })
		reply, err := f.batch("", newEvent("c", "1"), newEvent("b", "2"), newEvent("a", "3"))
		storetest.Check(t, err)
		var types, ids []string
		var counts []int
		for _, r := range reply.Results {
			types, ids, counts = append(types, r.Event.Type), append(ids, r.Event.ID), append(counts, r.DeliveryCount)
		}
		if !slices.Equal(types, []string{"c", "b", "a"}) || !slices.Equal(counts, []int{0, 1, 0}) || !slices.IsSorted(ids) {
			t.Errorf("got the types %v, delivery counts %v and ids %v", types, counts, ids)
		}
	})
}

func TestOneBadEventRejectsTheWholeBatch(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEndpoint("all", nil)
		f.saveType(&domain.EventType{Name: "checked", Schema: `{"type": "object"}`})
		f.publish(withKey("taken", orderPaid()))
		for _, c := range []struct {
			name string
			bad  event
			want string
		}{
			{"a malformed type", newEvent("a b", "{}"), "invalid events[1].type"},
			{"a reserved type", newEvent("postern.a", "{}"), "invalid events[1].type"},
			{"data that breaks its schema", newEvent("checked", "1"), "invalid events[1].data"},
			{"a key of another event", withKey("taken", newEvent("other", "{}")), "conflict idempotencyKey"},
			{"a key of another event in the batch", withKey("first", newEvent("other", "{}")), "conflict idempotencyKey"},
		} {
			_, err := f.batch("", withKey("first", orderPaid()), c.bad, orderPaid())
			expect(t, c.name, err, c.want)
		}
		f.wantStored(1, 1)
	})
}

func TestABatchHoldsOneToAThousandEvents(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		_, err := f.batch("")
		expect(t, "no events", err, "invalid events")
		_, err = f.batch("", slices.Repeat([]event{orderPaid()}, 1001)...)
		expect(t, "1,001 events", err, "too large events")
		_, err = f.batch("", slices.Repeat([]event{orderPaid()}, 1000)...)
		expect(t, "1,000 events", err, "ok")
		f.wantStored(1000, 0)
	})
}

func TestABatchMakesAtMost50000Deliveries(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		for range 50 {
			f.AddEndpoint(f.org)
		}
		f.addEndpoint("one more", func(e *domain.Endpoint) { e.Events = domain.Subscription{"extra"} })
		events := slices.Repeat([]event{orderPaid()}, 1000)

		// Storing 50,000 deliveries is slow. A conflict is found only after the limit has been checked,
		// so it shows that the batch was within the limit, and nothing is stored.
		events[0], events[1] = withKey("k", newEvent("a", "{}")), withKey("k", newEvent("b", "{}"))
		_, err := f.batch("", events...)
		expect(t, "50,000 deliveries", err, "conflict idempotencyKey")

		events[1] = newEvent("extra", "{}")
		_, err = f.batch("", events...)
		expect(t, "50,001 deliveries", err, "too large events")
		f.wantStored(0, 0)
	})
}
