package manage

import (
	"context"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// ErrNoExample is the error of SendExample for a type whose entry in the catalog has no example.
var ErrNoExample error = domain.Invalid("type", "has no example in the catalog; add one")

// pingType is the type that Svix can send as an example without an entry in the catalog.
const pingType = "svix.ping"

// SendExample stores an event with the catalog's example, and queues it for one endpoint. Unlike a test, it is logged
// and retried. The caller cannot choose the data, so it needs no permission to publish.
func (s *Service) SendExample(ctx context.Context, c auth.Call, endpointID, eventType string) (*resource.Event, error) {
	if err := authorize(c, auth.WriteEndpoints); err != nil {
		return nil, err
	}
	data, err := s.example(ctx, c, eventType)
	if err != nil {
		return nil, err
	}
	ev, err := s.Publisher.Event(&resource.EventInput{Type: eventType, Data: resource.JSON(data)})
	if err != nil {
		return nil, err
	}
	err = s.changeEndpoint(ctx, c, endpointID, func(tx *store.Tx, org *domain.Org, e *domain.Endpoint) error {
		if !org.Enabled {
			return errOrgDisabled
		}
		ev.Owner = e.Owner
		if err := tx.AddExample(ctx, org.Key, &ev); err != nil {
			return err
		}
		if _, err := tx.Redeliver(ctx, e, &ev, e.Revision); err != nil {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(org, domain.ExampleSent, ev.ID.String()))
	})
	return new(withPayload(&ev)), err
}

func (s *Service) example(ctx context.Context, c auth.Call, eventType string) (string, error) {
	if err := domain.CheckEventType("type", eventType); err != nil {
		return "", err
	} else if eventType == pingType {
		return `{"success": true}`, nil
	}
	t, err := s.eventType(ctx, c.Principal, eventType)
	if err != nil {
		return "", explainNotFound(err, "event type", eventType)
	} else if t.Example == "" {
		return "", ErrNoExample
	}
	return t.Example, nil
}
