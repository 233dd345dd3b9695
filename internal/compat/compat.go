// Package compat serves two vendors' management APIs as translations onto the
// same services as /v1. Each sees only the endpoints that have its profile.
package compat

import (
	"context"
	"net/http"
	"slices"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/manage"
	"github.com/postern-hooks/postern/internal/rest"
)

const get, post, patch, del = http.MethodGet, http.MethodPost, http.MethodPatch, http.MethodDelete

// Routes lists the translated routes.
func Routes(m *manage.Service) []*rest.Route {
	return slices.Concat(exovault{vendor{m, "exovault"}}.routes(), exlogare{vendor{m, "exlogare"}}.routes())
}

type vendor struct {
	manage  *manage.Service
	profile string
}

// inOwnOrg supplies the org, which these paths do not name.
func inOwnOrg(r *rest.Request) auth.Call {
	c := r.Call
	c.Org = c.Scope
	return c
}

// forEndpoint is inOwnOrg for a call on one endpoint, which must have the vendor's profile.
func (v vendor) forEndpoint(ctx context.Context, r *rest.Request, id string) (auth.Call, error) {
	c := inOwnOrg(r)
	if id == "" {
		return c, domain.Invalid("id", "is required; give the id of the webhook")
	}
	if err := domain.CheckText("id", id, domain.MaxLabel); err != nil {
		return c, err
	}
	found, err := v.manage.Endpoint(ctx, c, id)
	if err == nil && found.Endpoint.Profile != v.profile {
		err = domain.Errorf(domain.KindNotFound, "", "endpoint %q does not have the %s profile; manage it under /v1", id, v.profile)
	}
	return c, err
}

func (v vendor) remove(ctx context.Context, r *rest.Request, id string) (*rest.None, error) {
	c, err := v.forEndpoint(ctx, r, id)
	if err != nil {
		return nil, err
	}
	return nil, v.manage.DeleteEndpoint(ctx, c, id)
}
