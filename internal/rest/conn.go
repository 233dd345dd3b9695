package rest

import (
	"context"
	"net"
	"net/http"
	"sync/atomic"
	"time"
)

const (
	// progressBytes is how much a client must send or receive to count as making progress. If any byte counted, a
	// client could keep its connection and its quota by sending one byte at a time.
	progressBytes = 64 << 10
	// stallTimeout is how long a client may make no progress while another request waits for the quota that it holds.
	stallTimeout = time.Second
	// stallCheckEvery is how often a connection that holds quota checks for a stall.
	stallCheckEvery = stallTimeout / 10
)

// conn is a connection that records whether the server is waiting for the client, and since when.
type conn struct {
	net.Conn
	listener *Listener
	// cancel ends the context of the connection's requests. Without it, a request that waits for quota would not notice
	// that its connection was closed, and such requests could pile up beyond the connection limit.
	cancel context.CancelFunc

	// waiting is true while the server waits for the client or for quota. Closing the connection then interrupts no work.
	waiting    atomic.Bool
	progressAt atomic.Int64 // when the current request, write or run of progressBytes began; see Listener.now
	read       atomic.Int64 // bytes read since progressAt

	quota      atomic.Pointer[orgQuota] // the quota that the current request holds, or nil
	stallCheck *time.Timer              // runs closeIfStalled
}

func newConn(inner net.Conn, l *Listener) *conn {
	c := &conn{Conn: inner, listener: l, cancel: func() {}}
	c.stallCheck = time.AfterFunc(stallCheckEvery, c.closeIfStalled)
	c.markProgress()
	c.waiting.Store(true)
	return c
}

func (c *conn) markProgress() {
	c.progressAt.Store(c.listener.now())
	c.read.Store(0)
}

// setQuota records the quota that the current request holds, or with nil that it holds none. It does nothing if c is
// nil, which means that the request did not come through a Listener.
func (c *conn) setQuota(q *orgQuota) {
	if c != nil {
		c.quota.Store(q)
		c.stallCheck.Reset(stallCheckEvery)
	}
}

// closeIfStalled closes the connection if its client has stalled while another request waits for the quota that it
// holds. It schedules itself again for as long as the quota is held.
//
// A read or write deadline cannot do this. A deadline must be chosen before the call blocks, when we do not yet know
// whether another request will need the quota, and net/http gives up on a connection once a deadline has passed. A
// short deadline would close a slow, honest client on an idle server. A long one would let a stalled client block its
// org's other requests.
func (c *conn) closeIfStalled() {
	q := c.quota.Load()
	if q == nil {
		return
	}
	if c.waiting.Load() && c.listener.now()-c.progressAt.Load() >= int64(stallTimeout) && q.contended() {
		_ = c.Close()
		return
	}
	c.stallCheck.Reset(stallCheckEvery)
}

func (c *conn) Read(p []byte) (int, error) {
	// While a handler runs, net/http reads one byte in the background to notice if the client disconnects. That read
	// must not count as waiting for the client, or connections would be closed in the middle of their work.
	if len(p) == 1 {
		return c.Conn.Read(p)
	}
	c.waiting.Store(true)
	n, err := c.Conn.Read(p)
	c.waiting.Store(false)
	if c.read.Add(int64(n)) >= progressBytes {
		c.markProgress()
	}
	return n, err
}

// Write sends p in pieces, so that a client that reads a large reply steadily is seen to make progress.
func (c *conn) Write(p []byte) (written int, err error) {
	defer c.waiting.Store(false)
	for written < len(p) && err == nil {
		c.markProgress()
		c.waiting.Store(true)
		var n int
		n, err = c.Conn.Write(p[written:min(written+progressBytes, len(p))])
		written += n
	}
	return written, err
}

// CloseWrite lets net/http half-close the connection. Without it, a client that is still sending its body could get a
// TCP reset instead of the error reply.
func (c *conn) CloseWrite() error {
	if tcp, ok := c.Conn.(*net.TCPConn); ok {
		return tcp.CloseWrite()
	}
	return nil
}

func (c *conn) Close() error {
	c.listener.remove(c)
	c.cancel()
	return c.Conn.Close()
}

type connKey struct{}

// ConnContext is for http.Server.ConnContext. It lets a request find its connection.
func ConnContext(ctx context.Context, accepted net.Conn) context.Context {
	c := accepted.(*conn)
	ctx, c.cancel = context.WithCancel(context.WithValue(ctx, connKey{}, c))
	return ctx
}

// ConnState is for http.Server.ConnState. It counts the start of a request as progress, so that the time for which a
// connection was idle before is not held against the request.
func ConnState(accepted net.Conn, state http.ConnState) {
	if state == http.StateActive {
		accepted.(*conn).markProgress()
	}
}
