package resource

import "github.com/postern-hooks/postern/internal/domain"

// Event is one thing that happened in the operator's product.
type Event struct {
	ID             string    `json:"id"`
	Type           string    `json:"type"`
	Subject        string    `json:"subject,omitzero"`
	Owner          string    `json:"owner,omitzero"`
	IdempotencyKey string    `json:"idempotencyKey,omitzero"`
	ExternalID     string    `json:"externalId,omitzero"`
	OccurredAt     ExactTime `json:"occurredAt,omitzero"`
	CreatedAt      Time      `json:"createdAt"`
	Channels       []string  `json:"channels,omitzero"`
	DataRetention  string    `json:"dataRetention,omitzero" jsonschema:"The value that the event was published with. The org's may be shorter."`
	DataErasedAt   Time      `json:"dataErasedAt,omitzero" jsonschema:"When the event's data was erased. It is absent while the data is stored."`
	Example        bool      `json:"example,omitzero" jsonschema:"The event was made up to test one endpoint."`
	// Payload is the event's data, for callers inside the server that ask for it. It is nil if the data is erased.
	Payload JSON `json:"-"`
}

// EventOf converts ev for the API, without its data.
func EventOf(ev *domain.Event) Event {
	shown := Event{
		ID: ev.ID.String(), Type: ev.Type, Subject: ev.Subject, Owner: ev.Owner,
		IdempotencyKey: ev.IdempotencyKey, ExternalID: ev.ExternalID, OccurredAt: ExactTime{At(ev.OccurredAt)}, CreatedAt: At(ev.CreatedAt),
		Channels: ev.Channels, DataErasedAt: At(ev.DataErasedAt), Example: ev.Example,
	}
	if ev.DataRetention > 0 {
		shown.DataRetention = domain.FormatDuration(ev.DataRetention)
	}
	return shown
}

// EventInput is an event to publish.
type EventInput struct {
	Type           string   `json:"type" jsonschema:"Such as order.paid: 1 to 128 letters, digits or _ . : / -"`
	Data           JSON     `json:"data" jsonschema:"Any JSON value. It is delivered byte for byte."`
	Subject        string   `json:"subject,omitzero" jsonschema:"What the event is about; used for searching and ordering."`
	Owner          string   `json:"owner,omitzero" jsonschema:"The user that the event belongs to."`
	IdempotencyKey string   `json:"idempotencyKey,omitzero" jsonschema:"Publishing again under the same key sends nothing."`
	ExternalID     string   `json:"externalId,omitzero" jsonschema:"Your own id for the event, in printable ASCII. Receivers see it instead of Postern's. Publishing it again sends nothing."`
	OccurredAt     Time     `json:"occurredAt,omitzero" jsonschema:"When the event happened. Receivers see it instead of createdAt."`
	Channels       []string `json:"channels,omitzero" jsonschema:"Up to 10 routing labels. An endpoint that has channels gets only the events that share one."`
	DataRetention  string   `json:"dataRetention,omitzero" jsonschema:"A duration such as 1h or 7d, after which the data is erased. The event and its log stay. Pending deliveries delay it."`

	// Trace comes from a header or a column, and never from the JSON.
	Trace domain.TraceContext `json:"-"`
}

// Published is the reply to a publish.
type Published struct {
	Event         Event `json:"event"`
	DeliveryCount int   `json:"deliveryCount"`
	Duplicate     bool  `json:"duplicate,omitzero" jsonschema:"The idempotency key or externalId was used before, by this event."`
}

// BatchInput is a list of events. Either all of them are published, or none.
type BatchInput struct {
	Events []EventInput `json:"events"`
}

// BatchReply has a result for each event of a batch, in order.
type BatchReply struct {
	Results []Published `json:"results"`
}

// EventQuery filters a list of an org's events.
type EventQuery struct {
	Type       string `json:"type,omitzero"`
	Subject    string `json:"subject,omitzero"`
	ExternalID string `json:"externalId,omitzero" jsonschema:"The publisher's own id for the event."`
	Channel    string `json:"channel,omitzero" jsonschema:"Only events with this channel. A page can then be short though more follows: continue with nextBefore."`
	Since      Time   `json:"since,omitzero" jsonschema:"The earliest time to include."`
	Until      Time   `json:"until,omitzero" jsonschema:"Only events before this time."`
	Page
	// Types selects the events that have any of these types.
	Types []string `json:"-"`
	// WithData fills in each event's Payload. A page of large events is then cut short.
	WithData bool `json:"-"`
}

// EventList is a page of events.
type EventList struct {
	Events  []Event `json:"events"`
	HasMore bool    `json:"hasMore"`
	Continuation
}

// EventDetail is an event with its data and deliveries.
type EventDetail struct {
	Event
	Data       JSON       `json:"data" jsonschema:"It is null if the event has dataErasedAt."`
	Deliveries []Delivery `json:"deliveries"`
}

// EventReply wraps one event.
type EventReply struct {
	Event EventDetail `json:"event"`
}

// FindQuery is an id to look for in every org.
type FindQuery struct {
	ID string `json:"id" jsonschema:"An event's id or externalId, or a delivery's id. It may have a prefix such as evt_, quotes, upper case or no hyphens."`
}

// Match is an event or a delivery that has the id that was looked for.
type Match struct {
	Org      string    `json:"org"`
	Event    Event     `json:"event"`
	Delivery *Delivery `json:"delivery,omitzero" jsonschema:"Only if the id is a delivery's."`
}

// MatchList has what was found for an id.
type MatchList struct {
	Matches []Match `json:"matches"`
	HasMore bool    `json:"hasMore" jsonschema:"More than 50 events have this externalId. Look in one org's events instead."`
}
