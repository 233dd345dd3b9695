package store

import (
	"context"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

// endpointState is the part of an endpoint's stored row that saving an outcome needs.
type endpointState struct {
	key      domain.Seq
	id, name string
	enabled  bool
	health   domain.Health
	epoch    int64
	losses   domain.Losses // without DisabledAt
}

const endpointStateColumns = `key, id, name, enabled, health, health_epoch, undelivered, disabled_periods`

func endpointStateFields(e *endpointState) []any {
	return []any{&e.key, &e.id, &e.name, &e.enabled, asJSON(&e.health), &e.epoch, asJSON(&e.losses.Undelivered), asJSON(&e.losses.DisabledPeriods)}
}

// endpointStates reads the endpoints of the outcomes, apart from deleted ones.
func (tx *Tx) endpointStates(ctx context.Context, outcomes []*Outcome) (map[domain.Seq]*endpointState, error) {
	if len(outcomes) == 0 {
		return nil, nil
	}
	keys := make([]domain.Seq, len(outcomes))
	for i, o := range outcomes {
		keys[i] = o.Endpoint
	}
	found, err := all(ctx, tx.w, endpointStateFields, `SELECT `+endpointStateColumns+` FROM endpoints WHERE key = ANY($1) AND deleted_at = 0`, keys)
	endpoints := make(map[domain.Seq]*endpointState, len(found))
	for _, e := range found {
		endpoints[e.key] = e
	}
	return endpoints, err
}

// notice returns a notice about this endpoint and the outcome that caused it.
func (e *endpointState) notice(eventType string, o *Outcome) *Notice {
	return &Notice{Org: o.Org, Type: eventType, MailOnly: o.Internal, Endpoint: &EndpointNotice{
		Key: e.key, ID: e.id, Name: e.name, Origin: o.Origin,
		Delivery: o.Delivery, Event: o.Event, EventType: o.EventType, Status: o.Status,
		AttemptCount: o.Attempt.Number, ResponseStatus: o.Attempt.ResponseStatus, Error: o.Attempt.Error,
	}}
}

// addOutcomeNotices writes the notices for outcomes that are about to be stored: a delivery is
// exhausted, or an endpoint has started failing or has recovered. The caller must have locked the
// endpoints.
//
// It compares each outcome with the stored rows, and does not trust what the lane knew. An outcome
// can be for a delivery that was cancelled during the attempt, or it can be written twice after a
// commit whose answer was lost. Users would otherwise get false or duplicate notices.
func (tx *Tx) addOutcomeNotices(ctx context.Context, endpoints map[domain.Seq]*endpointState, outcomes []*Outcome) (err error) {
	var exhausted []*Outcome
	for _, o := range outcomes {
		if o.exhausted() && !o.Internal {
			exhausted = append(exhausted, o)
		}
	}
	var stillPending []domain.Seq
	if len(exhausted) > 0 {
		if stillPending, err = tx.w.StillPending(ctx, exhausted); err != nil {
			return err
		}
	}
	notices, err := tx.attemptNotices(ctx, outcomes)
	if err != nil {
		return err
	}
	for _, o := range outcomes {
		e := endpoints[o.Endpoint]
		if e == nil {
			continue
		}
		if o.exhausted() && slices.Contains(stillPending, o.Delivery) {
			notices = append(notices, e.notice(domain.TypeDeliveryExhausted, o))
		}
		// An attempt can succeed after its endpoint was disabled. That must not be reported as a
		// recovery, because the endpoint stays disabled.
		if o.Health != nil && o.HealthEpoch == e.epoch && e.enabled && o.Health.Failing != e.health.Failing {
			eventType := domain.TypeEndpointRecovered
			if e.health = *o.Health; e.health.Failing {
				eventType = domain.TypeEndpointFailing
			}
			notices = append(notices, e.notice(eventType, o))
		}
	}
	return tx.addNotices(ctx, notices...)
}

// disable disables the outcome's endpoint and writes a notice about it. It does nothing if the
// endpoint is already disabled or deleted, or if its health was reset after the failures. Otherwise
// old failures could disable an endpoint that a user has just fixed.
func (tx *Tx) disable(ctx context.Context, o *Outcome) error {
	found, err := all(ctx, tx.w, endpointStateFields, `UPDATE endpoints SET enabled = FALSE, disabled_reason = $2, version = $3,
		updated_at = $4, disabled_at = $4 WHERE key = $1 AND health_epoch = $5 AND enabled AND deleted_at = 0 RETURNING `+endpointStateColumns,
		o.Endpoint, o.Disable, tx.version, Micros(tx.Now), o.HealthEpoch)
	if err != nil || len(found) == 0 {
		return err
	}
	tx.changed = append(tx.changed, EndpointVersion{o.Endpoint, tx.version})
	n := found[0].notice(domain.TypeEndpointDisabled, o)
	n.Endpoint.DisabledReason = o.Disable
	if err := tx.addNotices(ctx, n); err != nil {
		return err
	}
	if err := tx.addDisabledNotice(ctx, found[0]); err != nil {
		return err
	}
	return tx.touchOrg(ctx, o.Org)
}
