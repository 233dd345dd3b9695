package server

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"strconv"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/errno"
	"github.com/postern-hooks/postern/internal/rest"
)

// These keep slow or idle clients from holding connections for ever.
const (
	headerTimeout = 10 * time.Second
	readTimeout   = time.Minute
	writeTimeout  = 3 * time.Minute // plus the time for which a test may wait for its receiver
	idleTimeout   = 2 * time.Minute
	maxHeaders    = 32 << 10
	// maxConnections limits the memory that connections use when the file descriptor limit is high.
	maxConnections = 4096
	// stopGrace is how long shutdown waits for the requests in flight, unless one is waiting for a receiver.
	stopGrace = 30 * time.Second
	// replyGrace is how long such a request then has to send its reply.
	replyGrace = time.Second
)

func (s *Server) listen(ctx context.Context) error {
	socket, err := new(net.ListenConfig).Listen(ctx, "tcp", s.cfg.Listen)
	if errno.AddressInUse.Matches(err) {
		return fmt.Errorf("the address %s is already in use; stop what listens there, or choose another with --listen", s.cfg.Listen)
	} else if err != nil {
		return fmt.Errorf("%w; give --listen a host and port of this machine, such as %s", err, DefaultListen)
	}
	s.port = newPort(socket.(*net.TCPListener))
	s.listener = rest.NewListener(s.port, cmp.Or(s.cfg.MaxConnections, connectionLimit()))
	s.onClose(func() error {
		_ = s.listener.Close() // the HTTP server has closed it, unless start-up failed
		return nil
	})
	addr := s.listener.Addr().(*net.TCPAddr)
	host := addr.IP.String()
	if addr.IP.IsUnspecified() {
		host = "127.0.0.1"
	}
	s.url = "http://" + net.JoinHostPort(host, strconv.Itoa(addr.Port))
	s.cfg.PublicURL = cmp.Or(s.cfg.PublicURL, s.url)
	return nil
}

func (s *Server) newHTTPServer(handler http.Handler) *http.Server {
	return &http.Server{
		Handler: s.closeWhenStopping(handler), MaxHeaderBytes: maxHeaders, ConnContext: rest.ConnContext, ConnState: rest.ConnState,
		ReadHeaderTimeout: headerTimeout, ReadTimeout: readTimeout, IdleTimeout: idleTimeout,
		WriteTimeout: writeTimeout + max(s.cfg.MaxTimeout, s.services.Manage.Profiles.LongestTimeout), // a test waits for its receiver
		ErrorLog:     slog.NewLogLogger(s.cfg.Logger.Handler(), slog.LevelWarn),
	}
}

// serve runs server until ctx ends. The requests in flight then have grace to finish, or longer while
// awaitsReceiver is true. So a test of a slow endpoint gets its reply, and yet a stalled client cannot
// delay a stop by the longest timeout that an endpoint may have.
func serve(ctx context.Context, server *http.Server, listener net.Listener, grace time.Duration, awaitsReceiver func() bool) error {
	serving, served := context.WithCancel(context.WithoutCancel(ctx))
	var closer sync.WaitGroup
	defer closer.Wait()
	defer served()
	closer.Go(func() {
		select {
		case <-ctx.Done():
		case <-serving.Done():
		}
		for pause, waited := grace, false; clock.Sleep(serving, pause, nil); pause = replyGrace {
			waits := awaitsReceiver()
			if !waits && !waited {
				_ = server.Close()
				return
			}
			waited = waits
		}
	})
	return rest.Serve(ctx, server, listener, server.WriteTimeout)
}
