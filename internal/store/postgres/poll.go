package postgres

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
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
	for failing := false; ctx.Err() == nil; {
		err := m.pollOnce(ctx)
		if err != nil {
			// The poll may have deleted wake-ups and then lost the answer. Only a scan of the queue
			// can find those deliveries now.
			m.rescan.Store(true)
			if !failing && ctx.Err() == nil {
				m.Logger.Error("cannot poll for the other replicas' writes", "error", domain.Cause(err))
			}
		}
		pause := pollWithoutListen
		if failing = err != nil; failing || m.listening.Load() {
			pause = pollWithListen
		}
		clock.Sleep(ctx, pause, m.poll)
	}
}

func (m *Member) pollOnce(ctx context.Context) error {
	if err := m.readChanges(ctx); err != nil {
		return err
	}
	if m.rescan.Swap(false) {
		return m.lanes.WakeBacklogs(ctx)
	}
	return nil
}

// readChanges passes two things to the lanes: the endpoints that have changed since the last poll,
// and the wake-ups for this replica's partitions, which it deletes.
func (m *Member) readChanges(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, m.Lease/2)
	defer cancel()
	b := &pgx.Batch{}
	// Do not wait for the disk. If a crash of the database undoes the deletion, a lane is woken
	// twice, which does no harm.
	b.Queue(`SELECT set_config('synchronous_commit', 'off', true)`)
	b.Queue(`WITH taken AS (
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
	return m.db.control.SendBatch(ctx, b).Close()
}
