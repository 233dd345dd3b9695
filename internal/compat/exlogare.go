package compat

import (
	"cmp"
	"context"
	"net/http"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/rest"
)

type exlogare struct{ vendor }

func (v exlogare) routes() []*rest.Route {
	const path, action = rest.ExlogarePath, auth.ManageInBrowser
	const one = path + "/{id}"
	return []*rest.Route{
		rest.New(get, path, "exlogareList", action, "List subscriptions", v.list),
		rest.New(post, path, "exlogareCreate", action, "Create a subscription", v.create).WithStatus(http.StatusCreated),
		rest.New(patch, one, "exlogareUpdate", action, "Change a subscription", onEndpoint(v, v.update)),
		rest.New(post, one+"/rotate-secret", "exlogareRotate", action, "Replace the secret", onEndpoint(v, v.rotate)),
		rest.New(post, one+"/test", "exlogareTest", action, "Send a test and wait for the outcome", onEndpoint(v, v.test)),
		rest.New(post, one+"/redeliver", "exlogareRedeliver", action, "Send an analysis again", onEndpoint(v, v.redeliver)).WithStatus(http.StatusAccepted),
		rest.New(del, one, "exlogareDelete", action, "Delete a subscription", onEndpoint(v, v.delete)),
	}
}

// onEndpoint returns a handler that checks the endpoint named in the path, and then calls handle.
func onEndpoint[In, Out any](v exlogare, handle func(context.Context, auth.Call, string, In) (*Out, error)) rest.Handler[In, Out] {
	return func(ctx context.Context, r *rest.Request, in In) (*Out, error) {
		c, err := v.forEndpoint(ctx, r, r.Path("id"))
		if err != nil {
			return nil, err
		}
		return handle(ctx, c, r.Path("id"), in)
	}
}

type subscription struct {
	ID                  string        `json:"id"`
	Name                string        `json:"name"`
	URL                 string        `json:"url"`
	Events              []string      `json:"events"`
	Enabled             bool          `json:"enabled"`
	Secret              resource.Text `json:"secret,omitzero"`
	ConsecutiveFailures int           `json:"consecutive_failures"`
	LastError           resource.Text `json:"last_error"`
	CreatedAt           resource.Time `json:"created_at"`
}

func subscriptionOf(e *resource.Endpoint, secret resource.Text) *subscription {
	return &subscription{
		ID: e.ID, Name: e.Name, URL: e.URL, Events: e.Events, Enabled: e.Enabled, Secret: secret,
		ConsecutiveFailures: e.FailureCount, LastError: cmp.Or(e.LastErrorDetail, e.LastError), CreatedAt: e.CreatedAt,
	}
}

type subscriptionInput struct {
	Name    resource.Field[string]   `json:"name"`
	URL     resource.Field[string]   `json:"url"`
	Events  resource.Field[[]string] `json:"events"`
	Enabled resource.Field[bool]     `json:"enabled"`
}

func (in subscriptionInput) endpoint() resource.EndpointInput {
	return resource.EndpointInput{Name: in.Name, URL: in.URL, Events: in.Events, Enabled: in.Enabled}
}

// list reads every page, as this API has no paging.
func (v exlogare) list(ctx context.Context, r *rest.Request, _ rest.None) (*[]*subscription, error) {
	var all []*subscription
	for q := (resource.EndpointQuery{Profile: v.profile}); ; {
		page, err := v.manage.Endpoints(ctx, inOwnOrg(r), q)
		if err != nil {
			return nil, err
		}
		for i := range page.Endpoints {
			all, q.Before = append(all, subscriptionOf(&page.Endpoints[i], "")), page.Endpoints[i].ID
		}
		if !page.HasMore {
			return &all, nil
		}
	}
}

func (v exlogare) create(ctx context.Context, r *rest.Request, in subscriptionInput) (*subscription, error) {
	input := in.endpoint()
	input.Profile = resource.Set(v.profile)
	made, err := v.manage.CreateEndpoint(ctx, inOwnOrg(r), input)
	if err != nil {
		return nil, err
	}
	return subscriptionOf(&made.Endpoint, made.SigningSecret), nil
}

func (v exlogare) update(ctx context.Context, c auth.Call, id string, in subscriptionInput) (*subscription, error) {
	changed, err := v.manage.UpdateEndpoint(ctx, c, id, in.endpoint())
	if err != nil {
		return nil, err
	}
	return subscriptionOf(&changed.Endpoint, ""), nil
}

func (v exlogare) rotate(ctx context.Context, c auth.Call, id string, _ rest.None) (*subscription, error) {
	rotated, err := v.manage.RotateSecret(ctx, c, id, resource.RotateInput{})
	if err != nil {
		return nil, err
	}
	return subscriptionOf(&rotated.Endpoint, rotated.SigningSecret), nil
}

type testResult struct {
	OK     bool                `json:"ok"`
	Status resource.StatusCode `json:"status"`
	Error  resource.Text       `json:"error"`
}

func (v exlogare) test(ctx context.Context, c auth.Call, id string, _ rest.None) (*testResult, error) {
	sent, err := v.manage.TestEndpoint(ctx, c, id, resource.TestInput{})
	if err != nil {
		return nil, err
	}
	return &testResult{OK: sent.Attempt.Error == "", Status: sent.Attempt.ResponseStatus, Error: sent.Attempt.Error}, nil
}

type analysis struct {
	ID string `json:"analysis_id"`
}

type redelivery struct {
	DeliveryID string        `json:"delivery_id"`
	Status     domain.Status `json:"status"`
	Warning    string        `json:"warning,omitzero"`
}

func (v exlogare) redeliver(ctx context.Context, c auth.Call, id string, in analysis) (*redelivery, error) {
	if in.ID == "" {
		return nil, domain.Invalid("analysis_id", "is required; give the subject that the analysis was published with")
	}
	made, err := v.manage.RedeliverSubject(ctx, c, id, in.ID)
	if err != nil {
		return nil, err
	}
	return &redelivery{DeliveryID: made.Delivery.ID, Status: made.Delivery.Status, Warning: made.Delivery.Warning}, nil
}

func (v exlogare) delete(ctx context.Context, c auth.Call, id string, _ rest.None) (*rest.None, error) {
	return nil, v.manage.DeleteEndpoint(ctx, c, id)
}
