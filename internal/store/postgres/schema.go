package postgres

import (
	"context"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/store"
)

// Installed reports whether the database has Postern's tables. Other programs have a table schema_versions too, so it
// also looks for a column of meta. It looks only in the schema where tables are created, because a later one in
// search_path may hold another installation.
func Installed(ctx context.Context, db store.Reader) (bool, error) {
	return one[bool](ctx, db, `SELECT to_regclass(quote_ident(current_schema()) || '.schema_versions') IS NOT NULL AND EXISTS (
		SELECT FROM pg_attribute WHERE attrelid = to_regclass(quote_ident(current_schema()) || '.meta') AND attname = 'name_salt')`)
}

// HasSchema implements store.Migrator.
func (db *DB) HasSchema(ctx context.Context) (bool, error) { return Installed(ctx, db) }

// ObjectNames implements store.Migrator. Types count, because each table defines one. Functions have names of their own.
func (db *DB) ObjectNames(ctx context.Context) ([]string, error) {
	return one[[]string](ctx, db, `SELECT ARRAY(
		SELECT relname::text FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace WHERE nspname = current_schema()
		UNION SELECT typname::text FROM pg_type JOIN pg_namespace n ON n.oid = typnamespace WHERE nspname = current_schema())`)
}

// ExplainConflict implements store.Migrator.
func (db *DB) ExplainConflict(ctx context.Context, c store.NameConflict) error {
	// A schema with the role's name would become the default for every other program that uses the role.
	schema, err := one[string](ctx, db, `SELECT name FROM generate_series(1, 1000) AS i, concat('postern', NULLIF(i, 1)) AS name
		WHERE name NOT IN (current_schema(), current_user)
		AND NOT EXISTS (SELECT FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace WHERE nspname = name)
		ORDER BY i LIMIT 1`)
	if err != nil {
		return err
	}
	first, statements := "", "CREATE SCHEMA IF NOT EXISTS "+schema+";"
	for _, name := range c.Installed {
		first, statements = "stop every replica, ", statements+" ALTER TABLE "+name+" SET SCHEMA "+schema+";"
	}
	return fmt.Errorf("the database already has %s, which Postern did not create, so nothing was changed; give Postern a schema of its own: "+
		"%srun `%s` as the URL's user, and use %s (behind a pooler, set search_path on a role that only Postern uses)",
		strings.Join(c.Taken, ", "), first, statements, urlWithSchema(db.url, schema))
}

// urlWithSchema returns the words for a URL like raw that selects the schema. They show no password.
func urlWithSchema(raw, schema string) string {
	setting := "search_path=" + schema
	u, err := url.Parse(raw)
	if err != nil || u.Fragment != "" || strings.Contains(u.Path+u.RawQuery, "@") { // a password may be in an unexpected part
		return "the same URL with the parameter " + setting
	}
	if _, given := u.User.Password(); given {
		u.User = url.UserPassword(u.User.Username(), "PASSWORD")
	}
	parameters := slices.DeleteFunc(strings.Split(u.RawQuery, "&"), func(p string) bool { return p == "" || strings.HasPrefix(p, "search_path=") })
	for i, parameter := range parameters {
		name, _, _ := strings.Cut(parameter, "=")
		if plain, _ := url.QueryUnescape(name); strings.Contains(strings.ToLower(plain), "password") {
			parameters[i] = name + "=PASSWORD"
		}
	}
	u.RawQuery = strings.Join(append(parameters, setting), "&")
	if u.Path == "" {
		u.Path = "/" // without a host, String would otherwise drop the //
	}
	return "the URL " + u.String()
}
