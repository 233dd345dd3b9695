//go:build slow

package e2e

import (
	"bytes"
	"context"
	"database/sql"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/seal"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

var newMasterKey = strings.Repeat("1a", 32)

// newLargeInstallation has more endpoints than a rekey handles in one transaction.
func newLargeInstallation(t *testing.T) *installation { return newInstallationWith(t, 205) }

// wantKeyVersion requires every binary column to be encrypted with this key version, except those that do not use
// the master key. So a new encrypted column fails the test until rekey handles it and the installation fills it.
func wantKeyVersion(t *testing.T, s *installation, db *sql.DB, want uint32) {
	t.Helper()
	// The key of calls.reply is made from the caller's token, not from the master key.
	exempt := []string{"events.data", "attempts.response_body", "meta.next_key_check", "calls.reply"}
	for _, name := range queryColumn[string](t, s.sqlite(t),
		`SELECT t.name || '.' || c.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table' AND c.type = 'BLOB'`) {
		if slices.Contains(exempt, name) {
			continue
		}
		table, _, _ := strings.Cut(name, ".")
		versions := map[uint32]bool{}
		for _, sealed := range queryColumn[[]byte](t, db, fmt.Sprintf(`SELECT %s FROM %s WHERE %[1]s IS NOT NULL`, name, table)) {
			version, _ := seal.Version(sealed)
			versions[version] = true
		}
		h.Equal(t, "key versions in "+name, versions, map[uint32]bool{want: true})
	}
}

// interruptEverywhere stops a rekey after its first transaction, the next run after its second, and so on.
func interruptEverywhere(t *testing.T, in server.Installation, key string, flags []string) {
	t.Helper()
	for stopAt := 1; stopAt <= 6; stopAt++ {
		ctx, interrupt := context.WithCancel(t.Context())
		steps := 0
		err := server.Rekey(ctx, in, key, func(string, int64, int64) {
			if steps++; steps == stopAt {
				interrupt()
			}
		})
		interrupt()
		if !strings.Contains(fmt.Sprint(err), "interrupted") {
			t.Fatalf("stopped at step %d: %v", stopAt, err)
		}
		runCommand(t, 1, serveArgs(flags...), "unfinished", "postern rekey")
	}
}

func TestRekeyOfAGeneratedKey(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := newLargeInstallation(t)
	flags := []string{"--data-dir", s.dir}
	rekey := append([]string{"rekey"}, flags...)
	runCommand(t, 1, rekey, "another Postern is using")
	s.Kill()
	db := s.sqlite(t)
	old := queryColumn[[]byte](t, db, `SELECT sealed FROM endpoints UNION ALL SELECT sealed FROM revisions`)
	_, err := db.Exec(`CREATE TABLE erased AS SELECT sealed FROM revisions; DROP TABLE erased`) // leaves old ciphertext in free pages
	h.Check(t, err)
	h.Check(t, db.Close())

	interruptEverywhere(t, server.Installation{DataDir: s.dir}, "", flags)
	h.Equal(t, "the key meanwhile", s.keyFile(t, server.MasterKeyFile), s.master)
	runCommand(t, 1, append(rekey, "--new-master-key", newMasterKey), "another new key")
	runCommand(t, 1, append([]string{"backup", filepath.Join(t.TempDir(), "b")}, flags...), "postern rekey")
	next := s.keyFile(t, server.NextMasterKeyFile)
	said := runCommand(t, 0, rekey, "revisions: 206 of 206 rows", "master.key")
	h.Equal(t, "a key is printed", strings.Contains(said, s.master) || strings.Contains(said, next), false)
	h.Equal(t, "the key", s.keyFile(t, server.MasterKeyFile), next)
	for name, contents := range (h.Storage{DataDir: s.dir}).Contents(t) {
		h.Equal(t, "old ciphertext in "+name, slices.ContainsFunc(old, func(sealed []byte) bool { return bytes.Contains(contents, sealed) }), false)
	}

	// This is the state after a kill between the last commit and the renaming of the key file.
	master := filepath.Join(s.dir, server.MasterKeyFile)
	h.Check(t, os.Rename(master, filepath.Join(s.dir, server.NextMasterKeyFile)))
	h.Check(t, os.WriteFile(master, []byte(s.master), 0o600))
	runCommand(t, 1, serveArgs(flags...), "postern rekey")
	runCommand(t, 0, rekey)
	h.Equal(t, "the key", s.keyFile(t, server.MasterKeyFile), next)

	wantKeyVersion(t, s, s.sqlite(t), 2)
	runCommand(t, 1, serveArgs("--data-dir", s.dir, "--master-key", s.master), "not the one")

	// Start a second rekey, and kill it at some point after it has written its new key.
	p := h.Run(t, nil, rekey...)
	h.Eventually(t, "the new key", func() bool {
		_, err := os.Stat(filepath.Join(s.dir, server.NextMasterKeyFile))
		return err == nil || p.Exited()
	})
	p.Kill()
	if s.keyFile(t, server.MasterKeyFile) == next {
		runCommand(t, 0, rekey)
	}
	wantKeyVersion(t, s, s.sqlite(t), 3)
	s.resume(t, flags...)
}

func TestRekeyOnPostgreSQL(t *testing.T) {
	h.Once(t)
	t.Parallel()
	otherMasterKey := strings.Repeat("2b", 32)
	url, s := pgtest.URL(t), newLargeInstallation(t)
	s.Kill()
	rekey := func(from, to string) []string {
		return []string{"rekey", "--database-url", url, "--master-key", from, "--new-master-key", to}
	}
	with := func(key string) []string {
		return []string{"--database-url", url, "--master-key", key, "--admin-key", s.Key}
	}
	runCommand(t, 1, rekey(s.master, newMasterKey), "no Postern installation")
	runCommand(t, 0, []string{"copy", "--to", url, "--data-dir", s.dir})
	runCommand(t, 1, rekey("", newMasterKey), "needs --master-key")
	runCommand(t, 1, rekey(s.master, ""), "needs --new-master-key")
	runCommand(t, 1, rekey(s.master, "short"), "--new-master-key", "32 bytes")
	runCommand(t, 1, rekey(s.master, s.master), "the same")
	runCommand(t, 1, rekey(otherMasterKey, newMasterKey), "not the one")

	interruptEverywhere(t, server.Installation{DatabaseURL: url, MasterKey: s.master}, newMasterKey, with(s.master))
	runCommand(t, 1, serveArgs(with(newMasterKey)...), "postern rekey")
	runCommand(t, 1, rekey(s.master, otherMasterKey), "another new key")
	p := h.Run(t, []string{"POSTERN_DATABASE_URL=" + url, "POSTERN_MASTER_KEY=" + s.master, "POSTERN_NEW_MASTER_KEY=" + newMasterKey}, "rekey")
	h.Equal(t, "status", p.Wait(), 0)
	said := runCommand(t, 0, rekey(s.master, newMasterKey))
	h.Equal(t, "a key is printed", strings.Contains(said, s.master) || strings.Contains(said, newMasterKey), false)

	wantKeyVersion(t, s, openDatabase(t, "pgx", url), 2)
	runCommand(t, 1, serveArgs(with(s.master)...), "not the one")
	s.resume(t, with(newMasterKey)...)
	runCommand(t, 1, rekey(newMasterKey, otherMasterKey), "live replicas")
}
