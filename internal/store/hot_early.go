package store

import (
	"context"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// retriesAfter selects the ids of the first $3 retries of endpoint $1 whose ids are above $2. The "+ 0"
// makes it use the index queue_retries. The primary key would lead it through all of the endpoint's queue.
const retriesAfter = `SELECT id FROM queue WHERE endpoint_key = $1 AND attempt_count > 0 AND id + 0 > $2 ORDER BY id + 0 LIMIT $3`

// recheckOrderAfter is when a retry that must wait for an earlier delivery is worth another look.
const recheckOrderAfter = 5 * time.Second

// EarlyRetries is a part of an endpoint's waiting retries.
type EarlyRetries struct {
	// Deliveries may be attempted now, although they are not due. The oldest is first.
	Deliveries []*PendingDelivery
	// Reached is the id of the last retry that was looked at, and More is true if others may follow it.
	Reached domain.Seq
	More    bool
	// Skipped counts the retries that cannot be attempted yet, and Next is when the first of them can.
	Skipped int
	Next    time.Time
}

// EarlyRetries returns up to limit retries that are not due at now, and whose ids are above after. skip
// lists the deliveries that the lane has in memory. It reads a limited number of rows, and so may find none
// although there are more.
func (s *Store) EarlyRetries(ctx context.Context, b Backlog, now time.Time, skip []domain.Seq, after domain.Seq, limit int) (EarlyRetries, error) {
	found := EarlyRetries{Reached: after, More: true}
	var ids []domain.Seq
	// Usually the first few rows are enough.
	for _, size := range []int{limit, scanRows} {
		if len(ids) > 0 || !found.More {
			break
		}
		rows := 0
		err := s.db.Query(ctx, func(row Row) error {
			var id domain.Seq
			var dueAt, notBefore time.Time
			var waits bool
			err := row.Scan(&id, asTime(&dueAt), asTime(&notBefore), &waits)
			if rows++; len(ids) == limit || err != nil {
				return err
			}
			if found.Reached = id; waits {
				notBefore = now.Add(recheckOrderAfter)
			}
			if dueAt.After(now) && !notBefore.After(now) && !slices.Contains(skip, id) {
				ids = append(ids, id)
			} else if found.Skipped++; notBefore.After(now) && notBefore.Before(dueAt) {
				found.Next = domain.Earliest(found.Next, notBefore)
			}
			return nil
		}, `SELECT q.id, q.due_at, q.early_not_before, `+mustWait+` FROM queue q
			WHERE q.endpoint_key = $1 AND q.id IN (`+retriesAfter+`) ORDER BY q.id`, b.Endpoint, found.Reached, size)
		if err != nil {
			return EarlyRetries{}, err
		}
		found.More = rows == size || len(ids) == limit
	}
	if len(ids) == 0 {
		return found, nil
	}
	return found, s.db.Query(ctx, func(row Row) error {
		d := &PendingDelivery{Org: b.Org, Endpoint: EndpointVersion{Key: b.Endpoint}, Automatic: true}
		err := s.ScanPending(row, d)
		if d.DueAt.After(now) { // otherwise a user has made it due since the first query
			d.Early.ScheduledAt, d.DueAt = d.DueAt, now
		}
		found.Deliveries = append(found.Deliveries, d)
		return err
	}, `SELECT `+PendingColumns+` FROM queue q LEFT JOIN events e ON e.id = q.event_id
		WHERE q.endpoint_key = $1 AND q.id = ANY($2) ORDER BY q.id`, b.Endpoint, ids)
}
