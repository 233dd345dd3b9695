package sqlite

import (
	"context"
	"database/sql"
	"fmt"
	"strings"

	"github.com/postern-hooks/postern/internal/store"
)

// Table is a table as the schema describes it.
type Table struct {
	Name    string
	Columns []string
	Rows    int64

	types []string // the declared type of each column
}

// Tables lists every table. It reads the list from the schema, so a table that a later migration
// adds is copied too.
func (db *DB) Tables(ctx context.Context) (tables []*Table, err error) {
	err = db.Query(ctx, func(row store.Row) error {
		var table, column, declared string
		if err := row.Scan(&table, &column, &declared); err != nil {
			return err
		}
		if len(tables) == 0 || tables[len(tables)-1].Name != table {
			tables = append(tables, &Table{Name: table})
		}
		t := tables[len(tables)-1]
		t.Columns, t.types = append(t.Columns, column), append(t.types, declared)
		return nil
	}, `SELECT t.name, c.name, c.type FROM sqlite_schema t, pragma_table_info(t.name) c
		WHERE t.type = 'table' AND t.name NOT GLOB 'sqlite_*' ORDER BY t.rowid, c.cid`)
	if err != nil {
		return nil, err
	}
	for _, t := range tables {
		if err := db.reads.db.QueryRowContext(ctx, `SELECT count(*) FROM `+quote(t.Name)).Scan(&t.Rows); err != nil {
			return nil, fmt.Errorf("count %s: %w", t.Name, err)
		}
	}
	return tables, nil
}

func quote(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }

// Cursor reads a table one row at a time.
type Cursor struct {
	*sql.Rows
	types []string
}

// Read opens a cursor, which the caller must close.
func (db *DB) Read(ctx context.Context, t *Table) (*Cursor, error) {
	rows, err := db.reads.db.QueryContext(ctx, `SELECT * FROM `+quote(t.Name)) //nolint:rowserrcheck // the caller checks Err
	return &Cursor{Rows: rows, types: t.types}, err
}

// Values returns the current row. It converts values to the declared types of their columns,
// because SQLite stores a boolean as an integer and PostgreSQL does not accept that.
func (c *Cursor) Values() ([]any, error) {
	values, pointers := make([]any, len(c.types)), make([]any, len(c.types))
	for i := range values {
		pointers[i] = &values[i]
	}
	if err := c.Scan(pointers...); err != nil {
		return nil, err
	}
	for i, value := range values {
		switch v := value.(type) {
		case int64:
			if c.types[i] == "BOOLEAN" {
				values[i] = v != 0
			}
		case []byte:
			if v == nil { // an empty blob, which is not NULL
				values[i] = []byte{}
			}
		}
	}
	return values, nil
}
