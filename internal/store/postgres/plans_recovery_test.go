//go:build slow

package postgres_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// The oldest third of the backlog is parked, the next is due, and the newest waits for retries.
func TestRecoveryDoesNotGrowWithTheBacklog(t *testing.T) {
	t.Parallel()
	c := startExplaining(t)
	f := openFixture(t, c.URL)
	e := f.AddEndpoint(f.AddOrg("acme"), storetest.Ordered)
	for range 3 { // with a shorter queue, scanning it for a step of 250 rows is a reasonable plan
		fill(f, e)
	}
	pgtest.Exec(t, c.URL, `UPDATE queue q SET attempt_count = (third = 3)::int, order_key = CASE third WHEN 2 THEN order_key ELSE 'new' END,
			due_at = CASE third WHEN 1 THEN 9223372036854775807 WHEN 2 THEN due_at ELSE due_at * 2 END
		FROM (SELECT id, ntile(3) OVER (ORDER BY id) AS third FROM queue) AS t WHERE t.id = q.id;
		UPDATE queue SET order_key = NULL WHERE attempt_count > 0`)
	pgtest.Exec(t, c.URL, `VACUUM ANALYZE`)
	check(t, os.Truncate(filepath.Join(c.Dir, "log"), 0))

	f.Lane().RunRecoveryStatements(e)
	statements := explained(t, c)
	if len(statements) < 30 {
		t.Fatalf("only %d plans were logged", len(statements))
	}
	for _, s := range statements {
		if waste := s.Plan.waste(); waste != "" {
			t.Errorf("%s for\n%s", waste, s.SQL)
		}
	}
}
