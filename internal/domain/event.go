package domain

import (
	"fmt"
	"strings"
	"time"
)

// MaxDepth is how deeply an event's data may be nested.
const MaxDepth = 128

// Event is one thing that happened in the operator's product.
type Event struct {
	ID             ID
	Type           string
	Subject        string
	Owner          string
	IdempotencyKey string
	ExternalID     string    // the publisher's own id, if it gave one
	CreatedAt      time.Time // to the microsecond
	OccurredAt     time.Time // the publisher's own time, if it gave one
	Data           []byte    // JSON, exactly as published; nil once it is erased
	Channels       []string  // routing labels, without repeats
	// DataRetention is how long after CreatedAt the data is erased, or 0 if the publisher set no limit.
	DataRetention time.Duration
	DataErasedAt  time.Time
	Trace         TraceContext
	// Internal marks the events that Postern itself publishes. Their deliveries
	// cause no further events, or one failing endpoint could start an endless loop.
	Internal bool
	// Example marks an event that was made up for one endpoint. No replay sends it to another.
	Example bool
}

// PublicTime returns the event's time as receivers see it.
func (e *Event) PublicTime() time.Time {
	if e.OccurredAt.IsZero() {
		return e.CreatedAt
	}
	return e.OccurredAt
}

// DataErased reports whether the event's data is gone. Such an event can no longer be sent.
func (e *Event) DataErased() bool { return !e.DataErasedAt.IsZero() }

// ErrDataErased is the error for a request to send an event whose data is gone.
var ErrDataErased error = &Error{
	Kind: KindConflict, Message: "the event's data has been erased, so it cannot be sent; publish it again as a new event",
}

// The fields by which a repeated event is recognised. A conflict with an earlier event names one of them.
const (
	FieldIdempotencyKey = "idempotencyKey"
	FieldExternalID     = "externalId"
)

// Postern's own event types.
const (
	TypeAdminAction       = "admin_action.recorded"
	TypeAuditFlagged      = "audit.flagged"
	TypeEndpointFailing   = "postern.endpoint.failing"
	TypeEndpointDisabled  = "postern.endpoint.disabled"
	TypeEndpointRecovered = "postern.endpoint.recovered"
	TypeDeliveryExhausted = "postern.delivery.exhausted"
	// TypeTest is the type of a test event, if neither the test nor the endpoint names a type.
	TypeTest = "postern.test"

	// ReservedPrefix starts the types that only Postern may publish.
	ReservedPrefix = "postern."
)

// OwnTypes lists the types that Postern publishes by itself.
func OwnTypes() []string {
	return []string{
		TypeAdminAction, TypeAuditFlagged,
		TypeEndpointFailing, TypeEndpointDisabled, TypeEndpointRecovered, TypeDeliveryExhausted,
	}
}

// typeSeparators are the characters that an event type may hold besides letters and digits.
const typeSeparators = "_.:/-"

// CheckEventType validates the name of an event type.
func CheckEventType(field, name string) error {
	if name == "" {
		return Invalid(field, `is required; give a name such as "order.paid"`)
	}
	if len(name) > 128 || !onlyBytes(name, typeSeparators) {
		return Invalid(field, `must be 1 to 128 letters, digits or _ . : / -, such as "order.paid"`)
	}
	return nil
}

// The limits on the channels of an event or an endpoint.
const (
	MaxChannels      = 10
	MaxChannelLength = 128
)

// CheckChannels validates the channels of an event or an endpoint. An empty list is valid.
func CheckChannels(field string, channels []string) error {
	if len(channels) > MaxChannels {
		return Invalid(field, "lists %d channels; give at most %d", len(channels), MaxChannels)
	}
	for i, name := range channels {
		if !validChannel(name) {
			return CheckChannel(fmt.Sprintf("%s[%d]", field, i), name)
		}
	}
	return nil
}

// CheckChannel validates the name of one channel.
func CheckChannel(field, name string) error {
	if !validChannel(name) {
		return Invalid(field, `must be 1 to %d letters, digits or _ . : + -, such as "project_42"`, MaxChannelLength)
	}
	return nil
}

// The store joins an event's channels with commas, so a name must never hold one.
func validChannel(name string) bool {
	return name != "" && len(name) <= MaxChannelLength && onlyBytes(name, "_.:+-")
}

// onlyBytes reports whether s consists only of ASCII letters, digits and the bytes in extra.
func onlyBytes(s, extra string) bool {
	for i := range len(s) {
		c := s[i]
		alnum := c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c >= '0' && c <= '9'
		if !alnum && strings.IndexByte(extra, c) < 0 {
			return false
		}
	}
	return true
}
