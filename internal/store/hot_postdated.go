package store

import (
	"context"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// A new delivery is due at the time when it was created, by the clock of the process that created it.
// If that clock was ahead of the sender's, the delivery is postdated: it has had no attempt, and its
// due time is in the future. A first attempt must not wait, so the sender corrects the due time.
//
// No index finds deliveries without an attempt. But the same clock made the delivery's id, so a
// postdated delivery is at the end of its endpoint's part of the primary key. With correct clocks that
// range is empty.

// clockTolerance is how far in the future a first attempt may be due. Clocks always differ a little,
// and such a short wait is better than a write.
const clockTolerance = 50 * time.Millisecond

// isPostdated is an SQL condition on a queue row. It uses the arguments of postdatedArgs as $3 to $5.
const isPostdated = `attempt_count = 0 AND due_at > $4 AND due_at < $5`

func postdatedArgs(now time.Time) []any {
	limit := now.Add(clockTolerance)
	return []any{domain.SeqAt(limit), Micros(limit), int64(parked)}
}

// hasPostdated returns an SQL condition that is true if one of the endpoint's newest deliveries is
// postdated. It looks only at the newest, because ids stay ahead after a clock was corrected.
func hasPostdated(endpoint string) string {
	return exists(`(SELECT attempt_count, due_at FROM queue WHERE endpoint_key = ` + endpoint + ` AND id >= $3
		ORDER BY id DESC LIMIT 64) AS newest WHERE ` + isPostdated)
}

// correctPostdated makes an endpoint's postdated deliveries due now. It starts with the oldest, so that
// hasPostdated stays true until it has finished.
func (s *Store) correctPostdated(ctx context.Context, endpoint domain.Seq) error {
	var after domain.Seq
	now := s.clock.Now()
	for {
		ids, err := column[domain.Seq](ctx, s.db, `SELECT id FROM queue WHERE endpoint_key = $1 AND id > $2 AND id >= $3 AND `+isPostdated+`
			ORDER BY id LIMIT $6`, append(append([]any{endpoint, after}, postdatedArgs(now)...), stepRows)...)
		if err != nil || len(ids) == 0 {
			return err
		}
		err = s.update(ctx, func(tx *Tx) error {
			return tx.w.Exec(ctx, `UPDATE queue SET due_at = $3 WHERE endpoint_key = $1 AND id = ANY($2) AND attempt_count = 0 AND due_at < $4`,
				endpoint, ids, Micros(now), int64(parked))
		})
		if err != nil || len(ids) < stepRows {
			return err
		}
		after = ids[len(ids)-1]
	}
}
