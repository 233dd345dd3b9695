package postgres

import (
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// wakeUp is a row of the table wakeups, which tells the owner of an endpoint's partition one of three
// things. With a delivery, that delivery is new, and was routed with this version of the endpoint (0 for a
// redelivery). With only a version, the endpoint has changed. With neither, its lane must read the queue.
type wakeUp struct {
	store.EndpointVersion
	org, delivery domain.Seq
}

// maxNamedDeliveries is the most deliveries to one endpoint that get a wake-up each in one commit. For
// more, it is cheaper to let the lane read them from the queue, and at its own pace.
const maxNamedDeliveries = 16

// wakeUpsFor returns the wake-ups for new deliveries.
func wakeUpsFor(deliveries []*store.PendingDelivery) []wakeUp {
	counts := make(map[domain.Seq]int, len(deliveries))
	for _, d := range deliveries {
		counts[d.Endpoint.Key]++
	}
	var unnamed []*store.PendingDelivery
	list := make([]wakeUp, 0, len(counts))
	for _, d := range deliveries {
		// Only a read of the queue shows whether an ordered delivery must wait for an earlier one.
		if d.Ordered || counts[d.Endpoint.Key] > maxNamedDeliveries {
			unnamed = append(unnamed, d)
		} else {
			list = append(list, wakeUp{d.Endpoint, d.Org, d.ID.Seq()})
		}
	}
	return appendBacklogs(list, store.BacklogsOf(unnamed))
}

func appendBacklogs(list []wakeUp, backlogs []store.Backlog) []wakeUp {
	for _, b := range backlogs {
		list = append(list, wakeUp{EndpointVersion: store.EndpointVersion{Key: b.Endpoint}, org: b.Org})
	}
	return list
}

// wakeOwners inserts the wake-ups for the partitions that this replica does not own. Its own lanes are
// told in memory, after the commit.
//
// The statement reads the ownership from the database, and this transaction's lock on the replica's
// row stops the replica from losing a partition before the commit. The copy in memory could be out
// of date. The wake-up would then be left out, and the real owner would not learn about the
// delivery.
func (t *tx) wakeOwners(list []wakeUp) {
	// Before the first batch is sent, the fence is not known, so use the id that the batch will
	// check. If that row is gone, the id owns no partition and every endpoint gets a wake-up.
	fence := t.fence
	if !t.begun {
		fence = t.replicaID
	}
	t.insertWakeUps(list, fence)
}

// insertWakeUps inserts all wake-ups but those for the partitions of one replica, which may be 0.
func (t *tx) insertWakeUps(list []wakeUp, except int64) {
	t.batch.Queue(store.StablePlan+`INSERT INTO wakeups (partition, endpoint_key, version, org_key, delivery_id)
		SELECT * FROM unnest($1::int8[], $2::int8[], $3::int8[], $4::int8[], $5::int8[]) AS w (partition, endpoint, version, org, delivery)
		WHERE partition <> ALL (ARRAY(SELECT number FROM partitions WHERE replica = $6)) AND `+assumptionsHold,
		arrayOf(list, func(w wakeUp) int64 { return int64(partitionOf(w.Key)) }),
		arrayOf(list, func(w wakeUp) int64 { return int64(w.Key) }),
		arrayOf(list, func(w wakeUp) int64 { return w.Version }),
		arrayOf(list, func(w wakeUp) int64 { return int64(w.org) }),
		arrayOf(list, func(w wakeUp) int64 { return int64(w.delivery) }),
		except,
	).Exec(func(tag pgconn.CommandTag) error {
		t.woken.count += int(tag.RowsAffected())
		for _, w := range list {
			t.woken.partitions |= 1 << partitionOf(w.Key)
		}
		return nil
	})
}

// NotifyReplicas inserts a wake-up for a changed endpoint even if this replica owns it. The commit may
// return an error and still succeed later, after the lane has read the old endpoint again.
func (t *tx) NotifyReplicas(changed []store.EndpointVersion, backlogs []store.Backlog) {
	if len(backlogs) > 0 {
		t.wakeOwners(appendBacklogs(nil, backlogs))
	}
	if len(changed) > 0 {
		list := make([]wakeUp, len(changed))
		for i, v := range changed {
			list[i].EndpointVersion = v
		}
		t.insertWakeUps(list, 0)
	}
}
