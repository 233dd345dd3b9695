package postgres

import (
	"context"

	"github.com/jackc/pgx/v5/pgtype"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// A whole commit goes in a few statements, with an array for each column.

func each[Row, Value any](rows []Row, value func(Row) Value) pgtype.FlatArray[Value] {
	values := make([]Value, len(rows))
	for i, row := range rows {
		values[i] = value(row)
	}
	return values
}

// In these two, the LIMIT keeps the planner to one lookup for each pair.

func (t *tx) FindByIdempotencyKey(ctx context.Context, events []*store.NewEvent) (ids []domain.Seq, err error) {
	err = t.Query(ctx, store.AppendTo(&ids), `SELECT e.id FROM unnest($1::int8[], $2::text[]) AS k (org, key),
		LATERAL (SELECT id FROM events WHERE org_key = k.org AND idempotency_key = k.key LIMIT 1) AS e`,
		each(events, func(e *store.NewEvent) int64 { return int64(e.Org) }),
		each(events, func(e *store.NewEvent) string { return e.IdempotencyKey }))
	return ids, err
}

func (t *tx) StillPending(ctx context.Context, results []*store.Outcome) (ids []domain.Seq, err error) {
	err = t.Query(ctx, store.AppendTo(&ids), `SELECT q.id FROM unnest($1::int8[], $2::int8[]) AS r (endpoint, id),
		LATERAL (SELECT id FROM queue WHERE endpoint_key = r.endpoint AND id = r.id LIMIT 1) AS q`,
		each(results, func(r *store.Outcome) int64 { return int64(r.Endpoint) }),
		each(results, func(r *store.Outcome) int64 { return int64(r.Delivery) }))
	return ids, err
}

func (t *tx) Enqueue(_ context.Context, events []*store.NewEvent, jobs []*store.PendingDelivery) error {
	if len(events) > 0 {
		t.insertEvents(events)
	}
	if len(jobs) > 0 {
		t.insertJobs(jobs)
		t.wakeOwners(store.BacklogsOf(jobs))
	}
	return nil
}

func (t *tx) insertEvents(events []*store.NewEvent) {
	type event = *store.NewEvent
	t.batch.Queue(store.StablePlan+`INSERT INTO events (id, org_key, type, subject, owner, idempotency_key, internal, delivery_count, created_at, data)
		SELECT id, org, type, NULLIF(subject, ''), NULLIF(owner, ''), NULLIF(key, ''), internal, n, at, data
		FROM unnest($1::int8[], $2::int8[], $3::text[], $4::text[], $5::text[], $6::text[], $7::bool[], $8::int8[], $9::int8[], $10::bytea[])
		AS e (id, org, type, subject, owner, key, internal, n, at, data)`,
		each(events, func(e event) int64 { return int64(e.ID.Seq()) }),
		each(events, func(e event) int64 { return int64(e.Org) }),
		each(events, func(e event) string { return e.Type }),
		each(events, func(e event) string { return e.Subject }),
		each(events, func(e event) string { return e.Owner }),
		each(events, func(e event) string { return e.IdempotencyKey }),
		each(events, func(e event) bool { return e.Internal }),
		each(events, func(e event) int64 { return int64(len(e.Routes)) }),
		each(events, func(e event) int64 { return store.Micros(e.CreatedAt) }),
		each(events, func(e event) []byte { return e.Data }))
}

// Positions come from a sequence, because replicas' clocks may disagree on which event came first.
func (t *tx) insertJobs(jobs []*store.PendingDelivery) {
	type job = *store.PendingDelivery
	t.batch.Queue(store.StablePlan+`INSERT INTO queue (endpoint_key, id, event_id, event_type, revision, due_at, order_key, position)
		SELECT endpoint, id, event, type, revision, due, CASE WHEN ordered THEN subject END, CASE WHEN ordered THEN nextval('queue_positions') END
		FROM unnest($1::int8[], $2::int8[], $3::int8[], $4::text[], $5::int8[], $6::int8[], $7::bool[], $8::text[])
		AS j (endpoint, id, event, type, revision, due, ordered, subject)`,
		each(jobs, func(j job) int64 { return int64(j.Endpoint.Key) }),
		each(jobs, func(j job) int64 { return int64(j.ID.Seq()) }),
		each(jobs, func(j job) int64 { return int64(j.Event.ID.Seq()) }),
		each(jobs, func(j job) string { return j.Event.Type }),
		each(jobs, func(j job) int64 { return int64(j.Revision) }),
		each(jobs, func(j job) int64 { return store.Micros(j.DueAt) }),
		each(jobs, func(j job) bool { return j.Ordered }),
		each(jobs, func(j job) string { return j.Event.Subject }))
}

// wakeOwners leaves word for the lanes that other replicas run. Ownership is
// read in the transaction, where it cannot change, and not from memory.
func (t *tx) wakeOwners(backlogs []store.Backlog) {
	fence := t.fence
	if !t.begun {
		fence = t.db.replica.Load()
	}
	t.batch.Queue(store.StablePlan+`INSERT INTO wakeups (partition, endpoint_key, org_key)
		SELECT * FROM unnest($1::int8[], $2::int8[], $3::int8[]) AS w (partition, endpoint, org)
		WHERE partition <> ALL (ARRAY(SELECT number FROM partitions WHERE replica = $4))`,
		each(backlogs, func(b store.Backlog) int64 { return int64(partitionOf(b.Endpoint)) }),
		each(backlogs, func(b store.Backlog) int64 { return int64(b.Endpoint) }),
		each(backlogs, func(b store.Backlog) int64 { return int64(b.Org) }),
		fence,
	).Exec(t.newsIfAny)
}

const (
	resultRows = `WITH r AS (
		SELECT * FROM unnest($1::int8[], $2::int8[], $3::text[], $4::int8[], $5::int8[], $6::int8[], $7::int8[], $8::int8[],
			$9::int8[], $10::text[], $11::text[], $12::bytea[])
		AS r (endpoint, id, status, next, attempt, number, started, duration, response, error, detail, body)), `
	insertAttempts = ` INSERT INTO attempts (event_id, delivery_id, id, number, started_at, duration, response_status, error, error_detail, response_body)
		SELECT event_id, id, attempt, number, started, duration, response, error, detail, body FROM moved ON CONFLICT DO NOTHING`

	reschedule = resultRows + `moved AS (
		UPDATE queue q SET due_at = r.next, attempt_count = r.number, last_status = r.response, last_error = r.error
		FROM r WHERE q.endpoint_key = r.endpoint AND q.id = r.id RETURNING q.event_id, r.*)` + insertAttempts
	finish = resultRows + `moved AS (
		DELETE FROM queue q USING r WHERE q.endpoint_key = r.endpoint AND q.id = r.id RETURNING q.event_id, q.event_type, q.revision, r.*
	), logged AS (
		INSERT INTO deliveries (event_id, id, endpoint_key, event_type, revision, status, attempt_count, last_status, last_error, finished_at)
		SELECT event_id, id, endpoint, event_type, revision, status, number, response, error, started + duration FROM moved)` + insertAttempts
)

func (t *tx) SaveOutcomes(_ context.Context, results []*store.Outcome) error {
	var pending, finished []*store.Outcome
	for _, r := range results {
		if r.Status == domain.Pending {
			pending = append(pending, r)
		} else {
			finished = append(finished, r)
		}
	}
	t.settle(reschedule, pending)
	t.settle(finish, finished)
	return nil
}

func (t *tx) settle(sql string, results []*store.Outcome) {
	if len(results) == 0 {
		return
	}
	type result = *store.Outcome
	t.batch.Queue(sql,
		each(results, func(r result) int64 { return int64(r.Endpoint) }),
		each(results, func(r result) int64 { return int64(r.Delivery) }),
		each(results, func(r result) string { return string(r.Status) }),
		each(results, func(r result) int64 { return store.Micros(r.NextAttemptAt) }),
		each(results, func(r result) int64 { return int64(r.Attempt.ID.Seq()) }),
		each(results, func(r result) int64 { return int64(r.Attempt.Number) }),
		each(results, func(r result) int64 { return store.Micros(r.Attempt.StartedAt) }),
		each(results, func(r result) int64 { return r.Attempt.Duration.Microseconds() }),
		each(results, func(r result) int64 { return int64(r.Attempt.ResponseStatus) }),
		each(results, func(r result) string { return string(r.Attempt.Error) }),
		each(results, func(r result) string { return r.Attempt.ErrorDetail }),
		each(results, func(r result) []byte { return r.Attempt.ResponseBody }))
}
