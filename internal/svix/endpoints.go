package svix

import (
	"context"
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

func (a *API) endpointRoutes() []*Route { return a.endpointRoutesAt(appPath + "/endpoint") }

// operationalRoutes are about the endpoints of the operator's org, which get the events about all the others.
func (a *API) operationalRoutes() []*Route {
	routes := a.endpointRoutesAt("/operational-webhook/endpoint")
	for _, route := range routes {
		route.operational = true
	}
	return routes
}

func (a *API) endpointRoutesAt(path string) []*Route {
	one := path + "/{endpoint}"
	return slices.Concat([]*Route{
		newRoute(get, path, auth.ReadEndpoints, http.StatusOK, a.listEndpoints),
		withRebuild(newRoute(post, path, auth.WriteEndpoints, http.StatusCreated, a.createEndpoint), a.endpoint),
		newRoute(get, one, auth.ReadEndpoints, http.StatusOK, onEndpoint(func(ctx context.Context, r *request, id string, _ none) (*endpoint, error) {
			return a.endpoint(ctx, r, id)
		})),
		newRoute(put, one, auth.WriteEndpoints, http.StatusOK, a.putEndpoint),
		newRoute(patch, one, auth.WriteEndpoints, http.StatusOK, onEndpoint(a.patchEndpoint)),
		newRoute(del, one, auth.WriteEndpoints, http.StatusNoContent, onEndpoint(func(ctx context.Context, r *request, id string, _ none) (*none, error) {
			return nil, a.Manage.DeleteEndpoint(ctx, r.Call, id)
		})),
	}, a.secretRoutesAt(one))
}

// onEndpoint adapts a handler that takes the id of the path's endpoint.
func onEndpoint[In, Out any](h func(context.Context, *request, string, In) (*Out, error)) func(context.Context, *request, In) (*Out, error) {
	return func(ctx context.Context, r *request, in In) (*Out, error) {
		id, err := r.endpointID(ctx)
		if err != nil {
			return nil, err
		}
		return h(ctx, r, id, in)
	}
}

func (a *API) listEndpoints(ctx context.Context, r *request, _ none) (*page[endpoint], error) {
	q, id := r.query(), func(e endpoint) string { return e.ID }
	return list(q, listing[endpoint]{ascending: q.order(false), id: id, read: func(p resource.Page) ([]endpoint, string, error) {
		found, err := a.Manage.Endpoints(ctx, r.Call, resource.EndpointQuery{Page: p})
		if err != nil {
			return nil, "", err
		}
		items, next := converted(found.Endpoints, found.HasMore, r.showEndpoint, id)
		return items, next, nil
	}})
}

func (a *API) endpoint(ctx context.Context, r *request, id string) (*endpoint, error) {
	found, err := a.Manage.Endpoint(ctx, r.Call, id)
	if err != nil {
		return nil, err
	}
	return new(r.showEndpoint(found.Endpoint)), nil
}

func (a *API) createEndpoint(ctx context.Context, r *request, in endpointIn) (*endpoint, error) {
	translate, err := a.endpointPatcher(ctx, r, in.whole())
	if err != nil {
		return nil, err
	}
	input, err := translate(&resource.Endpoint{})
	if err != nil {
		return nil, err
	}
	input.ID, input.Profile = resource.Set(endpointIDs.of(a.Manage.Store.NewID())), resource.Set(domain.SvixProfile)
	created, err := a.Manage.CreateEndpoint(ctx, r.Call, input)
	if err != nil {
		return nil, err
	}
	return new(r.showEndpoint(created.Endpoint)), nil
}

func (a *API) putEndpoint(ctx context.Context, r *request, in endpointIn) (*endpoint, error) {
	// As in Svix, an update keeps the secret. A script that sends the same body again would otherwise undo a rotation.
	replacement := in.whole()
	replacement.Secret = ""
	return upsert(r,
		func() (*endpoint, error) { return onEndpoint(a.patchEndpoint)(ctx, r, replacement) },
		func() (*endpoint, error) { return a.createEndpoint(ctx, r, in) })
}

func (a *API) patchEndpoint(ctx context.Context, r *request, id string, in endpointIn) (*endpoint, error) {
	if in.Secret != "" {
		return nil, domain.Invalid("secret", "cannot be changed by an update; rotate it instead")
	}
	updated, err := a.editEndpoint(ctx, r, id, in)
	if e, ok := errors.AsType[*domain.Error](err); !ok || e.Field != "headers" || in.Headers.Value != nil {
		return updated, err
	}
	// Postern wants the headers again when the URL's origin changes, and the SDKs cannot give them in this call. The
	// caller could read them and set them again, so that is done here.
	values, hidden, err := a.Manage.ReadHeaders(ctx, r.Call, id)
	if err != nil {
		return nil, err
	} else if len(hidden) > 0 {
		return nil, domain.Invalid("url", "has another origin, which must not get the stored value of %s; remove that header, change the URL, and set it again",
			strings.Join(hidden, ", "))
	}
	in.Headers = resource.Set(values)
	return a.editEndpoint(ctx, r, id, in)
}

func (a *API) editEndpoint(ctx context.Context, r *request, id string, in endpointIn) (*endpoint, error) {
	translate, err := a.endpointPatcher(ctx, r, in)
	if err != nil {
		return nil, err
	}
	updated, err := a.Manage.EditEndpoint(ctx, r.Call, id, translate)
	if err != nil {
		return nil, err
	}
	return new(r.showEndpoint(updated.Endpoint)), nil
}
