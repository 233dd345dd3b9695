package manage

import (
	"cmp"
	"context"
	"errors"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// maxCatalogJSON is the size limit for an event type's schema, and for its example.
const maxCatalogJSON = 256 << 10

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

// PutEventType adds or replaces an entry of the catalog.
func (s *Service) PutEventType(ctx context.Context, c auth.Call, name string, in resource.EventTypeInput) (*resource.EventTypeReply, error) {
	if err := c.Check(auth.WriteCatalog); err != nil {
		return nil, err
	}
	want := domain.EventType{Name: name, Description: in.Description, Schema: unlessNull(in.Schema), Example: unlessNull(in.Example)}
	if err := checkEventType(&want); err != nil {
		return nil, err
	}
	var reply resource.EventTypeReply
	err := s.Store.Change(ctx, store.ServerWide, func(tx *store.Tx) error {
		t := want
		old, err := tx.EventType(ctx, name)
		if reply.Created = errors.Is(err, store.ErrNotFound); err == nil {
			t.Key, t.CreatedAt, t.UpdatedAt = old.Key, old.CreatedAt, old.UpdatedAt
			if reply.EventType = showEventType(old); t == *old {
				return nil // nothing changed; a deploy script may send the whole catalog every time
			}
		} else if !reply.Created {
			return err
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

func checkEventType(t *domain.EventType) error {
	err := cmp.Or(
		domain.CheckEventType("name", t.Name), domain.CheckText("description", t.Description, maxDescription),
		domain.CheckText("schema", t.Schema, maxCatalogJSON), domain.CheckText("example", t.Example, maxCatalogJSON),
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
		CreatedAt: resource.At(t.CreatedAt), UpdatedAt: resource.At(t.UpdatedAt),
	}
}
