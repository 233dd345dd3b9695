package harness

import (
	"bytes"
	"database/sql"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/seal"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// Storage is where a server keeps its state. Servers started on the same one see the same data.
type Storage struct {
	DataDir string

	// With PostgreSQL, these are set instead of DataDir.
	DatabaseURL, AdminKey, MasterKey string
}

// NewStorage returns empty storage on the database that the tests are running on now. See [Main].
func NewStorage(tb testing.TB) Storage {
	tb.Helper()
	tb.Cleanup(func() {
		if tb.Failed() {
			tb.Logf("this was with %s=%s", storageVariable, database)
		}
	})
	if database == onPostgres {
		return Postgres(pgtest.URL(tb))
	}
	return SQLite(tb)
}

// SQLite returns an empty data directory, for a test of something that only SQLite has. It calls [Once].
func SQLite(tb testing.TB) Storage {
	tb.Helper()
	Once(tb)
	return Storage{DataDir: filepath.Join(tb.TempDir(), "data")}
}

// Postgres returns the storage at url. The keys are always the same, so that several replicas can share it.
func Postgres(url string) Storage {
	return Storage{DatabaseURL: url, AdminKey: "the-admin-key-of-every-replica", MasterKey: strings.Repeat("c3", 32)}
}

func (s Storage) configure(cfg *server.Config) {
	cfg.DataDir, cfg.DatabaseURL, cfg.AdminKey, cfg.MasterKey = s.DataDir, s.DatabaseURL, s.AdminKey, s.MasterKey
}

// skipMigrations fills a data directory that does not exist yet with the schema and a master key, which
// halves the time that a server takes to start. To test a real first start, use [Run] or [Launch].
func skipMigrations(tb testing.TB, dataDir string) {
	tb.Helper()
	if dataDir == "" || os.Mkdir(dataDir, 0o700) != nil {
		return
	}
	storetest.WriteSchema(tb, filepath.Join(dataDir, server.DatabaseFile))
	Check(tb, os.WriteFile(filepath.Join(dataDir, server.MasterKeyFile), []byte(seal.NewKey().Hex()), 0o600))
}

// Flags returns the flags that make `postern serve` use this storage.
func (s Storage) Flags() []string {
	if s.DatabaseURL != "" {
		return []string{"--database-url", s.DatabaseURL, "--admin-key", s.AdminKey, "--master-key", s.MasterKey}
	}
	return []string{"--data-dir", s.DataDir}
}

// Contents returns the bytes that a stolen copy of the database would hold, by
// file name or table name. It leaves out the key files.
func (s Storage) Contents(tb testing.TB) map[string][]byte {
	tb.Helper()
	read := s.files
	if s.DatabaseURL != "" {
		read = s.tables
	}
	contents := map[string][]byte{}
	if err := read(tb, contents); err != nil {
		tb.Fatal(err)
	}
	return contents
}

// RowBytes returns the total size of the rows of all tables, without indexes or free space.
func (s Storage) RowBytes(tb testing.TB) (size int) {
	tb.Helper()
	if s.DatabaseURL != "" {
		for _, rows := range s.Contents(tb) {
			size += len(rows)
		}
		return size
	}
	db, err := sql.Open("sqlite", filepath.Join(s.DataDir, server.DatabaseFile)+"?_pragma=busy_timeout(10000)")
	Check(tb, err)
	defer db.Close()
	Check(tb, db.QueryRowContext(tb.Context(),
		`SELECT sum(payload) FROM dbstat WHERE name IN (SELECT name FROM sqlite_schema WHERE type = 'table')`).Scan(&size))
	return size
}

func (s Storage) files(_ testing.TB, contents map[string][]byte) error {
	return filepath.WalkDir(s.DataDir, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && filepath.Ext(path) != ".key" {
			contents[entry.Name()], err = os.ReadFile(path)
		}
		return err
	})
}

// tables dumps in the binary format. The text format writes bytea values in
// hex, so a search for a secret would miss them.
func (s Storage) tables(tb testing.TB, contents map[string][]byte) error {
	ctx := tb.Context()
	conn, err := pgx.Connect(ctx, s.DatabaseURL)
	if err != nil {
		return err
	}
	defer conn.Close(ctx)
	rows, _ := conn.Query(ctx, `SELECT quote_ident(tablename) FROM pg_tables WHERE schemaname = current_schema()`) // CollectRows returns the error
	names, err := pgx.CollectRows(rows, pgx.RowTo[string])
	if err != nil {
		return err
	}
	for _, name := range names {
		var dump bytes.Buffer
		if _, err := conn.PgConn().CopyTo(ctx, &dump, `COPY `+name+` TO STDOUT (FORMAT binary)`); err != nil {
			return err
		}
		contents[name] = dump.Bytes()
	}
	return nil
}
