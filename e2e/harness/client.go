package harness

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"
)

// JSON is a request body.
type JSON = map[string]any

// Client calls the API. It follows no redirects.
type Client struct {
	URL string
	Key string // the bearer key, if any

	tb     testing.TB
	header http.Header
	http   *http.Client
}

// NewClient returns a client of the server at url, with no credentials.
func NewClient(tb testing.TB, url string) *Client {
	transport := &http.Transport{MaxIdleConnsPerHost: 64}
	tb.Cleanup(transport.CloseIdleConnections)
	return &Client{URL: url, tb: tb, header: http.Header{}, http: &http.Client{
		Transport: transport, Timeout: Timeout,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}}
}

// In returns a copy that reports failures to tb. Use it in a subtest.
func (c *Client) In(tb testing.TB) *Client {
	other := *c
	other.tb, other.header = tb, c.header.Clone()
	return &other
}

// WithKey returns a copy that uses another key, or none.
func (c *Client) WithKey(key string) *Client {
	other := c.In(c.tb)
	other.Key = key
	return other
}

// WithCookie returns a copy that sends a cookie in place of a key.
func (c *Client) WithCookie(cookie *http.Cookie) *Client {
	return c.WithKey("").WithHeader("Cookie", cookie.Name+"="+cookie.Value)
}

// WithHeader returns a copy that also sends a header.
func (c *Client) WithHeader(name, value string) *Client {
	other := c.In(c.tb)
	other.header.Set(name, value)
	return other
}

// WithTimeout returns a copy that waits this long for a reply, instead of [Timeout].
func (c *Client) WithTimeout(limit time.Duration) *Client {
	other, client := c.In(c.tb), *c.http
	client.Timeout, other.http = limit, &client
	return other
}

// Try makes a call and returns an error if no reply comes. Unlike Do, it is safe to call from any goroutine. A
// string or []byte body is sent unchanged, nil sends no body, and anything else is sent as JSON.
func (c *Client) Try(method, path string, body any) (*Reply, error) {
	var data []byte
	var err error
	switch body := body.(type) {
	case nil:
	case string:
		data = []byte(body)
	case []byte:
		data = body
	default:
		if data, err = json.Marshal(body); err != nil {
			return nil, err
		}
	}
	req, err := http.NewRequest(method, c.URL+path, bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	req.Header = c.header.Clone()
	if c.Key != "" {
		req.Header.Set("Authorization", "Bearer "+c.Key)
	}
	if body != nil && req.Header.Get("Content-Type") == "" {
		req.Header.Set("Content-Type", "application/json")
	}
	resp, err := c.http.Do(req)
	if err != nil {
		return nil, err
	}
	defer resp.Body.Close()
	r := &Reply{Status: resp.StatusCode, Header: resp.Header, tb: c.tb, call: fmt.Sprintf("%s %.200s %.200s", method, path, data)}
	r.Body, err = io.ReadAll(resp.Body)
	return r, err
}

// Do is like Try, but ends the test if no reply comes.
func (c *Client) Do(method, path string, body any) *Reply {
	c.tb.Helper()
	r, err := c.Try(method, path, body)
	if err != nil {
		c.tb.Fatal(err)
	}
	return r
}

// Get is Do with GET.
func (c *Client) Get(path string) *Reply { c.tb.Helper(); return c.Do(http.MethodGet, path, nil) }

// Delete is Do with DELETE.
func (c *Client) Delete(path string) *Reply { c.tb.Helper(); return c.Do(http.MethodDelete, path, nil) }

// Post is Do with POST.
func (c *Client) Post(path string, body any) *Reply {
	c.tb.Helper()
	return c.Do(http.MethodPost, path, body)
}

// Patch is Do with PATCH.
func (c *Client) Patch(path string, body any) *Reply {
	c.tb.Helper()
	return c.Do(http.MethodPatch, path, body)
}

// Reply is the API's answer to a call.
type Reply struct {
	Status int
	Header http.Header
	Body   []byte

	tb   testing.TB
	call string
}

func (r *Reply) String() string {
	return fmt.Sprintf("%s answered %d %.600s", r.call, r.Status, r.Body)
}

// Want ends the test unless the reply has this status. It returns the decoded body, if that is JSON.
func (r *Reply) Want(status int) Body {
	r.tb.Helper()
	var body Body
	if r.Status != status {
		r.tb.Fatalf("%v\nwant %d", r, status)
	}
	if strings.Contains(r.Header.Get("Content-Type"), "json") {
		r.Decode(&body)
	}
	return body
}

// Decode decodes the body into v. Use it for replies that [Body] does not cover.
func (r *Reply) Decode(v any) {
	r.tb.Helper()
	if err := json.Unmarshal(r.Body, v); err != nil {
		r.tb.Fatalf("%v\n%v", r, err)
	}
}

// Refused fails the test unless the reply is a problem document with this status. Each of the words must
// appear in its detail, or in the location or message of one of its errors.
func (r *Reply) Refused(status int, words ...string) {
	r.tb.Helper()
	var p Problem
	if r.Status != status || !strings.HasPrefix(r.Header.Get("Content-Type"), "application/problem+json") ||
		json.Unmarshal(r.Body, &p) != nil || p.Status != status || p.Title == "" || p.Detail == "" {
		r.tb.Errorf("%v\nwant a problem document with status %d", r, status)
		return
	}
	text := fmt.Sprint(p.Detail, p.Errors)
	for _, word := range words {
		if !strings.Contains(text, word) {
			r.tb.Errorf("%v\nwant it to mention %q", r, word)
		}
	}
}
