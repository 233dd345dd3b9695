package compat

import (
	"cmp"
	"context"
	"net/http"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/rest"
)

type exovault struct{ vendor }

func (v exovault) routes() []*rest.Route {
	const path, action = rest.ExoVaultPath, auth.ManageOwnOrg
	return []*rest.Route{
		rest.New(post, path, "exovaultCreate", action, "Create a webhook", v.create).WithStatus(http.StatusCreated),
		rest.New(get, path, "exovaultList", action, "List webhooks", v.list),
		rest.New(patch, path, "exovaultUpdate", action, "Change a webhook", v.update),
		rest.New(del, path, "exovaultDelete", action, "Delete a webhook", v.delete),
	}
}

type webhook struct {
	ID         string        `json:"id"`
	URL        string        `json:"url"`
	Secret     resource.Text `json:"secret,omitzero"`
	Events     []string      `json:"events"`
	VaultID    resource.Text `json:"vaultId"`
	Filters    *filters      `json:"filters"`
	Filter     resource.Text `json:"filter,omitzero"` // CEL set through /v1, which VaultID and Filters cannot express
	IsActive   bool          `json:"isActive"`
	ErrorCount int           `json:"errorCount"`
	LastError  resource.Text `json:"lastError"`
	CreatedAt  resource.Time `json:"createdAt"`
}

func webhookOf(e *resource.Endpoint) webhook {
	w := webhook{
		ID: e.ID, URL: e.URL, Events: e.Events, IsActive: e.Enabled,
		ErrorCount: e.ErrorCount, LastError: cmp.Or(e.LastErrorDetail, e.LastError), CreatedAt: e.CreatedAt,
	}
	if s, current := scopeOf(e); current {
		w.VaultID, w.Filters = resource.Text(s.VaultID), s.Filters
	} else {
		w.Filter = e.Filter
	}
	return w
}

type webhookReply struct {
	Webhook webhook `json:"webhook"`
}

type webhookInput struct {
	ID       resource.Field[string]   `json:"id"`
	URL      resource.Field[string]   `json:"url"`
	Events   resource.Field[[]string] `json:"events"`
	VaultID  resource.Field[string]   `json:"vaultId"`
	Filters  resource.Field[*filters] `json:"filters"`
	IsActive resource.Field[bool]     `json:"isActive"`
}

// patchFor translates in into a patch of e.
func (in webhookInput) patchFor(e *resource.Endpoint) (resource.EndpointInput, error) {
	out := resource.EndpointInput{ID: in.ID, URL: in.URL, Events: in.Events, Enabled: in.IsActive}
	err := applyScope(e, in, &out)
	return out, err
}

func (v exovault) create(ctx context.Context, r *rest.Request, in webhookInput) (*webhookReply, error) {
	input, err := in.patchFor(&resource.Endpoint{})
	if err != nil {
		return nil, err
	}
	input.Profile = resource.Set(v.profile)
	made, err := v.manage.CreateEndpoint(ctx, inOwnOrg(r), input)
	if err != nil {
		return nil, err
	}
	w := webhookOf(&made.Endpoint)
	w.Secret = made.SigningSecret
	return &webhookReply{w}, nil
}

type webhookQuery struct {
	Limit  int `json:"limit"`
	Offset int `json:"offset"`
}

type webhookList struct {
	Webhooks []webhook `json:"webhooks"`
	HasMore  bool      `json:"hasMore"`
}

func (v exovault) list(ctx context.Context, r *rest.Request, q webhookQuery) (*webhookList, error) {
	found, err := v.manage.Endpoints(ctx, inOwnOrg(r),
		resource.EndpointQuery{Profile: v.profile, Offset: q.Offset, Page: resource.Page{Limit: q.Limit}})
	if err != nil {
		return nil, err
	}
	list := &webhookList{HasMore: found.HasMore}
	for i := range found.Endpoints {
		list.Webhooks = append(list.Webhooks, webhookOf(&found.Endpoints[i]))
	}
	return list, nil
}

func (v exovault) update(ctx context.Context, r *rest.Request, in webhookInput) (*webhookReply, error) {
	c, err := v.forEndpoint(ctx, r, in.ID.Value)
	if err != nil {
		return nil, err
	}
	changed, err := v.manage.EditEndpoint(ctx, c, in.ID.Value, in.patchFor)
	if err != nil {
		return nil, err
	}
	return &webhookReply{webhookOf(&changed.Endpoint)}, nil
}

type webhookID struct {
	ID string `json:"id"`
}

func (v exovault) delete(ctx context.Context, r *rest.Request, q webhookID) (*rest.None, error) {
	c, err := v.forEndpoint(ctx, r, q.ID)
	if err != nil {
		return nil, err
	}
	return nil, v.manage.DeleteEndpoint(ctx, c, q.ID)
}
