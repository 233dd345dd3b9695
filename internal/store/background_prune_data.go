package store

import (
	"context"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// An event's data expires by the event's own data retention or by its org's, whichever is shorter.
//
// The event's own is stored as data_due_at, which has an index. The org's can change, and writing it into every
// event would take too long. So a sweep follows the org's events by age, and data_sweeps records how far it has
// come. The sweep never goes back: it sets data_due_at on each event that it has to leave, and from then on
// the index finds that one too.

// dataExpired is true if the data of the event e may be erased at the time $1.
var dataExpired = `(COALESCE(e.created_at + e.data_retention <= $1
		OR e.created_at + (SELECT NULLIF(o.data_retention, 0) FROM orgs o WHERE o.key = e.org_key) <= $1, FALSE)
	AND NOT ` + exists(`queue WHERE event_id = e.id`) + `)`

// expireData erases the expired data of the events whose data_due_at has come.
func (s *Store) expireData(ctx context.Context, now time.Time) error {
	var due int64
	page := func(after domain.Seq) ([]*scanned, error) {
		return all(ctx, s.db, func(r *scanned) []any { return append(scannedFields(r), &due) },
			`SELECT e.id, `+dataExpired+`, e.data_due_at FROM events e
			WHERE e.data_due_at <= $1 AND (e.data_due_at, e.id) > ($2, $3) ORDER BY e.data_due_at, e.id LIMIT $4`, Micros(now), due, after, scanRows)
	}
	return scanExpired(ctx, page, func(ids []domain.Seq) error { return s.eraseOrMarkData(ctx, now, ids) })
}

// eraseOrMarkData erases the data of those events for which it has expired, and makes expireData watch the others.
func (s *Store) eraseOrMarkData(ctx context.Context, now time.Time, ids []domain.Seq) error {
	for after := domain.Seq(0); after < slices.Max(ids); {
		var taken []domain.Seq
		err := s.update(ctx, func(tx *Tx) (err error) {
			var c conditions
			c.add("id = ANY(?)", ids)
			c.add("id + 0 > ?", after)
			// The attempts of each delivery are read too, which counts as 256 bytes.
			const sizes = `SELECT id, octet_length(data) + 256 * delivery_count FROM events`
			if taken, _, err = tx.newBudget().take(ctx, tx.w, updateCost, sizes, &c, "id"); err != nil {
				return err
			}
			return tx.eraseOrMarkData(ctx, now, taken)
		})
		if err != nil || len(taken) == 0 {
			return err
		}
		after = taken[len(taken)-1]
	}
	return nil
}

func (tx *Tx) eraseOrMarkData(ctx context.Context, now time.Time, ids []domain.Seq) error {
	if err := tx.lockEvents(ctx, ids); err != nil {
		return err
	}
	expired, err := column[domain.Seq](ctx, tx.w, `SELECT id FROM events e WHERE id = ANY($2) AND data_erased_at IS NULL AND `+dataExpired,
		Micros(now), ids)
	if err == nil {
		err = tx.eraseData(ctx, expired)
	}
	if err != nil || len(expired) == len(ids) {
		return err
	}
	// Any past time would do. But SQLite reads all the entries with the same time again for each page.
	return tx.w.Exec(ctx, `UPDATE events SET data_due_at = created_at WHERE id = ANY($2) AND data_erased_at IS NULL AND COALESCE(data_due_at > $1, TRUE)`,
		Micros(now), ids)
}
