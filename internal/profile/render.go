package profile

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
)

// Mask replaces a secret parameter in a masked body.
const Mask = "********"

// Renderer renders the bodies of one revision. It is safe for concurrent use.
type Renderer struct {
	body     *expr.Template
	endpoint expr.EndpointVars
	masked   *expr.EndpointVars // nil if there are no secret parameters
}

// Message is one event on its way to one endpoint.
type Message struct {
	Event      *domain.Event
	Data       *expr.Data
	DeliveryID domain.ID
}

// NewRenderer compiles a revision that Profile.NewRevision has filled in.
// Compiling and rendering may wait for the org's lock in limiter, so do neither inside a
// transaction. If ctx ends meanwhile, the error is expr.ErrBusy. With a nil limiter they never wait.
func NewRenderer(ctx context.Context, limiter *expr.Limiter, rev domain.Revision) (*Renderer, error) {
	err := limiter.Run(ctx, rev.OrgID, 0, func(m *expr.Meter) {
		m.Precompile("", rev.Template, slices.Collect(maps.Values(rev.Params))...)
	})
	if err != nil {
		return nil, err
	}
	body, err := expr.CompileJSON(rev.Template)
	if err != nil {
		return nil, domain.Invalid("template", "%s", err)
	}
	r := &Renderer{body: body, endpoint: expr.EndpointVars{
		Limiter: limiter, OrgID: rev.OrgID,
		EndpointID: rev.EndpointID, EndpointName: rev.EndpointName,
		RuleID: rev.RuleID, RuleName: rev.RuleName,
		Params: map[string]*expr.Template{},
	}}
	for name, src := range rev.Params {
		if r.endpoint.Params[name], err = expr.CompileText(src, expr.BodyScope); err != nil {
			return nil, domain.Invalid(paramPrefix+name, "%s", err)
		}
	}
	if len(rev.SecretParams) > 0 {
		masked := r.endpoint
		masked.Params = maps.Clone(masked.Params)
		for name, value := range rev.SecretParams {
			r.endpoint.Params[name], masked.Params[name] = expr.Literal(value), expr.Literal(Mask)
		}
		r.masked = &masked
	}
	return r, nil
}

func vars(endpoint *expr.EndpointVars, m Message) *expr.Vars {
	return &expr.Vars{Event: m.Event, Data: m.Data, DeliveryID: m.DeliveryID, EndpointVars: endpoint}
}

// Body renders m, to the same bytes every time. Its errors never contain a secret.
func (r *Renderer) Body(ctx context.Context, m Message) ([]byte, error) {
	body, err := r.body.Render(ctx, vars(&r.endpoint, m))
	if r.mayQuoteSecret(err) {
		_, err = r.MaskedBody(ctx, m)
		return nil, cmp.Or(err, errSecretValue)
	}
	return body, err
}

// MaskedBody renders m with Mask for each secret parameter. The secrets are replaced before any
// expression runs. Replacing them in the output would miss a secret that an expression had
// encoded, for example with base64().
func (r *Renderer) MaskedBody(ctx context.Context, m Message) ([]byte, error) {
	return r.body.Render(ctx, vars(cmp.Or(r.masked, &r.endpoint), m))
}

// mayQuoteSecret reports whether err must be replaced by the error of a render with masked secrets.
func (r *Renderer) mayQuoteSecret(err error) bool {
	if err == nil || r.masked == nil {
		return false
	}
	_, panicked := errors.AsType[*expr.PanicError](err)
	return !panicked && !errors.Is(err, expr.ErrBusy)
}

// errSecretValue replaces an error that may quote a secret. It is used if the same render with
// masked secrets succeeds, and so has no safe error of its own.
var errSecretValue = errors.New("an expression failed on the value of a secret parameter; check that value")
