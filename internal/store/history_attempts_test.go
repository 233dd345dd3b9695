//go:build slow

package store_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// madeEvent is an event of a made-up history, with what the endpoint under test got of it.
type madeEvent struct {
	id       domain.Seq
	kind     string
	channels string
	statuses []domain.Status // of its deliveries, oldest first
	attempts []madeAttempt
}

type madeAttempt struct {
	id     domain.Seq
	status int
	failed bool
}

// makeHistory writes n events, 10 ms apart. Their deliveries and attempts are out of order, as with several
// replicas, redeliveries and retries. The oldest event is the only one of the type "rare".
func (w world) makeHistory(t *testing.T, e, other *domain.Endpoint, n int) (events []madeEvent) {
	const milli = domain.Seq(1) << domain.SeqBits
	ctx, random, next := t.Context(), rand.New(rand.NewPCG(1, 2)), domain.Seq(0)
	after := func(id domain.Seq, most int) domain.Seq {
		next++
		return id&^(milli-1) + domain.Seq(random.IntN(most))*milli + next
	}
	tx, err := w.Backend.Begin(ctx)
	check(t, err)
	defer tx.Rollback(ctx)
	for i := range n {
		ev := madeEvent{id: domain.SeqAt(w.Clock.Now()) + domain.Seq(i)*10*milli, kind: []string{"a", "b", "c"}[i%3]}
		if ev.channels = []string{"", "x_1", "xx1,y", "y,x_1"}[i%4]; i == 0 {
			ev.kind = "rare"
		}
		check(t, tx.Exec(ctx, `INSERT INTO events (id, org_key, type, internal, delivery_count, created_at, data, channels)
			VALUES ($1, $2, $3, FALSE, 1, $4, $5, NULLIF($6, ''))`, ev.id, w.org.Key, ev.kind, ev.id.Time().UnixMicro(), []byte("1"), ev.channels))
		for id, delay := ev.id, 60; delay == 60 || random.IntN(5) == 0; delay = 3000 {
			id = after(id, delay)
			to, status := e, domain.Statuses()[max(random.IntN(10)-5, random.IntN(2))]
			if i > 0 && random.IntN(8) == 0 {
				to = other
			}
			a := madeAttempt{id: after(id, 5000), status: []int{0, 200, 404, 503}[random.IntN(4)], failed: status != domain.Delivered}
			failure := "http_status"
			if !a.failed {
				a.status, failure = []int{200, 200, 204, 302}[random.IntN(4)], ""
			}
			if status == domain.Pending {
				check(t, tx.Exec(ctx, `INSERT INTO queue (endpoint_key, id, event_id, event_type, revision, due_at, attempt_count)
					VALUES ($1, $2, $3, $4, 1, 1, 1)`, to.Key, id, ev.id, ev.kind))
			} else {
				check(t, tx.Exec(ctx, `INSERT INTO deliveries (endpoint_key, id, event_id, event_type, revision, status, attempt_count, last_status, last_error, finished_at)
					VALUES ($1, $2, $3, $4, 1, $5, 1, 0, '', 1)`, to.Key, id, ev.id, ev.kind, string(status)))
			}
			check(t, tx.Exec(ctx, `INSERT INTO attempts (event_id, delivery_id, id, number, started_at, duration, response_status, error, error_detail, endpoint_key)
				VALUES ($1, $2, $3, 1, $4, 1, $5, $6, '', $7)`, ev.id, id, a.id, a.id.Time().UnixMicro(), a.status, failure, to.Key))
			if to == e {
				ev.statuses, ev.attempts = append(ev.statuses, status), append(ev.attempts, a)
			}
		}
		events = append(events, ev)
	}
	check(t, tx.Commit(ctx))
	return events
}

func (ev madeEvent) passes(f store.EventFilter) bool {
	return (f.Types == nil || slices.Contains(f.Types, ev.kind)) && (f.Channel == "" || ev.channels == "x_1" || ev.channels == "y,x_1")
}

func during(id domain.Seq, since, until time.Time) bool {
	return !id.Time().Before(since) && (until.IsZero() || id.Time().Before(until))
}

// pageBothWays requires that the pages of a search make up want, in either direction. It returns how often the search
// stopped early.
func pageBothWays(t *testing.T, what any, want []domain.Seq, limit int, search func(store.Page) (ids []domain.Seq, resume domain.Seq)) (stops int) {
	t.Helper()
	slices.Sort(want)
	for _, ascending := range []bool{true, false} {
		var got []domain.Seq
		for p := (store.Page{Limit: limit, Ascending: ascending}); ; {
			ids, last := search(p)
			if got = append(got, ids...); last != 0 {
				stops++
			} else if len(ids) < limit {
				break
			} else {
				last = ids[limit-1]
			}
			if ascending {
				p.After = last
			} else {
				p.Before = last
			}
		}
		if !slices.Equal(got, want) {
			t.Fatalf("%+v, ascending %t: got %d ids, want %d, or another order", what, ascending, len(got), len(want))
		}
		slices.Reverse(want)
	}
	return stops
}

func TestPagesOfAttemptsAndOfSentEventsMissNothing(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e := w.AddEndpoint(w.org)
		events := w.makeHistory(t, e, w.AddEndpoint(w.org), 2500)
		since, until := events[1200].id.Time(), events[1260].id.Time()
		rare := store.EventFilter{Types: []string{"rare"}}

		for i, q := range []store.AttemptQuery{
			{EventFilter: rare}, {}, {Succeeded: new(true)}, {Succeeded: new(false), Reply: &domain.ReplyFilter{Low: 200, High: 299}},
			{Reply: &domain.ReplyFilter{}}, {Reply: &domain.ReplyFilter{Low: 302, High: 302}}, {Since: since, Until: until},
			{EventFilter: store.EventFilter{Types: []string{"a", "c"}, Channel: "x_1"}},
		} {
			var want []domain.Seq
			for _, ev := range events {
				for _, a := range ev.attempts {
					if ev.passes(q.EventFilter) && during(a.id, q.Since, q.Until) && (q.Succeeded == nil || *q.Succeeded != a.failed) &&
						(q.Reply == nil || q.Reply.Low <= a.status && a.status <= q.Reply.High) {
						want = append(want, a.id)
					}
				}
			}
			q.Endpoint = e.Key
			stops := pageBothWays(t, q, want, min(len(want)/10+1, 200), func(p store.Page) (ids []domain.Seq, resume domain.Seq) {
				found, resume, err := w.SearchAttempts(t.Context(), q, p)
				check(t, err)
				for _, a := range found {
					ids = append(ids, a.ID.Seq())
				}
				return ids, resume
			})
			if i < 3 {
				equal(t, fmt.Sprintf("%+v stops early", q), stops > 0, i == 0)
			}
			if !q.Since.IsZero() {
				total, err := w.CountAttempts(t.Context(), e.Key, since, until)
				check(t, err)
				equal(t, "attempts counted", int(total.Succeeded+total.Failed), len(want))
			}
		}

		for i, q := range []store.SentQuery{
			{EventFilter: rare}, {}, {Statuses: []domain.Status{domain.Failed, domain.GaveUp}}, {Statuses: []domain.Status{domain.Pending}},
			{Since: since, Until: until}, {EventFilter: store.EventFilter{Types: []string{"b"}, Channel: "x_1"}},
		} {
			var want []domain.Seq
			for _, ev := range events {
				if len(ev.statuses) == 0 {
					continue
				}
				status := ev.statuses[len(ev.statuses)-1]
				for _, stronger := range []domain.Status{domain.Pending, domain.Delivered} {
					if slices.Contains(ev.statuses, stronger) {
						status = stronger
					}
				}
				if ev.passes(q.EventFilter) && during(ev.id, q.Since, q.Until) && (q.Statuses == nil || slices.Contains(q.Statuses, status)) {
					want = append(want, ev.id)
				}
			}
			q.Endpoint = e.Key
			stops := pageBothWays(t, q, want, min(len(want)/20+1, 200), func(p store.Page) (ids []domain.Seq, resume domain.Seq) {
				found, resume, err := w.SearchSent(t.Context(), q, p)
				check(t, err)
				for _, progress := range found {
					ids = append(ids, progress.EventID.Seq())
				}
				return ids, resume
			})
			if i < 2 {
				equal(t, fmt.Sprintf("%+v stops early", q), stops > 0, i == 0)
			}
		}
	})
}

func TestVeryManyAttemptsAreCountedFromTheStatistics(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e, now := w.AddEndpoint(w.org), w.Clock.Now()
		w.Exec(`WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 10001)
			INSERT INTO attempts (event_id, delivery_id, id, number, started_at, duration, response_status, error, error_detail, endpoint_key)
			SELECT i, i, i + CAST($1 AS BIGINT), 1, $2, 1, 200, '', '', $3 FROM n`, domain.SeqAt(now), now.UnixMicro(), e.Key)
		for hours, succeeded := range []int{10001, 5} { // the second hour is not in the range
			w.Exec(`INSERT INTO stats VALUES ($1, 3600, $2, $3, 0, 0, 0, 0, 0, 0)`, e.Key, now.Truncate(time.Hour).Unix()+int64(hours)*3600, succeeded)
		}
		total, err := w.CountAttempts(t.Context(), e.Key, now, now.Add(time.Minute))
		check(t, err)
		equal(t, "attempts", total, domain.Tally{Succeeded: 10001})
	})
}

func TestAttemptsOfVersionOneAreIndexedInSteps(t *testing.T) {
	t.Parallel()
	storetest.EachWithoutSchema(t, func(t *testing.T, open storetest.Opener) {
		const count, endpoint, late = 600, 7, 1 << 40
		ctx, db := t.Context(), open()
		check(t, store.MigrateTo(ctx, db, 1))
		tx, err := db.Begin(ctx)
		check(t, err)
		// One event has more attempts than fit in a step. The other's delivery is a pending redelivery.
		check(t, tx.Exec(ctx, `INSERT INTO deliveries VALUES (2, 3, $1, 'a', 1, 'failed', 1, 500, '', 1)`, endpoint))
		for id := range count {
			check(t, tx.Exec(ctx, `INSERT INTO attempts VALUES (2, 3, $1, 1, 1, 1, 500, 'http_status', '', NULL)`, id+10))
		}
		check(t, tx.Exec(ctx, `INSERT INTO queue (endpoint_key, id, event_id, event_type, revision, due_at) VALUES ($1, $2, 1, 'a', 1, 1)`, endpoint, late))
		check(t, tx.Exec(ctx, `INSERT INTO attempts VALUES (1, $1, $2, 1, 1, 1, 500, 'http_status', '', NULL)`, late, late+1))
		check(t, tx.Commit(ctx))
		check(t, db.Close())

		f := storetest.New(t, open)
		list := func(q store.AttemptQuery) []*domain.LoggedAttempt {
			found, _, err := f.SearchAttempts(ctx, q, store.Page{Limit: 1000})
			check(t, err)
			return found
		}
		equal(t, "an event's attempts before the first step", len(list(store.AttemptQuery{Event: 2, Endpoint: endpoint})), count)
		steps := 0
		for ; steps < 10; steps++ {
			indexing, err := f.IndexingAttempts(ctx)
			if check(t, err); !indexing {
				break
			}
			_, err = f.StepBulkChanges(ctx)
			check(t, err)
		}
		equal(t, "steps", steps, 3)
		found := list(store.AttemptQuery{Endpoint: endpoint})
		equal(t, "the endpoint's attempts", len(found), count+1)
		equal(t, "manual", []bool{found[0].Manual, found[1].Manual}, []bool{true, false})
	})
}
