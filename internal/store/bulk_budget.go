package store

import (
	"context"
	"errors"
	"fmt"

	"github.com/postern-hooks/postern/internal/domain"
)

// budget is how much more work a transaction may do. It counts bytes as well as rows, because a few
// large rows take as long to write as many small ones, and need as much free space for the WAL.
type budget int

const (
	// stepBudget is the budget of one step. It lasts for a few milliseconds.
	stepBudget budget = 1000
	// unitBytes is the number of bytes that cost one unit.
	unitBytes = 2 << 10
)

// The cost of a row, not counting its bytes.
const (
	deleteCost   = 1
	updateCost   = 4
	moveCost     = 5  // from the queue to history
	endpointCost = 20 // an endpoint that needs several statements of its own
)

// newBudget returns the budget for a step in this transaction.
func (tx *Tx) newBudget() *budget {
	tx.budgeted = true
	return new(tx.budget)
}

// transactToFit runs f in a transaction. If that is a step and the disk has no room for it, it runs f
// again with a smaller budget. Costs are only estimates: a small row can change a whole page in each of
// its indexes. Without this, the step that would free space could fail in the same way for ever.
func (s *Store) transactToFit(ctx context.Context, f func(*Tx) error) error {
	for b := stepBudget; ; b = max(b/4, 1) {
		budgeted := false
		err := s.transact(ctx, TxTimeout, func(tx *Tx) error {
			tx.budget = b
			err := f(tx)
			budgeted = tx.budgeted
			return err
		})
		if !errors.Is(err, ErrDiskFull) || !budgeted || b == 1 {
			return err
		}
	}
}

// rows returns how many rows of this cost the budget allows. That is at least one, so that every step
// makes progress.
func (b *budget) rows(cost int) int { return max(int(*b)/cost, 1) }

// sizedRow is a row's key and the size of its large columns.
type sizedRow struct {
	key   domain.Seq
	bytes int
}

func sizedRowFields(r *sizedRow) []any { return []any{&r.key, &r.bytes} }

// take returns the first keys that the budget allows, in the order of the column by, and charges for
// them. query selects a key and a size in bytes, and c is its WHERE clause. more is true if there may
// be further rows.
func (b *budget) take(ctx context.Context, r Reader, cost int, query string, c *conditions, by string) (keys []domain.Seq, more bool, err error) {
	limit := b.rows(cost)
	query += c.first(limit, by, "ASC")
	rows, err := all(ctx, r, sizedRowFields, query, c.args...)
	if err != nil {
		return nil, false, err
	}
	for _, row := range rows {
		if *b <= 0 && len(keys) > 0 {
			return keys, true, nil
		}
		*b -= budget(cost + row.bytes/unitBytes)
		keys = append(keys, row.key)
	}
	return keys, len(keys) == limit, nil
}

// ownedRows describes the rows of a table that belong to an org, an endpoint or an event.
type ownedRows struct {
	table      string
	primaryKey string
	owner      string // the column with the owner's key, which must be the first of an index
	cost       int    // of one row, allowing for its size
}

// deleteOwned deletes as many of the owners' rows as the budget allows. more is true if some may be
// left.
func (tx *Tx) deleteOwned(ctx context.Context, b *budget, owners []domain.Seq, tables ...ownedRows) (more bool, err error) {
	for _, t := range tables {
		limit := b.rows(t.cost)
		// The ORDER BY forces the use of the owner's index, for the reason that conditions.within gives.
		deleted, err := column[int](ctx, tx.w, fmt.Sprintf(`DELETE FROM %[1]s WHERE (%[2]s) IN (
			SELECT %[2]s FROM %[1]s WHERE %[3]s = ANY($1) ORDER BY %[3]s LIMIT $2) RETURNING 1`, t.table, t.primaryKey, t.owner), owners, limit)
		if err != nil {
			return false, err
		}
		*b -= budget(len(deleted) * t.cost)
		// A short count does not prove that none are left, because another transaction may have
		// deleted some of the chosen rows first.
		if len(deleted) == limit {
			return true, nil
		}
		left, err := value[bool](ctx, tx.w, fmt.Sprintf(`SELECT COUNT(*) > 0 FROM (
			SELECT 1 FROM %[1]s WHERE %[2]s = ANY($1) ORDER BY %[2]s LIMIT 1) AS remaining`, t.table, t.owner), owners)
		if err != nil || left {
			*b = 0
			return true, err
		}
	}
	return false, nil
}

// nextDeliveries locks c's endpoint, and returns the ids of the pending deliveries that c's next step updates.
// query selects them in id order, with the endpoint as $1, the last id as $2, the limit as $3 and then args.
// So a change never meets a delivery twice, even if that has failed again meanwhile.
func (tx *Tx) nextDeliveries(ctx context.Context, c *bulkChange, b *budget, query string, args ...any) (ids []domain.Seq, more bool, err error) {
	// Outcomes and parking lock the endpoint before its queue rows, so the same order avoids a deadlock.
	if err := tx.lockEndpoints(ctx, []domain.Seq{c.target}); err != nil {
		return nil, false, err
	}
	limit := b.rows(updateCost)
	if ids, err = column[domain.Seq](ctx, tx.w, query, append([]any{c.target, c.reached, limit}, args...)...); len(ids) > 0 {
		*b -= budget(len(ids) * updateCost)
		c.reached = ids[len(ids)-1]
	}
	return ids, len(ids) == limit, err
}
