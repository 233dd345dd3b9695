package store

import (
	"context"
	"embed"
	"fmt"
	"strings"
)

//go:embed migrations/*.sql
var migrationFiles embed.FS

// migrations holds the script for each schema version, starting with version 1. A script is made of
// the files whose names start with its number, in the order of their names. A released script must
// never change.
var migrations = func() (scripts []string) {
	files, _ := migrationFiles.ReadDir("migrations") // embedded files cannot fail
	for _, file := range files {
		script, _ := migrationFiles.ReadFile("migrations/" + file.Name())
		if !strings.HasPrefix(file.Name(), fmt.Sprintf("%04d_", len(scripts))) {
			scripts = append(scripts, "")
		}
		scripts[len(scripts)-1] += string(script)
	}
	return scripts
}()

// migrate brings the schema up to date in one transaction, so an interrupted run changes nothing.
// Replicas that start together wait for a lock that Script takes, so only the first one migrates.
func migrate(ctx context.Context, db Backend, scripts []string) error {
	tx, err := db.Begin(ctx)
	if err != nil {
		return err
	}
	defer tx.Rollback(ctx)
	if err := migrateWithin(ctx, db, tx, scripts); err != nil {
		return err
	}
	return tx.Commit(ctx)
}

// MigrateWithin brings the schema up to date as part of tx, which it leaves open.
func MigrateWithin(ctx context.Context, db Backend, tx Writer) error {
	return migrateWithin(ctx, db, tx, migrations)
}

func migrateWithin(ctx context.Context, db Backend, tx Writer, scripts []string) error {
	if err := tx.Script(ctx, `CREATE TABLE IF NOT EXISTS schema_versions (version BIGINT PRIMARY KEY)`); err != nil {
		return err
	}
	have, err := schemaVersion(ctx, tx, len(scripts))
	if err == nil && have > 0 && have < len(scripts) {
		err = tx.BlockOtherWriters(ctx)
	}
	if err != nil {
		return err
	}
	for version := have + 1; version <= len(scripts); version++ {
		if err := tx.Script(ctx, db.Migration(version, scripts[version-1])); err != nil {
			return fmt.Errorf("migrate to schema version %d: %w", version, err)
		}
		if err := tx.Exec(ctx, `INSERT INTO schema_versions (version) VALUES ($1)`, version); err != nil {
			return err
		}
	}
	return nil
}

// NewerError means that a later version of Postern has migrated the database.
type NewerError struct{ Have, Known int }

func (e *NewerError) Error() string {
	return fmt.Sprintf("the database has schema version %d and this Postern knows only up to %d; run a newer Postern", e.Have, e.Known)
}

func schemaVersion(ctx context.Context, db Reader, known int) (int, error) {
	have, err := value[int](ctx, db, `SELECT COALESCE(MAX(version), 0) FROM schema_versions`)
	if have > known {
		err = &NewerError{Have: have, Known: known}
	}
	return have, err
}
