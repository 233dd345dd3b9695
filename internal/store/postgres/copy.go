package postgres

import (
	"context"
	"fmt"
	"slices"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/sqlite"
)

// bookkeeping is what a server writes without being used. A copy replaces it.
var bookkeeping = []string{"schema_versions", "meta", "stats"}

// CopyFrom fills an unused database with all that is in source, which must have
// the current schema and no writer. It is one transaction, schema included.
func (db *DB) CopyFrom(ctx context.Context, source *sqlite.DB, progress store.Progress) (rows int64, err error) {
	tables, err := source.Tables(ctx)
	if err != nil {
		return 0, err
	}
	t, err := db.begin(ctx, db.writes, db.notifyWrites)
	if err != nil {
		return 0, err
	}
	defer t.Rollback(ctx)
	t.batch.Queue(`SELECT set_config('statement_timeout', '0', true), set_config('idle_in_transaction_session_timeout', '1min', true)`)
	if err := t.prepareTarget(ctx, tables); err != nil {
		return 0, err
	}
	for _, table := range tables {
		if err := t.copyTable(ctx, source, table, progress); err != nil {
			return 0, fmt.Errorf("table %s: %w", table.Name, err)
		}
		rows += table.Rows
	}
	// SQLite's positions are ids. New deliveries must take their places behind them.
	t.batch.Queue(`SELECT setval('queue_positions', max(position)) FROM queue HAVING max(position) IS NOT NULL`)
	if err := t.flush(ctx); err != nil {
		return 0, err
	}
	return rows, t.Commit(context.WithoutCancel(ctx)) // an interruption now would leave the outcome unknown
}

// prepareTarget makes the schema, and leaves its tables locked and empty.
func (t *tx) prepareTarget(ctx context.Context, tables []*sqlite.Table) error {
	// Before any lock is taken, so that a mistaken target is not held up.
	if err := CheckIdle(ctx, t); err != nil {
		return err
	}
	if err := store.MigrateWithin(ctx, t.db, t); err != nil {
		return err
	}
	for _, table := range tables {
		name := pgx.Identifier{table.Name}.Sanitize()
		t.batch.Queue(`LOCK TABLE ` + name + ` IN EXCLUSIVE MODE`)
		if slices.Contains(bookkeeping, table.Name) {
			t.batch.Queue(`DELETE FROM ` + name)
		} else if table.Name == "grants" {
			t.batch.Queue(`DELETE FROM grants WHERE kind <> 'key'`) // a trial start may have left a sign-in link
		}
		if err := t.flush(ctx); err != nil {
			return fmt.Errorf("table %s: %w", table.Name, err)
		}
		if used, err := one[bool](ctx, t, `SELECT EXISTS (SELECT FROM `+name+`)`); err != nil {
			return err
		} else if used {
			return fmt.Errorf("the PostgreSQL database already has data, in %s; copy to an empty database or schema", table.Name)
		}
	}
	if err := CheckIdle(ctx, t); err != nil { // none can join now that meta is locked
		return err
	}
	return t.BlockOtherWriters(ctx)
}

func (t *tx) copyTable(ctx context.Context, source *sqlite.DB, table *sqlite.Table, progress store.Progress) error {
	cursor, err := source.Read(ctx, table)
	if err != nil {
		return err
	}
	defer cursor.Close()
	name := pgx.Identifier{table.Name}
	var sent int64
	_, err = t.conn.CopyFrom(ctx, name, table.Columns, pgx.CopyFromFunc(func() ([]any, error) {
		if !cursor.Next() {
			return nil, cursor.Err()
		}
		progress(table.Name, sent, table.Rows)
		sent++
		return cursor.Values()
	}))
	if err != nil {
		return err
	}
	t.batch.Queue(`ANALYZE ` + name.Sanitize()) // or the first queries are planned for empty tables
	arrived, err := one[int64](ctx, t, `SELECT count(*) FROM `+name.Sanitize())
	if err != nil {
		return err
	}
	if arrived != table.Rows {
		return fmt.Errorf("SQLite has %d rows and PostgreSQL has %d; see that nothing else writes to either, and copy again", table.Rows, arrived)
	}
	progress(table.Name, arrived, table.Rows)
	return nil
}
