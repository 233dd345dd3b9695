package postgres

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/store"
)

const (
	// readTimeout limits a read whose caller has no deadline. A lane waits this long on a silent
	// connection, so it must be short.
	readTimeout = 5 * time.Second
	// readLockWait limits the wait for a locked table. Reads of that table would otherwise use up the
	// connections that reads of other tables need.
	readLockWait = 2 * time.Second
)

// withReadDeadline returns a context that has a deadline, and that deadline.
func withReadDeadline(ctx context.Context) (context.Context, time.Time, context.CancelFunc) {
	deadline, ok := ctx.Deadline()
	if ok {
		return ctx, deadline, func() {}
	}
	deadline = time.Now().Add(readTimeout)
	ctx, cancel := context.WithDeadline(ctx, deadline)
	return ctx, deadline, cancel
}

// Query implements store.Reader.
func (db *DB) Query(ctx context.Context, each func(store.Row) error, sql string, args ...any) error {
	return reader{db, db.pool.reads}.Query(ctx, each, sql, args...)
}

// reader runs each query on its own, on a connection from a share.
type reader struct {
	db    *DB
	share share
}

func (r reader) Query(ctx context.Context, each func(store.Row) error, sql string, args ...any) error {
	ctx, deadline, cancel := withReadDeadline(ctx)
	defer cancel()
	c, err := r.db.pool.acquire(ctx, r.share)
	if err != nil {
		return unavailable(err)
	}
	defer r.db.pool.release(c, r.share)
	// PostgreSQL runs the statements of one batch in one transaction.
	b := &pgx.Batch{}
	queueDeadline(b, deadline, readLockWait)
	failed := queueQuery(b, each, sql, args)
	if err := r.db.send(ctx, c, b); err != nil {
		return err
	}
	return *failed
}

// queueQuery queues a query, and returns where the error of each will be. That error is the caller's
// own, so it is kept separate. classify could mistake it for a broken connection.
func queueQuery(b *pgx.Batch, each func(store.Row) error, sql string, args []any) (failed *error) {
	failed = new(error)
	b.Queue(sql, adaptArgs(args)...).Query(func(rows pgx.Rows) error {
		for *failed == nil && rows.Next() {
			*failed = each(rows)
		}
		return nil
	})
	return failed
}

// inIndexOrder makes a snapshot's queries follow an index and stop at their limit. The planner cannot estimate a
// range whose bound comes from another row. It expects a few rows, and would read and sort a million.
const inIndexOrder = store.StablePlan + `SELECT set_config('enable_bitmapscan', 'off', true), set_config('enable_sort', 'off', true),
	set_config('jit', 'off', true)`

// Snapshot implements store.Backend.
func (db *DB) Snapshot(ctx context.Context, f func(store.Reader) error) error {
	ctx, _, cancel := withReadDeadline(ctx)
	defer cancel()
	t, err := db.open(ctx, db.pool.reads, `BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY`, readLockWait)
	if err != nil {
		return err
	}
	defer t.Rollback(ctx)
	t.batch.Queue(inIndexOrder)
	return f(t)
}

// one runs a query that returns a single value.
func one[T any](ctx context.Context, db store.Reader, sql string, args ...any) (v T, err error) {
	err = db.Query(ctx, func(row store.Row) error { return row.Scan(&v) }, sql, args...)
	return v, err
}
