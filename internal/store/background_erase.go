package store

import (
	"context"
	"errors"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

var (
	// orgRows are the rows of an org other than its events and endpoints. Notices come first, so that
	// few of them are still announced.
	orgRows = []ownedRows{
		{"notices", "id", "org_key", 2},
		{"grants", "id", "org_key", updateCost},
		{"rules", "key", "org_key", 10},
		{"audit", "id", "org_key", 2},
		{"data_sweeps", "org_key", "org_key", 2},
	}
	// eventRows are the rows of an event. The queue comes first, because an attempt that ends moves a
	// row from there to the others.
	eventRows = []ownedRows{
		{"queue", "endpoint_key, id", "event_id", 2},
		{"attempts", "event_id, delivery_id, id", "event_id", 5}, // a response body can have 8 KiB
		{"deliveries", "event_id, id", "event_id", 2},
	}
	// endpointRows are the small rows of an endpoint that has no deliveries.
	endpointRows = []ownedRows{
		{"replays", "id", "endpoint_key", updateCost},
		{"filter_failures", "id", "id", 2},
		{"stats", "endpoint_key, width, start", "endpoint_key", 2},
	}
)

// EraseOrg removes all rows that belong to a deleted org, except the org's own. DeleteOrg has started
// that as a bulk change, which this finishes. It then looks once more, because a publish that was
// running during the deletion can store its events later.
func (s *Store) EraseOrg(ctx context.Context, org domain.Seq) error {
	stored, err := one(ctx, s.db, bulkChangeFields, selectBulkChanges+` WHERE org_key = $1 AND kind = $2`, org, string(bulkDeleteOrg))
	if err == nil {
		err = s.inSteps(ctx, func(tx *Tx) (bool, error) { return tx.continueBulk(ctx, stored) })
	}
	if err != nil && !errors.Is(err, ErrNotFound) {
		return err
	}
	c := bulkChange{org: org, kind: bulkDeleteOrg}
	for more := true; more; {
		var next bulkChange // a copy, so that a transaction that is rolled back does not move c
		err := s.update(ctx, func(tx *Tx) (err error) {
			next = c
			more, err = tx.advance(ctx, &next)
			return err
		})
		if err := errors.Join(err, ctx.Err()); err != nil {
			return err
		}
		c = next
	}
	return nil
}

func (tx *Tx) eraseOrgRowsStep(ctx context.Context, c *bulkChange, b *budget) (more bool, err error) {
	return tx.deleteOwned(ctx, b, []domain.Seq{c.org}, orgRows...)
}

func (tx *Tx) eraseOrgEventsStep(ctx context.Context, c *bulkChange, b *budget) (more bool, err error) {
	var where conditions
	where.within("org_key", c.org)
	// Starting after the erased events saves PostgreSQL from reading their dead index entries.
	where.add("id > ?", c.reached)
	sql := `SELECT id FROM events` + where.first(stepRows, "id", "ASC")
	ids, err := column[domain.Seq](ctx, tx.w, sql, where.args...)
	if err != nil {
		return false, err
	}
	n, err := tx.eraseFirstEvents(ctx, b, ids)
	if n > 0 {
		c.reached = ids[n-1]
	}
	return n < len(ids) || n == stepRows, err
}

func (tx *Tx) eraseOrgEndpointsStep(ctx context.Context, c *bulkChange, b *budget) (more bool, err error) {
	var where conditions
	where.within("org_key", c.org)
	sql := `SELECT key FROM endpoints` + where.first(stepRows, "key", "ASC")
	keys, err := column[domain.Seq](ctx, tx.w, sql, where.args...)
	if err != nil {
		return false, err
	}
	more, err = tx.eraseEndpoints(ctx, b, keys)
	return more || len(keys) == stepRows, err
}

// eraseEventStep erases an event that a user has deleted. The event's own row goes last, because a
// lane that finds a delivery without its event records a failure.
func (tx *Tx) eraseEventStep(ctx context.Context, c *bulkChange, b *budget) (more bool, err error) {
	more, err = tx.dropPending(ctx, b, c.target, func(endpoint, id domain.Seq) error {
		return tx.w.Exec(ctx, `DELETE FROM queue WHERE endpoint_key = $1 AND id = $2`, endpoint, id)
	})
	if more || err != nil {
		return more, err
	}
	n, err := tx.eraseFirstEvents(ctx, b, []domain.Seq{c.target})
	return n == 0, err
}

// dropPending calls remove for as many of an event's pending deliveries as the budget allows, and reports
// whether there were any. remove must take the delivery out of the queue.
func (tx *Tx) dropPending(ctx context.Context, b *budget, event domain.Seq, remove func(endpoint, id domain.Seq) error) (bool, error) {
	type pending struct {
		orderGroup
		id      domain.Seq
		ordered bool
	}
	found, err := all(ctx, tx.w, func(p *pending) []any { return []any{&p.endpoint, &p.id, &p.ordered, &p.subject} },
		`SELECT endpoint_key, id, order_key IS NOT NULL, COALESCE(order_key, '') FROM queue WHERE event_id = $1 LIMIT $2`,
		event, b.rows(endpointCost))
	if err != nil || len(found) == 0 {
		return false, err
	}
	*b -= budget(len(found) * endpointCost)
	var endpoints []domain.Seq
	var groups []*orderGroup
	for _, p := range found {
		if endpoints = append(endpoints, p.endpoint); p.ordered {
			groups = append(groups, &p.orderGroup)
		}
	}
	// Lanes must drop the deliveries that they have in memory. This also locks the endpoints, which
	// releaseNext requires.
	if err := tx.touchEndpoints(ctx, `key = ANY($2)`, endpoints); err != nil {
		return false, err
	}
	for _, p := range found {
		if err := remove(p.endpoint, p.id); err != nil {
			return false, err
		}
	}
	return true, tx.releaseNext(ctx, groups)
}

// eraseEvents does one step of erasing events with their deliveries and attempts. If more is true,
// call it again in a new transaction.
func (tx *Tx) eraseEvents(ctx context.Context, ids []domain.Seq) (more bool, err error) {
	n, err := tx.eraseFirstEvents(ctx, tx.newBudget(), slices.Sorted(slices.Values(ids)))
	return n < len(ids), err
}

// eraseFirstEvents erases as many whole events as the budget allows, and returns their number. ids
// must be sorted. If not even the first one fits, it erases some of that event's rows.
func (tx *Tx) eraseFirstEvents(ctx context.Context, b *budget, ids []domain.Seq) (n int, err error) {
	if len(ids) == 0 {
		return 0, nil
	}
	costs, err := tx.eventCosts(ctx, ids, int(*b))
	if err != nil {
		return 0, err
	}
	for ; n < len(ids) && costs[ids[n]] <= *b; n++ {
		*b -= costs[ids[n]]
	}
	if n == 0 {
		if more, err := tx.deleteOwned(ctx, b, ids[:1], eventRows...); err != nil || more {
			return 0, err
		}
		n, *b = 1, 0
	} else if n < len(ids) {
		*b = 0 // what is left would only be enough to split the next event
	}
	return n, tx.execEach(ctx, ids[:n],
		`DELETE FROM queue WHERE event_id = ANY($1)`,
		`DELETE FROM attempts WHERE event_id = ANY($1)`,
		`DELETE FROM deliveries WHERE event_id = ANY($1)`,
		`DELETE FROM events WHERE id = ANY($1)`,
	)
}

// eventCosts returns the cost of erasing each event. It stops counting a table's rows once they alone
// cost more than limit, so the costs are exact only for the first events, whose sum is within limit.
func (tx *Tx) eventCosts(ctx context.Context, ids []domain.Seq, limit int) (map[domain.Seq]budget, error) {
	costs := make(map[domain.Seq]budget, len(ids))
	add := func(row Row) error {
		var r sizedRow
		err := row.Scan(sizedRowFields(&r)...)
		costs[r.key] += budget(deleteCost + r.bytes/unitBytes)
		return err
	}
	for _, query := range []string{
		`SELECT id, octet_length(data) FROM events WHERE id = ANY($1) ORDER BY id`,
		`SELECT event_id, 0 FROM queue WHERE event_id = ANY($1) ORDER BY event_id`,
		`SELECT event_id, 0 FROM deliveries WHERE event_id = ANY($1) ORDER BY event_id`,
		`SELECT event_id, COALESCE(octet_length(response_body), 0) + COALESCE(octet_length(response_headers), 0)
			FROM attempts WHERE event_id = ANY($1) ORDER BY event_id`,
	} {
		if err := tx.w.Query(ctx, add, query+` LIMIT $2`, ids, limit+1); err != nil {
			return nil, err
		}
	}
	return costs, nil
}

// eraseEndpoints does one step of erasing deleted endpoints that have no deliveries. If more is true,
// call it again in a new transaction.
func (tx *Tx) eraseEndpoints(ctx context.Context, b *budget, keys []domain.Seq) (more bool, err error) {
	if more, err := tx.deleteOwned(ctx, b, keys, endpointRows...); err != nil || more {
		return more, err
	}
	var ofEndpoints, byKey conditions
	ofEndpoints.add("endpoint_key = ANY(?)", keys)
	revisions, more, err := b.take(ctx, tx.w, 2, `SELECT id, octet_length(sealed) FROM revisions`, &ofEndpoints, "endpoint_key")
	if err != nil {
		return false, err
	}
	if err := tx.w.Exec(ctx, `DELETE FROM revisions WHERE id = ANY($1)`, revisions); err != nil || more {
		return more, err
	}
	byKey.add("key = ANY(?)", keys)
	if keys, more, err = b.take(ctx, tx.w, updateCost, `SELECT key, `+endpointBytes+` FROM endpoints`, &byKey, "key"); err != nil {
		return false, err
	}
	return more, tx.w.Exec(ctx, `DELETE FROM endpoints WHERE key = ANY($1)`, keys)
}
