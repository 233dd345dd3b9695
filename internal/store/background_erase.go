package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// CancelPending cancels an endpoint's pending deliveries whose ids are lower than before. It works
// in short steps, so that other writes can run between them.
func (s *Store) CancelPending(ctx context.Context, endpoint, before domain.Seq) error {
	return s.inSteps(ctx, func(tx *Tx) (bool, error) {
		// Tell the lane, which must drop the cancelled deliveries from memory and read the released
		// ones. This also locks the endpoint, which releaseNext requires.
		if err := tx.touchEndpoints(ctx, `key = $2`, endpoint); err != nil {
			return false, err
		}
		ids, err := column[domain.Seq](ctx, tx.w,
			`SELECT id FROM queue WHERE endpoint_key = $1 AND id < $2 ORDER BY id LIMIT $3 FOR UPDATE`, endpoint, before, stepRows)
		if err != nil || len(ids) == 0 {
			return false, err
		}
		// The || '' stops the planner from using the index queue_by_order. It would read all of the
		// endpoint's entries in that index at every step.
		groups, err := all(ctx, tx.w, orderGroupFields, `SELECT DISTINCT endpoint_key, order_key FROM queue
			WHERE endpoint_key = $1 AND id = ANY($2) AND order_key || '' IS NOT NULL`, endpoint, ids)
		if err != nil {
			return false, err
		}
		if err := tx.cancel(ctx, endpoint, ids); err != nil {
			return false, err
		}
		return len(ids) == stepRows, tx.releaseNext(ctx, groups)
	})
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

// EraseOrg removes the events and endpoints of a deleted org, and all rows that belong to them.
func (s *Store) EraseOrg(ctx context.Context, org domain.Seq) error {
	find := func(domain.Seq) ([]domain.Seq, error) {
		var c conditions
		c.within("org_key", org)
		sql := `SELECT id FROM events` + c.first(stepRows, "id", "ASC")
		return column[domain.Seq](ctx, s.db, sql, c.args...)
	}
	err := s.findAndErase(ctx, find, func(tx *Tx, ids []domain.Seq) error { return tx.eraseEvents(ctx, ids) })
	if err != nil {
		return err
	}
	return s.inSteps(ctx, func(tx *Tx) (bool, error) {
		keys, err := column[domain.Seq](ctx, tx.w, `SELECT key FROM endpoints WHERE org_key = $1 LIMIT $2`, org, stepRows)
		if err != nil {
			return false, err
		}
		return len(keys) == stepRows, tx.eraseEndpoints(ctx, keys)
	})
}

func (tx *Tx) eraseEvents(ctx context.Context, ids []domain.Seq) error {
	return tx.execEach(ctx, ids,
		`DELETE FROM queue WHERE event_id = ANY($1)`,
		`DELETE FROM attempts WHERE event_id = ANY($1)`,
		`DELETE FROM deliveries WHERE event_id = ANY($1)`,
		`DELETE FROM events WHERE id = ANY($1)`,
	)
}

func (tx *Tx) eraseEndpoints(ctx context.Context, keys []domain.Seq) error {
	return tx.execEach(ctx, keys,
		`DELETE FROM replays WHERE endpoint_key = ANY($1)`,
		`DELETE FROM stats WHERE endpoint_key = ANY($1)`,
		`DELETE FROM revisions WHERE endpoint_key = ANY($1)`,
		`DELETE FROM endpoints WHERE key = ANY($1)`,
	)
}
