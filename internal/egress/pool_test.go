package egress

import (
	"bufio"
	"context"
	"crypto/tls"
	"fmt"
	"io"
	"net"
	"net/http"
	"runtime"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
)

const replyOK = "HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok"

// answerEach reads requests from conn until it is closed, and calls answer after each.
func answerEach(conn net.Conn, answer func()) {
	for in := bufio.NewReader(conn); ; answer() {
		req, err := http.ReadRequest(in)
		if err != nil {
			return
		}
		drain(req.Body)
	}
}

// pipeReceivers gives n a receiver at every address. They are reached by net.Pipe, so that synctest's clock
// can advance. The channel yields the receiver's end of each connection.
func pipeReceivers(n *network) (ends chan net.Conn, open *atomic.Int64) {
	ends, open = make(chan net.Conn, 2*maxIdleConns), new(atomic.Int64)
	n.cfg.Dial = func(context.Context, string, string) (net.Conn, error) {
		near, far := net.Pipe()
		ends <- far
		open.Add(1)
		go func() {
			defer open.Add(-1)
			answerEach(far, func() { fmt.Fprint(far, replyOK) })
		}()
		return near, nil
	}
	return ends, open
}

func advance(t *testing.T, d time.Duration) {
	clock.Sleep(t.Context(), d, nil)
	synctest.Wait()
}

func TestIdleConnectionIsReusedUntilItExpires(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := newNetwork(t)
		ends, open := pipeReceivers(n)
		c := n.client()
		for _, pause := range []time.Duration{0, watchDelay, idleTimeout - time.Second, idleTimeout - time.Second} {
			wantOK(t, post(t, c, "http://hook.test"))
			advance(t, pause)
		}
		if len(ends) != 1 {
			t.Errorf("%d connections were made, want 1", len(ends))
		}
		wantCount(t, "open connections", open, 1)
		advance(t, time.Second)
		wantCount(t, "open connections after the idle timeout", open, 0)
	})
}

func TestIdleConnectionIsDroppedWhenTheReceiverActs(t *testing.T) {
	for name, act := range map[string]func(net.Conn){
		"close": func(conn net.Conn) { conn.Close() },
		"408":   func(conn net.Conn) { fmt.Fprint(conn, "HTTP/1.1 408 Timeout\r\n\r\n") },
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				n := newNetwork(t)
				ends, _ := pipeReceivers(n)
				c := n.client()
				wantOK(t, post(t, c, "http://hook.test"))
				go act(<-ends)
				advance(t, watchDelay)
				if len(c.http1.idle) > 0 {
					t.Error("the connection is still in the pool")
				}
				wantOK(t, post(t, c, "http://hook.test"))
			})
		})
	}
}

func TestFullPoolClosesItsOldestConnection(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := newNetwork(t)
		ends, open := pipeReceivers(n)
		c := n.client()
		for port := range maxIdleConns + 1 {
			wantOK(t, post(t, c, fmt.Sprint("http://hook.test:", 1000+port)))
		}
		synctest.Wait()
		wantCount(t, "open connections", open, maxIdleConns)
		if _, err := (<-ends).Read(make([]byte, 1)); err != io.EOF { //nolint:errorlint // Read returns EOF itself
			t.Errorf("reading the oldest connection gave %v, want EOF", err)
		}
	})
}

// Bytes after the end of a reply must not be taken for the next reply. They may arrive with the reply, in
// a TLS record of their own, or while the connection is idle.
func TestSurplusBytesCostNoAttempt(t *testing.T) {
	for _, proto := range []string{plain, h1} {
		for _, parts := range [][]string{{replyOK + "surplus", ""}, {replyOK, "surplus"}} {
			if parts[1] != "" && runtime.GOOS != "linux" {
				continue // there, only the watcher can see later bytes, and the next request may be faster
			}
			n := newNetwork(t)
			config := &tls.Config{Certificates: []tls.Certificate{n.ca.Issue(t, "hook.test")}}
			sent := make(chan struct{}, 1)
			url := fmt.Sprintf("%s://hook.test:%d", proto, listen(t, func(conn net.Conn) {
				if proto == h1 {
					conn = tls.Server(conn, config)
				}
				answerEach(conn, func() {
					fmt.Fprint(conn, parts[0])
					fmt.Fprint(conn, parts[1])
					sent <- struct{}{}
				})
			}))
			c := n.client()
			for range 10 {
				wantOK(t, post(t, c, url))
				await(t, sent, "the surplus bytes")
			}
		}
	}
}

// Simple servers serve one connection until it closes, and leave the handshakes of others unanswered.
func TestReceiverThatServesOneConnection(t *testing.T) {
	n := newNetwork(t)
	config := &tls.Config{Certificates: []tls.Certificate{n.ca.Issue(t, "hook.test")}}
	const senders = 4
	var accepted atomic.Int64
	allDialled := make(chan struct{})
	url := fmt.Sprintf("https://hook.test:%d", listen(t, func(conn net.Conn) {
		if accepted.Add(1) != senders {
			drain(conn)
			return
		}
		close(allDialled)
		conn = tls.Server(conn, config)
		answerEach(conn, func() { fmt.Fprint(conn, replyOK) })
	}))
	c := n.client()
	results := make([]domain.SendResult, senders)
	var wg sync.WaitGroup
	for i := range results {
		wg.Go(func() { results[i] = post(t, c, url) })
	}
	await(t, allDialled, "every sender to dial")
	wg.Wait()
	for _, out := range results {
		wantOK(t, out)
	}
}

func TestCancelledAttemptSendsNothing(t *testing.T) {
	eachProtocol(t, func(t *testing.T, n *network, proto string) {
		r, c := n.serve(proto, nil), n.client()
		wantOK(t, post(t, c, r.url))
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		wantFailure(t, postUntil(ctx, t, c, r.url), domain.Timeout, "in time")
		wantOK(t, post(t, c, r.url))
		wantCount(t, "requests", &r.requests, 2)
		wantCount(t, "connections", &r.conns, 1)
	})
}

// A pipe has no buffer, so it is like a socket whose buffer is full.
func TestReceiverThatStopsReadingDoesNotDelayTheResult(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := newNetwork(t)
		near, far := net.Pipe()
		defer far.Close()
		n.cfg.Dial = func(context.Context, string, string) (net.Conn, error) { return near, nil }
		conn := tls.Server(far, &tls.Config{Certificates: []tls.Certificate{n.ca.Issue(t, "hook.test")}})
		go answerEach(conn, func() {
			fmt.Fprint(conn, "HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: 0\r\n\r\n")
			<-t.Context().Done()
		})
		start := time.Now()
		if wantOK(t, post(t, n.client(), "https://hook.test")); time.Since(start) > 0 {
			t.Errorf("the attempt took %v", time.Since(start))
		}
	})
}
