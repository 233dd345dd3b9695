package store

import (
	"context"
	"math"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// An ordered delivery may go only when no earlier one of its subject is in the
// queue. Publishers know nothing of this. The lane passes over those that must
// wait, and parks them if they crowd its reads; whatever takes a delivery out
// of the queue releases the next. Both happen under a lock on the endpoint's
// row, or one could be parked behind a delivery that has just left.
const (
	parked      = math.MaxInt64 // the due time of a parked delivery
	parkAtLeast = 16
)

var hasPredecessor = exists(`queue p WHERE p.endpoint_key = q.endpoint_key AND p.order_key = q.order_key AND p.position < q.position`)

// orderGroup is the deliveries of one subject to one endpoint.
type orderGroup struct {
	endpoint domain.Seq
	subject  string
}

func orderGroupFields(o *orderGroup) []any { return []any{&o.endpoint, &o.subject} }

func (tx *Tx) lockEndpoints(ctx context.Context, keys []domain.Seq) error {
	return tx.w.Exec(ctx, `SELECT key FROM endpoints WHERE key = ANY($1) ORDER BY key FOR UPDATE`, keys)
}

// park takes the waiting deliveries at the front of a queue out of the lane's way.
// It looks past skip as the lane's read does, or it might never reach them.
func (s *Store) park(ctx context.Context, endpoint domain.Seq, now time.Time, skip []domain.Seq) error {
	return s.update(ctx, func(tx *Tx) error {
		if err := tx.lockEndpoints(ctx, []domain.Seq{endpoint}); err != nil {
			return err
		}
		return tx.w.Exec(ctx, `UPDATE queue AS q SET due_at = $3 WHERE q.endpoint_key = $1 AND q.id IN (
				SELECT id FROM queue WHERE endpoint_key = $1 AND due_at <= $2 AND NOT (id = ANY($4))
				ORDER BY due_at, id LIMIT 2000)
			AND `+hasPredecessor, endpoint, Micros(now), int64(parked), skip)
	})
}

// releaseNext makes the first delivery of each order due, if it was parked.
func (tx *Tx) releaseNext(ctx context.Context, groups []*orderGroup) error {
	for _, o := range groups {
		err := tx.w.Exec(ctx, `UPDATE queue SET due_at = CASE WHEN due_at = $4 THEN $3 ELSE due_at END
			WHERE endpoint_key = $1 AND id = (
				SELECT id FROM queue WHERE endpoint_key = $1 AND order_key = $2 ORDER BY position LIMIT 1)`,
			o.endpoint, o.subject, Micros(tx.Now), int64(parked))
		if err != nil {
			return err
		}
	}
	return nil
}

// DropOrder frees an endpoint's pending deliveries from their order.
func (tx *Tx) DropOrder(ctx context.Context, endpoint domain.Seq) error {
	return tx.w.Exec(ctx, `UPDATE queue SET order_key = NULL, due_at = CASE WHEN due_at = $3 THEN $2 ELSE due_at END
		WHERE endpoint_key = $1 AND order_key IS NOT NULL`, endpoint, Micros(tx.Now), int64(parked))
}
