package replay

import (
	"context"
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
	Time  time.Duration // after which no further page of events is read
}

// Quick is the effort for a count that every page of an endpoint shows, and Thorough for one that was asked for.
var (
	Quick    = Effort{Queue: 10_000, Rows: 1000, Time: 10 * time.Millisecond}
	Thorough = Effort{Queue: 1_000_000, Rows: 100_000, Time: 2 * time.Second}
)

// CountLost counts the events that a recovery of e from this outage would queue.
func CountLost(ctx context.Context, publisher *publish.Service, e *domain.Endpoint, outage domain.Outage, effort Effort) (domain.OutageCounts, error) {
	s := publisher.Store
	failed, exact, err := s.FailedEvents(ctx, e.Key, outage.Failed, effort.Rows)
	counts := domain.OutageCounts{Failed: int64(len(failed)), Exact: exact}
	if err != nil || len(outage.Missed) == 0 {
		return counts, err
	}
	route, err := s.Route(ctx, e.Key)
	if err != nil {
		return counts, err
	}
	matcher, began, left := publisher.NewMatcher(route), time.Now(), effort.Rows
	for _, period := range slices.Backward(outage.Missed) {
		p, err := s.MissedReplay(ctx, e, period)
		if err != nil {
			return counts, err
		}
		for more := p.After+1 < p.Before; more; {
			if left <= 0 || left < effort.Rows && time.Since(began) > effort.Time {
				counts.Exact = false
				return counts, nil
			}
			limit := min(left, maxPage)
			page, err := s.ReplayEvents(ctx, p, route.Owner, limit)
			if err != nil {
				return counts, err
			}
			// Only a real replay reports the filters that fail.
			scanned, matched, err := match(ctx, s, e.OrgKey, matcher, page, len(page), &store.FilterFailures{})
			if err != nil {
				return counts, err
			}
			for _, event := range matched {
				if !failed[event.ID.Seq()] {
					counts.Missed++
				}
			}
			if more = len(page) == limit || len(scanned) < len(page); more {
				p.After = scanned[len(scanned)-1].ID.Seq()
			}
			left -= len(scanned)
		}
	}
	return counts, nil
}
