package svix

import (
	"cmp"
	"context"
	"net/http"
	"slices"

	"github.com/go-json-experiment/json"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

type eventType struct {
	Name        string        `json:"name"`
	Description string        `json:"description"`
	Schemas     resource.JSON `json:"schemas"`
	Archived    bool          `json:"archived"`
	Deprecated  bool          `json:"deprecated"`
	GroupName   resource.Text `json:"groupName"`
	// FeatureFlag is the first of FeatureFlags.
	FeatureFlag  resource.Text                `json:"featureFlag"`
	FeatureFlags *resource.ListOrNull[string] `json:"featureFlags,omitzero"`
	CreatedAt    resource.Time                `json:"createdAt"`
	UpdatedAt    resource.Time                `json:"updatedAt"`
}

func (r *request) showEventType(t resource.EventType) eventType {
	shown := eventType{
		Name: t.Name, Description: t.Description, Schemas: schemasOf(&t), Archived: t.Archived, Deprecated: t.Deprecated,
		GroupName: t.GroupName, CreatedAt: t.CreatedAt, UpdatedAt: t.UpdatedAt,
	}
	if len(t.FeatureFlags) > 0 {
		shown.FeatureFlag = resource.Text(t.FeatureFlags[0])
	}
	if !r.strictClient() {
		shown.FeatureFlags = new(listOrNull(t.FeatureFlags))
	}
	return shown
}

func (r *request) eventTypeReply(reply *resource.EventTypeReply, err error) (*eventType, error) {
	if err != nil {
		return nil, err
	}
	return new(r.showEventType(reply.EventType)), nil
}

// schemasOf returns a type's schemas by version. The schema and example of a type from /v1 make up its version 1.
func schemasOf(t *resource.EventType) resource.JSON {
	if t.SchemaVersions.Kind() == '{' || t.Schema.Kind() != '{' && t.Example.Kind() == 'n' {
		return t.SchemaVersions
	}
	keywords := map[string]resource.JSON{}
	if t.Schema.Kind() == '{' {
		_ = resource.Decode(t.Schema, &keywords) // it was valid when it was stored
	}
	if t.Example.Kind() != 'n' {
		keywords["examples"] = resource.JSON("[" + string(t.Example) + "]")
	}
	schemas, err := json.Marshal(map[string]map[string]resource.JSON{"1": keywords}, json.Deterministic(true))
	if err != nil {
		return t.SchemaVersions // null, for JSON that Svix would not accept, such as a repeated name
	}
	return schemas
}

type eventTypeIn struct {
	Name         string                   `json:"name"`
	Description  resource.Field[string]   `json:"description"`
	Schemas      resource.JSON            `json:"schemas"`
	Archived     resource.Field[bool]     `json:"archived"`
	Deprecated   resource.Field[bool]     `json:"deprecated"`
	GroupName    resource.Field[string]   `json:"groupName"`
	FeatureFlag  resource.Field[string]   `json:"featureFlag"`
	FeatureFlags resource.Field[[]string] `json:"featureFlags"`
}

// whole returns in as a replacement of every field.
func (in eventTypeIn) whole() eventTypeIn {
	in.Description, in.Archived, in.Deprecated = orNull(in.Description), orNull(in.Archived), orNull(in.Deprecated)
	if in.GroupName, in.FeatureFlags = orNull(in.GroupName), nullUnlessGiven(in.FeatureFlags, in.FeatureFlag); len(in.Schemas) == 0 {
		in.Schemas = resource.JSON("null")
	}
	return in
}

// patch translates in. stored is nil for a new type.
func (in eventTypeIn) patch(stored *resource.EventType) (resource.EventTypePatch, error) {
	flags, err := in.flags(cmp.Or(stored, &resource.EventType{}).FeatureFlags)
	p := resource.EventTypePatch{
		Description: in.Description, Archived: in.Archived, Deprecated: in.Deprecated, GroupName: in.GroupName, FeatureFlags: flags,
	}
	// Sending back what was shown must not stop publishing from checking a schema that came from /v1.
	if len(in.Schemas) > 0 && (stored == nil || !resource.SameJSON(in.Schemas, schemasOf(stored))) {
		p.SchemaVersions, p.Schema, p.Example = in.Schemas, resource.JSON("null"), resource.JSON("null")
	}
	return p, cmp.Or(err, required("description", in.Description.Null))
}

// flags reads featureFlag as the list that starts with it, because it shows only the first of several flags.
func (in eventTypeIn) flags(stored []string) (resource.Field[[]string], error) {
	older := resource.Field[[]string]{Given: in.FeatureFlag.Given, Null: in.FeatureFlag.Null}
	if older.Given && !older.Null {
		older.Value = []string{in.FeatureFlag.Value}
		for _, list := range [][]string{in.FeatureFlags.Value, stored} {
			if slices.Index(list, in.FeatureFlag.Value) == 0 {
				older.Value = list
			}
		}
	}
	return either("featureFlags and featureFlag", in.FeatureFlags, older, stored)
}

func (a *API) eventTypeRoutes() []*Route {
	const path, one = "/event-type", "/event-type/{name}"
	return []*Route{
		newRoute(get, path, auth.ReadCatalog, http.StatusOK, a.listEventTypes),
		withRebuild(newRoute(post, path, auth.WriteCatalog, http.StatusCreated, a.createEventType), a.eventType),
		newRoute(get, one, auth.ReadCatalog, http.StatusOK, func(ctx context.Context, r *request, _ none) (*eventType, error) {
			return a.eventType(ctx, r, r.path("name"))
		}),
		newRoute(put, one, auth.WriteCatalog, http.StatusOK, a.putEventType),
		newRoute(patch, one, auth.WriteCatalog, http.StatusOK, a.patchEventType),
		newRoute(del, one, auth.WriteCatalog, http.StatusNoContent, a.deleteEventType),
	}
}

func (a *API) eventType(ctx context.Context, r *request, name string) (*eventType, error) {
	return r.eventTypeReply(a.Manage.EventType(ctx, r.Call, name))
}

func (a *API) listEventTypes(ctx context.Context, r *request, _ none) (*page[eventType], error) {
	q := r.query()
	withArchived, withContent := q.flag("include_archived", false), q.flag("with_content", false)
	read := func(p resource.Page) (types []eventType, next string, err error) {
		catalog, err := a.Manage.EventTypeSummaries(ctx, r.Call)
		beyond := 1
		if !p.Ascending {
			slices.Reverse(catalog)
			beyond = -1
		}
		for _, entry := range catalog {
			if entry.Archived && !withArchived || p.Before != "" && cmp.Compare(entry.Name, p.Before) != beyond {
				continue
			} else if len(types) == p.Limit {
				return types, types[len(types)-1].Name, nil
			}
			t, err := a.eventType(ctx, r, entry.Name)
			if domain.KindOf(err) == domain.KindNotFound {
				continue // it has just been deleted
			} else if err != nil {
				return nil, "", err
			}
			if !withContent {
				t.Schemas = nil
			}
			types = append(types, *t)
		}
		return types, "", err
	}
	return list(q, listing[eventType]{ascending: q.order(true), id: func(t eventType) string { return t.Name }, read: read})
}

// createEventType also brings back an archived type.
func (a *API) createEventType(ctx context.Context, r *request, in eventTypeIn) (*eventType, error) {
	return r.eventTypeReply(a.Manage.EditEventType(ctx, r.Call, in.Name, func(stored *resource.EventType) (resource.EventTypePatch, error) {
		if stored != nil && !stored.Archived {
			return resource.EventTypePatch{}, codedError{"event_type_exists", domain.Errorf(domain.KindConflict, "name", "%q exists already; update that event type instead", in.Name)}
		}
		return in.whole().patch(stored)
	}))
}

func (a *API) putEventType(ctx context.Context, r *request, in eventTypeIn) (*eventType, error) {
	reply, err := a.Manage.EditEventType(ctx, r.Call, r.path("name"), in.whole().patch)
	if err == nil && reply.Created {
		r.status = http.StatusCreated
	}
	return r.eventTypeReply(reply, err)
}

func (a *API) patchEventType(ctx context.Context, r *request, in eventTypeIn) (*eventType, error) {
	return r.eventTypeReply(a.Manage.EditEventType(ctx, r.Call, r.path("name"), func(stored *resource.EventType) (resource.EventTypePatch, error) {
		if stored == nil {
			return resource.EventTypePatch{}, domain.NotFound("event type", r.path("name"))
		}
		return in.patch(stored)
	}))
}

func (a *API) deleteEventType(ctx context.Context, r *request, _ none) (_ *none, err error) {
	q := r.query()
	switch expunge := q.flag("expunge", false); {
	case q.err != nil:
		return nil, q.err
	case expunge:
		return nil, a.Manage.DeleteEventType(ctx, r.Call, r.path("name"))
	}
	_, err = a.Manage.UpdateEventType(ctx, r.Call, r.path("name"), resource.EventTypePatch{Archived: resource.Set(true)})
	return nil, err
}
