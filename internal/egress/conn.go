package egress

import (
	"crypto/tls"
	"net"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/postern-hooks/postern/internal/errno"
)

// longAgo is a deadline that interrupts a read or a write at once.
var longAgo = time.Unix(1, 0)

// meteredConn counts the bytes that are written. After a failure, the count tells whether the receiver
// had closed the connection before the request arrived, so that resending is safe, or may have read
// the request.
type meteredConn struct {
	net.Conn
	written atomic.Int64 // includes a write in progress
	closing atomic.Bool
	// certificateAsked is set once the receiver has asked for a client certificate.
	certificateAsked atomic.Bool
	// noWait makes Read time out if nothing has arrived. An expired deadline cannot do that, because it
	// fails a read without trying it.
	noWait bool

	writing  sync.Mutex // guards the fields below
	reset    bool
	closed   bool
	received int64 // set by Close: see receivedBeforeClose
}

// metered returns the meteredConn inside a connection that the dialer opened. It is below the TLS of the
// receiver and that of a proxy, because it must reach the socket.
func metered(conn net.Conn) *meteredConn {
	if secure, ok := conn.(*tls.Conn); ok {
		return metered(secure.NetConn())
	}
	return conn.(*meteredConn)
}

// multiplexed reports whether the receiver has chosen HTTP/2 for conn.
func multiplexed(conn net.Conn) bool {
	secure, ok := conn.(*tls.Conn)
	return ok && secure.ConnectionState().NegotiatedProtocol == "h2"
}

func (c *meteredConn) Read(p []byte) (int, error) {
	if c.noWait && !readable(c.Conn) {
		return 0, os.ErrDeadlineExceeded
	}
	return c.Conn.Read(p)
}

func (c *meteredConn) Write(p []byte) (int, error) {
	c.writing.Lock()
	defer c.writing.Unlock()
	if c.closing.Load() {
		return 0, net.ErrClosed
	}
	c.written.Add(int64(len(p)))
	n, err := c.Conn.Write(p)
	c.written.Add(int64(n - len(p)))
	switch {
	case errno.Reset.Matches(err):
		c.reset = true // the kernel reports a reset only once, so the reader will see a plain EOF
	case err != nil && c.closing.Load():
		err = net.ErrClosed
	}
	return n, err
}

// Close ends any write before it counts, so that the counts of written and of unacknowledged bytes are
// from the same moment. It must count now, because a closed socket cannot be queried.
func (c *meteredConn) Close() error {
	c.closing.Store(true)
	_ = c.SetWriteDeadline(longAgo)
	c.writing.Lock()
	defer c.writing.Unlock()
	if c.closed {
		return nil
	}
	if c.closed, c.received = true, c.written.Load(); !c.reset {
		c.received -= unacknowledged(c.Conn)
	}
	return c.Conn.Close()
}

// receivedBeforeClose closes the connection, and returns the most bytes that the receiver can have got
// before it closed its side. A normal TCP close acknowledges everything that arrived before it, so
// unacknowledged bytes did not arrive in time. A reset gives no such guarantee, so then every written
// byte counts.
func (c *meteredConn) receivedBeforeClose() int64 {
	_ = c.Close()
	return c.received
}
