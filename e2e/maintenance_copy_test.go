//go:build slow

package e2e

import (
	"context"
	"fmt"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

func TestCopyMovesEverything(t *testing.T) {
	h.Once(t)
	t.Parallel()
	url, s := pgtest.URL(t), newInstallation(t)
	target := openDatabase(t, "pgx", url)
	command := []string{"copy", "--to", url, "--data-dir", s.dir}
	flags := []string{"--database-url", url, "--master-key", s.master}
	runCommand(t, 1, command, "another Postern is using")
	s.Kill()
	runCommand(t, 1, append(command, "--master-key", newMasterKey), "not the one")

	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	_, err := server.Copy(ctx, server.Installation{DataDir: s.dir}, url, func(table string, _, _ int64) {
		if table == "queue" {
			interrupt()
		}
	})
	h.Equal(t, "error", fmt.Sprint(err), "the copy was interrupted; run it again")
	h.Equal(t, "tables left", queryColumn[string](t, target, `SELECT tablename FROM pg_tables WHERE schemaname = current_schema()`), nil)

	// A server that was started but never used leaves no data that blocks the copy, even if it had another master key.
	trial := h.Run(t, nil, serveArgs("--database-url", url, "--master-key", newMasterKey, "--admin-key", s.Key)...).Ready()
	runCommand(t, 1, command, "live replicas")
	trial.Stop()

	said := runCommand(t, 0, command, "queue: 5 of 5 rows", "master.key", "admin.key", "Do not start")
	h.Equal(t, "a key is printed", strings.Contains(said, s.master) || strings.Contains(said, s.Key), false)
	source := s.sqlite(t)
	for _, table := range queryColumn[string](t, source, `SELECT name FROM sqlite_schema WHERE type = 'table'`) {
		count := `SELECT count(*) FROM ` + table
		h.Equal(t, table, queryColumn[int](t, target, count), queryColumn[int](t, source, count))
	}
	runCommand(t, 1, command, "already has data")
	p := s.resume(t, flags...)
	h.Equal(t, "description", s.endpoint.Via(p.Client).Read().Description, "tab\t 'é' \\N")
}

func TestCopyMissesNoTableAndNoRow(t *testing.T) {
	h.Once(t)
	t.Parallel()
	url, s := pgtest.URL(t), newInstallation(t)
	s.Kill()
	command := []string{"copy", "--to", url, "--data-dir", s.dir}
	_, err := s.sqlite(t).Exec(`CREATE TABLE later (n BIGINT, b BLOB); INSERT INTO later VALUES (1, x''), (2, NULL)`)
	h.Check(t, err)
	runCommand(t, 1, command, "table later")

	pgtest.Exec(t, url, `CREATE TABLE later (n BIGINT, b BYTEA);
		CREATE FUNCTION lose() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
		CREATE TRIGGER lose BEFORE INSERT ON later FOR EACH ROW WHEN (NEW.n = 2) EXECUTE FUNCTION lose()`)
	runCommand(t, 1, command, "SQLite has 2 rows and PostgreSQL has 1")

	pgtest.Exec(t, url, `DROP TRIGGER lose ON later`)
	runCommand(t, 0, command, "later: 2 of 2 rows")
	h.Equal(t, "which are NULL", queryColumn[bool](t, openDatabase(t, "pgx", url), `SELECT b IS NULL FROM later ORDER BY n`), []bool{false, true})
}
