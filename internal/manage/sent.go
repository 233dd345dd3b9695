package manage

import (
	"cmp"
	"context"
	"errors"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// SentEvents lists the events that have a delivery to an endpoint, each once. Its work is limited, so a page can be
// short though more follows.
func (s *Service) SentEvents(ctx context.Context, c auth.Call, endpointID string, q resource.SentEventQuery) (*resource.SentEventList, error) {
	org, e, err := s.readEndpoint(ctx, c, auth.ReadEndpoints, endpointID)
	if err != nil {
		return nil, err
	}
	query := store.SentQuery{Endpoint: e.Key, Owner: c.Member(), Statuses: q.Statuses, Attempted: q.Attempted, Since: q.Since.Time, Until: q.Until.Time}
	query.EventFilter, err = eventFilter(q.EventType, q.Channel)
	if err = cmp.Or(err, checkRange(q.Since, q.Until)); err != nil {
		return nil, err
	}
	var resume domain.Seq
	read := func(p store.Page) (found []*domain.Progress, err error) {
		found, resume, err = s.Store.SearchSent(ctx, query, p)
		return found, err
	}
	page, more, err := store.ListEitherWay(s.Store, q.Before, q.Limit, q.Ascending, nil, read, func(p *domain.Progress) domain.Progress { return *p })
	if err != nil {
		return nil, err
	}
	ids := make([]domain.Seq, len(page))
	for i, p := range page {
		ids[i] = p.EventID.Seq()
	}
	events, err := s.Store.EventsAt(ctx, org.Key, ids)
	if err != nil {
		return nil, err
	}
	if more {
		resume = ids[len(ids)-1]
	}
	list, size := &resource.SentEventList{}, 0
	for i, p := range page {
		if size >= maxSentBytes {
			resume = ids[i-1]
			break
		}
		ev := events[ids[i]]
		if q.WithData {
			ev, err = s.Store.Event(ctx, org.Key, ids[i])
		}
		if err != nil && !errors.Is(err, store.ErrNotFound) {
			return nil, err
		}
		if ev != nil { // otherwise it was deleted after the search
			list.Events, size = append(list.Events, resource.SentEvent{Event: withPayload(ev), Progress: p}), size+len(ev.Data)
		}
	}
	list.HasMore, list.Continuation = resume != 0, s.resumeAt(resume)
	return list, nil
}

// maxSentBytes is the amount of data after which a page of SentEvents ends.
const maxSentBytes = 4 << 20

// Recipients lists the endpoints that have a delivery of an event, apart from deleted ones, and reports whether
// there is a next page.
func (s *Service) Recipients(ctx context.Context, c auth.Call, eventID string, p resource.Page) (_ []resource.Recipient, more bool, err error) {
	org, err := s.read(ctx, c, auth.ReadEndpoints)
	if err != nil {
		return nil, false, err
	}
	event, err := eventKey(ctx, &s.Store.Reads, c, org, eventID)
	if err != nil {
		return nil, false, err
	}
	keyOf := func(id string) (domain.Seq, error) { return s.Store.EndpointPosition(ctx, org.Key, id) }
	read := func(p store.Page) ([]*store.Recipient, error) { return s.Store.Recipients(ctx, event, c.Member(), p) }
	return store.ListEitherWay(s.Store, p.Before, p.Limit, p.Ascending, keyOf, read, func(r *store.Recipient) resource.Recipient {
		return resource.Recipient{Endpoint: s.showEndpoint(c, r.Endpoint), Progress: *r.Progress}
	})
}
