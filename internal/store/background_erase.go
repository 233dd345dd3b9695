package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// stepRows bounds one transaction of long work, which holds up publishers while it runs.
const stepRows = 200

// inSteps runs step, a transaction at a time, until it reports that no more is left.
func (s *Store) inSteps(ctx context.Context, step func(*Tx) (more bool, err error)) error {
	for more := true; more; {
		if err := ctx.Err(); err != nil {
			return err
		}
		err := s.update(ctx, func(tx *Tx) (err error) {
			more, err = step(tx)
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// EraseOrg removes the rows of a deleted org.
func (s *Store) EraseOrg(ctx context.Context, org domain.Seq) error {
	err := s.inSteps(ctx, func(tx *Tx) (bool, error) {
		var c conditions
		c.within("org_key", org)
		sql := `SELECT id FROM events` + c.first(stepRows, "id", "ASC")
		ids, err := column[domain.Seq](ctx, tx.w, sql, c.args...)
		if err != nil {
			return false, err
		}
		return len(ids) == stepRows, tx.eraseEvents(ctx, ids)
	})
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

func (tx *Tx) eraseEndpoints(ctx context.Context, keys []domain.Seq) error {
	return tx.execEach(ctx, keys,
		`DELETE FROM replays WHERE endpoint_key = ANY($1)`,
		`DELETE FROM stats WHERE endpoint_key = ANY($1)`,
		`DELETE FROM revisions WHERE endpoint_key = ANY($1)`,
		`DELETE FROM endpoints WHERE key = ANY($1)`,
	)
}

// execEach runs statements that take the same list as $1.
func (tx *Tx) execEach(ctx context.Context, list []domain.Seq, statements ...string) error {
	for _, sql := range statements {
		if err := tx.w.Exec(ctx, sql, list); err != nil {
			return err
		}
	}
	return nil
}

// deleteInSteps deletes the rows that where picks by $1, from a table that is
// keyed by id. It writes nothing if there are none.
func (s *Store) deleteInSteps(ctx context.Context, table, where string, arg any) error {
	for {
		ids, err := column[domain.Seq](ctx, s.db, `SELECT id FROM `+table+` WHERE `+where+` LIMIT $2`, arg, stepRows)
		if err != nil || len(ids) == 0 {
			return err
		}
		err = s.update(ctx, func(tx *Tx) error { return tx.w.Exec(ctx, `DELETE FROM `+table+` WHERE id = ANY($1)`, ids) })
		if err != nil {
			return err
		}
	}
}
