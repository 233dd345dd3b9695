package egress

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/netip"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

const (
	maxIdleConns   = 2048
	idleTimeout    = 50 * time.Second // load balancers commonly drop a connection at 60
	pingAfter      = 10 * time.Second
	pingTimeout    = 5 * time.Second
	maxReplyHeader = 64 << 10
	maxStatus      = 999
	maxExcerpt     = domain.MaxResponseBody + domain.ResponseLookahead
	// maxReplyRead is how much of a reply is worth reading to keep its connection.
	maxReplyRead = 64 << 10
	// maxSends bounds the sends of a request that the receiver provably did not take.
	maxSends = 8
)

// Resolver looks up names, as net.Resolver does.
type Resolver interface {
	LookupNetIP(ctx context.Context, network, host string) ([]netip.Addr, error)
}

// DialFunc opens a connection, as net.Dialer.DialContext does.
type DialFunc func(ctx context.Context, network, address string) (net.Conn, error)

// Config sets up a Client.
type Config struct {
	Guard    Guard
	Proxy    string   // http:// or https:// URL of a CONNECT proxy, with optional credentials
	CAFile   string   // PEM roots to trust besides the system's
	Resolver Resolver // nil outside tests
	Dial     DialFunc // nil outside tests
}

// Client sends deliveries. It is safe for concurrent use.
type Client struct {
	guard     Guard
	transport *http.Transport
	http1     *http.Transport // for receivers that offer HTTP/2 and then decline it
}

// NewClient returns a client, or an error that names the flag at fault.
func NewClient(cfg Config) (*Client, error) {
	d, err := newDialer(cfg)
	if err != nil {
		return nil, err
	}
	return &Client{guard: cfg.Guard, transport: newTransport(d), http1: newTransport(d.withoutHTTP2())}, nil
}

func newTransport(d *dialer) *http.Transport {
	return &http.Transport{
		DialContext:            d.dialPlain,
		DialTLSContext:         d.dialTLS,
		ForceAttemptHTTP2:      true,
		HTTP2:                  &http.HTTP2Config{SendPingTimeout: pingAfter, PingTimeout: pingTimeout, WriteByteTimeout: pingAfter + pingTimeout},
		DisableCompression:     true,
		MaxIdleConns:           maxIdleConns,
		MaxIdleConnsPerHost:    maxIdleConns,
		IdleConnTimeout:        idleTimeout,
		MaxResponseHeaderBytes: maxReplyHeader,
	}
}

// Close drops the pooled connections. Call it once every Post has returned.
func (c *Client) Close() {
	c.transport.CloseIdleConnections()
	c.http1.CloseIdleConnections()
}

// Post makes one attempt, which ends when ctx does. It takes over header, and
// may still be reading body after it returns, so neither may be changed later.
//
// Any reply is an outcome without an Error: statuses are the profile's to judge.
// The error is non-nil only when Postern itself ran out of descriptors or ports;
// nothing was sent then, and the attempt should not count.
func (c *Client) Post(ctx context.Context, u *URL, header http.Header, body []byte) (domain.SendResult, error) {
	if err := c.guard.checkWithoutDNS(u); err != nil {
		return fail(domain.SSRFBlocked, "the URL %v", err).sendResult(u), nil
	}
	if header == nil {
		header = http.Header{}
	}
	if !prepareHeader(header, u, len(body) == 0) {
		return fail(domain.TemplateFailed, "a header has an invalid name, or a line break or control character in its value").sendResult(u), nil
	}

	a, transport := new(attempt), c.transport
	ctx = a.watch(ctx)
	for sends := 1; ; sends++ {
		a.conn = nil
		resp, err := send(ctx, transport, u, header, body)
		if err == nil {
			a.end(spareDialGrace)
			return readReply(ctx, u, resp), nil
		}
		if ctx.Err() == nil && sends < maxSends {
			if requiresHTTP1(err) {
				transport = c.http1
				continue
			}
			if a.unprocessed(err) {
				continue
			}
		}
		a.end(0)
		if a.readLeftoverBytes(err) {
			u.noKeepAlive.Store(true)
			return fail(domain.ConnectionLost, "an earlier reply was longer than it declared; count Content-Length in bytes, and send no body with a 204").sendResult(u), nil
		}
		return classifyError(ctx, u, a.conn != nil, err)
	}
}

func send(ctx context.Context, transport *http.Transport, u *URL, header http.Header, body []byte) (*http.Response, error) {
	if len(body) <= smallBody {
		return transport.RoundTrip(newRequest(ctx, u, header, body))
	}
	ctx, upload := watchUpload(ctx)
	resp, err := transport.RoundTrip(newRequest(ctx, u, header, body))
	if err == nil {
		upload.replied()
	}
	return resp, err
}

// newRequest leaves out GetBody, so that net/http cannot repeat the request by
// its own rules, which take in some that the receiver may have processed.
func newRequest(ctx context.Context, u *URL, header http.Header, body []byte) *http.Request {
	req := http.Request{Method: http.MethodPost, URL: &u.url, Header: header, ContentLength: int64(len(body)), Close: u.noKeepAlive.Load()}
	if len(body) > 0 {
		// net/http knows these two types, and sends head and body in one write.
		req.Body = io.NopCloser(bytes.NewReader(body))
	}
	return req.WithContext(ctx)
}

func readReply(ctx context.Context, u *URL, resp *http.Response) domain.SendResult {
	defer resp.Body.Close()
	if resp.StatusCode < http.StatusContinue || resp.StatusCode > maxStatus {
		return fail(domain.ConnectionLost, "the reply had no valid HTTP status").sendResult(u)
	}
	out := domain.SendResult{ResponseStatus: resp.StatusCode, RetryAfter: resp.Header.Get("Retry-After")}
	// The body of a 101 is the bare connection, which ctx would not interrupt.
	if resp.ContentLength == 0 || resp.StatusCode == http.StatusSwitchingProtocols {
		return out
	}
	var err error
	out.ResponseBody, err = readExcerpt(resp.Body, resp.ContentLength)
	// A body that is merely cut short leaves the status standing.
	if err != nil && ctx.Err() != nil {
		return fail(domain.Timeout, "the reply began with status %d but did not finish in time", resp.StatusCode).sendResult(u)
	}
	return out
}

// readExcerpt returns the start of a body, whose length is -1 if unknown.
func readExcerpt(body io.Reader, length int64) ([]byte, error) {
	if 0 < length && length <= maxExcerpt {
		// The spare byte makes this read up to EOF, which frees the connection.
		excerpt := make([]byte, length+1)
		n, err := io.ReadFull(body, excerpt)
		if int64(n) >= length {
			return excerpt[:length], nil
		}
		return excerpt[:n], err
	}
	excerpt, err := io.ReadAll(io.LimitReader(body, maxExcerpt))
	if err == nil && len(excerpt) == maxExcerpt && length <= maxReplyRead {
		_, _ = io.Copy(io.Discard, io.LimitReader(body, maxReplyRead)) // only to keep the connection
	}
	if err != nil {
		return excerpt, fmt.Errorf("read the reply: %w", err)
	}
	return excerpt, nil
}
