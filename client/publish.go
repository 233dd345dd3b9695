package client

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"time"
)

// NewEvent is an event to publish.
type NewEvent struct {
	Type string `json:"type"`
	// Data is marshalled as JSON. A json.RawMessage is sent, and so delivered, byte for byte.
	Data    any    `json:"-"`
	Subject string `json:"subject,omitzero"`
	Owner   string `json:"owner,omitzero"`
	// IdempotencyKey makes it safe to publish the same event again. If it is empty, each
	// call generates one. That protects the call's own retries, but not a second call.
	IdempotencyKey string `json:"idempotencyKey,omitzero"`
	// ExternalID is your own id for the event, unique in the org. Receivers see it instead of Postern's
	// id. Like an IdempotencyKey, it makes it safe to publish the same event again.
	ExternalID string `json:"externalId,omitzero"`
	// OccurredAt is when the event happened. Receivers see it instead of the time of publishing.
	OccurredAt time.Time `json:"occurredAt,omitzero"`
	// Channels are up to 10 routing labels, as in Set([]string{"eu"}). An endpoint that has channels gets
	// only the events that share one. It is not a plain slice, so that events can be compared with ==.
	Channels Optional[[]string] `json:"channels,omitzero"`
	// DataRetention is a duration such as "24h", after which the data is erased. The event and its log stay.
	DataRetention string `json:"dataRetention,omitzero"`
}

// Published confirms that the server has stored an event on disk.
type Published struct {
	Event         Event `json:"event"`
	DeliveryCount int   `json:"deliveryCount"`
	// Duplicate reports that an earlier call or retry had already stored the event.
	Duplicate bool `json:"duplicate,omitzero"`
}

// Publish stores an event for an org, to be delivered to its matching endpoints.
func (c *Client) Publish(ctx context.Context, org string, event NewEvent) (*Published, error) {
	body, err := appendEvent(nil, event)
	if err != nil {
		return nil, err
	}
	var out Published
	if err := c.send(ctx, request{http.MethodPost, path("orgs", org, "events"), body, true}, &out); err != nil {
		return nil, err
	}
	if out.Event.ID == "" {
		return nil, errNoReceipt
	}
	return &out, nil
}

var errNoReceipt = errors.New("the reply holds no receipt, so the event may not be stored; check the server's URL")

// PublishBatch stores up to 1,000 events, all or none, and returns their receipts in order.
func (c *Client) PublishBatch(ctx context.Context, org string, events []NewEvent) ([]Published, error) {
	body := []byte(`{"events":[`)
	for i, event := range events {
		if i > 0 {
			body = append(body, ',')
		}
		var err error
		if body, err = appendEvent(body, event); err != nil {
			return nil, fmt.Errorf("events[%d]: %w", i, err)
		}
	}
	var out struct{ Results []Published }
	err := c.send(ctx, request{http.MethodPost, path("orgs", org, "events", "batch"), append(body, "]}"...), true}, &out)
	if err == nil && len(out.Results) != len(events) {
		return nil, errNoReceipt
	}
	return out.Results, err
}

// appendEvent appends the event's JSON to b. It writes the data itself,
// because encoding/json would remove the white space from a RawMessage.
func appendEvent(b []byte, event NewEvent) ([]byte, error) {
	if event.IdempotencyKey == "" {
		event.IdempotencyKey = rand.Text()
	}
	data, raw := event.Data.(json.RawMessage)
	if !raw {
		var err error
		if data, err = encode(event.Data); err != nil {
			return nil, fmt.Errorf("data: %w", err)
		}
	} else if !json.Valid(data) {
		return nil, errors.New("data: the json.RawMessage is not valid JSON")
	}
	head, err := encode(event)
	if err != nil {
		return nil, err
	}
	return fmt.Appendf(b, `%s,"data":%s}`, head[:len(head)-1], []byte(data)), nil
}
