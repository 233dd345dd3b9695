//go:build slow && unix

package cluster

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"
	"sync"
	"time"
)

// ledger records what the callers were told and what the receiver got. It is also that receiver.
// Its mutex guards the events, endpoints and settings too.
type ledger struct {
	mu        sync.Mutex
	events    map[string]*event
	endpoints map[string]*endpoint
	receipts  []receipt
	latest    map[delivery]time.Time // the last arrival of each
	lastAck   map[string]time.Time   // by org: when its latest acknowledged publish began
	// unsafe is when the standby was not getting commits. What was acknowledged then may be lost.
	unsafe periods

	calls   int
	slowest time.Duration
}

type event struct {
	key      string // its data, and its idempotency key if it has one
	org      string
	subject  int
	position int // among its org's events, each acknowledged before the next is published; 0 if it has no order
	began    time.Time
	durable  bool                // it was acknowledged, and no failover was allowed to lose it
	urls     map[string]possible // the URLs that each endpoint could have when it was published
}

type endpoint struct {
	org, label string
	ordered    bool
	switched   bool      // it is disabled at times, and then gets no new deliveries
	path       string    // in the API
	created    time.Time // zero unless its creation is durable
	url        *setting  // nil if it is never edited
}

func (e *endpoint) String() string { return e.org + "/" + e.label }

// delivery names an event and an endpoint.
type delivery struct{ event, endpoint string }

type receipt struct {
	delivery
	url int // the number of the URL that it came to
}

// setting is one field of an endpoint. Its values are numbered from 0, and one caller at a time edits it.
type setting struct {
	endpoint *endpoint
	field    string
	last     int
	stored   []int             // the database has one of these, or else an unanswered one
	pending  map[int]time.Time // edits that got no answer, and so may still take effect
}

// possible is the values that a setting may have from some moment on.
type possible struct {
	values []int
	last   int // any value after this one is possible too
}

func (p possible) has(n int) bool { return n > p.last || slices.Contains(p.values, n) }

func newSetting(ep *endpoint, field string) *setting {
	return &setting{endpoint: ep, field: field, stored: []int{0}, pending: map[int]time.Time{}}
}

func (s *setting) possible() possible {
	return possible{values: slices.AppendSeq(slices.Clone(s.stored), maps.Keys(s.pending)), last: s.last}
}

func newLedger() *ledger {
	return &ledger{events: map[string]*event{}, endpoints: map[string]*endpoint{}, latest: map[delivery]time.Time{}, lastAck: map[string]time.Time{}}
}

func (l *ledger) update(f func()) {
	l.mu.Lock()
	defer l.mu.Unlock()
	f()
}

func (l *ledger) ServeHTTP(_ http.ResponseWriter, req *http.Request) {
	var body struct{ Data string }
	if json.NewDecoder(req.Body).Decode(&body) != nil {
		panic(http.ErrAbortHandler) // the sender stopped in the middle, so this does not count as a request
	}
	endpoint, url := splitValue(strings.TrimPrefix(req.URL.Path, "/"))
	l.update(func() {
		d := delivery{body.Data, endpoint}
		l.receipts, l.latest[d] = append(l.receipts, receipt{d, url}), time.Now()
	})
	pause(req.Context(), replyTime)
}

func (l *ledger) lastArrival(d delivery) (at time.Time) {
	l.update(func() { at = l.latest[d] })
	return at
}

func (l *ledger) allEndpoints() (endpoints []*endpoint) {
	l.update(func() { endpoints = slices.Collect(maps.Values(l.endpoints)) })
	return endpoints
}

func (l *ledger) publishing(org string, events []*event) {
	l.mu.Lock()
	defer l.mu.Unlock()
	urls := map[string]possible{}
	for name, ep := range l.endpoints {
		if ep.org == org && ep.url != nil {
			urls[name] = ep.url.possible()
		}
	}
	for _, e := range events {
		e.org, e.began, e.urls, l.events[e.key] = org, time.Now(), urls, e
	}
}

func (l *ledger) acknowledged(events []*event) {
	l.mu.Lock()
	defer l.mu.Unlock()
	for _, e := range events {
		e.durable, l.lastAck[e.org] = !l.unsafe.touch(e.began), e.began
	}
}

// publishedSince reports whether each org has had an event acknowledged that it published after since.
func (l *ledger) publishedSince(since time.Time, orgs []string) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return !slices.ContainsFunc(orgs, func(org string) bool { return l.lastAck[org].Before(since) })
}

// editing returns the number of the setting's next value.
func (l *ledger) editing(s *setting) int {
	l.mu.Lock()
	defer l.mu.Unlock()
	s.last++
	s.pending[s.last] = time.Now()
	return s.last
}

func (l *ledger) edited(s *setting, n int, began time.Time) {
	l.mu.Lock()
	defer l.mu.Unlock()
	delete(s.pending, n)
	l.learn(s, n, began)
}

// read compares a value from the API with the edits. It returns "" if they allow it.
func (l *ledger) read(s *setting, n int, began time.Time) (problem string) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if allowed := s.possible().values; !slices.Contains(allowed, n) {
		return fmt.Sprintf("the %s of %v is number %d, but the edits allow only %v", s.field, s.endpoint, n, allowed)
	}
	l.learn(s, n, began)
	return ""
}

// learn records that the database had the value n during a call that started at began.
func (l *ledger) learn(s *setting, n int, began time.Time) {
	if l.unsafe.touch(began) {
		s.stored = append(s.stored, n)
		return
	}
	s.stored = []int{n}
	// An unanswered edit can wait in a paused replica's socket, but no pause lasts this long.
	maps.DeleteFunc(s.pending, func(_ int, sent time.Time) bool { return began.Sub(sent) > 2*sendLimit })
}

func (l *ledger) summary() string {
	l.mu.Lock()
	defer l.mu.Unlock()
	return fmt.Sprintf("%d calls, the slowest %v; %d events, %d deliveries, %d repeats",
		l.calls, l.slowest.Round(time.Millisecond), len(l.events), len(l.latest), len(l.receipts)-len(l.latest))
}
