package store

import (
	"context"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// The counts in this file read at most limit rows, so that a page can show them however long an outage was.

// Waiting counts an endpoint's pending deliveries.
type Waiting struct {
	All      int64
	Retrying int64 // those that have had an attempt
	Older    int64 // those whose events are older than the given one
	Exact    bool
}

// CountWaiting counts the pending deliveries of an endpoint.
func (r *Reads) CountWaiting(ctx context.Context, endpoint, before domain.Seq, limit int) (w Waiting, err error) {
	err = r.db.Query(ctx, func(row Row) error { return row.Scan(&w.All, &w.Retrying, &w.Older) },
		`SELECT COUNT(*), COUNT(CASE WHEN attempt_count > 0 THEN 1 END), COUNT(CASE WHEN event_id < $2 THEN 1 END)
		FROM (SELECT event_id, attempt_count FROM queue WHERE endpoint_key = $1 ORDER BY id LIMIT $3) AS q`, endpoint, before, limit)
	w.Exact = w.All < int64(limit)
	return w, err
}

// HasDue reports whether a delivery of an event older than before is among the next ones that an endpoint
// can be sent. It is also true if so many are due that it cannot tell.
func (r *Reads) HasDue(ctx context.Context, endpoint, before domain.Seq) (bool, error) {
	return value[bool](ctx, r.db, `SELECT COUNT(*) = $4 OR COUNT(CASE WHEN q.event_id < $2 AND NOT `+mustWait+` THEN 1 END) > 0
		FROM (SELECT `+orderColumns+` FROM queue WHERE endpoint_key = $1 AND due_at <= $3 ORDER BY due_at LIMIT $4) AS q`,
		endpoint, before, Micros(r.clock.Now()), 4*parkAtLeast)
}

// FailedEvents returns the events whose deliveries to an endpoint ended as u describes, and that are neither
// pending nor delivered there. It reads the newest deliveries first.
func (r *Reads) FailedEvents(ctx context.Context, endpoint domain.Seq, u domain.Undelivered, limit int) (events map[domain.Seq]bool, exact bool, err error) {
	events, exact = map[domain.Seq]bool{}, true
	for _, status := range []domain.Status{domain.Failed, domain.GaveUp} {
		if u.First.IsZero() {
			break
		}
		rows := 0
		err := r.db.Query(ctx, func(row Row) error {
			var id domain.Seq
			var counts bool
			err := row.Scan(&id, &counts)
			if rows++; counts {
				events[id] = true
			}
			return err
		}, `SELECT e.id, e.finished_at >= $4 AND `+notSent(ofEvent("$1"))+` FROM (SELECT event_id AS id, finished_at FROM deliveries
				WHERE endpoint_key = $1 AND status = $2 AND id >= $3 ORDER BY deliveries.id DESC LIMIT $5) AS e`,
			endpoint, string(status), domain.SeqAt(u.OldestEvent), Micros(u.First), limit)
		if err != nil {
			return nil, false, err
		}
		exact = exact && rows < limit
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
