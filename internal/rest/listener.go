package rest

import (
	"net"
	"sync"
	"time"
)

// Listener limits the number of open connections. At the limit, it makes space for a new connection by closing the
// one that has been idle or stalled for longest.
//
// A plain limit with deadlines, such as netutil.LimitListener, is not enough. At its limit it stops accepting, so
// anyone without an API key could open idle connections and keep publishers out until those time out, and then do it
// again. Deadlines that are short enough to prevent this would also close slow, honest clients when the server is idle.
//
// http.Server's ConnState hook is not enough either. It reports a client that stopped in the middle of its body as
// active, exactly like a client whose request is being handled. Only conn can tell the two apart.
type Listener struct {
	net.Listener
	limit int
	epoch time.Time

	mu    sync.Mutex
	conns map[*conn]struct{}
}

// NewListener limits the connections of inner. The http.Server that serves it must use ConnContext and ConnState.
func NewListener(inner net.Listener, limit int) *Listener {
	return &Listener{Listener: inner, limit: limit, epoch: time.Now(), conns: map[*conn]struct{}{}}
}

// now returns the monotonic time as a number of nanoseconds, so that it can be stored atomically.
func (l *Listener) now() int64 { return int64(time.Since(l.epoch)) }

// Accept returns the next connection. It closes a new connection only if the limit is reached and the server is busy
// with a request on every other connection.
func (l *Listener) Accept() (net.Conn, error) {
	for {
		inner, err := l.Listener.Accept()
		if err != nil {
			return nil, err
		}
		c := newConn(inner, l)
		evicted := l.add(c)
		if evicted != nil {
			_ = evicted.Close()
		}
		if evicted != c {
			return c, nil
		}
	}
}

// add registers c. If that exceeds the limit, it returns the connection to close, which may be c itself.
func (l *Listener) add(c *conn) (evicted *conn) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if len(l.conns) >= l.limit {
		evicted = c
		for other := range l.conns {
			if other.waiting.Load() && (evicted == c || other.progressAt.Load() < evicted.progressAt.Load()) {
				evicted = other
			}
		}
	}
	l.conns[c] = struct{}{}
	return evicted
}

func (l *Listener) remove(c *conn) {
	l.mu.Lock()
	defer l.mu.Unlock()
	delete(l.conns, c)
}
