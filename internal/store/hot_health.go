package store

import (
	"context"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

// endpointState is an endpoint as it is stored, before results are applied.
type endpointState struct {
	key      domain.Seq
	id, name string
	enabled  bool
	health   domain.Health
	epoch    int64
}

const endpointStateColumns = `key, id, name, enabled, health, health_epoch`

func endpointStateFields(e *endpointState) []any {
	return []any{&e.key, &e.id, &e.name, &e.enabled, asJSON(&e.health), &e.epoch}
}

func (e *endpointState) notice(eventType string, o *Outcome) *Notice {
	return &Notice{Org: o.Org, Type: eventType, MailOnly: o.Internal, Endpoint: &EndpointNotice{
		Key: e.key, ID: e.id, Name: e.name, Origin: o.Origin,
		Delivery: o.Delivery, Event: o.Event, EventType: o.EventType, Status: o.Status,
		AttemptCount: o.Attempt.Number, ResponseStatus: o.Attempt.ResponseStatus, Error: o.Attempt.Error,
	}}
}

// addOutcomeNotices writes the notices of results that are about to be stored. It goes by the
// locked rows and not by a lane's memory, so what is dropped or already stored is not announced.
func (tx *Tx) addOutcomeNotices(ctx context.Context, outcomes []*Outcome) error {
	if len(outcomes) == 0 {
		return nil
	}
	keys := make([]domain.Seq, len(outcomes))
	var exhausted []*Outcome
	for i, o := range outcomes {
		if keys[i] = o.Endpoint; o.exhausted() && !o.Internal {
			exhausted = append(exhausted, o)
		}
	}
	found, err := all(ctx, tx.w, endpointStateFields, `SELECT `+endpointStateColumns+` FROM endpoints WHERE key = ANY($1) AND deleted_at = 0`, keys)
	if err != nil {
		return err
	}
	endpoints := make(map[domain.Seq]*endpointState, len(found))
	for _, e := range found {
		endpoints[e.key] = e
	}
	var stillPending []domain.Seq
	if len(exhausted) > 0 {
		if stillPending, err = tx.w.StillPending(ctx, exhausted); err != nil {
			return err
		}
	}
	var notices []*Notice
	for _, o := range outcomes {
		e := endpoints[o.Endpoint]
		if e == nil {
			continue
		}
		if o.exhausted() && slices.Contains(stillPending, o.Delivery) {
			notices = append(notices, e.notice(domain.TypeDeliveryExhausted, o))
		}
		// A late success must not tell anyone that a disabled endpoint works again.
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

// disable switches an endpoint off, unless someone has enabled it anew since the failures.
func (tx *Tx) disable(ctx context.Context, o *Outcome) error {
	found, err := all(ctx, tx.w, endpointStateFields, `UPDATE endpoints SET enabled = FALSE, disabled_reason = $2, version = $3,
		updated_at = $4 WHERE key = $1 AND health_epoch = $5 AND enabled AND deleted_at = 0 RETURNING `+endpointStateColumns,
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
	return tx.touchOrg(ctx, o.Org)
}
