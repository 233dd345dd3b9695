package store

import (
	"context"
	"errors"

	"github.com/postern-hooks/postern/internal/domain"
)

// RetryNow makes an endpoint's waiting retries due now, oldest first. That is a bulk change.
func (tx *Tx) RetryNow(ctx context.Context, e *domain.Endpoint) error {
	return tx.startBulk(ctx, bulkChange{org: e.OrgKey, kind: bulkRetry, target: e.Key})
}

// EndRests lets all of an endpoint's retries be made early again at once, however often that has failed and
// whatever their Retry-After was. That is a bulk change. Call it together with a new epoch of the health.
func (tx *Tx) EndRests(ctx context.Context, e *domain.Endpoint) error {
	return tx.startBulk(ctx, bulkChange{org: e.OrgKey, kind: bulkEndRests, target: e.Key})
}

// retryStep makes the next retries due. Each keeps its time in the schedule as scheduled_at, to which it
// returns if its early attempt fails.
func (tx *Tx) retryStep(ctx context.Context, c *bulkChange, b *budget) (more bool, err error) {
	ids, more, err := tx.nextDeliveries(ctx, c, b, retriesAfter)
	if err != nil || len(ids) == 0 {
		return false, err
	}
	// Lanes send by due time and then by id. With the earliest due time, the retries go before newer
	// deliveries that have been due during a pause.
	earliest, err := value[int64](ctx, tx.w, `SELECT COALESCE(MIN(due_at), 0) FROM queue WHERE endpoint_key = $1`, c.target)
	if err != nil {
		return false, err
	}
	tx.wakeUps = append(tx.wakeUps, Backlog{Endpoint: c.target, Org: c.org})
	// The "+ 0" keeps the planner from reading all waiting retries through queue_by_due.
	return more, tx.w.Exec(ctx, `UPDATE queue SET scheduled_at = CASE WHEN due_at > $3 THEN due_at ELSE scheduled_at END, due_at = $5
		WHERE endpoint_key = $1 AND id = ANY($2) AND due_at + 0 < $4`, c.target, ids, Micros(tx.Now), int64(parked), min(earliest, Micros(tx.Now)))
}

func (tx *Tx) endRestsStep(ctx context.Context, c *bulkChange, b *budget) (more bool, err error) {
	ids, more, err := tx.nextDeliveries(ctx, c, b, retriesAfter)
	if err == nil && len(ids) > 0 {
		err = tx.w.Exec(ctx, `UPDATE queue SET early_automatic = 0, early_not_before = 0 WHERE endpoint_key = $1 AND id = ANY($2)`, c.target, ids)
	}
	if err != nil || more || c.steps == 0 {
		return more, err
	}
	// The lane may have passed some of these already. A new epoch makes it look again.
	err = tx.AmendHealth(ctx, &domain.Endpoint{Key: c.target, OrgKey: c.org}, func(*domain.Health) {})
	if errors.Is(err, ErrNotFound) { // it has been erased
		err = nil
	}
	return false, err
}

// Retrying reports whether RetryNow has steps left for the endpoint.
func (r *Reads) Retrying(ctx context.Context, e *domain.Endpoint) (bool, error) {
	return value[bool](ctx, r.db, `SELECT `+exists(`bulk_changes WHERE org_key = $1 AND kind = $2 AND target = $3`),
		e.OrgKey, string(bulkRetry), e.Key)
}
