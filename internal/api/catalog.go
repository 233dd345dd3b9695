package api

import (
	"context"
	"net/http"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/rest"
)

func (s Services) catalog() []*rest.Route {
	const path = "/v1/event-types"
	m := s.Manage
	putType := func(ctx context.Context, r *rest.Request, in resource.EventTypeInput) (*resource.EventTypeReply, error) {
		out, err := m.PutEventType(ctx, r.Call, r.Path("name"), in)
		if err == nil && out.Created {
			r.Status = http.StatusCreated
		}
		return out, err
	}
	updateType := func(ctx context.Context, r *rest.Request, in resource.EventTypePatch) (*resource.EventTypeReply, error) {
		return m.UpdateEventType(ctx, r.Call, r.Path("name"), in)
	}
	// The wildcard is {name...} because the name of an event type may contain slashes.
	return []*rest.Route{
		rest.New(get, path, "listEventTypes", auth.ReadCatalog, "List the event types in the catalog", with(m.EventTypes)),
		rest.New(get, path+"/{name...}", "getEventType", auth.ReadCatalog, "Read an event type", by("name", m.EventType)),
		rest.New(put, path+"/{name...}", "putEventType", auth.WriteCatalog, "Add or replace an event type", putType).
			WithStatus(http.StatusOK, http.StatusCreated),
		rest.New(patch, path+"/{name...}", "updateEventType", auth.WriteCatalog, "Change, deprecate or archive an event type", updateType),
		rest.New(del, path+"/{name...}", "deleteEventType", auth.WriteCatalog, "Remove an event type", removingBy("name", m.DeleteEventType)),
		rest.New(get, "/v1/profiles", "listProfiles", auth.ReadCatalog, "List the profiles", plain(m.ListProfiles)),
		rest.New(get, "/v1/profiles/{name}", "getProfile", auth.ReadCatalog, "Read a profile", by("name", m.Profile)),
		rest.New(get, "/v1/server", "getServer", auth.ReadCatalog, "Read the server's version and egress addresses", plain(m.ServerInfo)),
	}
}
