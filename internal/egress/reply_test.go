package egress

import (
	"bufio"
	"bytes"
	"context"
	"crypto/tls"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"golang.org/x/net/http2"
	"golang.org/x/net/http2/hpack"

	"github.com/postern-hooks/postern/internal/domain"
)

const statusOK = "HTTP/1.1 200 OK\r\n"

// answering returns the URL of a receiver that answers every request with reply, and keeps the connection open.
func answering(t *testing.T, reply string) (to *URL, conns *atomic.Int64) {
	conns = new(atomic.Int64)
	port := listen(t, func(conn net.Conn) {
		conns.Add(1)
		for in := bufio.NewReader(conn); ; {
			req, err := http.ReadRequest(in)
			if err != nil {
				return
			}
			drain(req.Body)
			fmt.Fprint(conn, reply)
		}
	})
	return mustParseURL(t, fmt.Sprintf("http://hook.test:%d", port)), conns
}

var (
	// flawedReplies have the status 200. The value is the body that can be read.
	flawedReplies = map[string]string{
		statusOK + "Set-Cookie: a\x01b\r\nContent-Length: 2\r\n\r\nok":                           "ok",
		statusOK + "no colon\r\nContent-Length: 2\r\n\r\nok":                                     "ok",
		statusOK + " folded\r\n: x\r\nA b: \x00\r\nContent-Length : 2\r\n\r\nok":                 "ok",
		statusOK + "Content-Length: 2\r\nContent-Length: 1\r\n\r\nok":                            "ok",
		statusOK + "Content-Length: -2\r\n\r\nok":                                                "ok",
		statusOK + "Content-Length: 99999999999999999999\r\n\r\nok":                              "ok",
		statusOK + "Content-Length: 3\r\n\r\nok":                                                 "ok",
		statusOK + "Content-Length: 1\r\n\r\nok":                                                 "o",
		statusOK + "Transfer-Encoding: identity\r\nContent-Length: 2\r\n\r\nok":                  "ok",
		statusOK + "Transfer-Encoding: chunked, chunked\r\n\r\n2\r\nok\r\n0\r\n\r\n":             "ok",
		statusOK + "Transfer-Encoding: chunked\r\nContent-Length: 1\r\n\r\n2\r\nok\r\n0\r\n\r\n": "ok",
		statusOK + "Transfer-Encoding: chunked\r\n\r\n2\r\nok\r\nnonsense\r\n":                   "ok",
		statusOK + "Transfer-Encoding: chunked\r\n\r\n2\r\nok\r\n0\r\n":                          "ok",
		statusOK + "X: " + strings.Repeat("a", maxReplyHeader) + "\r\nContent-Length: 0\r\n\r\n": "",
		statusOK + "Content-Length: 0\r\n":                                                       "",
		"HTTP/1.1 200\nContent-Length: 2\n\nok":                                                  "ok",
		"HTTP/1.1 200 OK\rContent-Length: 0\r\r":                                                 "",
		"\r\nHTTP/1.1  200 \xff\r\nContent-Length: 2\r\n\r\nok":                                  "ok",
		"HTTP/1.1 200OK\r\nContent-Length: 2\r\n\r\nok":                                          "ok",
		"HTTP/1.1 200\r\r\nContent-Length: 2\r\n\r\nok":                                          "ok",
		"HTTP/1.1 200 O": "",
	}
	properReplies = []string{
		statusOK + "Content-Length: 2\r\nContent-Length: 2\r\n\r\nok",
		statusOK + "Transfer-Encoding: Chunked\r\n\r\n1;a=b\r\no\r\n1\r\nk\r\n0\r\nTrailer: x\r\n\r\n",
		"HTTP/1.1 100 Continue\r\n\r\nHTTP/1.0 200 OK\r\nconnection: Keep-Alive\r\ncontent-length:2\r\n\r\nok",
	}
)

func TestAValidStatusCountsWhateverFollows(t *testing.T) {
	c := newNetwork(t).client()
	c.replyGrace = 300 * time.Millisecond
	try := func(reply, body string, wantConns int64) {
		t.Run("", func(t *testing.T) {
			to, conns := answering(t, reply)
			for range 2 {
				if out := post(t, c, to.Origin()); out.ResponseStatus != http.StatusOK || out.Error != "" || string(out.ResponseBody) != body {
					t.Errorf("%.90q: got %d %q %s", reply, out.ResponseStatus, out.ResponseBody, out.ErrorDetail)
				}
			}
			wantCount(t, fmt.Sprintf("connections for %.90q", reply), conns, wantConns)
		})
	}
	var wg sync.WaitGroup
	for reply, body := range flawedReplies {
		wg.Go(func() { try(reply, body, 2) })
	}
	for _, reply := range properReplies {
		wg.Go(func() { try(reply, "ok", 1) })
	}
	wg.Wait()
}

func TestAFoldedHeaderIsOneValue(t *testing.T) {
	to, _ := answering(t, statusOK+"X-Result:\r\n accepted\r\n\tRetry-After: 60\r\nTransfer-Encoding:\r\n chunked\r\n\r\n2\r\nok\r\n0\r\n\r\n")
	out := post(t, newNetwork(t).client(), to.Origin())
	if out.ResponseHeader.Get("X-Result") != "accepted Retry-After: 60" || out.RetryAfter != "" || string(out.ResponseBody) != "ok" {
		t.Errorf("got %q %q", out.ResponseHeader, out.ResponseBody)
	}
}

func TestA204ThatDeclaresABodyEndsItsConnection(t *testing.T) {
	c := newNetwork(t).client()
	to, conns := answering(t, "HTTP/1.1 204 No Content\r\nContent-Length: 2\r\n\r\n")
	for range 2 {
		if out := post(t, c, to.Origin()); out.ResponseStatus != http.StatusNoContent {
			t.Errorf("got %+v", out)
		}
	}
	wantCount(t, "connections", conns, 2)
}

func TestTheHeadersOfAFlawedReplyAreRead(t *testing.T) {
	to, _ := answering(t, "HTTP/1.1 429 Slow\r\nnonsense\r\nretry-after : 7\nX-A: 1\r\nx-a: 2\r\nContent-Length: 0\r\n\r\n")
	out := post(t, newNetwork(t).client(), to.Origin())
	if out.ResponseStatus != http.StatusTooManyRequests || out.RetryAfter != "7" || len(out.ResponseHeader["X-A"]) != 2 {
		t.Errorf("got %+v", out)
	}
}

func TestABodyThatDoesNotEnd(t *testing.T) {
	eachProtocol(t, func(t *testing.T, n *network, proto string) {
		t.Parallel()
		c := n.client()
		c.replyGrace = 50 * time.Millisecond
		stalling := func(status int, start []byte) *URL {
			return mustParseURL(t, n.serve(proto, func(w http.ResponseWriter, r *http.Request) {
				drain(r.Body)
				w.WriteHeader(status)
				_, _ = w.Write(start)
				w.(http.Flusher).Flush()
				<-r.Context().Done()
			}).url)
		}
		send := func(timeout time.Duration, req Request) domain.SendResult {
			ctx, cancel := context.WithTimeout(t.Context(), timeout)
			defer cancel()
			out := must(c.Post(ctx, req))
			if timeout == testTimeout && ctx.Err() != nil {
				t.Errorf("status %d held the attempt until its timeout", out.ResponseStatus)
			}
			return out
		}
		for _, status := range []int{200, 503} {
			for _, body := range [][]byte{payload, make([]byte, 2*smallBody)} {
				if out := send(testTimeout, Request{URL: stalling(status, payload), Body: body}); out.ResponseStatus != status || out.Error != "" || out.TimedOut {
					t.Errorf("got %+v, want %d", out, status)
				}
			}
		}
		wantOK(t, send(testTimeout, Request{URL: stalling(200, make([]byte, maxExcerpt)), NeedsReply: true}))
		wantFailure(t, send(time.Second/2, Request{URL: stalling(200, payload), NeedsReply: true}), domain.Timeout, "began with status 200")
		wantOK(t, send(testTimeout, Request{URL: stalling(200, payload), NeedsFailure: true}))
		if out := send(time.Second/2, Request{URL: stalling(503, payload), NeedsFailure: true}); out.ResponseStatus != 503 || out.Error != "" || !out.TimedOut {
			t.Errorf("got %+v, want 503 after a timeout", out)
		}
	})
}

func TestAFlawedReplyWhoseBodyIsNeeded(t *testing.T) {
	c := newNetwork(t).client()
	c.replyGrace = 50 * time.Millisecond
	ctx, cancel := context.WithTimeout(t.Context(), testTimeout)
	defer cancel()
	to, _ := answering(t, statusOK+"Content-Length: two\r\n\r\nok")
	if out := must(c.Post(ctx, Request{URL: to, NeedsReply: true})); string(out.ResponseBody) != "ok" {
		t.Errorf("got %+v", out)
	}
	to, _ = answering(t, statusOK+"X: "+strings.Repeat("a", maxReplyHeader))
	wantFailure(t, must(c.Post(ctx, Request{URL: to, NeedsReply: true})), domain.ConnectionLost, "64 KiB")
}

func TestACutBodyIsNotJudged(t *testing.T) {
	eachProtocol(t, func(t *testing.T, n *network, proto string) {
		r := n.serve(proto, func(w http.ResponseWriter, _ *http.Request) {
			fmt.Fprint(w, "result: ")
			w.(http.Flusher).Flush()
			panic(http.ErrAbortHandler)
		})
		out := must(n.client().Post(t.Context(), Request{URL: mustParseURL(t, r.url), NeedsReply: true}))
		wantFailure(t, out, domain.ConnectionLost, "")
	})
}

// answerHTTP2 answers 200 with one more header, which net/http's server would correct or drop.
func answerHTTP2(conn *tls.Conn, name, value string) {
	_, _ = io.CopyN(io.Discard, conn, int64(len(http2.ClientPreface)))
	frames := http2.NewFramer(conn, conn)
	_ = frames.WriteSettings()
	for frame, err := frames.ReadFrame(); err == nil; frame, err = frames.ReadFrame() {
		if _, isBody := frame.(*http2.DataFrame); isBody {
			var block bytes.Buffer
			fields := hpack.NewEncoder(&block)
			_ = fields.WriteField(hpack.HeaderField{Name: ":status", Value: "200"})
			_ = fields.WriteField(hpack.HeaderField{Name: name, Value: value})
			_ = frames.WriteHeaders(http2.HeadersFrameParam{StreamID: frame.Header().StreamID, BlockFragment: block.Bytes(), EndHeaders: true, EndStream: true})
		}
	}
}

func TestAnInvalidHTTP2ReplyMovesTheReceiverToHTTP1(t *testing.T) {
	n := newNetwork(t)
	c := n.client()
	for name, value := range map[string]string{"set-cookie": "SECRET\x01", "Upper-Case": "1", "large": strings.Repeat("a", 2*maxReplyHeader)} {
		r := n.serve(h1, nil, func(s *httptest.Server) {
			s.TLS.NextProtos = []string{"h2", "http/1.1"}
			s.Config.TLSNextProto = map[string]func(*http.Server, *tls.Conn, http.Handler){
				"h2": func(_ *http.Server, conn *tls.Conn, _ http.Handler) { answerHTTP2(conn, name, value) },
			}
		})
		wantFailure(t, post(t, c, r.url), domain.ConnectionLost, "will use HTTP/1.1")
		wantOK(t, post(t, c, r.url))
	}
}

// FuzzReply compares the lenient parser with net/http's.
func FuzzReply(f *testing.F) {
	for reply := range flawedReplies {
		f.Add(reply[:min(len(reply), 200)])
	}
	for _, reply := range properReplies {
		f.Add(reply)
	}
	f.Fuzz(func(t *testing.T, reply string) {
		var p replyParser
		source := strings.NewReader(reply)
		p.start(bufio.NewReader(nil), source)
		if p.readStatus() != nil {
			if strings.HasPrefix(reply, "HTTP/1.1 200 ") {
				t.Fatal("a valid status was not read")
			}
			return
		}
		resp := p.readRest() //nolint:bodyclose // it has no Body yet
		body, _ := readExcerpt(&p, resp.ContentLength, maxExcerpt)
		if !p.reusable() || source.Len() > 0 {
			return
		}
		// A connection is reused only if the strict parser agrees on where the reply ends.
		in := bufio.NewReader(strings.NewReader(reply))
		for {
			strict, err := http.ReadResponse(in, nil)
			if err != nil {
				t.Fatalf("the connection is reused, but net/http says %v", err)
			}
			want, err := io.ReadAll(strict.Body)
			strict.Body.Close()
			if strict.StatusCode/100 == 1 {
				continue
			}
			if err != nil || strict.StatusCode != resp.StatusCode || !bytes.Equal(body, want) || in.Buffered() > 0 {
				t.Fatalf("got %d %q, but net/http reads %d %q, %v", resp.StatusCode, body, strict.StatusCode, want, err)
			}
			return
		}
	})
}
