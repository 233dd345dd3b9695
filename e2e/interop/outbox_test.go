//go:build slow

package interop

import (
	"fmt"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/source/outbox"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

// product is the database of the operator's product.
type product struct {
	t    *testing.T
	url  string
	conn *pgx.Conn
}

func connect(t *testing.T, url string) *product {
	conn, err := pgx.Connect(t.Context(), url)
	h.Check(t, err)
	t.Cleanup(func() { _ = conn.PgConn().Conn().Close() })
	return &product{t, url, conn}
}

func newProduct(t *testing.T) *product {
	p := connect(t, pgtest.URL(t))
	p.exec(outbox.Schema)
	return p
}

func (p *product) drain(cfg *server.Config) { cfg.OutboxURL = p.url }

func (p *product) exec(sql string, args ...any) {
	p.t.Helper()
	_, err := p.conn.Exec(p.t.Context(), sql, args...)
	h.Check(p.t, err)
}

func (p *product) insert(subject, data string) {
	p.t.Helper()
	p.exec(`INSERT INTO postern_outbox (org, type, subject, data) VALUES ('acme', 'order.paid', $1, $2)`, subject, data)
}

func (p *product) text(sql string) (text string) {
	p.t.Helper()
	h.Check(p.t, p.conn.QueryRow(p.t.Context(), sql).Scan(&text))
	return text
}

func (p *product) awaitDrained() {
	p.t.Helper()
	h.Eventually(p.t, "the outbox to drain", func() bool {
		return p.text(`SELECT count(*)::text FROM postern_outbox WHERE error IS NULL`) == "0"
	})
}

func TestOutboxFindsLateCommitsAndReusedIDs(t *testing.T) {
	h.Once(t)
	t.Parallel()
	db, rcv := newProduct(t), h.NewReceiver(t)
	s := h.Start(t, db.drain)
	s.Org("acme").AddEndpoint(rcv.URL, nil)

	slow := connect(t, db.url)
	slow.exec("BEGIN")
	slow.insert("late", "null")
	db.insert("early", oddData)
	h.Equal(t, "data", deliveredData(t, rcv), oddData)
	slow.exec("COMMIT")
	db.awaitDrained()

	db.exec("TRUNCATE postern_outbox RESTART IDENTITY")
	db.insert("late", "null")
	db.awaitDrained()
	h.Equal(t, "events", subjects(s.Client, "acme"), []string{"early", "late", "late"})
}

func TestOutboxSetsBadRowsAsideAlone(t *testing.T) {
	h.Once(t)
	t.Parallel()
	db := newProduct(t)
	db.exec(`INSERT INTO postern_outbox (subject, org, type, data, idempotency_key) VALUES
		('1', 'acme', 'a', '1', 'k'), ('json', 'acme', 'a', '{', NULL), ('type', 'acme', 'a b', '1', NULL),
		('2', 'acme', 'a', '1', NULL), ('org', 'a b', 'a', '1', NULL), ('key', 'acme', 'a', '2', 'k'),
		('1', 'acme', 'a', '1', 'k'), ('huge', 'acme', 'a', repeat('1', 20000000), NULL), ('3', 'acme', 'a', '1', NULL)`)
	s := h.Start(t, db.drain)
	db.awaitDrained()
	h.Equal(t, "events", subjects(s.Client, "acme"), numbers(1, 3, 1))
	for subject, reason := range map[string]string{
		"json": "not valid JSON", "type": "type: must be", "org": "org: must be", "key": "was used for an event", "huge": "--max-event-size",
	} {
		h.Contains(t, "the text", db.text(`SELECT error FROM postern_outbox WHERE failed_at IS NOT NULL AND subject = '`+subject+`'`), reason)
	}

	db.exec(`UPDATE postern_outbox SET type = 'order.paid', error = NULL WHERE subject = 'type'`)
	db.awaitDrained()
	h.Equal(t, "events", subjects(s.Client, "acme"), []string{"1", "2", "3", "type"})

	s.Patch("/v1/orgs/acme", h.JSON{"uid": "second-name"}).Want(200)
	db.exec(`INSERT INTO postern_outbox (subject, org, type, data) VALUES ('uid', 'second-name', 'a', '1')`)
	db.awaitDrained()
	h.Contains(t, "the text", db.text(`SELECT error FROM postern_outbox WHERE subject = 'uid'`), "use that org's id, acme")
}

func TestOutboxRowsBeyondOneBatchOfBytesAllArrive(t *testing.T) {
	h.Once(t)
	t.Parallel()
	db := newProduct(t)
	db.exec(`INSERT INTO postern_outbox (org, type, subject, data)
		SELECT 'acme', 'a', n, '"' || repeat('x', 1000000) || '"' FROM generate_series(1, 11) n`)
	s := h.Start(t, db.drain)
	db.awaitDrained()
	h.Equal(t, "events", subjects(s.Client, "acme"), numbers(1, 11, 1))
}

func TestOutboxKillBetweenCommitAndDelete(t *testing.T) {
	h.Once(t)
	t.Parallel()
	db, storage := newProduct(t), h.NewStorage(t)
	db.insert("1", "1")
	db.insert("2", "1")
	// This lock lets rows be read and locked, and holds up their deletion.
	db.exec("BEGIN; LOCK postern_outbox IN SHARE MODE")
	p := h.Serve(t, storage, "--outbox-url", db.url)
	h.Eventually(t, "the deletion to wait", func() bool {
		return db.text(`SELECT count(*)::text FROM pg_locks WHERE relation = 'postern_outbox'::regclass AND NOT granted`) == "1"
	})
	h.Equal(t, "events before the kill", subjects(p.Client, "acme"), numbers(1, 2, 1))
	p.Kill()
	db.exec("COMMIT")
	h.Equal(t, "rows left", db.text(`SELECT count(*)::text FROM postern_outbox`), "2")

	p = h.Serve(t, storage, "--outbox-url", db.url)
	db.awaitDrained()
	h.Equal(t, "events", subjects(p.Client, "acme"), numbers(1, 2, 1))
	h.Equal(t, "rows left", db.text(`SELECT count(*)::text FROM postern_outbox`), "0")
}

func TestOutboxKeepsOrderWithTwoReplicasThroughAStoreOutage(t *testing.T) {
	h.Once(t)
	t.Parallel()
	db, store := newProduct(t), pgtest.URL(t)
	a, b := h.Start(t, onPostgres(store), db.drain), h.Start(t, onPostgres(store), db.drain)
	free := fillDisk(t, store)
	db.exec(`INSERT INTO postern_outbox (org, type, subject, data) SELECT 'org' || n % 2, 'a', n, '1' FROM generate_series(1, 1200) n`)
	awaitLog(t, a.Logs, "cannot be stored for now")
	awaitLog(t, b.Logs, "cannot be stored for now")
	h.Equal(t, "waiting rows", db.text(`SELECT count(*)::text FROM postern_outbox WHERE error IS NULL`), "1200")
	free()
	db.awaitDrained()
	h.Equal(t, "odd events", subjects(a.Client, "org1"), numbers(1, 1200, 2))
	h.Equal(t, "even events", subjects(b.Client, "org0"), numbers(2, 1200, 2))
}

func TestOutboxWaitsForItsDatabaseAndTable(t *testing.T) {
	h.Once(t)
	t.Parallel()
	cluster := pgtest.Start(t, "fsync=off")
	h.Check(t, cluster.Stop("fast"))
	s := h.Start(t, func(cfg *server.Config) { cfg.OutboxURL = strings.Replace(cluster.URL, "@", ":hunter2@", 1) })
	awaitLog(t, s.Logs, "check --outbox-url")
	h.Check(t, cluster.Resume())
	awaitLog(t, s.Logs, "postern outbox schema")

	schema := h.Run(t, nil, "outbox", "schema")
	h.Equal(t, "status", schema.Wait(), 0)
	for round := range 2 {
		db := connect(t, cluster.URL)
		db.exec(schema.Stdout.String())
		db.insert(fmt.Sprint(round), "1")
		db.awaitDrained()
		if round == 0 {
			h.Check(t, cluster.Stop("fast"))
			h.Check(t, cluster.Resume())
		}
	}
	h.Equal(t, "events", subjects(s.Client, "acme"), numbers(0, 1, 1))
	h.Equal(t, "mentions of the fix", strings.Count(s.Logs.String(), "postern outbox schema"), 1)
	h.Equal(t, "passwords logged", strings.Count(s.Logs.String(), "hunter2"), 0)
}

func TestOutboxPassesAnOrgWithCostlyFilters(t *testing.T) {
	h.Once(t)
	t.Parallel()
	db := newProduct(t)
	passCostly(t, h.Start(t, db.drain), "costly-outbox", func(org string, subjects ...string) {
		db.exec("BEGIN")
		for _, subject := range subjects {
			db.exec(`INSERT INTO postern_outbox (org, type, subject, data) VALUES ($1, $2, $3, '1')`, org, typeOf(subject), subject)
		}
		db.exec("COMMIT")
	}, func(uint64) { db.awaitDrained() })
}
