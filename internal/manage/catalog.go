package manage

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// The size limits of an event type. Together they fit into one request.
const (
	MaxCatalogDescription = 16 << 10
	maxCatalogSchema      = 512 << 10
	maxCatalogExample     = 256 << 10
)

// EventTypes lists the catalog.
func (s *Service) EventTypes(ctx context.Context, c auth.Call, page resource.Page) (*resource.EventTypeList, error) {
	if err := c.Check(auth.ReadCatalog); err != nil {
		return nil, err
	}
	keyOf := func(name string) (domain.Seq, error) {
		t, err := s.Store.EventType(ctx, name)
		if err != nil {
			return 0, err
		}
		return t.Key, nil
	}
	read := func(p store.Page) ([]*domain.EventType, error) { return s.Store.EventTypes(ctx, p) }
	shown, more, err := store.ListPage(s.Store, page.Before, page.Limit, keyOf, read, showEventType)
	return &resource.EventTypeList{EventTypes: shown, HasMore: more}, err
}

// EventType returns one entry of the catalog.
func (s *Service) EventType(ctx context.Context, c auth.Call, name string) (*resource.EventTypeReply, error) {
	if err := c.Check(auth.ReadCatalog); err != nil {
		return nil, err
	}
	t, err := s.Store.EventType(ctx, name)
	if err != nil {
		return nil, explainNotFound(err, "event type", name)
	}
	return &resource.EventTypeReply{EventType: showEventType(t)}, nil
}

// EventTypeSummaries lists the whole catalog by name, archived types included, without reading schemas or examples.
func (s *Service) EventTypeSummaries(ctx context.Context, c auth.Call) ([]domain.EventTypeSummary, error) {
	if err := c.Check(auth.ReadCatalog); err != nil {
		return nil, err
	}
	types, err := s.Publisher.EventTypeSummaries(ctx)
	return slices.Clone(types), err
}

// PutEventType adds or replaces an entry of the catalog.
func (s *Service) PutEventType(ctx context.Context, c auth.Call, name string, in resource.EventTypeInput) (*resource.EventTypeReply, error) {
	if err := c.Check(auth.WriteCatalog); err != nil {
		return nil, err
	}
	want := domain.EventType{Name: name, Description: in.Description, Schema: unlessNull(in.Schema), Example: unlessNull(in.Example)}
	if err := CheckEventType(&want); err != nil {
		return nil, err
	}
	return s.changeEventType(ctx, c, name, func(t *domain.EventType) error {
		t.Description, t.Schema, t.Example = want.Description, want.Schema, want.Example
		in.Deprecated.Apply(&t.Deprecated, false)
		in.Archived.Apply(&t.Archived, false)
		return nil
	})
}

// UpdateEventType changes the given fields of an entry of the catalog.
func (s *Service) UpdateEventType(ctx context.Context, c auth.Call, name string, in resource.EventTypePatch) (*resource.EventTypeReply, error) {
	if err := c.Check(auth.WriteCatalog); err != nil {
		return nil, err
	}
	return s.changeEventType(ctx, c, name, func(t *domain.EventType) error {
		if t.Key == 0 {
			return explainNotFound(store.ErrNotFound, "event type", name)
		}
		in.Description.Apply(&t.Description, "")
		if len(in.Schema) > 0 {
			t.Schema = unlessNull(in.Schema)
		}
		if len(in.Example) > 0 {
			t.Example = unlessNull(in.Example)
		}
		in.Deprecated.Apply(&t.Deprecated, false)
		in.Archived.Apply(&t.Archived, false)
		return CheckEventType(t)
	})
}

// changeEventType saves what edit makes of an entry. The entry's Key is 0 if the catalog does not have it yet.
func (s *Service) changeEventType(ctx context.Context, c auth.Call, name string, edit func(*domain.EventType) error) (*resource.EventTypeReply, error) {
	var reply resource.EventTypeReply
	err := s.Store.Change(ctx, store.ServerWide, func(tx *store.Tx) error {
		old, err := tx.EventType(ctx, name)
		if reply.Created = errors.Is(err, store.ErrNotFound); reply.Created {
			old = &domain.EventType{Name: name}
		} else if err != nil {
			return err
		}
		t := *old
		if err := edit(&t); err != nil {
			return err
		}
		if reply.EventType = showEventType(old); t == *old && !reply.Created {
			return nil // nothing changed; a deploy script may send the whole catalog every time
		}
		if err := tx.SaveEventType(ctx, &t); err != nil {
			return err
		}
		reply.EventType = showEventType(&t)
		return tx.Audit(ctx, c.AuditEntry(nil, domain.EventTypeSaved, name))
	})
	return &reply, err
}

func unlessNull(v resource.JSON) string {
	if v.Kind() == 'n' {
		return ""
	}
	return string(v)
}

// CheckEventType validates an entry of the catalog.
func CheckEventType(t *domain.EventType) error {
	err := cmp.Or(
		domain.CheckEventType("name", t.Name), domain.CheckText("description", t.Description, MaxCatalogDescription),
		domain.CheckText("schema", t.Schema, maxCatalogSchema), domain.CheckText("example", t.Example, maxCatalogExample),
	)
	if err != nil || t.Schema == "" {
		return err
	}
	schema, err := publish.CompileSchema([]byte(t.Schema))
	if err != nil || t.Example == "" {
		return err
	}
	return schema.Check("example", []byte(t.Example))
}

// DeleteEventType removes an entry from the catalog. Events and subscriptions stay as they are.
func (s *Service) DeleteEventType(ctx context.Context, c auth.Call, name string) error {
	if err := c.Check(auth.WriteCatalog); err != nil {
		return err
	}
	return s.Store.Change(ctx, store.ServerWide, func(tx *store.Tx) error {
		t, err := tx.EventType(ctx, name)
		if err != nil {
			return explainNotFound(err, "event type", name)
		}
		if err := tx.DeleteEventType(ctx, t.Key); err != nil {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(nil, domain.EventTypeDeleted, name))
	})
}

func showEventType(t *domain.EventType) resource.EventType {
	return resource.EventType{
		Name: t.Name, Description: t.Description,
		Schema: resource.JSON(cmp.Or(t.Schema, "null")), Example: resource.JSON(cmp.Or(t.Example, "null")),
		Deprecated: t.Deprecated, Archived: t.Archived, CreatedAt: resource.At(t.CreatedAt), UpdatedAt: resource.At(t.UpdatedAt),
	}
}
