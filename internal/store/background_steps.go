package store

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

// stepRows is how many rows a long job handles in one transaction. A transaction can block
// publishers while it runs, so long jobs are split into short steps.
const stepRows = 200

// rowsInStep returns how many of n rows this transaction may handle. The full budget allows stepRows.
func (tx *Tx) rowsInStep(n int) int { return min(n, tx.newBudget().rows(int(stepBudget)/stepRows)) }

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
	find := func(skip int) ([]domain.Seq, error) {
		return column[domain.Seq](ctx, s.db, `SELECT id FROM `+table+` WHERE `+where+` LIMIT $2 OFFSET $3`, arg, stepRows, skip)
	}
	return findAndErase(ctx, s, find, func(tx *Tx, ids []domain.Seq) error {
		return tx.w.Exec(ctx, `DELETE FROM `+table+` WHERE id = ANY($1)`, ids)
	})
}

// findAndErase calls find, and passes as many rows as the budget allows to erase in a new transaction.
// It repeats this until find returns no rows. A step that meets a lock is left for the next run. skip
// counts the rows of those steps, which find must pass over.
//
// find runs outside the transaction. So a slow search does not block publishers, and nothing is
// written if there is nothing to erase.
func findAndErase[T any](ctx context.Context, s *Store, find func(skip int) ([]T, error), erase func(*Tx, []T) error) error {
	for skip := 0; ; {
		rows, err := find(skip)
		if err != nil || len(rows) == 0 {
			return err
		}
		err = s.update(ctx, func(tx *Tx) error {
			rows = rows[:tx.rowsInStep(len(rows))]
			return erase(tx, rows)
		})
		if errors.Is(err, ErrLocked) {
			skip += len(rows)
		} else if err != nil {
			return err
		}
	}
}

// scanRows is how many rows one query of a scan reads.
const scanRows = 1000

// scanned is a row that a scan has read.
type scanned struct {
	id      domain.Seq
	expired bool
}

func scannedFields(r *scanned) []any { return []any{&r.id, &r.expired} }

// scanExpired reads rows in id order, and passes the ids of the expired ones to erase, at most stepRows
// at a time. A step that meets a lock is left for the next run. page returns the first scanRows rows
// that follow after.
//
// Use it instead of findAndErase if no index finds the expired rows. A query that returned only
// those could read millions of others first, and would time out in every run.
func scanExpired(ctx context.Context, page func(after domain.Seq) ([]*scanned, error), erase func([]domain.Seq) error) error {
	for after := domain.Seq(0); ; {
		rows, err := page(after)
		if err != nil {
			return err
		}
		var expired []domain.Seq
		for _, r := range rows {
			if after = r.id; r.expired {
				expired = append(expired, r.id)
			}
		}
		for ids := range slices.Chunk(expired, stepRows) {
			if err := cmp.Or(ctx.Err(), unlessLocked(erase(ids))); err != nil {
				return err
			}
		}
		if len(rows) < scanRows {
			return nil
		}
	}
}

// unlessLocked drops ErrLocked, for work that the next run will find again.
func unlessLocked(err error) error {
	if errors.Is(err, ErrLocked) {
		return nil
	}
	return err
}

// forEach calls f for every key, even after a failure, so that one org or endpoint cannot hold up the
// others. It returns the first error other than ErrLocked.
func forEach(ctx context.Context, keys []domain.Seq, f func(domain.Seq) error) (first error) {
	for _, key := range keys {
		if err := ctx.Err(); err != nil {
			return err
		}
		first = cmp.Or(first, unlessLocked(f(key)))
	}
	return first
}
