package store

import (
	"context"
	"maps"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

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

// disable switches an endpoint off, unless someone has enabled it anew since the failures.
func (tx *Tx) disable(ctx context.Context, r *Outcome) error {
	found, err := all(ctx, tx.w, standingFields, `UPDATE endpoints SET enabled = FALSE, disabled_reason = $2, version = $3,
		updated_at = $4 WHERE key = $1 AND health_epoch = $5 AND enabled AND deleted_at = 0 RETURNING `+standingColumns,
		r.Endpoint, r.Disable, tx.version, Micros(tx.Now), r.HealthEpoch)
	if err != nil || len(found) == 0 {
		return err
	}
	tx.changed = append(tx.changed, EndpointVersion{r.Endpoint, tx.version})
	n := found[0].notice(domain.TypeEndpointDisabled, r)
	n.Endpoint.DisabledReason = r.Disable
	if err := tx.addNotices(ctx, n); err != nil {
		return err
	}
	return tx.touchOrg(ctx, r.Org)
}

// standing is an endpoint as it is stored, before results are applied.
type standing struct {
	key      domain.Seq
	id, name string
	enabled  bool
	health   domain.Health
	epoch    int64
}

const standingColumns = `key, id, name, enabled, health, health_epoch`

func standingFields(e *standing) []any {
	return []any{&e.key, &e.id, &e.name, &e.enabled, asJSON(&e.health), &e.epoch}
}

func (e *standing) notice(eventType string, r *Outcome) *Notice {
	return &Notice{Org: r.Org, Type: eventType, MailOnly: r.Internal, Endpoint: &EndpointNotice{
		Key: e.key, ID: e.id, Name: e.name, Origin: r.Origin,
		Delivery: r.Delivery, Event: r.Event, EventType: r.EventType, Status: r.Status,
		AttemptCount: r.Attempt.Number, ResponseStatus: r.Attempt.ResponseStatus, Error: r.Attempt.Error,
	}}
}

// noticeResults writes the notices of results that are about to be stored. It goes by the
// locked rows and not by a lane's memory, so what is dropped or already stored is not announced.
func (tx *Tx) noticeResults(ctx context.Context, results []*Outcome) error {
	if len(results) == 0 {
		return nil
	}
	keys := make([]domain.Seq, len(results))
	var exhausted []*Outcome
	for i, r := range results {
		if keys[i] = r.Endpoint; r.exhausted() && !r.Internal {
			exhausted = append(exhausted, r)
		}
	}
	found, err := all(ctx, tx.w, standingFields, `SELECT `+standingColumns+` FROM endpoints WHERE key = ANY($1) AND deleted_at = 0`, keys)
	if err != nil {
		return err
	}
	endpoints := make(map[domain.Seq]*standing, len(found))
	for _, e := range found {
		endpoints[e.key] = e
	}
	var ending []domain.Seq
	if len(exhausted) > 0 {
		if ending, err = tx.w.StillPending(ctx, exhausted); err != nil {
			return err
		}
	}
	var notices []*Notice
	for _, r := range results {
		e := endpoints[r.Endpoint]
		if e == nil {
			continue
		}
		if r.exhausted() && slices.Contains(ending, r.Delivery) {
			notices = append(notices, e.notice(domain.TypeDeliveryExhausted, r))
		}
		// A late success must not tell anyone that a disabled endpoint works again.
		if r.Health != nil && r.HealthEpoch == e.epoch && e.enabled && r.Health.Failing != e.health.Failing {
			eventType := domain.TypeEndpointRecovered
			if e.health = *r.Health; e.health.Failing {
				eventType = domain.TypeEndpointFailing
			}
			notices = append(notices, e.notice(eventType, r))
		}
	}
	return tx.addNotices(ctx, notices...)
}
