// Package api is the HTTP API under /v1. Its routes only translate between HTTP and the services, and the OpenAPI
// document is generated from them.
package api

import (
	"context"
	"net/http"
	"slices"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/manage"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/rest"
)

const (
	get, post, put, patch, del = http.MethodGet, http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete

	orgPath = "/v1/orgs/{org}"
)

// Services are what the routes call.
type Services struct {
	Auth    *auth.Service
	Publish *publish.Service
	Manage  *manage.Service
}

// Routes lists every operation.
func Routes(s Services) []*rest.Route {
	return slices.Concat(s.events(), s.endpoints(), s.deliveries(), s.replays(), s.recovery(), s.rules(), s.orgs(), s.catalog(), s.access())
}

// The functions below adapt service methods to rest.Handler, one function for each method signature. In their
// names, "by" means that the method takes a value from the path, and "with" that it takes the request's body or
// query.

func plain[Out any](f func(context.Context, auth.Call) (*Out, error)) rest.Handler[rest.None, Out] {
	return func(ctx context.Context, r *rest.Request, _ rest.None) (*Out, error) { return f(ctx, r.Call) }
}

func with[In, Out any](f func(context.Context, auth.Call, In) (*Out, error)) rest.Handler[In, Out] {
	return func(ctx context.Context, r *rest.Request, in In) (*Out, error) { return f(ctx, r.Call, in) }
}

func by[Out any](name string, f func(context.Context, auth.Call, string) (*Out, error)) rest.Handler[rest.None, Out] {
	return func(ctx context.Context, r *rest.Request, _ rest.None) (*Out, error) {
		return f(ctx, r.Call, r.Path(name))
	}
}

func byIDWith[In, Out any](f func(context.Context, auth.Call, string, In) (*Out, error)) rest.Handler[In, Out] {
	return func(ctx context.Context, r *rest.Request, in In) (*Out, error) {
		return f(ctx, r.Call, r.Path("id"), in)
	}
}

func byIDAnd[Out any](name string, f func(context.Context, auth.Call, string, string) (*Out, error)) rest.Handler[rest.None, Out] {
	return func(ctx context.Context, r *rest.Request, _ rest.None) (*Out, error) {
		return f(ctx, r.Call, r.Path("id"), r.Path(name))
	}
}

func removing(f func(context.Context, auth.Call) error) rest.Handler[rest.None, rest.None] {
	return func(ctx context.Context, r *rest.Request, _ rest.None) (*rest.None, error) {
		return nil, f(ctx, r.Call)
	}
}

func removingBy(name string, f func(context.Context, auth.Call, string) error) rest.Handler[rest.None, rest.None] {
	return func(ctx context.Context, r *rest.Request, _ rest.None) (*rest.None, error) {
		return nil, f(ctx, r.Call, r.Path(name))
	}
}
