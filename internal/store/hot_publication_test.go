package store_test

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestPublishStoresEventsWithTheirDeliveries(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		const data = `{"z":1, "a":9007199254740993,"s":"<&>é\u00e9\/"}`
		a, b := w.AddEndpoint(w.org), w.AddEndpoint(w.org)
		small, large := event("s", data, a, b), event("", storetest.Incompressible(store.MaxInlineData+1), b)
		w.Add(w.org.Key, small, large, event("", `null`))

		got, err := w.Event(t.Context(), w.org.Key, small.ID.Seq())
		check(t, err)
		equal(t, "event", *got, small.Event)
		_, err = w.Event(t.Context(), w.AddOrg("other").Key, small.ID.Seq())
		equal(t, "another org's read", err, store.ErrNotFound)
		equal(t, "announced", w.lane.Announced.Load(), 3)
		equal(t, "due", w.due(a), data)
		delivery := w.lane.Due(b, 10).Deliveries[1]
		equal(t, "a large delivery has a size and no data", delivery.Data == nil && delivery.Size == len(large.Data), true)
	})
}

func keyed(key, data string, to ...*domain.Endpoint) *store.NewEvent {
	e := event("", data, to...)
	e.IdempotencyKey = key
	return e
}

func batch(org *domain.Org, events ...*store.NewEvent) *store.Publication {
	return &store.Publication{Org: org.Key, Uncached: true, Events: events}
}

func TestIdempotency(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e := w.AddEndpoint(w.org)
		first, twin, later := keyed("k", `{"a":1,"b":2}`, e), keyed("k", `{"a":1,"b":2}`, e), keyed("k", `{"b":2, "a":1}`)
		w.Add(w.org.Key, first, twin)
		w.Add(w.org.Key, later)
		for _, repeat := range []*store.NewEvent{twin, later} {
			equal(t, "id", repeat.Receipt().ID, first.ID)
			equal(t, "delivery count", repeat.Receipt().DeliveryCount, 1)
		}

		err := w.Publish(t.Context(), batch(w.org, keyed("fresh", `1`, e), keyed("k", `{"a":2}`, e)))
		equal(t, "other data under the key", domain.KindOf(err), domain.KindConflict)
		equal(t, "events", w.Count("events"), 1)
		w.Add(w.org.Key, keyed("fresh", `2`))
		w.Add(w.AddOrg("other").Key, keyed("k", `3`))
		equal(t, "events", w.Count("events"), 3)
		equal(t, "deliveries", w.Count("queue"), 1)
	})
}

func TestOrgsInOneCommitKeepTheirOwnKeys(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		other := w.AddOrg("other")
		ours, theirs := keyed("both", `1`), keyed("both", `2`)
		w.Add(w.org.Key, ours, keyed("a", `3`))
		w.Add(other.Key, theirs, keyed("b", `4`))

		oursAgain, theirsAgain := keyed("both", `1`), keyed("both", `2`)
		errs := w.PublishTogether(batch(w.org, keyed("b", `5`), oursAgain), batch(other, keyed("a", `6`), theirsAgain))
		check(t, errors.Join(errs...))
		equal(t, "our repeat", oursAgain.Receipt().ID, ours.ID)
		equal(t, "their repeat", theirsAgain.Receipt().ID, theirs.ID)
		equal(t, "events", w.Count("events"), 6)
	})
}

func TestRacingRepeatsMakeOneEvent(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e := w.AddEndpoint(w.org)
		errs := make([]error, 32)
		var wg sync.WaitGroup
		for i := range errs {
			wg.Go(func() { errs[i] = w.Publish(t.Context(), batch(w.org, keyed("k", `1`, e))) })
		}
		wg.Wait()
		check(t, errors.Join(errs...))
		equal(t, "deliveries", w.Count("queue"), 1)
	})
}

func TestStaleRoutesAreRefused(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e := w.AddEndpoint(w.org)
		p := batch(w.org, event("", `1`, e))
		p.Uncached = false
		p.OrgVersion = w.org.Version
		equal(t, "routed before the endpoint was made", w.Publish(t.Context(), p), store.ErrStale)
		org, err := w.Org(t.Context(), w.org.ID)
		check(t, err)
		p.OrgVersion = org.Version
		check(t, w.Publish(t.Context(), p))
		equal(t, "events", w.Count("events"), 1)
		w.Do(func(tx *store.Tx) error { return tx.DeleteOrg(t.Context(), org.Key) })
		equal(t, "deleted org", w.Publish(t.Context(), batch(org, event("", `2`, e))), store.ErrStale)
		equal(t, "events", w.Count("events"), 0)
	})
}

func TestOneBadItemFailsAlone(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e := w.AddEndpoint(w.org)
		bad := event("", `0`, e)
		bad.Data = nil // which the schema refuses
		errs := w.PublishTogether(batch(w.org, keyed("a", `1`, e)), batch(w.org, event("", `2`, e), bad), batch(w.org, event("", `3`, e)))
		check(t, errors.Join(errs[0], errs[2]))
		equal(t, "the bad batch failed", errs[1] != nil, true)
		equal(t, "due", w.due(e), "1 3")
		equal(t, "announced", w.lane.Announced.Load(), 2)
	})
}

// flaky refuses transactions while down is true, and raises refused each time.
type flaky struct {
	store.Backend
	down    *atomic.Bool
	refused clock.Signal
}

func (b flaky) Begin(ctx context.Context) (store.Writer, error) {
	if b.down.Load() {
		b.refused.Raise()
		return nil, store.Unavailable("the database is away", errors.New("down"))
	}
	return b.Backend.Begin(ctx)
}

func TestOutageRefusesEventsAndKeepsOutcomes(t *testing.T) {
	storetest.Each(t, func(t *testing.T, open storetest.Opener) {
		var down atomic.Bool
		refused := clock.NewSignal()
		f := storetest.New(t, func() store.Backend { return flaky{open(), &down, refused} })
		lane, org := f.Lane(), f.AddOrg("acme")
		e := f.AddEndpoint(org)
		f.Add(org.Key, event("", `1`, e))

		down.Store(true)
		equal(t, "publish", domain.KindOf(f.Publish(t.Context(), batch(org, event("", `2`, e)))), domain.KindUnavailable)
		equal(t, "ready", domain.KindOf(f.Ready(t.Context())), domain.KindUnavailable)
		<-refused
		go func() {
			<-refused
			down.Store(false)
		}()
		lane.End(domain.Delivered, lane.Due(e, 10).Deliveries...)
		check(t, f.Ready(t.Context()))
		equal(t, "events and finished deliveries", []int{f.Count("events"), f.Count("deliveries")}, []int{1, 1})
	})
}

// The SQL has the effect of a failover that loses the edit, after the event was routed with it.
func TestAnEventIsNotStoredWithARevisionThatAFailoverLost(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e := w.AddEndpoint(w.org)
		before := *e
		e.Template = `"edited"`
		w.Save(e)
		routed := batch(w.org, event("", `1`, e))
		w.Exec(`UPDATE endpoints SET revision = $1, version = $2`, before.Revision, before.Version)
		w.Exec(`DELETE FROM revisions WHERE id = $1`, e.Revision)
		equal(t, "routed with the lost edit", w.Publish(t.Context(), routed), store.ErrStale)
		check(t, w.Publish(t.Context(), batch(w.org, event("", `1`, &before))))
	})
}
