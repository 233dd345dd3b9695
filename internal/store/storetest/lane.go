package storetest

import (
	"context"
	"sync/atomic"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// Lane stands in for the dispatcher: it reads jobs and stores outcomes when told to.
type Lane struct {
	// Announced counts jobs, and Changes counts notices of change.
	Announced, Changes atomic.Int64

	f       *Fixture
	settled chan []*store.Outcome
}

// Lane makes a Lane the store's listener.
func (f *Fixture) Lane() *Lane {
	l := &Lane{f: f, settled: make(chan []*store.Outcome, 4096)}
	f.Listen(l)
	return l
}

// Enqueued implements store.Listener.
func (l *Lane) Enqueued(jobs []*store.PendingDelivery) { l.Announced.Add(int64(len(jobs))) }

// OutcomesSaved implements store.Listener.
func (l *Lane) OutcomesSaved(results []*store.Outcome) { l.settled <- results }

// Wake implements store.Listener.
func (l *Lane) Wake(store.Backlog) {}

// Changed implements store.Listener.
func (l *Lane) Changed(store.EndpointVersion) { l.Changes.Add(1) }

// Due reads the front of e's queue.
func (l *Lane) Due(e *domain.Endpoint, limit int, skip ...domain.Seq) store.Due {
	l.f.t.Helper()
	due, err := l.f.DueDeliveries(l.f.t.Context(), store.Backlog{Endpoint: e.Key, Org: e.OrgKey}, l.f.Clock.Now(), skip, limit)
	Check(l.f.t, err)
	return due
}

// Outcome returns an attempt at job that left it in status.
func (l *Lane) Outcome(job *store.PendingDelivery, status domain.Status) *store.Outcome {
	r := &store.Outcome{
		Endpoint: job.Endpoint.Key, Org: job.Org, Delivery: job.ID.Seq(), Event: job.Event.ID.Seq(), EventType: job.Event.Type,
		Revision: job.Revision, Ordered: job.Ordered, Subject: job.Event.Subject, Status: status,
		Attempt: domain.Attempt{ID: l.f.NewID(), Number: job.AttemptCount + 1, StartedAt: l.f.Clock.Now()},
	}
	if r.Attempt.ResponseStatus = 200; status != domain.Delivered {
		r.Attempt.ResponseStatus, r.Attempt.Error = 500, domain.HTTPStatus
	}
	if status == domain.Pending {
		r.NextAttemptAt = l.f.Clock.Now().Add(RetryWait)
	}
	return r
}

// RetryWait is how long a pending Result puts its delivery off.
const RetryWait = time.Minute

// Store settles results and waits until they are stored.
func (l *Lane) Store(results ...*store.Outcome) {
	l.f.t.Helper()
	for _, r := range results {
		l.f.SubmitOutcome(r)
	}
	for left := len(results); left > 0; {
		left -= len(<-l.settled)
	}
	for _, r := range results {
		Check(l.f.t, r.Err)
	}
}

// End gives each job one attempt that leaves it in status.
func (l *Lane) End(status domain.Status, jobs ...*store.PendingDelivery) {
	l.f.t.Helper()
	results := make([]*store.Outcome, len(jobs))
	for i, job := range jobs {
		results[i] = l.Outcome(job, status)
	}
	l.Store(results...)
}

// NoLanes is the dispatcher of a replica that sends nothing.
type NoLanes struct{}

// Wake implements postgres.Lanes.
func (NoLanes) Wake(store.Backlog) {}

// Changed implements postgres.Lanes.
func (NoLanes) Changed(store.EndpointVersion) {}

// DropUnleased implements postgres.Lanes.
func (NoLanes) DropUnleased() []store.Backlog { return nil }

// MarkHandover implements postgres.Lanes.
func (NoLanes) MarkHandover() {}

// WakeBacklogs implements postgres.Lanes.
func (NoLanes) WakeBacklogs(context.Context) error { return nil }
