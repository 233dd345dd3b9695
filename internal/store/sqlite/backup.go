package sqlite

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/postern-hooks/postern/internal/store"
)

// Backup writes a consistent snapshot of the database at path into an empty file, and checks the
// copy. It only reads the database, so a running server can keep writing. The caller must sync the
// new file to disk.
func Backup(ctx context.Context, path, into string) error {
	into, err := filepath.Abs(into) // SQLite would read a relative name that starts with "file:" as a URI
	if err != nil {
		return err
	}
	source, err := connect(path, 1, lockPatience)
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
	backup, err := connect(path, 1, lockPatience, "query_only(on)")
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
	// A change of master key may have started since the first check. The copy would then contain
	// data under two keys, and neither key alone could restore it.
	return store.CheckUsable(ctx, backup)
}
