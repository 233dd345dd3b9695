package manage

import (
	"cmp"
	"context"
	"slices"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// event returns an event of org that c may see.
func event(ctx context.Context, r *store.Reads, c auth.Call, org *domain.Org, id string) (*domain.Event, error) {
	ev, err := r.Event(ctx, org.Key, r.SeqOf(id))
	if err == nil && c.Member() != "" && ev.Owner != c.Member() {
		err = store.ErrNotFound
	}
	return ev, explainNotFound(err, "event", id)
}

// maxPageData is the amount of data after which a list of events with their data ends.
const maxPageData = 4 << 20

// Events lists an org's events. Unless it is filtered by channel or several types, or has the events' data, its
// pages are always full, because clients rely on the last id of a page. Other callers must follow NextBefore.
func (s *Service) Events(ctx context.Context, c auth.Call, q resource.EventQuery) (*resource.EventList, error) {
	return s.events(ctx, c, q, false)
}

// SearchEvents is Events with a limit on its work for every filter, so its page can be short though more follows.
func (s *Service) SearchEvents(ctx context.Context, c auth.Call, q resource.EventQuery) ([]resource.Event, resource.Continuation, error) {
	list, err := s.events(ctx, c, q, true)
	if err = cmp.Or(err, checkRange(q.Since, q.Until)); err != nil {
		return nil, resource.Continuation{}, err
	}
	return list.Events, list.Continuation, nil
}

func (s *Service) events(ctx context.Context, c auth.Call, q resource.EventQuery, bounded bool) (*resource.EventList, error) {
	org, err := s.read(ctx, c, auth.ReadEndpoints)
	if err != nil {
		return nil, err
	}
	search, err := eventSearch(c, org, q)
	if err != nil {
		return nil, err
	}
	var resume domain.Seq
	read := func(p store.Page) (found []*domain.Event, err error) {
		if !bounded && !search.Wide() {
			return s.Store.Events(ctx, search.EventQuery, p)
		}
		found, resume, err = s.Store.SearchEvents(ctx, search, p)
		return found, err
	}
	list := &resource.EventList{}
	if list.Events, list.HasMore, err = store.ListEitherWay(s.Store, q.Before, q.Limit, q.Ascending, nil, read, resource.EventOf); list.HasMore {
		list.NextBefore = list.Events[len(list.Events)-1].ID
	} else if resume != 0 {
		list.HasMore, list.Continuation = true, s.resumeAt(resume)
	}
	if err == nil && q.WithData {
		err = s.addPayloads(ctx, list)
	}
	return list, err
}

func eventSearch(c auth.Call, org *domain.Org, q resource.EventQuery) (search store.EventSearch, err error) {
	if q.Channel != "" {
		err = domain.CheckChannel("channel", q.Channel)
	}
	for _, name := range q.Types {
		err = cmp.Or(err, domain.CheckEventType("types", name))
	}
	return store.EventSearch{
		EventQuery: store.EventQuery{
			Org: org.Key, Type: q.Type, Subject: q.Subject, Owner: c.Member(), ExternalID: q.ExternalID, Since: q.Since.Time, Until: q.Until.Time,
		},
		Channel: q.Channel, Types: slices.Compact(slices.Sorted(slices.Values(q.Types))),
	}, err
}

// addPayloads fills in the data of the list's events, and shortens the list if that is too much.
func (s *Service) addPayloads(ctx context.Context, list *resource.EventList) error {
	ids := make([]domain.Seq, len(list.Events))
	for i := range list.Events {
		ids[i] = s.Store.SeqOf(list.Events[i].ID)
	}
	events, n, err := s.Store.WithData(ctx, ids, maxPageData)
	if err != nil {
		return err
	}
	if n < len(ids) {
		list.HasMore, list.Continuation = true, resource.Continuation{NextBefore: list.Events[n-1].ID}
	}
	list.Events = list.Events[:0]
	for _, ev := range events {
		list.Events = append(list.Events, withPayload(ev))
	}
	return nil
}

// Event returns an event with its data and deliveries.
func (s *Service) Event(ctx context.Context, c auth.Call, id string) (*resource.EventReply, error) {
	org, err := s.read(ctx, c, auth.ReadEndpoints)
	if err != nil {
		return nil, err
	}
	ev, err := event(ctx, &s.Store.Reads, c, org, id)
	if err != nil {
		return nil, err
	}
	deliveries, err := s.Store.EventDeliveries(ctx, ev.ID.Seq(), c.Member())
	detail := resource.EventDetail{Event: resource.EventOf(ev), Data: ev.Data}
	if ev.DataErased() {
		detail.Data = resource.JSON("null") // the API writes these bytes as they are
	}
	for _, d := range deliveries {
		detail.Deliveries = append(detail.Deliveries, resource.DeliveryOf(d))
	}
	return &resource.EventReply{Event: detail}, err
}

// EventOnly returns an event with its Payload, and without its deliveries.
func (s *Service) EventOnly(ctx context.Context, c auth.Call, id string) (*resource.Event, error) {
	org, err := s.read(ctx, c, auth.ReadEndpoints)
	if err != nil {
		return nil, err
	}
	ev, err := event(ctx, &s.Store.Reads, c, org, id)
	if err != nil {
		return nil, err
	}
	return new(withPayload(ev)), nil
}

func withPayload(ev *domain.Event) resource.Event {
	shown := resource.EventOf(ev)
	shown.Payload = ev.Data
	return shown
}

// DeleteEvent erases an event with its deliveries.
func (s *Service) DeleteEvent(ctx context.Context, c auth.Call, id string) error {
	return s.change(ctx, c, auth.AdministerOrg, func(tx *store.Tx, org *domain.Org) error {
		ev, err := event(ctx, &tx.Reads, c, org, id)
		if err != nil {
			return err
		}
		if err := tx.DeleteEvent(ctx, ev.ID.Seq()); err != nil {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(org, domain.EventDeleted, id))
	})
}

// EraseEventData erases an event's data now, and cancels its pending deliveries. The event and its log stay. It does
// nothing if the data is already erased.
func (s *Service) EraseEventData(ctx context.Context, c auth.Call, id string) error {
	return s.change(ctx, c, auth.AdministerOrg, func(tx *store.Tx, org *domain.Org) error {
		ev, err := event(ctx, &tx.Reads, c, org, id)
		if err != nil {
			return err
		}
		if erased, err := tx.EraseEventData(ctx, org.Key, ev.ID.Seq()); err != nil || !erased {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(org, domain.EventDataErased, ev.ID.String()))
	})
}
