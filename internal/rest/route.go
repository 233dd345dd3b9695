// Package rest is the HTTP plumbing that the ways in share: finding the caller,
// reading JSON and queries, and writing replies and problem documents.
package rest

import (
	"context"
	"net/http"
	"reflect"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
)

// defaultMaxBody leaves room for the largest template, schema and example.
const defaultMaxBody = 1 << 20

// Route is one operation. It cannot be made without the permission that it needs.
type Route struct {
	Method, Path string
	Name         string // its id in OpenAPI
	Summary      string
	Action       auth.Action
	Status       int // of success
	OtherStatus  int // of another success, if there is one
	MaxBody      int
	// In is the query of a GET or DELETE, and otherwise the body.
	In, Out reflect.Type

	serve func(*Request) error
}

// None stands for no input, or no reply.
type None struct{}

// Request is a call that has passed its route's check.
type Request struct {
	auth.Call
	HTTP *http.Request
	// Status starts as the route's, and may be changed to its OtherStatus.
	Status int

	w    http.ResponseWriter
	body []byte
}

// Path returns a wildcard of the route's path.
func (r *Request) Path(name string) string { return r.HTTP.PathValue(name) }

// Handler carries out an operation.
type Handler[In, Out any] func(ctx context.Context, r *Request, in In) (*Out, error)

// New makes a route. Unless Answers changes it, success is 200, or 204 with no reply.
func New[In, Out any](method, path, name string, action auth.Action, summary string, h Handler[In, Out]) *Route {
	route := &Route{
		Method: method, Path: path, Name: name, Summary: summary, Action: action,
		Status: http.StatusOK, MaxBody: defaultMaxBody, In: reflect.TypeFor[In](), Out: reflect.TypeFor[Out](),
	}
	if route.Out == reflect.TypeFor[None]() {
		route.Status = http.StatusNoContent
	}
	route.serve = func(r *Request) error {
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
		out, err := h(r.HTTP.Context(), r, in)
		if err != nil {
			return err
		}
		return WriteJSON(r.w, r.Status, out)
	}
	return route
}

// HasBody reports whether the route's input is a body.
func (r *Route) HasBody() bool { return r.Method != http.MethodGet && r.Method != http.MethodDelete }

// WithStatus sets the status of success, and of another success if there is one.
func (r *Route) WithStatus(status int, other ...int) *Route {
	r.Status = status
	if len(other) > 0 {
		r.OtherStatus = other[0]
	}
	return r
}

// WithMaxBody sets the largest body.
func (r *Route) WithMaxBody(bytes int) *Route {
	r.MaxBody = bytes
	return r
}

// checkPath refuses bytes that no id can hold, before they reach a query.
func checkPath(r *http.Request) error {
	if domain.CheckText("", r.URL.Path, len(r.URL.Path)) != nil {
		return domain.Errorf(domain.KindUnreadable, "", "the path is not valid text; check its percent-encoding")
	}
	return nil
}
