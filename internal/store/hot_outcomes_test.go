package store_test

import (
	"context"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestOutcomesRescheduleThenFinishADelivery(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		ctx, e := t.Context(), w.AddEndpoint(w.org)
		w.addMany(1, "", e)
		delivery := w.lane.Due(e, 10).Deliveries[0]
		failed := w.lane.Outcome(delivery, domain.Pending)
		failed.Attempt.ResponseBody, failed.Attempt.Duration = []byte("\x00\xff"), time.Second
		failed.Health = &domain.Health{FailureCount: 1}
		w.lane.Store(failed)

		due := w.lane.Due(e, 10)
		equal(t, "deliveries before the retry", len(due.Deliveries), 0)
		equal(t, "next", due.Next, failed.NextAttemptAt)
		var backlogs []store.Backlog
		check(t, w.Backlogs(ctx, func(b store.Backlog) { backlogs = append(backlogs, b) }))
		equal(t, "backlogs", backlogs, []store.Backlog{{Endpoint: e.Key, Org: e.OrgKey, DueAt: due.Next}})

		w.Clock.Advance(storetest.RetryWait)
		equal(t, "deliveries when skipped", len(w.lane.Due(e, 10, delivery.ID.Seq()).Deliveries), 0)
		done := w.lane.Outcome(w.lane.Due(e, 10).Deliveries[0], domain.Delivered)
		w.lane.Store(done)
		w.lane.End(domain.Failed, delivery) // too late, so it is dropped

		d, err := w.Delivery(ctx, e.Key, delivery.ID.Seq())
		check(t, err)
		equal(t, "delivery", *d, domain.Delivery{
			ID: delivery.ID, EventID: delivery.Event.ID, EventType: delivery.Event.Type, EndpointKey: e.Key, EndpointID: e.ID, Revision: e.Revision,
			Status: domain.Delivered, AttemptCount: 2, LastResponseStatus: 200, FinishedAt: w.Clock.Now(),
			FirstSeenAt: delivery.Event.CreatedAt,
		})
		attempts, err := w.Attempts(ctx, d)
		check(t, err)
		equal(t, "attempts", attempts, []*domain.Attempt{&failed.Attempt, &done.Attempt})
		equal(t, "queue", w.Count("queue"), 0)
	})
}

func TestOnlyDeliveriesThatEndAreAnnouncedAsExhausted(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		a, b := w.AddEndpoint(w.org), w.AddEndpoint(w.org)
		w.Add(w.org.Key, event("", `1`, a, b), event("", `2`, a, b))
		toA, toB := w.lane.Due(a, 10).Deliveries, w.lane.Due(b, 10).Deliveries
		w.lane.End(domain.Delivered, toA[0])
		w.lane.Store(w.lane.Outcome(toA[0], domain.Failed), w.lane.Outcome(toA[1], domain.GaveUp),
			w.lane.Outcome(toB[0], domain.Failed), w.lane.Outcome(toB[1], domain.Pending))

		notices, err := w.Notices(t.Context())
		check(t, err)
		var announced []domain.Seq
		for _, n := range notices {
			announced = append(announced, n.Endpoint.Delivery)
		}
		equal(t, "announced", announced, []domain.Seq{toA[1].ID.Seq(), toB[0].ID.Seq()})
	})
}

func TestOutcomeFromAnOldHealthEpochDoesNotChangeTheEndpoint(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e := w.AddEndpoint(w.org)
		w.addMany(2, "", e)
		deliveries := w.lane.Due(e, 10).Deliveries
		trip := func(delivery *store.PendingDelivery) *domain.Endpoint {
			r := w.lane.Outcome(delivery, domain.Pending)
			r.Health, r.Disable = &domain.Health{FailureCount: 50}, domain.DisabledFailures
			w.lane.Store(r)
			got, err := w.EndpointByKey(t.Context(), e.Key)
			check(t, err)
			return got
		}
		got := trip(deliveries[0])
		equal(t, "disabled", !got.Enabled && got.DisabledReason == domain.DisabledFailures, true)
		equal(t, "failures", got.Health.FailureCount, 50)
		w.SetEnabled(e, true)
		got = trip(deliveries[1])
		equal(t, "enabled after an outdated outcome", got.Enabled, true)
		equal(t, "health after an outdated outcome", got.Health, domain.Health{})
	})
}

// slowLink times out on every transaction that has more than a few outcomes.
type slowLink struct{ store.Backend }

func (b slowLink) Begin(ctx context.Context) (store.Writer, error) {
	w, err := b.Backend.Begin(ctx)
	return slowLinkTx{w}, err
}

type slowLinkTx struct{ store.Writer }

func (tx slowLinkTx) SaveOutcomes(ctx context.Context, outcomes []*store.Outcome) error {
	if len(outcomes) > 20 {
		return store.Unavailable("the database is slow", context.DeadlineExceeded)
	}
	return tx.Writer.SaveOutcomes(ctx, outcomes)
}

func TestOutcomesThatAreTooManyForOneCommitAreSavedInSmallerOnes(t *testing.T) {
	t.Parallel()
	storetest.Each(t, func(t *testing.T, open storetest.Opener) {
		f := storetest.New(t, func() store.Backend { return slowLink{open()} })
		w := world{f, f.Lane(), f.AddOrg("acme")}
		e := w.AddEndpoint(w.org)
		w.addMany(60, "", e)
		deliveries := w.lane.Due(e, 60).Deliveries
		// While this transaction is open, the committer gets all the outcomes at once. On PostgreSQL
		// it is not held up, but it takes longer for one commit than the loop does.
		w.Do(func(*store.Tx) error {
			for _, d := range deliveries {
				w.SubmitOutcome(w.lane.Outcome(d, domain.Delivered))
			}
			return nil
		})
		eventually(t, "all are saved", func() bool { return w.Count("deliveries") == 60 })
	})
}
