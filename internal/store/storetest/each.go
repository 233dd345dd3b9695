// Package storetest runs tests on the real databases, and has helpers that put data into a store.
package storetest

import (
	"path/filepath"
	"testing"

	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
	"github.com/postern-hooks/postern/internal/store/sqlite"
)

// Opener connects to a database that belongs to one test. Every call connects to the same database.
type Opener func() store.Backend

// Each runs test on SQLite. With the build tag slow it also runs it on PostgreSQL.
// The database holds no data, but may already have the schema.
func Each(t *testing.T, test func(t *testing.T, open Opener)) {
	t.Helper()
	each(t, WriteSchema, test)
}

// EachWithoutSchema is like Each, for tests of migration. The database has no tables.
func EachWithoutSchema(t *testing.T, test func(t *testing.T, open Opener)) {
	t.Helper()
	each(t, func(testing.TB, string) {}, test)
}

func each(t *testing.T, prepareSQLite func(tb testing.TB, path string), test func(t *testing.T, open Opener)) {
	t.Helper()
	t.Run("sqlite", func(t *testing.T) {
		path := filepath.Join(t.TempDir(), "postern.db")
		prepareSQLite(t, path)
		test(t, func() store.Backend {
			db, err := sqlite.Open(t.Context(), path)
			Check(t, err)
			return db
		})
	})
	if !pgtest.Enabled() {
		return
	}
	t.Run("postgres", func(t *testing.T) {
		url := pgtest.URL(t)
		test(t, func() store.Backend {
			db, err := postgres.Open(t.Context(), url)
			Check(t, err)
			return db
		})
	})
}

// Check ends the test if err is set.
func Check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
