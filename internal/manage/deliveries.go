package manage

import (
	"context"
	"errors"
	"slices"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// Deliveries lists the deliveries of an endpoint, or of the whole org if endpointID is empty. A list that is
// filtered only by status and type always has full pages, because clients rely on the last id of a page.
func (s *Service) Deliveries(ctx context.Context, c auth.Call, endpointID string, q resource.DeliveryQuery) (*resource.DeliveryList, error) {
	return s.deliveries(ctx, c, endpointID, q, q != resource.DeliveryQuery{Status: q.Status, EventType: q.EventType, Page: q.Page})
}

// SearchDeliveries is Deliveries for a caller that follows NextBefore. Its work is limited for every filter.
func (s *Service) SearchDeliveries(ctx context.Context, c auth.Call, endpointID string, q resource.DeliveryQuery) (*resource.DeliveryList, error) {
	return s.deliveries(ctx, c, endpointID, q, true)
}

func (s *Service) deliveries(ctx context.Context, c auth.Call, endpointID string, q resource.DeliveryQuery, bounded bool) (*resource.DeliveryList, error) {
	org, err := s.read(ctx, c, auth.ReadEndpoints)
	if err != nil {
		return nil, err
	}
	query := store.LogQuery{
		Org: org.Key, ManagedBy: c.Member(), Status: domain.Status(q.Status), EventType: q.EventType, Subject: q.Subject,
		Since: q.Since.Time, Until: q.Until.Time, Bounded: bounded,
	}
	if endpointID != "" {
		e, err := endpoint(ctx, &s.Store.Reads, c, org, endpointID)
		if err != nil {
			return nil, err
		}
		query.Endpoint = e.Key
	}
	if query.Status != "" && !slices.Contains(domain.Statuses(), query.Status) {
		return nil, domain.Invalid("status", "must be one of %v", domain.Statuses())
	}
	if query.Reply, err = domain.ParseReplyFilter("responseStatus", q.ResponseStatus); err != nil {
		return nil, err
	}
	if err := domain.CheckText("subject", q.Subject, domain.MaxLabel); err != nil {
		return nil, err
	}
	if err := checkRange(q.Since, q.Until); err != nil {
		return nil, err
	}
	var page store.LogPage
	read := func(p store.Page) (_ []*domain.Delivery, err error) {
		page, err = s.Store.SearchLog(ctx, query, p)
		return page.Deliveries, err
	}
	list := &resource.DeliveryList{}
	if list.Deliveries, list.HasMore, err = store.ListPage(s.Store, q.Before, q.Limit, nil, read, resource.DeliveryOf); list.HasMore {
		list.NextBefore = list.Deliveries[len(list.Deliveries)-1].ID
	} else if page.Resume != 0 {
		list.HasMore, list.Continuation = true, s.resumeAt(page.Resume)
	}
	return list, err
}

func checkRange(since, until resource.Time) error {
	if !until.IsZero() && until.Before(since.Time) {
		return domain.Invalid("until", "is before the start of the range; swap the two times")
	}
	return nil
}

// resumeAt describes a search that stopped early at this id. If that is 0, the search reached its end.
func (s *Service) resumeAt(id domain.Seq) resource.Continuation {
	if id == 0 {
		return resource.Continuation{}
	}
	return resource.Continuation{NextBefore: s.Store.ID(id).String(), SearchedTo: resource.At(id.Time())}
}

// delivery returns one of e's deliveries with its event.
func delivery(ctx context.Context, r *store.Reads, e *domain.Endpoint, id string) (d *domain.Delivery, ev *domain.Event, err error) {
	if d, err = r.Delivery(ctx, e.Key, r.SeqOf(id)); err == nil {
		ev, err = r.Event(ctx, e.OrgKey, d.EventID.Seq())
	}
	return d, ev, explainNotFound(err, "delivery", id)
}

// Delivery returns a delivery with its body and attempts.
func (s *Service) Delivery(ctx context.Context, c auth.Call, endpointID, id string) (*resource.DeliveryDetailReply, error) {
	_, e, err := s.readEndpoint(ctx, c, auth.ReadEndpoints, endpointID)
	if err != nil {
		return nil, err
	}
	d, ev, err := delivery(ctx, &s.Store.Reads, e, id)
	if err != nil {
		return nil, err
	}
	rev, revisionErr := s.Store.Revision(ctx, d.Revision)
	if revisionErr != nil && !errors.Is(revisionErr, store.ErrDamaged) {
		return nil, revisionErr
	}
	attempts, err := s.Store.Attempts(ctx, d)
	if err != nil {
		return nil, err
	}
	detail := resource.DeliveryDetail{Delivery: resource.DeliveryOf(d), DataErasedAt: resource.At(ev.DataErasedAt)}
	for _, a := range attempts {
		detail.Attempts = append(detail.Attempts, showAttempt(c, a))
	}
	// If the body cannot be rendered, it is left out. Sending failed for the same reason, and the attempt shows the error.
	if revisionErr == nil && !ev.DataErased() && errors.Is(s.showRequest(ctx, &detail, e, rev, message(ev, d.ID), attempts), expr.ErrBusy) {
		return nil, errOrgBusy
	}
	return &resource.DeliveryDetailReply{Delivery: detail}, nil
}
