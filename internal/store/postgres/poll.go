package postgres

import (
	"cmp"
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/store"
)

// The time between polls. Polling finds everything without notifications, which only reduce the
// delay. When they are not available, polling is more frequent.
const (
	pollWithListen    = 500 * time.Millisecond
	pollWithoutListen = 40 * time.Millisecond
)

// pollLoop tells the lanes what other replicas have written, until ctx ends.
func (m *Member) pollLoop(ctx context.Context) {
	for ctx.Err() == nil {
		err := m.pollOnce(ctx)
		m.Health.Report(health.Polling, err)
		switch {
		case err != nil:
			// The poll may have deleted wake-ups and then lost the answer. Only a scan of the queue
			// can find those deliveries now, and only reading each endpoint again can find the changes.
			m.rescan.Store(true)
			m.lanes.ChangedAll()
			clock.Sleep(ctx, pollWithListen, nil) // notifications must not end this pause
		case m.listening.Load():
			clock.Sleep(ctx, pollWithListen, m.poll)
		default:
			clock.Sleep(ctx, pollWithoutListen, m.poll)
		}
	}
}

func (m *Member) pollOnce(ctx context.Context) error {
	// Scan even if the wake-ups cannot be read, for example because one of them is locked.
	err := m.readWakeUps(ctx)
	if m.rescan.Swap(false) {
		err = cmp.Or(err, m.lanes.WakeBacklogs(ctx))
	}
	return err
}

// readWakeUps passes the wake-ups for this replica's partitions to the lanes, and deletes them.
func (m *Member) readWakeUps(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, m.Lease/2)
	defer cancel()
	return m.db.write(ctx, m.db.pool.control, nil, func(t *tx) {
		// Do not wait for the disk. If a crash of the database undoes the deletion, a lane is woken
		// twice, which does no harm.
		t.batch.Queue(store.StablePlan + `SELECT set_config('synchronous_commit', 'off', true)`)
		t.batch.Queue(`WITH taken AS (
				DELETE FROM wakeups WHERE partition = ANY (ARRAY(SELECT number FROM partitions WHERE replica = $1))
				RETURNING endpoint_key, org_key, version)
			SELECT DISTINCT * FROM taken`, m.db.replicaID.Load()).Query(func(rows pgx.Rows) error {
			var endpoint, org domain.Seq
			var version int64
			_, err := pgx.ForEachRow(rows, []any{&endpoint, &org, &version}, func() error {
				if version != 0 {
					m.lanes.Changed(store.EndpointVersion{Key: endpoint, Version: version})
				} else {
					m.lanes.Wake(store.Backlog{Endpoint: endpoint, Org: org})
				}
				return nil
			})
			return err
		})
	})
}
