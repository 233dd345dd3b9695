//go:build slow

package interop

import (
	"fmt"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/source"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

// passFailing makes one org's publishes fail with 503, and sends more than a batch of its events.
// Another org's event, sent after them, must not have to wait.
func passFailing(t *testing.T, read h.Option, send func(org string, subjects ...string), awaitAll func(n uint64)) {
	const n = source.BatchMessages + 20
	store, rcv := pgtest.URL(t), h.NewReceiver(t)
	s := h.Start(t, onPostgres(store), read)
	s.Org("acme").AddEndpoint(rcv.URL, nil)
	// The org does not exist yet, so each of its publishes tries to create it.
	pgtest.Exec(t, store, `CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE serialization_failure; END';
		CREATE TRIGGER refuse BEFORE INSERT ON orgs FOR EACH ROW EXECUTE FUNCTION refuse()`)

	send("failing", numbers(1, n, 1)...)
	awaitLog(t, s.Logs, "cannot be stored for now")
	send("acme", "passes")
	rcv.Next()
	h.Lacks(t, "the log", s.Logs.String(), "are stored again")

	pgtest.Exec(t, store, `DROP TRIGGER refuse ON orgs`)
	awaitAll(n + 1)
	h.Equal(t, "events of the failing org", subjects(s.Client, "failing"), numbers(1, n, 1))
	h.Equal(t, "mentions of the problem", strings.Count(s.Logs.String(), "cannot be stored for now"), 1)
	awaitLog(t, s.Logs, "are stored again")
}

func TestOutboxPassesAnOrgWhosePublishesFail(t *testing.T) {
	h.Once(t)
	t.Parallel()
	db := newProduct(t)
	passFailing(t, db.drain, func(org string, subjects ...string) {
		db.exec(`INSERT INTO postern_outbox (org, type, subject, data) SELECT $1, 'a', unnest($2::text[]), '1'`, org, subjects)
	}, func(uint64) { db.awaitDrained() })
}

func TestNATSPassesAnOrgWhosePublishesFail(t *testing.T) {
	h.Once(t)
	t.Parallel()
	b := startBroker(t)
	passFailing(t, b.read, func(org string, subjects ...string) {
		for _, subject := range subjects {
			b.send(fmt.Sprintf(`{"org":%q,"type":"a","subject":%q,"data":1}`, org, subject))
		}
	}, b.awaitAnswered)
}
