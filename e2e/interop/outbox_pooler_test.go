//go:build slow

package interop

import (
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

func TestOutboxBehindPgBouncer(t *testing.T) {
	h.Once(t)
	t.Parallel()
	db, store := newProduct(t), pgtest.URL(t)
	url := pgtest.Pooler(t, db.url)
	pooled := func(cfg *server.Config) { cfg.OutboxURL = url }
	h.Start(t, onPostgres(store), pooled)
	s := h.Start(t, onPostgres(store), pooled)
	db.exec(`INSERT INTO postern_outbox (org, type, subject, data) SELECT 'acme', 'a', n, '1' FROM generate_series(1, 1100) n`)
	db.awaitDrained()
	h.Equal(t, "events", subjects(s.Client, "acme"), numbers(1, 1100, 1))
}
