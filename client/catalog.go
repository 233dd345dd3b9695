package client

import (
	"context"
	"encoding/json"
	"iter"
	"net/http"
	"time"
)

// EventType is an entry of the catalog. Schema and Example are JSON null if it has none.
type EventType struct {
	Name        string          `json:"name"`
	Description string          `json:"description"`
	Schema      json.RawMessage `json:"schema,omitzero"`
	Example     json.RawMessage `json:"example,omitzero"`
	CreatedAt   time.Time       `json:"createdAt,omitzero"`
	UpdatedAt   time.Time       `json:"updatedAt,omitzero"`
	Deprecated  bool            `json:"deprecated"` // customers are warned against it
	Archived    bool            `json:"archived"`   // it is no longer listed or offered to customers

	// If there are FeatureFlags, only server-wide keys and the portal sessions that have one of them see the type.
	FeatureFlags []string `json:"featureFlags"`
	GroupName    string   `json:"groupName,omitzero"`
	// SchemaVersions is an object of schemas by version, as Svix has them, or JSON null. If it is set, Schema
	// is the latest of them, and publishing does not check it.
	SchemaVersions json.RawMessage `json:"schemaVersions,omitzero"`
	SchemaEnforced bool            `json:"schemaEnforced"` // publishing refuses data that does not match Schema
}

// EventTypePatch changes the fields that are set. A Schema or Example of JSON null removes it.
type EventTypePatch struct {
	Description Optional[string] `json:"description,omitzero"`
	Schema      json.RawMessage  `json:"schema,omitempty"`
	Example     json.RawMessage  `json:"example,omitempty"`
	Deprecated  Optional[bool]   `json:"deprecated,omitzero"`
	Archived    Optional[bool]   `json:"archived,omitzero"`

	FeatureFlags   Optional[[]string] `json:"featureFlags,omitzero"`
	GroupName      Optional[string]   `json:"groupName,omitzero"`
	SchemaVersions json.RawMessage    `json:"schemaVersions,omitempty"` // in place of Schema and Example
}

// EventTypes lists the catalog.
func (c *Client) EventTypes(ctx context.Context) iter.Seq2[EventType, error] {
	return list(ctx, c, "eventTypes", path("event-types"), query(), func(t EventType) string { return t.Name })
}

// EventType returns an entry of the catalog.
func (c *Client) EventType(ctx context.Context, name string) (*EventType, error) {
	return unwrap[EventType](ctx, c, "eventType", http.MethodGet, path("event-types", name), nil)
}

// PutEventType adds or replaces an entry of the catalog. Its times and SchemaEnforced are ignored. It can set
// FeatureFlags, GroupName, Deprecated and Archived, and never clears them: use UpdateEventType for that.
func (c *Client) PutEventType(ctx context.Context, t EventType) (*EventType, error) {
	in := struct {
		Description    string          `json:"description"`
		Schema         json.RawMessage `json:"schema,omitempty"`
		Example        json.RawMessage `json:"example,omitempty"`
		Deprecated     bool            `json:"deprecated,omitzero"`
		Archived       bool            `json:"archived,omitzero"`
		FeatureFlags   []string        `json:"featureFlags,omitempty"`
		GroupName      string          `json:"groupName,omitzero"`
		SchemaVersions json.RawMessage `json:"schemaVersions,omitempty"`
	}{t.Description, t.Schema, t.Example, t.Deprecated, t.Archived, t.FeatureFlags, t.GroupName, t.SchemaVersions}
	return unwrap[EventType](ctx, c, "eventType", http.MethodPut, path("event-types", t.Name), in)
}

// UpdateEventType changes an entry of the catalog.
func (c *Client) UpdateEventType(ctx context.Context, name string, patch EventTypePatch) (*EventType, error) {
	return unwrap[EventType](ctx, c, "eventType", http.MethodPatch, path("event-types", name), patch)
}

// DeleteEventType removes an entry from the catalog.
func (c *Client) DeleteEventType(ctx context.Context, name string) error {
	return c.Do(ctx, http.MethodDelete, path("event-types", name), nil, nil)
}
