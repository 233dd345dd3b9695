package sqlite

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// tx is a transaction on the write connection. Its statements ignore their context, because
// interrupting a statement would close the connection, and the transaction with it.
type tx struct {
	db   *DB
	open bool
	// broken is set by a disk error, after which SQLite may have rolled the transaction back by
	// itself. No more statements may run then. Each would be committed on its own, outside any
	// transaction.
	broken error
}

// do runs a statement, unless the transaction is broken.
func (t *tx) do(statement func() error) error {
	if t.broken != nil {
		return t.broken
	}
	err := statement()
	if err != nil && domain.KindOf(err) == domain.KindUnavailable {
		t.broken = err
	}
	return err
}

// lockWriter waits until the write connection is free. It does not begin a transaction. The caller
// must call end, directly or through Commit or Rollback.
func (db *DB) lockWriter(ctx context.Context) (*tx, error) {
	select {
	case db.writeLock <- struct{}{}:
		return &tx{db: db, open: true}, nil
	case <-ctx.Done():
		return nil, store.Unavailable("the database is busy", ctx.Err())
	}
}

// Begin implements store.Backend.
func (db *DB) Begin(ctx context.Context) (store.Writer, error) {
	t, err := db.lockWriter(ctx)
	if err != nil {
		return nil, err
	}
	t.limitWAL(ctx)
	if err := t.Exec(ctx, "BEGIN IMMEDIATE"); err != nil {
		t.Rollback(ctx)
		return nil, err
	}
	return t, nil
}

func (t *tx) Query(_ context.Context, each func(store.Row) error, query string, args ...any) error {
	return t.do(func() error { return t.db.writes.Query(context.Background(), each, query, args...) })
}

func (t *tx) Exec(_ context.Context, query string, args ...any) error {
	_, err := t.execCount(query, args...)
	return err
}

// execCount runs a statement and returns how many rows it changed.
func (t *tx) execCount(query string, args ...any) (n int64, err error) {
	err = t.do(func() error {
		n, err = t.db.writes.exec(query, args...)
		return err
	})
	return n, err
}

func (t *tx) Script(_ context.Context, script string) error {
	return t.do(func() error {
		_, err := t.db.writes.db.ExecContext(context.Background(), script)
		return classify(err)
	})
}

func (t *tx) CheckWritable(ctx context.Context) error {
	return t.Exec(ctx, `UPDATE meta SET version = version + 1`)
}

func (t *tx) Commit(ctx context.Context) error {
	if err := t.Exec(ctx, "COMMIT"); err != nil {
		return err
	}
	t.end()
	return nil
}

func (t *tx) Rollback(context.Context) {
	if t.open {
		// If the disk was full, SQLite has already rolled back, and this returns a harmless error.
		_, _ = t.db.writes.exec("ROLLBACK")
		t.end()
	}
}

func (t *tx) end() {
	t.open = false
	<-t.db.writeLock
}

// Only one process uses the database, so there are no other replicas to fence, block or notify.

func (*tx) Fence(context.Context) (int64, error) { return 0, nil }

func (*tx) BlockOtherWriters(context.Context) error { return nil }

func (*tx) NotifyReplicas([]store.EndpointVersion, []store.Backlog) {}

func (*tx) DoNotWaitForLocks() {}

// Lock does nothing, because only one transaction writes at a time.
func (*tx) Lock(context.Context, string) error { return nil }
