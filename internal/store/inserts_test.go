package store_test

import (
	"go/scanner"
	"go/token"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres"
)

// releasedScripts have run on users' databases, so they can never change.
var releasedScripts = []string{"internal/store/migrations/0001_schema.sql", "internal/store/postgres/cluster.sql"}

// eachSource calls f with the SQL of every source file and unreleased migration.
func eachSource(t *testing.T, f func(name, sql string)) {
	module := os.DirFS("../..")
	check(t, fs.WalkDir(module, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() && name != "." && (entry.Name() == "testdata" || strings.HasPrefix(entry.Name(), ".")) {
			return fs.SkipDir
		}
		isSource := path.Ext(name) == ".go" && !strings.HasSuffix(name, "_test.go")
		isScript := path.Ext(name) == ".sql" && strings.HasPrefix(name, "internal/") && !slices.Contains(releasedScripts, name)
		if !isSource && !isScript {
			return nil
		}
		content, err := fs.ReadFile(module, name)
		sql := string(content)
		if isSource {
			sql = stringsIn(content)
		}
		f(name, sql)
		return err
	}))
}

// A statement without a column list breaks as soon as a migration adds a column to its table. So would
// every older replica that runs it.
func TestEveryStatementNamesItsColumns(t *testing.T) {
	t.Parallel()
	inserts := 0
	eachSource(t, func(name, sql string) {
		inserts += len(insertPattern.FindAllString(sql, -1))
		for _, statement := range append(insertsWithoutColumns(sql), allColumns.FindAllString(sql, -1)...) {
			t.Errorf("%s: %q must name its columns", name, statement)
		}
	})
	if inserts < 20 {
		t.Fatalf("found only %d INSERT statements, so the scan misses part of the source", inserts)
	}
}

// allColumns matches a star that stands for the columns of one of the schema's tables.
var allColumns = func() *regexp.Regexp {
	var tables []string
	for _, m := range store.Migrations() {
		script := new(postgres.DB).Migration(m.Version(), m.SQL)
		for _, match := range regexp.MustCompile(`CREATE TABLE (\w+)`).FindAllStringSubmatch(script, -1) {
			tables = append(tables, match[1])
		}
	}
	const star = `\s+(\w+\.)?\*`
	return regexp.MustCompile(`\bRETURNING` + star + `|(SELECT|DISTINCT|,)` + star + `(,[^()]*?)?\s+FROM\s+(` + strings.Join(tables, "|") + `)x*\b`)
}()

func TestReadsOfAllColumnsAreFound(t *testing.T) {
	t.Parallel()
	for sql, want := range map[string]bool{
		`SELECT * FROM events`:                     true,
		`SELECT e.*, o.id FROM events e, orgs o`:   true,
		`SELECT o.id, e.* FROM events e, orgs o`:   true,
		`DELETE FROM queue RETURNING *`:            true,
		`SELECT count(*), a * b FROM events`:       false,
		`SELECT *, 0 FROM unnest($1::int8[]) AS u`: false,
	} {
		equal(t, sql, allColumns.MatchString(sql), want)
	}
}

func TestInsertsWithoutColumnsAreFound(t *testing.T) {
	t.Parallel()
	for source, want := range map[string]int{
		`"INSERT INTO t VALUES (1)"`:                    1,
		`"insert or ignore into t\nSELECT * FROM u"`:    1,
		`"INSERT INTO t (SELECT * FROM u)"`:             1,
		`"INSERT INTO " + table + " VALUES (1)"`:        1,
		`"INSERT INTO t " + rest`:                       1,
		`"INSERT INTO t\n(a, b) VALUES (1, 2)"`:         0,
		`"INSERT INTO t AS old (a) VALUES (1)"`:         0,
		`"INSERT INTO " + table + " (" + columns + ")"`: 0,
		`"INSERT INTO %s VALUES (%s)"`:                  1,
		`"INSERT INTO %s (%s) VALUES (%s)"`:             0,
		`// INSERT INTO t VALUES (1)`:                   0,
	} {
		equal(t, source, len(insertsWithoutColumns(stringsIn([]byte(source)))), want)
	}
}

// insertPattern captures the first word inside the brackets after the table's name, if there are any.
// A formatting verb such as %s counts as a word.
var insertPattern = regexp.MustCompile(`(?i)\bINSERT\s+(?:OR\s+\w+\s+)?INTO\s+[^\s(]+(?:\s+AS\s+\w+)?(?:\s*\(\s*"?([\w%]+))?`)

func insertsWithoutColumns(sql string) (found []string) {
	for _, match := range insertPattern.FindAllStringSubmatch(sql, -1) {
		if slices.Contains([]string{"", "SELECT", "VALUES", "WITH"}, strings.ToUpper(match[1])) {
			found = append(found, match[0])
		}
	}
	return found
}

// stringsIn joins the string literals of Go source. Every other token except "+" becomes an x, so a
// statement that is built from several parts still reads as one.
func stringsIn(source []byte) string {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(source)), source, nil, 0)
	var text strings.Builder
	for previous := token.ILLEGAL; ; {
		_, kind, literal := s.Scan()
		switch kind {
		case token.EOF:
			return text.String()
		case token.STRING:
			if previous != token.ADD {
				text.WriteByte('\n')
			}
			value, _ := strconv.Unquote(literal) // the compiler has checked it
			text.WriteString(value)
		case token.ADD:
		default:
			text.WriteByte('x')
		}
		previous = kind
	}
}
