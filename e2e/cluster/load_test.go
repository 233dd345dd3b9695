//go:build slow

package cluster

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

const (
	streams        = 8
	subjects       = 2
	batchSize      = 3
	maxBatches     = 600
	publishEvery   = 250 * time.Millisecond
	maxConcurrency = 2
	// maxLead is how many events a publisher may be ahead of its receiver. It is large enough that ordered deliveries
	// get parked during a failure. Without a limit, the backlog would keep growing on a slow machine.
	maxLead = 48
)

// load is a set of publishers and their receivers. A publisher sends each request to the next replica.
type load struct {
	*cluster
	streams    []*stream
	stop       context.CancelFunc
	publishers sync.WaitGroup
}

// startLoad gives each stream an org and an endpoint, and returns when every receiver is getting events.
func (c *cluster) startLoad() *load {
	c.t.Helper()
	ctx, stop := context.WithCancel(c.t.Context())
	l := &load{cluster: c, stop: stop}
	for i := range streams {
		s := &stream{name: fmt.Sprint("org", i), ordered: i%2 == 0}
		receiver := httptest.NewServer(s)
		c.t.Cleanup(func() { receiver.CloseClientConnections(); receiver.Close() })
		c.next().Org(s.name).AddEndpoint(receiver.URL, h.JSON{"ordered": s.ordered, "maxConcurrency": maxConcurrency})
		l.streams = append(l.streams, s)
	}
	for _, s := range l.streams {
		l.publishers.Go(func() { l.publish(ctx, s) })
	}
	c.t.Cleanup(l.publishers.Wait)
	l.awaitProgress()
	return l
}

// publish repeats each batch until it is acknowledged, as a product would.
func (l *load) publish(ctx context.Context, s *stream) {
	pace := time.NewTicker(publishEvery)
	defer pace.Stop()
	for batch := 0; batch < maxBatches && ctx.Err() == nil; batch++ {
		for ctx.Err() == nil && batch*batchSize-len(s.seen()) > maxLead {
			<-pace.C
		}
		var events []h.JSON
		for n := batch * batchSize; len(events) < batchSize; n++ {
			events = append(events, h.JSON{"type": "load", "data": n, "subject": fmt.Sprint(n % subjects), "idempotencyKey": fmt.Sprint(n)})
		}
		for acknowledged := false; !acknowledged; <-pace.C {
			r, err := l.next().Try(http.MethodPost, "/v1/orgs/"+s.name+"/events/batch", h.JSON{"events": events})
			switch {
			case l.t.Context().Err() != nil:
				return
			case err != nil || r.Status == http.StatusServiceUnavailable:
			case r.Status/100 == 2:
				acknowledged = true
				s.acknowledged.Add(batchSize)
			default:
				l.t.Error(r)
				return
			}
		}
	}
}

func (l *load) awaitAll(what string, done func(*stream) bool) {
	l.t.Helper()
	h.Eventually(l.t, what, func() bool { return !slices.ContainsFunc(l.streams, func(s *stream) bool { return !done(s) }) })
}

// awaitProgress waits until every receiver has an event that is published after this call.
func (l *load) awaitProgress() {
	l.t.Helper()
	later := map[*stream]int{}
	for _, s := range l.streams {
		later[s] = int(s.acknowledged.Load()) + batchSize
	}
	l.awaitAll("new events at every receiver", func(s *stream) bool {
		return slices.ContainsFunc(s.seen(), func(a arrival) bool { return a.n >= later[s] })
	})
}

// duringAttempts runs fault while every endpoint has a request in flight.
func (l *load) duringAttempts(fault func()) {
	l.t.Helper()
	gate := make(chan struct{})
	defer close(gate)
	for _, s := range l.streams {
		s.gate.Store(&gate)
	}
	l.awaitAll("a request in flight to every endpoint", func(s *stream) bool { return s.stalledAt.Load() == &gate })
	fault()
}

// finish ends the load, compares what arrived with what was acknowledged, and returns the number of repeats.
func (l *load) finish(faults int) (repeats int) {
	l.t.Helper()
	l.awaitProgress()
	l.stop()
	done := make(chan struct{})
	go func() { l.publishers.Wait(); close(done) }()
	h.Await(l.t, "the last acknowledgements", done)
	l.await("the queue to empty", `SELECT NOT EXISTS (SELECT FROM queue)`)
	events := 0
	for _, s := range l.streams {
		n, problems := s.check(faults)
		for _, problem := range problems {
			l.t.Errorf("%s: %s", s.name, problem)
		}
		repeats += n
		events += int(s.acknowledged.Load())
	}
	l.t.Logf("%d events acknowledged, %d repeats", events, repeats)
	return repeats
}
