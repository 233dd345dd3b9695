package sqlite_test

import (
	"context"
	"database/sql"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/sqlite"
)

// openBare opens a database with one table. It has no store, so nothing else writes to it.
func openBare(t *testing.T) (*sqlite.DB, string) {
	path := filepath.Join(t.TempDir(), "postern.db")
	db, err := sqlite.Open(t.Context(), path)
	check(t, err)
	t.Cleanup(func() { check(t, db.Close()) })
	check(t, exec(t, db, `CREATE TABLE things (data BLOB NOT NULL)`))
	return db, path
}

func transact(t *testing.T, db *sqlite.DB, f func(store.Writer) error) error {
	w, err := db.Begin(t.Context())
	check(t, err)
	defer w.Rollback(t.Context())
	if err := f(w); err != nil {
		return err
	}
	return w.Commit(t.Context())
}

func exec(t *testing.T, db *sqlite.DB, statement string) error {
	return transact(t, db, func(w store.Writer) error { return w.Exec(t.Context(), statement) })
}

func probe(t *testing.T, db *sqlite.DB) {
	check(t, transact(t, db, func(w store.Writer) error { return w.CheckWritable(t.Context()) }))
}

// outsider begins a transaction on a connection of its own, as another process would.
func outsider(t *testing.T, path, statement string) *sql.Tx {
	db, err := sql.Open("sqlite", path)
	check(t, err)
	t.Cleanup(func() { db.Close() })
	tx, err := db.BeginTx(t.Context(), nil)
	check(t, err)
	_, err = tx.ExecContext(t.Context(), statement)
	check(t, err)
	return tx
}

func TestBeginGivesUpAtItsDeadline(t *testing.T) {
	t.Parallel()
	db, path := openBare(t)
	other := outsider(t, path, `DELETE FROM things`)
	var waiters sync.WaitGroup
	for range 2 {
		waiters.Go(func() {
			ctx, cancel := context.WithTimeout(t.Context(), 500*time.Millisecond)
			defer cancel()
			_, err := db.Begin(ctx)
			if domain.KindOf(err) != domain.KindUnavailable || !strings.Contains(domain.Cause(err).Error(), "another process holds") {
				t.Errorf("got %v", domain.Cause(err))
			}
		})
	}
	began := time.Now()
	if waiters.Wait(); time.Since(began) > store.CallTimeout {
		t.Errorf("Begin returned after %v", time.Since(began))
	}

	// Without a deadline, it outlasts SQLite's own wait.
	time.AfterFunc(250*time.Millisecond, func() { _ = other.Rollback() })
	check(t, exec(t, db, `DELETE FROM things`))
}

func TestCheckWritableWritesOnlyAfterAFailure(t *testing.T) {
	t.Parallel()
	db, path := openBare(t)
	probeWrites := func() bool {
		before, err := os.ReadFile(path + "-wal")
		check(t, err)
		probe(t, db)
		after, err := os.ReadFile(path + "-wal")
		check(t, err)
		return string(before) != string(after)
	}
	for range 2 {
		if probeWrites() {
			t.Error("it wrote although nothing had failed")
		}
		check(t, exec(t, db, `PRAGMA max_page_count = 1`))
		if exec(t, db, `INSERT INTO things VALUES (zeroblob(100000))`) == nil {
			t.Fatal("the insert succeeded")
		}
		if !probeWrites() {
			t.Error("it wrote nothing after a failure")
		}
	}
}

func TestErrorsNameTheStatement(t *testing.T) {
	t.Parallel()
	db, _ := openBare(t)
	check(t, exec(t, db, `PRAGMA max_page_count = 1`))
	full := exec(t, db, `INSERT INTO things VALUES (zeroblob(100000))`)
	if !strings.HasPrefix(full.Error(), "the server's disk is full") {
		t.Errorf("the API would say %q", full)
	}
	for want, err := range map[string]error{
		"insert into things: database or disk is full": full,
		"insert into things: constraint failed":        exec(t, db, `INSERT INTO things VALUES (NULL)`),
		"read absent: ":                                db.Query(t.Context(), nil, `SELECT 1 FROM absent`),
	} {
		if got := domain.Cause(err); got == nil || !strings.HasPrefix(got.Error(), want) {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}
