package egress

import (
	"context"
	"crypto/tls"
	"net/http/httptrace"
	"sync"
	"time"
)

const (
	// smallBody is the most that goes out at once, before any reply can come.
	smallBody = 4 << 10
	// uploadStall is how long a receiver that has replied may pause in reading the request.
	uploadStall = 2 * time.Second
)

// upload keeps a large request and a reply that comes before its end from
// cutting each other short. Left alone, net/http drops the rest of the body for
// a receiver that accepts first and reads later, and reports a failed write in
// place of the reply of one that refuses and hangs up.
type upload struct {
	attemptDone <-chan struct{} // closed when it ends
	written     chan struct{}   // closed when writing ends, well or not
	once        sync.Once

	// Set before anything is written.
	conn        *meteredConn
	multiplexed bool
}

func watchUpload(ctx context.Context) (context.Context, *upload) {
	u := &upload{attemptDone: ctx.Done(), written: make(chan struct{})}
	return httptrace.WithClientTrace(ctx, &httptrace.ClientTrace{
		GotConn: u.gotConn, WroteRequest: u.wrote, GotFirstResponseByte: u.replyBegan,
	}), u
}

func (u *upload) gotConn(info httptrace.GotConnInfo) {
	secure, ok := info.Conn.(*tls.Conn)
	u.conn, u.multiplexed = metered(info.Conn), ok && secure.ConnectionState().NegotiatedProtocol == "h2"
}

// wrote holds back a failure until the reader is done with what the receiver said before it.
func (u *upload) wrote(info httptrace.WroteRequestInfo) {
	u.once.Do(func() { close(u.written) })
	if info.Err != nil && !u.multiplexed {
		select {
		case <-u.conn.closed:
		case <-time.After(uploadStall):
		}
	}
}

// replyBegan holds up the reader of HTTP/1.1, which would close the connection.
// That of HTTP/2 serves other requests too, so there the wait is in replied.
func (u *upload) replyBegan() {
	if !u.multiplexed {
		u.wait()
	}
}

// replied waits for the rest of an HTTP/2 request, which closing the reply would cancel.
func (u *upload) replied() {
	if u.multiplexed {
		u.wait()
	}
}

func (u *upload) wait() {
	for before := int64(-1); before != u.conn.written.Load(); {
		before = u.conn.written.Load()
		select {
		case <-u.written:
			return
		case <-u.attemptDone:
			return
		case <-time.After(uploadStall):
		}
	}
}
