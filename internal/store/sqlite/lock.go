package sqlite

import (
	"context"
	"errors"
	"time"

	lib "modernc.org/sqlite/lib"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	// lockWait is how long one statement of the write connection waits for another process's lock. It
	// is short, because SQLite's wait ignores the context.
	lockWait = 100 * time.Millisecond
	// lockPatience limits the whole wait of work that has no deadline.
	lockPatience = 10 * time.Second
)

var errOtherProcess = errors.New("another process holds the database's write lock; end its transaction, for example in sqlite3")

func lockedByOtherProcess() error {
	return store.Unavailable("another process has locked the server's database", errOtherProcess)
}

// lockWriter waits until the write connection is free. It does not begin a transaction. The caller
// must call end, directly or through Commit or Rollback.
func (db *DB) lockWriter(ctx context.Context) (*tx, error) {
	select {
	case db.writeLock <- struct{}{}:
		return &tx{db: db, open: true}, nil
	case <-ctx.Done():
		if db.lockedOut.Load() {
			return nil, lockedByOtherProcess()
		}
		return nil, store.Unavailable("the database is busy", ctx.Err())
	}
}

// retryWhileLocked runs f again for as long as another process's lock makes it fail, until ctx ends.
func (db *DB) retryWhileLocked(ctx context.Context, f func() error) error {
	_, hasDeadline := ctx.Deadline()
	for began := time.Now(); ; {
		err := f()
		locked := resultCode(err) == lib.SQLITE_BUSY
		db.lockedOut.Store(locked)
		if !locked {
			return err
		}
		// SQLite does not wait for every kind of lock, so this needs a pause of its own.
		if !hasDeadline && time.Since(began) > lockPatience || !clock.Sleep(ctx, time.Millisecond, nil) {
			return lockedByOtherProcess()
		}
	}
}
