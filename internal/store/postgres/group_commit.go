package postgres

import (
	"context"

	"github.com/jackc/pgx/v5/pgtype"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// These statements pass one array for each column, and unnest turns the arrays back into rows. So a
// group commit needs the same few statements for any number of rows.

// arrayOf returns one column of rows as an array argument.
func arrayOf[Row, Value any](rows []Row, value func(Row) Value) pgtype.FlatArray[Value] {
	values := make([]Value, len(rows))
	for i, row := range rows {
		values[i] = value(row)
	}
	return values
}

// In the next two queries, LATERAL with LIMIT forces one index lookup for each pair of values. With
// a plain join, the planner may scan all of an org's events or all of an endpoint's queue.

func findByKey(keys store.KeyLookup) (sql string, args []any) {
	return `SELECT e.id FROM unnest($1::int8[], $2::text[]) AS k (org, key),
		LATERAL (SELECT id FROM events WHERE org_key = k.org AND ` + keys.Column + ` = k.key LIMIT 1) AS e`,
		[]any{arrayOf(keys.Orgs, func(org domain.Seq) int64 { return int64(org) }), pgtype.FlatArray[string](keys.Values)}
}

func (t *tx) FindByKey(ctx context.Context, keys store.KeyLookup) (ids []domain.Seq, err error) {
	sql, args := findByKey(keys)
	err = t.Query(ctx, store.AppendTo(&ids), sql, args...)
	return ids, err
}

func (t *tx) StillPending(ctx context.Context, outcomes []*store.Outcome) (ids []domain.Seq, err error) {
	err = t.Query(ctx, store.AppendTo(&ids), `SELECT q.id FROM unnest($1::int8[], $2::int8[]) AS r (endpoint, id),
		LATERAL (SELECT id FROM queue WHERE endpoint_key = r.endpoint AND id = r.id LIMIT 1) AS q`,
		arrayOf(outcomes, func(o *store.Outcome) int64 { return int64(o.Endpoint) }),
		arrayOf(outcomes, func(o *store.Outcome) int64 { return int64(o.Delivery) }))
	return ids, err
}

func (t *tx) Enqueue(_ context.Context, events []*store.NewEvent, deliveries []*store.PendingDelivery) error {
	if len(events) > 0 {
		t.insertEvents(events)
	}
	if len(deliveries) > 0 {
		t.insertDeliveries(deliveries)
		t.wakeOwners(wakeUpsFor(deliveries))
	}
	return nil
}

func (t *tx) insertEvents(events []*store.NewEvent) {
	type event = *store.NewEvent
	t.batch.Queue(store.StablePlan+`INSERT INTO events (id, org_key, type, subject, owner, idempotency_key, internal, delivery_count, created_at, data, original_size,
			external_id, occurred_at, channels, data_retention, data_due_at, trace_context)
		SELECT id, org, type, NULLIF(subject, ''), NULLIF(owner, ''), NULLIF(key, ''), internal, n, at, data, NULLIF(size, 0),
			NULLIF(external, ''), occurred, NULLIF(channels, ''), NULLIF(retention, 0), at + NULLIF(retention, 0), NULLIF(trace, '')
		FROM unnest($1::int8[], $2::int8[], $3::text[], $4::text[], $5::text[], $6::text[], $7::bool[], $8::int8[], $9::int8[], $10::bytea[], $11::int8[],
			$12::text[], $13::int8[], $14::text[], $15::int8[], $16::text[])
		AS e (id, org, type, subject, owner, key, internal, n, at, data, size, external, occurred, channels, retention, trace) WHERE `+assumptionsHold,
		arrayOf(events, func(e event) int64 { return int64(e.ID.Seq()) }),
		arrayOf(events, func(e event) int64 { return int64(e.Org) }),
		arrayOf(events, func(e event) string { return e.Type }),
		arrayOf(events, func(e event) string { return e.Subject }),
		arrayOf(events, func(e event) string { return e.Owner }),
		arrayOf(events, func(e event) string { return e.IdempotencyKey }),
		arrayOf(events, func(e event) bool { return e.Internal }),
		arrayOf(events, func(e event) int64 { return int64(len(e.Routes)) }),
		arrayOf(events, func(e event) int64 { return store.Micros(e.CreatedAt) }),
		arrayOf(events, func(e event) []byte { return e.Stored.Bytes }),
		arrayOf(events, func(e event) int64 { return int64(e.Stored.OriginalSize) }),
		arrayOf(events, func(e event) string { return e.ExternalID }),
		arrayOf(events, func(e event) pgtype.Int8 { return pgtype.Int8(store.Nanos(e.OccurredAt)) }),
		arrayOf(events, func(e event) string { return store.JoinChannels(e.Channels) }),
		arrayOf(events, func(e event) int64 { return e.DataRetention.Microseconds() }),
		arrayOf(events, func(e event) string { return string(e.Trace) }))
}

// insertDeliveries adds the deliveries to the queue. The position of an ordered delivery comes from
// a database sequence and not from its id. Ids use the replica's clock, so an event that was
// published later through another replica could have a lower id, and would be sent first.
func (t *tx) insertDeliveries(deliveries []*store.PendingDelivery) {
	type delivery = *store.PendingDelivery
	t.batch.Queue(store.StablePlan+`INSERT INTO queue (endpoint_key, id, event_id, event_type, revision, due_at, order_key, order_position, trigger_kind)
		SELECT endpoint, id, event, type, revision, due, CASE WHEN ordered THEN subject END,
			CASE WHEN ordered THEN COALESCE(NULLIF(place, 0), nextval('queue_positions')) END, kind
		FROM unnest($1::int8[], $2::int8[], $3::int8[], $4::text[], $5::int8[], $6::int8[], $7::bool[], $8::text[], $9::int8[], $10::int8[])
		AS j (endpoint, id, event, type, revision, due, ordered, subject, place, kind) WHERE `+assumptionsHold,
		arrayOf(deliveries, func(d delivery) int64 { return int64(d.Endpoint.Key) }),
		arrayOf(deliveries, func(d delivery) int64 { return int64(d.ID.Seq()) }),
		arrayOf(deliveries, func(d delivery) int64 { return int64(d.Event.ID.Seq()) }),
		arrayOf(deliveries, func(d delivery) string { return d.Event.Type }),
		arrayOf(deliveries, func(d delivery) int64 { return int64(d.Revision) }),
		arrayOf(deliveries, func(d delivery) int64 { return store.Micros(d.DueAt) }),
		arrayOf(deliveries, func(d delivery) bool { return d.Ordered }),
		arrayOf(deliveries, func(d delivery) string { return d.Event.Subject }),
		arrayOf(deliveries, func(d delivery) int64 { return d.Position }),
		arrayOf(deliveries, func(d delivery) int64 { return int64(d.Trigger) }))
}

const (
	// reschedule and finish both start from the outcomes (r), and call the queue rows that they
	// changed "moved". Attempts are inserted only for those rows, so an outcome is ignored if its
	// delivery has left the queue. ON CONFLICT covers an outcome that is written again after a
	// commit whose answer was lost.
	outcomeRows = `WITH r AS (
		SELECT * FROM unnest($1::int8[], $2::int8[], $3::text[], $4::int8[], $5::int8[], $6::int8[], $7::int8[], $8::int8[],
			$9::int8[], $10::text[], $11::text[], $12::bytea[], $13::text[], $14::int8[], $15::int8[], $16::int8[])
		AS r (endpoint, id, status, next, attempt, number, started, duration, response, error, detail, body, headers, early, automatic, not_before)), `
	insertAttempts = ` INSERT INTO attempts (event_id, delivery_id, id, number, started_at, duration, response_status, error, error_detail, response_body,
			response_headers, endpoint_key, manual)
		SELECT event_id, id, attempt, number, started, duration, response, error, detail, body, NULLIF(headers, ''), endpoint, trigger_kind <> 0
		FROM moved ON CONFLICT DO NOTHING`

	reschedule = outcomeRows + `moved AS (
		UPDATE queue q SET due_at = r.next, attempt_count = r.number, last_status = r.response, last_error = r.error,
			scheduled_at = 0, early_attempts = r.early, early_automatic = r.automatic, early_not_before = r.not_before
		FROM r WHERE q.endpoint_key = r.endpoint AND q.id = r.id RETURNING q.event_id, q.trigger_kind, r.*)` + insertAttempts
	finish = outcomeRows + `moved AS (
		DELETE FROM queue q USING r WHERE q.endpoint_key = r.endpoint AND q.id = r.id RETURNING q.event_id, q.event_type, q.revision, q.trigger_kind, r.*
	), logged AS (
		INSERT INTO deliveries (event_id, id, endpoint_key, event_type, revision, status, attempt_count, last_status, last_error, finished_at)
		SELECT event_id, id, endpoint, event_type, revision, status, number, response, error, started + duration FROM moved)` + insertAttempts
)

func (t *tx) SaveOutcomes(_ context.Context, outcomes []*store.Outcome) error {
	var pending, finished []*store.Outcome
	for _, o := range outcomes {
		if o.Status == domain.Pending {
			pending = append(pending, o)
		} else {
			finished = append(finished, o)
		}
	}
	if len(pending) > 0 {
		t.queueOutcomes(reschedule, pending)
	}
	if len(finished) > 0 {
		t.queueOutcomes(finish, finished)
	}
	return nil
}

func (t *tx) queueOutcomes(sql string, outcomes []*store.Outcome) {
	type outcome = *store.Outcome
	t.batch.Queue(sql,
		arrayOf(outcomes, func(o outcome) int64 { return int64(o.Endpoint) }),
		arrayOf(outcomes, func(o outcome) int64 { return int64(o.Delivery) }),
		arrayOf(outcomes, func(o outcome) string { return string(o.Status) }),
		arrayOf(outcomes, func(o outcome) int64 { return store.Micros(o.NextAttemptAt) }),
		arrayOf(outcomes, func(o outcome) int64 { return int64(o.Attempt.ID.Seq()) }),
		arrayOf(outcomes, func(o outcome) int64 { return int64(o.Attempt.Number) }),
		arrayOf(outcomes, func(o outcome) int64 { return store.Micros(o.Attempt.StartedAt) }),
		arrayOf(outcomes, func(o outcome) int64 { return o.Attempt.Duration.Microseconds() }),
		arrayOf(outcomes, func(o outcome) int64 { return int64(o.Attempt.ResponseStatus) }),
		arrayOf(outcomes, func(o outcome) string { return string(o.Attempt.Error) }),
		arrayOf(outcomes, func(o outcome) string { return o.Attempt.ErrorDetail }),
		arrayOf(outcomes, func(o outcome) []byte { return o.Attempt.ResponseBody }),
		arrayOf(outcomes, func(o outcome) string { return string(o.Attempt.FailureHeaders) }),
		arrayOf(outcomes, func(o outcome) int64 { return int64(o.Early.Attempts) }),
		arrayOf(outcomes, func(o outcome) int64 { return int64(o.Early.Automatic) }),
		arrayOf(outcomes, func(o outcome) int64 { return store.Micros(o.Early.NotBefore) }))
}
