package api

import (
	"context"
	"net/http"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/rest"
)

func (s Services) deliveries() []*rest.Route {
	const path, read = endpointPath + "/deliveries", auth.ReadEndpoints
	const ofEvent = orgPath + "/events/{id}/attempts"
	m := s.Manage
	return []*rest.Route{
		rest.New(get, orgPath+"/deliveries", "listDeliveries", read, "List an org's deliveries", byIDWith(m.Deliveries)),
		rest.New(get, path, "listEndpointDeliveries", read, "List an endpoint's deliveries", byIDWith(m.Deliveries)),
		rest.New(get, path+"/{deliveryId}", "getDelivery", read, "Read a delivery with its body and attempts", byIDAnd("deliveryId", m.Delivery)),
		rest.New(post, path+"/{deliveryId}/redeliver", "redeliver", auth.WriteEndpoints, "Send a delivery's event again", byIDAnd("deliveryId", m.Redeliver)).
			WithStatus(http.StatusAccepted),
		rest.New(get, endpointPath+"/attempts", "listEndpointAttempts", read, "List an endpoint's attempts", byIDWith(m.EndpointAttempts)),
		rest.New(get, ofEvent, "listEventAttempts", read, "List an event's attempts", byIDWith(m.EventAttempts)),
		rest.New(get, ofEvent+"/{attemptId}", "getAttempt", read, "Read an attempt", byIDAnd("attemptId", m.Attempt)),
		rest.New(del, ofEvent+"/{attemptId}/response", "eraseAttemptResponse", auth.AdministerOrg, "Erase the stored reply to an attempt",
			func(ctx context.Context, r *rest.Request, _ rest.None) (*rest.None, error) {
				return nil, m.EraseAttemptResponse(ctx, r.Call, r.Path("id"), r.Path("attemptId"))
			}),
	}
}
