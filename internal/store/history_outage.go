package store

import (
	"cmp"
	"context"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// The counts in this file read at most limit rows, so that a page can show them however long an outage was.

// Waiting counts some of an endpoint's pending deliveries.
type Waiting struct {
	All      int64
	Retrying int64 // those that have had an attempt
	Exact    bool
}

// partOf returns the bounds of the pending deliveries that belong to the recovery p: their events' ids are
// below the first, and their own ids at most the second. A nil p stands for all deliveries.
func partOf(p *domain.Replay) (before, last domain.Seq) {
	if p == nil {
		return MaxSeq, MaxSeq
	}
	if before = p.ID.Seq(); !HasOpenRange(p) {
		before = max(before, p.Before)
	}
	return before, cmp.Or(p.Recovery.LastDelivery, MaxSeq)
}

// CountWaiting counts the pending deliveries of an endpoint, or those of its recovery p unless that is nil.
func (r *Reads) CountWaiting(ctx context.Context, endpoint domain.Seq, p *domain.Replay, limit int) (w Waiting, err error) {
	before, last := partOf(p)
	err = r.db.Query(ctx, func(row Row) error { return row.Scan(&w.Exact, &w.All, &w.Retrying) },
		`SELECT COUNT(*) < $4, COUNT(CASE WHEN event_id < $2 THEN 1 END), COUNT(CASE WHEN event_id < $2 AND attempt_count > 0 THEN 1 END)
		FROM (SELECT event_id, attempt_count FROM queue WHERE endpoint_key = $1 AND id <= $3 ORDER BY id LIMIT $4) AS q`,
		endpoint, before, last, limit)
	return w, err
}

// HasDue reports whether a delivery of the recovery p is among the next ones that its endpoint can be sent.
// If so many are due that it cannot tell, it reports whether the endpoint's last attempt succeeded.
func (r *Reads) HasDue(ctx context.Context, p *domain.Replay, succeeding bool) (bool, error) {
	before, last := partOf(p)
	return value[bool](ctx, r.db, `SELECT (COUNT(*) = $5 AND $6) OR COUNT(CASE WHEN q.event_id < $2 AND q.id <= $3 AND NOT `+mustWait+` THEN 1 END) > 0
		FROM (SELECT id, `+orderColumns+` FROM queue WHERE endpoint_key = $1 AND due_at <= $4 ORDER BY due_at LIMIT $5) AS q`,
		p.EndpointKey, before, last, Micros(r.clock.Now()), 4*parkAtLeast, succeeding)
}

// FailedEvents returns the events whose deliveries to an endpoint ended as u describes, and that are neither
// pending nor delivered there. It reads the newest deliveries first.
func (r *Reads) FailedEvents(ctx context.Context, endpoint domain.Seq, u domain.Undelivered, limit int) (events map[domain.Seq]*ReplayEvent, exact bool, err error) {
	events, exact = map[domain.Seq]*ReplayEvent{}, true
	if u.First.IsZero() {
		return events, exact, nil
	}
	for _, status := range []domain.Status{domain.Failed, domain.GaveUp} {
		found, err := all(ctx, r.db, func(e *ReplayEvent) []any { return append(r.eventFields(&e.Event), &e.Size, &e.InScope) },
			`SELECT `+eventColumns+`, `+dataSize+`, f.finished_at >= $4 AND `+notSent(ofEvent("$1"))+`
			FROM (SELECT event_id, finished_at FROM deliveries WHERE endpoint_key = $1 AND status = $2 AND id >= $3 ORDER BY id DESC LIMIT $5) AS f
			CROSS JOIN events e WHERE e.id = f.event_id`,
			endpoint, string(status), domain.SeqAt(u.OldestEvent), Micros(u.First), limit)
		if err != nil {
			return nil, false, err
		}
		for _, e := range found {
			if e.InScope {
				events[e.ID.Seq()] = e
			}
		}
		exact = exact && len(found) < limit
	}
	return events, exact, nil
}

// MissedReplay returns a replay of the events that an endpoint missed in a period. It is not stored, and
// only serves to read those events with ReplayEvents.
func (r *Reads) MissedReplay(ctx context.Context, e *domain.Endpoint, period domain.Period) (*domain.Replay, error) {
	p := &domain.Replay{
		OrgKey: e.OrgKey, EndpointKey: e.Key, Only: domain.ReplayOutage, Since: period.From,
		Recovery: &domain.Recovery{Outage: domain.Outage{Missed: []domain.Period{period}}},
	}
	var until time.Time
	if !period.Until.IsZero() {
		until = period.Until.Add(time.Microsecond)
	}
	return p, r.findSpan(ctx, p, until)
}
