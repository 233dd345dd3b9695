package replay

import (
	"context"
	"math"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/publish"
)

const (
	maxWindow = 256
	// A receiver counts as down after this many failures in a row. With fewer, one event that always fails
	// could stop a replay whose window is 1.
	downAfter = 3
)

// window returns how many of a replay's deliveries may be pending at once. A new event has to
// wait behind them. So the window is large enough to keep the lane busy, but no more than the
// endpoint's rate limit allows in one second.
func window(publisher *publish.Service, e *domain.Endpoint) int {
	n, rate := min(4*e.MaxConcurrency, maxWindow), e.RateLimit
	if p, ok := publisher.Profiles.Get(e.Profile); ok {
		rate = p.Rate(rate)
	}
	if rate > 0 {
		return int(min(float64(n), math.Ceil(rate)))
	}
	return n
}

// capacity returns the deliveries of a replay that are in its window, and how many more it may queue now.
// That is 0 until half of the window is free.
func capacity(publisher *publish.Service, e *domain.Endpoint, due, retries []domain.Seq) (outstanding []domain.Seq, headroom int) {
	// While the receiver is failing, retries count toward the window. Otherwise each failure
	// would make space for another event, and the whole range would become pending retries.
	if outstanding = due; e.Health.FailureCount > 0 {
		outstanding = append(outstanding, retries...)
	}
	size, used := window(publisher, e), len(outstanding)
	if e.Health.FailureCount < downAfter && size == 1 {
		used = len(due)
	}
	if used > size/2 {
		return outstanding, 0
	}
	return outstanding, size - used
}

// Stalled reports whether a running replay to e waits for retries, because its receiver is failing.
func Stalled(ctx context.Context, publisher *publish.Service, e *domain.Endpoint, p *domain.Replay) (bool, error) {
	due, retries, err := publisher.Store.ReplayOutstanding(ctx, p)
	_, headroom := capacity(publisher, e, due, retries)
	return headroom == 0 && len(retries) > 0, err
}
