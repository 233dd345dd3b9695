package manage

import (
	"context"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// SendEvent queues a delivery of a stored event to an endpoint, with the endpoint's current settings. It ignores
// the endpoint's event types and filters, but not its owner.
func (s *Service) SendEvent(ctx context.Context, c auth.Call, endpointID, id string) (*resource.DeliveryReply, error) {
	return s.sendEvent(ctx, c, endpointID, id, domain.Manual)
}

// SendEventOnce is SendEvent for a delivery that gets one attempt and no retries.
func (s *Service) SendEventOnce(ctx context.Context, c auth.Call, endpointID, id string) (*resource.DeliveryReply, error) {
	return s.sendEvent(ctx, c, endpointID, id, domain.ManualOnce)
}

func (s *Service) sendEvent(ctx context.Context, c auth.Call, endpointID, id string, trigger domain.Trigger) (*resource.DeliveryReply, error) {
	var reply resource.DeliveryReply
	err := s.changeEndpoint(ctx, c, endpointID, func(tx *store.Tx, org *domain.Org, e *domain.Endpoint) error {
		ev, err := event(ctx, &tx.Reads, c, org, id)
		if err != nil {
			return err
		}
		if !e.AcceptsOwner(ev.Owner) { // for an admin too, because the endpoint's owner would read another user's event
			return domain.Errorf(domain.KindConflict, "",
				"this endpoint receives only the events of its owner, and the event is not one of them; choose another endpoint")
		}
		reply.Delivery, err = queueRedelivery(ctx, tx, c, org, redelivery{e, ev, e.Revision, trigger})
		return err
	})
	return &reply, err
}

// choicePages limits the endpoints that SendChoices reads. An org with an endpoint for each user can have very many.
const choicePages = 10

// SendChoices lists up to limit endpoints to which c may send an event of this owner, newest first, and reports
// whether there may be more. It lists only those whose id, name or origin contains search, in any case. Among old
// endpoints, it finds only the one whose id is search.
func (s *Service) SendChoices(ctx context.Context, c auth.Call, owner, search string, limit int) (choices []EndpointName, more bool, err error) {
	org, err := s.read(ctx, c, auth.WriteEndpoints)
	if err != nil {
		return nil, false, err
	}
	if e, err := endpoint(ctx, &s.Store.Reads, c, org, search); err == nil && e.AcceptsOwner(owner) {
		choices = append(choices, nameOf(e))
	} else if err != nil && domain.KindOf(err) != domain.KindNotFound {
		return nil, false, err
	}
	part, p := strings.ToLower(search), store.Page{Limit: limit + 1}
	// URLs are encrypted, so the database cannot do this search.
	for range choicePages {
		page, err := s.Store.Endpoints(ctx, store.EndpointQuery{Org: org.Key, ManagedBy: c.Member()}, p)
		if err != nil {
			return nil, false, err
		}
		for _, e := range page {
			name := nameOf(e)
			matches := strings.Contains(strings.ToLower(name.ID+"\n"+name.Name+"\n"+name.Origin), part)
			if p.Before = e.Key; !matches || e.ID == search || !e.AcceptsOwner(owner) {
				continue
			}
			if len(choices) == limit {
				return choices, true, nil
			}
			choices = append(choices, name)
		}
		if len(page) < p.Limit {
			return choices, false, nil
		}
	}
	return choices, true, nil
}
