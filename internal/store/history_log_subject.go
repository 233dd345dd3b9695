package store

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

const (
	// eventChunk is how many events a search reads with one query.
	eventChunk = 100
	// eventCost is the cost of reading an event and looking for its deliveries, in rows of searchBudget.
	eventCost = 4
)

// followSubject finds the deliveries of the subject's events. They come in the order of the events, because
// only events are indexed by subject. In the order of the deliveries, the first page would have to read every
// event, since the oldest may have just been redelivered.
func (s *logSearch) followSubject(ctx context.Context) (found []deliveryRef, resume domain.Seq, err error) {
	before, partial, err := s.subjectStart(ctx)
	if err != nil {
		return nil, 0, err
	}
	for {
		c := EventQuery{Org: s.Org, Subject: s.Subject}.conditions()
		sql := `SELECT e.id, e.delivery_count FROM events e` + c.page("e.id", Page{Before: before, Limit: eventChunk})
		type event struct {
			id         domain.Seq
			deliveries int
		}
		events, err := all(ctx, s.r.db, func(e *event) []any { return []any{&e.id, &e.deliveries} }, sql, c.args...)
		if err != nil {
			return nil, 0, err
		}
		var ids []domain.Seq
		for _, e := range events {
			ids, before = append(ids, e.id), e.id
			if s.checked += eventCost + e.deliveries; s.outOfBudget() {
				break
			}
		}
		matches, err := s.matchesOfEvents(ctx, ids, partial)
		if found = append(found, matches...); err != nil || len(found) >= s.Limit || len(ids) == len(events) && len(ids) < eventChunk {
			return found, 0, err
		}
		if s.outOfBudget() {
			return found, before, nil
		}
	}
}

// subjectStart returns the bound on the ids of the events to read. If the previous page ended with a delivery,
// partial is its event, whose older deliveries are still to come. Otherwise that page ended with a whole event.
func (s *logSearch) subjectStart(ctx context.Context) (before, partial domain.Seq, err error) {
	// A replica whose clock is a little behind can redeliver an event under an id that is lower than the event's.
	before = MaxSeq
	if !s.Until.IsZero() {
		before = domain.SeqAt(s.span.last.Time().Add(maxIDDelay))
	}
	if s.Before == 0 {
		return before, 0, nil
	}
	d, err := s.r.FindDelivery(ctx, s.Before)
	if errors.Is(err, ErrNotFound) {
		return min(before, s.Before), 0, nil
	} else if err != nil {
		return 0, 0, err
	}
	return d.EventID.Seq() + 1, d.EventID.Seq(), nil
}

// matchesOfEvents returns the events' deliveries that match, in the order of the page.
func (s *logSearch) matchesOfEvents(ctx context.Context, events []domain.Seq, partial domain.Seq) ([]deliveryRef, error) {
	type match struct {
		deliveryRef
		event domain.Seq
	}
	var matches []*match
	for _, t := range deliveryTables() {
		if len(events) == 0 || s.Status != "" && tableOf(s.Status) != t {
			continue
		}
		c := &conditions{args: []any{events}}
		c.addSeq("d.endpoint_key = ?", s.Endpoint)
		c.addText("(SELECT managed_by FROM endpoints WHERE key = d.endpoint_key) = ?", s.ManagedBy)
		c.addText("d.event_type = ?", s.EventType)
		if !t.pending {
			c.addText("d.status = ?", string(s.Status))
		}
		if s.Reply != nil {
			c.add("d.last_status >= ?", s.Reply.Low)
			c.add("d.last_status <= ? AND (d.last_status > 0 OR d.last_error <> '')", s.Reply.High)
		}
		c.add("d.id >= ?", s.span.first)
		c.add("d.id <= ?", s.span.last)
		c.add("(d.event_id <> "+c.bind(partial)+" OR d.id < ?)", s.Before)
		s.addTimeCheck(c, t)
		// The CASE hides the filters from the planner, which must go by event and not through an endpoint's history.
		found, err := all(ctx, s.r.db, func(m *match) []any { m.pending = t.pending; return []any{&m.event, &m.parent, &m.id} },
			`SELECT d.event_id, d.`+t.parent+`, d.id FROM `+t.name+` d
			WHERE d.event_id = ANY($1) AND CASE WHEN `+c.all()+` THEN TRUE ELSE FALSE END`, c.args...)
		if err != nil {
			return nil, err
		}
		matches = append(matches, found...)
	}
	slices.SortFunc(matches, func(a, b *match) int { return cmp.Or(cmp.Compare(b.event, a.event), cmp.Compare(b.id, a.id)) })
	refs := make([]deliveryRef, len(matches))
	for i, m := range matches {
		refs[i] = m.deliveryRef
	}
	return refs, nil
}
