// Package sqlite is the store's back end for one process on one machine.
//
// SQLite allows one writer at a time, so there is one write connection, and transactions queue for
// it. Reads use a separate pool. The database is in write-ahead log (WAL) mode, in which reads and
// the writer do not block each other.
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
	// busyTimeout is the pragma that makes a connection wait up to ten seconds for another
	// process's lock.
	busyTimeout = "busy_timeout(10000)"
)

// DB is an open SQLite file, with one connection that writes and a pool that reads.
type DB struct {
	reads     *statements
	writes    *statements
	wal       wal
	writeLock chan struct{} // full while a transaction is open; a channel serves waiters in order
}

// Open opens the database at path, and creates it if it does not exist.
func Open(ctx context.Context, path string) (*DB, error) {
	// fdatasync is as durable as fsync, and faster, because it does not write the file's
	// timestamps. On a system that does not have it, SQLite keeps using fsync.
	_, _ = sqlite.Fdatasync(true)
	// Create the file here, so that only its owner can read it. SQLite gives the WAL and
	// shared-memory files the same permissions.
	file, err := os.OpenFile(path, os.O_CREATE|os.O_RDWR, 0o600)
	if err != nil {
		return nil, err
	}
	if err := file.Close(); err != nil {
		return nil, err
	}
	// A checkpoint copies the WAL into the database file. Checkpoints are made rare, so that a page
	// that changes in every commit is copied once and not many times.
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
	// Even read connections need the durability settings, because the last connection to close runs
	// a checkpoint. Temporary data stays in memory, because a container may have no writable
	// temporary directory.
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

// setUp applies the settings that are stored in the database file. It reads back those that
// durability depends on, because SQLite silently ignores a pragma that it cannot apply.
func setUp(ctx context.Context, db *sql.DB) error {
	const full = 2
	var mode string
	var pages, synchronous int
	if err := db.QueryRowContext(ctx, `PRAGMA page_count`).Scan(&pages); err != nil {
		return err
	}
	// auto_vacuum can only be turned on in an empty database. Setting it later would only cause a
	// useless write.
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
	"{json_value}", "json_quote", "{postgres_only}", "--", "{sqlite_only}", "")

// Migration implements store.Backend.
func (*DB) Migration(_ int, script string) string { return dialect.Replace(script) }

// Close implements store.Backend. It closes the write connection last, so that this connection can
// run the final checkpoint.
func (db *DB) Close() error {
	return errors.Join(db.reads.db.Close(), db.writes.db.Close())
}
