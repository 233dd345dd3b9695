package store_test

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/seal"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

const addColumn = additive + `ALTER TABLE events ADD zone TEXT NOT NULL DEFAULT ''`

func isNewer(err error) bool {
	_, newer := errors.AsType[*store.NewerError](err)
	return newer
}

func TestOlderCodeUsesAnAdditiveSchemaButDoesNotRekeyOrCopyIt(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		ctx, e := t.Context(), w.AddEndpoint(w.org)
		w.Add(w.org.Key, event("", `1`, e))
		check(t, store.MigrateFurther(ctx, w.Backend, addColumn, additive))
		check(t, w.CheckCurrent(ctx, w.Backend))
		w.Add(w.org.Key, event("", `2`, e))
		w.Reopen()
		w.Add(w.org.Key, event("", `3`, e))
		equal(t, "events", w.Count("events WHERE zone = ''"), 3)

		rekey := store.Rekey{Old: w.Options().MasterKey, New: seal.NewKey(), CheckIdle: func(context.Context, store.Reader) error { return nil }}
		equal(t, "rekey is refused", isNewer(rekey.Run(ctx, w.Backend)), true)
		equal(t, "a copy into it is refused", isNewer(store.MigrateWithin(ctx, w.Backend, nil)), true)
	})
}

// The versions are applied together, as when an operator skips releases.
func TestCodeNeedsEveryLaterVersionToBeAdditive(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		ctx, scripts := t.Context(), []string{additive, `SELECT 1`, additive, additive}
		list := store.Further(scripts...)
		check(t, store.Migrate(ctx, w.Backend, list, nil))
		for known, refused := range []bool{true, true, false, false, false} {
			err := store.MigrateFurther(ctx, w.Backend, scripts[:known]...)
			equal(t, fmt.Sprint("refused with ", known, " of the versions: ", err), []bool{isNewer(err), err != nil}, []bool{refused, refused})
		}
		next := list[len(list)-1].Version() + 1
		w.Exec(`INSERT INTO schema_versions VALUES ($1)`, next)
		equal(t, "refused after a bare INSERT", isNewer(store.Migrate(ctx, w.Backend, list, nil)), true)
	})
}

func TestAVersionIsAdditiveOnlyIfAllItsFilesAre(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		list := store.Further(addColumn)
		list = append(list, store.Migration{Name: list[len(list)-1].Name + "2", SQL: `SELECT 1`})
		check(t, store.Migrate(t.Context(), w.Backend, list, nil))
		equal(t, "outdated", errors.Is(w.CheckCurrent(t.Context(), w.Backend), store.ErrOutdated), true)
	})
}

func TestAMigrationLogsItsStepsUnlessTheDatabaseIsNew(t *testing.T) {
	t.Parallel()
	storetest.EachWithoutSchema(t, func(t *testing.T, open storetest.Opener) {
		db := open()
		defer db.Close()
		logOf := func(list []store.Migration) string {
			var log strings.Builder
			check(t, store.Migrate(t.Context(), db, list, slog.New(slog.NewTextHandler(&log, nil))))
			return log.String()
		}
		// On a very slow machine, even a new database takes long enough for a line of progress.
		if log := logOf(store.Migrations()); log != "" && !strings.Contains(log, `msg="still `) {
			t.Fatalf("a new database logged %s", log)
		}
		equal(t, "the log with nothing to do", logOf(store.Migrations()), "")
		log := logOf(store.Further(addColumn, additive))
		for _, part := range []string{"step=1 steps=2 name=", "step=2 steps=2 name=", "the database is migrated"} {
			equal(t, log+" has "+part, strings.Contains(log, part), true)
		}
	})
}
