package upgrade

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/store"
)

const sumsFile = "schema.sha256"

// schemaSums returns the present schema version, and a line for each file that makes it.
func schemaSums(t *testing.T) (version int, sums []string) {
	t.Helper()
	files, _ := filepath.Glob(h.InRepo("internal/store/migrations/*.sql"))
	for _, file := range append(files, h.InRepo("internal/store/postgres/cluster.sql")) {
		text := bytes.ReplaceAll(read(t, file), []byte("\r\n"), []byte("\n"))
		sums = append(sums, fmt.Sprintf("%x  %s\n", sha256.Sum256(text), filepath.Base(file)))
	}
	return lastVersion(), sums
}

func lastVersion() int {
	list := store.Migrations()
	return list[len(list)-1].Version()
}

func versionDir(version int) string { return filepath.Join("testdata", fmt.Sprint("v", version)) }

func TestReleasedMigrationsNeverChange(t *testing.T) {
	t.Parallel()
	h.Once(t)
	version, sums := schemaSums(t)
	for v := 1; v <= version; v++ {
		if !slices.Contains(versions(t), versionDir(v)) {
			t.Errorf("schema version %d has no fixture; make one with -make-fixture", v)
		}
	}
	for _, dir := range versions(t) {
		for line := range strings.Lines(string(read(t, filepath.Join(dir, sumsFile)))) {
			if !slices.Contains(sums, line) {
				t.Errorf("%s has changed since %s was made from it; undo that, and add a migration", strings.Fields(line)[1], dir)
			}
		}
	}
}

func TestANewerDatabaseIsRefusedAndLeftAlone(t *testing.T) {
	t.Parallel()
	version, _ := schemaSums(t)
	dir, storage := versionDir(version), h.NewStorage(t)
	cfg := &server.Config{DataDir: storage.DataDir, DatabaseURL: storage.DatabaseURL}
	fixtureFor(dir, cfg).load(t, cfg)
	db := connect(t, cfg)
	_, err := db.ExecContext(t.Context(), `INSERT INTO schema_versions (version) VALUES ($1)`, version+1)
	h.Check(t, err)
	h.Check(t, db.Close())

	elsewhere := t.TempDir()
	env := []string{"POSTERN_ADMIN_KEY=" + adminKey}
	commands := [][]string{{"serve", "--listen", "127.0.0.1:0"}, {"rekey", "--new-master-key", strings.Repeat("1a", 32)}}
	if cfg.DatabaseURL != "" {
		env = append(env, "POSTERN_DATABASE_URL="+cfg.DatabaseURL, "POSTERN_MASTER_KEY="+masterKey)
		source := &server.Config{DataDir: t.TempDir()}
		fixtureFor(dir, source).load(t, source)
		commands = append(commands, []string{"copy", "--data-dir", source.DataDir, "--to", cfg.DatabaseURL})
	} else {
		env = append(env, "POSTERN_DATA_DIR="+cfg.DataDir)
		h.Check(t, os.WriteFile(filepath.Join(cfg.DataDir, server.MasterKeyFile), []byte(masterKey), 0o600))
		h.Check(t, os.WriteFile(filepath.Join(cfg.DataDir, "postern.lock"), nil, 0o600))
		commands = append(commands, []string{"rekey"}, []string{"backup", filepath.Join(elsewhere, "backup.db")},
			[]string{"copy", "--to", "unused"})
	}
	before := storage.Contents(t)
	for _, args := range commands {
		p := h.Run(t, env, args...)
		h.Equal(t, args[0]+"'s status", p.Wait(), 1)
		said := p.Stdout.String() + p.Stderr.String()
		h.Contains(t, args[0], said, fmt.Sprintf("schema version %d and this Postern knows only up to %d; run a newer Postern", version+1, version))
		h.Equal(t, args[0]+"'s lines", strings.Count(said, "\n"), 1)
		h.Equal(t, args[0]+" left the database alone", maps.EqualFunc(storage.Contents(t), before, bytes.Equal), true)
	}
	made, err := os.ReadDir(elsewhere)
	h.Check(t, err)
	h.Equal(t, "files made", len(made), 0)
}

// During a rolling deploy, replicas of version 1 keep reading endpoints from the migrated
// database. If a column were gone they would answer 500, even to a write that must get 503.
func TestReplicasOfVersion1CanStillReadEndpoints(t *testing.T) {
	t.Parallel()
	const version1Columns = `SELECT string_agg(concat_ws('|', key, description, metadata, template, params, rate_limit,
		max_concurrency, events, filter, owner, ordered), E'\n' ORDER BY key) FROM endpoints`
	var before string
	s := start(t, versionDir(1), func(cfg *server.Config) time.Time {
		if cfg.DatabaseURL == "" {
			t.Skip("only PostgreSQL has replicas")
		}
		fixtureFor(versionDir(1), cfg).load(t, cfg)
		before = value[string](t, connect(t, cfg), version1Columns)
		return time.Date(2026, 1, 5, 10, 0, 0, 0, time.UTC)
	})
	h.Equal(t, "the old columns", value[string](t, connect(t, &s.config), version1Columns), before)
}
