package publish

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/markdown"
)

// summaries is the list of event types at one version of the catalog.
type summaries struct {
	version int64
	readAt  time.Time
	types   []domain.EventTypeSummary
}

// EventTypeSummaries lists the whole catalog, sorted by name. While the catalog is unchanged this costs one small
// query. Callers share the result, and must not modify it.
func (s *Service) EventTypeSummaries(ctx context.Context) ([]domain.EventTypeSummary, error) {
	version, err := s.Store.PublishVersion(ctx)
	if err != nil {
		return nil, err
	}
	if known := s.summaries.Load(); known != nil && known.version == version && time.Since(known.readAt) < catalogCacheTime {
		return known.types, nil
	}
	entries, err := s.Store.EventTypeDescriptions(ctx)
	if err != nil {
		return nil, err
	}
	types := make([]domain.EventTypeSummary, len(entries))
	for i, t := range entries {
		types[i] = domain.EventTypeSummary{
			Name: t.Name, Summary: markdown.Summary(t.Description), Deprecated: t.Deprecated, Archived: t.Archived, FeatureFlags: t.FeatureFlags,
		}
	}
	slices.SortFunc(types, func(a, b domain.EventTypeSummary) int { return cmp.Compare(a.Name, b.Name) })
	s.summaries.Store(&summaries{version, time.Now(), types})
	return types, nil
}
