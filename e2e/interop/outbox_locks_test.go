//go:build slow

package interop

import (
	"bytes"
	"io"
	"net"
	"net/url"
	"sync"
	"sync/atomic"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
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

// silenceOnce returns the URL of a proxy to the database. The first connection that sends marker
// goes silent in the middle of it, and its server side stays open until the test ends.
func silenceOnce(t *testing.T, database, marker string) string {
	u, err := url.Parse(database)
	h.Check(t, err)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	h.Check(t, err)
	target, ctx := u.Host, t.Context()
	var silenced atomic.Bool
	var running sync.WaitGroup
	forward := func(client net.Conn) {
		defer client.Close()
		db, err := net.Dial("tcp", target)
		if err != nil {
			return
		}
		defer db.Close()
		running.Go(func() { _, _ = io.Copy(client, db) })
		for buffer := make([]byte, 64<<10); err == nil; {
			var n int
			n, err = client.Read(buffer)
			if at := bytes.Index(buffer[:n], []byte(marker)); at >= 0 && !silenced.Swap(true) {
				_, _ = db.Write(buffer[:at])
				<-ctx.Done()
				return
			}
			_, _ = db.Write(buffer[:n])
		}
	}
	running.Go(func() {
		for client, err := listener.Accept(); err == nil; client, err = listener.Accept() {
			running.Go(func() { forward(client) })
		}
	})
	t.Cleanup(func() {
		_ = listener.Close()
		running.Wait()
	})
	query := u.Query()
	query.Set("sslmode", "disable")
	u.Host, u.RawQuery = listener.Addr().String(), query.Encode()
	return u.String()
}

// The marker is in the second statement of a batch, where no timeout of PostgreSQL 15 applies.
func TestOutboxEndsTheTransactionOfASilentConnection(t *testing.T) {
	h.Once(t)
	t.Parallel()
	db := newProduct(t)
	db.insert("1", "1")
	proxy := silenceOnce(t, db.url, "the event was published")
	s := h.Start(t, func(cfg *server.Config) { cfg.OutboxURL = proxy })
	db.awaitDrained()
	h.Equal(t, "events", subjects(s.Client, "acme"), []string{"1"})
	h.Contains(t, "the log", s.Logs.String(), "an abandoned transaction")
}
