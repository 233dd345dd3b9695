package publish

import (
	"context"
	"errors"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// catalog is one version of the event catalog. Each schema is read and compiled on first use.
type catalog struct {
	version  int64
	readAt   time.Time
	names    map[string]bool
	schemas  sync.Map     // name to *Schema, which is nil for a type without one
	compiled atomic.Int64 // the size of the JSON of those schemas
}

// maxCompiled bounds the memory of the compiled schemas, which take several times the size of their JSON. It is about
// twice GitHub's whole catalog. Past it they are all dropped, and those still in use are compiled again.
const maxCompiled = 16 << 20

// catalogCacheTime limits how long a copy of the catalog can reject events. Its names and schemas are read after
// its version, so they can include an edit that a failover then loses.
const catalogCacheTime = 15 * time.Second

func (s *Service) refreshCatalog(ctx context.Context) (*catalog, error) {
	version, err := s.Store.PublishVersion(ctx)
	if err != nil {
		return nil, err
	}
	if types := s.catalog.Load(); types != nil && types.version == version && time.Since(types.readAt) < catalogCacheTime {
		return types, nil
	}
	names, err := s.Store.EventTypeNames(ctx)
	if err != nil {
		return nil, err
	}
	types := &catalog{version: version, readAt: time.Now(), names: make(map[string]bool, len(names))}
	for _, name := range names {
		types.names[name] = true
	}
	s.catalog.Store(types)
	return types, nil
}

func (s *Service) checkTypes(ctx context.Context, types *catalog, events []*store.NewEvent, at locator) error {
	for i, e := range events {
		if !types.names[e.Type] {
			if s.StrictTypes && !slices.Contains(domain.OwnTypes(), e.Type) {
				return at(i, NotInCatalog("type", e.Type))
			}
			continue
		}
		schema, err := s.schema(ctx, types, e.Type)
		if err == nil && schema != nil {
			err = at(i, schema.Check("data", e.Data))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// NotInCatalog returns the error for an unknown event type under --strict-event-types.
func NotInCatalog(field, name string) error {
	return domain.Invalid(field, "%q is not in the catalog; see GET /v1/event-types%s", name, domain.ForOperator("add it there"))
}

func (s *Service) schema(ctx context.Context, types *catalog, name string) (*Schema, error) {
	if known, ok := types.schemas.Load(name); ok {
		return known.(*Schema), nil
	}
	var schema *Schema
	entry, err := s.Store.EventType(ctx, name)
	if err == nil && entry.Enforced() {
		schema, err = CompileSchema([]byte(entry.Schema))
		if size := int64(len(entry.Schema)); types.compiled.Add(size) > maxCompiled {
			types.schemas.Clear()
			types.compiled.Store(size)
		}
	}
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return nil, err
	}
	types.schemas.Store(name, schema)
	return schema, nil
}
