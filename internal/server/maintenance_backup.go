package server

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/sqlite"
)

// Backup writes a SQLite installation's database to a new file. It takes no lock and needs no key.
func Backup(ctx context.Context, in Installation, path string) error {
	if in.DatabaseURL != "" {
		return errors.New("backup is for SQLite, and --database-url is set; back up PostgreSQL with pg_dump")
	}
	s, err := in.server()
	if err != nil {
		return err
	}
	if err := sqlite.RefuseForeign(ctx, s.dataFile(DatabaseFile)); err != nil {
		return err
	}
	if exists(path) {
		return backupExistsError(path)
	}
	partial, err := os.CreateTemp(filepath.Dir(path), filepath.Base(path)+".*.partial")
	if err != nil {
		return fmt.Errorf("cannot write the backup (%w); name a file in a directory that exists and is writable", err)
	}
	err = sqlite.Backup(ctx, s.dataFile(DatabaseFile), partial.Name())
	if err = errors.Join(err, partial.Sync(), partial.Close()); err == nil {
		err = nameBackup(partial.Name(), path)
	}
	_ = os.Remove(partial.Name()) // it is gone already if it was renamed
	switch {
	case errors.Is(err, store.ErrRekeying):
		return fmt.Errorf("%w; %s", err, finishRekey)
	case err != nil:
		return fmt.Errorf("no backup was written: %w", err)
	}
	return syncDir(filepath.Dir(path))
}

// nameBackup gives the finished backup its final name. It uses a hard link, because a rename would overwrite a
// file that was created at path during the backup. It renames only if the file system has no hard links.
func nameBackup(partial, path string) error {
	if os.Link(partial, path) == nil {
		return nil
	}
	if exists(path) {
		return backupExistsError(path)
	}
	return os.Rename(partial, path)
}

func backupExistsError(path string) error {
	return fmt.Errorf("%s exists, and a backup never overwrites a file; name a new file", path)
}
