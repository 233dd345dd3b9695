package egress

import (
	"bufio"
	"context"
	"crypto/tls"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"golang.org/x/net/http2"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/egress/egresstest"
)

const largeBody = 1 << 20

// postLarge sends a body that does not fit the socket's buffer, as on a real network.
func postLarge(t *testing.T, n *network, url string) domain.SendResult {
	t.Helper()
	n.cfg.Dial = func(ctx context.Context, network, address string) (net.Conn, error) {
		conn, err := egresstest.DialLoopback(ctx, network, address)
		if err != nil {
			return nil, err
		}
		return conn, conn.(*net.TCPConn).SetWriteBuffer(64 << 10)
	}
	ctx, cancel := context.WithTimeout(t.Context(), testTimeout)
	defer cancel()
	out, err := n.client().Post(ctx, mustParseURL(t, url), nil, make([]byte, largeBody))
	if err != nil {
		t.Fatal(err)
	}
	return out
}

// serveEarly starts an HTTP/1.1 receiver that sends reply as soon as it has the request's headers, and
// then passes the body to then.
func serveEarly(t *testing.T, n *network, proto, reply string, then func(body io.Reader)) string {
	config := &tls.Config{Certificates: []tls.Certificate{n.ca.Issue(t, "hook.test")}}
	return fmt.Sprintf("%s://hook.test:%d", proto, listen(t, func(conn net.Conn) {
		if proto == h1 {
			conn = tls.Server(conn, config)
		}
		if req, err := http.ReadRequest(bufio.NewReader(conn)); err == nil {
			fmt.Fprint(conn, reply)
			then(req.Body)
		}
	}))
}

// dawdle outlasts the 50 ms that net/http gives a request after its reply.
func dawdle() { <-time.After(200 * time.Millisecond) }

func TestReceiverThatAcceptsFirstGetsTheWholeBody(t *testing.T) {
	t.Parallel()
	eachProtocol(t, func(t *testing.T, n *network, proto string) {
		t.Parallel()
		read := make(chan int64, 1)
		var url string
		if proto == h2 {
			url = serveHTTP2(t, n, acceptFirst(read))
		} else {
			url = serveEarly(t, n, proto, "HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n", func(body io.Reader) {
				dawdle()
				size, _ := io.Copy(io.Discard, body)
				read <- size
			})
		}
		wantOK(t, postLarge(t, n, url))
		if size := <-read; size != largeBody {
			t.Errorf("the receiver got %d of %d bytes", size, largeBody)
		}
	})
}

// acceptFirst ends its reply before it lets the body come, which net/http's server cannot do.
func acceptFirst(read chan<- int64) func(*http2.Framer) {
	return func(f *http2.Framer) {
		var size int64
		defer func() { read <- size }()
		for {
			frame, err := f.ReadFrame()
			if err != nil {
				return
			}
			switch frame := frame.(type) {
			case *http2.HeadersFrame:
				_ = writeOK(f, frame.StreamID)
				dawdle()
				_ = f.WriteWindowUpdate(0, largeBody)
				_ = f.WriteWindowUpdate(frame.StreamID, largeBody)
			case *http2.DataFrame:
				if size += int64(len(frame.Data())); frame.StreamEnded() {
					return
				}
			case *http2.RSTStreamFrame:
				return
			}
		}
	}
}

func TestRejectionBeforeTheBodyIsReported(t *testing.T) {
	t.Parallel()
	eachProtocol(t, func(t *testing.T, n *network, proto string) {
		var url string
		if proto == h2 {
			url = n.serve(h2, func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusRequestEntityTooLarge) },
				func(s *httptest.Server) { s.Config.HTTP2 = &http.HTTP2Config{MaxReceiveBufferPerStream: 64 << 10} }).url
		} else {
			url = serveEarly(t, n, proto, "HTTP/1.1 413 Too Large\r\nContent-Length: 0\r\n\r\n", func(io.Reader) {})
		}
		for range 3 { // there is a race between the reply and the failure of the write
			if out := postLarge(t, n, url); out.ResponseStatus != http.StatusRequestEntityTooLarge {
				t.Fatalf("got %+v, want 413", out)
			}
		}
	})
}

func TestEarlyReplyCountsIfTheBodyIsNeverRead(t *testing.T) {
	t.Parallel()
	n := newNetwork(t)
	url := serveEarly(t, n, plain, "HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n", func(io.Reader) { <-t.Context().Done() })
	wantOK(t, postLarge(t, n, url))
}

func TestReceiverThatClosesDuringTheBody(t *testing.T) {
	t.Parallel()
	n := newNetwork(t)
	wantFailure(t, postLarge(t, n, serveEarly(t, n, h1, "", func(io.Reader) {})), domain.ConnectionLost, "")
}
