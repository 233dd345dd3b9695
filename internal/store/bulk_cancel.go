package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// CancelPending cancels an endpoint's pending deliveries whose ids are lower than before. It works
// in short steps, so that other writes can run between them.
func (s *Store) CancelPending(ctx context.Context, endpoint, before domain.Seq) error {
	return s.inSteps(ctx, func(tx *Tx) (bool, error) {
		return tx.cancelSome(ctx, tx.newBudget(), endpoint, before)
	})
}

// cancelStep cancels the pending deliveries of a deleted endpoint.
func (tx *Tx) cancelStep(ctx context.Context, c *bulkChange, b *budget) (more bool, err error) {
	return tx.cancelSome(ctx, b, c.target, MaxSeq)
}

// cancelActionsStep cancels the pending deliveries of a deleted rule's actions. A new rule may have
// the same id by now, so it leaves out the actions that are not deleted.
func (tx *Tx) cancelActionsStep(ctx context.Context, c *bulkChange, b *budget) (more bool, err error) {
	// The search has a budget of its own, or it would leave none for the cancelling.
	search := tx.budget
	keys, more, err := tx.nextEndpoints(ctx, c, &search, moveCost, `0`)
	if err != nil {
		return false, err
	}
	withPending, err := column[domain.Seq](ctx, tx.w, `SELECT key FROM endpoints e WHERE key = ANY($1) AND deleted_at > 0
		AND `+exists(`queue WHERE endpoint_key = e.key`)+` ORDER BY key`, keys)
	if err != nil {
		return false, err
	}
	for _, key := range withPending {
		left := *b <= 0
		if !left {
			if left, err = tx.cancelSome(ctx, b, key, MaxSeq); err != nil {
				return false, err
			}
		}
		if left {
			c.reached = key - 1
			return true, nil
		}
	}
	*b -= tx.budget - search
	return more, nil
}

// cancelSome cancels as many of an endpoint's pending deliveries with ids lower than before as the
// budget allows.
func (tx *Tx) cancelSome(ctx context.Context, b *budget, endpoint, before domain.Seq) (more bool, err error) {
	// Tell the lane, which must drop the cancelled deliveries from memory and read the released
	// ones. This also locks the endpoint, which releaseNext requires.
	if err := tx.touchEndpoints(ctx, `key = $2`, endpoint); err != nil {
		return false, err
	}
	limit := b.rows(moveCost)
	ids, err := column[domain.Seq](ctx, tx.w,
		`SELECT id FROM queue WHERE endpoint_key = $1 AND id < $2 ORDER BY id LIMIT $3 FOR UPDATE`, endpoint, before, limit)
	if err != nil || len(ids) == 0 {
		return false, err
	}
	*b -= budget(endpointCost + len(ids)*moveCost)
	groups, err := tx.orderGroups(ctx, endpoint, ids)
	if err != nil {
		return false, err
	}
	if err := tx.cancel(ctx, endpoint, ids); err != nil {
		return false, err
	}
	return len(ids) == limit, tx.releaseNext(ctx, groups)
}

// cancel moves the given deliveries from the queue to history, with the status cancelled.
func (tx *Tx) cancel(ctx context.Context, endpoint domain.Seq, ids []domain.Seq) error {
	const fromQueue = ` FROM queue WHERE endpoint_key = $1 AND id = ANY($2)`
	err := tx.w.Exec(ctx, `INSERT INTO deliveries (event_id, id, endpoint_key, event_type, revision, status, attempt_count, last_status, last_error, finished_at)
		SELECT event_id, id, endpoint_key, event_type, revision, 'cancelled', attempt_count, last_status, last_error, $3`+fromQueue,
		endpoint, ids, Micros(tx.Now))
	if err != nil {
		return err
	}
	return tx.w.Exec(ctx, `DELETE`+fromQueue, endpoint, ids)
}
