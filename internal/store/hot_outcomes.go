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
func (r *Outcome) FinishedAt() time.Time { return r.Attempt.StartedAt.Add(r.Attempt.Duration) }

// SubmitOutcome queues r for the next commit, and keeps it through any outage.
// The listener hears when it is stored.
func (s *Store) SubmitOutcome(r *Outcome) { s.commits.settle(r) }

func (r *Outcome) exhausted() bool { return r.Status == domain.Failed || r.Status == domain.GaveUp }

// unfenced returns the results that may be stored, and gives each other its error.
func (tx *Tx) unfenced(ctx context.Context, results []*Outcome) ([]*Outcome, error) {
	if len(results) == 0 {
		return nil, nil
	}
	fence, err := tx.w.Fence(ctx)
	if err != nil {
		return nil, err
	}
	return slices.DeleteFunc(slices.Clone(results), func(r *Outcome) bool {
		if r.Fence != fence {
			r.Err = ErrFenced
		}
		return r.Fence != fence
	}), nil
}

func (tx *Tx) settle(ctx context.Context, results []*Outcome) error {
	if len(results) == 0 {
		return nil
	}
	var orders []*order
	var disabling, notable []*Outcome
	health := map[domain.Seq]*Outcome{}
	locks := map[domain.Seq]bool{}
	for _, r := range results {
		if r.Ordered && r.Status != domain.Pending {
			orders = append(orders, &order{r.Endpoint, r.Subject})
			locks[r.Endpoint] = true
		}
		if r.Health != nil {
			health[r.Endpoint] = r
		}
		if r.Disable != "" {
			disabling = append(disabling, r)
		}
		if r.Health != nil || r.exhausted() {
			notable = append(notable, r)
			locks[r.Endpoint] = true
		}
	}
	// Locks are always taken in this order: version, endpoints, queue.
	if len(disabling) > 0 {
		if err := tx.takeVersion(ctx); err != nil {
			return err
		}
	}
	if len(locks) > 0 {
		if err := tx.lockEndpoints(ctx, slices.Collect(maps.Keys(locks))); err != nil {
			return err
		}
	}
	if err := tx.noticeResults(ctx, notable); err != nil {
		return err
	}
	if err := tx.w.SaveOutcomes(ctx, results); err != nil {
		return err
	}
	for key, r := range health {
		err := tx.w.Exec(ctx, `UPDATE endpoints SET health = $2 WHERE key = $1 AND health_epoch = $3`,
			key, toJSON(r.Health), r.HealthEpoch)
		if err != nil {
			return err
		}
	}
	for _, r := range disabling {
		if err := tx.disable(ctx, r); err != nil {
			return err
		}
	}
	return tx.releaseNext(ctx, orders)
}
