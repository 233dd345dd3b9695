package manage

import (
	"cmp"
	"context"
	"errors"
	"reflect"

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

// PutEventType adds or replaces an entry of the catalog.
func (s *Service) PutEventType(ctx context.Context, c auth.Call, name string, in resource.EventTypeInput) (*resource.EventTypeReply, error) {
	patch := resource.EventTypePatch{
		Description: resource.Set(in.Description), Schema: orNull(in.Schema), Example: orNull(in.Example), SchemaVersions: in.SchemaVersions,
		Deprecated: in.Deprecated, Archived: in.Archived, FeatureFlags: in.FeatureFlags, GroupName: in.GroupName,
	}
	return s.EditEventType(ctx, c, name, func(*resource.EventType) (resource.EventTypePatch, error) { return patch, nil })
}

// UpdateEventType changes the given fields of an entry of the catalog.
func (s *Service) UpdateEventType(ctx context.Context, c auth.Call, name string, in resource.EventTypePatch) (*resource.EventTypeReply, error) {
	return s.EditEventType(ctx, c, name, func(current *resource.EventType) (resource.EventTypePatch, error) {
		if current == nil {
			return in, domain.NotFound("event type", name)
		}
		return in, nil
	})
}

// EditEventType applies the patch that depends on an entry's current state, which is nil if the catalog does not have
// the entry yet. No other change can come between the read and the write.
func (s *Service) EditEventType(ctx context.Context, c auth.Call, name string, patch func(*resource.EventType) (resource.EventTypePatch, error)) (*resource.EventTypeReply, error) {
	if err := cmp.Or(c.Check(auth.WriteCatalog), domain.CheckText("name", name, domain.MaxLabel)); err != nil {
		return nil, err
	}
	for {
		// Compiling a schema can take long, so it is done before the transaction.
		old, err := eventTypeOrNew(ctx, &s.Store.Reads, name)
		if err != nil {
			return nil, err
		}
		t, err := patchEventType(old, patch)
		if err != nil {
			return nil, err
		}
		reply := &resource.EventTypeReply{Created: old.Key == 0}
		if reply.Created || !reflect.DeepEqual(t, old) { // a deploy script may send the whole catalog every time
			err = s.saveEventType(ctx, c, old, t)
		}
		if reply.EventType = showEventType(t); !errors.Is(err, store.ErrStale) {
			return reply, err
		}
	}
}

// eventTypeOrNew returns an entry whose Key is 0 if the catalog does not have the name.
func eventTypeOrNew(ctx context.Context, r *store.Reads, name string) (*domain.EventType, error) {
	t, err := r.EventType(ctx, name)
	if errors.Is(err, store.ErrNotFound) {
		return &domain.EventType{Name: name}, nil
	}
	return t, err
}

func patchEventType(old *domain.EventType, patch func(*resource.EventType) (resource.EventTypePatch, error)) (*domain.EventType, error) {
	var current *resource.EventType
	if old.Key != 0 {
		current = new(showEventType(old))
	}
	in, err := patch(current)
	if err != nil {
		return nil, err
	}
	t := *old
	in.Description.Apply(&t.Description, "")
	in.Deprecated.Apply(&t.Deprecated, false)
	in.Archived.Apply(&t.Archived, false)
	in.GroupName.Apply(&t.GroupName, "")
	if in.FeatureFlags.Apply(&t.FeatureFlags, nil); len(t.FeatureFlags) == 0 {
		t.FeatureFlags = nil
	}
	if err := editSchema(&t, in); err != nil {
		return nil, err
	}
	return &t, CheckEventType(&t)
}

// saveEventType replaces old with t. It returns store.ErrStale if old is no longer what is stored.
func (s *Service) saveEventType(ctx context.Context, c auth.Call, old, t *domain.EventType) error {
	return s.Store.Change(ctx, store.ServerWide, func(tx *store.Tx) error {
		stored, err := eventTypeOrNew(ctx, &tx.Reads, t.Name)
		if err != nil {
			return err
		} else if !reflect.DeepEqual(stored, old) {
			return store.ErrStale
		}
		if err := tx.SaveEventType(ctx, t); err != nil {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(nil, domain.EventTypeSaved, t.Name))
	})
}

func orNull(v resource.JSON) resource.JSON {
	if len(v) == 0 {
		return resource.JSON("null")
	}
	return v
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
		domain.CheckText("schemaVersions", t.SchemaVersions, maxCatalogSchema),
		domain.CheckFeatureFlags(t.FeatureFlags), domain.CheckText("groupName", t.GroupName, domain.MaxLabel),
	)
	if err != nil || !t.Enforced() {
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
