package storetest

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/sqlite"
)

// WriteSchema writes an SQLite database that has the current schema, but no data and no master key.
// The migrations take longer than most tests, so they run once per process and this copies the result.
func WriteSchema(tb testing.TB, path string) {
	tb.Helper()
	content, err := migratedFile()
	Check(tb, err)
	Check(tb, os.WriteFile(path, content, 0o600))
}

var migratedFile = sync.OnceValues(func() ([]byte, error) {
	dir, err := os.MkdirTemp("", "postern-schema-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	ctx, path := context.Background(), filepath.Join(dir, "postern.db")
	db, err := sqlite.Open(ctx, path)
	if err != nil {
		return nil, err
	}
	// Closing moves everything from the write-ahead log into the main file.
	if err := errors.Join(migrate(ctx, db), db.Close()); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
})

func migrate(ctx context.Context, db store.Backend) error {
	tx, err := db.Begin(ctx)
	if err != nil {
		return err
	}
	defer tx.Rollback(ctx)
	if err := store.MigrateWithin(ctx, db, tx); err != nil {
		return err
	}
	return tx.Commit(ctx)
}
