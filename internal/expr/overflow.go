package expr

import (
	"context"
	"sync"
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/postern-hooks/postern/internal/clock"
)

// BatchTimeout is how long costly filters may delay one batch of a loop that
// serves every org. Filters that take longer belong in the loop's Overflow.
const BatchTimeout = 250 * time.Millisecond

// overflowBytes limits the memory that the work in one Overflow may hold.
const overflowBytes = 64 << 20

// Overflow is the overflow queue of one loop that publishes events for every org: the reader of the
// outbox or of NATS, or notify.Announcer. If such a loop waited for one org's lock in the Limiter,
// it would delay all the other orgs. So it stops an org's filters after BatchTimeout, adds that
// org's work here to finish in the background, and continues with the rest. The sources also put
// an org's work here when it fails, and retry it in the background.
type Overflow[Org comparable] struct {
	queue    orgQueue[Org]
	capacity *semaphore.Weighted
	running  sync.WaitGroup
	wake     clock.Signal
}

// NewOverflow returns an empty queue. wake, which may be nil, is raised after
// each piece of work has left the queue.
func NewOverflow[Org comparable](wake clock.Signal) *Overflow[Org] {
	return &Overflow[Org]{capacity: semaphore.NewWeighted(overflowBytes), wake: wake}
}

// Add runs work in the background, after the work that was added earlier for the
// same org. bytes is the memory that work holds. Add blocks while the queue is
// full, so the caller must not hold anything that queued work needs.
func (o *Overflow[Org]) Add(org Org, bytes int, work func()) {
	weight := int64(min(bytes, overflowBytes))
	// This wait needs no context: when the loop stops, the queued work ends and frees its capacity.
	_ = o.capacity.Acquire(context.Background(), weight)
	front := o.queue.join(org)
	o.running.Go(func() {
		<-front
		work()
		o.queue.leave(org, front)
		o.capacity.Release(weight)
		o.wake.Raise()
	})
}

// Orgs lists the orgs that have work in the queue. The loop must skip their newer
// work or add it here too, or that work would overtake the older. The result is
// never nil, because SQL would read a nil list as NULL.
func (o *Overflow[Org]) Orgs() []Org { return o.queue.orgs() }

// Wait returns once all the work has ended.
func (o *Overflow[Org]) Wait() { o.running.Wait() }
