package svix

import (
	"cmp"
	"context"
	"net/http"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

type application struct {
	ID       string            `json:"id"`
	UID      resource.Text     `json:"uid"`
	Name     string            `json:"name"`
	Metadata map[string]string `json:"metadata"`
	rates
	CreatedAt resource.Time `json:"createdAt"`
	UpdatedAt resource.Time `json:"updatedAt"`
}

func (r *request) showApplication(o resource.Org) application {
	return application{
		ID: o.ID, UID: o.UID, Name: cmp.Or(o.Name, o.ID), Metadata: o.Metadata, rates: r.showRate(o.RateLimit),
		CreatedAt: o.CreatedAt, UpdatedAt: o.UpdatedAt,
	}
}

func (r *request) applicationReply(reply *resource.OrgReply, err error) (*application, error) {
	if err != nil {
		return nil, err
	}
	return new(r.showApplication(reply.Org)), nil
}

type applicationIn struct {
	Name     resource.Field[string]            `json:"name"`
	UID      resource.Field[string]            `json:"uid"`
	Metadata resource.Field[map[string]string] `json:"metadata"`
	ratesIn
}

// whole returns in as a replacement of every field.
func (in applicationIn) whole() applicationIn {
	in.Name, in.UID, in.Metadata = orNull(in.Name), orNull(in.UID), orNull(in.Metadata)
	in.ThrottleRate = nullUnlessGiven(in.ThrottleRate, in.RateLimit)
	return in
}

func (in applicationIn) orgInput(stored *resource.Org) (resource.OrgInput, error) {
	rate, err := in.rate(stored.RateLimit)
	return resource.OrgInput{
		Name: in.Name, UID: ifChanged(in.UID, stored.UID), Metadata: replacing(keys(stored.Metadata), in.Metadata), RateLimit: rate,
	}, cmp.Or(required("name", in.Name.Given && in.Name.Value == ""), applicationIDs.checkUID("uid", in.UID), err)
}

func (a *API) applicationRoutes() []*Route {
	return []*Route{
		newRoute(get, "/app", auth.ReadServer, http.StatusOK, a.listApplications),
		withRebuild(newRoute(post, "/app", auth.AdministerOrg, http.StatusCreated, a.createApplication), a.application),
		newRoute(get, appPath, auth.ReadOrg, http.StatusOK, func(ctx context.Context, r *request, _ none) (*application, error) {
			return a.application(ctx, r, r.Org)
		}),
		newRoute(put, appPath, auth.WriteOrg, http.StatusOK, a.putApplication).findingOrg(),
		newRoute(patch, appPath, auth.WriteOrg, http.StatusOK, a.patchApplication),
		newRoute(del, appPath, auth.AdministerOrg, http.StatusNoContent, func(ctx context.Context, r *request, _ none) (*none, error) {
			return nil, a.Manage.DeleteOrg(ctx, r.Call)
		}),
	}
}

func (a *API) listApplications(ctx context.Context, r *request, _ none) (*page[application], error) {
	q, id := r.query(), func(app application) string { return app.ID }
	q.refuse("exclude_apps_with_no_endpoints", "exclude_apps_with_disabled_endpoints", "exclude_apps_with_svix_play_endpoints")
	return list(q, listing[application]{ascending: q.order(true), id: id, read: func(p resource.Page) ([]application, string, error) {
		found, err := a.Manage.Orgs(ctx, r.Call, resource.OrgQuery{Page: p})
		if err != nil {
			return nil, "", err
		}
		items, next := converted(found.Orgs, found.HasMore, r.showApplication, id)
		return items, next, nil
	}})
}

func (a *API) application(ctx context.Context, r *request, id string) (*application, error) {
	r.Org = id
	return r.applicationReply(a.Manage.Org(ctx, r.Call))
}

func (a *API) createApplication(ctx context.Context, r *request, in applicationIn) (*application, error) {
	q := r.query()
	orGet := q.flag("get_if_exists", false)
	if q.err != nil {
		return nil, q.err
	}
	created, err := a.addApplication(ctx, r, in)
	if !orGet || domain.KindOf(err) != domain.KindConflict {
		return created, err
	}
	org, missing := a.Auth.FindOrg(ctx, r.Principal, in.UID.Value)
	if missing != nil {
		return nil, err
	}
	r.status = http.StatusOK
	return a.application(ctx, r, org.ID)
}

// addApplication creates an org whose endpoints use Svix's format, also those that are added in the portal.
func (a *API) addApplication(ctx context.Context, r *request, in applicationIn) (*application, error) {
	org, err := in.whole().orgInput(&resource.Org{})
	if err != nil {
		return nil, err
	}
	c := r.Call
	c.Org, org.DefaultProfile = applicationIDs.of(a.Manage.Store.NewID()), resource.Set(domain.SvixProfile)
	return r.applicationReply(a.Manage.CreateOrg(ctx, c, org))
}

// ensureApplication creates the application that the path names, from the field application of another request.
func (a *API) ensureApplication(ctx context.Context, r *request, in applicationIn) error {
	if in.UID.Value != r.path("app") {
		return codedError{"application_uid_mismatch", domain.Invalid("application.uid", "must be the uid that is in the path")}
	}
	// The key of a publisher may come from the cache.
	if _, err := a.Auth.Revalidate(ctx, r.Principal); err != nil {
		return err
	}
	_, err := a.addApplication(ctx, r, in)
	if domain.KindOf(err) == domain.KindConflict {
		return nil // another request was quicker
	}
	return domain.Within("application", err)
}

func (a *API) putApplication(ctx context.Context, r *request, in applicationIn) (*application, error) {
	update := func() (*application, error) {
		if err := r.findOrg(ctx); err != nil {
			return nil, err
		}
		return a.patchApplication(ctx, r, in.whole())
	}
	if !r.May(auth.CreateOrg) {
		return update()
	}
	return upsert(r, update, func() (*application, error) { return a.addApplication(ctx, r, in) })
}

func (a *API) patchApplication(ctx context.Context, r *request, in applicationIn) (*application, error) {
	return r.applicationReply(a.Manage.EditOrg(ctx, r.Call, in.orgInput))
}
