package svix

import (
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

// jumpingClock moves straight to the end of every wait.
type jumpingClock struct {
	mu  sync.Mutex
	now time.Time
}

func (c *jumpingClock) Now() time.Time {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.now
}

func (c *jumpingClock) At(t time.Time, f func()) clock.Timer {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.now = t
	return time.AfterFunc(0, f)
}

var start = time.Date(2026, 3, 4, 5, 6, 7, 0, time.UTC)

type reply struct {
	status     int // 0 drops the connection
	retryAfter string
}

// scripted returns a call of a server that gives these replies, and then repeats the last one. It also returns
// when each request arrived.
func scripted(t *testing.T, rate float64, replies ...reply) (call func() (int, error), arrivals func() []time.Duration) {
	c := &jumpingClock{now: start}
	var mu sync.Mutex
	var times []time.Duration
	srv := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		mu.Lock()
		defer mu.Unlock()
		next := replies[min(len(times), len(replies)-1)]
		times = append(times, c.Now().Sub(start))
		if body, _ := io.ReadAll(r.Body); string(body) != "body" {
			t.Errorf("request %d has the body %q", len(times), body)
		} else if next.status == 0 {
			panic(http.ErrAbortHandler)
		}
		w.Header().Set("Retry-After", next.retryAfter)
		w.WriteHeader(next.status)
	}))
	t.Cleanup(srv.Close)
	client := newHTTPClient("Svix", rate, &Options{Clock: c, Progress: func(string) {}})
	t.Cleanup(client.CloseIdleConnections)
	call = func() (int, error) {
		req, _ := http.NewRequestWithContext(t.Context(), http.MethodPost, srv.URL, strings.NewReader("body"))
		resp, err := client.Do(req)
		if err != nil {
			return 0, err
		}
		return resp.StatusCode, resp.Body.Close()
	}
	return call, func() []time.Duration {
		mu.Lock()
		defer mu.Unlock()
		return slices.Clone(times)
	}
}

func TestRequestsArePacedAndRepeated(t *testing.T) {
	const ms, s = time.Millisecond, time.Second
	ok := reply{status: 200}
	for name, c := range map[string]struct {
		calls   int
		replies []reply
		status  int
		want    []time.Duration
	}{
		"the rate":               {3, []reply{ok}, 200, []time.Duration{0, 100 * ms, 200 * ms}},
		"a wait in seconds":      {2, []reply{{429, "90"}, ok}, 200, []time.Duration{0, 90 * s, 90*s + 100*ms}},
		"a wait until a date":    {1, []reply{{503, start.Add(time.Minute).Format(http.TimeFormat)}, ok}, 200, []time.Duration{0, 60 * s}},
		"a wait that is no time": {1, []reply{{429, "NaN"}, {429, "-5"}, ok}, 200, []time.Duration{0, 500 * ms, 1500 * ms}},
		"a dropped connection":   {1, []reply{{}, ok}, 200, []time.Duration{0, 500 * ms}},
		"a lasting failure":      {1, []reply{{status: 500}}, 500, []time.Duration{0, 500 * ms, 1500 * ms, 3500 * ms, 7500 * ms}},
		"a missing operation":    {1, []reply{{status: 501}}, 501, []time.Duration{0}},
	} {
		call, arrivals := scripted(t, 10, c.replies...)
		for range c.calls {
			if status, err := call(); status != c.status || err != nil {
				t.Errorf("%s: got %d, %v", name, status, err)
			}
		}
		if !slices.Equal(arrivals(), c.want) {
			t.Errorf("%s: the requests came at %v, want %v", name, arrivals(), c.want)
		}
	}
}

func TestAServerThatStaysUnavailableStopsTheImport(t *testing.T) {
	for given, want := range map[reply]int{{429, "1"}: 11, {429, "1e300"}: 1, {status: 502}: 50} {
		call, arrivals := scripted(t, 0, given)
		var err error
		for i := 0; i < 20 && err == nil; i++ {
			_, err = call()
		}
		if !errors.Is(err, errUnavailable) || len(arrivals()) != want {
			t.Errorf("%v: got %v after %d requests, want %d", given, err, len(arrivals()), want)
		}
	}
}
