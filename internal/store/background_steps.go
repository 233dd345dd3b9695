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
