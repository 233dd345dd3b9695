package client

import (
	"context"
	"net/http"
	"time"
)

// Retried is the result of RetryEndpoint.
type Retried struct {
	Endpoint Endpoint `json:"endpoint"`
	Warning  string   `json:"warning,omitzero"` // why the deliveries still wait, if they do
}

// Outage says what an endpoint has not received.
type Outage struct {
	Since    time.Time `json:"since,omitzero"` // zero if there is no outage
	Waiting  int64     `json:"waiting"`        // pending deliveries
	Retrying int64     `json:"retrying"`       // those of them that have had an attempt
	Failed   int64     `json:"failed"`         // events whose deliveries ended without success
	Missed   int64     `json:"missed"`         // events that skipped the endpoint while it was disabled
	Skipped  int64     `json:"skipped"`        // failed or missed events that cannot be sent, because their data is erased
	Exact    bool      `json:"exact"`          // false if there may be more
}

// RecoveryStatus is the state of a recovery. Later servers may add more values.
type RecoveryStatus string

// A recovery can change between the first two, and ends in one of the others.
const (
	RecoveryRunning   RecoveryStatus = "running"
	RecoveryWaiting   RecoveryStatus = "waiting" // for retries, or for the endpoint to be enabled or its pause to end
	RecoveryCompleted RecoveryStatus = "completed"
	RecoveryStopped   RecoveryStatus = "stopped"
)

// Recovery is the progress of sending what an endpoint had not received.
type Recovery struct {
	ID        string         `json:"id"` // also the id of the replay that queues the failed and missed events
	Status    RecoveryStatus `json:"status"`
	Queueing  bool           `json:"queueing"` // true while its replay is running
	Total     int64          `json:"total"`
	Remaining int64          `json:"remaining"`
	Skipped   int64          `json:"skipped"`  // events whose data is erased
	Exact     bool           `json:"exact"`    // false if Total and Remaining may be too low
	Progress  float64        `json:"progress"` // from 0 to 1
	CreatedAt time.Time      `json:"createdAt"`
}

// StartedRecovery is the result of RecoverEndpoint.
type StartedRecovery struct {
	Recovery Recovery `json:"recovery"`
	Outage   Outage   `json:"outage"`           // what it sends
	Warning  string   `json:"warning,omitzero"` // why the deliveries still wait, if they do
}

// RetryEndpoint makes every pending delivery of an endpoint due now, and lifts its pause.
func (c *Client) RetryEndpoint(ctx context.Context, org, id string) (*Retried, error) {
	return call[Retried](ctx, c, http.MethodPost, endpointPath(org, id, "retry"), nil)
}

// Outage counts the events that RecoverEndpoint would send.
func (c *Client) Outage(ctx context.Context, org, endpointID string) (*Outage, error) {
	return unwrap[Outage](ctx, c, "outage", http.MethodGet, endpointPath(org, endpointID, "outage"), nil)
}

// RecoverEndpoint enables an endpoint, and sends the events that are waiting for it, have failed or were
// missed. That continues on the server after the call returns. It is safe to repeat.
func (c *Client) RecoverEndpoint(ctx context.Context, org, id string) (*StartedRecovery, error) {
	return call[StartedRecovery](ctx, c, http.MethodPost, endpointPath(org, id, "recover"), nil)
}

// Recovery returns the progress of an endpoint's last recovery.
func (c *Client) Recovery(ctx context.Context, org, endpointID string) (*Recovery, error) {
	return unwrap[Recovery](ctx, c, "recovery", http.MethodGet, endpointPath(org, endpointID, "recovery"), nil)
}
