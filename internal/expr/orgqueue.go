package expr

import (
	"maps"
	"slices"
	"sync"
)

// orgQueue lets each org's work run one piece at a time, in order of arrival.
// Unlike with a sync.Mutex, joining and waiting are separate steps. So a Limiter
// can stop waiting, and an Overflow can fix the order first and wait later, in
// another goroutine.
type orgQueue[Org comparable] struct {
	mu      sync.Mutex
	tickets map[Org][]ticket // an org has an entry only while it has work, so idle orgs use no memory
}

// ticket is a position in an org's queue. It is closed when it reaches the front.
type ticket chan struct{}

// join adds a ticket to the back of the org's queue. The caller must call leave with it.
func (q *orgQueue[Org]) join(org Org) ticket {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.tickets == nil {
		q.tickets = map[Org][]ticket{}
	}
	t := make(ticket)
	if q.tickets[org] = append(q.tickets[org], t); len(q.tickets[org]) == 1 {
		close(t)
	}
	return t
}

// leave removes a ticket, whether or not it has reached the front.
func (q *orgQueue[Org]) leave(org Org, t ticket) {
	q.mu.Lock()
	defer q.mu.Unlock()
	i := slices.Index(q.tickets[org], t)
	if q.tickets[org] = slices.Delete(q.tickets[org], i, i+1); len(q.tickets[org]) == 0 {
		delete(q.tickets, org)
	} else if i == 0 {
		close(q.tickets[org][0])
	}
}

func (q *orgQueue[Org]) orgs() []Org {
	q.mu.Lock()
	defer q.mu.Unlock()
	return slices.AppendSeq([]Org{}, maps.Keys(q.tickets))
}
