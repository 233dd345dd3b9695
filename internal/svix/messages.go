package svix

import (
	"context"
	"net/http"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/resource"
)

type message struct {
	ID        string                      `json:"id"`
	EventID   resource.Text               `json:"eventId"`
	EventType string                      `json:"eventType"`
	Channels  resource.ListOrNull[string] `json:"channels"`
	Timestamp resource.Time               `json:"timestamp"`
	Payload   resource.JSON               `json:"payload"`
}

// showMessage converts an event. If withContent is set, it must have its Payload.
func showMessage(ev resource.Event, withContent bool) message {
	m := message{
		ID: messageIDs.show(ev.ID), EventID: resource.Text(ev.ExternalID), EventType: ev.Type, Channels: listOrNull(ev.Channels),
		Timestamp: ev.CreatedAt, Payload: ev.Payload,
	}
	switch {
	case !withContent:
		m.Payload = resource.JSON(`{}`)
	case !ev.DataErasedAt.IsZero():
		m.Payload = resource.JSON(`{"expired":true}`)
	case m.Payload.Kind() != '{':
		// Only /v1 can publish such data, and the typed SDKs would fail on the whole list.
		m.Payload = resource.JSON(`{"data":` + string(m.Payload) + `}`)
	}
	return m
}

func (a *API) messageRoutes() []*Route {
	create := newRoute(post, appPath+"/msg", auth.Publish, http.StatusAccepted, a.createMessage).findingOrg()
	// A raw payload is a JSON string, in which a character can take six bytes. Two for each are enough in practice.
	create.ownKey, create.maxBody = true, 2*a.Publish.MaxEventSize+128<<10
	return []*Route{
		create,
		newRoute(get, appPath+"/msg", auth.ReadEndpoints, http.StatusOK, a.listMessages),
		newRoute(get, messagePath, auth.ReadEndpoints, http.StatusOK, func(ctx context.Context, r *request, _ none) (*message, error) {
			id, err := r.eventID(ctx)
			if err != nil {
				return nil, err
			}
			return a.message(ctx, r, id)
		}),
		newRoute(del, messagePath+"/content", auth.AdministerOrg, http.StatusNoContent, func(ctx context.Context, r *request, _ none) (*none, error) {
			id, err := r.eventID(ctx)
			if err != nil {
				return nil, err
			}
			return nil, a.Manage.EraseEventData(ctx, r.Call, id)
		}),
	}
}

func (a *API) message(ctx context.Context, r *request, id string) (*message, error) {
	q := r.query()
	withContent := q.flag("with_content", true)
	ev, err := a.Manage.EventOnly(ctx, r.Call, id)
	if err != nil {
		return nil, err
	}
	return new(showMessage(*ev, withContent)), q.err
}

func (a *API) listMessages(ctx context.Context, r *request, _ none) (*page[message], error) {
	q := r.query()
	q.refuse("tag")
	filter := resource.EventQuery{
		Channel: q.text("channel"), Types: q.list("event_types"), Since: q.after(), Until: q.time("before"), WithData: q.flag("with_content", true),
	}
	return list(q, listing[message]{ids: messageIDs, id: func(m message) string { return m.ID },
		read: func(p resource.Page) (messages []message, next string, err error) {
			filter.Page = p
			events, rest, err := a.Manage.SearchEvents(ctx, r.Call, filter)
			for _, ev := range events {
				messages = append(messages, showMessage(ev, filter.WithData))
			}
			return messages, rest.NextBefore, err
		}})
}
