package manage

import (
	"cmp"
	"context"
	"slices"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// EventTypes lists the catalog.
func (s *Service) EventTypes(ctx context.Context, c auth.Call, page resource.Page) (*resource.EventTypeList, error) {
	if err := c.Check(auth.ReadCatalog); err != nil {
		return nil, err
	}
	keyOf := func(name string) (domain.Seq, error) {
		t, err := s.eventType(ctx, c.Principal, name)
		if err != nil {
			return 0, err
		}
		return t.Key, nil
	}
	read := func(p store.Page) (found []*domain.EventType, err error) {
		for wanted := p.Limit; ; p.Limit = wanted - len(found) {
			types, err := s.Store.EventTypes(ctx, p)
			for _, t := range types {
				if p.Before = t.Key; c.Sees(t.FeatureFlags) {
					found = append(found, t)
				}
			}
			if err != nil || len(types) < p.Limit || len(found) == wanted {
				return found, err
			}
		}
	}
	shown, more, err := store.ListPage(s.Store, page.Before, page.Limit, keyOf, read, showEventType)
	return &resource.EventTypeList{EventTypes: shown, HasMore: more}, err
}

// EventType returns one entry of the catalog.
func (s *Service) EventType(ctx context.Context, c auth.Call, name string) (*resource.EventTypeReply, error) {
	if err := c.Check(auth.ReadCatalog); err != nil {
		return nil, err
	}
	t, err := s.eventType(ctx, c.Principal, name)
	if err != nil {
		return nil, explainNotFound(err, "event type", name)
	}
	return &resource.EventTypeReply{EventType: showEventType(t)}, nil
}

// eventType returns an entry of the catalog, or store.ErrNotFound if its feature flags hide it from p.
func (s *Service) eventType(ctx context.Context, p auth.Principal, name string) (*domain.EventType, error) {
	t, err := s.Store.EventType(ctx, name)
	if err == nil && !p.Sees(t.FeatureFlags) {
		return nil, store.ErrNotFound
	}
	return t, err
}

// visibleTypes lists by name the types that their feature flags do not hide from p.
func (s *Service) visibleTypes(ctx context.Context, p auth.Principal) ([]domain.EventTypeSummary, error) {
	types, err := s.Publisher.EventTypeSummaries(ctx)
	return slices.DeleteFunc(slices.Clone(types), func(t domain.EventTypeSummary) bool { return !p.Sees(t.FeatureFlags) }), err
}

// EventTypeSummaries lists the catalog by name, archived types included, without reading schemas or examples.
func (s *Service) EventTypeSummaries(ctx context.Context, c auth.Call) ([]domain.EventTypeSummary, error) {
	if err := c.Check(auth.ReadCatalog); err != nil {
		return nil, err
	}
	return s.visibleTypes(ctx, c.Principal)
}

func showEventType(t *domain.EventType) resource.EventType {
	return resource.EventType{
		Name: t.Name, Description: t.Description,
		Schema: resource.JSON(cmp.Or(t.Schema, "null")), Example: resource.JSON(cmp.Or(t.Example, "null")),
		Deprecated: t.Deprecated, Archived: t.Archived, CreatedAt: resource.At(t.CreatedAt), UpdatedAt: resource.At(t.UpdatedAt),
		SchemaEnforced: t.Enforced(), SchemaVersions: resource.JSON(cmp.Or(t.SchemaVersions, "null")),
		FeatureFlags: t.FeatureFlags, GroupName: resource.Text(t.GroupName),
	}
}
