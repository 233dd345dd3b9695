package store_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestAnUpgradeThatNeedsAForeignNameChangesNothingAndSaysWhatToDo(t *testing.T) {
	storetest.EachWithoutSchema(t, func(t *testing.T, open storetest.Opener) {
		ctx, db := t.Context(), open()
		defer db.Close()
		run := func(script string, commit bool) {
			w, err := db.Begin(ctx)
			check(t, err)
			defer w.Rollback(ctx)
			check(t, w.Script(ctx, script))
			if commit {
				check(t, w.Commit(ctx))
			}
		}
		objects := func() int {
			names, err := db.ObjectNames(ctx)
			check(t, err)
			return len(names)
		}
		check(t, store.MigrateTo(ctx, db, 1))
		run(`CREATE TABLE calls (phone TEXT)`, true)
		before := objects()
		message := fmt.Sprint(store.Migrate(ctx, db, store.Migrations(), nil))
		if !strings.Contains(message, "has calls, which Postern did not create") {
			t.Fatal(message)
		}
		equal(t, "objects", objects(), before)
		if advice := regexp.MustCompile("`(.+)`").FindStringSubmatch(message); advice != nil {
			// The statements must leave only the foreign table behind, or this divides by zero. The schema is renamed,
			// because other tests share the database.
			run(regexp.MustCompile(`postern\d*`).ReplaceAllString(advice[1], "moved_by_test")+
				`SELECT 1 / (array_agg(relname::text) = '{calls}')::int FROM pg_class WHERE relnamespace = current_schema()::regnamespace AND relkind IN ('r', 'S')`, false)
		}
	})
}
