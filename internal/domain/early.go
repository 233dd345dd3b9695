package domain

import "time"

// Early is what a pending delivery records about early attempts. Those are made before the time in its retry
// schedule, because a user has asked for them or because the endpoint works again.
type Early struct {
	// ScheduledAt is the time of the next retry in the schedule, if that has been brought forward.
	ScheduledAt time.Time
	// Attempts counts the early attempts, which use up none of the schedule. Automatic counts those of
	// them that no user asked for.
	Attempts, Automatic int
	// NotBefore is the earliest time of the next automatic one.
	NotBefore time.Time
}
