package postgres

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/store"
)

// A replica's lease is its row in the replicas table. Expiry alone changes nothing: the replica
// loses its partitions only when it releases them or its row is deleted. Every write transaction
// locks that row (see DB.begin), so no outcome can be committed under a lease that has been
// deleted.

// thisReplica is an SQL condition for this replica's row, with its id as $1 and its session name as
// $2. The id alone is not enough: after a failover that lost the row, another replica can get the same id.
const thisReplica = `id = $1 AND session = $2`

// leaseExpired is an SQL condition on a row of replicas. A renewal in the future means that the
// database's clock was set back. A dead replica would otherwise keep its lease for all that time.
const leaseExpired = `(expires_at < clock_timestamp() OR renewed_at > clock_timestamp() + interval '1 second')`

// joinLock is the name of a lock. The other names are org ids, which cannot contain a space.
const joinLock = "join replicas"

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
		// Replicas join one at a time, or two could choose the same node number. The table lock
		// waits for postern copy, which must not get a replica while it fills the database.
		t.batch.Queue(`LOCK TABLE meta IN ROW SHARE MODE`)
		if err := t.Lock(ctx, joinLock); err != nil {
			return err
		}
		// This process may still have a row, from a join whose answer was lost or from before a
		// failover. Nobody would use that row's partitions.
		t.endLeases(`session = $1 FOR UPDATE`, m.db.session)
		return t.Query(ctx, func(row store.Row) error { return row.Scan(&id, &node) },
			`INSERT INTO replicas (node, session, host, version, expires_at, ready)
			SELECT n % $1, $2, $3, $4, clock_timestamp() + $5, $6 FROM meta, generate_series(starts, starts + $1 - 1) n
			WHERE n % $1 NOT IN (SELECT node FROM replicas) ORDER BY n LIMIT 1 RETURNING id, node`,
			store.MaxNodes, m.db.session, m.Host, m.Version, m.Lease, m.fitness.ready())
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

// inTx runs f in a transaction with the fencing check, on the connection for leases.
func (m *Member) inTx(ctx context.Context, f func(*tx) error) error {
	t, err := m.db.begin(ctx, m.db.pool.lease, clusterLockWait(ctx), m.notifyLeases)
	if err != nil {
		return err
	}
	defer t.Rollback(ctx)
	if err := f(t); err != nil {
		return err
	}
	return t.Commit(ctx)
}

// whileLeased is like inTx, but does nothing if this replica's row is gone. The next heartbeat then
// finds that out.
func (m *Member) whileLeased(ctx context.Context, queue func(*tx)) error {
	return m.inTx(ctx, func(t *tx) error {
		fence, err := t.Fence(ctx)
		if fence != 0 && err == nil {
			queue(t)
		}
		return err
	})
}

// maintainLease renews the lease, or gets a new one, and then rebalances. It returns an error only if the
// replica could not get a lease. It reports whether a handover is in progress, in which case it should be
// called again soon.
func (m *Member) maintainLease(ctx context.Context) (busy bool, err error) {
	// A call that hangs must fail early enough to try again before the lease expires.
	ctx, cancel := context.WithTimeout(ctx, m.Lease/3)
	defer cancel()
	cluster, err := m.heartbeat(ctx)
	if err != nil {
		m.healthySince = time.Time{}
		m.fitness.restart()
		return false, err
	}
	cannotMove := m.rebalanceErr != nil && !errors.Is(m.rebalanceErr, store.ErrLocked)
	m.fitness.update(cannotMove || m.Health.Has(health.Reads, health.Writes), m.Lease)
	switch {
	case !cluster.leased:
		// The row is gone, so other replicas may own the partitions by now.
		if m.assignment.Load().fence != 0 {
			m.Logger.Warn("this replica's lease ran out and its work has moved; joining again")
		}
		return true, m.rejoin(ctx)
	case m.fitness.mustGiveUp(cluster, m.Lease):
		m.Logger.Warn("this replica cannot work; giving its endpoints to the others")
		return true, m.rejoin(ctx)
	}
	// A jump of the database's clock makes every lease look expired, like an outage does.
	if jumped := m.checkClocks(cluster); jumped || m.healthySince.IsZero() {
		m.healthySince = time.Now()
	}
	busy, m.rebalanceErr = m.rebalanceOnce(ctx, cluster)
	m.checkPartitions(cluster)
	return busy && m.rebalanceErr == nil, nil
}

// rebalanceOnce tells the lanes which partitions they may use. Then it takes one step toward an even
// distribution: it releases partitions above its quota, claims free ones, and removes expired replicas. Every
// replica does the same, so the cluster becomes balanced after a few heartbeats.
func (m *Member) rebalanceOnce(ctx context.Context, cluster *clusterState) (busy bool, err error) {
	want := 0
	if rank := slices.Index(cluster.active, m.db.replicaID.Load()); rank >= 0 {
		want = quota(rank, len(cluster.active))
	}
	// Stop the lanes before releasing their partitions. In the other order, two replicas could send
	// to the same endpoint at once.
	keep := cluster.mine.lowest(want)
	if time.Since(m.lockedAt) < m.Lease && !m.leaving {
		keep |= m.locked & cluster.mine // nobody else can take these, so go on sending to them
	}
	m.applyAssignment(cluster, keep)
	// Do not return after releasing. A hold lasts for as long as a slow receiver takes to answer,
	// and claiming partitions or removing dead replicas must not wait for that.
	releasing := keep != cluster.mine || cluster.holding
	if releasing {
		if err := m.release(ctx, cluster.mine&^keep); err != nil {
			return true, err
		}
	}
	claiming := keep.size() < want && cluster.free != 0
	if claiming {
		if err := m.claim(ctx, want-keep.size()); err != nil {
			return true, err
		}
	}
	// After a database outage, every lease has expired although no replica has died. The first
	// replica to reconnect therefore waits before it removes any. Otherwise it would remove all the
	// others, and the attempts whose outcomes they hold in memory would be repeated.
	if cluster.expired && time.Since(m.healthySince) > m.Lease/4 {
		return true, m.removeExpired(ctx)
	}
	return releasing || claiming || len(cluster.heldByOther) > 0, nil
}

// rejoin stops all lanes and joins as a new replica. The new fencing number makes the store reject the
// outcomes of earlier attempts.
func (m *Member) rejoin(ctx context.Context) error {
	m.assignment.Store(&assignment{})
	m.lanes.DropUnleased()
	return m.join(ctx)
}

// removeExpired ends the leases that have expired.
//
// A replica that stopped in the middle of a transaction has a lock on its row until watchLocks ends
// that transaction. Such a row is skipped, because waiting for it would delay this replica's own
// heartbeat.
func (m *Member) removeExpired(ctx context.Context) error {
	return m.db.write(ctx, m.db.pool.lease, m.notifyLeases, func(t *tx) {
		t.endLeases(leaseExpired + ` FOR UPDATE SKIP LOCKED`)
	})
}

// endLeases deletes the replicas that match a condition, which must end with FOR UPDATE, and frees their
// partitions and holds.
//
// Deleting a row would wait for any of its partitions that another transaction has locked, and all its
// other partitions would wait too. So a lease first ends by losing its session name, which the heartbeat
// and the fencing check look for. Its row goes once it has no partition left.
func (t *tx) endLeases(where string, args ...any) {
	const ended = `SELECT id FROM replicas WHERE session = ''`
	t.batch.Queue(`UPDATE replicas SET session = '', leaving = TRUE, expires_at = clock_timestamp()
		WHERE id IN (SELECT id FROM replicas WHERE session <> '' AND `+where+`)`, args...).Exec(t.notifyIfChanged)
	t.batch.Queue(`UPDATE partitions SET replica = NULL
		WHERE number IN (SELECT number FROM partitions WHERE replica IN (` + ended + `) FOR UPDATE SKIP LOCKED)`).Exec(t.notifyIfChanged)
	t.batch.Queue(`DELETE FROM holds WHERE replica IN (` + ended + `)`)
	t.batch.Queue(`DELETE FROM replicas WHERE id IN (` + ended + `
		AND NOT EXISTS (SELECT FROM partitions WHERE replica = replicas.id) FOR UPDATE SKIP LOCKED)`)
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
	err := m.db.write(ctx, m.db.pool.lease, nil, func(t *tx) {
		t.endLeases(thisReplica+` FOR UPDATE`, id, m.db.session)
		t.batch.Queue(`SELECT pg_notify($1, $2)`, m.channel, leasesChanged)
	})
	if err != nil {
		m.Logger.Warn("cannot release this replica's partitions; other replicas take over when its lease expires", "error", domain.Cause(err))
	}
}
