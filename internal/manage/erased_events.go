package manage

import (
	"context"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// ErasedEventsOf returns the ids of those events of deliveries whose data is erased, so that they cannot be sent again.
func (s *Service) ErasedEventsOf(ctx context.Context, c auth.Call, deliveries []resource.Delivery) (map[string]bool, error) {
	org, err := s.read(ctx, c, auth.ReadEndpoints)
	if err != nil || len(deliveries) == 0 {
		return nil, err
	}
	events := make([]domain.Seq, len(deliveries))
	for i, d := range deliveries {
		events[i] = s.Store.SeqOf(d.EventID)
	}
	found, err := s.Store.ErasedEvents(ctx, org.Key, events)
	erased := map[string]bool{}
	for _, id := range found {
		erased[s.Store.ID(id).String()] = true
	}
	return erased, err
}
