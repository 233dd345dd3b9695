package egress

import (
	"crypto/tls"
	"errors"
	"net"
	"sync"
	"sync/atomic"
	"syscall"
)

// meteredConn counts the bytes that are written. After a failure, the count tells whether the receiver
// had closed the connection before the request arrived, so that resending is safe, or may have read
// the request.
type meteredConn struct {
	net.Conn
	written atomic.Int64 // includes a write in progress
	reset   atomic.Bool
	closed  chan struct{}

	writing sync.Mutex

	// sent and pending are the written and the unacknowledged bytes at the time of the first Close.
	closeOnce     sync.Once
	sent, pending int64
}

// metered returns the meteredConn inside a connection that the dialer opened.
func metered(conn net.Conn) *meteredConn {
	if secure, ok := conn.(*tls.Conn); ok {
		conn = secure.NetConn()
	}
	return conn.(*meteredConn)
}

func (c *meteredConn) Write(p []byte) (int, error) {
	c.writing.Lock()
	defer c.writing.Unlock()
	c.written.Add(int64(len(p)))
	n, err := c.Conn.Write(p)
	if err != nil {
		c.written.Add(int64(n - len(p)))
		if errors.Is(err, syscall.ECONNRESET) {
			c.reset.Store(true) // the kernel reports a reset only once, so the reader will see a plain EOF
		}
	}
	return n, err
}

func (c *meteredConn) Close() error {
	c.closeOnce.Do(func() {
		c.saveCounts() // a closed socket cannot be queried
		close(c.closed)
	})
	return c.Conn.Close()
}

// saveCounts reads pending before sent. A write between the two reads then makes sent minus pending
// too high, which only prevents a resend. In the other order it could be too low, and a request that
// had arrived would be sent twice.
func (c *meteredConn) saveCounts() {
	c.pending = unacknowledged(c.Conn)
	c.sent = c.written.Load()
}

// receivedBeforeClose closes the connection, and returns the most bytes that the receiver can have got
// before it closed its side. A normal TCP close acknowledges everything that arrived before it, so
// unacknowledged bytes did not arrive in time. A reset gives no such guarantee, so then every written
// byte counts.
func (c *meteredConn) receivedBeforeClose() int64 {
	// Close first, and wait for any write in progress to fail. Its bytes are included in written until
	// it returns.
	_ = c.Close()
	c.writing.Lock()
	defer c.writing.Unlock()
	if c.reset.Load() {
		return c.written.Load()
	}
	return min(c.sent, c.written.Load()) - c.pending
}
