// Package client calls a Postern server. It depends only on the standard library.
//
// Lists are iterators that fetch pages as needed, newest first. An error reply from the
// server is an [*Error]. Reads and publishes are retried when the server is busy or
// unreachable. Other writes are not, because they may already have taken effect.
package client

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"net/url"
	"strings"
	"time"
)

const (
	defaultRetries = 5
	firstWait      = 200 * time.Millisecond
	longestWait    = 30 * time.Second
	// requestTimeout limits one request. It is long enough for a test of an endpoint whose timeout is a minute,
	// which is the most that a server allows by default.
	requestTimeout = 90 * time.Second
)

// Client is safe for concurrent use.
type Client struct {
	base, key string
	http      http.Client
	retries   int
}

// Option changes how a Client works.
type Option func(*Client)

// WithHTTPClient sends requests through a copy of h that follows no redirects. A nil h changes nothing.
func WithHTTPClient(h *http.Client) Option {
	return func(c *Client) {
		if h != nil {
			c.http = *h
		}
	}
}

// WithRetries sets how many times a read or a publish is tried again. The default is 5.
func WithRetries(n int) Option { return func(c *Client) { c.retries = n } }

// New returns a client of the server at baseURL, such as "https://hooks.example.com" or
// "https://app.example.com/webhooks".
func New(baseURL, apiKey string, options ...Option) (*Client, error) {
	u, err := url.Parse(baseURL)
	if err != nil || u.Host == "" || u.User != nil || strings.ContainsAny(baseURL, "?#") || u.Scheme != "http" && u.Scheme != "https" {
		return nil, errors.New("the server's URL must look like http://127.0.0.1:8470")
	}
	c := &Client{base: strings.TrimSuffix(strings.TrimSuffix(baseURL, "/"), "/v1"), key: strings.TrimSpace(apiKey), retries: defaultRetries}
	if c.key == "" || strings.ContainsFunc(c.key, func(r rune) bool { return r < ' ' || r == 0x7f }) {
		return nil, errors.New("the API key is empty, or holds a line break")
	}
	c.http = http.Client{
		Timeout:   requestTimeout,
		Transport: &http.Transport{Proxy: http.ProxyFromEnvironment, ForceAttemptHTTP2: true, MaxIdleConnsPerHost: 64, IdleConnTimeout: time.Minute},
	}
	for _, option := range options {
		option(c)
	}
	// Following a redirect would turn a write into a GET that seems to succeed.
	c.http.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	return c, nil
}

// Do calls any route, such as "/v1/stats". It sends in as JSON unless that is
// nil, and decodes the reply into out unless that is nil.
func (c *Client) Do(ctx context.Context, method, path string, in, out any) error {
	if !strings.HasPrefix(path, "/") { // otherwise it could change the host, and the key would be sent there
		return errors.New("the path must start with /, as in /v1/stats")
	}
	req := request{method: method, path: path, repeatable: method == http.MethodGet}
	if in != nil {
		var err error
		if req.body, err = encode(in); err != nil {
			return err
		}
	}
	return c.send(ctx, req, out)
}

// encode marshals v without escaping <, > and &.
func encode(v any) ([]byte, error) {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(v)
	return bytes.TrimSpace(text.Bytes()), err
}

type request struct {
	method, path string
	body         []byte
	repeatable   bool
}

func (c *Client) send(ctx context.Context, req request, out any) error {
	for try, wait := 0, firstWait; ; try, wait = try+1, min(2*wait, longestWait) {
		reply, err := c.once(ctx, req)
		if err == nil {
			if out != nil && reply != nil && json.Unmarshal(reply, out) != nil {
				return fmt.Errorf("the reply to %s %s is not Postern's; check the server's URL", req.method, req.path)
			}
			return nil
		}
		pause := wait/2 + rand.N(wait/2)
		refusal, answered := errors.AsType[*Error](err)
		if answered {
			pause = min(max(pause, refusal.RetryAfter), longestWait)
		}
		if !req.repeatable || try >= c.retries || ctx.Err() != nil || answered && !refusal.temporary() {
			return err
		}
		select {
		case <-time.After(pause):
		case <-ctx.Done():
			return errors.Join(ctx.Err(), err)
		}
	}
}

// once makes one request and returns the reply's body, which is nil only for status 204.
func (c *Client) once(ctx context.Context, req request) ([]byte, error) {
	r, err := http.NewRequestWithContext(ctx, req.method, c.base+req.path, bytes.NewReader(req.body))
	if err != nil {
		return nil, err
	}
	r.Header.Set("Authorization", "Bearer "+c.key)
	r.Header.Set("Content-Type", "application/json")
	resp, err := c.http.Do(r)
	if err != nil {
		return nil, err
	}
	defer resp.Body.Close()
	if resp.StatusCode/100 != 2 {
		return nil, readError(resp)
	}
	if resp.StatusCode == http.StatusNoContent {
		return nil, nil
	}
	return io.ReadAll(resp.Body)
}

// path escapes the parts and joins them under /v1. An id that is empty, "." or ".."
// is put in brackets, so that it gets a 404 instead of reaching another route.
func path(parts ...string) string {
	var b strings.Builder
	b.WriteString("/v1")
	for _, part := range parts {
		if part == "" || part == "." || part == ".." {
			part = "(" + part + ")"
		}
		b.WriteString("/" + url.PathEscape(part))
	}
	return b.String()
}

// call decodes a whole reply.
func call[T any](ctx context.Context, c *Client, method, path string, in any) (*T, error) {
	out := new(T)
	if err := c.Do(ctx, method, path, in, out); err != nil {
		return nil, err
	}
	return out, nil
}

// unwrap decodes the record in a reply such as {"endpoint": {…}}.
func unwrap[T any](ctx context.Context, c *Client, name, method, path string, in any) (*T, error) {
	reply, err := call[map[string]json.RawMessage](ctx, c, method, path, in)
	if err != nil {
		return nil, err
	}
	out := new(T)
	if err := json.Unmarshal((*reply)[name], out); err != nil {
		return nil, fmt.Errorf("read the %s in the reply: %w", name, err)
	}
	return out, nil
}
