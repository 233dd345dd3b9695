package upgrade

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/sqlite"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// nextRelease returns the migrations of a made-up later release, whose new version is script.
func nextRelease(script string) []store.Migration {
	return append(store.Migrations(), store.Migration{Name: fmt.Sprintf("%04d_next.sql", lastVersion()+1), SQL: script})
}

func TestOnANewerAdditiveSchemaBackupWorksAndRekeyAndCopyRefuse(t *testing.T) {
	t.Parallel()
	dir, restored := h.SQLite(t).DataDir, &server.Config{DataDir: t.TempDir()}
	h.Check(t, os.Mkdir(dir, 0o700))
	storetest.WriteSchema(t, filepath.Join(dir, server.DatabaseFile))
	h.Check(t, os.WriteFile(filepath.Join(dir, server.MasterKeyFile), []byte(masterKey), 0o600))
	db, err := sqlite.Open(t.Context(), filepath.Join(dir, server.DatabaseFile))
	h.Check(t, err)
	h.Check(t, store.Migrate(t.Context(), db, nextRelease("-- additive\nCREATE TABLE later (n BIGINT); INSERT INTO later (n) VALUES (7)"), nil))
	h.Check(t, db.Close())

	env := []string{"POSTERN_DATA_DIR=" + dir}
	for _, args := range [][]string{{"rekey"}, {"copy", "--to", "unused"}} {
		p := h.Run(t, env, args...)
		h.Equal(t, args[0]+"'s status", p.Wait(), 1)
		h.Contains(t, args[0], p.Stderr.String(), "run a newer Postern")
	}
	h.Equal(t, "the master key", strings.TrimSpace(string(read(t, filepath.Join(dir, server.MasterKeyFile)))), masterKey)
	h.Equal(t, "backup's status", h.Run(t, env, "backup", filepath.Join(restored.DataDir, server.DatabaseFile)).Wait(), 0)
	h.Equal(t, "the newer data in the backup", value[int](t, connect(t, restored), `SELECT n FROM later`), 7)
}
