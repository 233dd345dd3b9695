package pgtest

import (
	"bytes"
	"slices"
	"time"
)

// Commit is the text of a COMMIT statement on the wire. Its last byte keeps it from matching READ COMMITTED.
const Commit = "COMMIT\x00"

// Fault describes how to break one connection of a [Proxy] in the middle of a request or of its reply.
type Fault struct {
	// After chooses the request: the first in which one connection has sent all these texts, in
	// this order. They may be in several requests. Without any, the next request is chosen. The
	// text of a prepared statement is sent only once, so look for one of its arguments instead.
	After []string
	// Skip is the number of such requests to let through first.
	Skip int
	// InReply breaks the connection in the reply to that request, which the server gets whole.
	InReply bool
	// Pass returns how many bytes of the request or reply get through. If it is nil, none do.
	Pass func(data []byte) int
	// Silent keeps both sockets open and drops all that they send from then on, so that neither
	// side learns when the other closes. Otherwise both sockets are closed.
	Silent bool
	// Late closes only the client's socket at first. The server gets the rest of the request this
	// much later. It has no effect with InReply or Silent.
	Late time.Duration
	// Repeat breaks every connection that sends such a request, until [Trap.Remove].
	Repeat bool
}

// Trap is a fault that waits for its request.
type Trap struct {
	// Sprung receives the bytes that got through, when the fault first happens.
	Sprung <-chan []byte

	fault  Fault
	sprung chan []byte
	proxy  *Proxy
}

// Set makes the fault happen at the next request that it chooses.
func (p *Proxy) Set(f Fault) *Trap {
	sprung := make(chan []byte, 1)
	t := &Trap{Sprung: sprung, fault: f, sprung: sprung, proxy: p}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.traps = append(p.traps, t)
	return t
}

// Remove keeps the trap from breaking any more connections.
func (t *Trap) Remove() {
	t.proxy.mu.Lock()
	defer t.proxy.mu.Unlock()
	t.remove()
}

func (t *Trap) remove() {
	t.proxy.traps = slices.DeleteFunc(t.proxy.traps, func(other *Trap) bool { return other == t })
}

// catches reports whether the fault happens at this request. The caller holds the proxy's mutex.
func (t *Trap) catches(l *link, request []byte) bool {
	for _, text := range t.fault.After[l.progress[t]:] {
		var found bool
		if _, request, found = bytes.Cut(request, []byte(text)); !found {
			return false
		}
		l.progress[t]++
	}
	delete(l.progress, t)
	if t.fault.Skip > 0 {
		t.fault.Skip--
		return false
	}
	if !t.fault.Repeat {
		t.remove()
	}
	return true
}
