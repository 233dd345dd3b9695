package publish_test

import (
	"fmt"
	"reflect"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func named(key, externalID string) event {
	in := withKey(key, orderPaid())
	in.ExternalID = externalID
	return in
}

func TestAnExternalIDMustSurviveAHeader(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		for _, id := range []string{"evt_1", "order.42.paid", `gid://shop/Order/1?a="b" c`, "1699999999.000200", "order.1234567890", "inv.2026013101", strings.Repeat("x", 512)} {
			expect(t, id, f.try(named("", id)), "ok")
		}
		for _, id := range []string{" a", "a ", "a\tb", "a\r\nb", "a\x00", "a\x7f", "café", "\xff", "evt.1700000000.x", strings.Repeat("x", 513)} {
			expect(t, id, f.try(named("", id)), "invalid externalId")
		}
	})
}

func TestEveryReadHasThePublishersIDAndTime(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e, ctx := f.addEndpoint("all", nil), t.Context()
		times := []time.Time{{}, time.Unix(0, 0), time.Date(1969, 1, 2, 3, 4, 5, 123456789, time.FixedZone("", 3600))}
		for i, at := range times {
			in := named("", fmt.Sprint("id-", i))
			in.OccurredAt = resource.Time{Time: at}
			id := f.SeqOf(f.publish(in).Event.ID)
			if !f.publish(in).Duplicate {
				t.Errorf("%v: the repeat is not a duplicate", at)
			}
			one, err := f.Event(ctx, f.org.Key, id)
			storetest.Check(t, err)
			listed, err := f.Events(ctx, store.EventQuery{Org: f.org.Key, ExternalID: in.ExternalID}, store.Page{Limit: 9})
			storetest.Check(t, err)
			due, err := f.DueDeliveries(ctx, store.Backlog{Endpoint: e.Key, Org: f.org.Key}, f.Clock.Now(), nil, 9)
			storetest.Check(t, err)
			if len(listed) != 1 {
				t.Fatalf("%d events have the id %s", len(listed), in.ExternalID)
			}
			for _, got := range []*domain.Event{one, listed[0], due.Deliveries[i].Event} {
				if got.ExternalID != in.ExternalID || !got.OccurredAt.Equal(at) || !got.CreatedAt.Equal(f.Clock.Now()) {
					t.Errorf("%v: got %+v", at, got)
				}
			}
		}
		for _, year := range []int{1600, 9999} {
			in := orderPaid()
			in.OccurredAt = resource.At(time.Date(year, 1, 1, 0, 0, 0, 0, time.UTC))
			expect(t, fmt.Sprint(year), f.try(in), "invalid occurredAt")
		}
	})
}

func TestExternalIDsAndKeysTogether(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEndpoint("all", nil)
		first := f.publish(named("k", "a"))
		f.publish(named("", "b"))
		f.publish(named("plain", ""))
		for _, in := range []event{named("k", "a"), named("", "a"), named("new", "a")} {
			if again := f.publish(in); !again.Duplicate || !reflect.DeepEqual(again.Event, first.Event) || again.DeliveryCount != 1 {
				t.Errorf("%+v: got %+v", in, again)
			}
		}
		otherData, otherTime := named("", "a"), named("new", "a")
		otherData.Data, otherTime.OccurredAt = resource.JSON(`1`), resource.At(f.Clock.Now())
		expect(t, "other data", f.try(otherData), "conflict externalId")
		expect(t, "another time", f.try(otherTime), "conflict externalId")
		for _, in := range []event{named("k", ""), named("k", "new"), named("k", "b"), named("plain", "new")} {
			expect(t, in.IdempotencyKey+" with "+in.ExternalID, f.try(in), "conflict idempotencyKey")
		}
		f.wantStored(3, 3)

		f.publish(named("a", "k")) // keys and ids do not share their names
		f.caller.Org = "other"
		f.publish(named("k", "a"))
		f.wantStored(5, 4)
	})
}

func TestExternalIDsWithinABatch(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		for _, want := range []string{"false true false", "true true true"} {
			reply, err := f.batch("h", named("", "a"), named("", "a"), named("", "b"))
			storetest.Check(t, err)
			r := reply.Results
			if got := fmt.Sprint(r[0].Duplicate, r[1].Duplicate, r[2].Duplicate); got != want || !reflect.DeepEqual(r[0].Event, r[1].Event) {
				t.Errorf("got %+v, want the duplicates %s", r, want)
			}
		}
		changed := named("", "c")
		changed.Subject = "other"
		_, err := f.batch("", named("", "c"), changed)
		expect(t, "two events with one id", err, "conflict externalId")
		_, err = f.batch("", named("1", "c"), named("2", "c"), named("2", "d"))
		expect(t, "the key of a repeat on another event", err, "conflict idempotencyKey")
		f.wantStored(2, 0)
	})
}

func TestReplicasStoreOneEventForAnExternalID(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e := f.addEndpoint("all", nil)
		replicas := []*storetest.Fixture{f.Fixture, f.Fixture}
		if _, shared := f.Backend.(*postgres.DB); shared {
			replicas[1] = f.Replica()
		}
		const ids = 20
		for n := range ids {
			var publishers sync.WaitGroup
			var events [4]*store.NewEvent
			for i := range events {
				events[i] = storetest.Event("", `1`, e)
				events[i].ExternalID, events[i].IdempotencyKey = fmt.Sprint(n), fmt.Sprint(n, "-", i)
				p := &store.Publication{Org: f.org.Key, Uncached: true, Events: events[i : i+1]}
				publishers.Go(func() { expect(t, "a publisher", replicas[i%2].Publish(t.Context(), p), "ok") })
			}
			publishers.Wait()
			for _, other := range events {
				if other.Receipt().ID != events[0].Receipt().ID {
					t.Errorf("the publishers of %d got different events", n)
				}
			}
		}
		f.wantStored(ids, ids)
	})
}
