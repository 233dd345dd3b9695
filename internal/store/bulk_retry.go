package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// RetryNow makes an endpoint's waiting retries due now, oldest first. That is a bulk change.
func (tx *Tx) RetryNow(ctx context.Context, e *domain.Endpoint) error {
	return tx.startBulk(ctx, bulkChange{org: e.OrgKey, kind: bulkRetry, target: e.Key})
}

// retryStep makes the next retries due. Each keeps its time in the schedule as scheduled_at, to which it
// returns if its early attempt fails. The steps go in id order, so they never meet such a delivery again.
func (tx *Tx) retryStep(ctx context.Context, c *bulkChange, b *budget) (more bool, err error) {
	// The outcomes of a failing endpoint lock it before their queue rows, so the same order avoids a deadlock.
	if err := tx.lockEndpoints(ctx, []domain.Seq{c.target}); err != nil {
		return false, err
	}
	limit := b.rows(updateCost)
	ids, err := column[domain.Seq](ctx, tx.w, retriesAfter, c.target, c.reached, limit)
	if err != nil || len(ids) == 0 {
		return false, err
	}
	*b -= budget(len(ids) * updateCost)
	c.reached = ids[len(ids)-1]
	tx.wakeUps = append(tx.wakeUps, Backlog{Endpoint: c.target, Org: c.org})
	// The "+ 0" keeps the planner from reading all waiting retries through queue_by_due.
	return len(ids) == limit, tx.w.Exec(ctx, `UPDATE queue SET scheduled_at = due_at, due_at = $3
		WHERE endpoint_key = $1 AND id = ANY($2) AND due_at + 0 > $3 AND due_at + 0 < $4`, c.target, ids, Micros(tx.Now), int64(parked))
}

// Retrying reports whether RetryNow has steps left for the endpoint.
func (r *Reads) Retrying(ctx context.Context, e *domain.Endpoint) (bool, error) {
	return value[bool](ctx, r.db, `SELECT `+exists(`bulk_changes WHERE org_key = $1 AND kind = $2 AND target = $3`),
		e.OrgKey, string(bulkRetry), e.Key)
}
