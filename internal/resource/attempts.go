package resource

import "github.com/postern-hooks/postern/internal/domain"

// LoggedAttempt is an attempt with what it belongs to.
type LoggedAttempt struct {
	Attempt
	EventID         string `json:"eventId"`
	EventType       string `json:"eventType"`
	DeliveryID      string `json:"deliveryId"`
	EndpointID      string `json:"endpointId"`
	EndpointDeleted bool   `json:"endpointDeleted,omitzero" jsonschema:"The endpoint has been deleted. Its id may now belong to another."`
	URL             Text   `json:"url" jsonschema:"The endpoint's URL at the time, masked as on the endpoint. Null if the endpoint has been deleted, or its URL has changed more than 10 times since."`
}

// The values of AttemptQuery.Outcome.
const (
	OutcomeSucceeded = "succeeded"
	OutcomeFailed    = "failed"
)

// AttemptQuery filters a list of attempts.
type AttemptQuery struct {
	Outcome        string `json:"outcome,omitzero" jsonschema:"succeeded or failed."`
	ResponseStatus string `json:"responseStatus,omitzero" jsonschema:"A status such as 503, a class such as 5xx, or none for no reply."`
	EventType      string `json:"eventType,omitzero" jsonschema:"One event type, or several with commas between them."`
	Channel        string `json:"channel,omitzero" jsonschema:"One of the event's channels."`
	EndpointID     string `json:"endpointId,omitzero" jsonschema:"Only the attempts to this endpoint."`
	Since          Time   `json:"since,omitzero" jsonschema:"The earliest startedAt to include."`
	Until          Time   `json:"until,omitzero" jsonschema:"Only attempts started before this time."`
	Page
}

// AttemptList is a page of attempts.
type AttemptList struct {
	Attempts []LoggedAttempt `json:"attempts"`
	HasMore  bool            `json:"hasMore"`
	Continuation
	Warning string `json:"warning,omitzero" jsonschema:"Only for a short time after an upgrade, while older attempts may be missing."`
}

// AttemptReply wraps one attempt.
type AttemptReply struct {
	Attempt LoggedAttempt `json:"attempt"`
}

// SentEventQuery filters the events that have a delivery to an endpoint.
type SentEventQuery struct {
	// Statuses lists the values of Progress.Status to include. Empty includes all.
	Statuses []domain.Status
	// Attempted, if it is set, is the value of Progress.Attempted to include.
	Attempted    *bool
	EventType    string // one, or several with commas between them
	Channel      string
	Since, Until Time // compared with the event's createdAt
	WithData     bool
	Page
}

// SentEvent is an event with how far it has got with one endpoint.
type SentEvent struct {
	Event    Event
	Progress domain.Progress
}

// SentEventList is a page of the events that have a delivery to an endpoint.
type SentEventList struct {
	Events  []SentEvent
	HasMore bool
	Continuation
}

// Recipient is an endpoint with how far one event has got with it.
type Recipient struct {
	Endpoint Endpoint
	Progress domain.Progress
}
