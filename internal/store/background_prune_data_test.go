package store_test

import (
	"errors"
	"strconv"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func expiring(d time.Duration, data string, to ...*domain.Endpoint) *store.NewEvent {
	ev := event("", data, to...)
	ev.DataRetention = d
	return ev
}

// withData counts the events whose bytes are still stored.
func (w world) withData() int { return w.Count("events WHERE length(data) > 0") }

func (w world) limit(t *testing.T, org *domain.Org, retention, dataRetention time.Duration) {
	org.Retention, org.DataRetention = retention, dataRetention
	w.Do(func(tx *store.Tx) error { return tx.SaveOrg(t.Context(), org) })
}

func (w world) eraseData(t *testing.T, ev *store.NewEvent) (erased bool) {
	w.Do(func(tx *store.Tx) (err error) {
		erased, err = tx.EraseEventData(t.Context(), w.org.Key, ev.ID.Seq())
		return err
	})
	return erased
}

func TestAnEventsDataExpiresOnceNoDeliveryIsPending(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e := w.AddEndpoint(w.org)
		held, large := expiring(time.Hour, `"held"`, e), expiring(time.Hour, storetest.Incompressible(3<<20))
		events := []*store.NewEvent{held, large, expiring(2*retention, `1`), event("", `2`)}
		for range 1100 { // more than one page with the same due time
			events = append(events, expiring(time.Hour, `3`))
		}
		w.Add(w.org.Key, events...)
		w.pruneAfter(t, time.Hour-time.Second)
		equal(t, "before their time", w.withData(), 1104)
		w.pruneAfter(t, time.Second)
		equal(t, "at their time", w.withData(), 3)
		equal(t, "the pending delivery's data", w.due(e), `"held"`)

		w.lane.End(domain.Failed, w.lane.Due(e, 1).Deliveries...)
		w.pruneAfter(t, 0)
		equal(t, "after the delivery", w.withData(), 2)
		equal(t, "rows", w.rows(), [4]int{1104, 0, 1, 1})
		equal(t, "events that are still watched", w.Count("events WHERE data_due_at IS NOT NULL"), 1)
		got, err := w.Event(t.Context(), w.org.Key, large.ID.Seq())
		check(t, err)
		equal(t, "the event", []any{got.Data, got.DataErasedAt, got.DataRetention}, []any{[]byte(nil), w.Clock.Now(), time.Hour})
		equal(t, "a redelivery", w.tryRedeliver(t, e, held), domain.ErrDataErased)
	})
}

func TestAnOrgsDataRetentionAppliesToStoredEvents(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e, other := w.AddEndpoint(w.org), w.AddOrg("other")
		w.Add(w.org.Key, event("", `1`), expiring(10*time.Hour, `2`), expiring(time.Hour, `3`), event("", `"held"`, e))
		w.Add(other.Key, event("", `"other"`))
		w.limit(t, w.org, 0, 2*time.Hour)
		w.pruneAfter(t, 90*time.Minute)
		equal(t, "after the event's shorter one", w.withData(), 4)
		w.Add(w.org.Key, event("", `"young"`))
		w.pruneAfter(t, time.Hour)
		equal(t, "after the org's", w.withData(), 3)

		// The sweep has passed the held event, and must still follow the org's present setting.
		w.limit(t, w.org, 0, 0)
		w.lane.End(domain.Delivered, w.lane.Due(e, 1).Deliveries...)
		w.pruneAfter(t, 3*time.Hour)
		equal(t, "without a limit", w.withData(), 3)
		w.limit(t, w.org, 0, 5*time.Hour)
		w.pruneAfter(t, 0)
		equal(t, "with a longer one", w.withData(), 2)
		w.limit(t, w.org, 0, time.Hour)
		w.pruneAfter(t, 0)
		equal(t, "with a shorter one", w.withData(), 1)
		equal(t, "events", w.Count("events"), 6)

		w.Do(func(tx *store.Tx) error { return tx.DeleteOrg(t.Context(), w.org.Key) })
		equal(t, "sweeps of the deleted org", w.Count("data_sweeps"), 0)
	})
}

func TestTheSweepFindsEventsFromAReplicaThatIsALittleBehind(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		w.limit(t, w.org, 0, time.Second)
		w.Add(w.org.Key, event("", `1`))
		behind := w.Replica()
		w.pruneAfter(t, time.Minute)
		behind.Add(w.org.Key, event("", `2`))
		w.pruneAfter(t, time.Minute)
		equal(t, "events with data", w.withData(), 0)
	})
}

func TestOrgsLimitsGoByTimeWhileIDsAreAhead(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		w.limit(t, w.org, 5*time.Hour, time.Hour)
		w.whileAhead(year, func() { w.AddEndpoint(w.org) })
		for _, want := range [][2]int{{1, 1}, {1, 2}, {1, 3}, {1, 3}} {
			w.Add(w.org.Key, event("", `1`))
			w.pruneAfter(t, 50*time.Minute)
			equal(t, "events with data, and all events", [2]int{w.withData(), w.Count("events")}, want)
			w.Clock.Advance(70 * time.Minute)
		}
	})
}

func TestAnOrgsRetentionKeepsPendingAndRecentWork(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e, disabled, other := w.AddEndpoint(w.org), w.AddEndpoint(w.org), w.AddEndpoint(w.AddOrg("other"))
		w.addMany(450, "", e)
		w.addMany(1, "", disabled)
		w.addMany(1, "", other)
		w.SetEnabled(disabled, false)
		w.SetEnabled(other, false)
		deliveries := w.lane.Due(e, 450).Deliveries
		w.lane.End(domain.Delivered, deliveries[2:]...)
		w.limit(t, w.org, 2*time.Hour, 0)
		w.pruneAfter(t, time.Hour)
		equal(t, "within retention", w.rows(), [4]int{452, 4, 448, 448})
		w.lane.End(domain.Delivered, deliveries[1])
		w.pruneAfter(t, 61*time.Minute)
		equal(t, "past it, with the disabled endpoint's delivery cancelled", w.rows(), [4]int{4, 2, 2, 1})
		w.pruneAfter(t, 121*time.Minute)
		equal(t, "later still", w.rows(), [4]int{2, 2, 0, 0})
	})
}

func TestEveryOrgHasItsOwnLimits(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		var pubs []*store.Publication
		w.Do(func(tx *store.Tx) error {
			pubs = nil
			for i := range 210 { // more than one page of orgs
				org, err := tx.EnsureOrg(t.Context(), strconv.Itoa(i))
				if err != nil {
					return err
				}
				pubs = append(pubs, &store.Publication{Org: org.Key, Uncached: true, Events: []*store.NewEvent{event("", `1`)}})
			}
			return nil
		})
		check(t, errors.Join(w.PublishTogether(pubs...)...))
		w.Exec(`UPDATE orgs SET retention = CAST($1 AS BIGINT) * (2 + CAST(id AS BIGINT) % 2), data_retention = $1 WHERE id <> 'acme' AND id <> $2`,
			time.Hour.Microseconds(), domain.OperatorOrg)
		w.pruneAfter(t, 150*time.Minute)
		equal(t, "events, and those with data", []int{w.Count("events"), w.withData()}, []int{105, 0})
	})
}

func TestErasingDataCancelsDeliveriesInSteps(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		ordered := w.AddEndpoint(w.org, storetest.Ordered)
		endpoints := []*domain.Endpoint{ordered}
		for range 60 { // more than one step
			endpoints = append(endpoints, w.AddEndpoint(w.org))
		}
		data := storetest.Incompressible(2 * store.MaxInlineData)
		ev := event("s", data, endpoints...)
		w.Add(w.org.Key, ev, event("s", `"next"`, ordered))
		read := w.lane.Due(endpoints[1], 1).Deliveries[0]

		equal(t, "erased", w.eraseData(t, ev), true)
		hidden, err := w.Event(t.Context(), w.org.Key, ev.ID.Seq())
		check(t, err)
		equal(t, "the data after the first step", hidden.Data, nil)
		equal(t, "a redelivery after the first step", w.tryRedeliver(t, ordered, ev), domain.ErrDataErased)
		sent, err := w.EventOf(t.Context(), read)
		check(t, err)
		equal(t, "a lane gets the whole data while deliveries are pending", string(sent.Data) == data, true)
		equal(t, "erased again", w.eraseData(t, ev), false)

		w.finishBulk(t)
		equal(t, "cancelled", w.Count("deliveries WHERE status = 'cancelled'"), 61)
		equal(t, "events with data", w.withData(), 1)
		equal(t, "the subject's next delivery", w.due(ordered), `"next"`)
		_, err = w.EventOf(t.Context(), read)
		equal(t, "a lane that had read a delivery", err, store.ErrNotFound)
	})
}

func TestErasingDataHidesTheErrorsThatMayQuoteIt(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		for name, erase := range map[string]func(*store.NewEvent){
			"by a user": func(ev *store.NewEvent) { w.eraseData(t, ev) },
			"by time":   func(*store.NewEvent) { w.pruneAfter(t, time.Hour) },
		} {
			e := w.AddEndpoint(w.org)
			ev := expiring(time.Hour, `"4242"`, e)
			w.Add(w.org.Key, ev)
			o := w.lane.Outcome(w.lane.Due(e, 1).Deliveries[0], domain.Failed)
			o.Attempt.Error, o.Attempt.ErrorDetail = domain.TemplateFailed, "no such key: 4242"
			w.lane.Store(o)
			var failures store.FilterFailures
			failures.Add(store.FilterFailure{Org: w.org.Key, Route: ev.Routes[0], Event: &ev.Event, Err: errors.New("no such key: 4242")})
			record := func() {
				w.RecordFilterFailures(failures)
				w.Reopen() // which saves them
				w.lane = w.Lane()
			}
			quotes := func() int {
				return w.Count("attempts WHERE error_detail LIKE '%4242%'") + w.Count("filter_failures WHERE error LIKE '%4242%'")
			}
			record()
			equal(t, "quotes before erasing "+name, quotes(), 2)
			erase(ev)
			record()
			equal(t, "quotes after erasing "+name, quotes(), 0)
		}
		equal(t, "failures that are still shown", w.Count("filter_failures"), 2)
	})
}

func TestTheSweepRestsUntilAnOrgsNextEventExpires(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		w.limit(t, w.org, 0, 10*time.Hour)
		w.Add(w.org.Key, event("", `1`))
		w.Clock.Advance(5 * time.Hour)
		w.Add(w.org.Key, event("", `2`))
		w.pruneAfter(t, 6*time.Hour)
		sweptTo := store.Micros(w.Clock.Now().Add(-10 * time.Hour))
		w.pruneAfter(t, 3*time.Hour)
		equal(t, "events with data, and sweeps that have not moved", []int{w.withData(), w.Count("data_sweeps WHERE swept_to = $1", sweptTo)}, []int{1, 1})
		w.pruneAfter(t, time.Hour)
		equal(t, "events with data", w.withData(), 0)
		w.Add(w.org.Key, event("", `3`))
		w.pruneAfter(t, 10*time.Hour)
		equal(t, "after a pause", w.withData(), 0)
	})
}
