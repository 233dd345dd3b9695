package svix

import (
	"context"
	"net/http"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

func (a *API) portalRoutes() []*Route {
	logout := newRoute(post, "/auth/logout", auth.ReadCatalog, http.StatusNoContent, func(ctx context.Context, r *request, _ none) (*none, error) {
		return nil, a.Auth.RevokeToken(ctx, r.token)
	})
	logout.ownKey = true // the token cannot make a second call
	return []*Route{
		newRoute(post, "/auth/app-portal-access/{app}", auth.WriteKeys, http.StatusOK, a.portalAccess).findingOrg(),
		// This is the older name of the same operation.
		newRoute(post, "/auth/dashboard-access/{app}", auth.WriteKeys, http.StatusOK, a.portalAccess).findingOrg(),
		logout,
	}
}

type portalAccessIn struct {
	FeatureFlags []string       `json:"featureFlags"`
	Application  *applicationIn `json:"application"`
	ReadOnly     bool           `json:"readOnly"`
	Capabilities []string       `json:"capabilities"`
	Expiry       *int32         `json:"expiry"` // in seconds
}

type portalAccess struct {
	URL   string `json:"url"`
	Token string `json:"token"`
}

func (a *API) portalAccess(ctx context.Context, r *request, in portalAccessIn) (*portalAccess, error) {
	// A token cannot be rebuilt, so a repeat whose first reply was lost gets a new one. The lost one is harmless.
	r.Once = ""
	role, err := in.role()
	if err != nil {
		return nil, err
	}
	err = r.findOrg(ctx)
	if domain.KindOf(err) == domain.KindNotFound && in.Application != nil && r.May(auth.CreateOrg) {
		if err = a.ensureApplication(ctx, r, *in.Application); err == nil {
			err = r.findOrg(ctx)
		}
	}
	if err != nil {
		return nil, err
	}
	lifetime := auth.MaxTokenLifetime
	if in.Expiry != nil {
		lifetime = time.Duration(*in.Expiry) * time.Second
	}
	link, token, err := a.Auth.PortalAccess(ctx, r.Call, resource.PortalLinkInput{Role: role, FeatureFlags: in.FeatureFlags}, lifetime)
	if err != nil {
		return nil, err
	}
	return &portalAccess{URL: link.URL, Token: token}, nil
}

// role returns the role that has the capabilities that were asked for, and no others.
func (in portalAccessIn) role() (domain.Role, error) {
	lacks := func(name string) bool { return !slices.Contains(in.Capabilities, name) }
	switch {
	case in.ReadOnly || slices.Equal(in.Capabilities, []string{"ViewBase"}):
		return domain.RoleRead, nil
	case in.Capabilities == nil || !slices.ContainsFunc([]string{"ViewEndpointSecret", "ManageEndpointSecret", "CreateAttempts", "ManageEndpoint"}, lacks):
		return domain.RoleAdmin, nil
	}
	return "", domain.Invalid("capabilities", "must be only ViewBase, or all of them; Postern has no role in between")
}
