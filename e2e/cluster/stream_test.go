//go:build slow

package cluster

import (
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

// replyTime is how long a receiver works on a request. With instant replies,
// requests would rarely overlap even if the sender ignored maxConcurrency.
const replyTime = 10 * time.Millisecond

type arrival struct {
	n        int
	at       time.Time
	inFlight int // including this request
}

// stream is the receiver of one endpoint, whose events are numbered from 0.
type stream struct {
	name         string
	ordered      bool
	acknowledged atomic.Int64

	gate, stalledAt atomic.Pointer[chan struct{}] // replies wait for the gate to be closed

	mu       sync.Mutex
	arrivals []arrival
	inFlight int
}

func (s *stream) ServeHTTP(_ http.ResponseWriter, req *http.Request) {
	var body struct{ Data int }
	if json.NewDecoder(req.Body).Decode(&body) != nil {
		panic(http.ErrAbortHandler) // the sender stopped in the middle, so this does not count as a request
	}
	s.mu.Lock()
	s.inFlight++
	s.arrivals = append(s.arrivals, arrival{body.Data, time.Now(), s.inFlight})
	s.mu.Unlock()
	if gate := s.gate.Load(); gate != nil {
		s.stalledAt.Store(gate)
		<-*gate
	}
	time.Sleep(replyTime) //nolint:forbidigo // this simulates a receiver's latency, and waits for no result
	s.mu.Lock()
	s.inFlight--
	s.mu.Unlock()
}

func (s *stream) seen() []arrival {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.arrivals)
}

// check compares the arrivals with the delivery guarantees. faults is the number of
// failures that the test caused; each allows some repeats.
func (s *stream) check(faults int) (repeats int, problems []string) {
	report := func(format string, args ...any) { problems = append(problems, fmt.Sprintf(format, args...)) }
	acknowledged := int(s.acknowledged.Load())
	arrived := map[int]bool{}
	var newest [subjects]int
	for _, a := range s.seen() {
		if faults == 0 && a.inFlight > maxConcurrency {
			report("%d requests were in flight", a.inFlight)
		}
		switch {
		case arrived[a.n]:
			repeats++
		case a.n >= acknowledged:
			report("event %d was never published", a.n)
		case s.ordered && a.n < newest[a.n%subjects]:
			report("event %d was overtaken", a.n)
		}
		arrived[a.n], newest[a.n%subjects] = true, max(newest[a.n%subjects], a.n)
	}
	for n := range acknowledged {
		if !arrived[n] {
			report("event %d was lost", n)
		}
	}
	unstored := 4 * maxConcurrency
	if s.ordered {
		unstored = subjects
	}
	if repeats > faults*unstored {
		report("%d repeats", repeats)
	}
	return repeats, problems
}

func TestCheckerFindsEachFault(t *testing.T) {
	for want, arrivals := range map[string][]arrival{
		"event 1 was lost":            {{n: 0}, {n: 2}},
		"event 0 was overtaken":       {{n: 2}, {n: 1}, {n: 0}},
		"event 3 was never published": {{n: 0}, {n: 1}, {n: 2}, {n: 3}},
		"1 repeats":                   {{n: 0}, {n: 1}, {n: 2}, {n: 0}},
		"3 requests were in flight":   {{n: 0}, {n: 1}, {n: 2, inFlight: 3}},
	} {
		s := &stream{ordered: true, arrivals: arrivals}
		s.acknowledged.Store(3)
		if _, got := s.check(0); !slices.Equal(got, []string{want}) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
