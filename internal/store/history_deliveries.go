package store

import (
	"context"
	"strconv"

	"github.com/postern-hooks/postern/internal/domain"
)

// deliveryTable describes one of the two tables of deliveries: queue has the pending ones, and deliveries the
// finished ones. The expressions are about its row d.
type deliveryTable struct {
	name      string
	pending   bool
	parent    string // the column that comes before id in the primary key
	state     string // the status, the time of the next attempt, and the time when it finished
	firstSeen string
}

const firstAttemptAt = `(SELECT MIN(started_at) FROM attempts WHERE event_id = d.event_id AND delivery_id = d.id)`

var (
	pendingTable = deliveryTable{
		name: "queue", pending: true, parent: "endpoint_key", state: `'pending', d.due_at, 0`,
		firstSeen: `COALESCE(` + firstAttemptAt + `, NULLIF(d.due_at, ` + strconv.FormatInt(parked, 10) + `),
			(SELECT created_at FROM events WHERE id = d.event_id))`,
	}
	finishedTable = deliveryTable{
		name: "deliveries", parent: "event_id", state: `d.status, 0, d.finished_at`, firstSeen: `COALESCE(` + firstAttemptAt + `, d.finished_at)`,
	}

	selectPending, selectFinished = pendingTable.selectFrom(""), finishedTable.selectFrom("")
)

func deliveryTables() []deliveryTable { return []deliveryTable{pendingTable, finishedTable} }

func tableOf(status domain.Status) deliveryTable {
	if status == domain.Pending {
		return pendingTable
	}
	return finishedTable
}

// selectFrom returns a query for deliveryFields. Both tables give the same columns, so their queries can be
// combined with UNION ALL. joined is what comes before the table in the FROM clause.
func (t deliveryTable) selectFrom(joined string) string {
	return `SELECT d.id, d.event_id, d.event_type, COALESCE((SELECT subject FROM events WHERE id = d.event_id), ''),
		d.endpoint_key, e.id, e.deleted_at > 0, d.revision, d.attempt_count, d.last_status, d.last_error, ` + t.state + `, ` + t.firstSeen + `
		FROM ` + joined + t.name + ` d JOIN endpoints e ON e.key = d.endpoint_key + 0`
}

func (r *Reads) deliveryFields(d *domain.Delivery) []any {
	return []any{
		r.asID(&d.ID), r.asID(&d.EventID), &d.EventType, &d.Subject, &d.EndpointKey, &d.EndpointID, &d.EndpointDeleted, &d.Revision,
		&d.AttemptCount, &d.LastResponseStatus, &d.LastError, &d.Status, asTime(&d.NextAttemptAt), asTime(&d.FinishedAt),
		asTime(&d.FirstSeenAt),
	}
}

// Delivery returns an endpoint's delivery. The query lists every final status because the index has
// the status before the id. Without the list, it would scan all of the endpoint's history.
func (r *Reads) Delivery(ctx context.Context, endpoint, id domain.Seq) (*domain.Delivery, error) {
	return one(ctx, r.db, r.deliveryFields,
		selectPending+` WHERE d.endpoint_key = $1 AND d.id = $2 UNION ALL `+
			selectFinished+` WHERE d.endpoint_key = $1 AND d.id = $2
			AND d.status IN ('delivered', 'gave_up', 'failed', 'cancelled')`, endpoint, id)
}

// EventDeliveries lists an event's deliveries, newest first. If managedBy is not empty, it lists
// only those to the endpoints that this member manages.
func (r *Reads) EventDeliveries(ctx context.Context, event domain.Seq, managedBy string) ([]*domain.Delivery, error) {
	var c conditions
	c.add("d.event_id = ?", event)
	c.addText("e.managed_by = ?", managedBy)
	return all(ctx, r.db, r.deliveryFields,
		selectPending+c.where()+` UNION ALL `+selectFinished+c.where()+` ORDER BY 1 DESC`, c.args...)
}

// Redeliver queues a new delivery of an event to an endpoint. The delivery is never ordered, even
// if the endpoint is.
func (tx *Tx) Redeliver(ctx context.Context, e *domain.Endpoint, ev *domain.Event, revision domain.Seq) (*domain.Delivery, error) {
	return tx.QueueManual(ctx, e, ev, revision, domain.Manual)
}

// QueueManual is Redeliver with a choice of trigger.
func (tx *Tx) QueueManual(ctx context.Context, e *domain.Endpoint, ev *domain.Event, revision domain.Seq, trigger domain.Trigger) (*domain.Delivery, error) {
	if err := tx.KeepData(ctx, ev.ID.Seq()); err != nil {
		return nil, err
	}
	pending := &PendingDelivery{ID: tx.NewID(), Org: e.OrgKey, Endpoint: EndpointVersion{Key: e.Key}, Revision: revision, Event: ev, DueAt: tx.Now, Trigger: trigger}
	tx.wakeUps = append(tx.wakeUps, Backlog{Endpoint: e.Key, Org: e.OrgKey})
	return &domain.Delivery{
		ID: pending.ID, EventID: ev.ID, EventType: ev.Type, Subject: ev.Subject, EndpointKey: e.Key, EndpointID: e.ID, Revision: revision,
		Status: domain.Pending, NextAttemptAt: tx.Now, FirstSeenAt: tx.Now,
	}, tx.w.Enqueue(ctx, nil, []*PendingDelivery{pending})
}
