package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// An index on every delivery's id would slow down every write. It is not needed, because a delivery's id
// normally follows its event's within maxEventGap, and both tables have an index by event. The partial indexes
// queue_late and deliveries_late hold the others.
const (
	maxEventGap = domain.Seq(64) << domain.SeqBits // 64 ms
	// The database uses the indexes only if this matches their definition exactly.
	isLate = `d.id - d.event_id NOT BETWEEN 0 AND 134217728`
)

// FindDelivery returns a delivery of any org, even one to a deleted endpoint.
func (r *Reads) FindDelivery(ctx context.Context, id domain.Seq) (*domain.Delivery, error) {
	// One statement sees a delivery in exactly one table, even while it moves from the queue to history.
	var sql string
	for _, t := range deliveryTables() {
		if sql != "" {
			sql += ` UNION ALL `
		}
		// The "+ 0" hides the indexes that have the id in a later column, which could only be scanned.
		sql += t.selectFrom("") + ` WHERE d.id = $1 AND ` + isLate + ` UNION ALL ` +
			t.selectFrom("") + ` WHERE d.event_id >= $2 AND d.event_id <= $1 AND d.id + 0 = $1`
	}
	return one(ctx, r.db, r.deliveryFields, sql, id, id-maxEventGap)
}

// OrgEvent is an event, without its data, and the id of its org.
type OrgEvent struct {
	domain.Event
	Org string
}

// FindEvents returns the events of any org that have one of these ids, and up to limit that have one of
// these external ids. It leaves out deleted orgs.
func (r *Reads) FindEvents(ctx context.Context, ids []domain.Seq, externalIDs []string, limit int) ([]*OrgEvent, error) {
	const selectEvents = `SELECT ` + eventColumns + `, o.id AS org FROM events e CROSS JOIN orgs o WHERE o.key = e.org_key + 0 AND o.id IS NOT NULL`
	fields := func(e *OrgEvent) []any { return append(r.eventFields(&e.Event), &e.Org) }
	byID, err := all(ctx, r.db, fields, selectEvents+` AND e.id = ANY($1)`, ids)
	if err != nil || len(externalIDs) == 0 {
		return byID, err
	}
	byExternalID, err := all(ctx, r.db, fields, selectEvents+` AND e.external_id = ANY($1) ORDER BY e.external_id, e.org_key LIMIT $2`, externalIDs, limit)
	return append(byID, byExternalID...), err
}

// EndpointsWithIDs returns those of an org's endpoints that have one of these ids.
func (r *Reads) EndpointsWithIDs(ctx context.Context, org domain.Seq, ids []string) ([]*domain.Endpoint, error) {
	return r.endpoints(ctx, ` WHERE org_key = $1 AND id = ANY($2) AND deleted_at = 0`, org, ids)
}
