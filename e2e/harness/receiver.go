package harness

import (
	"crypto/tls"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"testing"

	"github.com/postern-hooks/postern/internal/clock"
)

// Request is a request that a Receiver got.
type Request struct {
	Method string
	URI    string // path and query
	Header http.Header
	Body   []byte
}

// Receiver is an HTTP server on loopback that records requests and answers as scripted.
type Receiver struct {
	URL string

	tb      testing.TB
	arrived clock.Signal

	mu       sync.Mutex
	script   []http.HandlerFunc
	requests []Request
	taken    int
}

// NewReceiver starts a receiver with a [Receiver.Script]. Without one it answers 200.
func NewReceiver(tb testing.TB, script ...http.HandlerFunc) *Receiver {
	return newReceiver(tb, script, (*httptest.Server).Start)
}

// NewTLSReceiver is NewReceiver with HTTPS and HTTP/2.
func NewTLSReceiver(tb testing.TB, cert tls.Certificate, script ...http.HandlerFunc) *Receiver {
	return newReceiver(tb, script, func(srv *httptest.Server) {
		srv.EnableHTTP2, srv.TLS = true, &tls.Config{Certificates: []tls.Certificate{cert}}
		srv.StartTLS()
	})
}

func newReceiver(tb testing.TB, script []http.HandlerFunc, start func(*httptest.Server)) *Receiver {
	r := &Receiver{tb: tb, arrived: clock.NewSignal(), script: script}
	srv := httptest.NewUnstartedServer(http.HandlerFunc(r.serve))
	srv.Config.ErrorLog = log.New(io.Discard, "", 0) // tests fail handshakes on purpose
	start(srv)
	tb.Cleanup(func() {
		srv.CloseClientConnections() // ends any handler that is still waiting in Hold
		srv.Close()
	})
	r.URL = srv.URL
	return r
}

// Script sets the handlers for the next requests, one for each. The last one handles all later requests.
func (r *Receiver) Script(script ...http.HandlerFunc) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.script = script
}

func (r *Receiver) serve(w http.ResponseWriter, req *http.Request) {
	body, err := io.ReadAll(req.Body)
	if err != nil {
		panic(http.ErrAbortHandler) // the sender stopped in the middle, so this does not count as a request
	}
	answer := Status(http.StatusOK)
	r.mu.Lock()
	r.requests = append(r.requests, Request{Method: req.Method, URI: req.RequestURI, Header: req.Header.Clone(), Body: body})
	if len(r.script) > 0 {
		answer = r.script[0]
	}
	if len(r.script) > 1 {
		r.script = r.script[1:]
	}
	r.mu.Unlock()
	r.arrived.Raise()
	answer(w, req)
}

// Next returns the oldest request that it has not returned yet, and waits for one if there is none.
func (r *Receiver) Next() Request {
	r.tb.Helper()
	for {
		r.mu.Lock()
		waiting := r.requests[r.taken:]
		r.taken += min(len(waiting), 1)
		r.mu.Unlock()
		if len(waiting) > 0 {
			return waiting[0]
		}
		Await(r.tb, "a request at the receiver", r.arrived)
	}
}

// Requests returns every request so far, oldest first.
func (r *Receiver) Requests() []Request {
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.Clone(r.requests)
}

// Status answers with a status code. headers is a list of pairs: a name, then its value.
func Status(status int, headers ...string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		for pair := range slices.Chunk(headers, 2) {
			w.Header().Set(pair[0], pair[1])
		}
		w.WriteHeader(status)
	}
}

// Text answers with a status and a body.
func Text(status int, body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body) // the sender may stop reading early
	}
}

// Hold waits until release is closed, and then answers 200. If release is nil, it waits until the sender gives up.
func Hold(release <-chan struct{}) http.HandlerFunc {
	return func(_ http.ResponseWriter, req *http.Request) {
		select {
		case <-release:
		case <-req.Context().Done():
			panic(http.ErrAbortHandler)
		}
	}
}

// Drop closes the connection without an answer.
func Drop(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }
