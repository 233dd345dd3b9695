package storetest

import (
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/sqlite"
)

// EachMigrated is like Each, but the SQLite database starts as a copy of one that already has the
// schema. Running the migrations takes longer than most tests do.
func EachMigrated(t *testing.T, test func(t *testing.T, open Opener)) {
	t.Helper()
	each(t, migratedSQLite(t), test)
}

var migrated struct {
	once sync.Once
	file []byte
}

// migratedSQLite returns the contents of a database file that has the schema and no master key.
func migratedSQLite(t *testing.T) []byte {
	migrated.once.Do(func() {
		ctx, path := t.Context(), filepath.Join(t.TempDir(), "migrated.db")
		db, err := sqlite.Open(ctx, path)
		Check(t, err)
		tx, err := db.Begin(ctx)
		Check(t, err)
		Check(t, store.MigrateWithin(ctx, db, tx))
		Check(t, tx.Commit(ctx))
		Check(t, db.Close())
		migrated.file, err = os.ReadFile(path)
		Check(t, err)
	})
	return migrated.file
}
