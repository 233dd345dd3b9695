package manage

import (
	"context"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// EndpointsOf returns the endpoints of deliveries, as far as they still exist and c may see them.
func (s *Service) EndpointsOf(ctx context.Context, c auth.Call, deliveries []resource.Delivery) ([]EndpointName, error) {
	org, err := s.read(ctx, c, auth.ReadEndpoints)
	if err != nil || len(deliveries) == 0 {
		return nil, err
	}
	ids := make([]string, len(deliveries))
	for i, d := range deliveries {
		ids[i] = d.EndpointID
	}
	found, err := s.Store.EndpointsWithIDs(ctx, org.Key, ids)
	var names []EndpointName
	for _, e := range found {
		if c.Member() == "" || e.ManagedBy == c.Member() {
			names = append(names, nameOf(e))
		}
	}
	return names, err
}

// EndpointName is enough of an endpoint for a person to recognise it.
type EndpointName struct {
	ID, Name, Origin string
	Enabled          bool
}

func nameOf(e *domain.Endpoint) EndpointName {
	return EndpointName{e.ID, e.Name, origin(e.URL), e.Enabled}
}
