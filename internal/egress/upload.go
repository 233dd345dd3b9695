package egress

import (
	"context"
	"crypto/tls"
	"net/http/httptrace"
	"sync"
	"time"
)

const (
	// smallBody is the largest body that is written in one go, before any reply can arrive.
	smallBody = 4 << 10
	// uploadStall is how long a receiver that has replied may pause in reading the request.
	uploadStall = 2 * time.Second
)

// upload handles a receiver that replies before it has read the whole of a large request. Without it,
// two things go wrong in net/http.
//
// If the receiver accepts first and reads the body later, net/http stops sending when it has the
// reply. The receiver gets part of the body, and the delivery counts as a success.
//
// If the receiver rejects the request and closes the connection, net/http may report the failed write
// instead of the reply, and the status is lost.
type upload struct {
	attemptDone <-chan struct{} // closed when the attempt's context is done
	written     chan struct{}   // closed when writing has finished or failed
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

// wrote is called when writing ends. If an HTTP/1.1 write failed, it delays the error until the
// connection is closed, so that net/http first reads any reply that came before the failure.
func (u *upload) wrote(info httptrace.WroteRequestInfo) {
	u.once.Do(func() { close(u.written) })
	if info.Err != nil && !u.multiplexed {
		select {
		case <-u.conn.closed:
		case <-time.After(uploadStall):
		}
	}
}

// replyBegan blocks net/http's reader until an HTTP/1.1 request has been written, because the reader
// would otherwise close the connection. An HTTP/2 reader also serves other requests and must not be
// blocked, so HTTP/2 waits in replied instead.
func (u *upload) replyBegan() {
	if !u.multiplexed {
		u.wait()
	}
}

// replied waits until an HTTP/2 request has been written. Closing the reply earlier would cancel the
// rest of the request.
func (u *upload) replied() {
	if u.multiplexed {
		u.wait()
	}
}

// wait returns when the request has been written, when the attempt ends, or when nothing has been
// written for uploadStall.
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
