package store

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

const (
	// While a migration waits for a lock on a table, every later statement on that table waits behind
	// it. So it soon gives up, releases all its locks, and tries again after a pause. That also ends a
	// deadlock with a replica before PostgreSQL would end it by failing the replica's transaction.
	additiveLockWait = 200 * time.Millisecond
	// Any other migration stops the running replicas anyway, so it can wait longer.
	fencingLockWait = 2 * time.Second

	minMigrationPause, maxMigrationPause = 100 * time.Millisecond, 2 * time.Second
)

// Migrator is the part of a Backend that migrations use.
type Migrator interface {
	// Migration translates a migration script of a schema version into this database's dialect.
	Migration(version int, script string) string
	// HasSchema reports whether the database has Postern's tables. It waits for no lock.
	HasSchema(ctx context.Context) (bool, error)
	// ObjectNames lists the names that a new table, index or sequence cannot have.
	ObjectNames(ctx context.Context) ([]string, error)
	// ExplainConflict returns an error that tells the operator what to do.
	ExplainConflict(ctx context.Context, c NameConflict) error
	// ChangeSchema runs f in a transaction that has no time limit, and commits it. Only one such
	// transaction runs at a time. If it cannot get a lock in time, it returns a *BlockedError.
	ChangeSchema(ctx context.Context, locks SchemaLocks, f func(context.Context, SchemaWriter) error) error
}

// SchemaLocks says how a migration takes its locks.
type SchemaLocks struct {
	// Wait is the limit for each lock.
	Wait time.Duration
	// PauseReplicas makes the replicas' write transactions wait at their start, where they have no locks
	// yet. Otherwise a busy replica that locks two tables in the other order could make every try fail.
	// It delays writes to all tables, so the first try does without it.
	PauseReplicas bool
}

// SchemaWriter is a transaction that changes the schema. Writer describes its methods.
type SchemaWriter interface {
	Script(ctx context.Context, sql string) error
	BlockOtherWriters(ctx context.Context) error
}

// BlockedError means that a migration was rolled back because it could not get a lock.
type BlockedError struct {
	By string // who has the lock, for the operator; empty if that is not known
}

func (e *BlockedError) Error() string { return "the migration cannot get a lock" }

// Migrate applies those of the migrations that db does not have yet. It uses one transaction, so an
// interrupted run changes nothing, except that it may leave the work of buildAhead. If there is
// nothing to apply it only reads, so a process that is stuck in a migration does not delay the start
// of one that does not need that migration.
//
// It accepts a newer schema if all the later versions are additive. log may be nil.
func Migrate(ctx context.Context, db Backend, list []Migration, log *slog.Logger) error {
	known := lastVersion(list)
	have, err := installedVersion(ctx, db, known)
	if err != nil || have >= known {
		return err
	}
	if err := checkNames(ctx, db, list, have); err != nil {
		return err
	}
	progress := startMigrationLog(log, have, known)
	defer progress.stop()
	for pause := minMigrationPause; have < known; pause = min(2*pause, maxMigrationPause) {
		pending, locks := between(list, have+1, known), SchemaLocks{Wait: fencingLockWait}
		if allAdditive(pending) {
			locks = SchemaLocks{Wait: additiveLockWait, PauseReplicas: pause > minMigrationPause}
		}
		failure := buildAhead(ctx, db, pending, progress.step)
		if failure == nil {
			failure = db.ChangeSchema(ctx, locks, func(ctx context.Context, w SchemaWriter) error {
				return apply(ctx, db, w, pending, progress.step)
			})
		}
		if failure == nil {
			break
		}
		blocked, retry := errors.AsType[*BlockedError](failure)
		if retry {
			progress.blocked(blocked.By)
			clock.Sleep(ctx, pause, nil)
		}
		// Another process may have migrated since the version was read. It is also possible that the
		// commit succeeded and only its answer was lost.
		tried := have
		if have, err = installedVersion(ctx, db, known); !retry && have <= tried {
			return failure
		} else if err != nil {
			return err
		}
	}
	progress.done()
	return nil
}

// buildAhead commits each of the first pending migrations on its own, as long as they allow that. Inside the
// main transaction, a scan of a large table would start again after every lock conflict of a later step.
func buildAhead(ctx context.Context, db Migrator, pending []Migration, onStep func(step, steps int, name string)) error {
	for i, m := range pending {
		if !m.Ahead() {
			break
		}
		err := db.ChangeSchema(ctx, SchemaLocks{Wait: fencingLockWait}, func(ctx context.Context, w SchemaWriter) error {
			onStep(i+1, len(pending), m.Name)
			return m.run(ctx, db, w)
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (m Migration) run(ctx context.Context, db Migrator, w SchemaWriter) error {
	if err := w.Script(ctx, db.Migration(m.Version(), m.SQL)); err != nil {
		return fmt.Errorf("migrate to schema version %d (%s): %w", m.Version(), m.Name, err)
	}
	return nil
}

// MigrateWithin brings the schema up to date as part of tx, which it leaves open. It refuses any
// newer schema, even an additive one.
func MigrateWithin(ctx context.Context, db Backend, tx SchemaWriter) error {
	have, err := installedVersion(ctx, db, knownVersion)
	if have > knownVersion {
		return &NewerError{Have: have, Known: knownVersion}
	} else if err != nil || have == knownVersion {
		return err
	}
	if err := checkNames(ctx, db, Migrations(), have); err != nil {
		return err
	}
	return apply(ctx, db, tx, between(Migrations(), have+1, knownVersion), func(int, int, string) {})
}

// installedVersion is like usableVersion, but returns 0 for an empty database.
func installedVersion(ctx context.Context, db Backend, known int) (int, error) {
	if installed, err := db.HasSchema(ctx); !installed {
		return 0, err
	}
	return usableVersion(ctx, db, known)
}

// apply runs the pending migrations, and calls onStep before each.
func apply(ctx context.Context, db Migrator, w SchemaWriter, pending []Migration, onStep func(step, steps int, name string)) error {
	first, last := pending[0].Version(), lastVersion(pending)
	// The versions are inserted first. If another process has just migrated, the primary key then
	// stops this one before it locks anything that replicas use.
	claim, declare := `CREATE TABLE IF NOT EXISTS schema_versions (version BIGINT PRIMARY KEY);`, ""
	for version := first; version <= last; version++ {
		claim += fmt.Sprintf(`INSERT INTO schema_versions (version) VALUES (%d);`, version)
		if allAdditive(between(pending, version, version)) {
			declare += fmt.Sprintf(`INSERT INTO additive_versions (version) VALUES (%d);`, version)
		}
	}
	err := w.Script(ctx, claim)
	if err == nil && first > 1 && !allAdditive(pending) {
		err = w.BlockOtherWriters(ctx)
	}
	if err != nil {
		return fmt.Errorf("begin the migration to schema version %d: %w", last, err)
	}
	for i, m := range pending {
		onStep(i+1, len(pending), m.Name)
		if err := m.run(ctx, db, w); err != nil {
			return err
		}
	}
	if declare == "" {
		return nil
	}
	return w.Script(ctx, declare)
}
