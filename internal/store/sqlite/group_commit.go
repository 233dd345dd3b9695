package sqlite

import (
	"cmp"
	"context"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// The methods in this file are the group commit's part of store.Writer. They run one statement for
// each row, which is cheap because SQLite runs inside the process.

func (t *tx) FindByKey(ctx context.Context, keys store.KeyLookup) (ids []domain.Seq, err error) {
	query := `SELECT id FROM events WHERE org_key = $1 AND ` + keys.Column + ` = $2`
	for i, value := range keys.Values {
		if err := t.Query(ctx, store.AppendTo(&ids), query, keys.Orgs[i], value); err != nil {
			return nil, err
		}
	}
	return ids, nil
}

func (t *tx) StillPending(ctx context.Context, outcomes []*store.Outcome) (ids []domain.Seq, err error) {
	for _, o := range outcomes {
		err := t.Query(ctx, store.AppendTo(&ids), `SELECT id FROM queue WHERE endpoint_key = $1 AND id = $2`, o.Endpoint, o.Delivery)
		if err != nil {
			return nil, err
		}
	}
	return ids, nil
}

func (t *tx) Enqueue(ctx context.Context, events []*store.NewEvent, deliveries []*store.PendingDelivery) error {
	if err := t.db.checkSpace(events, deliveries); err != nil {
		return err
	}
	for _, e := range events {
		err := t.Exec(ctx, `INSERT INTO events (id, org_key, type, subject, owner, idempotency_key, internal, delivery_count, created_at, data, original_size,
				external_id, occurred_at, channels, data_retention, data_due_at, trace_context)
			VALUES (?, ?, ?, NULLIF(?, ''), NULLIF(?, ''), NULLIF(?, ''), ?, ?, ?, ?, NULLIF(?, 0), NULLIF(?, ''), ?, NULLIF(?, ''), NULLIF(?, 0), ? + NULLIF(?, 0),
				NULLIF(?, ''))`,
			int64(e.ID.Seq()), int64(e.Org), e.Type, e.Subject, e.Owner, e.IdempotencyKey, e.Internal,
			int64(len(e.Routes)), store.Micros(e.CreatedAt), e.Stored.Bytes, int64(e.Stored.OriginalSize),
			e.ExternalID, store.Nanos(e.OccurredAt), store.JoinChannels(e.Channels), e.DataRetention.Microseconds(),
			store.Micros(e.CreatedAt), e.DataRetention.Microseconds(), string(e.Trace))
		if err != nil {
			return err
		}
	}
	for _, d := range deliveries {
		// One process generates all ids, in commit order, so the id can be the position.
		var orderKey, position any
		if d.Ordered {
			orderKey, position = d.Event.Subject, cmp.Or(d.Position, int64(d.ID.Seq()))
		}
		err := t.Exec(ctx, `INSERT INTO queue (endpoint_key, id, event_id, event_type, revision, due_at, order_key, order_position, trigger_kind)
			VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`,
			int64(d.Endpoint.Key), int64(d.ID.Seq()), int64(d.Event.ID.Seq()), d.Event.Type, int64(d.Revision),
			store.Micros(d.DueAt), orderKey, position, int64(d.Trigger))
		if err != nil {
			return err
		}
	}
	return nil
}

func (t *tx) SaveOutcomes(ctx context.Context, outcomes []*store.Outcome) error {
	for _, o := range outcomes {
		found, err := t.advance(ctx, o)
		if err != nil {
			return err
		}
		if !found || !t.db.space.keepsAttempts() {
			continue
		}
		a := &o.Attempt
		err = t.Exec(ctx, `INSERT OR IGNORE INTO attempts (event_id, delivery_id, id, number, started_at, duration, response_status, error, error_detail, response_body,
				response_headers, endpoint_key, manual)
			VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, NULLIF(?, ''), ?, ?)`,
			int64(o.Event), int64(o.Delivery), int64(a.ID.Seq()), int64(a.Number), store.Micros(a.StartedAt),
			a.Duration.Microseconds(), int64(a.ResponseStatus), string(a.Error), a.ErrorDetail, a.ResponseBody, string(a.FailureHeaders),
			int64(o.Endpoint), o.Manual())
		if err != nil {
			return err
		}
	}
	return nil
}

// advance reschedules the outcome's delivery or moves it to history. It reports whether the
// delivery was still in the queue.
func (t *tx) advance(ctx context.Context, o *store.Outcome) (bool, error) {
	a := &o.Attempt
	if o.Status == domain.Pending {
		n, err := t.execCount(`UPDATE queue SET due_at = ?, attempt_count = ?, last_status = ?, last_error = ?,
				scheduled_at = 0, early_attempts = ?, early_automatic = ?, early_not_before = ?
			WHERE endpoint_key = ? AND id = ?`,
			store.Micros(o.NextAttemptAt), int64(a.Number), int64(a.ResponseStatus), string(a.Error),
			int64(o.Early.Attempts), int64(o.Early.Automatic), store.Micros(o.Early.NotBefore), int64(o.Endpoint), int64(o.Delivery))
		return n > 0, err
	}
	n, err := t.execCount(`DELETE FROM queue WHERE endpoint_key = ? AND id = ?`, int64(o.Endpoint), int64(o.Delivery))
	if n == 0 {
		return false, err
	}
	err = t.Exec(ctx, `INSERT INTO deliveries (event_id, id, endpoint_key, event_type, revision, status, attempt_count, last_status, last_error, finished_at)
		VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
		int64(o.Event), int64(o.Delivery), int64(o.Endpoint), o.EventType, int64(o.Revision), string(o.Status),
		int64(a.Number), int64(a.ResponseStatus), string(a.Error), store.Micros(o.FinishedAt()))
	return true, err
}
