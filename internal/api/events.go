package api

import (
	"context"
	"net/http"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/rest"
	"github.com/postern-hooks/postern/internal/tracing"
)

const (
	idempotencyHeader = "Idempotency-Key"
	// envelopeBytes is how much a body may contain in addition to the event's data.
	envelopeBytes = 128 << 10
)

// maxEventBody is the size limit of a body that contains one event.
func (s Services) maxEventBody() int { return s.Publish.MaxEventSize + envelopeBytes }

func (s Services) events() []*rest.Route {
	const path = orgPath + "/events"
	m := s.Manage
	return []*rest.Route{
		rest.New(post, path, "publishEvent", auth.Publish, "Publish an event", s.publishEvent).
			WithStatus(http.StatusAccepted, http.StatusOK).WithMaxBody(s.maxEventBody()),
		rest.New(post, path+"/batch", "publishBatch", auth.Publish, "Publish several events, all or none", s.publishBatch).
			WithStatus(http.StatusAccepted).WithMaxBody(max(publish.MaxBatchBytes, s.maxEventBody())),
		rest.New(get, path, "listEvents", auth.ReadEndpoints, "List events", with(m.Events)),
		rest.New(get, path+"/{id}", "getEvent", auth.ReadEndpoints, "Read an event with its data and deliveries", by("id", m.Event)),
		rest.New(post, endpointPath+"/events/{eventId}/send", "sendEvent", auth.WriteEndpoints, "Send a stored event to an endpoint", byIDAnd("eventId", m.SendEvent)).
			WithStatus(http.StatusAccepted),
		rest.New(get, "/v1/find", "find", auth.ReadServer, "Find an event or a delivery by its id, in any org", with(m.Find)),
		rest.New(del, path+"/{id}", "deleteEvent", auth.AdministerOrg, "Erase an event and its deliveries", removingBy("id", m.DeleteEvent)),
		rest.New(del, path+"/{id}/data", "eraseEventData", auth.AdministerOrg, "Erase an event's data, and cancel its pending deliveries",
			removingBy("id", m.EraseEventData)),
	}
}

func (s Services) publishEvent(ctx context.Context, r *rest.Request, in resource.EventInput) (*resource.Published, error) {
	in.Trace = tracing.FromHeader(r.HTTP.Header)
	out, err := s.Publish.Publish(ctx, r.Call, in, r.HTTP.Header.Get(idempotencyHeader))
	if err == nil && out.Duplicate {
		r.Status = http.StatusOK
	}
	return out, err
}

func (s Services) publishBatch(ctx context.Context, r *rest.Request, in resource.BatchInput) (*resource.BatchReply, error) {
	trace := tracing.FromHeader(r.HTTP.Header)
	for i := range in.Events {
		in.Events[i].Trace = trace
	}
	return s.Publish.PublishBatch(ctx, r.Call, in, r.HTTP.Header.Get(idempotencyHeader))
}
