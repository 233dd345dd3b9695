package store

import (
	"context"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// No index has an endpoint's deliveries in the order of their events. But a delivery that was made together with its
// event has nearly the same id, so the indexes by delivery id have nearly that order. The others are late, and have
// small indexes of their own, whose condition a query must repeat exactly.
const (
	promptWithin domain.Seq = 134217728
	lateByEvent             = `d.event_id - d.id NOT BETWEEN -134217728 AND 0`
)

// SentQuery filters the events that have a delivery to an endpoint. Any other empty field matches every event.
type SentQuery struct {
	Endpoint     domain.Seq
	Owner        string          // of the event
	Statuses     []domain.Status // compared with Progress.Status
	Attempted    *bool
	Since, Until time.Time // compared with the event's CreatedAt; Until is exclusive
	EventFilter
}

// SearchSent lists the events that have a delivery to an endpoint, each once and in the order of their ids. Its work is
// limited. If it stops before the page is full, resume is the id after which the next page continues.
func (s *Store) SearchSent(ctx context.Context, q SentQuery, p Page) (found []*domain.Progress, resume domain.Seq, err error) {
	// Without one snapshot, a delivery that moves from the queue to history between two reads could be missed.
	err = s.snapshot(ctx, func(r *Reads) error {
		ids, err := r.idsBetween(ctx, q.Since, q.Until)
		if err != nil {
			return err
		}
		found = nil
		sc := newScan(ids, p)
		// Each event costs several lookups, so fewer are checked than in other searches.
		for count, checked := p.Limit, 0; checked < searchBudget/2; count = searchBudget / 10 {
			events, edge, err := r.nextSent(ctx, q, &sc, count)
			if err != nil {
				return err
			}
			matches, err := r.matchSent(ctx, q, events)
			if found, resume = append(found, matches...), 0; err != nil || edge == 0 || len(found) >= p.Limit {
				found = found[:min(len(found), p.Limit)]
				return err
			}
			resume, checked = edge, checked+count
			sc.pass(resume)
		}
		return nil
	})
	return found, resume, err
}

// nextSent returns up to count of the next events that have a delivery with one of the query's statuses. They are
// all that there are up to edge, or up to the end if edge is 0.
func (r *Reads) nextSent(ctx context.Context, q SentQuery, s *scan, count int) (events []domain.Seq, edge domain.Seq, err error) {
	for _, status := range domain.Statuses() {
		if len(q.Statuses) > 0 && !slices.Contains(q.Statuses, status) {
			continue
		}
		// read adds a run of events, from the deliveries whose ids are in or just above ids, or with noIDs from the
		// late ones. If the run is full, it returns the event that is furthest on.
		read := func(ids idRange, order string) (furthest domain.Seq, err error) {
			var c conditions
			c.add("d.endpoint_key = ?", q.Endpoint)
			if status != domain.Pending {
				c.add("d.status = ?", status)
			}
			c.add("d.event_id + 0 >= ?", s.first)
			c.add("d.event_id + 0 <= ?", s.last)
			if ids == noIDs {
				c.parts = append(c.parts, lateByEvent)
			} else {
				c.add("d.id >= ?", ids.first)
				c.add("d.id <= ?", min(ids.last, MaxSeq-promptWithin)+promptWithin)
				c.add("d.id - d.event_id BETWEEN 0 AND ?", promptWithin)
			}
			sql := `SELECT d.event_id FROM ` + tableOf(status).name + ` d` + c.first(count, order, s.direction())
			run, err := column[domain.Seq](ctx, r.db, sql, c.args...)
			if events = append(events, run...); len(run) == count {
				furthest = slices.MaxFunc(run, s.compare)
			}
			return furthest, err
		}
		const byEvent = `d.event_id + 0`
		late, err := read(noIDs, byEvent)
		if err != nil {
			return nil, 0, err
		}
		prompt, err := read(s.idRange, `d.id`)
		var near domain.Seq
		if err == nil && prompt != 0 {
			// That run may have left out an event before its furthest one. Such a delivery's id is near that event's.
			near, err = read(idRange{prompt, prompt}, byEvent)
		}
		if err != nil {
			return nil, 0, err
		}
		edge = s.earlier(s.earlier(edge, late), s.earlier(prompt, near))
	}
	events = slices.DeleteFunc(events, func(id domain.Seq) bool { return s.beyond(id, edge) })
	slices.SortFunc(events, s.compare)
	if events = slices.Compact(events); len(events) > count {
		events, edge = events[:count], events[count-1]
	}
	return events, edge, nil
}

// matchSent returns the progress of those events that pass the query's filters, in the same order.
func (r *Reads) matchSent(ctx context.Context, q SentQuery, events []domain.Seq) (found []*domain.Progress, err error) {
	var c conditions
	c.add("e.id = ANY(?)", events)
	c.addText("e.owner || '' = ?", q.Owner)
	if q.addTo(&c); !q.Since.IsZero() {
		c.add("e.created_at >= ?", q.Since.UnixMicro())
	}
	if !q.Until.IsZero() {
		c.add("e.created_at < ?", q.Until.UnixMicro())
	}
	wanted, err := column[domain.Seq](ctx, r.db, `SELECT e.id FROM events e`+c.where(), c.args...)
	if err != nil || len(wanted) == 0 {
		return nil, err
	}
	// The "+ 0" hides the indexes by endpoint, as in ofEvent.
	list, err := r.progress(ctx, ` WHERE d.event_id = ANY($1) AND d.endpoint_key + 0 = $2`, wanted, q.Endpoint)
	byEvent := make(map[domain.Seq]*domain.Progress, len(list))
	for _, p := range list {
		if (len(q.Statuses) == 0 || slices.Contains(q.Statuses, p.Status)) && (q.Attempted == nil || *q.Attempted == p.Attempted) {
			byEvent[p.EventID.Seq()] = p
		}
	}
	for _, id := range events {
		if p := byEvent[id]; p != nil {
			found = append(found, p)
		}
	}
	return found, err
}

// progress sums up the deliveries d that where selects, for each pair of event and endpoint.
func (r *Reads) progress(ctx context.Context, where string, args ...any) (list []*domain.Progress, err error) {
	const columns = `SELECT d.id, d.event_id, d.endpoint_key, d.attempt_count, `
	pairs := map[[2]domain.Seq]*domain.Progress{}
	err = r.db.Query(ctx, func(row Row) error {
		var d domain.Delivery
		err := row.Scan(r.asID(&d.ID), r.asID(&d.EventID), &d.EndpointKey, &d.AttemptCount, &d.Status, asTime(&d.NextAttemptAt))
		pair := [2]domain.Seq{d.EventID.Seq(), d.EndpointKey}
		if pairs[pair] == nil {
			pairs[pair] = &domain.Progress{EventID: d.EventID, Endpoint: d.EndpointKey}
			list = append(list, pairs[pair])
		}
		pairs[pair].Add(&d)
		return err
	}, `SELECT id, event_id, endpoint_key, attempt_count, status, due_at FROM (`+
		columns+`'pending' AS status, d.due_at FROM queue d`+where+` UNION ALL `+columns+`d.status, 0 FROM deliveries d`+where+`) AS found ORDER BY id + 0`, args...)
	return list, err
}

// Recipient is an endpoint with how far one event has got with it.
type Recipient struct {
	Endpoint *domain.Endpoint
	Progress *domain.Progress
}

// Recipients lists the endpoints that have a delivery of an event, apart from deleted ones. If managedBy is not
// empty, it lists only those that this member manages.
func (r *Reads) Recipients(ctx context.Context, event domain.Seq, managedBy string, p Page) (found []*Recipient, err error) {
	var c conditions
	c.add("d.event_id = ?", event)
	c.addSeq("d.endpoint_key + 0 < ?", p.Before)
	c.addSeq("d.endpoint_key + 0 > ?", p.After)
	c.add(exists(`endpoints WHERE key = d.endpoint_key AND deleted_at = 0 AND ? IN ('', managed_by)`), managedBy)
	list, err := r.progress(ctx, c.where(), c.args...)
	if err != nil {
		return nil, err
	}
	order := scan{ascending: p.Ascending}
	slices.SortFunc(list, func(a, b *domain.Progress) int { return order.compare(a.Endpoint, b.Endpoint) })
	list = list[:min(len(list), p.Limit)]
	keys := make([]domain.Seq, len(list))
	for i, progress := range list {
		keys[i] = progress.Endpoint
	}
	endpoints, err := r.endpointsByKey(ctx, keys)
	for _, progress := range list {
		if e := endpoints[progress.Endpoint]; e != nil {
			found = append(found, &Recipient{e, progress})
		}
	}
	return found, err
}

// EventsAt returns those of the org's events that have one of these ids, without their data.
func (r *Reads) EventsAt(ctx context.Context, org domain.Seq, ids []domain.Seq) (map[domain.Seq]*domain.Event, error) {
	list, err := all(ctx, r.db, r.eventFields, `SELECT `+eventColumns+` FROM events e WHERE e.id = ANY($1) AND e.org_key + 0 = $2`, ids, org)
	found := make(map[domain.Seq]*domain.Event, len(list))
	for _, e := range list {
		found[e.ID.Seq()] = e
	}
	return found, err
}
