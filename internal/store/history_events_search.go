package store

import (
	"cmp"
	"context"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

const (
	// maxMergedTypes is the most types for which a search reads the index of each. With more, reading all the
	// org's events is usually less work.
	maxMergedTypes = 20
	// wideSearch is how many events a search by channel or by several types may read. It is more than for other
	// searches, because API clients use these to walk through a whole history.
	wideSearch = 10_000
)

// EventSearch adds to an EventQuery the filters that no single index serves.
type EventSearch struct {
	EventQuery
	Channel string
	Types   []string // any of them, without repeats
}

// Wide reports whether s has a filter that only SearchEvents can apply.
func (s EventSearch) Wide() bool { return s.Channel != "" || len(s.Types) > 0 }

func (s EventSearch) matches(e *domain.Event) bool {
	return cmp.Or(s.Type, e.Type) == e.Type && cmp.Or(s.Owner, e.Owner) == e.Owner &&
		(s.Channel == "" || slices.Contains(e.Channels, s.Channel)) && (len(s.Types) == 0 || slices.Contains(s.Types, e.Type))
}

// sources returns queries that each use one index, and that together return every match of s once.
func (s EventSearch) sources() []EventQuery {
	q := s.EventQuery
	switch {
	case q.Subject != "":
		q.Type, q.Owner = "", ""
	case q.Owner != "":
		q.Type = ""
	case q.Type == "" && q.ExternalID == "" && len(s.Types) > 0 && len(s.Types) <= maxMergedTypes:
		queries := make([]EventQuery, len(s.Types))
		for i, name := range s.Types {
			q.Type = name
			queries[i] = q
		}
		return queries
	}
	return []EventQuery{q}
}

// SearchEvents is Events with a limit on its work. An index serves only one of type, subject and owner, so the
// others are checked on each event, as the channel is. If that stops before the page is full, resume is the
// last id that it has checked.
func (r *Reads) SearchEvents(ctx context.Context, s EventSearch, p Page) (found []*domain.Event, resume domain.Seq, err error) {
	sources, left, chunk := s.sources(), searchBudget/eventCost, eventChunk
	if s.Wide() {
		left, chunk = wideSearch, max(eventChunk, wideSearch/10/len(sources))
	}
	for step := p; left > 0; step.Limit = chunk {
		var events []*domain.Event
		for _, q := range sources {
			some, err := r.Events(ctx, q, step)
			if err != nil {
				return nil, 0, err
			}
			events = append(events, some...)
		}
		left -= len(events)
		slices.SortFunc(events, func(a, b *domain.Event) int { return cmp.Compare(a.ID.Seq(), b.ID.Seq()) })
		if !p.Ascending {
			slices.Reverse(events)
		}
		// Beyond the limit, a source may have events that it has not returned yet.
		for _, e := range events[:min(len(events), step.Limit)] {
			if resume = e.ID.Seq(); s.matches(e) {
				found = append(found, e)
			}
		}
		if len(found) >= p.Limit || len(events) < step.Limit {
			return found[:min(len(found), p.Limit)], 0, nil
		}
		if p.Ascending {
			step.After = resume
		} else {
			step.Before = resume
		}
	}
	return found, resume, nil
}

// WithData reads the first of these events again, with their data. It takes events until they have maxBytes of
// data, and returns their number as n. It leaves out those that have been deleted since.
func (r *Reads) WithData(ctx context.Context, ids []domain.Seq, maxBytes int) (events []*domain.Event, n int, err error) {
	rows, err := all(ctx, r.db, sizedRowFields, `SELECT id, `+dataSize+` FROM events e WHERE id = ANY($1)`, ids)
	if err != nil {
		return nil, 0, err
	}
	sizes := make(map[domain.Seq]int, len(rows))
	for _, row := range rows {
		sizes[row.key] = row.bytes
	}
	for ; n < len(ids) && maxBytes > 0; n++ {
		maxBytes -= sizes[ids[n]]
	}
	events = make([]*domain.Event, n)
	err = r.db.Query(ctx, func(row Row) (err error) {
		var stored StoredData
		e := &domain.Event{}
		if err := row.Scan(append(r.eventFields(e), stored.fields()...)...); err != nil {
			return err
		}
		if events[slices.Index(ids, e.ID.Seq())] = e; !e.DataErased() {
			e.Data, err = stored.original(e.ID.Seq())
		}
		return err
	}, `SELECT `+eventColumns+`, `+dataColumns+` FROM events e WHERE id = ANY($1)`, ids[:n])
	return slices.DeleteFunc(events, func(e *domain.Event) bool { return e == nil }), n, err
}
