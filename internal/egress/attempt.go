package egress

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http/httptrace"
	"strings"
	"sync"
	"syscall"
	"time"
)

const (
	// spareDialGrace lets a dial finish when another connection has served its
	// attempt. Without it a busy pool would abandon every handshake and never grow.
	spareDialGrace = 2 * time.Second
	// shortestRequest is less than any request takes on the wire, and more than
	// the TLS alert that closing a connection writes.
	shortestRequest = 32
)

type attemptKey struct{}

// attempt follows one Post through net/http: the dials it starts, which net/http
// detaches from the request's context, and the connection it is given.
type attempt struct {
	trace httptrace.ClientTrace

	// Used only on Post's goroutine.
	conn          *meteredConn
	reused        bool
	writtenBefore int64 // bytes written to conn before this request

	mu    sync.Mutex
	ended bool
	grace time.Duration
	dials []context.CancelFunc
}

func (a *attempt) watch(ctx context.Context) context.Context {
	a.trace.GotConn = a.gotConn
	return httptrace.WithClientTrace(context.WithValue(ctx, attemptKey{}, a), &a.trace)
}

func (a *attempt) gotConn(info httptrace.GotConnInfo) {
	a.conn, a.reused = metered(info.Conn), info.Reused
	a.writtenBefore = a.conn.written.Load()
}

// dialContext returns a context that ends with the attempt that asked for the dial.
func dialContext(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancel(ctx)
	if a, ok := ctx.Value(attemptKey{}).(*attempt); ok {
		a.mu.Lock()
		defer a.mu.Unlock()
		if a.ended {
			time.AfterFunc(a.grace, cancel)
		} else {
			a.dials = append(a.dials, cancel)
		}
	}
	return ctx, cancel
}

// end stops the attempt's dials once grace has passed.
func (a *attempt) end(grace time.Duration) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.ended, a.grace = true, grace
	for _, cancel := range a.dials {
		time.AfterFunc(grace, cancel)
	}
}

// unprocessed reports whether the receiver provably did not take the request
// that failed with err, so that sending it again cannot duplicate it.
func (a *attempt) unprocessed(err error) bool {
	if _, dialling := errors.AsType[*failure](err); dialling || a.conn == nil {
		return false
	}
	// net/http gives these causes only as text. Should the text change, an
	// attempt fails that need not have; nothing is sent twice.
	text := err.Error()
	if strings.HasPrefix(text, "http2: Transport: cannot retry err [") {
		return strings.Contains(text, "graceful shutdown GOAWAY") || strings.Contains(text, "REFUSED_STREAM")
	}
	if text == "net/http: cannot rewind body after connection loss" {
		return true // an HTTP/2 connection became unusable before the request was written
	}
	if !a.reused {
		return false
	}
	received := a.conn.written.Load()
	// ErrClosed comes from a write that the reader cut short on seeing the close.
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, syscall.EPIPE) || errors.Is(err, net.ErrClosed) {
		received = a.conn.receivedBeforeClose()
	}
	return received-a.writtenBefore < shortestRequest
}

// readLeftoverBytes reports whether what failed with err was read where an earlier reply should have ended.
func (a *attempt) readLeftoverBytes(err error) bool {
	return a.conn != nil && a.reused && strings.Contains(err.Error(), "transport connection broken: malformed HTTP")
}

// requiresHTTP1 reports whether the receiver declined a request for being HTTP/2.
func requiresHTTP1(err error) bool {
	const code = "HTTP_1_1_REQUIRED"
	text := err.Error()
	return strings.HasPrefix(text, "stream error: ") && strings.Contains(text, "; "+code+";") ||
		strings.HasPrefix(text, "http2: Transport received GOAWAY") && strings.HasSuffix(text, code)
}
