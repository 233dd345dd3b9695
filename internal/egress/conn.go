package egress

import (
	"crypto/tls"
	"errors"
	"net"
	"sync"
	"sync/atomic"
	"syscall"
)

// meteredConn counts what is written, to tell a request that met a connection
// already closed from one that the receiver read before it closed.
type meteredConn struct {
	net.Conn
	written atomic.Int64 // includes a write in progress
	reset   atomic.Bool
	closed  chan struct{}

	writing sync.Mutex

	// The counts as they were when the connection ended.
	closeOnce     sync.Once
	sent, pending int64
}

// metered returns what lies beneath a connection that the dialer opened.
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
			c.reset.Store(true) // the reader will now see a plain EOF
		}
	}
	return n, err
}

func (c *meteredConn) Close() error {
	c.closeOnce.Do(func() {
		c.saveCounts() // the socket cannot be asked afterwards
		close(c.closed)
	})
	return c.Conn.Close()
}

// In this order a concurrent write can only raise what seems to have arrived.
func (c *meteredConn) saveCounts() {
	c.pending = unacknowledged(c.Conn)
	c.sent = c.written.Load()
}

// receivedBeforeClose returns how many bytes can have reached a receiver that has
// closed its side. An orderly close acknowledges all that arrived before it; a
// reset proves nothing.
func (c *meteredConn) receivedBeforeClose() int64 {
	// Closing ends a write in progress, whose bytes would count although it fails.
	_ = c.Close()
	c.writing.Lock()
	defer c.writing.Unlock()
	if c.reset.Load() {
		return c.written.Load()
	}
	return min(c.sent, c.written.Load()) - c.pending
}
