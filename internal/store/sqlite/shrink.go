package sqlite

import (
	"context"
	"errors"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	// Shrink keeps some free pages: the file's page count divided by spareDivisor, plus sparePages.
	// Under steady load they will be used again soon, so releasing them would be wasted work.
	spareDivisor = 5
	sparePages   = 64
	// shrinkStep is roughly how long one step blocks publishers.
	shrinkStep = 5 * time.Millisecond
)

// Shrink implements store.Backend.
func (db *DB) Shrink(ctx context.Context) error {
	for shrunk := false; ; shrunk = true {
		over, err := tooManyFreePages(ctx, db)
		switch {
		case err != nil || !over && !shrunk:
			return err
		case !over:
			// The file only becomes smaller at a checkpoint.
			return db.execOutsideTx(ctx, `PRAGMA wal_checkpoint(passive)`)
		}
		if err := db.shrinkOnce(ctx); err != nil {
			return err
		}
	}
}

func tooManyFreePages(ctx context.Context, r store.Reader) (over bool, err error) {
	err = r.Query(ctx, func(row store.Row) error { return row.Scan(&over) },
		`SELECT auto_vacuum = 2 AND freelist_count > page_count / $1 + $2
		FROM pragma_auto_vacuum, pragma_freelist_count, pragma_page_count`, spareDivisor, sparePages)
	return over, err
}

func (db *DB) shrinkOnce(ctx context.Context) error {
	tx, err := db.Begin(ctx)
	if err != nil {
		return err
	}
	defer tx.Rollback(ctx)
	// Moved pages go through the WAL, which has little room on a small disk.
	for start, more := time.Now(), true; more; more = !db.space.scarce && time.Since(start) < shrinkStep {
		if err := tx.Exec(ctx, `PRAGMA incremental_vacuum(32)`); err != nil {
			return err
		}
	}
	return tx.Commit(ctx)
}

// execOutsideTx runs a statement on the write connection while no transaction is open.
func (db *DB) execOutsideTx(ctx context.Context, statement string) error {
	t, err := db.lockWriter(ctx)
	if err != nil {
		return err
	}
	defer t.end()
	return t.Exec(ctx, statement)
}

// Scrub rewrites the database and empties the WAL. Deleted and overwritten data can otherwise stay
// in free pages and in the WAL, such as secrets that were encrypted with an old master key.
func (db *DB) Scrub(ctx context.Context) error {
	t, err := db.lockWriter(ctx)
	if err != nil {
		return err
	}
	defer t.end()
	// VACUUM makes a temporary copy as large as the database, which may not fit in memory.
	err = db.retryWhileLocked(ctx, func() error {
		_, err := db.writes.db.ExecContext(ctx, `PRAGMA temp_store = file; VACUUM; PRAGMA temp_store = memory`)
		return err
	})
	if err != nil {
		return err
	}
	for began := time.Now(); ; {
		if blocked, err := db.checkpoint("truncate"); !blocked {
			return err
		}
		if time.Since(began) > lockPatience || !clock.Sleep(ctx, lockWait, nil) {
			return errors.New("another process is reading the database")
		}
	}
}
