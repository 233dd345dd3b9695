package egress

import (
	"context"
	"errors"
	"io"
	"net"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/postern-hooks/postern/internal/errno"
)

const (
	// spareDialGrace is how long a dial may continue after its attempt has been served by another
	// connection from the pool. Without it, a busy pool would cancel every new handshake and never
	// grow.
	spareDialGrace = 2 * time.Second
	// shortestRequest is a number of bytes that is smaller than any request, but larger than the TLS
	// alert that is written when a connection closes. If fewer bytes reached the receiver, it cannot
	// have received the request.
	shortestRequest = 32
)

// attempt tracks one call of Post: which connection it uses, and which dials it starts.
type attempt struct {
	req       Request
	transport *transport
	poolKey   string                      // names the connections that the request may use
	dialled   atomic.Pointer[meteredConn] // the last TLS connection that it opened

	// Used only on Post's goroutine.
	cancel        context.CancelFunc // ends the request, or the reading of its reply
	replyGrace    time.Duration
	replyTimer    *time.Timer // calls cancel
	http1Only     bool
	conn          *meteredConn
	reused        bool
	writtenBefore int64 // bytes written to conn before this request

	mu    sync.Mutex
	ended bool
	grace time.Duration
	dials []context.CancelFunc
}

func (a *attempt) use(conn *meteredConn, reused bool) {
	a.conn, a.reused, a.writtenBefore = conn, reused, conn.written.Load()
}

// gotStatus is called when the reply's status is known and the request has been written.
func (a *attempt) gotStatus(status int) {
	if !a.needsBody(status) {
		a.limitWait()
	}
}

func (a *attempt) needsBody(status int) bool {
	return a.req.NeedsReply || a.req.NeedsFailure && status/100 != 2
}

// limitWait gives the rest of the reply only a short time to arrive.
func (a *attempt) limitWait() {
	if a.replyTimer == nil {
		a.replyTimer = time.AfterFunc(a.replyGrace, a.cancel)
	}
}

// release frees what the attempt holds, once Post has its result.
func (a *attempt) release() {
	if a.replyTimer != nil {
		a.replyTimer.Stop()
	}
	a.cancel()
	a.transport.done()
}

// dialContext returns the context for a dial. It is cancelled by end, and not with ctx, so a dial can outlast
// a successful attempt but a hanging handshake cannot hold its socket for long.
func (a *attempt) dialContext(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancel(context.WithoutCancel(ctx))
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.ended {
		time.AfterFunc(a.grace, cancel)
	} else {
		a.dials = append(a.dials, cancel)
	}
	return ctx, cancel
}

// end cancels the attempt's dials after the grace period.
func (a *attempt) end(grace time.Duration) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.ended, a.grace = true, grace
	for _, cancel := range a.dials {
		time.AfterFunc(grace, cancel)
	}
}

// unprocessed reports whether it is certain that the receiver did not process the request that failed
// with err. Only then can the request be sent again without creating a duplicate.
func (a *attempt) unprocessed(err error) bool {
	if _, dialling := errors.AsType[*failure](err); dialling || a.conn == nil {
		return false
	}
	// net/http exposes these causes only as text. If a new Go version changes the text, the attempt
	// fails where it could have been resent, but nothing is sent twice.
	text := err.Error()
	if strings.HasPrefix(text, "http2: Transport: cannot retry err [") {
		return strings.Contains(text, "graceful shutdown GOAWAY") || strings.Contains(text, "REFUSED_STREAM")
	}
	if text == "net/http: cannot rewind body after connection loss" {
		return true // an HTTP/2 connection became unusable before the request was written
	}
	// What remains is a pooled connection that the receiver closed just as the request was sent. The
	// request is safe to resend if its bytes did not reach the receiver.
	if !a.reused {
		return false
	}
	received := a.conn.written.Load()
	// ErrClosed means that HTTP/2's reader saw the receiver close the connection, and closed it on
	// this side during a write.
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) || errno.BrokenPipe.Matches(err) || errors.Is(err, net.ErrClosed) {
		received = a.conn.receivedBeforeClose()
	}
	return received-a.writtenBefore < shortestRequest
}

// readLeftoverBytes reports whether err was caused by the previous reply on this connection. If that
// reply was longer than it declared, its extra bytes are parsed as the start of this reply.
func (a *attempt) readLeftoverBytes(err error) bool {
	return a.conn != nil && a.reused && errors.Is(err, errNotHTTP)
}
