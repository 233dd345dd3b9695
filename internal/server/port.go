package server

import (
	"context"
	"errors"
	"net"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

const (
	// acceptGrace is the time to accept the connections that the kernel has already established.
	acceptGrace = 250 * time.Millisecond
	// requestGrace is the time that open connections then have to send a request.
	requestGrace = 750 * time.Millisecond
)

// port is a listener that can close under traffic without breaking a connection.
//
// A proxy without health checks, such as nginx, connects until it is refused. It can safely send a refused POST to
// another replica, but not one whose connection broke. http.Server.Shutdown alone breaks two kinds of connection: those
// in the kernel's queue, and those whose request it has not read yet.
type port struct {
	*net.TCPListener
	closed    chan struct{}
	closeOnce sync.Once
}

func newPort(socket *net.TCPListener) *port {
	return &port{TCPListener: socket, closed: make(chan struct{})}
}

// drain refuses new connections, and returns when the open ones have had time to send their requests.
func (p *port) drain(ctx context.Context) {
	ignoreNewConnections(p.TCPListener)
	clock.Sleep(ctx, acceptGrace, nil)
	_ = p.TCPListener.Close()
	clock.Sleep(ctx, requestGrace, nil)
}

// Accept blocks between drain and Close, because an error would end the HTTP server.
func (p *port) Accept() (net.Conn, error) {
	conn, err := p.TCPListener.Accept()
	if errors.Is(err, net.ErrClosed) {
		<-p.closed
	}
	return conn, err
}

// Close may be called after drain, and more than once.
func (p *port) Close() error {
	p.closeOnce.Do(func() { close(p.closed) })
	if err := p.TCPListener.Close(); !errors.Is(err, net.ErrClosed) {
		return err
	}
	return nil
}
