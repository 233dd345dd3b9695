package client

import (
	"context"
	"iter"
	"net/http"
	"net/url"
	"strings"
	"time"
)

// LoggedAttempt is an attempt with what it belongs to.
type LoggedAttempt struct {
	Attempt
	EventID         string `json:"eventId"`
	EventType       string `json:"eventType"`
	DeliveryID      string `json:"deliveryId"`
	EndpointID      string `json:"endpointId"`
	EndpointDeleted bool   `json:"endpointDeleted,omitzero"`
	URL             string `json:"url,omitzero"` // the endpoint's at the time, masked; empty if it is no longer known
}

// AttemptOutcome is how an attempt ended.
type AttemptOutcome string

// The outcomes of an attempt.
const (
	AttemptSucceeded AttemptOutcome = "succeeded"
	AttemptFailed    AttemptOutcome = "failed"
)

// AttemptFilter filters a list of attempts. An empty field matches every attempt.
type AttemptFilter struct {
	Outcome AttemptOutcome
	// ResponseStatus is a status such as "503", a class such as "5xx", or "none" for no reply.
	ResponseStatus string
	EventTypes     []string // any of these
	Channel        string
	EndpointID     string
	Since, Until   time.Time // of StartedAt; Until is exclusive
}

func (f AttemptFilter) query() url.Values {
	return query("outcome", string(f.Outcome), "responseStatus", f.ResponseStatus, "eventType", strings.Join(f.EventTypes, ","),
		"channel", f.Channel, "endpointId", f.EndpointID, "since", timeText(f.Since), "until", timeText(f.Until))
}

func attemptID(a LoggedAttempt) string { return a.ID }

// EndpointAttempts lists the attempts to an endpoint.
func (c *Client) EndpointAttempts(ctx context.Context, org, endpointID string, f AttemptFilter) iter.Seq2[LoggedAttempt, error] {
	return list(ctx, c, "attempts", endpointPath(org, endpointID, "attempts"), f.query(), attemptID)
}

// EventAttempts lists the attempts to send an event.
func (c *Client) EventAttempts(ctx context.Context, org, eventID string, f AttemptFilter) iter.Seq2[LoggedAttempt, error] {
	return list(ctx, c, "attempts", path("orgs", org, "events", eventID, "attempts"), f.query(), attemptID)
}

// Attempt returns one of an event's attempts.
func (c *Client) Attempt(ctx context.Context, org, eventID, id string) (*LoggedAttempt, error) {
	return unwrap[LoggedAttempt](ctx, c, "attempt", http.MethodGet, path("orgs", org, "events", eventID, "attempts", id), nil)
}

// EraseAttemptResponse erases the body and headers of the reply to one of an event's attempts.
func (c *Client) EraseAttemptResponse(ctx context.Context, org, eventID, id string) error {
	return c.Do(ctx, http.MethodDelete, path("orgs", org, "events", eventID, "attempts", id, "response"), nil, nil)
}
