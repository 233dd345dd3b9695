package client

import (
	"context"
	"iter"
	"net/http"
	"time"
)

// NewReplay asks for the stored events of a time range to be sent to an endpoint.
type NewReplay struct {
	Since time.Time `json:"since"`
	Until time.Time `json:"until,omitzero"` // now by default
	Only  string    `json:"only,omitzero"`  // "undelivered" by default, "failed", "missing" or "all"
}

// ReplayStatus is the state of a replay. Later servers may add more values.
type ReplayStatus string

// A replay starts running and ends in one of the others.
const (
	ReplayRunning   ReplayStatus = "running"
	ReplayCompleted ReplayStatus = "completed"
	ReplayStopped   ReplayStatus = "stopped"
)

// Replay is a replay's progress.
type Replay struct {
	ID         string       `json:"id"`
	EndpointID string       `json:"endpointId"`
	Status     ReplayStatus `json:"status"`
	Only       string       `json:"only"`
	Since      time.Time    `json:"since"`
	Until      time.Time    `json:"until"`
	Scanned    int64        `json:"scanned"`
	Queued     int64        `json:"queued"`
	Skipped    int64        `json:"skipped"` // events whose data is erased
	ReachedAt  time.Time    `json:"reachedAt,omitzero"`
	Progress   float64      `json:"progress"` // from 0 to 1
	CreatedAt  time.Time    `json:"createdAt"`
	FinishedAt time.Time    `json:"finishedAt,omitzero"`
}

// StartReplay starts a replay, which continues on the server after the call returns.
func (c *Client) StartReplay(ctx context.Context, org, endpointID string, r NewReplay) (*Replay, error) {
	return unwrap[Replay](ctx, c, "replay", http.MethodPost, endpointPath(org, endpointID, "replay"), r)
}

// Replays lists an endpoint's replays.
func (c *Client) Replays(ctx context.Context, org, endpointID string) iter.Seq2[Replay, error] {
	return list(ctx, c, "replays", endpointPath(org, endpointID, "replays"), query(), func(r Replay) string { return r.ID })
}

// Replay returns a replay with its progress.
func (c *Client) Replay(ctx context.Context, org, endpointID, id string) (*Replay, error) {
	return unwrap[Replay](ctx, c, "replay", http.MethodGet, endpointPath(org, endpointID, "replays", id), nil)
}

// StopReplay stops a replay. What it has queued is still delivered.
func (c *Client) StopReplay(ctx context.Context, org, endpointID, id string) error {
	return c.Do(ctx, http.MethodDelete, endpointPath(org, endpointID, "replays", id), nil, nil)
}
