package store_test

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

const year = 365 * 24 * time.Hour

// whileAhead runs f with the clock wrong by lead. It then corrects the clock and restarts, which leaves
// the ids ahead.
func (w *world) whileAhead(lead time.Duration, f func()) {
	w.Clock.Advance(lead)
	f()
	w.Clock.Advance(-lead)
	w.Reopen()
	w.lane = w.Lane()
}

// The expected results come from comparing every event's time with the range.
func TestSearchesAndReplaysFindEveryEventAfterWrongClocks(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		ctx, random, e := t.Context(), rand.New(rand.NewPCG(1, 2)), w.AddEndpoint(w.org)
		// The replica's ids stay on time, so they are lower than older ones of w.
		replica := w.Replica()
		var events []*store.NewEvent
		add := func(f *storetest.Fixture) {
			events = append(events, event("", `1`))
			f.Add(w.org.Key, events[len(events)-1])
		}
		for _, lead := range []time.Duration{0, 2 * time.Second, time.Hour, 10 * year} {
			w.whileAhead(lead, func() { add(w.Fixture) })
			for range 6 {
				step := time.Duration(random.Int64N(int64(4 * time.Minute))).Truncate(time.Microsecond)
				w.Clock.Advance(step)
				replica.Clock.Advance(step)
				add(w.Fixture)
				add(replica)
			}
		}
		slices.SortFunc(events, func(a, b *store.NewEvent) int { return slices.Compare(b.ID[:], a.ID[:]) })
		for i := range 20 {
			q := store.EventQuery{Org: w.org.Key, Since: events[random.IntN(len(events))].CreatedAt}
			q.Until = q.Since.Add(time.Duration(1+random.IntN(30)) * time.Minute)
			switch i % 5 {
			case 0:
				q.Since = time.Time{}
			case 1:
				q.Until = time.Time{}
			}
			var want []domain.ID
			for _, ev := range events {
				if !ev.CreatedAt.Before(q.Since) && (q.Until.IsZero() || ev.CreatedAt.Before(q.Until)) {
					want = append(want, ev.ID)
				}
			}
			equal(t, "the search", w.search(t, q), want)
			if q.Since.IsZero() || q.Until.IsZero() {
				continue
			}
			var p *domain.Replay
			replica.Do(func(tx *store.Tx) (err error) {
				p, err = tx.StartReplay(ctx, e, q.Since, q.Until, domain.ReplayAll)
				return err
			})
			page, err := w.ReplayEvents(ctx, p, "", len(events))
			check(t, err)
			var got []domain.ID
			for _, ev := range slices.Backward(page) {
				if ev.InScope {
					got = append(got, ev.ID)
				}
			}
			equal(t, "the replay", got, want)
		}
	})
}

// search returns the ids on all pages.
func (w world) search(t *testing.T, q store.EventQuery) (ids []domain.ID) {
	for page := (store.Page{Limit: 7}); ; {
		found, err := w.Events(t.Context(), q, page)
		check(t, err)
		for _, ev := range found {
			ids, page.Before = append(ids, ev.ID), ev.ID.Seq()
		}
		if len(found) < page.Limit {
			return ids
		}
	}
}

func TestADeliveryIsNotCreatedInTheFuture(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		var e *domain.Endpoint
		w.whileAhead(year, func() { e = w.AddEndpoint(w.org) })
		created := w.Clock.Now()
		w.addMany(3, "", e)
		due := w.lane.Due(e, 2).Deliveries
		w.lane.End(domain.Pending, due...)
		w.Clock.Advance(time.Hour)
		w.lane.End(domain.Delivered, w.lane.Due(e, 3).Deliveries[1])
		log, err := w.Deliveries(t.Context(), store.LogQuery{Org: w.org.Key}, store.Page{Limit: 10})
		check(t, err)
		equal(t, "deliveries", len(log), 3)
		for _, d := range log {
			equal(t, "createdAt", d.CreatedAt(), created)
		}
	})
}

func TestVersion1DataWithIDsAheadIsFound(t *testing.T) {
	storetest.EachWithoutSchema(t, func(t *testing.T, open storetest.Opener) {
		ctx, db, created := t.Context(), open(), time.Date(2029, 1, 1, 0, 0, 0, 0, time.UTC)
		check(t, store.MigrateTo(ctx, db, 1))
		w, err := db.Begin(ctx)
		check(t, err)
		defer w.Rollback(ctx)
		check(t, w.Exec(ctx, `INSERT INTO events (id, org_key, type, internal, delivery_count, created_at, data)
			VALUES ($1, 1, 'a', FALSE, 0, $2, $3)`, domain.SeqAt(created.Add(5*year)), store.Micros(created), []byte(`1`)))
		id := domain.SeqAt(created)
		check(t, w.Exec(ctx, `INSERT INTO replays VALUES ($1, 1, 1, 'all', 0, $2, $3, $1, $4, '[]', 'running', 2, 2, 0)`,
			id, store.Micros(created), domain.SeqAt(created.Add(-3*time.Hour)), domain.SeqAt(created.Add(-4*time.Hour))))
		check(t, w.Commit(ctx))
		check(t, db.Close())

		f := storetest.New(t, open)
		found, err := f.Events(ctx, store.EventQuery{Org: 1, Since: created, Until: created.Add(time.Second)}, store.Page{Limit: 10})
		check(t, err)
		equal(t, "events", len(found), 1)
		p, err := f.Replay(ctx, 1, id)
		check(t, err)
		equal(t, "the running replay", []any{p.CreatedAt, p.Reached(), p.Progress()}, []any{created, created.Add(-3 * time.Hour), 0.25})
		check(t, f.Prune(ctx, retention))
		equal(t, "events after retention", f.Count("events"), 0)
	})
}
