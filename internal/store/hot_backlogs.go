package store

import (
	"context"
	"encoding/json"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// Backlog says that an endpoint has pending deliveries.
type Backlog struct {
	Endpoint domain.Seq
	Org      domain.Seq
	DueAt    time.Time // when the earliest one is due; zero if unknown
}

// BacklogsOf returns one Backlog for each endpoint that the deliveries go to.
func BacklogsOf(deliveries []*PendingDelivery) (backlogs []Backlog) {
	seen := map[domain.Seq]bool{}
	for _, delivery := range deliveries {
		if key := delivery.Endpoint.Key; !seen[key] {
			seen[key], backlogs = true, append(backlogs, Backlog{Endpoint: key, Org: delivery.Org})
		}
	}
	return backlogs
}

// Backlogs calls each for every endpoint that has pending deliveries. It leaves out the due time if the
// endpoint's last attempt did not fail, because its lane may then make retries early.
func (r *Reads) Backlogs(ctx context.Context, each func(Backlog)) error {
	return r.scanQueue(ctx, parked, func(keys []domain.Seq, due map[domain.Seq]time.Time) error {
		var found []Backlog
		err := r.db.Query(ctx, func(row Row) error {
			var b Backlog
			var health string
			err := row.Scan(&b.Endpoint, &b.Org, &health)
			// If the health is damaged, the lane reports that. It must not stop the scan.
			var h domain.Health
			if json.Unmarshal([]byte(health), &h) != nil || h.FailureCount > 0 {
				b.DueAt = due[b.Endpoint]
			}
			found = append(found, b)
			return err
		}, `SELECT key, org_key, health FROM endpoints WHERE key = ANY($1) AND deleted_at = 0`, keys)
		for _, b := range found {
			each(b)
		}
		return err
	})
}

// Overdue calls each for the active endpoints that have a delivery which could have been attempted
// since before. It first gives the endpoints to narrow, which returns those that are worth a closer
// look.
func (r *Reads) Overdue(ctx context.Context, before time.Time, narrow func([]domain.Seq) []domain.Seq, each func(Backlog)) error {
	return r.scanQueue(ctx, Micros(before), func(keys []domain.Seq, due map[domain.Seq]time.Time) error {
		if keys = narrow(keys); len(keys) == 0 {
			return nil
		}
		// A few ordered deliveries that wait for a retry of their predecessor stay due all that time.
		// The last condition leaves out an endpoint that has nothing else. It keeps one with no overdue
		// row, whose deliveries are postdated, and one with so many that its lane should park them.
		found, err := all(ctx, r.db, func(b *Backlog) []any { return []any{&b.Endpoint, &b.Org} }, `SELECT key, org_key FROM endpoints e WHERE key = ANY($1) AND enabled AND deleted_at = 0
			AND `+exists(`orgs WHERE key = e.org_key AND enabled AND id IS NOT NULL`)+`
			AND NOT `+exists(`rules WHERE org_key = e.org_key AND id = e.rule_id AND NOT enabled`)+`
			AND (SELECT COUNT(*) NOT BETWEEN 1 AND $3 - 1 OR COUNT(CASE WHEN NOT `+mustWait+` THEN 1 END) > 0
				FROM (SELECT `+orderColumns+` FROM queue WHERE endpoint_key = e.key AND due_at <= $2 ORDER BY due_at LIMIT $3) AS q)`,
			keys, Micros(before), int64(parkAtLeast))
		for _, b := range found {
			b.DueAt = due[b.Endpoint]
			each(*b)
		}
		return err
	})
}

// scanQueue finds the endpoints whose first delivery is due before a time in microseconds, and passes
// them to each, a page at a time. It skips from one endpoint to the next in the queue's index. So its
// cost depends neither on the length of the queue nor on the endpoints that have nothing pending.
func (r *Reads) scanQueue(ctx context.Context, before int64, each func(keys []domain.Seq, due map[domain.Seq]time.Time) error) error {
	const step = 2000
	for after, more := domain.Seq(0), true; more; {
		now := r.clock.Now()
		var keys []domain.Seq
		due, rows := map[domain.Seq]time.Time{}, 0
		err := r.db.Query(ctx, func(row Row) error {
			var key domain.Seq
			var first int64
			var postdated bool
			err := row.Scan(&key, &first, &postdated)
			if after, rows = max(after, key), rows+1; postdated {
				first = min(first, Micros(now), before-1)
			}
			if first < before {
				keys, due[key] = append(keys, key), time.UnixMicro(first).UTC()
			}
			return err
		}, `WITH RECURSIVE pending (key, n) AS (
				SELECT (SELECT MIN(endpoint_key) FROM queue WHERE endpoint_key > $1), 1
				UNION ALL
				SELECT (SELECT MIN(endpoint_key) FROM queue WHERE endpoint_key > pending.key), n + 1
				FROM pending WHERE key IS NOT NULL AND n < $2)
			SELECT key, (SELECT MIN(due_at) FROM queue WHERE endpoint_key = pending.key), `+hasPostdated("pending.key")+`
			FROM pending WHERE key IS NOT NULL`, append([]any{after, step}, postdatedArgs(now)...)...)
		if err == nil && len(keys) > 0 {
			err = each(keys, due)
		}
		if err != nil {
			return err
		}
		more = rows == step
	}
	return nil
}
