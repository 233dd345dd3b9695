package postgres

import (
	"context"
	"math/bits"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// partitions is fixed, as is partitionOf: replicas of different versions must agree on both.
const partitions = 64

func partitionOf(endpoint domain.Seq) int {
	return int(uint64(endpoint) * 0x9e3779b97f4a7c15 >> 58)
}

// partitionSet has a bit for each partition.
type partitionSet uint64

func (s partitionSet) has(endpoint domain.Seq) bool { return s>>partitionOf(endpoint)&1 != 0 }

func (s partitionSet) size() int { return bits.OnesCount64(uint64(s)) }

// lowest returns at most n of s.
func (s partitionSet) lowest(n int) partitionSet {
	for s.size() > n {
		s &^= 1 << (bits.Len64(uint64(s)) - 1)
	}
	return s
}

// assignment is the work that a replica may do. It is replaced whole, never changed.
type assignment struct {
	fence      int64
	owned      partitionSet
	held       map[domain.Seq]domain.Seq // endpoints that another replica still holds, to their orgs
	validUntil time.Time                 // by this machine's monotonic clock
}

// quota is how many partitions are due to the replica of that rank among n.
func quota(rank, n int) int {
	if rank < partitions%n {
		return partitions/n + 1
	}
	return partitions / n
}

// applyAssignment tells the lanes what they may do.
func (m *Member) applyAssignment(cluster *clusterState, owned partitionSet) {
	// The margin covers an attempt that has been let through and is about to start.
	next := &assignment{fence: m.db.replicaID.Load(), owned: owned, held: cluster.heldByOther, validUntil: cluster.sentAt.Add(m.Lease * 4 / 5)}
	last := m.assignment.Load()
	var freed []store.Backlog
	for endpoint, org := range last.held {
		if _, still := next.held[endpoint]; !still {
			freed = append(freed, store.Backlog{Endpoint: endpoint, Org: org})
		}
	}
	gained := func() bool { return owned&^last.owned != 0 || !time.Now().Before(last.validUntil) }
	if gained() || len(freed) > 0 {
		m.lanes.MarkHandover() // first, since a fresh delivery may start as soon as the share is stored
	}
	m.assignment.Store(next)
	// Asked again, as lanes are dropped if the last share ran out at any time before this.
	if gained() {
		m.rescan.Store(true)
		m.poll.Raise()
	}
	for _, b := range freed {
		m.lanes.Wake(b)
	}
	if owned != last.owned {
		m.Logger.Debug("partitions", "owned", owned.size(), "replicas", len(cluster.active))
	}
}

// release lets partitions go without waiting for their slowest receiver: the
// endpoints with attempts under way stay behind as holds, until those end.
func (m *Member) release(ctx context.Context, set partitionSet) error {
	id := m.db.replicaID.Load()
	busy := m.lanes.DropUnleased()
	newHolds := slices.DeleteFunc(slices.Clone(busy), func(b store.Backlog) bool { return !set.has(b.Endpoint) })
	endpoint := func(b store.Backlog) int64 { return int64(b.Endpoint) }
	return m.inTx(ctx, func(t *tx) error {
		if set != 0 {
			// This waits out the commits that have left no wake-ups, trusting that the partitions are ours.
			t.batch.Queue(`SELECT FROM replicas WHERE id = $1 FOR UPDATE`, id)
			t.batch.Queue(`UPDATE partitions SET replica = NULL WHERE replica = $1 AND $2::int8 >> number::int & 1 = 1`, id, int64(set)).
				Exec(t.notifyIfChanged)
			t.batch.Queue(`INSERT INTO holds (endpoint_key, org_key, replica)
				SELECT *, $3::int8 FROM unnest($1::int8[], $2::int8[]) ON CONFLICT DO NOTHING`,
				arrayOf(newHolds, endpoint), arrayOf(newHolds, func(b store.Backlog) int64 { return int64(b.Org) }), id)
		}
		t.batch.Queue(`DELETE FROM holds WHERE replica = $1 AND endpoint_key <> ALL ($2::int8[])`, id, arrayOf(busy, endpoint)).
			Exec(t.notifyIfChanged)
		return nil
	})
}

func (m *Member) claim(ctx context.Context, n int) error {
	return m.inTx(ctx, func(t *tx) error {
		t.batch.Queue(`UPDATE partitions SET replica = $1 WHERE number = ANY (ARRAY(
			SELECT number FROM partitions WHERE replica IS NULL ORDER BY number LIMIT $2 FOR UPDATE SKIP LOCKED))`, m.db.replicaID.Load(), n).
			Exec(t.notifyIfChanged)
		return nil
	})
}
