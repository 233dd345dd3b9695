package storetest

import (
	"context"
	"sync/atomic"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// Lane replaces the dispatcher in tests. It reads pending deliveries and saves outcomes when the test tells it to.
type Lane struct {
	// Announced counts the deliveries of all transfers. Changes counts the calls to Changed.
	Announced, Changes atomic.Int64
	// Blocked counts the outcomes passed to OutcomesBlocked.
	Blocked atomic.Int64

	f     *Fixture
	saved chan []*store.Outcome
}

// Lane creates a Lane and makes it the store's listener.
func (f *Fixture) Lane() *Lane {
	l := &Lane{f: f, saved: make(chan []*store.Outcome, 4096)}
	f.Listen(l)
	return l
}

// BeginTransfer implements store.Listener.
func (l *Lane) BeginTransfer() func([]*store.PendingDelivery) {
	return func(deliveries []*store.PendingDelivery) { l.Announced.Add(int64(len(deliveries))) }
}

// OutcomesSaved implements store.Listener.
func (l *Lane) OutcomesSaved(outcomes []*store.Outcome) { l.saved <- outcomes }

// OutcomesBlocked implements store.Listener.
func (l *Lane) OutcomesBlocked(outcomes []*store.Outcome) { l.Blocked.Add(int64(len(outcomes))) }

// Wake implements store.Listener.
func (l *Lane) Wake(store.Backlog) {}

// Changed implements store.Listener.
func (l *Lane) Changed(store.EndpointVersion) { l.Changes.Add(1) }

// Due reads the deliveries that are due now for e.
func (l *Lane) Due(e *domain.Endpoint, limit int, skip ...domain.Seq) store.Due {
	l.f.t.Helper()
	due, err := l.f.DueDeliveries(l.f.t.Context(), store.Backlog{Endpoint: e.Key, Org: e.OrgKey}, l.f.Clock.Now(), skip, limit)
	Check(l.f.t, err)
	return due
}

// Outcome returns the outcome of an attempt that leaves the delivery with this status.
func (l *Lane) Outcome(d *store.PendingDelivery, status domain.Status) *store.Outcome {
	o := &store.Outcome{
		Endpoint: d.Endpoint.Key, Org: d.Org, Delivery: d.ID.Seq(), Event: d.Event.ID.Seq(), EventType: d.Event.Type,
		EventAt: d.Event.CreatedAt, Revision: d.Revision, Ordered: d.Ordered, Subject: d.Event.Subject, Status: status,
		Attempt: domain.Attempt{ID: l.f.NewID(), Number: d.AttemptCount + 1, StartedAt: l.f.Clock.Now()},
	}
	if o.Attempt.ResponseStatus = 200; status != domain.Delivered {
		o.Attempt.ResponseStatus, o.Attempt.Error = 500, domain.HTTPStatus
	}
	if status == domain.Pending {
		o.NextAttemptAt = l.f.Clock.Now().Add(RetryWait)
	}
	return o
}

// RetryWait is the time until the next attempt, in an outcome whose status is pending.
const RetryWait = time.Minute

// Store submits outcomes and waits until they are saved.
func (l *Lane) Store(outcomes ...*store.Outcome) {
	l.f.t.Helper()
	for _, r := range outcomes {
		l.f.SubmitOutcome(r)
	}
	for left := len(outcomes); left > 0; {
		left -= len(<-l.saved)
	}
	for _, r := range outcomes {
		Check(l.f.t, r.Err)
	}
}

// End saves one attempt for each delivery, which leaves it with this status.
func (l *Lane) End(status domain.Status, deliveries ...*store.PendingDelivery) {
	l.f.t.Helper()
	outcomes := make([]*store.Outcome, len(deliveries))
	for i, d := range deliveries {
		outcomes[i] = l.Outcome(d, status)
	}
	l.Store(outcomes...)
}

// NoLanes is a dispatcher that does nothing, for a replica that sends no deliveries.
type NoLanes struct{}

// BeginTransfer implements postgres.Lanes.
func (NoLanes) BeginTransfer() func([]*store.PendingDelivery) {
	return func([]*store.PendingDelivery) {}
}

// Wake implements postgres.Lanes.
func (NoLanes) Wake(store.Backlog) {}

// Changed implements postgres.Lanes.
func (NoLanes) Changed(store.EndpointVersion) {}

// ChangedAll implements postgres.Lanes.
func (NoLanes) ChangedAll() {}

// DropUnleased implements postgres.Lanes.
func (NoLanes) DropUnleased() []store.Backlog { return nil }

// MarkHandover implements postgres.Lanes.
func (NoLanes) MarkHandover() {}

// WakeBacklogs implements postgres.Lanes.
func (NoLanes) WakeBacklogs(context.Context) error { return nil }
