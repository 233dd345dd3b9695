package manage

import (
	"cmp"
	"context"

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

// Events lists an org's events, without their data.
func (s *Service) Events(ctx context.Context, c auth.Call, q resource.EventQuery) (*resource.EventList, error) {
	org, err := s.read(ctx, c, auth.ReadEndpoints)
	if err != nil {
		return nil, err
	}
	read := func(p store.Page) ([]*domain.Event, error) { return s.Store.Events(ctx, eventQuery(c, org, q), p) }
	shown, more, err := store.ListPage(s.Store, q.Before, q.Limit, nil, read, resource.EventOf)
	return &resource.EventList{Events: shown, HasMore: more}, err
}

// SearchEvents is Events with a limit on its work, so its page can be short though more follows.
func (s *Service) SearchEvents(ctx context.Context, c auth.Call, q resource.EventQuery) ([]resource.Event, resource.Continuation, error) {
	org, err := s.read(ctx, c, auth.ReadEndpoints)
	if err = cmp.Or(err, checkRange(q.Since, q.Until)); err != nil {
		return nil, resource.Continuation{}, err
	}
	var resume domain.Seq
	read := func(p store.Page) (found []*domain.Event, err error) {
		found, resume, err = s.Store.SearchEvents(ctx, eventQuery(c, org, q), p)
		return found, err
	}
	shown, more, err := store.ListPage(s.Store, q.Before, q.Limit, nil, read, resource.EventOf)
	if more {
		return shown, resource.Continuation{NextBefore: shown[len(shown)-1].ID}, err
	}
	return shown, s.resumeAt(resume), err
}

func eventQuery(c auth.Call, org *domain.Org, q resource.EventQuery) store.EventQuery {
	return store.EventQuery{
		Org: org.Key, Type: q.Type, Subject: q.Subject, Owner: c.Member(), ExternalID: q.ExternalID, Since: q.Since.Time, Until: q.Until.Time,
	}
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
	for _, d := range deliveries {
		detail.Deliveries = append(detail.Deliveries, resource.DeliveryOf(d))
	}
	return &resource.EventReply{Event: detail}, err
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
