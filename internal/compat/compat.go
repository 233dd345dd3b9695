// Package compat serves the management APIs of two vendors, by translating them into calls to
// the services that /v1 uses. Each API sees only the endpoints that have its vendor's profile.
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

// inOwnOrg returns the call with the org of the caller's key, because these paths do not name an org.
func inOwnOrg(r *rest.Request) auth.Call {
	c := r.Call
	c.Org = c.Scope
	return c
}

// forEndpoint is inOwnOrg for a call about one endpoint. It fails unless the endpoint has the vendor's profile.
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
