package sqlite

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/postern-hooks/postern/internal/store"
)

// Backup writes the database at path, as of one moment, into an empty file, and
// checks the result. It only reads, so a server's writes go on. It does not sync.
func Backup(ctx context.Context, path, into string) error {
	into, err := filepath.Abs(into) // a relative name could be taken for a URI
	if err != nil {
		return err
	}
	source, err := connect(path, 1)
	if err != nil {
		return err
	}
	if err = store.CheckUsable(ctx, source); err == nil {
		_, err = source.db.ExecContext(ctx, `VACUUM INTO ?`, into)
	}
	if err := errors.Join(err, source.db.Close()); err != nil {
		return err
	}
	return checkBackup(ctx, into)
}

func checkBackup(ctx context.Context, path string) error {
	backup, err := connect(path, 1, "query_only(on)")
	if err != nil {
		return err
	}
	defer backup.db.Close()
	var report string
	if err := backup.db.QueryRowContext(ctx, `PRAGMA integrity_check(1)`).Scan(&report); err != nil {
		return err
	}
	if report != "ok" {
		return fmt.Errorf("the copy fails its integrity check (%s); check both disks", report)
	}
	// A change of key may have begun meanwhile, and half-way through it no one key would restore the copy.
	return store.CheckUsable(ctx, backup)
}
