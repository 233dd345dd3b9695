package store

import (
	"cmp"
	"context"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

// LogQuery picks among an org's deliveries. Empty fields pick all.
type LogQuery struct {
	Org       domain.Seq
	Endpoint  domain.Seq
	ManagedBy string
	Status    domain.Status
	EventType string
}

// stream is one endpoint's deliveries of one status, which an index holds in order.
type stream struct {
	endpoint domain.Seq
	status   domain.Status
	newest   domain.Seq
}

// Deliveries lists deliveries, newest first. It merges streams, so that two
// indexes serve every filter at any size of history, and each write pays for
// no more than those two.
func (s *Store) Deliveries(ctx context.Context, q LogQuery, p Page) (page []*domain.Delivery, err error) {
	// One snapshot, or a delivery that finishes meanwhile could be missed in both tables.
	err = s.backend.Snapshot(ctx, func(db Reader) error {
		r := s.Reads
		r.db = db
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
	var floor domain.Seq // nothing older can be on the page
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

// streams returns those that have a match, the one with the newest first.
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
		c.parts = nil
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
