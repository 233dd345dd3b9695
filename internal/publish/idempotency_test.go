package publish_test

import (
	"sync"
	"testing"

	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func withKey(key string, in event) event {
	in.IdempotencyKey = key
	return in
}

func TestARepeatedKeyReturnsTheFirstEvent(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEndpoint("first", nil)
		first := f.publish(withKey("k", orderPaid()))
		f.addEndpoint("later", nil)
		again := f.publish(withKey("k", orderPaid()))
		if first.Duplicate || !again.Duplicate || again.Event.ID != first.Event.ID || again.DeliveryCount != 1 {
			t.Errorf("got %+v, then %+v", first, again)
		}
		f.wantStored(1, 1)
	})
}

func TestARepeatedKeyWithAnotherEventIsAConflict(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		original := event{Type: "order.paid", Data: resource.JSON(`{"id":1}`), Subject: "s", Owner: "o", IdempotencyKey: "k"}
		f.publish(original)
		for field, edit := range map[string]func(*event){
			"type":    func(e *event) { e.Type = "order.placed" },
			"data":    func(e *event) { e.Data = resource.JSON(`{"id":2}`) },
			"subject": func(e *event) { e.Subject = "" },
			"owner":   func(e *event) { e.Owner = "other" },
		} {
			changed := original
			edit(&changed)
			expect(t, "another "+field, f.try(changed), "conflict idempotencyKey")
		}
		f.wantStored(1, 0)
	})
}

func TestEventsWithoutASharedKeyAreNotDuplicates(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.publish(orderPaid())
		f.publish(orderPaid())
		f.publish(withKey("k", orderPaid()))
		f.caller.Org = "other" // a key is unique only within its org
		f.publish(withKey("k", orderPaid()))
		f.wantStored(4, 0)
	})
}

func TestTheHeaderAndTheFieldAreTheSameKey(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		for _, c := range []struct{ field, header, want string }{
			{"", "k", "ok"}, {"k", "", "ok"}, {"k", "k", "ok"}, {"other", "k", "invalid idempotencyKey"},
		} {
			_, err := f.service.Publish(t.Context(), f.caller, withKey(c.field, orderPaid()), c.header)
			expect(t, "field "+c.field+", header "+c.header, err, c.want)
		}
		f.wantStored(1, 0)
	})
}

func TestConcurrentPublishesWithOneKeyStoreOneEvent(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEndpoint("all", nil)
		var publishers sync.WaitGroup
		for range 8 {
			publishers.Go(func() { expect(t, "a publisher", f.try(withKey("k", orderPaid())), "ok") })
		}
		publishers.Wait()
		f.wantStored(1, 1)
	})
}

func TestABatchHeaderGivesEachEventAKey(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		reply, err := f.batch("h", orderPaid(), withKey("own", orderPaid()), orderPaid())
		storetest.Check(t, err)
		for i, key := range []string{"h:0", "own", "h:2"} {
			if again := f.publish(withKey(key, orderPaid())); !again.Duplicate || again.Event.ID != reply.Results[i].Event.ID {
				t.Errorf("event %d does not have the key %s", i, key)
			}
		}
	})
}

func TestABatchMayMixNewEventsAndDuplicates(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEndpoint("all", nil)
		f.publish(withKey("old", orderPaid()))
		reply, err := f.batch("", withKey("new", orderPaid()), withKey("old", orderPaid()), withKey("new", orderPaid()))
		storetest.Check(t, err)
		for i, want := range []bool{false, true, true} {
			if reply.Results[i].Duplicate != want {
				t.Errorf("event %d: duplicate is %v", i, !want)
			}
		}
		f.wantStored(2, 2)
	})
}
