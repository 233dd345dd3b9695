package store

import (
	"context"
	"errors"
	"math"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// An ordered endpoint gets the events of each subject one at a time, in the order in which they
// were published. So an ordered delivery may be attempted only when the queue has no earlier
// delivery with the same endpoint and subject.
//
// Publishing does not check this, which keeps it fast. It only stores the subject as order_key and
// an increasing number as order_position. The check happens when a lane reads its due deliveries:
// DueDeliveries leaves out those that have a predecessor.
//
// That alone is not enough. One failing delivery can have thousands waiting behind it, all of them
// due. They would fill every read, and the lane would never reach the other subjects. So when a
// read finds many of them, they are parked: their due time is set to a value that never comes. In
// return, any code that removes an ordered delivery from the queue must call releaseNext, or the
// rest of that subject stays parked for ever.
//
// Parking and releasing both lock the endpoint's row first. Without the lock, one transaction could
// park a delivery while another removes its predecessor. The second would find nothing parked to
// release, and the delivery would never be sent.
const (
	parked      = math.MaxInt64 // the due time of a parked delivery
	parkAtLeast = 16            // this many waiting deliveries in one read are worth a write to park them
)

// mustWait is an SQL condition on the queue row q, of which it needs orderColumns. It is true if q must wait
// for an earlier delivery, or for a replay that may still queue one (see hot_order_replays.go).
var mustWait = `(q.order_key IS NOT NULL AND (` + behindInChain + ` OR ` + behindOtherChain + ` OR ` + heldByReplay + `))`

const orderColumns = `endpoint_key, event_id, order_key, order_position`

// orderGroup identifies the deliveries that must be sent in order: those with the same endpoint and
// subject.
type orderGroup struct {
	endpoint domain.Seq
	subject  string
}

func orderGroupFields(group *orderGroup) []any { return []any{&group.endpoint, &group.subject} }

// lockEndpoints locks the endpoints' rows until the transaction ends. It locks them in key order,
// so that two callers cannot deadlock.
func (tx *Tx) lockEndpoints(ctx context.Context, keys []domain.Seq) error {
	return tx.w.Exec(ctx, `SELECT key FROM endpoints WHERE key = ANY($1) ORDER BY key FOR UPDATE`, keys)
}

// park parks the deliveries at the front of an endpoint's queue that are waiting for a predecessor.
// It looks at a limited number of rows, to keep the transaction short.
//
// Like DueDeliveries, it leaves out the ids in skip, which the lane already has in memory.
// Otherwise those could use up the limit, and park would never reach the rows that fill the lane's
// reads.
func (s *Store) park(ctx context.Context, endpoint domain.Seq, now time.Time, skip []domain.Seq) error {
	return s.update(ctx, func(tx *Tx) error {
		if err := tx.lockEndpoints(ctx, []domain.Seq{endpoint}); err != nil {
			return err
		}
		return tx.w.Exec(ctx, `UPDATE queue AS q SET due_at = $3 WHERE q.endpoint_key = $1 AND q.id IN (
				SELECT id FROM queue WHERE endpoint_key = $1 AND due_at <= $2 AND NOT (id = ANY($4))
				ORDER BY due_at, id LIMIT 2000)
			AND `+mustWait, endpoint, Micros(now), int64(parked), skip)
	})
}

// releaseNext makes the first delivery in each chain of each group due now, if it was parked. One that
// is waiting for a retry keeps its due time. The caller must have locked the endpoints.
func (tx *Tx) releaseNext(ctx context.Context, groups []*orderGroup) error {
	published, replayed := chainHeads("$2")
	for _, group := range groups {
		err := tx.w.Exec(ctx, `UPDATE queue SET due_at = CASE WHEN due_at = $4 THEN $3 ELSE due_at END
			WHERE endpoint_key = $1 AND id IN (`+published+`, `+replayed+`)`,
			group.endpoint, group.subject, Micros(tx.Now), int64(parked))
		if err != nil {
			return err
		}
	}
	return nil
}

// orderGroups returns the groups of those of an endpoint's deliveries that are ordered.
func (tx *Tx) orderGroups(ctx context.Context, endpoint domain.Seq, ids []domain.Seq) ([]*orderGroup, error) {
	// The || '' stops the planner from using the index queue_by_order. It would read all of the
	// endpoint's entries in that index.
	return all(ctx, tx.w, orderGroupFields, `SELECT DISTINCT endpoint_key, order_key FROM queue
		WHERE endpoint_key = $1 AND id = ANY($2) AND order_key || '' IS NOT NULL`, endpoint, ids)
}

// DropOrder makes an endpoint's pending deliveries unordered, and makes the parked ones due now. That
// is a bulk change. Call it after saving an endpoint that has stopped being ordered.
func (tx *Tx) DropOrder(ctx context.Context, endpoint domain.Seq) error {
	org, err := value[domain.Seq](ctx, tx.w, `SELECT org_key FROM endpoints WHERE key = $1`, endpoint)
	if err != nil {
		return err
	}
	return tx.startBulk(ctx, bulkChange{org: org, kind: bulkDropOrder, target: endpoint})
}

// dropOrderStep takes the oldest remaining deliveries out of their order.
//
// It stops if the endpoint is ordered again. Ids come from the clocks of several replicas, so it could
// not tell the new deliveries, which must keep their order, from the old ones. That is why each step
// releases the next delivery of its groups, and does not leave that to a later step.
func (tx *Tx) dropOrderStep(ctx context.Context, c *bulkChange, b *budget) (more bool, err error) {
	// This locks the endpoint, which releaseNext requires.
	routing, err := one(ctx, tx.w, func(r *domain.Routing) []any { return []any{asJSON(r)} },
		`SELECT routing FROM endpoints WHERE key = $1 AND deleted_at = 0 FOR UPDATE`, c.target)
	if errors.Is(err, ErrNotFound) || err == nil && routing.Ordered {
		return false, nil
	} else if err != nil {
		return false, err
	}
	var where conditions
	where.add("endpoint_key = ?", c.target)
	where.add("id > ?", c.reached)
	ids, more, err := b.take(ctx, tx.w, updateCost, `SELECT id, 0 FROM queue`, &where, "id")
	if err != nil || len(ids) == 0 {
		return false, err
	}
	c.reached = ids[len(ids)-1]
	groups, err := tx.orderGroups(ctx, c.target, ids)
	if err != nil || len(groups) == 0 {
		return more, err
	}
	err = tx.w.Exec(ctx, `UPDATE queue SET order_key = NULL, due_at = CASE WHEN due_at = $4 THEN $3 ELSE due_at END
		WHERE endpoint_key = $1 AND id = ANY($2) AND order_key || '' IS NOT NULL`, c.target, ids, Micros(tx.Now), int64(parked))
	if err != nil {
		return false, err
	}
	tx.wakeUps = append(tx.wakeUps, Backlog{Endpoint: c.target, Org: c.org})
	return more, tx.releaseNext(ctx, groups)
}
