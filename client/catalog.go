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
}

// EventTypePatch changes the fields that are set. A Schema or Example of JSON null removes it.
type EventTypePatch struct {
	Description Optional[string] `json:"description,omitzero"`
	Schema      json.RawMessage  `json:"schema,omitempty"`
	Example     json.RawMessage  `json:"example,omitempty"`
	Deprecated  Optional[bool]   `json:"deprecated,omitzero"`
	Archived    Optional[bool]   `json:"archived,omitzero"`
}

// EventTypes lists the catalog.
func (c *Client) EventTypes(ctx context.Context) iter.Seq2[EventType, error] {
	return list(ctx, c, "eventTypes", path("event-types"), query(), func(t EventType) string { return t.Name })
}

// EventType returns an entry of the catalog.
func (c *Client) EventType(ctx context.Context, name string) (*EventType, error) {
	return unwrap[EventType](ctx, c, "eventType", http.MethodGet, path("event-types", name), nil)
}

// PutEventType adds or replaces an entry of the catalog. Its times are ignored. It can set Deprecated and
// Archived, and never clears them: use UpdateEventType for that.
func (c *Client) PutEventType(ctx context.Context, t EventType) (*EventType, error) {
	in := struct {
		Description string          `json:"description"`
		Schema      json.RawMessage `json:"schema,omitempty"`
		Example     json.RawMessage `json:"example,omitempty"`
		Deprecated  bool            `json:"deprecated,omitzero"`
		Archived    bool            `json:"archived,omitzero"`
	}{t.Description, t.Schema, t.Example, t.Deprecated, t.Archived}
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
