package postgres

import (
	"context"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

// On a healthy server the queue is almost empty, so that is what the planner's statistics say. If a
// backlog then builds up, the planner still thinks that every index is equally cheap, and a lookup
// of one row may scan the whole backlog. Autovacuum can take a minute to update the statistics, so
// one replica watches the queue and runs ANALYZE sooner.
const (
	// analyzeGrowth is the number of new rows that triggers an ANALYZE. It is not a percentage,
	// because one endpoint's sudden backlog can be small compared with another endpoint's old one.
	analyzeGrowth  = 1000
	analyzeEvery   = time.Second
	analyzeTimeout = 30 * time.Second
	// After an ANALYZE, even a failed one, the replica pauses for analyzePauseFactor times as long
	// as it took. That limits ANALYZE to about 5% of the time.
	analyzePauseFactor = 20
)

// watchQueue analyses the queue whenever it has grown, as long as this replica is the leader. It
// ignores errors: other loops already log database problems, and autovacuum will do the work later.
func (m *Member) watchQueue(ctx context.Context) {
	for pause := time.Duration(0); clock.Sleep(ctx, pause, nil); {
		if pause = analyzeEvery; m.IsLeader() {
			pause += analyzePauseFactor * m.db.analyzeIfGrown(ctx)
		}
	}
}

func (db *DB) analyzeIfGrown(ctx context.Context) (took time.Duration) {
	grown, err := one[bool](ctx, db, `SELECT pg_stat_get_live_tuples(oid) > reltuples + $1::int
		FROM pg_class WHERE oid = 'queue'::regclass`, analyzeGrowth)
	if err != nil || !grown {
		return 0
	}
	start := time.Now()
	ctx, cancel := context.WithTimeout(ctx, analyzeTimeout)
	defer cancel()
	_ = db.write(ctx, db.pool.reads, nil, func(t *tx) { t.batch.Queue(`ANALYZE (SKIP_LOCKED) queue`) })
	return time.Since(start)
}
