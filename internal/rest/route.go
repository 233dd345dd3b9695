// Package rest is the HTTP code that the API, the dashboard and the other HTTP front ends share. It identifies the
// caller, limits connections and memory, reads JSON and queries, and writes replies and problem documents.
package rest

import (
	"context"
	"net/http"
	"reflect"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
)

// defaultMaxBody is large enough for the largest template, schema and example.
const defaultMaxBody = 1 << 20

// Route is one API operation. New requires the permission that it needs, so a route cannot be left unprotected by
// mistake.
type Route struct {
	Method, Path string
	Name         string // its id in OpenAPI
	Summary      string
	Action       auth.Action
	Status       int // the HTTP status on success
	OtherStatus  int // a second possible status on success, or 0
	MaxBody      int
	// In is the query of a GET or DELETE, and otherwise the body.
	In, Out reflect.Type

	serve func(context.Context, *Request) error
}

// None is the input type of a route without input, and the output type of a route without a reply body.
type None struct{}

// Request is a request whose caller has the permission that its route needs.
type Request struct {
	auth.Call
	HTTP *http.Request
	// Status is the status of the reply. It starts as the route's Status, and a handler may set it to OtherStatus.
	Status int

	w    http.ResponseWriter
	body []byte
}

// Path returns a wildcard of the route's path.
func (r *Request) Path(name string) string { return r.HTTP.PathValue(name) }

// Handler carries out an operation.
type Handler[In, Out any] func(ctx context.Context, r *Request, in In) (*Out, error)

// New returns a route. Its status on success is 200, or 204 if Out is None. WithStatus changes that.
func New[In, Out any](method, path, name string, action auth.Action, summary string, h Handler[In, Out]) *Route {
	route := &Route{
		Method: method, Path: path, Name: name, Summary: summary, Action: action,
		Status: http.StatusOK, MaxBody: defaultMaxBody, In: reflect.TypeFor[In](), Out: reflect.TypeFor[Out](),
	}
	if route.Out == reflect.TypeFor[None]() {
		route.Status = http.StatusNoContent
	}
	route.serve = func(ctx context.Context, r *Request) error {
		var in In
		var err error
		if route.HasBody() {
			err = decode(r.body, &in)
		} else {
			err = ReadQuery(r.HTTP.URL.RawQuery, &in)
		}
		if err != nil {
			return err
		}
		out, err := h(ctx, r, in)
		if err != nil {
			return err
		}
		return WriteJSON(r.w, r.Status, out)
	}
	return route
}

// HasBody reports whether the route's input is a body.
func (r *Route) HasBody() bool { return r.Method != http.MethodGet && r.Method != http.MethodDelete }

// WithStatus sets the status on success, and optionally a second status that the handler may choose.
func (r *Route) WithStatus(status int, other ...int) *Route {
	r.Status = status
	if len(other) > 0 {
		r.OtherStatus = other[0]
	}
	return r
}

// WithMaxBody sets the size of the largest body that the route accepts.
func (r *Route) WithMaxBody(bytes int) *Route {
	r.MaxBody = bytes
	return r
}

// checkPath rejects a path with bytes that no id can contain, so that they never reach a database query.
func checkPath(r *http.Request) error {
	if domain.CheckText("", r.URL.Path, len(r.URL.Path)) != nil {
		return domain.Errorf(domain.KindUnreadable, "", "the path is not valid text; check its percent-encoding")
	}
	return nil
}
