package store_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// The expected results come from a plain list of every delivery, which the test filters and sorts itself.
func TestLogAgreesWithAList(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		ctx, random := t.Context(), rand.New(rand.NewPCG(1, 2))
		types, members, subjects := []string{"", "a", "b"}, []string{"", "ann"}, []string{"", "", "s", "t"}
		var endpoints []*domain.Endpoint
		managers := map[domain.Seq]string{}
		for i := range 5 {
			endpoints = append(endpoints, w.AddEndpoint(w.org, func(e *domain.Endpoint) { e.ManagedBy = members[i%2] }))
			managers[endpoints[i].Key] = members[i%2]
		}
		w.addMany(5, "s", w.AddEndpoint(w.AddOrg("other")))
		var events []*store.NewEvent
		for round := range 12 {
			if round == 9 { // from here on, ids do not tell the time
				w.whileAhead(time.Hour, func() { w.Add(w.org.Key, event("", `1`)) })
			}
			w.Clock.Advance(time.Duration(1+random.IntN(300_000)) * time.Millisecond)
			for range 8 {
				from := random.IntN(len(endpoints))
				ev := event(pick(random, subjects), `1`, endpoints[from:min(from+1+random.IntN(3), len(endpoints))]...)
				ev.Type = pick(random, types[1:])
				events = append(events, ev)
			}
			w.Add(w.org.Key, events[len(events)-8:]...)
			w.Do(func(tx *store.Tx) error {
				e := pick(random, endpoints)
				_, err := tx.Redeliver(ctx, e, &pick(random, events).Event, e.Revision)
				return err
			})
			var outcomes []*store.Outcome
			for _, e := range endpoints {
				for _, delivery := range w.lane.Due(e, 100).Deliveries {
					o := w.lane.Outcome(delivery, pick(random, domain.Statuses()))
					if o.Attempt.ResponseStatus = pick(random, []int{0, 200, 404, 500, 503}); o.Status == domain.Delivered {
						o.Attempt.ResponseStatus = pick(random, []int{200, 204, 302, 500})
					}
					if round < 11 || random.IntN(2) == 0 { // some are never attempted
						outcomes = append(outcomes, o)
					}
				}
			}
			w.lane.Store(outcomes...)
		}
		var model []*domain.Delivery
		for _, ev := range events {
			deliveries, err := w.EventDeliveries(ctx, ev.ID.Seq(), "")
			check(t, err)
			for _, d := range deliveries {
				equal(t, "the subject", d.Subject, ev.Subject)
				found, err := w.FindDelivery(ctx, d.ID.Seq())
				check(t, err)
				equal(t, "the delivery that its id finds", found, d)
			}
			model = append(model, deliveries...)
		}

		replies := []string{"", "", "", "", "200", "204", "2xx", "3xx", "404", "5xx", "503", "none"}
		for range 150 {
			q := store.LogQuery{Org: w.org.Key, Subject: pick(random, subjects), Bounded: true}
			sometimes := func(set func()) {
				if random.IntN(4) == 0 {
					set()
				}
			}
			sometimes(func() { q.ManagedBy = "ann" })
			sometimes(func() { q.EventType = pick(random, types) })
			sometimes(func() { q.Endpoint = pick(random, endpoints).Key })
			sometimes(func() { q.Status = pick(random, domain.Statuses()) })
			sometimes(func() { q.Since = pick(random, model).CreatedAt() })
			sometimes(func() { q.Until = pick(random, model).CreatedAt() })
			q.Reply, _ = domain.ParseReplyFilter("", pick(random, replies))
			want := slices.DeleteFunc(slices.Clone(model), func(d *domain.Delivery) bool { return !picks(q.ManagedBy, managers[d.EndpointKey]) || !matches(q, d) })
			slices.SortFunc(want, func(a, b *domain.Delivery) int {
				if q.Subject != "" && a.EventID != b.EventID {
					return cmp.Compare(b.EventID.Seq(), a.EventID.Seq())
				}
				return cmp.Compare(b.ID.Seq(), a.ID.Seq())
			})
			got, _ := w.searchLog(t, q, 2+random.IntN(30))
			equal(t, fmt.Sprintf("%+v with reply %v", q, q.Reply), idsOf(got), idsOf(want))
		}
		page, err := w.Deliveries(ctx, store.LogQuery{Org: w.org.Key}, store.Page{})
		check(t, err)
		equal(t, "a page of none", len(page), 0)
	})
}

// No index serves these searches, and what they look for is behind thousands of other rows.
func TestABoundedSearchStopsAndMissesNothing(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		busy, quiet := w.AddEndpoint(w.org), w.AddEndpoint(w.org)
		var want []domain.ID
		for range 3 {
			rare := event("s", `1`, busy, quiet)
			rare.Type = "rare"
			w.Add(w.org.Key, rare)
			deliveries, err := w.EventDeliveries(t.Context(), rare.ID.Seq(), "")
			check(t, err)
			want = append(idsOf(deliveries), want...)
			w.addMany(1200, "s", busy)
		}
		events, stops := 0, -1
		for p := (store.Page{Before: store.MaxSeq, Limit: 50}); p.Before != 0; stops++ {
			found, resume, err := w.SearchEvents(t.Context(), store.EventSearch{EventQuery: store.EventQuery{Org: w.org.Key, Type: "rare", Subject: "s"}}, p)
			check(t, err)
			events, p.Before = events+len(found), resume
		}
		equal(t, "the events, and whether their search stopped", []any{events, stops > 0}, []any{3, true})

		for _, subject := range []string{"", "s"} {
			q := store.LogQuery{Org: w.org.Key, EventType: "rare", Subject: subject, Bounded: true}
			got, stops := w.searchLog(t, q, 50)
			equal(t, "the matches", idsOf(got), want)
			equal(t, "it stopped on the way", stops > 0, true)

			q.Bounded = false
			got, stops = w.searchLog(t, q, 50)
			equal(t, "matches and stops without a bound", []any{idsOf(got), stops}, []any{want, 0})
		}
	})
}

// searchLog reads every page, and counts those on which the search stopped early.
func (w *world) searchLog(t *testing.T, q store.LogQuery, limit int) (found []*domain.Delivery, stops int) {
	t.Helper()
	for p := (store.Page{Limit: limit}); ; {
		page, err := w.SearchLog(t.Context(), q, p)
		check(t, err)
		switch found = append(found, page.Deliveries...); {
		case len(page.Deliveries) == limit:
			p.Before = found[len(found)-1].ID.Seq()
		case page.Resume != 0:
			p.Before = page.Resume
			stops++
		default:
			return found, stops
		}
	}
}

func matches(q store.LogQuery, d *domain.Delivery) bool {
	return picks(q.Endpoint, d.EndpointKey) && picks(q.Status, d.Status) && picks(q.EventType, d.EventType) && picks(q.Subject, d.Subject) &&
		(q.Reply == nil || d.AttemptCount > 0 && d.LastResponseStatus >= q.Reply.Low && d.LastResponseStatus <= q.Reply.High) &&
		!d.CreatedAt().Before(q.Since) && (q.Until.IsZero() || d.CreatedAt().Before(q.Until))
}

func idsOf(deliveries []*domain.Delivery) (ids []domain.ID) {
	for _, d := range deliveries {
		ids = append(ids, d.ID)
	}
	return ids
}

func pick[T any](random *rand.Rand, from []T) T { return from[random.IntN(len(from))] }

func picks[T comparable](filter, value T) bool {
	var all T
	return filter == all || filter == value
}
