package svix

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

const (
	tryTimeout = time.Minute
	maxReply   = 256 << 20 // a page of event types may hold large schemas
	firstWait  = 500 * time.Millisecond
	// A request is tried again maxRetries times after a failure, and maxThrottled times after a 429.
	maxRetries, maxThrottled = 4, 10
	longestBackoff           = 30 * time.Second
	longestRetryAfter        = 15 * time.Minute
	// maxFailedInARow is how many requests may use up their retries before the server counts as down.
	maxFailedInARow = 10
)

// errUnavailable means that more requests would fail too, so the import stops.
var errUnavailable = errors.New("the server is unavailable")

// transport paces the requests to one server, and repeats those that fail. Every request of an import is safe to repeat.
type transport struct {
	server   string // its name in messages
	interval time.Duration
	clock    clock.Clock
	notify   func(string)
	next     *http.Transport

	mu           sync.Mutex
	notBefore    time.Time // of the next request
	failedInARow int
}

// newHTTPClient returns a client that makes at most rate requests a second, or any number if rate is 0.
func newHTTPClient(server string, rate float64, o *Options) *http.Client {
	t := &transport{server: server, clock: o.Clock, notify: o.Progress, next: &http.Transport{
		Proxy: http.ProxyFromEnvironment, ForceAttemptHTTP2: true, MaxIdleConnsPerHost: workers, IdleConnTimeout: time.Minute,
	}}
	if rate > 0 {
		t.interval = time.Duration(float64(time.Second) / rate)
	}
	// A redirect could take the token to another server.
	return &http.Client{Transport: t, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}
}

// CloseIdleConnections is called by http.Client's method of the same name.
func (t *transport) CloseIdleConnections() { t.next.CloseIdleConnections() }

// RoundTrip implements http.RoundTripper. It returns the last reply if no try succeeds.
func (t *transport) RoundTrip(req *http.Request) (*http.Response, error) {
	ctx := req.Context()
	for retries, throttled := 0, 0; ; {
		if !t.pace(ctx) {
			return nil, ctx.Err()
		}
		resp, err := t.try(req)
		if ctx.Err() != nil {
			return nil, ctx.Err()
		} else if err == nil && !temporary(resp.StatusCode) {
			t.count(false)
			return resp, nil
		}
		wait, asked := min(firstWait<<(retries+throttled), longestBackoff), t.retryAfter(resp)
		tooMany := resp != nil && resp.StatusCode == http.StatusTooManyRequests
		if tooMany {
			throttled++
		} else {
			retries++
		}
		switch {
		case asked > longestRetryAfter:
			return nil, fmt.Errorf("%w: %s asks for a wait of %s", errUnavailable, t.server, asked.Round(time.Second))
		case throttled > maxThrottled:
			return nil, fmt.Errorf("%w: %s keeps answering 429", errUnavailable, t.server)
		case retries > maxRetries && t.count(true) >= maxFailedInARow:
			return nil, fmt.Errorf("%w: %d requests to %s have failed in a row", errUnavailable, maxFailedInARow, t.server)
		case retries > maxRetries:
			return resp, err
		case tooMany || asked > 0:
			t.pause(max(wait, asked))
		default:
			clock.Wait(ctx, t.clock, t.clock.Now().Add(wait), nil)
		}
	}
}

// temporary leaves out 501, with which a server says that it lacks an operation.
func temporary(status int) bool {
	return status == http.StatusTooManyRequests || status == http.StatusRequestTimeout || status >= 500 && status != http.StatusNotImplemented
}

// try reads the whole reply, so that one which breaks off is tried again too.
func (t *transport) try(req *http.Request) (resp *http.Response, err error) {
	ctx, cancel := context.WithTimeout(req.Context(), tryTimeout)
	defer cancel()
	once := req.Clone(ctx)
	if req.GetBody != nil {
		if once.Body, err = req.GetBody(); err != nil {
			return nil, err
		}
	}
	if resp, err = t.next.RoundTrip(once); err != nil {
		return nil, err
	}
	defer resp.Body.Close()
	body, err := io.ReadAll(io.LimitReader(resp.Body, maxReply))
	if err != nil {
		return nil, err
	}
	resp.Body = io.NopCloser(bytes.NewReader(body))
	return resp, nil
}

// pace waits until a request may start. It looks again after each wait, because a pause may have begun meanwhile.
func (t *transport) pace(ctx context.Context) bool {
	for {
		t.mu.Lock()
		now, at := t.clock.Now(), t.notBefore
		if !at.After(now) {
			t.notBefore = now.Add(t.interval)
			t.mu.Unlock()
			return ctx.Err() == nil
		}
		t.mu.Unlock()
		if !clock.Wait(ctx, t.clock, at, nil) {
			return false
		}
	}
}

// pause holds back every request to the server.
func (t *transport) pause(wait time.Duration) {
	t.mu.Lock()
	until := t.clock.Now().Add(wait)
	added := until.Sub(t.notBefore)
	if added > 0 {
		t.notBefore = until
	}
	t.mu.Unlock()
	if wait >= time.Second && added >= wait/2 { // several requests get the same refusal, and one line is enough
		t.notify(fmt.Sprintf("%s is busy; waiting for %s", t.server, wait.Round(time.Second)))
	}
}

// count records how a request ended, and returns the number that have failed in a row.
func (t *transport) count(failed bool) int {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.failedInARow++; !failed {
		t.failedInARow = 0
	}
	return t.failedInARow
}

// retryAfter returns the wait that a reply asks for. resp may be nil.
func (t *transport) retryAfter(resp *http.Response) time.Duration {
	if resp == nil {
		return 0
	}
	const year = 365 * 24 * 60 * 60 // keeps the duration from overflowing
	text := resp.Header.Get("Retry-After")
	if seconds, err := strconv.ParseFloat(text, 64); err == nil && seconds > 0 {
		return time.Duration(min(seconds, year) * float64(time.Second))
	} else if at, err := http.ParseTime(text); err == nil {
		return at.Sub(t.clock.Now())
	}
	return 0
}
