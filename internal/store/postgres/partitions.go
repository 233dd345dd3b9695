package postgres

import (
	"context"
	"math/bits"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// partitions and partitionOf must never change. During an upgrade, replicas of different versions
// run together. If they disagreed about an endpoint's partition, two of them could send to it, or
// none.
const partitions = 64

// partitionOf hashes an endpoint's key by multiplication, and uses the top six bits. The low bits
// of the key would spread badly, because they hold the node number.
func partitionOf(endpoint domain.Seq) int {
	return int(uint64(endpoint) * 0x9e3779b97f4a7c15 >> 58)
}

// partitionSet has a bit for each partition.
type partitionSet uint64

func (s partitionSet) has(endpoint domain.Seq) bool { return s>>partitionOf(endpoint)&1 != 0 }

func (s partitionSet) size() int { return bits.OnesCount64(uint64(s)) }

// lowest returns the n lowest-numbered partitions in s, or all of s if it has fewer.
func (s partitionSet) lowest(n int) partitionSet {
	for s.size() > n {
		s &^= 1 << (bits.Len64(uint64(s)) - 1)
	}
	return s
}

// assignment says which endpoints this replica may send to, and until when. Lanes read it without a
// lock, so it is never modified: each heartbeat stores a new one.
type assignment struct {
	fence      int64
	owned      partitionSet
	held       map[domain.Seq]domain.Seq // endpoint to org, for the endpoints that another replica holds
	validUntil time.Time                 // on this machine's monotonic clock, so setting the time cannot extend it
}

// quota returns how many partitions a replica should own. rank is its index among the n active
// replicas, oldest first. The quotas of all replicas add up to the number of partitions.
func quota(rank, n int) int {
	if rank < partitions%n {
		return partitions/n + 1
	}
	return partitions / n
}

// applyAssignment stores the assignment that follows from a heartbeat, and wakes the lanes that can
// now run.
func (m *Member) applyAssignment(cluster *clusterState, owned partitionSet) {
	// The assignment must end before the lease does. So its time counts from before the heartbeat
	// was sent, and the last fifth of the lease is not used. That margin covers an attempt that has
	// just passed the check in Fence and has not been sent yet.
	next := &assignment{fence: m.db.replicaID.Load(), owned: owned, held: cluster.heldByOther, validUntil: cluster.sentAt.Add(m.Lease * 4 / 5)}
	last := m.assignment.Load()
	var freed []store.Backlog
	for endpoint, org := range last.held {
		if _, still := next.held[endpoint]; !still {
			freed = append(freed, store.Backlog{Endpoint: endpoint, Org: org})
		}
	}
	// If the last assignment has expired, the lanes may have been dropped, so all partitions count
	// as newly gained.
	gained := func() bool { return owned&^last.owned != 0 || !time.Now().Before(last.validUntil) }
	if gained() || len(freed) > 0 {
		// This must come before the assignment is stored. From that moment a lane can start an
		// attempt, which could break the endpoint's rate limit.
		m.lanes.MarkHandover()
	}
	m.assignment.Store(next)
	// Call gained again, because the last assignment may have expired since the call above. A lane
	// that was dropped in that moment is only found again by a scan of the queue.
	if gained() {
		m.rescan.Store(true)
		m.poll.Raise()
	}
	// A failover that loses commits can take a partition away without a release. What the lanes have
	// read would be out of date if the partition came back.
	if last.owned&^cluster.mine != 0 {
		m.lanes.DropUnleased()
	}
	for _, b := range freed {
		m.lanes.Wake(b)
	}
	if owned != last.owned {
		m.Logger.Debug("partitions", "owned", owned.size(), "replicas", len(cluster.active))
	}
}

// release gives up the partitions in set. It inserts a hold for each of their endpoints that still
// has attempts in flight or unsaved outcomes, so that it does not have to wait for the slowest
// receiver. It also deletes the holds of endpoints that have finished, and is called with an empty
// set to do only that.
func (m *Member) release(ctx context.Context, set partitionSet) error {
	id := m.db.replicaID.Load()
	busy := m.lanes.DropUnleased()
	newHolds := slices.DeleteFunc(slices.Clone(busy), func(b store.Backlog) bool { return !set.has(b.Endpoint) })
	endpoint := func(b store.Backlog) int64 { return int64(b.Endpoint) }
	m.db.releasing.Store(set != 0)
	defer m.db.releasing.Store(false)
	return m.whileLeased(ctx, func(t *tx) {
		if set != 0 {
			// Wait for this replica's open write transactions. They insert no wake-ups for
			// partitions that the replica owns. If one committed after the new owner had scanned
			// the queue, nothing would tell the new owner about its deliveries.
			t.batch.Queue(`SELECT FROM replicas WHERE id = $1 FOR UPDATE`, id)
			t.batch.Queue(`WITH freed AS (UPDATE partitions SET replica = NULL WHERE number IN (
					SELECT number FROM partitions WHERE replica = $1 AND $2::int8 >> number::int & 1 = 1 FOR UPDATE SKIP LOCKED) RETURNING number)
				SELECT COALESCE(bit_or(1::int8 << number::int), 0) FROM freed`, id, int64(set)).QueryRow(func(row pgx.Row) error {
				var freed int64
				err := row.Scan(&freed)
				if skipped := set &^ partitionSet(freed); err == nil && skipped != 0 {
					m.locked, m.lockedAt = skipped, time.Now()
				}
				t.notify = freed != 0
				return err
			})
			t.batch.Queue(`INSERT INTO holds (endpoint_key, org_key, replica)
				SELECT *, $3::int8 FROM unnest($1::int8[], $2::int8[]) ON CONFLICT DO NOTHING`,
				arrayOf(newHolds, endpoint), arrayOf(newHolds, func(b store.Backlog) int64 { return int64(b.Org) }), id)
		}
		t.batch.Queue(`DELETE FROM holds WHERE replica = $1 AND endpoint_key <> ALL ($2::int8[])`, id, arrayOf(busy, endpoint)).
			Exec(t.notifyIfChanged)
	})
}

// claim takes up to n free partitions. It skips those that another replica is claiming at the same
// moment. The lanes can use them after the next heartbeat, which also reads their holds.
func (m *Member) claim(ctx context.Context, n int) error {
	return m.whileLeased(ctx, func(t *tx) {
		t.batch.Queue(`UPDATE partitions SET replica = $1 WHERE number = ANY (ARRAY(
			SELECT number FROM partitions WHERE replica IS NULL ORDER BY number LIMIT $2 FOR UPDATE SKIP LOCKED))`, m.db.replicaID.Load(), n).
			Exec(t.notifyIfChanged)
	})
}
