package postgres

import (
	"cmp"
	"context"
	"slices"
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
		found, err := m.pollOnce(ctx)
		m.Health.Report(health.Polling, err)
		clock.Sleep(ctx, pauseAfter(found), nil)
		switch {
		case err != nil:
			// The poll may have deleted wake-ups and then lost the answer. Only a scan of the queue
			// can find those deliveries now, and only reading each endpoint again can find the changes.
			m.rescan.Store(true)
			m.lanes.ChangedAll()
			clock.Sleep(ctx, pollWithListen, nil) // notifications must not end this pause
		case found == maxPolledWakeUps: // there are probably more
		case m.listening.Load():
			clock.Sleep(ctx, pollWithListen, m.poll)
		default:
			clock.Sleep(ctx, pollWithoutListen, m.poll)
		}
	}
}

func (m *Member) pollOnce(ctx context.Context) (found int, err error) {
	// Scan even if the wake-ups cannot be read, for example because one of them is locked.
	found, err = m.readWakeUps(ctx)
	if m.rescan.Swap(false) {
		err = cmp.Or(err, m.lanes.WakeBacklogs(ctx))
	}
	return found, err
}

const (
	// maxPolledWakeUps limits the time of one poll. After polling has been blocked for long, a poll of all
	// the wake-ups would time out again and again.
	maxPolledWakeUps = 8192
	// maxPolledDeliveries limits its memory. Further wake-ups only make their lanes read the queue.
	maxPolledDeliveries = 1024
)

// takeWakeUps deletes the wake-ups for a replica's partitions, and returns each with the delivery that it
// names, if that is still waiting for its first attempt. So one query serves all lanes.
// Its lookups are ranges: see useIndexes.
var takeWakeUps = store.StablePlan + `WITH taken AS (
		DELETE FROM wakeups WHERE ctid = ANY (ARRAY(SELECT ctid FROM wakeups
			WHERE partition = ANY (ARRAY(SELECT number FROM partitions WHERE replica = $1)) LIMIT $3))
		RETURNING endpoint_key, version, org_key, delivery_id)
	SELECT w.endpoint_key, w.version, w.org_key, w.delivery_id, ` + store.PendingColumns + `
	FROM (SELECT *, row_number() OVER () AS n FROM taken) AS w
	LEFT JOIN LATERAL (SELECT id, revision, due_at, attempt_count, order_key, event_id, event_type,
			scheduled_at, early_attempts, early_automatic, trigger_kind FROM queue
		WHERE w.delivery_id > 0 AND w.n <= $2 AND endpoint_key = w.endpoint_key AND id >= w.delivery_id ORDER BY id LIMIT 1
	) AS q ON q.id = w.delivery_id AND q.attempt_count = 0
	LEFT JOIN LATERAL (SELECT id, org_key, subject, owner, idempotency_key, internal, created_at, external_id, occurred_at, channels,
			trace_context, original_size, data
		FROM events WHERE id >= q.event_id ORDER BY id LIMIT 1) AS e ON e.id = q.event_id`

// readWakeUps passes the wake-ups for this replica's partitions to the lanes, and deletes them. It returns
// how many there were.
func (m *Member) readWakeUps(ctx context.Context) (found int, err error) {
	ctx, cancel := context.WithTimeout(ctx, m.Lease/2)
	defer cancel()
	var deliveries []*store.PendingDelivery
	finishTransfer := m.lanes.BeginTransfer()
	err = m.db.write(ctx, m.db.pool.control, nil, func(t *tx) {
		// Do not wait for the disk. If a crash of the database undoes the deletion, a lane is woken
		// twice, which does no harm.
		t.batch.Queue(store.StablePlan + `SELECT set_config('synchronous_commit', 'off', true)`)
		t.batch.Queue(useIndexes)
		t.batch.Queue(takeWakeUps, m.db.replicaID.Load(), maxPolledDeliveries, maxPolledWakeUps).Query(func(rows pgx.Rows) error {
			for ; rows.Next(); found++ {
				var named domain.Seq
				d := &store.PendingDelivery{}
				switch err := m.Store.ScanPending(rows, d, &d.Endpoint.Key, &d.Endpoint.Version, &d.Org, &named); {
				case err != nil:
					return err
				case d.ID.Seq() != 0:
					deliveries = append(deliveries, d)
				case named == 0 && d.Endpoint.Version != 0:
					m.lanes.Changed(d.Endpoint)
				default:
					m.lanes.Wake(store.Backlog{Endpoint: d.Endpoint.Key, Org: d.Org})
				}
			}
			return nil
		})
	})
	slices.SortFunc(deliveries, func(a, b *store.PendingDelivery) int { return cmp.Compare(a.ID.Seq(), b.ID.Seq()) })
	finishTransfer(deliveries)
	return found, err
}
