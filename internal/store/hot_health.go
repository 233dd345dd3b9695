package store

import (
	"context"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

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
