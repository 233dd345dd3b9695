package e2e

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
)

func TestBackupOfARunningServerRestores(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := newInstallation(t)
	restored := t.TempDir()
	file := filepath.Join(restored, server.DatabaseFile)
	backup := []string{"backup", file, "--data-dir", s.dir}

	// A backup does not need the write lock, and does not see uncommitted changes.
	tx, err := s.sqlite(t).BeginTx(t.Context(), nil)
	h.Check(t, err)
	_, err = tx.Exec(`PRAGMA busy_timeout = 10000; DELETE FROM queue`)
	h.Check(t, err)
	runCommand(t, 0, backup, "master key")
	h.Check(t, tx.Rollback())

	info, err := os.Stat(file)
	h.Check(t, err)
	if runtime.GOOS != "windows" {
		h.Equal(t, "mode", info.Mode().Perm(), 0o600)
	}
	runCommand(t, 1, backup, "never overwrites")
	files, _ := filepath.Glob(filepath.Join(restored, "*"))
	h.Equal(t, "files", files, []string{file})

	s.Kill()
	runCommand(t, 1, serveArgs("--data-dir", restored), "master.key is missing")
	h.Check(t, os.WriteFile(filepath.Join(restored, server.MasterKeyFile), []byte(s.master), 0o600))
	s.resume(t, "--data-dir", restored)
}

func TestBackupAmidWritesIsConsistent(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := newInstallation(t)
	file := filepath.Join(t.TempDir(), "backup.db")
	p := h.Run(t, []string{"POSTERN_DATA_DIR=" + s.dir}, "backup", file)
	for n := 0; n < 2000 && !p.Exited(); n++ {
		s.Org("acme").PublishMany("load", 6)
	}
	h.Equal(t, "status", p.Wait(), 0)
	db := openDatabase(t, "sqlite", file)
	events := queryColumn[int](t, db, `SELECT count(*) FROM events`)[0]
	h.Equal(t, "whole batches", events >= 6 && events%6 == 0, true)
	h.Equal(t, "deliveries", queryColumn[int](t, db, `SELECT (SELECT count(*) FROM queue) + count(*) FROM deliveries`)[0], events)
}

func TestCommandsMakeNothingWhereThereIsNoDatabase(t *testing.T) {
	h.Once(t)
	t.Parallel()
	parent := t.TempDir()
	dir, file := filepath.Join(parent, "typo"), filepath.Join(parent, "backup.db")
	for _, args := range [][]string{{"backup", file}, {"rekey"}, {"copy", "--to", "unused"}} {
		runCommand(t, 1, append(args, "--data-dir", dir), "no database", "--data-dir")
	}
	runCommand(t, 1, []string{"backup", file, "--database-url", "unused"}, "pg_dump")
	damaged := h.WriteFiles(t, map[string]string{server.DatabaseFile: "not a database"})
	runCommand(t, 1, []string{"backup", file, "--data-dir", damaged}, "no backup was written")
	made, err := os.ReadDir(parent)
	h.Check(t, err)
	h.Equal(t, "files made", len(made), 0)
}
