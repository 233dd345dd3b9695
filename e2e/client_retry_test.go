package e2e

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"sync/atomic"
	"testing"
	"time"

	"github.com/postern-hooks/postern/client"
	h "github.com/postern-hooks/postern/e2e/harness"
)

// faulty returns a client behind a proxy, and a count of its requests. The proxy answers the first
// request with fault. If stored is set, it passes that request to the server first.
func faulty(t *testing.T, s *h.Server, stored bool, fault http.HandlerFunc, options ...client.Option) (*client.Client, *atomic.Int32) {
	proxy, tries := httputil.NewSingleHostReverseProxy(must(url.Parse(s.URL))(t)), new(atomic.Int32)
	front := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if tries.Add(1) > 1 {
			proxy.ServeHTTP(w, r)
			return
		}
		if stored {
			proxy.ServeHTTP(httptest.NewRecorder(), r)
		}
		fault(w, r)
	}))
	t.Cleanup(front.Close)
	return must(client.New(front.URL, s.Key, options...))(t), tries
}

func TestARetriedPublishMakesOneEvent(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	cut := func(w http.ResponseWriter, r *http.Request) {
		h.Status(202, "Content-Length", "99")(w, r)
		_, _ = w.Write(bytes.Repeat([]byte("{"), 9))
	}
	for _, f := range []struct {
		org    string
		stored bool
		fault  http.HandlerFunc
	}{{"lost", true, h.Drop}, {"cut", true, cut}, {"429", false, h.Status(429)}, {"503", false, h.Status(503)}, {"503-late", true, h.Status(503)}} {
		t.Run(f.org, func(t *testing.T) {
			t.Parallel()
			ctx, event := t.Context(), client.NewEvent{Type: "order.paid", Data: 1}
			c, tries := faulty(t, s, f.stored, f.fault)
			receipt := must(c.Publish(ctx, f.org, event))(t)
			h.Equal(t, "tries and duplicate", []any{tries.Load(), receipt.Duplicate}, []any{int32(2), f.stored})
			h.Equal(t, "events", collect(t, c.Events(ctx, f.org, client.EventFilter{})), []client.Event{receipt.Event})

			c, _ = faulty(t, s, f.stored, f.fault)
			must(c.PublishBatch(ctx, f.org, []client.NewEvent{event, event}))(t)
			h.Equal(t, "events after a batch of two", len(collect(t, c.Events(ctx, f.org, client.EventFilter{}))), 3)
		})
	}
}

func TestClientDoesNotRetryOrTrustWhatItShouldNot(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s, ctx, event := h.Start(t), t.Context(), client.NewEvent{Type: "order.paid", Data: 1}
	publish := func(c *client.Client) error { return errorOf(c.Publish(ctx, "acme", event)) }
	create := func(c *client.Client) error { return errorOf(c.CreateRule(ctx, "acme", client.NewRule{})) }
	key := func(c *client.Client) error { return errorOf(c.CreateAPIKey(ctx, client.NewAPIKey{})) }
	for what, f := range map[string]struct {
		call  func(*client.Client) error
		fault http.HandlerFunc
	}{
		"a refusal": {publish, h.Status(403)}, "a redirect": {publish, h.Status(302, "Location", "/healthz")},
		"a page": {publish, h.Text(200, "<html>")}, "no receipt": {publish, h.Text(200, "{}")},
		"another write": {create, h.Status(503)}, "an empty reply": {key, h.Status(200)},
	} {
		c, tries := faulty(t, s, false, f.fault)
		if err := f.call(c); err == nil || tries.Load() != 1 {
			t.Errorf("%s: %v after %d tries", what, err, tries.Load())
		}
	}

	// Following this redirect would turn the request into a GET, which succeeds.
	moved, _ := faulty(t, s, false, h.Status(301, "Location", "/healthz"), client.WithHTTPClient(http.DefaultClient))
	_ = wantClientError(t, 301, moved.DeleteOrg(ctx, "acme"))
	// Without a leading slash, the path would become part of the host name or the port.
	h.Contains(t, "error", fmt.Sprint(moved.Do(ctx, "POST", "x/v1/stats", nil, nil)), "must start with /")

	busy := h.Status(429, "Retry-After", "20")
	c, _ := faulty(t, s, false, busy, client.WithRetries(0))
	h.Equal(t, "wait", wantClientError(t, 429, publish(c)).RetryAfter, 20*time.Second)

	// The context ends after the client's usual first wait, but long before the wait that Retry-After asks for.
	c, tries := faulty(t, s, false, busy)
	brief, cancel := context.WithTimeout(ctx, 500*time.Millisecond)
	defer cancel()
	if _, err := c.Publish(brief, "acme", event); !errors.Is(err, context.DeadlineExceeded) || tries.Load() > 1 {
		t.Errorf("%v after %d tries", err, tries.Load())
	}

	for _, bad := range [][2]string{{"127.0.0.1:1", "k"}, {"http://127.0.0.1:1/#x", "k"}, {"http://u:p@127.0.0.1:1", "k"}, {s.URL, " "}, {s.URL, "a\nb"}} {
		if _, err := client.New(bad[0], bad[1]); err == nil {
			t.Errorf("New accepted %q", bad)
		}
	}
}
