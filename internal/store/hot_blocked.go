package store

import (
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// blockedPauseFactor limits the committer's time for blocked work. After a try that found the rows
// still locked, it tries no other for this many times as long as that try took.
const blockedPauseFactor = 3

// blockedWork holds the work that needs a row which another transaction has locked. If the committer
// waited for that row, every org would wait with it. So it puts the work here, goes on with the rest,
// and tries again from time to time. Only the committer's goroutine uses it.
type blockedWork struct {
	// waiting is in the order of the next tries. Each batch has one publication, or the outcomes of
	// one endpoint.
	waiting    []*batch
	byEndpoint map[domain.Seq]*batch
	notBefore  time.Time
}

// add takes the work of b. If b has several parts, it is not known yet which of them are blocked, so
// each gets a try of its own.
func (w *blockedWork) add(b *batch) {
	now := time.Now()
	if b.blockedAt.IsZero() {
		b.blockedAt = now
	}
	push := func(part *batch) {
		part.blockedAt, part.pause, part.noWait = b.blockedAt, nextLockPause(b.pause), true
		part.retryAt = now.Add(part.pause)
		at, _ := slices.BinarySearchFunc(w.waiting, part.retryAt, func(other *batch, t time.Time) int { return other.retryAt.Compare(t) })
		w.waiting = slices.Insert(w.waiting, at, part)
	}
	for _, p := range b.pubs {
		push(&batch{pubs: []*Publication{p}})
	}
	for _, o := range b.outcomes {
		if w.byEndpoint[o.Endpoint] == nil {
			w.byEndpoint[o.Endpoint] = &batch{}
			push(w.byEndpoint[o.Endpoint])
		}
	}
	w.divert(b)
}

// divert moves the outcomes of blocked endpoints from b to the end of their endpoint's batch, and
// returns them. An endpoint's outcomes must be stored in order, or an older health record could
// overwrite a newer one.
func (w *blockedWork) divert(b *batch) (moved []*Outcome) {
	if len(w.byEndpoint) == 0 {
		return nil
	}
	var rest []*Outcome
	for _, o := range b.outcomes {
		if blocked := w.byEndpoint[o.Endpoint]; blocked != nil {
			blocked.outcomes, moved = append(blocked.outcomes, o), append(moved, o)
		} else {
			rest = append(rest, o)
		}
	}
	b.outcomes = rest
	return moved
}

// nextTry returns when take will next return a batch, or the zero time if nothing is blocked.
func (w *blockedWork) nextTry() time.Time {
	if len(w.waiting) == 0 {
		return time.Time{}
	}
	if at := w.waiting[0].retryAt; at.After(w.notBefore) {
		return at
	}
	return w.notBefore
}

// take removes and returns one of the batches that are due, of which there must be one. It prefers the one
// with the fewest tries, so that work which met a lock by chance does not wait behind a thousand locked rows.
func (w *blockedWork) take(now time.Time) *batch {
	best := 0
	for i := 1; i < len(w.waiting) && !w.waiting[i].retryAt.After(now); i++ {
		if w.waiting[i].pause < w.waiting[best].pause {
			best = i
		}
	}
	b := w.waiting[best]
	w.waiting = slices.Delete(w.waiting, best, best+1)
	if len(b.outcomes) > 0 {
		delete(w.byEndpoint, b.outcomes[0].Endpoint)
	}
	return b
}
