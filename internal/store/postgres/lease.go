package postgres

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// A replica's lease is its row in the replicas table. Expiry alone changes nothing: the replica
// loses its partitions only when it releases them or its row is deleted. Every write transaction
// locks that row (see DB.begin), so no outcome can be committed under a lease that has been
// deleted.

// join inserts this replica's row, which gives it a lease, a new fencing number, and a node number
// that no other replica has. The search for a free node number starts at meta.starts, so a number
// is not reused soon after its last owner has stopped.
func (m *Member) join(ctx context.Context) error {
	var id, node int64
	err := m.inTx(ctx, func(t *tx) error {
		// Run the fencing check before anything else. If a newer Postern has migrated the database,
		// this returns an error that says so. The INSERT might fail first with a confusing one,
		// because the table may have changed.
		if _, err := t.Fence(ctx); err != nil {
			return err
		}
		// Replicas join one at a time, or two could choose the same node number.
		t.batch.Queue(`SELECT FROM meta FOR UPDATE`)
		return t.Query(ctx, func(row store.Row) error { return row.Scan(&id, &node) },
			`INSERT INTO replicas (node, session, host, version, expires_at)
			SELECT n % $1, $2, $3, $4, clock_timestamp() + $5 FROM meta, generate_series(starts, starts + $1 - 1) n
			WHERE n % $1 NOT IN (SELECT node FROM replicas) ORDER BY n LIMIT 1 RETURNING id, node`,
			store.MaxNodes, m.db.session, m.Host, m.Version, m.Lease)
	})
	if err == nil && id == 0 {
		err = fmt.Errorf("the database already has %d replicas, which is the limit; stop some", store.MaxNodes)
	}
	if err != nil {
		return err
	}
	m.Store.SetNode(node)
	m.db.replicaID.Store(id)
	m.notifyLeases.Raise()
	return nil
}

// inTx runs f in a transaction on the control pool.
func (m *Member) inTx(ctx context.Context, f func(*tx) error) error {
	t, err := m.db.begin(ctx, m.db.control, m.notifyLeases)
	if err != nil {
		return err
	}
	defer t.Rollback(ctx)
	if err := f(t); err != nil {
		return err
	}
	return t.Commit(ctx)
}

// clusterState is the state of the cluster that one heartbeat read.
type clusterState struct {
	sentAt      time.Time // taken before the heartbeat was sent
	active      []int64   // the ids of the replicas that are not shutting down, in order
	expired     bool      // the lease of some other replica has expired
	mine, free  partitionSet
	heldByOther map[domain.Seq]domain.Seq // endpoint to org, for the holds of others in our partitions
	holding     bool                      // this replica has holds
}

// maintainLease renews the lease, and tells the lanes which partitions they may use. Then it takes
// one step toward an even distribution: it releases partitions above its quota, claims free ones,
// or removes expired replicas. Every replica does the same, so the cluster becomes balanced after a
// few heartbeats. It reports whether a handover is in progress, in which case it should be called
// again soon.
func (m *Member) maintainLease(ctx context.Context) (busy bool, err error) {
	// A call that hangs must fail early enough to try again before the lease expires.
	ctx, cancel := context.WithTimeout(ctx, m.Lease/3)
	defer cancel()
	cluster, err := m.heartbeat(ctx)
	if errors.Is(err, pgx.ErrNoRows) {
		// The row is gone, so other replicas may own the partitions by now. Stop all lanes and join
		// as a new replica. The new fencing number makes the store reject the outcomes of earlier
		// attempts.
		if m.assignment.Swap(&assignment{}).fence != 0 {
			m.Logger.Warn("this replica's lease ran out and its work has moved; joining again")
		}
		m.lanes.DropUnleased()
		return true, m.join(ctx)
	} else if err != nil {
		m.healthySince = time.Time{}
		return false, err
	}
	if m.healthySince.IsZero() {
		m.healthySince = time.Now()
	}
	want := 0
	if rank := slices.Index(cluster.active, m.db.replicaID.Load()); rank >= 0 {
		want = quota(rank, len(cluster.active))
	}
	// Stop the lanes before releasing their partitions. In the other order, two replicas could send
	// to the same endpoint at once.
	keep := cluster.mine.lowest(want)
	m.applyAssignment(cluster, keep)
	// Do not return after releasing. A hold lasts for as long as a slow receiver takes to answer,
	// and claiming partitions or removing dead replicas must not wait for that.
	releasing := keep != cluster.mine || cluster.holding
	if releasing {
		if err := m.release(ctx, cluster.mine&^keep); err != nil {
			return true, err
		}
	}
	switch {
	case keep.size() < want && cluster.free != 0:
		return true, m.claim(ctx, want-keep.size())
	// After a database outage, every lease has expired although no replica has died. The first
	// replica to reconnect therefore waits before it removes any. Otherwise it would remove all the
	// others, and the attempts whose outcomes they hold in memory would be repeated.
	case cluster.expired && time.Since(m.healthySince) > m.Lease/4:
		return true, m.removeExpired(ctx)
	}
	return releasing || len(cluster.heldByOther) > 0, nil
}

// heartbeat renews the lease and reads the state of the cluster, in one round trip. It returns
// pgx.ErrNoRows if this replica's row has been deleted. An expired lease can still be renewed as
// long as its row exists, because nobody else can have taken its partitions.
func (m *Member) heartbeat(ctx context.Context) (*clusterState, error) {
	id := m.db.replicaID.Load()
	cluster := &clusterState{sentAt: time.Now(), heldByOther: map[domain.Seq]domain.Seq{}}
	b := &pgx.Batch{}
	b.Queue(txSettings)
	b.Queue(`UPDATE replicas SET expires_at = clock_timestamp() + $2, leaving = $3 WHERE id = $1 RETURNING id`, id, m.Lease, m.leaving).
		QueryRow(func(row pgx.Row) error { return row.Scan(nil) })
	b.Queue(`SELECT ARRAY(SELECT id FROM replicas WHERE NOT leaving ORDER BY id),
			EXISTS (SELECT FROM replicas WHERE expires_at < clock_timestamp()),
			COALESCE(bit_or(1::int8 << number::int) FILTER (WHERE replica = $1), 0),
			COALESCE(bit_or(1::int8 << number::int) FILTER (WHERE replica IS NULL), 0)
		FROM partitions`, id).QueryRow(func(row pgx.Row) error {
		var mine, free int64
		err := row.Scan(&cluster.active, &cluster.expired, &mine, &free)
		cluster.mine, cluster.free = partitionSet(mine), partitionSet(free)
		return err
	})
	// Read the holds after the partitions. Each statement sees the commits before it, and a
	// partition is released in the same commit that inserts its holds. In the other order, this
	// could see a partition without its holds, and send to an endpoint that is still busy.
	b.Queue(`SELECT endpoint_key, org_key, replica FROM holds`).Query(func(rows pgx.Rows) error {
		var endpoint, org domain.Seq
		var holder int64
		_, err := pgx.ForEachRow(rows, []any{&endpoint, &org, &holder}, func() error {
			if holder == id {
				cluster.holding = true
			} else if cluster.mine.has(endpoint) {
				cluster.heldByOther[endpoint] = org
			}
			return nil
		})
		return err
	})
	return cluster, m.db.control.SendBatch(ctx, b).Close()
}

// removeExpired deletes the replicas whose leases have expired. The foreign keys then free their
// partitions and delete their holds.
//
// A replica that stopped in the middle of a transaction still has a lock on its row, so its old
// transactions are terminated first. A row that is still locked is skipped until a later call.
// Waiting for it would delay this replica's own heartbeat.
func (m *Member) removeExpired(ctx context.Context) error {
	return m.inTx(ctx, func(t *tx) error {
		t.batch.Queue(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
			WHERE usename = current_user AND xact_start < now() - $1::interval
			AND application_name IN (SELECT session FROM replicas WHERE expires_at < clock_timestamp())`, m.Lease/2)
		t.batch.Queue(`DELETE FROM replicas WHERE id IN (
			SELECT id FROM replicas WHERE expires_at < clock_timestamp() FOR UPDATE SKIP LOCKED)`).Exec(t.notifyIfChanged)
		return nil
	})
}

// Leave deletes this replica's row, which frees its partitions and holds, and notifies the other
// replicas. If that fails, they take over when the lease expires.
func (m *Member) Leave() {
	id := m.db.replicaID.Swap(0)
	if id == 0 {
		return
	}
	ctx, cancel := context.WithTimeout(context.Background(), m.Lease/3)
	defer cancel()
	m.assignment.Store(&assignment{})
	_, err := m.db.control.Exec(ctx, `WITH gone AS (DELETE FROM replicas WHERE id = $1) SELECT pg_notify($2, $3)`,
		id, m.channel, leasesChanged)
	if err != nil {
		m.Logger.Warn("cannot release this replica's partitions; other replicas take over when its lease expires", "error", err)
	}
}
