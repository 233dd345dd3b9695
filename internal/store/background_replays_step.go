package store

import (
	"cmp"
	"context"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

// ReplayEvent is an event in a replay's range, without its data.
type ReplayEvent struct {
	domain.Event
	Size    int  // of its data
	InScope bool // false if the replay takes only undelivered events, and this is not one
}

// inScope is a condition on the event e. Being in one statement, it cannot miss
// a delivery that is moving from the queue to history.
func inScope(c *conditions, p *domain.Replay) string {
	if p.Only == domain.ReplayAll {
		return "TRUE"
	}
	// The sum keeps the planner on the event's few deliveries, and off the endpoint's many.
	ofEvent := ` WHERE event_id = e.id AND endpoint_key + 0 = ` + c.bind(p.EndpointKey)
	return `(NOT ` + exists(`queue`+ofEvent) + ` AND NOT ` + exists(`deliveries`+ofEvent+` AND status = 'delivered'`) + `)`
}

// ReplayEvents returns the next events of a replay, oldest first: with owner, only that user's.
func (r *Reads) ReplayEvents(ctx context.Context, p *domain.Replay, owner string, limit int) ([]*ReplayEvent, error) {
	// One bound on ids at each end: given two, SQLite may start every page from the wrong one.
	c := EventQuery{Org: p.OrgKey, Owner: owner}.conditions()
	c.add("e.id > ?", p.After)
	c.add("e.id < ?", p.Before)
	c.add("e.created_at >= ?", p.Since.UnixMicro())
	c.add("e.created_at < ?", p.Until.UnixMicro())
	sql := `SELECT ` + eventColumns + `, length(e.data), ` + inScope(c, p) + ` FROM events e` + c.first(limit, "e.id", "ASC")
	return all(ctx, r.db, func(e *ReplayEvent) []any { return append(r.eventFields(&e.Event), &e.Size, &e.InScope) }, sql, c.args...)
}

// EventData returns the data of those events that still exist.
func (r *Reads) EventData(ctx context.Context, ids []domain.Seq) (map[domain.Seq][]byte, error) {
	found := make(map[domain.Seq][]byte, len(ids))
	err := r.db.Query(ctx, func(row Row) error {
		var id domain.Seq
		var data []byte
		err := row.Scan(&id, &data)
		found[id] = data
		return err
	}, `SELECT id, data FROM events WHERE id = ANY($1)`, ids)
	return found, err
}

// ReplayOutstanding sorts what is still pending of p.Outstanding into the due, and those that wait for a retry.
func (r *Reads) ReplayOutstanding(ctx context.Context, p *domain.Replay) (due, waiting []domain.Seq, err error) {
	err = r.db.Query(ctx, func(row Row) error {
		var id domain.Seq
		var waits bool
		err := row.Scan(&id, &waits)
		if waits {
			waiting = append(waiting, id)
		} else {
			due = append(due, id)
		}
		return err
	}, `SELECT id, attempt_count > 0 AND due_at > $3 FROM queue WHERE endpoint_key = $1 AND id = ANY($2)`,
		p.EndpointKey, p.Outstanding, Micros(r.clock.Now()))
	return due, waiting, err
}

// ReplayStep is a replay's move over a page of events.
type ReplayStep struct {
	Replay      *domain.Replay // as it was before the page
	Route       *Route         // what the events were matched against
	Outstanding []domain.Seq
	Scanned     []*ReplayEvent
	Matched     []*ReplayEvent
	Last        bool
}

// AdvanceReplay moves the cursor and queues the matched events, both or neither. It
// returns ErrStale if the endpoint has changed, or the replay has ended or been moved by another process.
func (s *Store) AdvanceReplay(ctx context.Context, step ReplayStep) error {
	p := step.Replay
	return s.update(ctx, func(tx *Tx) error {
		// The lock also makes an endpoint's replays take turns, so that each sees what the others queued.
		version, err := value[int64](ctx, tx.w, `SELECT version FROM endpoints WHERE key = $1 FOR UPDATE`, p.EndpointKey)
		if err != nil {
			return err
		} else if version != step.Route.Version {
			return ErrStale
		}
		deliveries, err := tx.replayDeliveries(ctx, step)
		if err != nil {
			return err
		}
		if err := tx.moveCursor(ctx, step, deliveries); err != nil || len(deliveries) == 0 {
			return err
		}
		tx.wakeUps = append(tx.wakeUps, Backlog{Endpoint: p.EndpointKey, Org: p.OrgKey})
		return tx.w.Enqueue(ctx, nil, deliveries)
	})
}

// replayDeliveries leaves out the events that were erased, or left the scope, since they were read.
func (tx *Tx) replayDeliveries(ctx context.Context, step ReplayStep) ([]*PendingDelivery, error) {
	ids := make([]domain.Seq, len(step.Matched))
	for i, e := range step.Matched {
		ids[i] = e.ID.Seq()
	}
	var c conditions
	c.add("e.id = ANY(?)", ids)
	sql := `SELECT e.id FROM events e` + c.where() + ` AND ` + inScope(&c, step.Replay)
	stillInScope, err := column[domain.Seq](ctx, tx.w, sql, c.args...)
	var deliveries []*PendingDelivery
	for i, e := range step.Matched {
		if slices.Contains(stillInScope, ids[i]) {
			deliveries = append(deliveries, &PendingDelivery{
				ID: tx.NewID(), Org: step.Replay.OrgKey, Endpoint: step.Route.EndpointVersion, Revision: step.Route.Revision,
				DueAt: tx.Now, Event: &e.Event,
			})
		}
	}
	return deliveries, err
}

func (tx *Tx) moveCursor(ctx context.Context, step ReplayStep, deliveries []*PendingDelivery) error {
	next := *step.Replay
	if n := len(step.Scanned); n > 0 {
		next.First, next.After = cmp.Or(next.First, step.Scanned[0].ID.Seq()), step.Scanned[n-1].ID.Seq()
	}
	next.Outstanding = []domain.Seq{}
	if step.Last {
		next.Status, next.FinishedAt = domain.ReplayIsCompleted, tx.Now
	} else {
		next.Outstanding = append(next.Outstanding, step.Outstanding...)
		for _, delivery := range deliveries {
			next.Outstanding = append(next.Outstanding, delivery.ID.Seq())
		}
	}
	moved, err := column[domain.Seq](ctx, tx.w, `UPDATE replays SET after_event = $3, first_event = $4, outstanding = $5,
			scanned = scanned + $6, queued = queued + $7, status = $8, finished_at = $9
		WHERE id = $1 AND after_event = $2 AND finished_at = 0 RETURNING id`,
		next.ID.Seq(), step.Replay.After, next.After, next.First, toJSON(next.Outstanding),
		len(step.Scanned), len(deliveries), string(next.Status), Micros(next.FinishedAt))
	if err == nil && len(moved) == 0 {
		return ErrStale
	}
	return err
}
