package sqlite

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"modernc.org/sqlite"
	lib "modernc.org/sqlite/lib"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// statements is a connection pool that prepares each query once and keeps it. The cache needs no
// limit, because the store has a fixed set of queries.
type statements struct {
	db       *sql.DB
	prepared sync.Map // query text to *sql.Stmt
}

func (s *statements) prepare(ctx context.Context, query string) (*sql.Stmt, error) {
	if stmt, ok := s.prepared.Load(query); ok {
		return stmt.(*sql.Stmt), nil
	}
	stmt, err := s.db.PrepareContext(ctx, translate(query))
	if err != nil {
		return nil, classify(query, err)
	}
	if earlier, raced := s.prepared.LoadOrStore(query, stmt); raced {
		return earlier.(*sql.Stmt), stmt.Close() //nolint:sqlclosecheck // another goroutine stored its statement first
	}
	return stmt, nil
}

// Query implements store.Reader.
func (s *statements) Query(ctx context.Context, each func(store.Row) error, query string, args ...any) error {
	stmt, err := s.prepare(ctx, query) //nolint:sqlclosecheck // kept until the database closes
	if err != nil {
		return err
	}
	rows, err := stmt.QueryContext(ctx, listsToJSON(args)...)
	return eachRow(query, rows, err, each)
}

// exec runs a statement and returns how many rows it changed.
func (s *statements) exec(query string, args ...any) (int64, error) {
	stmt, err := s.prepare(context.Background(), query) //nolint:sqlclosecheck // kept until the database closes
	if err != nil {
		return 0, err
	}
	result, err := stmt.Exec(listsToJSON(args)...)
	if err != nil {
		return 0, classify(query, err)
	}
	return result.RowsAffected()
}

func eachRow(query string, rows *sql.Rows, err error, each func(store.Row) error) error {
	if err != nil {
		return classify(query, err)
	}
	defer rows.Close()
	for rows.Next() {
		if err := each(rows); err != nil {
			return err
		}
	}
	return classify(query, rows.Err())
}

var (
	anyOf = regexp.MustCompile(`= ANY\((\$\d+)\)`)
	// indexHint is a comment after a table that names the index to use. PostgreSQL ignores it.
	indexHint = regexp.MustCompile(`/\* (INDEXED BY \w+) \*/`)
	// unnest matches lists of numbers that are read as the columns of a table.
	unnest = regexp.MustCompile(`unnest\(([^)]+)\) AS (\w+) \(([^)]+)\)`)
)

// translate converts the store's SQL to SQLite's dialect. SQLite has no arrays, so a list is passed
// as JSON. It needs no row locks, because only one transaction writes at a time.
func translate(query string) string {
	query = anyOf.ReplaceAllString(query, "IN (SELECT value FROM json_each(${1}))")
	query = indexHint.ReplaceAllString(query, "${1}")
	query = unnest.ReplaceAllStringFunc(query, func(call string) string {
		parts := unnest.FindStringSubmatch(call)
		lists, columns := strings.Split(strings.ReplaceAll(parts[1], "::int8[]", ""), ", "), strings.Split(parts[3], ", ")
		for i, name := range columns {
			columns[i] = lists[i] + " ->> key AS " + name
		}
		// The OFFSET makes SQLite compute each value once, and not again for every row that it is compared with.
		return "(SELECT " + strings.Join(columns, ", ") + " FROM json_each(" + lists[0] + ") LIMIT -1 OFFSET 0) AS " + parts[2]
	})
	return strings.TrimSuffix(strings.TrimSuffix(query, " FOR UPDATE"), " FOR SHARE")
}

// listsToJSON replaces each list argument with its JSON text, which is what translate expects. It
// does not modify args.
func listsToJSON(args []any) []any {
	out := args
	for i, arg := range args {
		var text []byte
		switch list := arg.(type) {
		case []domain.Seq:
			text, _ = json.Marshal(append([]domain.Seq{}, list...)) // numbers cannot fail, and nil must not become null
		case []string:
			text, _ = json.Marshal(append([]string{}, list...))
		default:
			continue
		}
		out = slices.Clone(out)
		out[i] = string(text)
	}
	return out
}

// classify adds the statement's operation to a driver error, and wraps it so that the store knows what
// to do next. A problem with the disk becomes store.Unavailable, and a duplicate primary key becomes
// store.ErrConflict.
func classify(query string, err error) error {
	if err == nil {
		return nil
	}
	err = fmt.Errorf("%s: %w", store.Operation(query), err)
	switch resultCode(err) {
	case lib.SQLITE_FULL:
		return store.Unavailable("the server's disk is full", fmt.Errorf("%w: %w", err, store.ErrDiskFull))
	case lib.SQLITE_IOERR, lib.SQLITE_CANTOPEN, lib.SQLITE_READONLY, lib.SQLITE_NOMEM, lib.SQLITE_BUSY:
		return store.Unavailable("the server cannot write to its disk", err)
	}
	if e, ok := errors.AsType[*sqlite.Error](err); ok && e.Code() == lib.SQLITE_CONSTRAINT_PRIMARYKEY {
		return fmt.Errorf("%w: %w", store.ErrConflict, err)
	}
	return err
}

// resultCode returns SQLite's primary result code, or 0 if err does not come from SQLite.
func resultCode(err error) int {
	if e, ok := errors.AsType[*sqlite.Error](err); ok {
		return e.Code() & 0xff
	}
	return 0
}
