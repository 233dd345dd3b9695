package sqlite

import (
	"context"
	"errors"
	"time"

	"github.com/postern-hooks/postern/internal/store"
)

const (
	// Free pages up to a fifth of the file are kept: under steady load they are about to be used again.
	spareDivisor = 5
	sparePages   = 64
	// shrinkStep is about how long one step holds up publishers.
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
			// The file is cut when the WAL is folded into it.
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
	for start := time.Now(); time.Since(start) < shrinkStep; {
		if err := tx.Exec(ctx, `PRAGMA incremental_vacuum(32)`); err != nil {
			return err
		}
	}
	return tx.Commit(ctx)
}

// execOutsideTx runs a statement on the writing connection, between transactions.
func (db *DB) execOutsideTx(ctx context.Context, statement string) error {
	t, err := db.lockWriter(ctx)
	if err != nil {
		return err
	}
	defer t.end()
	return t.Exec(ctx, statement)
}

// Scrub rewrites the database, so that neither its free space nor its WAL keeps anything that was deleted or replaced.
func (db *DB) Scrub(ctx context.Context) error {
	t, err := db.lockWriter(ctx)
	if err != nil {
		return err
	}
	defer t.end()
	// The working copy is as large as the database, so it cannot be in memory.
	_, err = db.writes.db.ExecContext(ctx, `PRAGMA temp_store = file; VACUUM; PRAGMA temp_store = memory`)
	if err != nil {
		return err
	}
	var blocked bool
	var frames int
	err = db.writes.db.QueryRowContext(ctx, `PRAGMA wal_checkpoint(truncate)`).Scan(&blocked, &frames, &frames)
	if blocked {
		return errors.New("another process is reading the database")
	}
	return err
}
