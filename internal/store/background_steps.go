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
	find := func(domain.Seq) ([]domain.Seq, error) {
		return column[domain.Seq](ctx, s.db, `SELECT id FROM `+table+` WHERE `+where+` LIMIT $2`, arg, stepRows)
	}
	return s.findAndErase(ctx, find, func(tx *Tx, ids []domain.Seq) error {
		return tx.w.Exec(ctx, `DELETE FROM `+table+` WHERE id = ANY($1)`, ids)
	})
}

// findAndErase calls find and passes the ids to erase, until find returns none.
func (s *Store) findAndErase(ctx context.Context, find func(after domain.Seq) ([]domain.Seq, error), erase func(*Tx, []domain.Seq) error) error {
	for after := domain.Seq(0); ; {
		ids, err := find(after)
		if err != nil || len(ids) == 0 {
			return err
		}
		if err := s.update(ctx, func(tx *Tx) error { return erase(tx, ids) }); err != nil {
			return err
		}
		after = ids[len(ids)-1]
	}
}
