package rest

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/postern-hooks/postern/internal/domain"
)

// budgets are apart, so that requests of one kind, by customers say, cannot keep ordinary events out.
type budgets struct{ smallEvents, largeEvents, other *budget }

func newBudgets() budgets {
	return budgets{
		smallEvents: newBudget(32<<20, 16<<20, smallBody, 2*time.Second),
		largeEvents: newBudget(32<<20, 16<<20, smallBody, 5*time.Second),
		// These may have large replies, so few run at once, and they wait longer.
		other: newBudget(64<<20, 4<<20, 128<<10, 10*time.Second),
	}
}

// budget keeps requests from filling memory when the store, or their clients, fall behind.
type budget struct {
	all   room
	share int64 // the most that one org gets
	least int64 // stands for a request's own memory, so that their number is bounded too
	wait  time.Duration

	mu   sync.Mutex
	orgs map[string]*orgBudget
}

type room struct {
	*semaphore.Weighted
	waiters atomic.Int32
}

type orgBudget struct {
	room
	all   *room
	users int
}

func (o *orgBudget) wanted() bool { return o.waiters.Load() > 0 || o.all.waiters.Load() > 0 }

func newBudget(bytes, share, least int64, wait time.Duration) *budget {
	return &budget{all: room{Weighted: semaphore.NewWeighted(bytes)}, share: share, least: least, wait: wait, orgs: map[string]*orgBudget{}}
}

func (b *budget) take(ctx context.Context, key string, size int64) (release func(), err error) {
	size = min(max(size, b.least), b.share)
	c, _ := ctx.Value(connKey{}).(*conn)
	org := b.join(key, 1)
	if org.acquire(ctx, c, size, b.wait) {
		if b.all.acquire(ctx, c, size, b.wait) {
			c.setQuota(org)
			return func() { c.setQuota(nil); b.all.Release(size); org.Release(size); b.join(key, -1) }, nil
		}
		org.Release(size)
	}
	b.join(key, -1)
	return nil, &domain.Error{
		Kind: domain.KindBusy, RetryAfter: time.Second,
		Message: "requests arrive faster than they can be handled; send fewer at once and try again",
	}
}

// acquire takes size bytes, waiting for up to wait. While it waits it counts as a waiter, which makes stalled
// holders close their connections (see conn.closeIfStalled). c is nil if the request did not come through a
// Listener.
func (r *room) acquire(ctx context.Context, c *conn, size int64, wait time.Duration) bool {
	if r.TryAcquire(size) {
		return true
	}
	ctx, cancel := context.WithTimeout(ctx, wait)
	defer cancel()
	r.waiters.Add(1)
	defer r.waiters.Add(-1)
	if c != nil {
		// The Listener may evict a connection that only waits for quota. The wait is not the client's doing, so
		// the stall timeout starts again afterwards.
		c.waiting.Store(true)
		defer func() { c.waiting.Store(false); c.markProgress() }()
	}
	return r.Acquire(ctx, size) == nil
}

// join counts the requests that use an org's share, which exists only while some do.
func (b *budget) join(key string, n int) *orgBudget {
	b.mu.Lock()
	defer b.mu.Unlock()
	org := b.orgs[key]
	if org == nil {
		org = &orgBudget{room: room{Weighted: semaphore.NewWeighted(b.share)}, all: &b.all}
		b.orgs[key] = org
	}
	if org.users += n; org.users == 0 {
		delete(b.orgs, key)
	}
	return org
}
