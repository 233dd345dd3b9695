//go:build slow

package interop

import (
	"crypto/rand"
	"net/url"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/source"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

// drainAsGuest drains the outbox as a new role that does not own it. It first runs setup, in which
// GUEST stands for that role.
func (p *product) drainAsGuest(setup string) (s *h.Server, role string) {
	role = "guest_" + strings.ToLower(rand.Text())
	p.exec("CREATE ROLE " + role + " LOGIN PASSWORD 'hunter2'")
	p.t.Cleanup(func() { pgtest.Exec(p.t, p.url, "DROP OWNED BY "+role+"; DROP ROLE "+role) })
	p.exec(strings.ReplaceAll("GRANT USAGE ON SCHEMA "+p.text("SELECT current_schema()::text")+" TO GUEST; "+
		"GRANT SELECT, UPDATE, DELETE ON postern_outbox TO GUEST; "+setup, "GUEST", role))
	u, err := url.Parse(p.url)
	h.Check(p.t, err)
	u.User = url.UserPassword(role, "hunter2")
	return h.Start(p.t, func(cfg *server.Config) { cfg.OutboxURL = u.String() }), role
}

const (
	secured = "ALTER TABLE postern_outbox ENABLE ROW LEVEL SECURITY; "
	opened  = "CREATE POLICY everything ON postern_outbox TO GUEST USING (true); "
	// skipped starts the definition of a trigger that makes a statement skip every row.
	skipped = "CREATE FUNCTION skip() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END'; CREATE TRIGGER skip BEFORE "
)

func TestOutboxSaysWhyItCannotBeDrainedAndRecovers(t *testing.T) {
	h.Once(t)
	t.Parallel()
	for name, c := range map[string]struct{ setup, advice, fix string }{
		"no policy":               {secured, "hides every row of postern_outbox from DELETE, SELECT, UPDATE", opened},
		"another role's policy":   {secured + "CREATE POLICY p ON postern_outbox TO CURRENT_USER USING (true)", "hides every row", opened},
		"a policy only to read":   {secured + "CREATE POLICY p ON postern_outbox FOR SELECT USING (true)", "from DELETE, UPDATE;", opened},
		"a policy for other rows": {secured + "CREATE POLICY p ON postern_outbox USING (org = 'other')", "may hide some rows", opened},
		"a restrictive policy": {
			secured + opened + "CREATE POLICY p ON postern_outbox AS RESTRICTIVE USING (org = 'other')", "may hide some rows", "DROP POLICY p ON postern_outbox",
		},
		"no privilege to delete": {"REVOKE DELETE ON postern_outbox FROM GUEST", "missing privileges", "GRANT DELETE ON postern_outbox TO GUEST"},
		"read-only":              {"ALTER ROLE GUEST SET default_transaction_read_only = on", "is read-only", "ALTER ROLE GUEST RESET ALL"},
		"a trigger": {
			skipped + "DELETE OR UPDATE ON postern_outbox FOR EACH ROW EXECUTE FUNCTION skip()", "read again and again", "DROP TRIGGER skip ON postern_outbox",
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			db := newProduct(t)
			db.insert("1", "1")
			s, role := db.drainAsGuest(c.setup)
			awaitLog(t, s.Logs, c.advice)
			db.exec(strings.ReplaceAll(c.fix, "GUEST", role))
			db.awaitDrained()
			h.Equal(t, "events", subjects(s.Client, "acme"), []string{"1"})
			h.Equal(t, "mentions of the cause", strings.Count(s.Logs.String(), c.advice), 1)
		})
	}
}

func TestOutboxWorksWithPoliciesThatAllowEveryRow(t *testing.T) {
	h.Once(t)
	t.Parallel()
	for condition, warns := range map[string]bool{"true": false, "org <> ''": true} {
		db := newProduct(t)
		db.insert("1", "1")
		s, _ := db.drainAsGuest(secured + "CREATE POLICY p ON postern_outbox TO GUEST USING (" + condition + ")")
		db.awaitDrained()
		h.Equal(t, "events", subjects(s.Client, "acme"), []string{"1"})
		h.Equal(t, condition+" is warned about", strings.Contains(s.Logs.String(), "row-level security"), warns)
		h.Lacks(t, "the log", s.Logs.String(), "cannot read the outbox")
	}
}

func TestOutboxMarksRowsThatItCannotDelete(t *testing.T) {
	h.Once(t)
	t.Parallel()
	const n = source.BatchMessages + 1
	db := newProduct(t)
	db.exec(`INSERT INTO postern_outbox (org, type, subject, data) SELECT 'acme', 'a', n, '1' FROM generate_series(1, $1::int) n`, n)
	s, _ := db.drainAsGuest(secured + opened + "CREATE POLICY p ON postern_outbox AS RESTRICTIVE FOR DELETE USING (org <> 'acme')")
	db.awaitDrained()
	h.Equal(t, "events", subjects(s.Client, "acme"), numbers(1, n, 1))
	h.Contains(t, "the mark", db.text(`SELECT min(error) FROM postern_outbox`), "was published")
	awaitLog(t, s.Logs, "keeps published rows from being deleted")
}

func TestOutboxReportsAFailedDeleteAfterTheOverflowQueue(t *testing.T) {
	h.Once(t)
	t.Parallel()
	db := newProduct(t)
	s, role := db.drainAsGuest("")
	s.Org("costly").AddEndpoint("https://hooks.test/in", h.JSON{"filter": h.CostlyFilter})
	free := s.Occupy("costly")
	db.exec(`INSERT INTO postern_outbox (org, type, data) VALUES ('costly', 'a', '1'), ('acme', 'a', '1')`)
	h.Eventually(t, "the batch to end", func() bool { return db.text(`SELECT count(*)::text FROM postern_outbox`) == "1" })
	db.exec("REVOKE DELETE ON postern_outbox FROM " + role)
	free()
	awaitLog(t, s.Logs, "rows are stuck in the outbox")
	h.Contains(t, "the log", s.Logs.String(), "missing privileges")
	db.exec("GRANT DELETE ON postern_outbox TO " + role)
	db.awaitDrained()
}
