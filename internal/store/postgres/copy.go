package postgres

import (
	"context"
	"fmt"
	"slices"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/sqlite"
)

// bookkeeping lists the tables that a server writes to even if nobody uses it. Rows in them do not
// mean that the database is in use, so a copy replaces them.
var bookkeeping = []string{"schema_versions", "additive_versions", "meta", "stats"}

// CopyFrom copies everything in source into this database, which must be unused. source must have
// the current schema, and nothing may write to it during the copy. The schema and the data are
// written in one transaction, so a failed copy leaves nothing behind.
func (db *DB) CopyFrom(ctx context.Context, source *sqlite.DB, progress store.Progress) (rows int64, err error) {
	tables, err := source.Tables(ctx)
	if err != nil {
		return 0, err
	}
	t, err := db.begin(ctx, db.pool.writes, lockWait, nil)
	if err != nil {
		return 0, err
	}
	defer t.Rollback(ctx)
	t.batch.Queue(liftTimeLimits)
	t.batch.Queue(`SELECT set_config('idle_in_transaction_session_timeout', '1min', true)`)
	if err := t.prepareTarget(ctx, tables); err != nil {
		return 0, err
	}
	for _, table := range tables {
		if err := t.copyTable(ctx, source, table, progress); err != nil {
			return 0, fmt.Errorf("table %s: %w", table.Name, err)
		}
		rows += table.Rows
	}
	// On SQLite, an ordered delivery's position is its id, which is a very large number. The
	// sequence must continue from there, or new deliveries would be sent before the copied ones.
	t.batch.Queue(`SELECT setval('queue_positions', max(order_position)) FROM queue HAVING max(order_position) > 0`)
	if err := t.flush(ctx); err != nil {
		return 0, err
	}
	return rows, t.Commit(context.WithoutCancel(ctx)) // if it were cancelled, we would not know whether it committed
}

// prepareTarget creates the schema and locks every table. It returns an error if the database is in
// use or already has data.
func (t *tx) prepareTarget(ctx context.Context, tables []*sqlite.Table) error {
	// Check this before taking any lock. If the user gave the URL of a running installation by
	// mistake, the locks would block it.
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
			t.batch.Queue(`DELETE FROM grants WHERE kind <> 'key'`) // starting a server once may have left a sign-in link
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
	if err := CheckIdle(ctx, t); err != nil { // check again: no replica can join now that meta is locked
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
	t.batch.Queue(`ANALYZE ` + name.Sanitize()) // otherwise the first queries are planned as if the table were empty
	arrived, err := one[int64](ctx, t, `SELECT count(*) FROM `+name.Sanitize())
	if err != nil {
		return err
	}
	if arrived != table.Rows {
		return fmt.Errorf("SQLite has %d rows and PostgreSQL has %d; make sure that nothing else writes to either, and copy again", table.Rows, arrived)
	}
	progress(table.Name, arrived, table.Rows)
	return nil
}
