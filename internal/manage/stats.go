package manage

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	day        = 24 * time.Hour
	maxBuckets = 121
	// maxStatsRange limits the number of rows that one call reads.
	maxStatsRange = 400 * day
)

// EndpointStats returns an endpoint's counts and latency over time.
func (s *Service) EndpointStats(ctx context.Context, c auth.Call, id string, q resource.StatsQuery) (*resource.StatsReply, error) {
	_, e, err := s.readEndpoint(ctx, c, auth.ReadEndpoints, id)
	if err != nil {
		return nil, err
	}
	return s.stats(ctx, e.Key, q)
}

// CountAttempts returns how many of an endpoint's attempts from since to until have succeeded and failed. If there are
// very many, the range is widened to whole hours.
func (s *Service) CountAttempts(ctx context.Context, c auth.Call, id string, since, until time.Time) (succeeded, failed int64, err error) {
	_, e, err := s.readEndpoint(ctx, c, auth.ReadEndpoints, id)
	if err = cmp.Or(err, checkRange(resource.At(since), resource.At(until))); err != nil {
		return 0, 0, err
	}
	if until.IsZero() || until.Sub(since) > maxStatsRange {
		return 0, 0, domain.Invalid("since", "must be at most %s before until", domain.FormatDuration(maxStatsRange))
	}
	total, err := s.Store.CountAttempts(ctx, e.Key, since, until)
	return total.Succeeded, total.Failed, err
}

// ServerStats returns the counts and latency of all endpoints together, with the events accepted and the backlog.
func (s *Service) ServerStats(ctx context.Context, c auth.Call, q resource.StatsQuery) (*resource.StatsReply, error) {
	if err := c.Check(auth.ReadServer); err != nil {
		return nil, err
	}
	return s.stats(ctx, 0, q)
}

func (s *Service) stats(ctx context.Context, key domain.Seq, q resource.StatsQuery) (*resource.StatsReply, error) {
	now, span := s.Clock.Now(), day
	if !q.Since.IsZero() {
		span = min(now.Sub(q.Since.Time), maxStatsRange)
	}
	if span < 0 {
		return nil, domain.Invalid("since", "is in the future; give an earlier time")
	}
	step := stepFor(span)
	start := now.Add(-span).Truncate(step)
	s.Store.FlushStatsIfCheap(ctx)
	tallies, err := s.Store.Stats(ctx, key, start, step, int(now.Sub(start)/step)+1)
	stats := resource.Stats{Since: resource.At(start), Step: domain.FormatDuration(step)}
	var total domain.Tally
	for i, t := range tallies {
		total.Add(t)
		stats.Buckets = append(stats.Buckets, resource.Bucket{Start: resource.At(start.Add(time.Duration(i) * step)), Tally: showTally(t)})
	}
	stats.Total = showTally(total)
	return &resource.StatsReply{Stats: stats}, err
}

func stepFor(span time.Duration) time.Duration {
	for _, step := range []time.Duration{time.Minute, 5 * time.Minute, time.Hour, 3 * time.Hour, 12 * time.Hour} {
		if span < maxBuckets*step && (step >= time.Hour || span+step < store.MinuteStatsRetention) {
			return step
		}
	}
	return day
}

func showTally(t domain.Tally) resource.Tally {
	ms := func(d time.Duration) float64 { return float64(d.Microseconds()) / 1000 }
	return resource.Tally{
		Succeeded: t.Succeeded, Failed: t.Failed, Undelivered: t.Undelivered, Accepted: t.Accepted, Backlog: t.Backlog,
		AvgDurationMs: ms(t.DurationSum / time.Duration(max(t.Succeeded+t.Failed, 1))), MaxDurationMs: ms(t.DurationMax),
	}
}

// MostFailing lists the endpoints, of any org, whose attempts failed most in the last day.
func (s *Service) MostFailing(ctx context.Context, c auth.Call, limit int) ([]resource.FailingEndpoint, error) {
	if err := c.Check(auth.ReadServer); err != nil {
		return nil, err
	}
	s.Store.FlushStatsIfCheap(ctx)
	worst, err := s.Store.MostFailing(ctx, s.Clock.Now().Add(-day), limit)
	var failing []resource.FailingEndpoint
	for _, f := range worst {
		var org *domain.Org
		e, err := s.Store.EndpointByKey(ctx, f.Endpoint)
		if err == nil {
			org, err = s.Store.OrgByKey(ctx, e.OrgKey)
		}
		if err == nil {
			failing = append(failing, resource.FailingEndpoint{
				Org: org.ID, OrgName: cmp.Or(org.Name, org.UID, org.ID), Failures: f.Count, Endpoint: s.showEndpoint(c, e),
			})
		} else if !errors.Is(err, store.ErrNotFound) {
			return nil, err
		}
	}
	return failing, err
}
