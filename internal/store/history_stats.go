package store

import (
	"context"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// MinuteStatsRetention is how long per-minute statistics are kept. Older statistics exist only per
// hour.
const MinuteStatsRetention = 7 * time.Hour

// Stats returns an endpoint's statistics for count periods of length step, beginning at start. If
// endpoint is 0, it returns those of the whole server. step must be a whole number of minutes, and
// start must be a multiple of step.
func (s *Store) Stats(ctx context.Context, endpoint domain.Seq, start time.Time, step time.Duration, count int) ([]domain.Tally, error) {
	width, seconds := minute, int64(step.Seconds())
	if seconds%hour == 0 {
		width = hour
	}
	tallies := make([]domain.Tally, count)
	err := s.db.Query(ctx, func(row Row) error {
		var at int64
		var t domain.Tally
		err := row.Scan(&at, &t.Succeeded, &t.Failed, &t.Undelivered, asDuration(&t.DurationSum), asDuration(&t.DurationMax), &t.Accepted, &t.Backlog)
		if err == nil {
			tallies[(at-start.Unix())/seconds].Add(t)
		}
		return err
	}, `SELECT start, succeeded, failed, undelivered, duration_sum, duration_max, accepted, backlog
		FROM stats WHERE endpoint_key = $1 AND width = $2 AND start >= $3 AND start < $4`,
		endpoint, width, start.Unix(), start.Unix()+seconds*int64(count))
	return tallies, err
}

// Failures is the number of an endpoint's failed attempts.
type Failures struct {
	Endpoint domain.Seq
	Count    int64
}

// MostFailing lists the endpoints with the most failed attempts. It counts from since, rounded down
// to the hour.
func (r *Reads) MostFailing(ctx context.Context, since time.Time, limit int) ([]*Failures, error) {
	return all(ctx, r.db, func(f *Failures) []any { return []any{&f.Endpoint, &f.Count} },
		`SELECT key, n FROM (SELECT endpoint_key + 0 AS failing, CAST(SUM(failed) AS BIGINT) AS n FROM stats
			WHERE width = 3600 AND failed > 0 AND start >= $1 GROUP BY 1) AS f CROSS JOIN endpoints
		WHERE key = failing AND deleted_at = 0 ORDER BY n DESC, key LIMIT $2`, since.Unix()/hour*hour, limit)
}

// Pending counts the deliveries in the queue. It reads no history.
func (r *Reads) Pending(ctx context.Context) (int64, error) {
	return value[int64](ctx, r.db, `SELECT COUNT(*) FROM queue`)
}
