package postgres

import (
	"context"
	"time"
)

// A healthy queue is nearly empty whenever autovacuum looks. If a backlog then builds up, the
// planner takes any index for as good as another, and a probe may read the whole backlog.
// Autovacuum would take up to a minute to notice, so one replica does it sooner.
const (
	// analyzeGrowth is rows and not a share, since one endpoint's burst can hide behind another's backlog.
	analyzeGrowth = 1000
	analyzeEvery  = time.Second
	// analyzePauseFactor times its duration must pass after an ANALYZE, even a failed one, which bounds their cost.
	analyzePauseFactor = 20
)

// watchQueue drops its errors: the database's trouble shows elsewhere, and autovacuum still comes.
func (m *Member) watchQueue(ctx context.Context) {
	for pause := time.Duration(0); wait(ctx, pause, nil); {
		if pause = analyzeEvery; m.IsLeader() {
			pause += analyzePauseFactor * m.db.analyzeIfGrown(ctx)
		}
	}
}

func (db *DB) analyzeIfGrown(ctx context.Context) (took time.Duration) {
	ctx, cancel := context.WithTimeout(ctx, queryTimeout)
	defer cancel()
	conn, err := db.reads.Acquire(ctx)
	if err != nil {
		return 0
	}
	defer conn.Release()
	var grown bool
	err = conn.QueryRow(ctx, `SELECT pg_stat_get_live_tuples(oid) > reltuples + $1::int
		FROM pg_class WHERE oid = 'queue'::regclass`, analyzeGrowth).Scan(&grown)
	if err != nil || !grown {
		return 0
	}
	start := time.Now()
	_, _ = conn.Exec(ctx, `ANALYZE (SKIP_LOCKED) queue`)
	return time.Since(start)
}
