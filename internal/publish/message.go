package publish

import (
	"context"
	"errors"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// PublishMessage stores one event by the rules that Svix has for a message. They differ from those of Publish:
//
//   - The org must exist, and may be named by its uid.
//   - For store.CallLifetime, a repeated idempotency key returns the first event, whatever the repeat contains.
//     After that, the key publishes a new event.
//   - Any other repeat of an externalId is a conflict.
func (s *Service) PublishMessage(ctx context.Context, p auth.Principal, org string, in resource.EventInput) (*domain.Event, error) {
	c := auth.Call{Principal: p}
	if err := c.Check(auth.Publish); err != nil {
		return nil, err
	}
	finder, span := orgByName{s, p, org}, s.Tracer.StartPublish(in.Trace)
	in.Trace = span.Context
	e, err := s.storeMessage(ctx, c, finder, &in)
	if err != nil {
		span.NotPublished("", err) // org may be any text
		return nil, err
	}
	if span.Recording() {
		if routing, err := finder.cached(ctx); err == nil {
			org = routing.Org.ID
		}
		span.Published(org, e.Receipt().Event, len(e.Routes), e.First != nil)
	}
	return e.Receipt().Event, nil
}

func (s *Service) storeMessage(ctx context.Context, c auth.Call, org orgFinder, in *resource.EventInput) (*store.NewEvent, error) {
	for {
		e, err := s.newEvent(in)
		if err != nil {
			return nil, err
		}
		err = s.store(ctx, c, org, []*store.NewEvent{e}, unlocated, time.Time{})
		if err == nil && e.First == nil {
			return e, nil
		} else if err != nil && domain.KindOf(err) != domain.KindConflict {
			return nil, err
		}
		first, err := s.Store.EventOfCall(ctx, e.Org, e.IdempotencyKey)
		if errors.Is(err, store.ErrNotFound) && e.ExternalID != "" {
			return nil, domain.Errorf(domain.KindConflict, domain.FieldExternalID,
				"%.140q belongs to an earlier event; use a separate one for each event", e.ExternalID)
		}
		if first != nil || err != nil && !errors.Is(err, store.ErrNotFound) {
			e.First = &store.Receipt{Event: first}
			return e, err
		}
		// The key had expired and is free now.
	}
}
