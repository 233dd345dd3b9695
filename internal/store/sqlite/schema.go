package sqlite

import (
	"context"
	"database/sql"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/postern-hooks/postern/internal/store"
)

// installed is true for a database of Postern's. Other programs have a table schema_versions too.
const installed = `EXISTS (SELECT 1 FROM sqlite_schema WHERE name = 'schema_versions')
	AND EXISTS (SELECT 1 FROM sqlite_schema WHERE name = 'meta' AND instr(sql, 'name_salt'))`

// HasSchema implements store.Migrator.
func (db *DB) HasSchema(ctx context.Context) (found bool, err error) {
	err = db.Query(ctx, func(row store.Row) error { return row.Scan(&found) }, `SELECT `+installed)
	return found, err
}

// ObjectNames implements store.Migrator.
func (db *DB) ObjectNames(ctx context.Context) (names []string, err error) {
	err = db.Query(ctx, func(row store.Row) error {
		names = append(names, "")
		return row.Scan(&names[len(names)-1])
	}, `SELECT lower(name) FROM sqlite_schema WHERE type <> 'trigger'`)
	return names, err
}

// ExplainConflict implements store.Migrator.
func (db *DB) ExplainConflict(_ context.Context, c store.NameConflict) error {
	names := strings.Join(c.Taken, ", ")
	if len(c.Installed) > 0 {
		return fmt.Errorf("%s has %s, which Postern did not create; this version needs those names, so rename what has them", db.path, names)
	}
	return foreignFile(db.path, names)
}

func foreignFile(path, names string) error {
	return fmt.Errorf("%s is another program's database, with %s; move it away, or choose another directory with --data-dir", path, names)
}

// RefuseForeign returns an error if the file at path is another program's database. Unlike Open, which changes the
// journal mode, it writes nothing. If it cannot tell, it leaves the question to the migration.
func RefuseForeign(ctx context.Context, path string) error {
	abs, err := filepath.Abs(path)
	if wal, missing := os.Stat(path + "-wal"); err != nil || missing == nil && wal.Size() > 0 {
		return err // with a WAL, the main file alone may be incomplete
	}
	db, err := sql.Open("sqlite", fileURL(abs, "mode=ro&immutable=1"))
	if err != nil {
		return err
	}
	defer db.Close()
	var table string // stays empty after any error
	// Tools such as Litestream add tables that start with an underscore, even before the first start.
	_ = db.QueryRowContext(ctx, `SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB '_*' AND name NOT GLOB 'sqlite_*'
		AND NOT (`+installed+`) LIMIT 1`).Scan(&table)
	if table != "" {
		return foreignFile(path, "the table "+table)
	}
	return nil
}
