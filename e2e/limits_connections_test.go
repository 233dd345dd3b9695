package e2e

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
)

// openConn opens a connection, sends text on it, and leaves it open.
func openConn(t *testing.T, s *h.Server, text string) net.Conn {
	t.Helper()
	conn, err := net.Dial("tcp", strings.TrimPrefix(s.URL, "http://"))
	h.Check(t, err)
	t.Cleanup(func() { conn.Close() })
	h.Check(t, conn.SetDeadline(time.Now().Add(h.Timeout)))
	_, err = io.WriteString(conn, text)
	h.Check(t, err)
	return conn
}

func requestHead(call, key string, size int) string {
	return fmt.Sprintf("%s HTTP/1.1\r\nHost: postern\r\nAuthorization: Bearer %s\r\nContent-Length: %d\r\n\r\n", call, key, size)
}

func wantClosed(t *testing.T, conn net.Conn) {
	t.Helper()
	if _, err := io.Copy(io.Discard, conn); errors.Is(err, os.ErrDeadlineExceeded) {
		t.Fatal("the server kept the connection")
	}
}

func TestSlowConnectionsAreClosedForNewOnes(t *testing.T) {
	h.Once(t)
	t.Parallel()
	const limit, publish = 16, "POST /v1/orgs/acme/events"
	s := h.Start(t, func(cfg *server.Config) { cfg.MaxConnections = limit })
	answer := make(chan struct{})
	rcv := h.NewReceiver(t, h.Hold(answer))
	ep := s.Org("acme").AddEndpoint(rcv.URL, h.JSON{"events": []string{"other"}})
	// This is the oldest connection, but the server is working on its request.
	working := openConn(t, s, requestHead("POST "+ep.Path+"/test", s.Key, 0))
	rcv.Next()

	for _, text := range []string{
		requestHead("GET /healthz", "", 0), requestHead(publish, s.Key, 100) + "{", requestHead(publish, "no key", 100) + "{", publish + " HTTP/1.1\r\nHo", "",
	} {
		first := openConn(t, s, text)
		if strings.HasSuffix(text, "\r\n\r\n") {
			_, err := first.Read(make([]byte, 1))
			h.Check(t, err)
		}
		for range 5 * limit {
			openConn(t, s, text)
		}
		// A connection is not closed while its key is being looked up, so a new one may be refused during that time.
		h.Eventually(t, "a publish to get in", func() bool {
			r, err := h.NewClient(t, s.URL).WithKey(s.Key).Try(http.MethodPost, "/v1/orgs/acme/events", h.EventJSON("a", "1"))
			if err != nil && !strings.Contains(text, "no key") {
				t.Fatal(err)
			}
			return err == nil && r.Status == http.StatusAccepted
		})
		// A busy server may start on the first request after the others, and rightly keeps it until it is the oldest again.
		h.Eventually(t, "the first connection to be closed", func() bool {
			openConn(t, s, text)
			h.Check(t, first.SetReadDeadline(time.Now().Add(10*time.Millisecond)))
			_, err := io.Copy(io.Discard, first)
			return !errors.Is(err, os.ErrDeadlineExceeded)
		})
	}
	close(answer)
	reply, err := http.ReadResponse(bufio.NewReader(working), nil)
	h.Check(t, err)
	defer reply.Body.Close()
	h.Equal(t, "status of the test", reply.StatusCode, 200)
}

func TestStalledUploadsReleaseTheirMemoryQuota(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	stalled := openConn(t, s, requestHead("POST /v1/orgs/acme/events/batch", s.Key, 16<<20))
	// This is more than the socket buffers hold. So when Write returns, the server is reading
	// the body, and has reserved the org's whole memory quota for it.
	_, err := stalled.Write(make([]byte, 15<<20))
	h.Check(t, err)
	s.Org("acme").Publish("a", `"`+strings.Repeat("x", 20<<10)+`"`)
	wantClosed(t, stalled)
}
