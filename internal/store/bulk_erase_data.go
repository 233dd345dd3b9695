package store

import (
	"context"
	"errors"

	"github.com/postern-hooks/postern/internal/domain"
)

// An event's data is erased in two parts. Setting data_erased_at hides the data from users, and stops new
// deliveries. The bytes go once no delivery is pending, so a lane never finds a delivery without its data.
// Both parts are usually in one transaction.
//
// The lock on the event's row orders this against new deliveries on other replicas. Whoever queues a delivery
// of a stored event holds that lock shared, and whoever erases takes it before looking at the queue.

// KeepData returns domain.ErrDataErased if an event's data is erased. Otherwise nobody can erase it until the
// transaction ends. Call it before queueing a delivery of a stored event.
func (tx *Tx) KeepData(ctx context.Context, event domain.Seq) error {
	erased, err := value[bool](ctx, tx.w, `SELECT data_erased_at IS NOT NULL FROM events WHERE id = $1 FOR SHARE`, event)
	if erased {
		return domain.ErrDataErased
	}
	return explainExpired(err)
}

// lockEvents keeps others from queueing deliveries of these events. Look at the queue only in a later statement,
// which sees the deliveries of those who had the lock before.
func (tx *Tx) lockEvents(ctx context.Context, ids []domain.Seq) error {
	return tx.w.Exec(ctx, `SELECT id FROM events WHERE id = ANY($1) ORDER BY id FOR UPDATE`, ids)
}

// explainExpired is for an event that was read earlier in the same request.
func explainExpired(err error) error {
	if errors.Is(err, ErrNotFound) {
		return &domain.Error{Kind: domain.KindNotFound, Message: "the event has just expired; publish it again as a new event", Cause: err}
	}
	return err
}

// eventToSend returns the event of a delivery that a lane has read. If the data's bytes are gone, the
// delivery has been cancelled since, and the result is ErrNotFound as for a deleted event.
func (r *Reads) eventToSend(ctx context.Context, org, id domain.Seq) (*domain.Event, error) {
	e, stored, err := r.storedEvent(ctx, org, id)
	if err != nil {
		return nil, err
	} else if len(stored.Bytes) == 0 {
		return nil, ErrNotFound
	}
	e.Data, err = stored.original(id)
	return e, err
}

// EraseEventData erases an event's data and cancels its pending deliveries. It reports whether the data was still
// there. Cancelling is a bulk change, but the data is hidden from the first step on.
func (tx *Tx) EraseEventData(ctx context.Context, org, id domain.Seq) (erased bool, err error) {
	marked, err := column[domain.Seq](ctx, tx.w, `UPDATE events SET data_erased_at = $3, data_due_at = NULL
		WHERE id = $1 AND org_key = $2 AND data_erased_at IS NULL RETURNING id`, id, org, Micros(tx.Now))
	if err != nil || len(marked) == 0 {
		return false, err
	}
	if err := tx.hideQuotes(ctx, marked); err != nil {
		return false, err
	}
	return true, tx.startBulk(ctx, bulkChange{org: org, kind: bulkEraseData, target: id})
}

func (tx *Tx) cancelEventStep(ctx context.Context, c *bulkChange, b *budget) (more bool, err error) {
	return tx.dropPending(ctx, b, c.target, func(endpoint, id domain.Seq) error {
		return tx.cancel(ctx, endpoint, []domain.Seq{id})
	})
}

func (tx *Tx) eraseDataStep(ctx context.Context, c *bulkChange, _ *budget) (more bool, err error) {
	return false, tx.eraseData(ctx, []domain.Seq{c.target})
}

// eraseData removes the bytes of events that have no pending delivery, and the errors that may quote them.
func (tx *Tx) eraseData(ctx context.Context, ids []domain.Seq) error {
	err := tx.w.Exec(ctx, `UPDATE events SET data = $3, original_size = NULL, data_due_at = NULL,
		data_erased_at = COALESCE(data_erased_at, $2) WHERE id = ANY($1)`, ids, Micros(tx.Now), []byte{})
	if err != nil {
		return err
	}
	return tx.hideQuotes(ctx, ids)
}
