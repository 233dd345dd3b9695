package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

const selectEventTypes = `SELECT key, name, description, json_schema, example, deprecated, archived, created_at, updated_at,
	schema_versions, feature_flags, group_name FROM event_types`

func eventTypeFields(t *domain.EventType) []any {
	return []any{
		&t.Key, &t.Name, &t.Description, &t.Schema, &t.Example, &t.Deprecated, &t.Archived, asTime(&t.CreatedAt), asTime(&t.UpdatedAt),
		&t.SchemaVersions, asJSON(&t.FeatureFlags), &t.GroupName,
	}
}

// EventType returns an entry of the catalog.
func (r *Reads) EventType(ctx context.Context, name string) (*domain.EventType, error) {
	return one(ctx, r.db, eventTypeFields, selectEventTypes+` WHERE name = $1`, name)
}

// EventTypes lists the catalog, newest first.
func (r *Reads) EventTypes(ctx context.Context, p Page) ([]*domain.EventType, error) {
	var c conditions
	sql := selectEventTypes + c.page("key", p)
	return all(ctx, r.db, eventTypeFields, sql, c.args...)
}

// EventTypeNames lists every name in the catalog.
func (r *Reads) EventTypeNames(ctx context.Context) ([]string, error) {
	return column[string](ctx, r.db, `SELECT name FROM event_types`)
}

// EventTypeDescriptions lists the whole catalog, with only the names, descriptions, states and flags.
func (r *Reads) EventTypeDescriptions(ctx context.Context) ([]*domain.EventType, error) {
	fields := func(t *domain.EventType) []any {
		return []any{&t.Name, &t.Description, &t.Deprecated, &t.Archived, asJSON(&t.FeatureFlags)}
	}
	return all(ctx, r.db, fields, `SELECT name, description, deprecated, archived, feature_flags FROM event_types`)
}

// SaveEventType inserts t if its Key is 0, and updates it otherwise.
func (tx *Tx) SaveEventType(ctx context.Context, t *domain.EventType) error {
	if t.Key == 0 {
		t.Key, t.CreatedAt = tx.ids.next(), tx.Now
	}
	t.UpdatedAt = tx.Now
	err := tx.w.Exec(ctx, `INSERT INTO event_types (key, name, description, json_schema, example, created_at, updated_at, deprecated, archived,
			schema_versions, feature_flags, group_name)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12)
		ON CONFLICT (key) DO UPDATE SET description = $3, json_schema = $4, example = $5, updated_at = $7, deprecated = $8, archived = $9,
			schema_versions = $10, feature_flags = $11, group_name = $12`,
		t.Key, t.Name, t.Description, t.Schema, t.Example, Micros(t.CreatedAt), Micros(t.UpdatedAt), t.Deprecated, t.Archived,
		t.SchemaVersions, toJSON(t.FeatureFlags), t.GroupName)
	if err != nil {
		return err
	}
	return tx.touchPublishVersion(ctx)
}

// DeleteEventType removes an entry from the catalog.
func (tx *Tx) DeleteEventType(ctx context.Context, key domain.Seq) error {
	if err := tx.w.Exec(ctx, `DELETE FROM event_types WHERE key = $1`, key); err != nil {
		return err
	}
	return tx.touchPublishVersion(ctx)
}
