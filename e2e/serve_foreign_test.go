//go:build slow

package e2e

import (
	"bytes"
	"database/sql"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

var schemaAdvice = regexp.MustCompile("run `(.+)` as the URL's user, and use the URL (\\S+)")

func TestASchemaWithOneOfPosternsNamesGetsAdviceThatWorks(t *testing.T) {
	h.Once(t)
	t.Parallel()
	keys := []string{"POSTERN_ADMIN_KEY=" + strings.Repeat("a", 16), "POSTERN_MASTER_KEY=" + strings.Repeat("ab", 32)}
	serve := func(url string) *h.Process {
		return h.Run(t, keys, "serve", "--listen", "127.0.0.1:0", "--database-url", url)
	}
	var advice []string
	for name, foreign := range map[string]string{
		"events":                    `CREATE TABLE events (id INT)`,
		"schema_versions":           `CREATE TABLE schema_versions (version INT); INSERT INTO schema_versions VALUES (37)`,
		"schema_versions, replicas": `CREATE TABLE schema_versions (name TEXT); CREATE TABLE replicas (id INT)`,
		"audit_by_age":              `CREATE TABLE log (at INT); CREATE INDEX audit_by_age ON log (at)`,
		"queue_positions":           `CREATE SEQUENCE queue_positions`,
		"rules":                     `CREATE TYPE rules AS ENUM ('strict')`,
	} {
		url := pgtest.URL(t)
		pgtest.Exec(t, url, foreign)
		conn := must(pgx.Connect(t.Context(), url))(t)
		count := func() (n int) {
			h.Check(t, conn.QueryRow(t.Context(), `SELECT count(*) FROM pg_class WHERE relnamespace = current_schema()::regnamespace`).Scan(&n))
			return n
		}
		before, p := count(), serve(url+"&sslpassword=S3cret")
		h.Equal(t, "the exit status", p.Wait(), 1)
		h.Contains(t, "the error", p.Stderr.String(), "already has "+name+", which Postern did not create")
		h.Equal(t, "the password is shown", strings.Contains(p.Stderr.String(), "S3cret"), false)
		h.Equal(t, "the objects in the schema", count(), before)
		advice = append(schemaAdvice.FindStringSubmatch(p.Stderr.String()), url, conn.Config().Password)
		h.Check(t, conn.Close(t.Context()))
	}
	statements, advised, original, password := advice[1], advice[2], advice[3], advice[4]
	pgtest.Exec(t, original, statements)
	t.Cleanup(func() {
		pgtest.Exec(t, original, "DROP SCHEMA "+advised[strings.LastIndex(advised, "=")+1:]+" CASCADE")
	})
	serve(strings.Replace(advised, ":PASSWORD@", ":"+password+"@", 1)).Ready().Stop()
}

func TestAnotherProgramsSQLiteFileIsLeftAsItIs(t *testing.T) {
	h.Once(t)
	t.Parallel()
	dir := t.TempDir()
	path := filepath.Join(dir, "postern.db")
	db := must(sql.Open("sqlite", path))(t)
	must(db.Exec(`CREATE TABLE schema_versions (version INT); INSERT INTO schema_versions VALUES (37)`))(t)
	h.Check(t, db.Close())
	before := must(os.ReadFile(path))(t)
	for _, env := range [][]string{nil, {"POSTERN_MASTER_KEY=" + strings.Repeat("ab", 32)}} {
		p := h.Run(t, env, "serve", "--listen", "127.0.0.1:0", "--data-dir", dir)
		h.Equal(t, "the exit status", p.Wait(), 1)
		h.Contains(t, "the error", p.Stderr.String(), "another program's database, with the table schema_versions")
	}
	h.Equal(t, "the file is unchanged", bytes.Equal(must(os.ReadFile(path))(t), before), true)
}
