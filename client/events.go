package client

import (
	"context"
	"encoding/json"
	"iter"
	"net/http"
	"net/url"
	"time"
)

// Event is one thing that happened in the product.
type Event struct {
	ID             string    `json:"id"`
	Type           string    `json:"type"`
	Subject        string    `json:"subject,omitzero"`
	Owner          string    `json:"owner,omitzero"`
	IdempotencyKey string    `json:"idempotencyKey,omitzero"`
	ExternalID     string    `json:"externalId,omitzero"`
	OccurredAt     time.Time `json:"occurredAt,omitzero"`
	CreatedAt      time.Time `json:"createdAt"`
	Channels       []string  `json:"channels,omitzero"`
	DataRetention  string    `json:"dataRetention,omitzero"` // as published; the org's may be shorter
	DataErasedAt   time.Time `json:"dataErasedAt,omitzero"`  // zero while the data is stored
	Example        bool      `json:"example,omitzero"`       // made up to test one endpoint
	// Only [Client.Event] fills these in. Data is JSON null once it is erased.
	Data       json.RawMessage `json:"data,omitzero"`
	Deliveries []Delivery      `json:"deliveries,omitzero"`
}

// EventFilter filters a list of events. An empty field matches every event.
type EventFilter struct {
	Type, Subject string
	Since, Until  time.Time // Until is exclusive
	ExternalID    string
	Channel       string
}

// Events lists an org's events.
func (c *Client) Events(ctx context.Context, org string, f EventFilter) iter.Seq2[Event, error] {
	filters := query("type", f.Type, "subject", f.Subject, "externalId", f.ExternalID, "channel", f.Channel,
		"since", timeText(f.Since), "until", timeText(f.Until))
	return list(ctx, c, "events", path("orgs", org, "events"), filters, func(e Event) string { return e.ID })
}

// Event returns an event with its data and deliveries.
func (c *Client) Event(ctx context.Context, org, id string) (*Event, error) {
	return unwrap[Event](ctx, c, "event", http.MethodGet, path("orgs", org, "events", id), nil)
}

// DeleteEvent erases an event and its deliveries.
func (c *Client) DeleteEvent(ctx context.Context, org, id string) error {
	return c.Do(ctx, http.MethodDelete, path("orgs", org, "events", id), nil, nil)
}

// EraseEventData erases an event's data, and cancels its pending deliveries. The event and its log stay.
func (c *Client) EraseEventData(ctx context.Context, org, id string) error {
	return c.Do(ctx, http.MethodDelete, path("orgs", org, "events", id, "data"), nil, nil)
}

// SendEvent queues a delivery of a stored event to an endpoint, whether or not that subscribes to it.
func (c *Client) SendEvent(ctx context.Context, org, endpointID, id string) (*Delivery, error) {
	return unwrap[Delivery](ctx, c, "delivery", http.MethodPost, endpointPath(org, endpointID, "events", id, "send"), nil)
}

// Match is an event or a delivery that [Client.Find] has found.
type Match struct {
	Org      string    `json:"org"`
	Event    Event     `json:"event"`
	Delivery *Delivery `json:"delivery,omitzero"` // only if the id is a delivery's
}

// Find looks in every org for an event's id or external id, or a delivery's id. It returns up to 50 matches,
// and needs a server-wide key.
func (c *Client) Find(ctx context.Context, id string) ([]Match, error) {
	var reply struct {
		Matches []Match `json:"matches"`
	}
	err := c.Do(ctx, http.MethodGet, path("find")+"?id="+url.QueryEscape(id), nil, &reply)
	return reply.Matches, err
}
