package store

import (
	"cmp"
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// AmendHealth applies change to an endpoint's stored health, and to e. It starts a new epoch, so that the
// lane drops its own copy.
func (tx *Tx) AmendHealth(ctx context.Context, e *domain.Endpoint, change func(*domain.Health)) error {
	if err := tx.touchOrg(ctx, e.OrgKey); err != nil {
		return err
	}
	stored, err := tx.lockEndpointState(ctx, e.Key)
	if err != nil {
		return err
	}
	e.Health, e.HealthEpoch, e.Version = stored.health, stored.epoch+1, tx.version
	change(&e.Health)
	tx.changed = append(tx.changed, EndpointVersion{e.Key, e.Version})
	return tx.w.Exec(ctx, `UPDATE endpoints SET health = $2, health_epoch = $3, version = $4 WHERE key = $1`,
		e.Key, toJSON(e.Health), e.HealthEpoch, e.Version)
}

func (tx *Tx) lockEndpointState(ctx context.Context, key domain.Seq) (*endpointState, error) {
	return one(ctx, tx.w, endpointStateFields, `SELECT `+endpointStateColumns+` FROM endpoints WHERE key = $1 FOR UPDATE`, key)
}

// recordUndelivered adds the deliveries that these outcomes have ended without success to their
// endpoints' losses. The caller must have locked the endpoints.
func (tx *Tx) recordUndelivered(ctx context.Context, endpoints map[domain.Seq]*endpointState, outcomes []*Outcome) error {
	changed := map[domain.Seq]*endpointState{}
	for _, o := range outcomes {
		if e := endpoints[o.Endpoint]; e != nil && o.exhausted() && !o.EventAt.IsZero() {
			at := o.Attempt.StartedAt // never after the stored end of the delivery, however that is rounded
			e.losses.Undelivered = e.losses.Undelivered.OrSince(e.health)
			earlier := e.losses.Recent(cmp.Or(e.health.FailingSince, at)).Failed
			e.losses.Undelivered, changed[e.key] = earlier.Merge(domain.Undelivered{First: at, Last: at, OldestEvent: o.EventAt}), e
		}
	}
	for key, e := range changed {
		if err := tx.w.Exec(ctx, `UPDATE endpoints SET undelivered = $2 WHERE key = $1`, key, toJSON(e.losses.Undelivered)); err != nil {
			return err
		}
	}
	return nil
}

// takeOutage returns the outage of an enabled endpoint, and clears its losses. It keeps only the last
// moments of a period that has just ended. If a very slow publish still skips the endpoint after the
// recovery has looked, that event is then counted as missed.
func (tx *Tx) takeOutage(ctx context.Context, e *domain.Endpoint) (domain.Outage, error) {
	stored, err := tx.lockEndpointState(ctx, e.Key)
	if err != nil {
		return domain.Outage{}, err
	}
	e.Undelivered = e.Undelivered.Merge(stored.losses.Undelivered)
	outage := e.Outage(tx.Now)
	e.Losses = domain.Losses{}
	if n := len(outage.Missed); n > 0 && outage.Missed[n-1].Until.After(tx.Now) {
		e.DisabledPeriods = []domain.Period{{From: tx.Now.Add(-TxTimeout), Until: outage.Missed[n-1].Until}}
	}
	return outage, tx.saveLosses(ctx, e)
}

// restoreOutage adds an outage to an endpoint's losses again, because its recovery will not finish.
func (tx *Tx) restoreOutage(ctx context.Context, e *domain.Endpoint, outage domain.Outage) error {
	stored, err := tx.lockEndpointState(ctx, e.Key)
	if err != nil {
		return err
	}
	merged := outage.Merge(domain.Outage{Failed: stored.losses.Undelivered, Missed: e.DisabledPeriods})
	e.Undelivered, e.DisabledPeriods = merged.Failed, merged.Missed
	return tx.saveLosses(ctx, e)
}

func (tx *Tx) saveLosses(ctx context.Context, e *domain.Endpoint) error {
	return tx.w.Exec(ctx, `UPDATE endpoints SET disabled_periods = $2, undelivered = $3 WHERE key = $1`,
		e.Key, toJSON(e.DisabledPeriods), toJSON(e.Undelivered))
}
