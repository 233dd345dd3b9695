package resource

import (
	"math"

	"github.com/postern-hooks/postern/internal/domain"
)

// ReplayInput starts a replay.
type ReplayInput struct {
	Since Time               `json:"since" jsonschema:"The earliest time to include."`
	Until Time               `json:"until,omitzero" jsonschema:"Only events before this time. The default and the maximum is now."`
	Only  domain.ReplayScope `json:"only,omitzero" jsonschema:"undelivered (the default), failed, missing or all. undelivered selects the events since the endpoint was created that have no delivered or pending delivery to it. failed selects those with a failed attempt in the range and no success, whatever the endpoint subscribes to now. missing selects those that never had a delivery to it."`
}

// Replay sends the stored events of a time range to one endpoint.
type Replay struct {
	ID         string              `json:"id"`
	EndpointID string              `json:"endpointId"`
	Status     domain.ReplayStatus `json:"status" jsonschema:"running, completed or stopped. The list may grow."`
	Only       domain.ReplayScope  `json:"only"`
	Since      Time                `json:"since"`
	Until      Time                `json:"until"`
	Scanned    int64               `json:"scanned" jsonschema:"Events read so far."`
	Queued     int64               `json:"queued" jsonschema:"Deliveries queued so far."`
	Skipped    int64               `json:"skipped" jsonschema:"Events that were not sent because their data is erased."`
	ReachedAt  Time                `json:"reachedAt" jsonschema:"The time up to which events have been read."`
	Progress   float64             `json:"progress" jsonschema:"From 0 to 1: where reachedAt lies between the first event and until."`
	CreatedAt  Time                `json:"createdAt"`
	FinishedAt Time                `json:"finishedAt"`
}

// ReplayOf converts r for the API. endpointID is the id of r's endpoint.
func ReplayOf(r *domain.Replay, endpointID string) Replay {
	return Replay{
		ID: r.ID.String(), EndpointID: endpointID, Status: r.Status, Only: r.Only, Since: At(r.Since), Until: At(r.Until),
		Scanned: r.Scanned, Queued: r.Queued, Skipped: r.Skipped, ReachedAt: At(r.Reached()), Progress: math.Round(r.Progress()*1000) / 1000,
		CreatedAt: At(r.CreatedAt), FinishedAt: At(r.FinishedAt),
	}
}

// ReplayReply wraps one replay.
type ReplayReply struct {
	Replay Replay `json:"replay"`
}

// ReplayList is a page of an endpoint's replays.
type ReplayList struct {
	Replays []Replay `json:"replays"`
	HasMore bool     `json:"hasMore"`
}
