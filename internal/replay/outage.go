package replay

import (
	"context"
	"maps"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/store"
)

// Effort limits the work of counting an outage.
type Effort struct {
	Queue int           // pending deliveries to read
	Rows  int           // failed deliveries, and events, to read
	Time  time.Duration // after which no further page of events is read or matched
}

// Quick is the effort for a count that every page of an endpoint shows, and Thorough for one that was asked for.
var (
	Quick    = Effort{Queue: 10_000, Rows: 1000, Time: 10 * time.Millisecond}
	Thorough = Effort{Queue: 1_000_000, Rows: 100_000, Time: 2 * time.Second}
)

// counter counts the events that match an endpoint, until its effort is used up.
type counter struct {
	store   *store.Store
	org     domain.Seq
	matcher *publish.Matcher
	// stopAt is on the real clock even in tests, because it limits CPU work.
	stopAt  time.Time
	exact   bool
	skipped int64 // events whose data is erased
}

// CountLost counts the events that a recovery of e from this outage would queue.
func CountLost(ctx context.Context, publisher *publish.Service, e *domain.Endpoint, outage domain.Outage, effort Effort) (counts domain.OutageCounts, err error) {
	if outage.OldestEvent().IsZero() {
		return domain.OutageCounts{Exact: true}, nil
	}
	s := publisher.Store
	route, err := s.Route(ctx, e.Key)
	if err != nil {
		return counts, err
	}
	failed, exact, err := s.FailedEvents(ctx, e.Key, outage.Failed, effort.Rows)
	if err != nil {
		return counts, err
	}
	c := &counter{store: s, org: e.OrgKey, matcher: publisher.NewMatcher(route), stopAt: time.Now().Add(effort.Time / 2), exact: exact}
	if counts.Failed, err = c.count(ctx, slices.Collect(maps.Values(failed))); err != nil {
		return counts, err
	}
	c.stopAt = time.Now().Add(effort.Time / 2)
	counts.Missed, err = c.countMissed(ctx, e, outage.Missed, failed, effort.Rows)
	counts.Exact, counts.Skipped = c.exact, c.skipped
	return counts, err
}

// countMissed reads up to rows events of the periods, and counts those that are not among the failed.
func (c *counter) countMissed(ctx context.Context, e *domain.Endpoint, periods []domain.Period, failed map[domain.Seq]*store.ReplayEvent, rows int) (n int64, err error) {
	for _, period := range slices.Backward(periods) {
		p, err := c.store.MissedReplay(ctx, e, period)
		if err != nil {
			return n, err
		}
		for p.After+1 < p.Before {
			if rows <= 0 {
				c.exact = false
				return n, nil
			}
			page, err := c.store.ReplayEvents(ctx, p, c.matcher.Owner, min(rows, maxPage))
			if err != nil {
				return n, err
			} else if len(page) == 0 {
				break
			}
			p.After, rows = page[len(page)-1].ID.Seq(), rows-len(page)
			matched, err := c.count(ctx, slices.DeleteFunc(page, func(e *store.ReplayEvent) bool { return failed[e.ID.Seq()] != nil }))
			if n += matched; err != nil {
				return n, err
			}
			if len(page) == maxPage && time.Now().After(c.stopAt) {
				rows = 0
			}
		}
	}
	return n, nil
}

// count counts the events that match. It always looks at some, however late it is.
func (c *counter) count(ctx context.Context, events []*store.ReplayEvent) (n int64, err error) {
	for len(events) > 0 {
		page := events[:min(len(events), maxPage)]
		// Only a real replay reports the filters that fail.
		step, err := match(ctx, c.store, c.org, c.matcher, page, len(page), &store.FilterFailures{})
		if err != nil {
			return n, err
		}
		c.skipped += int64(step.Skipped)
		if n, events = n+int64(len(step.Matched)), events[len(step.Scanned):]; len(events) > 0 && time.Now().After(c.stopAt) {
			c.exact = false
			break
		}
	}
	return n, nil
}
