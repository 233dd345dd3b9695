package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/pem"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

// The first segment of a request's path selects how the receiver behaves.
const (
	instant  = "instant"  // answers at once; counted and timed
	slow     = "slow"     // answers after slowReply; counted
	bulk     = "bulk"     // answers at once; neither counted nor timed
	hanging  = "hanging"  // never answers
	tomorrow = "tomorrow" // asks for a retry in a day; counted

	slowReply = 200 * time.Millisecond
)

// epoch is the zero point of the send times that events carry.
var epoch = time.Now()

// receiver acts as every customer's server, and counts the deliveries.
type receiver struct {
	*httptest.Server
	arrived atomic.Int64
	last    atomic.Int64 // when the last delivery arrived, in nanoseconds since epoch
	buffers sync.Pool

	timing    atomic.Bool
	mu        sync.Mutex
	latencies []time.Duration
}

func newReceiver(https bool) *receiver {
	r := &receiver{buffers: sync.Pool{New: func() any { return new(bytes.Buffer) }}}
	if r.Server = httptest.NewUnstartedServer(r); https {
		r.StartTLS()
	} else {
		r.Start()
	}
	return r
}

func (r *receiver) writeCertificate(path string) error {
	return os.WriteFile(path, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: r.Certificate().Raw}), 0o600)
}

func (r *receiver) ServeHTTP(w http.ResponseWriter, req *http.Request) {
	body := r.buffers.Get().(*bytes.Buffer)
	body.Reset()
	_, err := body.ReadFrom(req.Body)
	sent := sentAt(body.Bytes())
	if r.buffers.Put(body); err != nil {
		return
	}
	switch kind, _, _ := strings.Cut(req.URL.Path[1:], "/"); kind {
	case bulk:
		return
	case hanging:
		<-req.Context().Done() // the connection closes when the sender gives up or is stopped
		return
	case slow:
		<-time.After(slowReply)
	case tomorrow:
		w.Header().Set("Retry-After", "86400")
		w.WriteHeader(http.StatusInternalServerError)
	}
	now := time.Since(epoch)
	if r.timing.Load() {
		r.mu.Lock()
		r.latencies = append(r.latencies, now-sent)
		r.mu.Unlock()
	}
	r.last.Store(int64(now))
	r.arrived.Add(1)
}

// timeDeliveries returns percentiles of the time from publish to arrival, for the events that arrive during send.
func (r *receiver) timeDeliveries(send func() error) ([]figure, error) {
	r.timing.Store(true)
	err := send()
	r.timing.Store(false)
	r.mu.Lock()
	defer r.mu.Unlock()
	times := slices.Sorted(slices.Values(r.latencies))
	if r.latencies = nil; err != nil || len(times) == 0 {
		return nil, cmp.Or(err, errors.New("no event arrived; raise -duration"))
	}
	return []figure{{"ms p99", milliseconds(times[len(times)*99/100])}, {"ms p50", milliseconds(times[len(times)/2])}}, nil
}

func sentAt(body []byte) time.Duration {
	_, rest, _ := bytes.Cut(body, []byte(`"sent":"`))
	digits, _, _ := bytes.Cut(rest, []byte(`"`))
	n, _ := strconv.ParseInt(string(digits), 10, 64)
	return time.Duration(n)
}

// await waits until a total of n deliveries have arrived. It returns an error if they stop arriving.
func (r *receiver) await(ctx context.Context, n int64) error {
	const timeout = 45 * time.Second
	for seen, since := int64(-1), time.Now(); ; {
		switch got := r.arrived.Load(); {
		case got >= n:
			return nil
		case got > seen:
			seen, since = got, time.Now()
		case time.Since(since) > timeout:
			return fmt.Errorf("only %d of %d deliveries arrived", got, n)
		}
		if err := pause(ctx, 5*time.Millisecond); err != nil {
			return err
		}
	}
}

func pause(ctx context.Context, d time.Duration) error {
	clock.Wait(ctx, clock.System{}, time.Now().Add(d), nil)
	return ctx.Err()
}
