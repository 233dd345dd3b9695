package domain

import (
	"cmp"
	"slices"
	"time"
)

const (
	// OutageMemory is how long an endpoint must lose nothing before its earlier losses are forgotten. Those
	// events then need a replay, so that nobody sends them without meaning to.
	OutageMemory = 7 * 24 * time.Hour
	// maxPeriods limits how many separate periods an endpoint remembers.
	maxPeriods = 8
	// clockMargin allows for the clock of the replica that accepted an event.
	clockMargin = time.Second
)

// Period is the time from From up to Until. A zero Until means that it has not ended.
type Period struct {
	From  time.Time `json:"from"`
	Until time.Time `json:"until,omitzero"`
}

// Undelivered describes the deliveries of an endpoint that have ended without success.
type Undelivered struct {
	First       time.Time `json:"first,omitzero"` // when the last attempts of the first and the last of them began
	Last        time.Time `json:"last,omitzero"`
	OldestEvent time.Time `json:"oldestEvent,omitzero"` // when the oldest of their events was published
}

// Merge returns a description of the deliveries of both u and other.
func (u Undelivered) Merge(other Undelivered) Undelivered {
	if other.Last.After(u.Last) {
		u.Last = other.Last
	}
	u.First, u.OldestEvent = Earliest(u.First, other.First), Earliest(u.OldestEvent, other.OldestEvent)
	return u
}

// OrSince returns u, or an estimate from h if u is empty although deliveries have ended without success. The
// first release did not record them. Its first event to fail was published just before the first failure.
func (u Undelivered) OrSince(h Health) Undelivered {
	if u.First.IsZero() && h.Failing && !h.FailingSince.IsZero() {
		return Undelivered{h.FailingSince.Add(-clockMargin), h.LastFailedAt, h.FailingSince.Add(-time.Minute)}
	}
	return u
}

// Losses records where to look for the events that an endpoint has not received since its last recovery.
type Losses struct {
	DisabledAt      time.Time // zero while it is enabled
	DisabledPeriods []Period  // those that have ended, oldest first
	Undelivered     Undelivered
}

// Recent returns the losses that are still remembered at t. Going back from t, it stops at the first time
// at which the endpoint lost nothing for OutageMemory.
func (l *Losses) Recent(t time.Time) (o Outage) {
	periods := l.DisabledPeriods
	for {
		if u, last := l.Undelivered, len(periods)-1; o.Failed.First.IsZero() && !u.First.IsZero() && t.Sub(u.Last) <= OutageMemory {
			o.Failed, t = u, Earliest(t, u.First)
		} else if last >= 0 && t.Sub(periods[last].Until) <= OutageMemory {
			o.Missed, t, periods = slices.Insert(o.Missed, 0, periods[last]), Earliest(t, periods[last].From), periods[:last]
		} else {
			return o
		}
	}
}

// Outage says which events a recovery sends, besides those that are still pending.
type Outage struct {
	Failed Undelivered `json:"failed"`
	// Missed lists the periods in which new events skipped the endpoint, oldest first.
	Missed []Period `json:"missed,omitempty"`
}

// OldestEvent returns the earliest time of an event of the outage, or the zero time if it can have none.
func (o Outage) OldestEvent() time.Time {
	if len(o.Missed) == 0 {
		return o.Failed.OldestEvent
	}
	return Earliest(o.Failed.OldestEvent, o.Missed[0].From)
}

// Merge returns an outage with the events of both o and other.
func (o Outage) Merge(other Outage) Outage {
	return Outage{o.Failed.Merge(other.Failed), mergePeriods(slices.Concat(o.Missed, other.Missed))}
}

// mergePeriods sorts periods and joins those that overlap. If too many remain, it joins the oldest.
func mergePeriods(periods []Period) (merged []Period) {
	slices.SortFunc(periods, func(a, b Period) int { return a.From.Compare(b.From) })
	for i, p := range periods {
		if len(merged) == 0 {
			merged = append(merged, p)
			continue
		}
		switch last := &merged[len(merged)-1]; {
		case last.Until.IsZero():
		case p.From.After(last.Until) && len(merged)+len(periods)-i <= maxPeriods:
			merged = append(merged, p)
		case p.Until.IsZero() || p.Until.After(last.Until):
			last.Until = p.Until
		}
	}
	return merged
}

// TroubleSince returns when e began to fail or was disabled, or the zero time if it is working.
func (e *Endpoint) TroubleSince() time.Time { return Earliest(e.Health.FailingSince, e.DisabledAt) }

// Outage returns what e has lost in its current outage, and in those that ended shortly before it or
// before now.
func (e *Endpoint) Outage(now time.Time) Outage {
	o := e.Recent(cmp.Or(e.TroubleSince(), now))
	if from := e.DisabledAt; !from.IsZero() {
		o.Missed = mergePeriods(append(o.Missed, Period{From: from.Add(-clockMargin)}))
	}
	return o
}

// NoteEnabled brings e's Losses up to date with e.Enabled. Publishes that are in progress can still skip an
// endpoint that has just been enabled, so its period lasts until grace after now.
func (e *Endpoint) NoteEnabled(now time.Time, grace time.Duration) {
	switch {
	case !e.Enabled:
		e.DisabledAt = cmp.Or(e.DisabledAt, now)
	case !e.DisabledAt.IsZero():
		e.DisabledPeriods = e.Outage(now).Missed
		e.DisabledPeriods[len(e.DisabledPeriods)-1].Until, e.DisabledAt = now.Add(grace), time.Time{}
	}
}

// Earliest returns the earlier of two times. It ignores a zero time.
func Earliest(a, b time.Time) time.Time {
	if a.IsZero() || !b.IsZero() && b.Before(a) {
		return b
	}
	return a
}

// OutageCounts says how many events an endpoint has not received.
type OutageCounts struct {
	Waiting int64 `json:"waiting"` // pending deliveries
	Failed  int64 `json:"failed"`  // events whose deliveries ended without success
	Missed  int64 `json:"missed"`  // events that skipped the endpoint while it was disabled
	// Skipped counts the events that are in neither of those two, because their data is erased.
	Skipped int64 `json:"skipped,omitzero"`
	// Exact is false if counting stopped at a limit, so that there may be more.
	Exact bool `json:"exact"`
}

// Recovery is the part of a replay that sends the events of an outage.
type Recovery struct {
	Outage Outage       `json:"outage"`
	Counts OutageCounts `json:"counts"` // when it began
	// LastDelivery is set when the replay is completed. No delivery with a higher id belongs to the recovery.
	LastDelivery Seq `json:"lastDelivery,omitzero"`
}

// RecoveryStatus is the state of a recovery.
type RecoveryStatus string

// A recovery can change between the first two, and ends in one of the others.
const (
	RecoveryRunning   RecoveryStatus = "running"
	RecoveryWaiting   RecoveryStatus = "waiting" // for retries, or for the endpoint to be enabled or its pause to end
	RecoveryCompleted RecoveryStatus = "completed"
	RecoveryStopped   RecoveryStatus = "stopped"
)
