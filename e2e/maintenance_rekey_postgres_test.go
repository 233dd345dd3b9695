//go:build slow

package e2e

import (
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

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
