//go:build slow

package e2e

import (
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// The test locks the history tables against readers, so a scrape that read them would block. Only
// PostgreSQL has such a lock, but both databases get the same statements.
func TestScrapeReadsNoHistory(t *testing.T) {
	t.Parallel()
	s := h.Start(t)
	if s.Storage.DatabaseURL == "" {
		t.Skip("only PostgreSQL can lock a table against readers")
	}
	firstAttempt(s, "done", h.NewReceiver(t).URL)
	firstAttempt(s, "waiting", h.NewReceiver(t, h.Status(500)).URL)
	conn, err := pgx.Connect(t.Context(), s.Storage.DatabaseURL)
	h.Check(t, err)
	defer conn.Close(t.Context())
	_, err = conn.Exec(t.Context(), `BEGIN; LOCK events, deliveries, attempts, stats, audit IN ACCESS EXCLUSIVE MODE`)
	h.Check(t, err)

	scrape := string(s.Get("/metrics").Body)
	for _, line := range []string{"postern_database_up 1", "postern_queue_depth 1"} {
		h.Equal(t, "the scrape has "+line, strings.Contains(scrape, "\n"+line+"\n"), true)
	}
}
