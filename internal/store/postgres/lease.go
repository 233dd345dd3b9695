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

// A replica's row is its lease, by the database's clock. Its partitions pass
// to others only when it lets them go or its row is deleted. Every write takes
// a lock on that row, so none can land once the row is gone.

// join registers under a new fencing number, with a node that no other replica has.
func (m *Member) join(ctx context.Context) error {
	var id, node int64
	err := m.inTx(ctx, func(t *tx) error {
		// Alone, so that an outdated replica hears why before a changed table can fail it.
		if _, err := t.Fence(ctx); err != nil {
			return err
		}
		t.batch.Queue(`SELECT FROM meta FOR UPDATE`) // joiners take turns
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

// clusterState is the cluster as one heartbeat saw it.
type clusterState struct {
	sentAt      time.Time
	active      []int64
	expired     bool // some other replica's lease has run out
	mine, free  partitionSet
	heldByOther map[domain.Seq]domain.Seq
	holding     bool
}

// maintainLease renews the lease and takes one step toward an even spread. It reports whether a handover is under way.
func (m *Member) maintainLease(ctx context.Context) (busy bool, err error) {
	ctx, cancel := context.WithTimeout(ctx, m.Lease/3)
	defer cancel()
	cluster, err := m.heartbeat(ctx)
	if errors.Is(err, pgx.ErrNoRows) {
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
	keep := cluster.mine.lowest(want)
	m.applyAssignment(cluster, keep)
	// A hold lasts as long as its receiver hangs, so it must not put off the steps below.
	releasing := keep != cluster.mine || cluster.holding
	if releasing {
		if err := m.release(ctx, cluster.mine&^keep); err != nil {
			return true, err
		}
	}
	switch {
	case keep.size() < want && cluster.free != 0:
		return true, m.claim(ctx, want-keep.size())
	// After an outage every lease has run out. Their holders get time to come back.
	case cluster.expired && time.Since(m.healthySince) > m.Lease/4:
		return true, m.removeExpired(ctx)
	}
	return releasing || len(cluster.heldByOther) > 0, nil
}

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
	// After the partitions, so that none is seen without the holds that came with it.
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

// removeExpired deletes the replicas whose lease has run out, first ending any transaction that one has left open.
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

// Leave frees whatever this replica still has. If it fails, the lease runs out instead.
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
		m.Logger.Warn("cannot hand this replica's work on; it moves when the lease runs out", "error", err)
	}
}
