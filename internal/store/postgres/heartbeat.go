package postgres

import (
	"context"
	"encoding/json"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
)

// clusterState is the state of the cluster that one heartbeat read.
type clusterState struct {
	sentAt time.Time // taken before the heartbeat was sent
	// The database's clock showed databaseTime between these two times of the replica's clock.
	clockBefore, databaseTime, clockAfter time.Time

	leased bool // this replica's row exists; otherwise the fields below mean nothing
	// active has the ids of the replicas that share the partitions, in order. Those are the ones that
	// are not shutting down and that can work. If none can work, they all share them.
	active      []int64
	otherReady  bool // another replica has a lease and can work
	expired     bool // the lease of some other replica has expired
	unserved    int  // how many partitions are free, or belong to a replica whose lease has expired
	mine, free  partitionSet
	heldByOther map[domain.Seq]domain.Seq // endpoint to org, for the holds of others in our partitions
	holding     bool                      // this replica has holds
}

// heartbeat renews the lease and reads the state of the cluster, in one round trip. An expired lease can
// still be renewed as long as its row exists, because nobody else can have taken its partitions.
func (m *Member) heartbeat(ctx context.Context) (*clusterState, error) {
	id := m.db.replicaID.Load()
	cluster := &clusterState{sentAt: time.Now(), clockBefore: m.Clock.Now(), heldByOther: map[domain.Seq]domain.Seq{}}
	problems, _ := json.Marshal(m.Health.Problems()) // plain data cannot fail
	err := m.db.write(ctx, m.db.pool.lease, nil, func(t *tx) {
		t.batch.Queue(`UPDATE replicas SET renewed_at = clock_timestamp(), expires_at = clock_timestamp() + $3, leaving = $4, ready = $5,
			problems = $6 WHERE `+thisReplica, id, m.db.session, m.Lease, m.leaving, m.fitness.ready(), string(problems)).
			Exec(func(tag pgconn.CommandTag) error {
				cluster.leased = tag.RowsAffected() > 0
				return nil
			})
		t.batch.Queue(`WITH r AS (SELECT id, leaving, ready, `+leaseExpired+` AS expired FROM replicas),
			working AS (SELECT id FROM r WHERE ready AND NOT leaving AND NOT expired)
			SELECT clock_timestamp(),
				ARRAY(SELECT id FROM r WHERE NOT leaving AND (ready OR NOT EXISTS (SELECT FROM working)) ORDER BY id),
				EXISTS (SELECT FROM working WHERE id <> $1), EXISTS (SELECT FROM r WHERE expired),
				count(*) FILTER (WHERE replica IS NULL OR replica IN (SELECT id FROM r WHERE expired)),
				COALESCE(bit_or(1::int8 << number::int) FILTER (WHERE replica = $1), 0),
				COALESCE(bit_or(1::int8 << number::int) FILTER (WHERE replica IS NULL), 0)
			FROM partitions`, id).QueryRow(func(row pgx.Row) error {
			var mine, free int64
			err := row.Scan(&cluster.databaseTime, &cluster.active, &cluster.otherReady, &cluster.expired, &cluster.unserved, &mine, &free)
			cluster.mine, cluster.free = partitionSet(mine), partitionSet(free)
			return err
		})
		// Read the holds after the partitions. Each statement sees the commits before it, and a
		// partition is released in the same commit that inserts its holds. In the other order, this
		// could see a partition without its holds, and send to an endpoint that is still busy.
		t.batch.Queue(`SELECT endpoint_key, org_key, replica FROM holds`).Query(func(rows pgx.Rows) error {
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
	})
	cluster.clockAfter = m.Clock.Now()
	return cluster, err
}

// maxClockDifference is how far a replica's clock may be from the database's without a warning.
const maxClockDifference = 2 * time.Second

// checkClocks warns if this replica's clock differs from the database's. It also reports whether the
// database's clock has jumped since the last heartbeat.
func (m *Member) checkClocks(cluster *clusterState) (jumped bool) {
	var err error
	if ahead := cluster.clockBefore.Sub(cluster.databaseTime); ahead > maxClockDifference {
		err = fmt.Errorf("it is %v ahead", ahead.Round(time.Second))
	} else if behind := cluster.databaseTime.Sub(cluster.clockAfter); behind > maxClockDifference {
		err = fmt.Errorf("it is %v behind", behind.Round(time.Second))
	}
	m.Health.Report(health.Clock, err)
	last := m.lastHeartbeat
	if m.lastHeartbeat = cluster; last == nil {
		return false
	}
	moved := cluster.databaseTime.Sub(last.databaseTime)
	return moved < 0 || moved > time.Since(last.sentAt)+time.Second
}

// checkPartitions reports the partitions to which no replica is sending, or that cannot be moved.
func (m *Member) checkPartitions(cluster *clusterState) {
	err := m.rebalanceErr
	if err == nil && cluster.unserved > 0 && !m.leaving {
		err = fmt.Errorf("%d of %d partitions have no working replica; look for a transaction that has locked rows of the tables replicas or partitions",
			cluster.unserved, partitions)
	}
	m.Health.Report(health.Partitions, err)
}
