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
)

// silenceOnce returns the URL of a proxy to a server. The first connection that sends marker
// goes silent in the middle of it, and its server side stays open until the test ends.
func silenceOnce(t *testing.T, address, marker string) string {
	u, err := url.Parse(address)
	h.Check(t, err)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	h.Check(t, err)
	target, ctx := u.Host, t.Context()
	var silenced atomic.Bool
	var running sync.WaitGroup
	forward := func(client net.Conn) {
		defer client.Close()
		upstream, err := net.Dial("tcp", target)
		if err != nil {
			return
		}
		defer upstream.Close()
		running.Go(func() {
			_, _ = io.Copy(client, upstream)
			_ = client.Close()
		})
		for buffer := make([]byte, 64<<10); err == nil; {
			var n int
			n, err = client.Read(buffer)
			if at := bytes.Index(buffer[:n], []byte(marker)); at >= 0 && !silenced.Swap(true) {
				_, _ = upstream.Write(buffer[:at])
				<-ctx.Done()
				return
			}
			_, _ = upstream.Write(buffer[:n])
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
	u.Host = listener.Addr().String()
	return u.String()
}

// The marker is in the second statement of a batch, where no timeout of PostgreSQL 15 applies.
func TestOutboxEndsTheTransactionOfASilentConnection(t *testing.T) {
	h.Once(t)
	t.Parallel()
	db := newProduct(t)
	db.insert("1", "1")
	proxy := silenceOnce(t, db.url+"&sslmode=disable", "the event was published")
	s := h.Start(t, func(cfg *server.Config) { cfg.OutboxURL = proxy })
	db.awaitDrained()
	h.Equal(t, "events", subjects(s.Client, "acme"), []string{"1"})
	h.Contains(t, "the log", s.Logs.String(), "an abandoned transaction")
}

func TestNATSReplacesASilentConnection(t *testing.T) {
	h.Once(t)
	t.Parallel()
	b := startBroker(t)
	b.sendEvents("1")
	proxy := silenceOnce(t, b.url("app"), "$JS.ACK")
	s := h.Start(t, func(cfg *server.Config) { cfg.NATS.URL = proxy })
	awaitLog(t, s.Logs, "cannot read from NATS")
	b.awaitAnswered(1)
	awaitLog(t, s.Logs, "NATS can be read again")
	h.Equal(t, "events", subjects(s.Client, "acme"), []string{"1"})
}
