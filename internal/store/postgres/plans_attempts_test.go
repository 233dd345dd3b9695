//go:build slow

package postgres_test

import (
	"context"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

func TestListsOfAttemptsDoNotReadTheWholeHistory(t *testing.T) {
	t.Parallel()
	c := startExplaining(t)
	f := openFixture(t, c.URL)
	ctx, org := t.Context(), f.AddOrg("acme")
	busy := f.AddEndpoint(org)
	fill(f, busy, f.AddEndpoint(org), busy, f.AddEndpoint(org))
	// The attempts have no endpoint yet, as after an upgrade.
	f.Exec(`INSERT INTO bulk_changes VALUES (1, 0, 'index_attempts', 0, '', 0, $1, 1)`, store.MaxSeq)
	pgtest.Exec(t, c.URL, `VACUUM ANALYZE`)
	check(t, os.Truncate(filepath.Join(c.Dir, "log"), 0))
	running, stop := context.WithCancel(ctx)
	defer stop()
	f.RunBulkChanges(running, func(err error) {
		if check(t, err); f.Count(`bulk_changes`) == 0 {
			stop()
		}
	})

	absent, middle := store.EventFilter{Types: []string{"absent"}, Channel: "c"}, busy.Key.Time().Add(10*time.Second)
	for _, p := range []store.Page{{Limit: 50}, {Limit: 50, Ascending: true}} {
		for _, q := range []store.AttemptQuery{{}, {Succeeded: new(false)}, {EventFilter: absent}, {Since: middle}, {Until: middle}} {
			q.Endpoint = busy.Key
			found, _, err := f.SearchAttempts(ctx, q, p)
			if check(t, err); len(found) > 0 {
				_, _, err = f.SearchAttempts(ctx, store.AttemptQuery{Event: found[0].EventID.Seq(), Endpoint: busy.Key, ManagedBy: "m"}, p)
				check(t, err)
				_, err = f.Recipients(ctx, found[0].EventID.Seq(), "", p)
				check(t, err)
			}
		}
		for _, q := range []store.SentQuery{{}, {Statuses: []domain.Status{domain.Pending}}, {EventFilter: absent, Owner: "old"}, {Until: middle}} {
			q.Endpoint = busy.Key
			_, _, err := f.SearchSent(ctx, q, p)
			check(t, err)
		}
	}
	statements := explained(t, c)
	if len(statements) < 100 {
		t.Fatalf("only %d plans were logged", len(statements))
	}
	reported := map[string]bool{}
	for _, s := range statements {
		if waste := s.Plan.waste(); waste != "" && !reported[s.SQL] {
			reported[s.SQL] = true
			t.Errorf("%s for\n%s", waste, s.SQL)
		}
	}
}
