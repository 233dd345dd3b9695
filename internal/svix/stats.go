package svix

import (
	"context"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

const (
	statsRange = 28 * 24 * time.Hour
	// clockAllowance lets a caller compute the range with its own clock.
	clockAllowance = 5 * time.Minute
)

// endpointStats counts attempts. An attempt is stored when it has ended, so only Success and Fail can be above 0.
type endpointStats struct {
	Success  int64  `json:"success"`
	Pending  int64  `json:"pending"`
	Sending  int64  `json:"sending"`
	Fail     int64  `json:"fail"`
	Canceled *int64 `json:"canceled,omitzero"`
}

func (a *API) endpointStats(ctx context.Context, r *request, id string, _ none) (_ *endpointStats, err error) {
	q, now := r.query(), a.Manage.Clock.Now()
	since, until := q.time("since").Time, q.time("until").Time
	if until.IsZero() {
		until = now
	}
	if since.IsZero() {
		since = until.Add(-statsRange)
	}
	switch {
	case q.err != nil:
		return nil, q.err
	case until.After(now.Add(clockAllowance)):
		return nil, invalidRange("until is in the future; leave it out to count up to now")
	case until.Sub(since) > statsRange+clockAllowance:
		return nil, invalidRange("since is more than 28 days before until; ask for a shorter range")
	}
	stats := &endpointStats{}
	if !r.strictClient() {
		stats.Canceled = new(int64)
	}
	if !since.After(until) {
		// Svix includes the millisecond that until names.
		stats.Success, stats.Fail, err = a.Manage.CountAttempts(ctx, r.Call, id, since, until.Truncate(time.Millisecond).Add(time.Millisecond))
	}
	return stats, err
}

func invalidRange(message string) error {
	return codedError{"invalid_range", domain.Errorf(domain.KindUnreadable, "", "%s", message)}
}
