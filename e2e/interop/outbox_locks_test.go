//go:build slow

package interop

import (
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/source"
)

func TestOutboxPassesAnOrgWhoseRowIsLocked(t *testing.T) {
	h.Once(t)
	t.Parallel()
	const n = source.BatchMessages + 20
	db := newProduct(t)
	db.exec(`INSERT INTO postern_outbox (org, type, subject, data) SELECT 'locked', 'a', n, '1' FROM generate_series(1, $1::int) n`, n)
	db.insert("passes", "1")
	other := connect(t, db.url)
	other.exec("BEGIN; SELECT FROM postern_outbox WHERE subject = '2' FOR UPDATE")
	s := h.Start(t, db.drain)
	awaitLog(t, s.Logs, "row 2 cannot be locked")
	h.Equal(t, "the other org's events", subjects(s.Client, "acme"), []string{"passes"})
	h.Equal(t, "events before the locked row", subjects(s.Client, "locked"), []string{"1"})
	other.exec("COMMIT")
	db.awaitDrained()
	h.Equal(t, "events", subjects(s.Client, "locked"), numbers(1, n, 1))
	awaitLog(t, s.Logs, "no rows are stuck")
}

func TestOutboxReportsALockedTable(t *testing.T) {
	h.Once(t)
	t.Parallel()
	for _, mode := range []string{"ACCESS EXCLUSIVE", "EXCLUSIVE"} {
		t.Run(mode, func(t *testing.T) {
			t.Parallel()
			db := newProduct(t)
			db.insert("1", "1")
			db.exec("BEGIN; LOCK postern_outbox IN " + mode + " MODE")
			s := h.Start(t, db.drain)
			awaitLog(t, s.Logs, "transaction has locked postern_outbox")
			db.exec("COMMIT")
			db.awaitDrained()
			awaitLog(t, s.Logs, "the outbox can be read again")
		})
	}
}
