package outbox

import (
	"context"
	"fmt"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/postern-hooks/postern/internal/source"
)

// These match uid as well as id. A row in the overflow queue is not locked, so the table could be
// truncated meanwhile and its id given to a new row.
const (
	theseRows = ` WHERE id = ANY($1) AND uid::text = ANY($2)`

	markRejected  = `UPDATE postern_outbox SET error = $3, failed_at = now() WHERE id = $1 AND uid::text = $2`
	deleteRows    = `DELETE FROM postern_outbox` + theseRows
	markUndeleted = `UPDATE postern_outbox SET error = 'the event was published, but Postern could not delete this row; delete it',
		failed_at = now()` + theseRows + ` AND error IS NULL`
	anyWaiting = `SELECT EXISTS (SELECT FROM postern_outbox` + theseRows + ` AND error IS NULL)`
)

var (
	errUndeleted = &source.Problem{Advice: "a policy or a trigger keeps published rows from being deleted, so they are marked in their error column; " +
		"let the user of --outbox-url delete from postern_outbox"}
	errUnchanged = &source.Problem{Advice: "a policy or a trigger keeps rows from being deleted or updated, so they are read again and again; " +
		"let the user of --outbox-url delete from and update postern_outbox"}
)

// rowKeys identifies rows, as the arguments of theseRows.
type rowKeys struct {
	ids  []int64
	uids []string
}

func keysOf(rows []*row, include func(*row) bool) (keys rowKeys) {
	for _, r := range rows {
		if include(r) {
			keys.ids, keys.uids = append(keys.ids, r.id), append(keys.uids, r.uid)
		}
	}
	return keys
}

// saveOutcomes deletes the stored rows and marks the rejected ones.
//
// A policy, a rule or a trigger can make a statement skip rows without an error. They would then be
// the first rows of every batch, so a stored row that is still there is marked too.
func (d *Drainer) saveOutcomes(ctx context.Context, tx pgx.Tx, rows []*row) error {
	stored := keysOf(rows, func(r *row) bool { return r.Stored })
	finished := keysOf(rows, func(r *row) bool { return !r.Waiting() })
	var changes pgx.Batch
	for _, r := range rows {
		if r.Rejection != nil {
			changes.Queue(markRejected, r.id, r.uid, source.Reason(r.Rejection))
		}
	}
	var undeleted error
	var unchanged bool
	changes.Queue(deleteRows, stored.ids, stored.uids)
	changes.Queue(markUndeleted, stored.ids, stored.uids).Exec(func(marked pgconn.CommandTag) error {
		if marked.RowsAffected() > 0 {
			undeleted = errUndeleted
		}
		return nil
	})
	changes.Queue(anyWaiting, finished.ids, finished.uids).QueryRow(func(row pgx.Row) error { return row.Scan(&unchanged) })
	if err := tx.SendBatch(ctx, &changes).Close(); err != nil {
		return fmt.Errorf("delete or mark rows: %w", err)
	}
	if unchanged {
		return errUnchanged
	}
	if len(stored.ids) > 0 {
		d.access.Report("deleting", undeleted)
	}
	return nil
}

// logRejected is called once the outcomes of rows are committed.
func (d *Drainer) logRejected(rows []*row) {
	for _, r := range rows {
		if r.Rejection != nil {
			d.logger.Warn("a row was set aside; its error column says why", "id", r.id)
		}
	}
}

// saveOverflow saves the outcomes of one org's rows that went through the overflow queue. Those are
// published without the outbox's lock, so another replica may publish them too. That is harmless,
// because it uses the same order and the same idempotency keys.
func (d *Drainer) saveOverflow(ctx context.Context, rows []*row) {
	d.stuck.Retry(ctx, "org "+rows[0].Org, func() error {
		err := d.withConn(ctx, func(ctx context.Context, conn *pgx.Conn) error {
			return withLock(ctx, conn, waitForLock, func(tx pgx.Tx) error { return d.saveOutcomes(ctx, tx, rows) })
		})
		if err != nil {
			return diagnose(err)
		}
		d.logRejected(rows)
		return nil
	})
}
