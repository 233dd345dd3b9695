package api

import (
	"net/http"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/rest"
)

func (s Services) deliveries() []*rest.Route {
	const path, read = endpointPath + "/deliveries", auth.ReadEndpoints
	m := s.Manage
	return []*rest.Route{
		rest.New(get, orgPath+"/deliveries", "listDeliveries", read, "List an org's deliveries", byIDWith(m.Deliveries)),
		rest.New(get, path, "listEndpointDeliveries", read, "List an endpoint's deliveries", byIDWith(m.Deliveries)),
		rest.New(get, path+"/{deliveryId}", "getDelivery", read, "Read a delivery with its body and attempts", byIDAnd("deliveryId", m.Delivery)),
		rest.New(post, path+"/{deliveryId}/redeliver", "redeliver", auth.WriteEndpoints, "Send a delivery's event again", byIDAnd("deliveryId", m.Redeliver)).
			WithStatus(http.StatusAccepted),
	}
}
