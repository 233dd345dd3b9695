package store_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres"
	"github.com/postern-hooks/postern/internal/store/sqlite"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

const additive = "-- additive\n"

func TestMigrationsAreNumberedAndAdditiveIfTheySaySo(t *testing.T) {
	t.Parallel()
	last := 0
	for _, m := range store.Migrations() {
		if v := m.Version(); !strings.HasPrefix(m.Name, fmt.Sprintf("%04d_", v)) || v < max(last, 1) || v > last+1 {
			t.Errorf("%s must start with %04d_ or %04d_", m.Name, last, last+1)
		}
		last = m.Version()
		if found := notAdditive(m.SQL); m.Additive() && len(found) > 0 {
			t.Errorf("%s says that it is additive, but these could break or delay older replicas: %q", m.Name, found)
		}
	}
}

func TestStatementsThatAreNotAdditiveAreFound(t *testing.T) {
	t.Parallel()
	for _, script := range []string{
		``,
		"CREATE TABLE t (id {key}, a TEXT NOT NULL); -- DROP TABLE t;\nCREATE UNIQUE INDEX i ON t (a); INSERT INTO t (id, a) VALUES (1, ';')",
		`ALTER TABLE events ADD zone TEXT NOT NULL DEFAULT 'it''s -- so'; alter table queue add column n BIGINT`,
		`{postgres_only} ALTER TABLE replicas ADD up BOOLEAN NOT NULL DEFAULT FALSE;`,
		`CREATE INDEX i ON orgs (name) WHERE enabled`,
	} {
		equal(t, script, notAdditive(script), nil)
	}
	for _, script := range []string{
		`ALTER TABLE orgs ADD a TEXT NOT NULL`,
		`ALTER TABLE orgs ADD a BIGINT NOT NULL DEFAULT NULL`,
		`ALTER TABLE orgs ADD a BIGINT DEFAULT random()`,
		`ALTER TABLE orgs ADD a BIGSERIAL`,
		`ALTER TABLE orgs ADD a BIGINT DEFAULT 0 UNIQUE`,
		`ALTER TABLE orgs ADD a BIGINT, DROP name`,
		`ALTER TABLE orgs ADD CHECK (enabled)`,
		`ALTER TABLE orgs RENAME name TO title`,
		`{sqlite_only} ALTER TABLE orgs DROP name`,
		`{postgres_only} DROP INDEX events_by_org`,
		`CREATE UNIQUE INDEX i ON orgs (name)`,
		`CREATE INDEX i ON events (created_at)`,
		`CREATE TABLE t (org BIGINT REFERENCES orgs)`,
		`CREATE TABLE t (id) AS SELECT id FROM events`,
		`CREATE TABLE t (id BIGINT); INSERT INTO t (id) VALUES ((SELECT count(*) FROM events))`,
		`INSERT INTO meta (version) VALUES (1)`,
		`ALTER TABLE orgs ADD a TEXT DEFAULT '--'; UPDATE orgs SET a = name`,
	} {
		equal(t, script, len(notAdditive(script)), 1)
	}
}

// smallTables hold configuration. Writes to a table wait while an index is built on it, so an additive
// migration may index only these.
var smallTables = []string{"orgs", "endpoints", "rules", "event_types", "mail", "replays"}

var (
	textOrComment = regexp.MustCompile(`'(?:[^']|'')*'|--.*`)
	readsOthers   = regexp.MustCompile(`\b(select|references|inherits|like|table .* table)\b`)
	newTable      = regexp.MustCompile(`^create table (\w+) ?\(`)
	newRows       = regexp.MustCompile(`^insert into (\w+) ?\(`)
	newIndex      = regexp.MustCompile(`^create (unique )?index \w+ on (\w+) ?\(`)
	newColumn     = regexp.MustCompile(`^alter table \w+ add (column )?\w+ (text( collate "c")?|bigint|boolean|double precision|bytea|blob)` +
		`(( not null)? default (''|-?[\d.]+|true|false))?$`)
)

// notAdditive returns the statements of script that are not known to be safe on both databases.
func notAdditive(script string) (found []string) {
	for _, db := range []store.Migrator{&sqlite.DB{}, &postgres.DB{}} {
		sql := textOrComment.ReplaceAllStringFunc(db.Migration(0, script), func(match string) string {
			if match[0] == '\'' {
				return "''"
			}
			return ""
		})
		created := map[string]bool{}
		for statement := range strings.SplitSeq(strings.ToLower(sql), ";") {
			statement = strings.Join(strings.Fields(statement), " ")
			safe := statement == "" || newColumn.MatchString(statement)
			if m := newTable.FindStringSubmatch(statement); m != nil {
				safe, created[m[1]] = true, true
			} else if m := newRows.FindStringSubmatch(statement); m != nil {
				safe = created[m[1]]
			} else if m := newIndex.FindStringSubmatch(statement); m != nil {
				safe = created[m[2]] || m[1] == "" && slices.Contains(smallTables, m[2])
			}
			if !safe || readsOthers.MatchString(statement) {
				found = append(found, strings.ReplaceAll(statement, ` collate "c"`, ""))
			}
		}
	}
	slices.Sort(found)
	return slices.Compact(found)
}

var historyTables = []string{"events", "deliveries", "attempts"}

// historyOnDisk describes how each history table is stored. On PostgreSQL a rewrite gives the table a
// new file, and an update gives the row a new xmin. On SQLite either one changes the table's pages.
func historyOnDisk(t *testing.T, db store.Backend) map[string][]string {
	t.Helper()
	tables := map[string][]string{}
	for _, table := range historyTables {
		query := `SELECT pgno || ':' || hex(data) FROM sqlite_dbpage WHERE pgno IN (SELECT pageno FROM dbstat WHERE name = '` + table + `') ORDER BY 1`
		if _, ok := db.(*postgres.DB); ok {
			query = `SELECT concat_ws(':', pg_relation_filenode(tableoid), ctid, xmin) FROM ` + table + ` ORDER BY 1`
		}
		var parts []string
		check(t, db.Query(t.Context(), store.AppendTo(&parts), query))
		tables[table] = parts
	}
	return tables
}

// historyWatcher fills the history tables at schema version 1. The function that it returns applies
// migrations, and lists the history tables that they changed.
func historyWatcher(t *testing.T, db store.Backend) func([]store.Migration) []string {
	t.Helper()
	ctx := t.Context()
	check(t, store.MigrateTo(ctx, db, 1))
	w, err := db.Begin(ctx)
	check(t, err)
	defer w.Rollback(ctx)
	// The rows differ, so that an UPDATE with a condition is likely to match one.
	for id, status := range []string{"succeeded", "failed", "gave_up", "cancelled"} {
		var optional *string
		if id%2 == 0 {
			optional = &status
		}
		check(t, w.Exec(ctx, `INSERT INTO events VALUES ($1, 1, 'a.b', $2, $2, $2, $3, 1, 1, $4)`, id+1, optional, id > 1, []byte(`{}`)))
		check(t, w.Exec(ctx, `INSERT INTO deliveries VALUES ($1, $1, 1, 'a.b', 1, $2, 1, $3, '', 1)`, id+1, status, 200+100*id))
		check(t, w.Exec(ctx, `INSERT INTO attempts VALUES ($1, $1, $1, 1, 1, 1, $2, '', '', $3)`, id+1, 200+100*id, []byte(status)))
	}
	check(t, w.Commit(ctx))
	return func(list []store.Migration) (changed []string) {
		t.Helper()
		before := historyOnDisk(t, db)
		check(t, store.Migrate(ctx, db, list, nil))
		after := historyOnDisk(t, db)
		for _, table := range historyTables {
			equal(t, table+" has data", len(before[table]) > 0, true)
			if !slices.Equal(before[table], after[table]) {
				changed = append(changed, table)
			}
		}
		return changed
	}
}

func TestNoMigrationRewritesHistory(t *testing.T) {
	t.Parallel()
	storetest.EachWithoutSchema(t, func(t *testing.T, open storetest.Opener) {
		db := open()
		defer db.Close()
		changedBy := historyWatcher(t, db)
		equal(t, "history tables that the migrations change", changedBy(store.Migrations()), nil)

		// The same check must notice the migrations that do.
		var scripts []string
		for _, c := range []struct {
			script  string
			changed []string
		}{
			{`ALTER TABLE events ADD spare BIGINT NOT NULL DEFAULT 7; CREATE INDEX spare ON events (spare)`, nil},
			{`UPDATE events SET spare = 8 WHERE subject IS NULL`, []string{"events"}},
			{`DELETE FROM deliveries WHERE status = 'failed'`, []string{"deliveries"}},
			{"{sqlite_only} ALTER TABLE attempts DROP number;\n{postgres_only} ALTER TABLE attempts ALTER number TYPE INTEGER;", []string{"attempts"}},
		} {
			scripts = append(scripts, c.script)
			equal(t, c.script, changedBy(store.Further(scripts...)), c.changed)
		}
	})
}
