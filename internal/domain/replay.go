package domain

import "time"

// ReplayStatus is the state of a replay.
type ReplayStatus string

// A replay starts running and ends in one of the other two.
const (
	ReplayIsRunning   ReplayStatus = "running"
	ReplayIsCompleted ReplayStatus = "completed" // every delivery is queued, but may still be pending
	ReplayIsStopped   ReplayStatus = "stopped"
)

// ReplayScope says which of the matching events a replay sends.
type ReplayScope string

// The scopes of a replay.
const (
	ReplayUndelivered ReplayScope = "undelivered"
	ReplayAll         ReplayScope = "all"
	ReplayFailed      ReplayScope = "failed"  // an attempt to send it to the endpoint failed, and none succeeded
	ReplayMissing     ReplayScope = "missing" // it never had a delivery to the endpoint
	ReplayOutage      ReplayScope = "outage"  // only a recovery has this scope
)

// Replay sends the stored events of a time range to one endpoint.
type Replay struct {
	ID          ID
	OrgKey      Seq
	EndpointKey Seq
	Only        ReplayScope
	Since       time.Time
	Until       time.Time // exclusive
	Recovery    *Recovery // nil unless Only is ReplayOutage

	// The events still to be read lie strictly between After and Before.
	After, Before Seq
	// FirstAt and LatestAt are the times of the first and the latest event that was read. They are
	// zero until one is read.
	FirstAt, LatestAt time.Time
	// Outstanding lists the deliveries that the replay had queued and that were still pending after
	// its last step. The replay limits their number, so that it does not delay new events for long.
	Outstanding []Seq

	Status     ReplayStatus
	Scanned    int64
	Queued     int64
	Skipped    int64 // events that it would have sent, but whose data is erased
	CreatedAt  time.Time
	FinishedAt time.Time
}

// Count records that an event with this time was read. Events are read in id order, in which their times
// can go back. The progress does not go back with them.
func (r *Replay) Count(createdAt time.Time) {
	r.Scanned++
	if r.FirstAt.IsZero() {
		r.FirstAt = createdAt
	}
	if createdAt.After(r.LatestAt) {
		r.LatestAt = createdAt
	}
}

// Reached returns the time up to which events have been read.
func (r *Replay) Reached() time.Time {
	switch {
	case r.Status == ReplayIsCompleted || r.LatestAt.After(r.Until):
		return r.Until
	case r.FirstAt.IsZero():
		return r.Since
	}
	return r.LatestAt
}

// Progress returns the fraction of the time range that has been read, from 0 to 1. It counts from the
// first event and not from Since. Otherwise a Since long before any event would make it jump almost to 1.
func (r *Replay) Progress() float64 {
	if r.Status == ReplayIsCompleted {
		return 1
	}
	start := r.FirstAt
	if start.IsZero() || !r.Until.After(start) {
		return 0
	}
	return min(float64(r.Reached().Sub(start))/float64(r.Until.Sub(start)), 0.999)
}
