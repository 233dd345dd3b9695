package store

import (
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// ErrFenced means that an outcome was not stored, because this replica lost its lease after the
// attempt began. Another replica may be sending the delivery by now.
var ErrFenced = errors.New("the replica lost its lease during the attempt")

// Outcome is a finished attempt, together with what the retry policy decided about its delivery and
// its endpoint.
type Outcome struct {
	Endpoint  domain.Seq
	Org       domain.Seq
	Delivery  domain.Seq
	Event     domain.Seq
	EventType string
	EventAt   time.Time // when the event was published; zero if it is damaged
	Revision  domain.Seq
	Ordered   bool
	Subject   string
	Internal  bool // Postern itself published the event
	Trigger   domain.Trigger
	Origin    string // the origin of the URL that the attempt used

	Attempt       domain.Attempt
	Status        domain.Status
	NextAttemptAt time.Time
	Early         domain.Early // stored if the delivery stays pending
	// Health is the endpoint's new health, or nil if the attempt did not change it.
	Health *domain.Health
	// HealthEpoch is the epoch that the lane knew. Health and Disable are ignored if the endpoint's
	// health has been reset since.
	HealthEpoch int64
	// Disable, if set, is the reason to disable the endpoint.
	Disable domain.DisabledReason

	// Urgent means that the lane cannot continue, now or soon, until this outcome is stored. The
	// committer then does not delay it.
	Urgent bool
	// Fence is the fencing number that the replica had when the attempt began.
	Fence int64
	// Blocked is set by the store when it passes the outcome to Listener.OutcomesBlocked.
	Blocked bool
	// Err is set by the store if it has given up on storing the outcome.
	Err error
}

// FinishedAt is when the attempt ended.
func (o *Outcome) FinishedAt() time.Time { return o.Attempt.StartedAt.Add(o.Attempt.Duration) }

// SubmitOutcome queues o for a group commit and returns at once. During an outage, o waits in
// memory. Listener.OutcomesSaved reports when it has been stored or rejected.
func (s *Store) SubmitOutcome(o *Outcome) { s.outcomeCommits.submitOutcome(o) }

// Manual reports whether a user asked for the delivery.
func (o *Outcome) Manual() bool { return o.Trigger != domain.Published }

// exhausted reports whether the delivery has ended without success.
func (o *Outcome) exhausted() bool { return o.Status == domain.Failed || o.Status == domain.GaveUp }

// rejectFenced returns the outcomes whose attempts began under this replica's current lease. It
// sets ErrFenced on the others.
//
// A replica that was paused for longer than its lease still has outcomes in memory when it resumes,
// and by then another replica owns their endpoints. Storing them could overwrite the new owner's
// retry times and health, or release an ordered delivery while its predecessor is being sent again.
func (tx *Tx) rejectFenced(ctx context.Context, outcomes []*Outcome) ([]*Outcome, error) {
	if len(outcomes) == 0 {
		return nil, nil
	}
	fence, err := tx.w.Fence(ctx)
	if err != nil {
		return nil, err
	}
	return slices.DeleteFunc(slices.Clone(outcomes), func(o *Outcome) bool {
		if o.Err = nil; o.Fence != fence {
			o.Err = ErrFenced
		}
		return o.Err != nil
	}), nil
}

// saveOutcomes stores the outcomes and everything that follows from them: notices, changes of
// health, disabled endpoints and released ordered deliveries. All of that is in one transaction, so
// a crash cannot keep an outcome and lose its effects. The usual outcome, an unordered success at a
// healthy endpoint, has no such effects and locks no endpoint.
func (tx *Tx) saveOutcomes(ctx context.Context, outcomes []*Outcome) error {
	if len(outcomes) == 0 {
		return nil
	}
	var groups []*orderGroup
	var disabling, mayNotify, resent []*Outcome
	// Only the last health of each endpoint needs to be written.
	health := map[domain.Seq]*Outcome{}
	locks := map[domain.Seq]bool{}
	for _, o := range outcomes {
		if o.Ordered && o.Status != domain.Pending {
			groups = append(groups, &orderGroup{o.Endpoint, o.Subject})
			locks[o.Endpoint] = true
		}
		if o.resent() {
			resent = append(resent, o)
			locks[o.Endpoint] = true
		}
		if o.Health != nil {
			health[o.Endpoint] = o
		}
		if o.Disable != "" {
			disabling = append(disabling, o)
		}
		if o.Health != nil || o.exhausted() {
			mayNotify = append(mayNotify, o)
			locks[o.Endpoint] = true
		}
	}
	// Every transaction takes its locks in the same order: orgs, then endpoints, then queue rows.
	// Without the org's lock, an edit that has already read the endpoint would enable it again.
	for _, o := range disabling {
		if err := tx.lockOrg(ctx, o.Org); err != nil {
			return err
		}
	}
	if len(locks) > 0 {
		if err := tx.lockEndpoints(ctx, slices.Collect(maps.Keys(locks))); err != nil {
			return err
		}
	}
	// The losses and notices come first, because they depend on the rows as they were before these outcomes.
	endpoints, err := tx.endpointStates(ctx, mayNotify)
	if err != nil {
		return err
	}
	if err := tx.recordUndelivered(ctx, endpoints, mayNotify); err != nil {
		return err
	}
	if err := tx.addOutcomeNotices(ctx, endpoints, outcomes); err != nil {
		return err
	}
	if err := tx.w.SaveOutcomes(ctx, outcomes); err != nil {
		return err
	}
	for key, o := range health {
		err := tx.w.Exec(ctx, `UPDATE endpoints SET health = $2 WHERE key = $1 AND health_epoch = $3`,
			key, toJSON(o.Health), o.HealthEpoch)
		if err != nil {
			return err
		}
	}
	for _, o := range disabling {
		if err := tx.disable(ctx, o); err != nil {
			return err
		}
	}
	for _, o := range resent {
		freed, err := tx.cancelRetriesAfter(ctx, o)
		if err != nil {
			return err
		}
		groups = append(groups, freed...)
	}
	return tx.releaseNext(ctx, groups)
}
