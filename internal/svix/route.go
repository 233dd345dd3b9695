package svix

import (
	"bytes"
	"context"
	"encoding/binary"
	"net/http"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/manage"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/rest"
)

const defaultMaxBody = 1 << 20

// Route is one operation.
type Route struct {
	Method, Path string // without Prefix
	Action       auth.Action

	status  int
	maxBody int
	// findsOrg is set if the handler looks up the path's application itself, because it may create it.
	findsOrg bool
	// operational is set for the routes about the operator's own endpoints.
	operational bool
	// ownKey is set if the handler makes its call idempotent itself.
	ownKey bool
	run    func(context.Context, *request) ([]byte, error)
	// rebuild returns the reply to a POST that has changed target. See manage.IdempotentCall.
	rebuild func(ctx context.Context, r *request, target string) ([]byte, error)
}

// none is the input of a route without a body, and the output of one that answers 204.
type none struct{}

// newRoute returns a route whose status on success is given. If the handler returns nil, the reply has no body. A
// POST that returns data needs withRebuild.
func newRoute[In, Out any](method, path string, action auth.Action, status int, h func(context.Context, *request, In) (*Out, error)) *Route {
	return &Route{
		Method: method, Path: path, Action: action, status: status, maxBody: defaultMaxBody,
		run: func(ctx context.Context, r *request) ([]byte, error) {
			var in In
			if len(bytes.TrimSpace(r.body)) > 0 && method != get && method != del {
				if err := resource.DecodeLeniently(r.body, &in); err != nil {
					return nil, err
				}
			}
			return encode(h(ctx, r, in))
		},
		rebuild: func(context.Context, *request, string) ([]byte, error) {
			if status == http.StatusNoContent {
				return nil, nil
			}
			return encode(new(Out), nil)
		},
	}
}

func withRebuild[Out any](route *Route, f func(ctx context.Context, r *request, target string) (*Out, error)) *Route {
	route.rebuild = func(ctx context.Context, r *request, target string) ([]byte, error) { return encode(f(ctx, r, target)) }
	return route
}

func (route *Route) findingOrg() *Route {
	route.findsOrg = true
	return route
}

func encode[Out any](out *Out, err error) ([]byte, error) {
	if err != nil || out == nil {
		return nil, err
	}
	return rest.Encode(out)
}

func (a *API) serve(w http.ResponseWriter, httpRequest *http.Request, route *Route) error {
	deadline := rest.NewDeadline()
	r := &request{api: a, http: httpRequest, status: route.status}
	ctx, cancel := deadline.Apply(httpRequest.Context())
	err := a.authorize(ctx, r, route)
	cancel()
	if err == nil {
		var release func()
		if r.body, release, err = a.Gate.ReadBody(httpRequest, deadline, r.Call, route.Action, route.maxBody); err == nil {
			defer release()
		}
	}
	ctx, cancel = deadline.Apply(httpRequest.Context())
	defer cancel()
	var reply []byte
	if err == nil {
		reply, err = a.call(ctx, r, route)
	}
	switch {
	case err != nil:
		return a.Gate.UnlessRevoked(ctx, r.Principal, err)
	case len(reply) == 0:
		w.WriteHeader(r.status)
	default:
		rest.WriteEncoded(w, r.status, reply)
	}
	return nil
}

// authorize sets the caller and the org of r.
func (a *API) authorize(ctx context.Context, r *request, route *Route) (err error) {
	if r.token, _ = rest.Bearer(r.http); r.token == "" {
		return domain.Errorf(domain.KindUnauthenticated, "", "a token is required; send Authorization: Bearer <token>")
	}
	if r.Principal, err = a.Auth.Token(ctx, r.token, route.Action); err != nil {
		return err
	}
	r.Reason = r.http.Header.Get(rest.ReasonHeader)
	if err := rest.Check(r.http, r.Call, route.Action); err != nil {
		return err
	}
	switch name := r.path("app"); {
	case route.operational && r.Scope != "":
		return r.Check(auth.ReadServer)
	case route.operational:
		r.Org, r.operational = domain.OperatorOrg, true
	case route.findsOrg:
		r.Org = name
	case name != "":
		return r.findOrg(ctx)
	}
	return nil
}

// call runs the route's handler, unless an earlier request with the same idempotency key has.
func (a *API) call(ctx context.Context, r *request, route *Route) ([]byte, error) {
	key := r.idempotencyKey()
	if key == "" || route.Method != post || route.ownKey {
		return route.run(ctx, r)
	}
	// What is stored is the status in two bytes, and then the body.
	withStatus := func(body []byte, err error) ([]byte, error) {
		return append(binary.BigEndian.AppendUint16(nil, uint16(r.status)), body...), err
	}
	stored, err := a.Manage.Once(ctx, manage.IdempotentCall{
		Name: strings.Join([]string{r.token, key, r.http.URL.RequestURI()}, "\n"),
		Run: func(once string) ([]byte, error) {
			r.Once = once
			return withStatus(route.run(ctx, r))
		},
		Rebuild: func(target string) ([]byte, error) { return withStatus(route.rebuild(ctx, r, target)) },
	})
	if err != nil {
		return nil, err
	}
	r.status = int(binary.BigEndian.Uint16(stored))
	return stored[2:], nil
}
