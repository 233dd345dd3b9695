package sqlite

import (
	"context"

	"github.com/postern-hooks/postern/internal/store"
)

// ChangeSchema implements store.Migrator. No other server uses the database, so waiting for its lock
// delays nobody.
func (db *DB) ChangeSchema(ctx context.Context, _ store.SchemaLocks, f func(context.Context, store.SchemaWriter) error) error {
	w, err := db.Begin(ctx)
	if err != nil {
		return err
	}
	defer w.Rollback(ctx)
	if err := f(ctx, w); err != nil {
		return err
	}
	return w.Commit(ctx)
}
