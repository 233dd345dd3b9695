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
	"log/slog"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"time"

	"modernc.org/sqlite"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/store"
)

const readers = 4

// DB is an open SQLite file, with one connection that writes and a pool that reads.
type DB struct {
	path      string // absolute
	reads     *statements
	writes    *statements
	health    *health.Monitor
	lockedOut atomic.Bool   // the last try to begin a transaction met another process's lock
	writeLock chan struct{} // full while a transaction is open; a channel serves waiters in order

	// writeLock guards the fields below.
	space space
	wal   wal
	// mustWrite makes CheckWritable really write, because a write has failed or the WAL has to shrink.
	mustWrite bool
}

// Open opens the database at path, and creates it if it does not exist.
func Open(ctx context.Context, path string) (*DB, error) {
	// fdatasync is as durable as fsync, and faster, because it does not write the file's
	// timestamps. On a system that does not have it, SQLite keeps using fsync.
	_, _ = sqlite.Fdatasync(true)
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	db := &DB{path: path, health: health.NewMonitor(slog.New(slog.DiscardHandler)), writeLock: make(chan struct{}, 1)}
	// Even reading the database creates a file, and the disk may have filled since the last run.
	db.space.usage = db.measureFiles()
	db.shrinkReserve(smallFiles - db.space.free)
	// Create the file here, so that only its owner can read it. SQLite gives the WAL and
	// shared-memory files the same permissions.
	file, err := os.OpenFile(path, os.O_CREATE|os.O_RDWR, 0o600)
	if err != nil {
		return nil, err
	}
	if err := file.Close(); err != nil {
		return nil, err
	}
	// With secure_delete, deleting an event would write as much to the WAL as storing it did.
	if db.writes, err = connect(path, 1, lockWait, "cache_size(-12288)", "secure_delete(off)"); err != nil {
		return nil, err
	}
	if err := db.retryWhileLocked(ctx, func() error { return setUp(ctx, db.writes.db) }); err != nil {
		return nil, errors.Join(fmt.Errorf("open %s: %w", path, domain.Cause(err)), db.writes.db.Close())
	}
	if db.reads, err = connect(path, readers, lockPatience, "query_only(on)"); err != nil {
		return nil, errors.Join(err, db.writes.db.Close())
	}
	return db, nil
}

// ReportTo makes the back end report a full disk and a growing WAL to m. Call it before the first
// transaction.
func (db *DB) ReportTo(m *health.Monitor) { db.health = m }

// connect returns a pool whose statements wait up to busyTimeout for another process's lock.
func connect(path string, conns int, busyTimeout time.Duration, pragmas ...string) (*statements, error) {
	abs, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	// Even read connections need the durability settings, because the last connection to close runs
	// a checkpoint. Temporary data stays in memory, because a container may have no writable
	// temporary directory.
	pragmas = append(pragmas, fmt.Sprintf("busy_timeout(%d)", busyTimeout.Milliseconds()),
		"synchronous(full)", "fullfsync(on)", "temp_store(memory)")
	db, err := sql.Open("sqlite", fileURL(abs, url.Values{"_pragma": pragmas}.Encode()))
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(conns)
	db.SetMaxIdleConns(conns)
	return &statements{db: db}, nil
}

func fileURL(abs, query string) string {
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(abs), "/"), RawQuery: query}).String()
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
		return classify("BEGIN", err)
	}
	defer tx.Rollback() //nolint:errcheck // it has only read
	return f(snapshot{tx})
}

type snapshot struct{ tx *sql.Tx }

func (s snapshot) Query(ctx context.Context, each func(store.Row) error, query string, args ...any) error {
	rows, err := s.tx.QueryContext(ctx, translate(query), listsToJSON(args)...)
	return eachRow(query, rows, err, each)
}

var dialect = strings.NewReplacer("{key}", "INTEGER PRIMARY KEY", "{blob}", "BLOB", "{clustered}", "WITHOUT ROWID",
	"{json_value}", "json_quote", "{postgres_only}", "--", "{sqlite_only}", "")

// Migration implements store.Backend.
func (*DB) Migration(_ int, script string) string { return dialect.Replace(script) }

// Close implements store.Backend. It closes the write connection last, so that this connection can
// run the final checkpoint.
func (db *DB) Close() error {
	err := errors.Join(db.reads.db.Close(), db.writes.db.Close())
	// SQLite has deleted the WAL. The next start needs that space, so it goes to the reserve file.
	if u := db.measureFiles(); u.scarce {
		(&space{usage: u}).fillReserve(db.reservePath())
	}
	return err
}
