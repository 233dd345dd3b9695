package postgres

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// Polling alone is correct. Notifications only make it quick, so it is frequent where they do not work.
const (
	pollWithListen    = 500 * time.Millisecond
	pollWithoutListen = 40 * time.Millisecond
)

// pollLoop passes on to the lanes what other replicas have written.
func (m *Member) pollLoop(ctx context.Context) {
	for failing := false; ctx.Err() == nil; {
		err := m.pollOnce(ctx)
		if err != nil {
			m.rescan.Store(true) // wake-ups may have been taken and not heard
			if !failing && ctx.Err() == nil {
				m.Logger.Error("cannot follow the other replicas", "error", cause(err))
			}
		}
		pause := pollWithoutListen
		if failing = err != nil; failing || m.listening.Load() {
			pause = pollWithListen
		}
		wait(ctx, pause, m.poll)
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

func (m *Member) readChanges(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, m.Lease/2)
	defer cancel()
	b := &pgx.Batch{}
	b.Queue(`SELECT set_config('synchronous_commit', 'off', true)`) // a wake-up heard twice does no harm
	// Changes take turns, so versions commit in order and none is skipped.
	b.Queue(`SELECT key, version FROM endpoints WHERE version > $1 ORDER BY version`, m.seenVersion).Query(func(rows pgx.Rows) error {
		var v store.EndpointVersion
		_, err := pgx.ForEachRow(rows, []any{&v.Key, &v.Version}, func() error {
			m.lanes.Changed(v)
			return nil
		})
		if err == nil {
			m.seenVersion = max(m.seenVersion, v.Version)
		}
		return err
	})
	b.Queue(`WITH taken AS (
			DELETE FROM wakeups WHERE partition = ANY (ARRAY(SELECT number FROM partitions WHERE replica = $1))
			RETURNING endpoint_key, org_key)
		SELECT DISTINCT * FROM taken`, m.db.replicaID.Load()).Query(func(rows pgx.Rows) error {
		var endpoint, org domain.Seq
		_, err := pgx.ForEachRow(rows, []any{&endpoint, &org}, func() error {
			m.lanes.Wake(store.Backlog{Endpoint: endpoint, Org: org})
			return nil
		})
		return err
	})
	return m.db.control.SendBatch(ctx, b).Close()
}
