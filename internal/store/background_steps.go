package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// stepRows is how many rows a long job handles in one transaction. A transaction can block
// publishers while it runs, so long jobs are split into short steps.
const stepRows = 200

// inSteps runs step repeatedly, each time in a new transaction, until it reports that there is no
// more work.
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

// deleteInSteps deletes the rows that match where, in which $1 is arg. The table's primary key must
// be named id.
func (s *Store) deleteInSteps(ctx context.Context, table, where string, arg any) error {
	find := func(domain.Seq) ([]domain.Seq, error) {
		return column[domain.Seq](ctx, s.db, `SELECT id FROM `+table+` WHERE `+where+` LIMIT $2`, arg, stepRows)
	}
	return s.findAndErase(ctx, find, func(tx *Tx, ids []domain.Seq) (bool, error) {
		return false, tx.w.Exec(ctx, `DELETE FROM `+table+` WHERE id = ANY($1)`, ids)
	})
}

// findAndErase calls find, and passes the ids to erase, in as many steps as erase asks for. It repeats
// this until find returns no ids. after is the last id that find returned, or 0 at first.
//
// find runs outside the transaction. So a slow search does not block publishers, and nothing is
// written if there is nothing to erase.
func (s *Store) findAndErase(ctx context.Context, find func(after domain.Seq) ([]domain.Seq, error), erase func(*Tx, []domain.Seq) (more bool, err error)) error {
	for after := domain.Seq(0); ; {
		ids, err := find(after)
		if err != nil || len(ids) == 0 {
			return err
		}
		if err := s.inSteps(ctx, func(tx *Tx) (bool, error) { return erase(tx, ids) }); err != nil {
			return err
		}
		after = ids[len(ids)-1]
	}
}
