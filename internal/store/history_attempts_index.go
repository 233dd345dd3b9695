package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// bulkIndexAttempts gives the attempts of schema version 1 their endpoint, which puts them into the index
// attempts_by_endpoint. The migration starts it, for no org.
const bulkIndexAttempts bulkKind = "index_attempts"

// endpointOfDelivery returns an expression for the endpoint of the attempt a, which it finds through the delivery.
// The "+ 0" keeps the planner on the queue's index by event.
func endpointOfDelivery(a string) string {
	return `COALESCE((SELECT endpoint_key FROM deliveries WHERE event_id = ` + a + `.event_id AND id = ` + a + `.delivery_id),
		(SELECT endpoint_key FROM queue WHERE event_id = ` + a + `.event_id AND id + 0 = ` + a + `.delivery_id), 0)`
}

// indexAttemptsStep handles the next attempts, those of the newest event first.
func (tx *Tx) indexAttemptsStep(ctx context.Context, c *bulkChange, b *budget) (more bool, err error) {
	var events, ids []domain.Seq
	err = tx.w.Query(ctx, func(row Row) error {
		var event, id domain.Seq
		var size int
		err := row.Scan(&event, &id, &size)
		if *b > 0 {
			events, ids, *b = append(events, event), append(ids, id), *b-budget(updateCost+size/unitBytes)
		}
		return err
	}, `SELECT event_id, id, COALESCE(octet_length(response_body), 0) FROM attempts
		WHERE event_id <= $1 AND COALESCE(endpoint_key, -1) < 0 ORDER BY event_id DESC LIMIT $2`, c.reached, b.rows(updateCost))
	if err != nil || len(ids) == 0 {
		return false, err
	}
	c.reached = events[len(events)-1]
	// Version 1 did not store who asked for a delivery. One that was made long after its event was a user's.
	const second = domain.Seq(1000) << domain.SeqBits
	return true, tx.w.Exec(ctx, `UPDATE attempts SET endpoint_key = `+endpointOfDelivery("attempts")+`, manual = delivery_id - event_id > $3
		WHERE event_id >= $1 AND event_id <= $4 AND id + 0 = ANY($2)`, c.reached, ids, second, events[0])
}

// IndexingAttempts reports whether some attempts from before an upgrade cannot be found by their endpoint yet.
func (r *Reads) IndexingAttempts(ctx context.Context) (bool, error) {
	return value[bool](ctx, r.db, `SELECT `+exists(`bulk_changes WHERE org_key = 0 AND kind = $1`), string(bulkIndexAttempts))
}
