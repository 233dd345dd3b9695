package store

import (
	"cmp"
	"context"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

// LogQuery filters an org's deliveries. An empty field matches every delivery.
type LogQuery struct {
	Org       domain.Seq
	Endpoint  domain.Seq
	ManagedBy string
	Status    domain.Status
	EventType string
}

// stream is the deliveries that have one endpoint and one status. An index returns them in id
// order, so the newest ones are cheap to read.
type stream struct {
	endpoint domain.Seq
	status   domain.Status
	newest   domain.Seq
}

// Deliveries lists deliveries, newest first.
//
// An index for every combination of filters would slow down every write, so the deliveries table
// has only two for this list, and both start with the endpoint. Deliveries reads the newest rows of
// each matching stream and merges them. The cost depends on the number of endpoints and the size of
// the page, and not on the size of the history.
func (s *Store) Deliveries(ctx context.Context, q LogQuery, p Page) (page []*domain.Delivery, err error) {
	// All reads use one snapshot. Otherwise a delivery that moves from the queue to history between
	// two reads could be missed, or listed twice.
	err = s.snapshot(ctx, func(r *Reads) error {
		page, err = r.deliveries(ctx, q, p)
		return err
	})
	return page, err
}

func (r *Reads) deliveries(ctx context.Context, q LogQuery, p Page) ([]*domain.Delivery, error) {
	streams, err := r.streams(ctx, q, p.Before)
	if err != nil || p.Limit <= 0 {
		return nil, err
	}
	// No delivery with an id below floor can be on the page, because a page of newer ones is known
	// to exist. Raising floor lets the loop skip most streams.
	var floor domain.Seq
	if len(streams) >= p.Limit {
		floor = streams[p.Limit-1].newest
	}
	var page []*domain.Delivery
	for _, s := range streams {
		if s.newest < floor {
			break
		}
		c := streamConditions(s.status, q.EventType)
		c.add("d.endpoint_key = ?", s.endpoint)
		c.add("d.id >= ?", floor)
		sql := selectFinished
		if s.status == domain.Pending {
			sql = selectPending
		}
		sql += c.page("d.id", p)
		found, err := all(ctx, r.db, r.deliveryFields, sql, c.args...)
		if err != nil {
			return nil, err
		}
		page = append(page, found...)
		slices.SortFunc(page, func(a, b *domain.Delivery) int { return cmp.Compare(b.ID.Seq(), a.ID.Seq()) })
		if len(page) >= p.Limit {
			page = page[:p.Limit]
			floor = max(floor, page[p.Limit-1].ID.Seq())
		}
	}
	return page, nil
}

// streams returns the streams that have a delivery that matches q. They are sorted by their newest
// match, newest first.
func (r *Reads) streams(ctx context.Context, q LogQuery, before domain.Seq) ([]*stream, error) {
	var streams []*stream
	for _, status := range domain.Statuses() {
		if q.Status != "" && q.Status != status {
			continue
		}
		table := "deliveries"
		if status == domain.Pending {
			table = "queue"
		}
		c := streamConditions(status, q.EventType)
		c.addSeq("d.id < ?", before)
		sql := `SELECT key, COALESCE((SELECT d.id FROM ` + table + ` d` + c.where() +
			` AND d.endpoint_key = e.key ORDER BY d.id DESC LIMIT 1), 0) FROM endpoints e`
		c.parts = nil // start the outer WHERE clause, but keep the arguments
		c.add("org_key = ?", q.Org)
		c.addSeq("key = ?", q.Endpoint)
		c.addText("managed_by = ?", q.ManagedBy)
		found, err := all(ctx, r.db, func(s *stream) []any { s.status = status; return []any{&s.endpoint, &s.newest} },
			sql+c.where(), c.args...)
		if err != nil {
			return nil, err
		}
		streams = append(streams, slices.DeleteFunc(found, func(s *stream) bool { return s.newest == 0 })...)
	}
	slices.SortStableFunc(streams, func(a, b *stream) int { return cmp.Compare(b.newest, a.newest) })
	return streams, nil
}

func streamConditions(status domain.Status, eventType string) *conditions {
	c := &conditions{}
	if status != domain.Pending {
		c.add("d.status = ?", status)
	}
	c.addText("d.event_type = ?", eventType)
	return c
}
