package store

import (
	"cmp"
	"context"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

const attemptColumns = `a.id, a.number, a.started_at, a.duration, a.response_status, a.error, a.error_detail, a.response_body,
	COALESCE(a.response_headers, ''), a.manual, a.response_erased`

func (r *Reads) attemptFields(a *domain.Attempt) []any {
	return []any{
		r.asID(&a.ID), &a.Number, asTime(&a.StartedAt), asDuration(&a.Duration), &a.ResponseStatus, &a.Error,
		&a.ErrorDetail, &a.ResponseBody, &a.FailureHeaders, &a.Manual, &a.ResponseErased,
	}
}

// attemptEndpoint is the endpoint of the attempt a, even if that is not indexed yet.
var attemptEndpoint = `COALESCE(a.endpoint_key, ` + endpointOfDelivery("a") + `)`

// Attempts lists a delivery's attempts, oldest first.
func (r *Reads) Attempts(ctx context.Context, d *domain.Delivery) ([]*domain.Attempt, error) {
	return all(ctx, r.db, r.attemptFields, `SELECT `+attemptColumns+`
		FROM attempts a WHERE event_id = $1 AND delivery_id = $2 AND number <= $3 ORDER BY number, id`,
		d.EventID.Seq(), d.ID.Seq(), d.AttemptCount)
}

// attemptRef is the primary key of an attempt's row.
type attemptRef struct{ event, delivery, id domain.Seq }

func (a *attemptRef) fields() []any { return []any{&a.event, &a.delivery, &a.id} }

// Attempt returns one of an event's attempts.
func (r *Reads) Attempt(ctx context.Context, event, id domain.Seq) (*domain.LoggedAttempt, error) {
	ref, err := one(ctx, r.db, (*attemptRef).fields, `SELECT event_id, delivery_id, id FROM attempts WHERE event_id = $1 AND id + 0 = $2`, event, id)
	if err != nil {
		return nil, err
	}
	return only(r.attemptsAt(ctx, []*attemptRef{ref}))
}

// attemptsAt reads attempts with their endpoints, and returns them in the order of refs.
func (r *Reads) attemptsAt(ctx context.Context, refs []*attemptRef) ([]*domain.LoggedAttempt, error) {
	if len(refs) == 0 {
		return nil, nil
	}
	var events, deliveries, ids, keys []domain.Seq
	position := make(map[domain.Seq]int, len(refs))
	for i, ref := range refs {
		events, deliveries, ids, position[ref.id] = append(events, ref.event), append(deliveries, ref.delivery), append(ids, ref.id), i
	}
	found, err := all(ctx, r.db, func(a *domain.LoggedAttempt) []any {
		a.Endpoint = &domain.Endpoint{Deleted: true} // stays if the endpoint's row has been erased
		return append(r.attemptFields(&a.Attempt), r.asID(&a.EventID), r.asID(&a.DeliveryID), &a.EventType, &a.Endpoint.Key)
	}, `SELECT `+attemptColumns+`, a.event_id, a.delivery_id, COALESCE((SELECT type FROM events WHERE id = a.event_id), ''), `+attemptEndpoint+`
		FROM unnest($1::int8[], $2::int8[], $3::int8[]) AS k (event, delivery, id) CROSS JOIN attempts a
		WHERE a.event_id = k.event AND a.delivery_id = k.delivery AND a.id = k.id`, events, deliveries, ids)
	if err != nil {
		return nil, err
	}
	for _, a := range found {
		keys = append(keys, a.Endpoint.Key)
	}
	endpoints, err := r.endpointsByKey(ctx, keys)
	for _, a := range found {
		a.Endpoint = cmp.Or(endpoints[a.Endpoint.Key], a.Endpoint)
	}
	slices.SortFunc(found, func(a, b *domain.LoggedAttempt) int { return position[a.ID.Seq()] - position[b.ID.Seq()] })
	return found, err
}

// endpointsByKey returns those of the endpoints that have a row, even deleted ones.
func (r *Reads) endpointsByKey(ctx context.Context, keys []domain.Seq) (map[domain.Seq]*domain.Endpoint, error) {
	list, err := r.endpoints(ctx, ` WHERE key = ANY($1)`, keys)
	found := make(map[domain.Seq]*domain.Endpoint, len(list))
	for _, e := range list {
		found[e.Key] = e
	}
	return found, err
}

// EraseResponse erases what an attempt has stored of its reply, apart from the status. That includes the error's
// detail, which can quote the reply, and the copy of it in the endpoint's health.
func (tx *Tx) EraseResponse(ctx context.Context, a *domain.LoggedAttempt) error {
	detail := a.ErrorDetail
	if a.ResponseStatus != 0 {
		detail = ""
	}
	if e := a.Endpoint; detail != a.ErrorDetail && !e.Deleted && e.Health.LastErrorDetail == a.ErrorDetail {
		if err := tx.AmendHealth(ctx, e, func(h *domain.Health) { h.LastErrorDetail = "" }); err != nil {
			return err
		}
	}
	return tx.w.Exec(ctx, `UPDATE attempts SET response_erased = TRUE, response_body = NULL, response_headers = NULL, error_detail = $4
		WHERE event_id = $1 AND delivery_id = $2 AND id = $3`, a.EventID.Seq(), a.DeliveryID.Seq(), a.ID.Seq(), detail)
}
