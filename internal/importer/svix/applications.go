package svix

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"

	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/domain"
)

// defaultMaxEndpoints is Postern's limit for an org that sets none. Svix has no such limit.
const defaultMaxEndpoints = 1000

// oldestFirst keeps the order of Svix's lists in Postern's, and adds a record that is created meanwhile at the end.
const oldestFirst = "order=ascending"

func (im *Import) copyApplications(ctx context.Context) error {
	return copyAll(ctx, im, Application, "/app", oldestFirst, im.copyApplication)
}

func (im *Import) copyApplication(ctx context.Context, app sourceApp) error {
	r := Record{Kind: Application, ID: app.ID}
	group := endpointGroup{kind: Endpoint, org: app.ID, path: "/app/" + url.PathEscape(app.ID) + "/endpoint"}
	err := checkApplication(app)
	if err == nil {
		err = im.listEndpoints(ctx, &group)
	}
	if err == nil {
		err = im.copyOrg(ctx, app, len(group.listed), &r)
	}
	if err != nil {
		return im.finish(r, fmt.Errorf("%w; its endpoints were not copied", err))
	}
	return cmp.Or(im.finish(r, nil), im.copyEndpoints(ctx, &group))
}

// checkApplication finds what a dry run cannot ask Postern about.
func checkApplication(app sourceApp) error {
	if app.ID == domain.OperatorOrg {
		return errors.New("its id is reserved in Postern")
	}
	return cmp.Or(domain.CheckOrgID(app.ID), domain.CheckUID("uid", app.UID), domain.CheckText("name", app.Name, domain.MaxLabel))
}

func (im *Import) copyOrg(ctx context.Context, app sourceApp, endpoints int, r *Record) error {
	org, err := im.postern.Org(ctx, app.ID)
	if posternStatus(err) == http.StatusNotFound {
		org = &client.Org{}
	} else if err != nil {
		return err
	}
	want := client.OrgPatch{
		Name: client.Set(app.Name), UID: orReset(app.UID), RateLimit: orReset(app.rate()), Metadata: client.Set(replacing(org.Metadata, app.Metadata)),
	}
	var patch client.OrgPatch
	var write bool
	// Publishing creates an org with nothing but its id. That is not an edit which must be kept.
	if org.Name == "" && org.UID == "" && org.DefaultProfile == "" && len(org.Metadata) == 0 && org.RateLimit == 0 {
		want.DefaultProfile = client.Set(profile)
		r.Status, patch, write = Created, want, true
	} else if im.decide(r, map[string]bool{
		"name": org.Name != app.Name, "uid": org.UID != app.UID, "rateLimit": org.RateLimit != app.rate(),
		"metadata": !maps.Equal(org.Metadata, app.Metadata),
	}) {
		patch, write = want, true
	}
	if endpoints > defaultMaxEndpoints && org.MaxEndpoints == nil {
		const most = 100_000
		limit := min(endpoints+defaultMaxEndpoints, most)
		patch.MaxEndpoints, write = client.Set(limit), true
		r.Warnings = append(r.Warnings, fmt.Sprintf("it has %d endpoints, so it gets a maxEndpoints of %d", endpoints, limit))
	}
	if !write || im.options.DryRun {
		return nil
	}
	_, err = im.postern.UpdateOrg(ctx, app.ID, patch)
	return err
}

// copyOperationalEndpoints copies to the operator's org. Only hosted Svix and Postern have this list.
func (im *Import) copyOperationalEndpoints(ctx context.Context) error {
	group := endpointGroup{kind: OperationalEndpoint, org: domain.OperatorOrg, path: "/operational-webhook/endpoint"}
	switch err := im.listEndpoints(ctx, &group); {
	case lacksOperation(err) || withholdsOperation(err):
		im.note("This Svix does not list operational webhook endpoints to this token. If you have any, create them again in Postern.")
		return nil
	case err != nil:
		return err
	}
	return im.copyEndpoints(ctx, &group)
}
