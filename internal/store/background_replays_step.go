package store

import (
	"context"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

// ReplayEvent is an event that a replay has read, without its data.
type ReplayEvent struct {
	domain.Event
	Size    int  // of its data
	InRange bool // false if only its id is in the replay's range, and not its time
	InScope bool // false if not InRange, or if its deliveries to the endpoint put it outside the replay's scope
}

// inRange returns an SQL condition that is true if the event e was created in the replay's range.
func inRange(c *conditions, p *domain.Replay) string {
	if p.Only == domain.ReplayFailed {
		return `TRUE` // inScope checks the times of its attempts
	}
	sql := `e.created_at >= ` + c.bind(p.Since.UnixMicro())
	if p.Recovery != nil {
		return sql // it ends with its last id, whatever the clock of that event's replica said
	}
	if sql += ` AND e.created_at < ` + c.bind(p.Until.UnixMicro()); p.Only != domain.ReplayUndelivered {
		return sql
	}
	return sql + ` AND ` + newerThanEndpoint(c.bind(p.EndpointKey))
}

// newerThanEndpoint returns an SQL condition on the event e. An event that is older than the endpoint was
// never meant for it, so it does not count as undelivered. Both its id and its time must say so. Times are
// out of order after a clock has stepped back, and ids are out of order between replicas if those of one
// are ahead.
func newerThanEndpoint(key string) string {
	return `(e.id > ` + key + ` OR e.created_at > COALESCE((SELECT created_at FROM endpoints WHERE key = ` + key + `), 0))`
}

// inScope returns an SQL condition that is true if the replay should send the event e.
func inScope(c *conditions, p *domain.Replay) string {
	endpoint := c.bind(p.EndpointKey)
	hasDelivery := `(` + exists(`queue`+ofEvent(endpoint)) + ` OR ` + exists(`deliveries`+ofEvent(endpoint)) + `)`
	sql := `(e.example IS NULL OR ` + hasDelivery + `)`
	switch p.Only {
	case domain.ReplayAll:
	case domain.ReplayMissing:
		sql += ` AND NOT ` + hasDelivery
	case domain.ReplayFailed:
		sql += ` AND ` + failedIn(c, endpoint, p.Since, p.Until)
	case domain.ReplayOutage:
		sql += ` AND ` + inOutage(c, p.Recovery.Outage, endpoint) + ` AND ` + notSent(ofEvent(endpoint))
	default:
		sql += ` AND ` + notSent(ofEvent(endpoint))
	}
	return `(` + sql + `)`
}

// ofEvent returns a WHERE clause that selects the deliveries of the event e to an endpoint. The "+ 0" hides
// the indexes on endpoint_key from the planner. An event has few deliveries and an endpoint can have
// millions, so the index on event_id is the one to use.
func ofEvent(endpoint string) string {
	return ` WHERE event_id = e.id AND endpoint_key + 0 = ` + endpoint
}

// notSent returns an SQL condition that is true if none of these deliveries is pending or delivered. It
// checks the queue and history in one statement. Two statements could both miss a delivery that moves from
// one table to the other, and the event would be sent twice.
func notSent(where string) string {
	return `(NOT ` + exists(`queue`+where) + ` AND NOT ` + exists(`deliveries`+where+` AND status = 'delivered'`) + `)`
}

// ReplayEvents returns the events that follow a replay's cursor, in id order. If owner is not empty,
// it returns only that user's events.
func (r *Reads) ReplayEvents(ctx context.Context, p *domain.Replay, owner string, limit int) ([]*ReplayEvent, error) {
	// The times are not in the WHERE clause. After a wrong clock, so many events can fail them that
	// the query would time out, and the cursor would never move.
	c := EventQuery{Org: p.OrgKey, Owner: owner}.conditions()
	c.add("e.id > ?", p.After)
	c.add("e.id < ?", p.Before)
	wanted := inRange(c, p)
	sql := `SELECT ` + eventColumns + `, ` + dataSize + `, ` + wanted + `, ` + wanted + ` AND ` + inScope(c, p) +
		` FROM events e` + c.first(limit, "e.id", "ASC")
	return all(ctx, r.db, func(e *ReplayEvent) []any {
		return append(r.eventFields(&e.Event), &e.Size, &e.InRange, &e.InScope)
	}, sql, c.args...)
}

// EventData returns the data of those events that still exist and are not damaged. It logs the damaged
// ones, because a filter cannot match them and nothing else would report them. Data that is erased is empty.
func (s *Store) EventData(ctx context.Context, ids []domain.Seq) (map[domain.Seq][]byte, error) {
	found := make(map[domain.Seq][]byte, len(ids))
	err := s.db.Query(ctx, func(row Row) error {
		var id domain.Seq
		var stored StoredData
		if err := row.Scan(append(stored.fields(), &id)...); err != nil {
			return err
		}
		if data, err := stored.original(id); err == nil {
			found[id] = data
		} else {
			s.log.Error("a replay's filter cannot read an event", "error", err)
		}
		return nil
	}, `SELECT `+dataColumns+`, id FROM events e WHERE id = ANY($1)`, ids)
	return found, err
}

// ReplayOutstanding returns the deliveries in p.Outstanding that are still pending, in two lists:
// those that will be attempted soon, and those that are waiting for a retry. It leaves out ordered
// deliveries that are behind a failing one, because one subject must not stop the replay of the others.
func (r *Reads) ReplayOutstanding(ctx context.Context, p *domain.Replay) (due, waiting []domain.Seq, err error) {
	published, replayed := chainHeads("q.order_key")
	behindRetry := exists(`queue h WHERE h.endpoint_key = $1 AND h.id IN (` + published + `, ` + replayed + `)
		AND h.id <> q.id AND h.event_id <= q.event_id AND h.attempt_count + 0 > 0`)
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
	}, `SELECT id, attempt_count > 0 AND due_at > $3 FROM queue q
		WHERE endpoint_key = $1 AND id = ANY($2) AND (order_key || '' IS NULL OR NOT `+behindRetry+`)`,
		p.EndpointKey, p.Outstanding, Micros(r.clock.Now()))
	return due, waiting, err
}

// ReplayStep is the result of processing one page of a replay's events.
type ReplayStep struct {
	Replay      *domain.Replay // its state before this page
	Route       *Route         // the endpoint's route that the events were matched against
	Outstanding []domain.Seq
	Scanned     []*ReplayEvent
	Matched     []*ReplayEvent
	Skipped     int // events that are not in Matched only because their data is erased
	Last        bool
}

// AdvanceReplay queues the matched events and moves the replay's cursor. It does both in one
// transaction, so a crash cannot skip or repeat a page. It returns ErrStale if the endpoint has
// changed, the replay has ended, or another process has already moved the cursor.
func (s *Store) AdvanceReplay(ctx context.Context, step ReplayStep) error {
	p := step.Replay
	return s.update(ctx, func(tx *Tx) error {
		// The lock also makes the replays of one endpoint run their steps one at a time. Otherwise
		// two of them could both find an event undelivered, and both queue it.
		version, err := value[int64](ctx, tx.w, `SELECT version FROM endpoints WHERE key = $1 FOR UPDATE`, p.EndpointKey)
		if err != nil {
			return err
		} else if version != step.Route.Version {
			return ErrStale
		}
		work, err := tx.planReplayStep(ctx, step)
		if err != nil {
			return err
		}
		if err := tx.moveCursor(ctx, step, work); err != nil {
			return err
		}
		backlog := Backlog{Endpoint: p.EndpointKey, Org: p.OrgKey}
		if len(work.deliveries)+len(work.retries) > 0 {
			tx.wakeUps = append(tx.wakeUps, backlog)
			if err := tx.w.Enqueue(ctx, nil, work.deliveries); err != nil {
				return err
			}
		}
		if len(work.retries) > 0 {
			if err := tx.retrySooner(ctx, p.EndpointKey, work.retries); err != nil {
				return err
			}
		}
		switch {
		case step.Last:
			return tx.releaseHeld(ctx, backlog)
		case step.Route.Ordered:
			return tx.releaseSubjectsOf(ctx, backlog, idsOf(step.Scanned))
		}
		return nil
	})
}

func idsOf(events []*ReplayEvent) []domain.Seq {
	ids := make([]domain.Seq, len(events))
	for i, e := range events {
		ids[i] = e.ID.Seq()
	}
	return ids
}

// replayWork is what a step of a replay does with its matched events.
type replayWork struct {
	deliveries []*PendingDelivery
	// retries are pending deliveries of failed events. A new delivery beside one would send its event twice.
	retries []domain.Seq
	skipped int
}

// planReplayStep checks the matched events again, and leaves out those that were deleted, have lost their
// data or are no longer in the replay's scope. It locks the others as KeepData does.
func (tx *Tx) planReplayStep(ctx context.Context, step ReplayStep) (replayWork, error) {
	p, work := step.Replay, replayWork{skipped: step.Skipped}
	var c conditions
	c.add("e.id = ANY(?)", idsOf(step.Matched))
	pending := `0`
	if p.Only == domain.ReplayFailed {
		pending = `(SELECT MIN(id + 0) FROM queue` + ofEvent(c.bind(p.EndpointKey)) + `)`
	}
	sql := `SELECT e.id, e.data_erased_at IS NOT NULL, ` + pending + ` FROM events e` + c.where() + ` AND ` + inScope(&c, p) + ` FOR SHARE`
	var toQueue []domain.Seq
	err := tx.w.Query(ctx, func(row Row) error {
		var event, retry domain.Seq
		var erased bool
		err := row.Scan(&event, &erased, asSeq(&retry))
		switch {
		case erased:
			work.skipped++
		case retry != 0:
			work.retries = append(work.retries, retry)
		default:
			toQueue = append(toQueue, event)
		}
		return err
	}, sql, c.args...)
	for _, e := range step.Matched {
		if id := e.ID.Seq(); slices.Contains(toQueue, id) {
			work.deliveries = append(work.deliveries, &PendingDelivery{
				ID: tx.NewID(), Org: p.OrgKey, Endpoint: step.Route.EndpointVersion, Revision: step.Route.Revision,
				DueAt: tx.Now, Event: &e.Event, Ordered: step.Route.Ordered, Position: replayPosition(id), Trigger: domain.Manual,
			})
		}
	}
	return work, err
}

func (tx *Tx) moveCursor(ctx context.Context, step ReplayStep, work replayWork) error {
	next := *step.Replay
	for _, e := range step.Scanned {
		if next.After = e.ID.Seq(); e.InRange {
			next.Count(e.CreatedAt)
		}
	}
	next.Outstanding = []domain.Seq{}
	if step.Last {
		next.Status, next.FinishedAt = domain.ReplayIsCompleted, tx.Now
		if err := tx.noteLastDelivery(ctx, step.Replay); err != nil {
			return err
		}
	} else {
		next.Outstanding = append(next.Outstanding, step.Outstanding...)
		next.Outstanding = append(next.Outstanding, work.retries...)
		for _, delivery := range work.deliveries {
			next.Outstanding = append(next.Outstanding, delivery.ID.Seq())
		}
	}
	moved, err := column[domain.Seq](ctx, tx.w, `UPDATE replays SET after_event = $3, first_at = $4, reached_at = $10,
			outstanding = $5, scanned = $6, queued = queued + $7, skipped = skipped + $11, status = $8, finished_at = $9
		WHERE id = $1 AND after_event = $2 AND finished_at = 0 RETURNING id`,
		next.ID.Seq(), step.Replay.After, next.After, Micros(next.FirstAt), toJSON(next.Outstanding),
		next.Scanned, len(work.deliveries)+len(work.retries), string(next.Status), Micros(next.FinishedAt), Micros(next.LatestAt), work.skipped)
	if err == nil && len(moved) == 0 {
		return ErrStale
	}
	return err
}
