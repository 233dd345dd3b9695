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
	// probed means that CheckWritable has written something.
	probed bool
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
		t.db.noteFailedWrite()
	}
	return err
}

func (db *DB) noteFailedWrite() { db.space.writeFailed, db.mustWrite = true, true }

// ConcurrentWrites implements store.Backend.
func (*DB) ConcurrentWrites() bool { return false }

// Begin implements store.Backend.
func (db *DB) Begin(ctx context.Context) (store.Writer, error) {
	t, err := db.lockWriter(ctx)
	if err != nil {
		return nil, err
	}
	err = db.retryWhileLocked(ctx, func() error {
		if err := db.manageSpace(); err != nil {
			return err
		}
		_, err := db.writes.exec("BEGIN IMMEDIATE")
		return err
	})
	if err != nil {
		if resultCode(err) != 0 {
			db.noteFailedWrite()
		}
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
		return classify(script, err)
	})
}

// CheckWritable normally writes nothing, so an idle server does not sync its disk. Begin has already
// measured the disk and the WAL, and has reported what it found.
func (t *tx) CheckWritable(ctx context.Context) error {
	if !t.db.mustWrite {
		return nil
	}
	t.probed = true
	// SQLite skips an UPDATE that changes nothing, but it always writes the page for this pragma.
	return t.Exec(ctx, `PRAGMA user_version = 0`)
}

func (t *tx) Commit(ctx context.Context) error {
	if err := t.Exec(ctx, "COMMIT"); err != nil {
		return err
	}
	if t.probed {
		t.db.mustWrite = false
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

// Assume declines, because a check costs no round trip.
func (*tx) Assume([]*store.Publication) bool { return false }

// Lock does nothing, because only one transaction writes at a time.
func (*tx) Lock(context.Context, string) error { return nil }
