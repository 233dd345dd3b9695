package pgtest

import (
	"bytes"
	"net"
	"sync"
	"time"
)

// maxRequest is the size of one read. A client writes a batch in one call, and on loopback one
// read returns all of it, so the proxy takes each read as one request or reply.
const maxRequest = 64 << 10

// link is one connection through a proxy. The proxy's mutex guards the fields that change.
type link struct {
	proxy  *Proxy
	client net.Conn
	closed chan struct{} // closed by cut

	server   net.Conn // nil until it is dialled, and after the server has closed it
	silent   bool
	givenUp  bool          // the client's socket is closed
	progress map[*Trap]int // how many of each trap's texts the client has sent
	inReply  *Trap         // springs at the server's next reply
}

// silence and cut need the proxy's mutex.
func (l *link) silence() { l.silent = true }

func (l *link) cut() {
	if l.isCut() {
		return
	}
	close(l.closed)
	_ = l.client.Close() // it may be closed already
	if l.server != nil {
		_ = l.server.Close() // so may this
	}
}

func (l *link) isCut() bool {
	select {
	case <-l.closed:
		return true
	default:
		return false
	}
}

func (l *link) locked(f func()) {
	l.proxy.mu.Lock()
	defer l.proxy.mu.Unlock()
	f()
}

// run returns when both sockets are closed.
func (l *link) run(address string) {
	var replies sync.WaitGroup
	defer replies.Wait()
	server := l.dial(address)
	if server != nil {
		replies.Go(func() {
			l.forward(server, l.client, l.trapForReply)
			l.locked(func() { l.server = nil })
		})
	}
	l.forward(l.client, server, l.trapForRequest)
	l.locked(func() { l.givenUp = true })
}

// dial connects to the server. It returns nil if the link is cut or silent.
func (l *link) dial(address string) (server net.Conn) {
	var broken bool
	if l.locked(func() { broken = l.silent || l.isCut() }); broken {
		return nil
	}
	server, err := net.Dial("tcp", address)
	l.locked(func() {
		switch {
		case err != nil:
			l.cut()
		case l.isCut():
			_ = server.Close() // nothing was sent
			server = nil
		default:
			l.server = server
		}
	})
	return server
}

// forward copies one direction until its source is closed. trapFor is called with the proxy's mutex.
func (l *link) forward(from, to net.Conn, trapFor func(data []byte) *Trap) {
	defer from.Close()
	buffer := make([]byte, maxRequest)
	for {
		n, err := from.Read(buffer)
		var trap *Trap
		var drop bool
		l.locked(func() {
			if drop = l.silent || l.isCut(); drop {
				return
			} else if err != nil {
				l.cut()
			} else if trap = trapFor(buffer[:n]); trap != nil {
				// Silence the link before the last bytes are written, so that no answer to them gets back.
				l.silence()
			}
		})
		switch {
		case err != nil:
			return
		case trap != nil:
			l.spring(trap, to, buffer[:n])
		case !drop:
			_, _ = to.Write(buffer[:n]) // if this fails, so does the other direction's read
		}
	}
}

func (l *link) trapForRequest(request []byte) *Trap {
	l.proxy.requests++
	for _, t := range l.proxy.traps {
		if !t.catches(l, request) {
			continue
		}
		if t.fault.InReply {
			l.inReply = t
			return nil
		}
		return t
	}
	return nil
}

func (l *link) trapForReply([]byte) *Trap { return l.inReply }

func (l *link) spring(t *Trap, to net.Conn, data []byte) {
	n := 0
	if t.fault.Pass != nil {
		n = min(max(t.fault.Pass(data), 0), len(data))
	}
	_, _ = to.Write(data[:n]) // the connection is being broken anyway
	select {
	case t.sprung <- bytes.Clone(data[:n]):
	default:
	}
	if t.fault.Silent {
		return
	}
	if t.fault.Late > 0 && !t.fault.InReply {
		_ = l.client.Close() // it may be closed already
		l.wait(t.fault.Late)
		_, _ = to.Write(data[n:]) // the server may have ended the connection by now
		// Closing at once could reset the connection before the server has read the request.
		l.wait(time.Second)
	}
	l.locked(l.cut)
}

func (l *link) wait(d time.Duration) {
	select {
	case <-time.After(d):
	case <-l.closed:
	}
}
