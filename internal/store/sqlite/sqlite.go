// Package sqlite is the store's back end for one process on one machine.
package sqlite

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"modernc.org/sqlite"

	"github.com/postern-hooks/postern/internal/store"
)

const (
	readers = 4
	// busyTimeout is how long, in milliseconds, a connection waits for another process's lock.
	busyTimeout = "busy_timeout(10000)"
)

// DB is an open SQLite file, with one connection that writes and a pool that reads.
type DB struct {
	reads     *statements
	writes    *statements
	wal       wal
	writeLock chan struct{} // holds a token while a transaction is open; waiters are served in order
}

// Open opens the database at path, making it if need be.
func Open(ctx context.Context, path string) (*DB, error) {
	// As durable as fsync, without a journal write for the file's timestamps. Where it is missing, fsync stays.
	_, _ = sqlite.Fdatasync(true)
	// SQLite gives its side files the mode of this one.
	file, err := os.OpenFile(path, os.O_CREATE|os.O_RDWR, 0o600)
	if err != nil {
		return nil, err
	}
	if err := file.Close(); err != nil {
		return nil, err
	}
	// A long WAL lets one checkpoint write the busiest pages once instead of many times.
	writes, err := connect(path, 1, "cache_size(-12288)", fmt.Sprintf("journal_size_limit(%d)", walLimit), "wal_autocheckpoint(8000)")
	if err != nil {
		return nil, err
	}
	if err := setUp(ctx, writes.db); err != nil {
		return nil, errors.Join(fmt.Errorf("open %s: %w", path, err), writes.db.Close())
	}
	reads, err := connect(path, readers, "query_only(on)")
	if err != nil {
		return nil, errors.Join(err, writes.db.Close())
	}
	return &DB{reads: reads, writes: writes, writeLock: make(chan struct{}, 1), wal: wal{path: path + "-wal"}}, nil
}

func connect(path string, conns int, pragmas ...string) (*statements, error) {
	abs, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	// Any connection may be the last, which folds the WAL into the file. And there may be no writable temporary directory.
	pragmas = append(pragmas, busyTimeout, "synchronous(full)", "fullfsync(on)", "temp_store(memory)")
	dsn := url.URL{
		Scheme:   "file",
		Path:     "/" + strings.TrimPrefix(filepath.ToSlash(abs), "/"),
		RawQuery: url.Values{"_pragma": pragmas}.Encode(),
	}
	db, err := sql.Open("sqlite", dsn.String())
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(conns)
	db.SetMaxIdleConns(conns)
	return &statements{db: db}, nil
}

// setUp makes the settings that the file keeps, and reads back those that
// durability rests on, because SQLite ignores a pragma that it cannot honour.
func setUp(ctx context.Context, db *sql.DB) error {
	const full = 2
	var mode string
	var pages, synchronous int
	if err := db.QueryRowContext(ctx, `PRAGMA page_count`).Scan(&pages); err != nil {
		return err
	}
	// This takes effect only before anything else is written. Later it would be a write for nothing.
	if pages == 0 {
		if _, err := db.ExecContext(ctx, `PRAGMA auto_vacuum = incremental`); err != nil {
			return err
		}
	}
	if err := db.QueryRowContext(ctx, `PRAGMA journal_mode = wal`).Scan(&mode); err != nil {
		return err
	}
	if err := db.QueryRowContext(ctx, `PRAGMA synchronous`).Scan(&synchronous); err != nil {
		return err
	}
	if mode != "wal" || synchronous != full {
		return fmt.Errorf("journal mode is %s and synchronous is %d; keep the data directory on a local disk", mode, synchronous)
	}
	return nil
}

// Query implements store.Reader.
func (db *DB) Query(ctx context.Context, each func(store.Row) error, query string, args ...any) error {
	return db.reads.Query(ctx, each, query, args...)
}

// Snapshot implements store.Backend.
func (db *DB) Snapshot(ctx context.Context, f func(store.Reader) error) error {
	tx, err := db.reads.db.BeginTx(ctx, nil)
	if err != nil {
		return classify(err)
	}
	defer tx.Rollback() //nolint:errcheck // it has only read
	return f(snapshot{tx})
}

type snapshot struct{ tx *sql.Tx }

func (s snapshot) Query(ctx context.Context, each func(store.Row) error, query string, args ...any) error {
	rows, err := s.tx.QueryContext(ctx, translate(query), listsToJSON(args)...)
	return eachRow(rows, err, each)
}

var dialect = strings.NewReplacer("{key}", "INTEGER PRIMARY KEY", "{blob}", "BLOB", "{clustered}", "WITHOUT ROWID",
	"{json_value}", "json_quote", "{postgres_only}", "--")

// Migration implements store.Backend.
func (*DB) Migration(_ int, script string) string { return dialect.Replace(script) }

// Close implements store.Backend. The writer goes last, to fold the WAL into the file.
func (db *DB) Close() error {
	return errors.Join(db.reads.db.Close(), db.writes.db.Close())
}
