package svix

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"

	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/resource"
)

// batchSize is the number of endpoints in one request to Postern. Publishers wait while a batch is stored.
const batchSize = resource.MaxImport / 2

// endpointGroup is the endpoints of one application, or the operational ones.
type endpointGroup struct {
	kind   Kind
	org    string
	path   string // of their list in Svix's API
	listed []sourceEndpoint
	stored map[string]client.Endpoint // what Postern had before, by id
}

func (im *Import) listEndpoints(ctx context.Context, group *endpointGroup) (err error) {
	progress := func(n int) { im.progress("%ss of %s: %d listed", group.kind, group.org, n) }
	if group.listed, err = list[sourceEndpoint](ctx, im.source, group.path, oldestFirst, progress); err != nil {
		return fmt.Errorf("list the %ss: %w", group.kind, err)
	}
	group.stored = map[string]client.Endpoint{}
	for e, err := range im.postern.Endpoints(ctx, group.org) {
		if err != nil {
			return err
		}
		group.stored[e.ID] = e
	}
	return nil
}

func (im *Import) copyEndpoints(ctx context.Context, group *endpointGroup) error {
	var batch []*endpoint
	onlyInPostern := maps.Clone(group.stored)
	for i, listed := range group.listed {
		delete(onlyInPostern, listed.ID)
		e := &endpoint{record: Record{Kind: group.kind, Org: group.org, ID: listed.ID}}
		if err := im.readEndpoint(ctx, group, listed, e); err == nil {
			e.want.Enabled = client.Set(!e.disabled && len(e.missing(&client.Endpoint{})) == 0)
			batch = append(batch, e)
		} else if err := im.finish(e.record, err); err != nil {
			return err
		}
		if len(batch) == batchSize {
			if err := im.importBatch(ctx, group, batch); err != nil {
				return err
			}
			batch = nil
			im.progress("%ss of %s: %d of %d", group.kind, group.org, i+1, len(group.listed))
		}
	}
	for id, e := range onlyInPostern {
		if e.Profile == profile && e.Enabled {
			_ = im.finish(Record{Kind: group.kind, Org: group.org, ID: id, Status: OnlyInPostern}, nil) // only an error can stop the import
		}
	}
	return im.importBatch(ctx, group, batch)
}

// post sends endpoints to Postern's import route, which creates the new ones and only compares the others.
func (im *Import) post(ctx context.Context, org string, batch []*endpoint) (reply resource.ImportReply, err error) {
	in := struct {
		Endpoints []client.NewEndpoint `json:"endpoints"`
		resource.ImportOptions
	}{ImportOptions: resource.ImportOptions{DryRun: im.options.DryRun, GenerateSecrets: true}} // for a key pair
	for _, e := range batch {
		in.Endpoints = append(in.Endpoints, e.want)
	}
	err = im.postern.Do(ctx, http.MethodPost, "/v1/orgs/"+url.PathEscape(org)+"/webhook-endpoints/import", in, &reply)
	if err == nil && len(reply.Results) != len(batch) {
		err = errors.New("the reply is not Postern's; check --url")
	}
	return reply, err
}

// importBatch stores a batch. Postern stores none of it if one endpoint is bad, so the others are then sent again.
func (im *Import) importBatch(ctx context.Context, group *endpointGroup, batch []*endpoint) error {
	if len(batch) == 0 {
		return nil
	}
	reply, err := im.post(ctx, group.org, batch)
	if posternStatus(err)/100 == 4 && len(batch) > 1 { // such as a request that is too large
		half := len(batch) / 2
		if err := im.importBatch(ctx, group, batch[:half]); err != nil {
			return err
		}
		return im.importBatch(ctx, group, batch[half:])
	}
	hasInvalid := slices.ContainsFunc(reply.Results, func(r resource.ImportResult) bool { return r.Status == resource.ImportInvalid })
	var again []*endpoint
	for i, e := range batch {
		failure := err
		switch {
		case err != nil:
		case reply.Results[i].Status == resource.ImportInvalid && !im.dropPlannedTypes(e):
			failure = errors.New(reply.Results[i].Error)
		case hasInvalid:
			again = append(again, e)
			continue
		default:
			failure = im.settle(ctx, group, e, reply.Results[i])
		}
		if err := im.finish(e.record, failure, e.secrets()...); err != nil {
			return err
		}
	}
	return im.importBatch(ctx, group, again)
}

// dropPlannedTypes removes the types that a dry run has not created from e's subscription, and reports whether
// there were any. With --strict-event-types, Postern refuses them although a real run would succeed.
func (im *Import) dropPlannedTypes(e *endpoint) bool {
	before := len(e.want.Events)
	e.want.Events = slices.DeleteFunc(e.want.Events, func(name string) bool { return slices.Contains(im.plannedTypes, name) })
	dropped := len(e.want.Events) < before
	if len(e.want.Events) == 0 {
		e.want.Events = []string{"*"}
	}
	return dropped
}

// settle fills in e's record from Postern's result, and updates the endpoint if that is wanted.
func (im *Import) settle(ctx context.Context, group *endpointGroup, e *endpoint, result resource.ImportResult) error {
	r := &e.record
	if result.Status == resource.ImportDeleted {
		r.Status = Deleted
		return nil
	}
	stored, existed := group.stored[r.ID]
	r.Missing, r.Warnings = e.missing(&stored), append(r.Warnings, result.Warnings...)
	r.Held = len(r.Missing) > 0 && !e.disabled && !stored.Enabled
	if !existed { // even if Postern calls it unchanged, which it does when a request was repeated
		r.Status = Created
		return nil
	}
	if differs := im.differences(e, &stored, result.Differences); im.decide(r, differs) {
		return im.update(ctx, group.org, e, &stored, differs)
	}
	return nil
}
