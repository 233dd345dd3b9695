package domain

import "time"

// Tally holds the counts and durations for one period of time.
type Tally struct {
	Succeeded   int64 // attempts
	Failed      int64
	Undelivered int64 // deliveries that ended failed or gave_up
	DurationSum time.Duration
	DurationMax time.Duration
	// These two are counted only for the whole server.
	Accepted int64
	Backlog  int64 // the most deliveries seen pending
}

// Add merges other into t.
func (t *Tally) Add(other Tally) {
	t.Succeeded += other.Succeeded
	t.Failed += other.Failed
	t.Undelivered += other.Undelivered
	t.DurationSum += other.DurationSum
	t.DurationMax = max(t.DurationMax, other.DurationMax)
	t.Accepted += other.Accepted
	t.Backlog = max(t.Backlog, other.Backlog)
}
