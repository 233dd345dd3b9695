//go:build slow

package postgres_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

// The planner expects each endpoint to have an equal share of the history, so it takes the busy one's for a few rows.
func TestTheLogOfABusyEndpointIsNotSorted(t *testing.T) {
	t.Parallel()
	c := startExplaining(t)
	f := openFixture(t, c.URL)
	org := f.AddOrg("acme")
	busy := f.AddEndpoint(org)
	var shares []*domain.Endpoint
	for range 4 {
		shares = append(shares, busy, f.AddEndpoint(org))
	}
	fill(f, shares...)
	pgtest.Exec(t, c.URL, `VACUUM ANALYZE`)
	check(t, os.Truncate(filepath.Join(c.Dir, "log"), 0))

	for _, q := range []store.LogQuery{{}, {Status: domain.Delivered}, {Status: domain.Failed, EventType: "old"}} {
		q.Org, q.Endpoint = org.Key, busy.Key
		found, err := f.Deliveries(t.Context(), q, store.Page{Limit: 50})
		check(t, err)
		if len(found) != 50 {
			t.Errorf("%+v found %d deliveries, want 50", q, len(found))
		}
	}
	statements := explained(t, c)
	if len(statements) < 10 {
		t.Fatalf("only %d plans were logged", len(statements))
	}
	for _, s := range statements {
		if waste := s.Plan.waste(); waste != "" {
			t.Errorf("%s for\n%s", waste, s.SQL)
		}
	}
}
