package store_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// walkEvents reads all the pages of a search, and returns the subjects and the number of calls.
func (w world) walkEvents(t *testing.T, s store.EventSearch, p store.Page) (subjects []string, calls int) {
	for s.Org = w.org.Key; ; {
		found, next, err := w.SearchEvents(t.Context(), s, p)
		check(t, err)
		for _, e := range found {
			subjects = append(subjects, e.Subject)
		}
		if calls++; len(found) == p.Limit {
			next = found[len(found)-1].ID.Seq()
		}
		switch {
		case next == 0:
			return subjects, calls
		case p.Ascending:
			p.After = next
		default:
			p.Before = next
		}
	}
}

func TestEventsAreFoundByChannelAndTypesInBothDirections(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		var events []*store.NewEvent
		start := w.Clock.Now()
		for part := range 3 {
			if part == 2 {
				w.whileAhead(year, func() { w.AddEndpoint(w.org) })
			}
			for range 20 {
				i := len(events)
				ev := event(strconv.Itoa(i), `1`)
				ev.Type, ev.Owner, ev.Channels = "t"+strconv.Itoa(i%5), strconv.Itoa(i%2), [][]string{nil, {"a"}, {"ab", "b"}, {"b", "a"}}[i%4]
				events = append(events, ev)
			}
			w.Add(w.org.Key, events[len(events)-20:]...)
			w.Clock.Advance(time.Hour)
		}
		many := strings.Split("t0 t3 a b c d e f g h i j k l m n o p q r s", " ")
		for name, c := range map[string]struct {
			store.EventSearch
			want func(i int) bool
		}{
			"channel":         {store.EventSearch{Channel: "a"}, func(i int) bool { return i%2 == 1 }},
			"types":           {store.EventSearch{Types: many[:3]}, func(i int) bool { return i%5 == 0 || i%5 == 3 }},
			"many types":      {store.EventSearch{Types: many}, func(i int) bool { return i%5 == 0 || i%5 == 3 }},
			"types and owner": {store.EventSearch{Types: many[:1], EventQuery: store.EventQuery{Owner: "1"}}, func(i int) bool { return i%10 == 5 }},
			"all and times": {
				store.EventSearch{Channel: "b", Types: many[:2], EventQuery: store.EventQuery{Since: start.Add(time.Minute), Until: w.Clock.Now()}},
				func(i int) bool { return i >= 20 && i%4 >= 2 && (i%5 == 0 || i%5 == 3) },
			},
		} {
			var want []string
			for i, ev := range events {
				if c.want(i) {
					want = append(want, ev.Subject)
				}
			}
			got, _ := w.walkEvents(t, c.EventSearch, store.Page{Limit: 3, Ascending: true})
			equal(t, name+", oldest first", got, want)
			got, _ = w.walkEvents(t, c.EventSearch, store.Page{Limit: 3})
			slices.Reverse(want)
			equal(t, name+", newest first", got, want)
		}
	})
}

func TestASearchForARareChannelStopsAndContinues(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		first, last := event("first", `1`), event("last", `1`)
		first.Channels, last.Channels = []string{"rare"}, []string{"rare"}
		w.Add(w.org.Key, first)
		w.Exec(`INSERT INTO events (id, org_key, type, internal, delivery_count, created_at, data)
			WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 12000)
			SELECT id + n, org_key, type, internal, 0, created_at, data FROM events, numbers`)
		w.Clock.Advance(time.Second)
		w.Add(w.org.Key, last)
		for ascending, want := range map[bool][]string{true: {"first", "last"}, false: {"last", "first"}} {
			got, calls := w.walkEvents(t, store.EventSearch{Channel: "rare"}, store.Page{Limit: 10, Ascending: ascending})
			equal(t, "subjects", got, want)
			equal(t, "calls", calls, 2)
		}
	})
}

func TestAPageWithDataEndsAtItsLimit(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		data := `"` + strings.Repeat("x", 5000) + `"`
		events := []*store.NewEvent{event("", data), event("", data), event("", data), event("", data)}
		w.Add(w.org.Key, events...)
		w.eraseData(t, events[2])
		ids := []domain.Seq{events[3].ID.Seq(), events[2].ID.Seq(), 1, events[1].ID.Seq(), events[0].ID.Seq()}
		got, n, err := w.WithData(t.Context(), ids, 6000)
		check(t, err)
		equal(t, "ids that were used, and events", []int{n, len(got)}, []int{4, 3})
		equal(t, "data", []bool{string(got[0].Data) == data, got[1].DataErased() && got[1].Data == nil, string(got[2].Data) == data}, []bool{true, true, true})
	})
}
