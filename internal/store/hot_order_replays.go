package store

import (
	"context"
	"math"
	"strconv"

	"github.com/postern-hooks/postern/internal/domain"
)

// A replay must put its deliveries in order among those that are already pending, and their positions leave
// no gaps. So a subject has two chains. Published deliveries have positive positions. Replayed ones have
// negative positions, made from their events' ids. Of the two chains' first deliveries, the one with the
// older event goes first, so a replay never changes the order of the published ones.
//
// A replay queues only a window of events at a time. So a delivery is also held while a running replay has
// yet to read an older event of its subject. Held deliveries are parked like any others that must wait.
// A replay therefore releases the subjects that it reads, and all the others when it ends.

// replayPosition returns the order position of a replayed delivery of an event.
func replayPosition(event domain.Seq) int64 { return int64(event) - math.MaxInt64 }

// The lowest and the highest position, as SQL.
var minPosition, maxPosition = strconv.FormatInt(-math.MaxInt64, 10), strconv.FormatInt(math.MaxInt64, 10)

// sameSubject selects the rows p that are in one order with the queue row q.
const sameSubject = `queue p WHERE p.endpoint_key = q.endpoint_key AND p.order_key = q.order_key`

// ifReplayed returns an SQL expression that is a if the queue row q was replayed, and b otherwise.
func ifReplayed(a, b string) string {
	return `CASE WHEN q.order_position < 0 THEN ` + a + ` ELSE ` + b + ` END`
}

// These are SQL conditions on the queue row q. If both chains begin with the same event, the published
// delivery goes first, because it may be in flight already. No index finds the events without a subject,
// so such a delivery is held until the replay has read its own event.
var (
	behindInChain = exists(sameSubject + ` AND p.order_position >= ` + ifReplayed(minPosition, "0") + ` AND p.order_position < q.order_position`)

	behindOtherChain = `COALESCE((SELECT p.event_id FROM ` + sameSubject + ` AND p.order_position >= ` + ifReplayed("0", minPosition) +
		` AND p.order_position < ` + ifReplayed(maxPosition, "0") + ` ORDER BY p.order_position LIMIT 1) < q.event_id + ` + ifReplayed("1", "0") + `, FALSE)`

	heldByReplay = exists(`replays r WHERE r.finished_at = 0 AND r.endpoint_key = q.endpoint_key AND r.after_event < q.event_id
		AND (q.order_key = '' OR ` + exists(`events x WHERE x.org_key = r.org_key AND x.subject = q.order_key AND x.id > r.after_event
			AND x.id < CASE WHEN r.before_event < q.event_id THEN r.before_event ELSE q.event_id END`) + `)`)
)

// chainHeads returns SQL for the id of the first delivery in each of a subject's chains. The endpoint is $1.
func chainHeads(subject string) (published, replayed string) {
	head := func(positions string) string {
		return `(SELECT id FROM queue WHERE endpoint_key = $1 AND order_key = ` + subject + ` AND order_position ` + positions + ` ORDER BY order_position LIMIT 1)`
	}
	return head(">= 0"), head("< 0")
}

// unpark makes those of an endpoint's deliveries due now that are parked and need no longer wait. The
// caller must have locked the endpoint.
func (tx *Tx) unpark(ctx context.Context, b Backlog, ids []domain.Seq) error {
	tx.wakeUps = append(tx.wakeUps, b) // also for the held deliveries that were too few to park
	if len(ids) == 0 {
		return nil
	}
	return tx.w.Exec(ctx, `UPDATE queue AS q SET due_at = $3 WHERE q.endpoint_key = $1 AND q.id = ANY($2) AND q.due_at + 0 = $4 AND NOT `+mustWait,
		b.Endpoint, ids, Micros(tx.Now), int64(parked))
}

// releaseSubjectsOf releases the deliveries that were held only until a replay had read these events.
func (tx *Tx) releaseSubjectsOf(ctx context.Context, b Backlog, events []domain.Seq) error {
	var ids []domain.Seq
	published, replayed := chainHeads("s.subject")
	err := tx.w.Query(ctx, func(row Row) error {
		var heads [2]domain.Seq
		err := row.Scan(asSeq(&heads[0]), asSeq(&heads[1]))
		for _, id := range heads {
			if id != 0 {
				ids = append(ids, id)
			}
		}
		return err
	}, `SELECT `+published+`, `+replayed+` FROM (SELECT DISTINCT COALESCE(subject, '') AS subject FROM events WHERE id = ANY($2)) AS s`, b.Endpoint, events)
	if err != nil {
		return err
	}
	return tx.unpark(ctx, b, ids)
}

// SweepHeld looks at the parked deliveries of an endpoint that follow the id after, and releases those that
// need no longer wait. It returns the id to continue from, which is 0 at the end. It is for holds that end
// unnoticed, because a replay passes an event without reading it: one that is deleted, or another owner's.
func (s *Store) SweepHeld(ctx context.Context, b Backlog, after domain.Seq) (next domain.Seq, err error) {
	var free []domain.Seq
	rows := 0
	err = s.db.Query(ctx, func(row Row) error {
		var waits bool
		err := row.Scan(&next, &waits)
		if rows++; !waits {
			free = append(free, next)
		}
		return err
	}, `SELECT q.id, `+mustWait+` FROM queue q WHERE q.endpoint_key = $1 AND q.id IN (`+parkedAfter+`) ORDER BY q.id`,
		b.Endpoint, after, stepRows, int64(parked))
	if rows < stepRows {
		next = 0
	}
	if err != nil || len(free) == 0 {
		return next, err
	}
	return next, s.update(ctx, func(tx *Tx) error {
		if err := tx.lockEndpoints(ctx, []domain.Seq{b.Endpoint}); err != nil {
			return err
		}
		return tx.unpark(ctx, b, free)
	})
}

// releaseHeld releases all the deliveries that a replay no longer holds, after its range has ended or shrunk.
// That is a bulk change. The caller must have locked the endpoint. Others lock the org first, so this may
// meet ErrLocked and run again, but only if deliveries are parked.
func (tx *Tx) releaseHeld(ctx context.Context, b Backlog) error {
	tx.wakeUps = append(tx.wakeUps, b)
	if ids, err := column[domain.Seq](ctx, tx.w, parkedAfter, b.Endpoint, 0, 1, int64(parked)); err != nil || len(ids) == 0 {
		return err
	}
	if err := tx.lockOrg(ctx, b.Org); err != nil {
		return err
	}
	return tx.startBulk(ctx, bulkChange{org: b.Org, kind: bulkReleaseHeld, target: b.Endpoint})
}

const parkedAfter = `SELECT id FROM queue WHERE endpoint_key = $1 AND due_at = $4 AND id > $2 ORDER BY id LIMIT $3`

func (tx *Tx) releaseHeldStep(ctx context.Context, c *bulkChange, b *budget) (more bool, err error) {
	ids, more, err := tx.nextDeliveries(ctx, c, b, parkedAfter, int64(parked))
	if err != nil || len(ids) == 0 {
		return false, err
	}
	return more, tx.unpark(ctx, Backlog{Endpoint: c.target, Org: c.org}, ids)
}
