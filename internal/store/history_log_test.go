package store_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// The expected pages come from a plain list, which the test filters and splits itself.
func TestLogAgreesWithAList(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		random := rand.New(rand.NewPCG(1, 2))
		types, members := []string{"", "a", "b"}, []string{"", "ann"}
		var endpoints []*domain.Endpoint
		for i := range 5 {
			endpoints = append(endpoints, w.AddEndpoint(w.org, func(e *domain.Endpoint) { e.ManagedBy = members[i%2] }))
		}
		w.addMany(5, "", w.AddEndpoint(w.AddOrg("other")))
		var events []*store.NewEvent
		for range 60 {
			from := random.IntN(len(endpoints))
			ev := event("", `1`, endpoints[from:min(from+1+random.IntN(2), len(endpoints))]...)
			ev.Type = types[1+random.IntN(2)]
			events = append(events, ev)
		}
		w.Add(w.org.Key, events...)

		type entry struct {
			id domain.Seq
			store.LogQuery
		}
		var model []entry
		var outcomes []*store.Outcome
		statuses := domain.Statuses()
		for _, e := range endpoints {
			for _, delivery := range w.lane.Due(e, 100).Deliveries {
				status := statuses[random.IntN(len(statuses))]
				outcomes = append(outcomes, w.lane.Outcome(delivery, status))
				model = append(model, entry{delivery.ID.Seq(), store.LogQuery{Endpoint: e.Key, ManagedBy: e.ManagedBy, Status: status, EventType: delivery.Event.Type}})
			}
		}
		w.lane.Store(outcomes...)
		slices.SortFunc(model, func(a, b entry) int { return int(b.id - a.id) })

		for range 40 {
			q := store.LogQuery{Org: w.org.Key, ManagedBy: members[random.IntN(2)], EventType: types[random.IntN(3)]}
			if random.IntN(3) == 0 {
				q.Endpoint = endpoints[random.IntN(len(endpoints))].Key
			}
			if random.IntN(3) == 0 {
				q.Status = statuses[random.IntN(len(statuses))]
			}
			var want []string
			for _, m := range model {
				if picks(q.Endpoint, m.Endpoint) && picks(q.ManagedBy, m.ManagedBy) && picks(q.Status, m.Status) && picks(q.EventType, m.EventType) {
					want = append(want, fmt.Sprint(m.id, m.Status))
				}
			}
			for p := (store.Page{Limit: 2 + random.IntN(20)}); ; {
				page, err := w.Deliveries(t.Context(), q, p)
				check(t, err)
				equal(t, fmt.Sprintf("length of %+v of %+v", p, q), len(page), min(len(want), p.Limit))
				for i, d := range page {
					equal(t, fmt.Sprintf("item %d of %+v", i, q), fmt.Sprint(d.ID.Seq(), d.Status), want[i])
					p.Before = d.ID.Seq()
				}
				if want = want[len(page):]; len(page) < p.Limit {
					break
				}
			}
		}
		page, err := w.Deliveries(t.Context(), store.LogQuery{Org: w.org.Key}, store.Page{})
		check(t, err)
		equal(t, "a page of none", len(page), 0)
	})
}

func picks[T comparable](filter, value T) bool {
	var all T
	return filter == all || filter == value
}
