package store

import (
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// ErrFenced refuses the result of an attempt whose lease has since passed to another replica.
var ErrFenced = errors.New("the replica lost its lease during the attempt")

// Outcome is an attempt and what the policy made of it.
type Outcome struct {
	Endpoint  domain.Seq
	Org       domain.Seq
	Delivery  domain.Seq
	Event     domain.Seq
	EventType string
	Revision  domain.Seq
	Ordered   bool
	Subject   string
	Internal  bool   // the event is one of Postern's own
	Origin    string // of the URL that was tried

	Attempt       domain.Attempt
	Status        domain.Status
	NextAttemptAt time.Time
	// Health is nil unless the attempt changed it.
	Health      *domain.Health
	HealthEpoch int64
	Disable     domain.DisabledReason

	// Urgent says that the lane is, or soon will be, waiting for this to be stored.
	Urgent bool
	// Fence is the number of the lease under which the attempt began.
	Fence int64
	// Err is set if the result could not be stored and never will be.
	Err error
}

// FinishedAt is when the attempt ended.
func (o *Outcome) FinishedAt() time.Time { return o.Attempt.StartedAt.Add(o.Attempt.Duration) }

// SubmitOutcome queues r for the next commit, and keeps it through any outage.
// The listener hears when it is stored.
func (s *Store) SubmitOutcome(o *Outcome) { s.commits.submitOutcome(o) }

func (o *Outcome) exhausted() bool { return o.Status == domain.Failed || o.Status == domain.GaveUp }

// rejectFenced returns the results that may be stored, and gives each other its error.
func (tx *Tx) rejectFenced(ctx context.Context, outcomes []*Outcome) ([]*Outcome, error) {
	if len(outcomes) == 0 {
		return nil, nil
	}
	fence, err := tx.w.Fence(ctx)
	if err != nil {
		return nil, err
	}
	return slices.DeleteFunc(slices.Clone(outcomes), func(o *Outcome) bool {
		if o.Fence != fence {
			o.Err = ErrFenced
		}
		return o.Fence != fence
	}), nil
}

func (tx *Tx) saveOutcomes(ctx context.Context, outcomes []*Outcome) error {
	if len(outcomes) == 0 {
		return nil
	}
	var groups []*orderGroup
	var disabling, mayNotify []*Outcome
	health := map[domain.Seq]*Outcome{}
	locks := map[domain.Seq]bool{}
	for _, o := range outcomes {
		if o.Ordered && o.Status != domain.Pending {
			groups = append(groups, &orderGroup{o.Endpoint, o.Subject})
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
	// Locks are always taken in this order: version, endpoints, queue.
	if len(disabling) > 0 {
		if err := tx.incrementVersion(ctx); err != nil {
			return err
		}
	}
	if len(locks) > 0 {
		if err := tx.lockEndpoints(ctx, slices.Collect(maps.Keys(locks))); err != nil {
			return err
		}
	}
	if err := tx.addOutcomeNotices(ctx, mayNotify); err != nil {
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
	return tx.releaseNext(ctx, groups)
}
