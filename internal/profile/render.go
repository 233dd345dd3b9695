package profile

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
)

// Mask replaces a secret parameter in a masked body.
const Mask = "********"

// Renderer renders the bodies and URL suffixes of one revision. It is safe for concurrent use.
type Renderer struct {
	format      string
	body        *expr.Template
	perAttempt  bool           // the body uses a name of the attempt
	suffix      *expr.Template // nil if there is none
	suffixSlash bool           // a slash goes before the suffix
	ksuidPrefix string
	endpoint    expr.EndpointVars
	masked      *expr.EndpointVars // nil if there are no secret parameters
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
		m.Precompile("", rev.Template, domain.TemplateIsText(rev.BodyFormat), append(slices.Collect(maps.Values(rev.Params)), rev.URLSuffix)...)
	})
	if err != nil {
		return nil, err
	}
	body, err := compileBody(rev.BodyFormat, rev.Template)
	if err != nil {
		return nil, domain.Invalid("template", "%s", err)
	}
	r := &Renderer{body: body, ksuidPrefix: rev.KSUIDPrefix, endpoint: expr.EndpointVars{
		Limiter: limiter, OrgID: rev.OrgID,
		EndpointID: rev.EndpointID, EndpointName: rev.EndpointName,
		RuleID: rev.RuleID, RuleName: rev.RuleName,
		Params: map[string]*expr.Template{},
	}}
	r.format, r.perAttempt = cmp.Or(rev.BodyFormat, domain.BodyJSON), slices.ContainsFunc(body.Uses(), expr.Use.ChangesWithAttempt)
	if rev.URLSuffix != "" {
		if r.suffix, err = compileSuffix(rev.URLSuffix); err != nil {
			return nil, domain.Invalid("urlSuffix", "%s", err)
		}
		// A value that came directly after the endpoint's path could change that path's last part.
		r.suffixSlash = strings.HasPrefix(rev.URLSuffix, "${")
	}
	for name, src := range rev.Params {
		if r.endpoint.Params[name], err = expr.CompileText(src, expr.ParamScope); err != nil {
			return nil, domain.Invalid(paramPrefix+name, "%s", err)
		}
	}
	for name, value := range rev.Computed {
		if _, taken := rev.Params[name]; !taken { // a later profile may compute what an old one asked for
			r.endpoint.Params[name] = expr.Literal(value)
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

// vars returns the values for m. Those of the attempt are a stand-in, until Profile.request replaces them.
func (r *Renderer) vars(endpoint *expr.EndpointVars, m Message) *expr.Vars {
	if r.ksuidPrefix != "" {
		renamed := *m.Event // other endpoints share the event
		renamed.ExternalID, m.Event = r.ksuidPrefix+renamed.ID.KSUID(), &renamed
	}
	return &expr.Vars{Event: m.Event, Data: m.Data, DeliveryID: m.DeliveryID, EndpointVars: endpoint, AttemptNumber: 1, Now: m.Event.CreatedAt}
}

// Body renders m, to the same bytes every time. Its errors never contain a secret. A body that changes
// with each attempt is only a draft, which Profile.Request replaces.
func (r *Renderer) Body(ctx context.Context, m Message) ([]byte, error) {
	body, err := r.render(ctx, r.vars(&r.endpoint, m))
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
	return r.render(ctx, r.vars(cmp.Or(r.masked, &r.endpoint), m))
}

func (r *Renderer) render(ctx context.Context, v *expr.Vars) ([]byte, error) {
	body, err := r.body.Render(ctx, v)
	if err != nil || r.format != domain.BodyForm {
		return body, err
	}
	return v.EncodeForm(ctx, body)
}

// URLSuffix returns what is added to the endpoint's URL for m, which may be "". Its errors never contain a secret.
func (r *Renderer) URLSuffix(ctx context.Context, m Message) (string, error) {
	suffix, err := r.renderSuffix(ctx, &r.endpoint, m)
	if r.mayQuoteSecret(err) {
		_, err = r.MaskedURLSuffix(ctx, m)
		return "", cmp.Or(err, errSecretValue)
	}
	return suffix, err
}

// SuffixCredentials is like Profile.Credentials, for m's URL suffix.
func (r *Renderer) SuffixCredentials(ctx context.Context, m Message, suffix string) []string {
	if r.masked == nil || suffix == "" {
		return nil
	}
	split := func(s string) []string {
		return strings.FieldsFunc(s, func(r rune) bool { return strings.ContainsRune("/?&=", r) })
	}
	masked, _ := r.renderSuffix(ctx, r.masked, m) // after an error, every part counts as secret
	public := split(masked)
	return slices.DeleteFunc(split(suffix), func(part string) bool { return slices.Contains(public, part) })
}

// MaskedURLSuffix is to URLSuffix what MaskedBody is to Body.
func (r *Renderer) MaskedURLSuffix(ctx context.Context, m Message) (string, error) {
	suffix, err := r.renderSuffix(ctx, cmp.Or(r.masked, &r.endpoint), m)
	return strings.ReplaceAll(suffix, strings.Repeat("%2A", len(Mask)), Mask), err
}

func (r *Renderer) renderSuffix(ctx context.Context, endpoint *expr.EndpointVars, m Message) (string, error) {
	if r.suffix == nil {
		return "", nil
	}
	var start []byte
	if r.suffixSlash {
		start = []byte("/")
	}
	suffix, err := r.suffix.Append(ctx, start, r.vars(endpoint, m), maxRenderedSuffix)
	switch {
	case err != nil:
		return "", fmt.Errorf("urlSuffix: %w", err)
	case hasDotSegment(string(suffix)):
		return "", errors.New("urlSuffix: a value makes a part of the path . or .., which would leave the endpoint's path; send that value in the query instead")
	}
	return string(suffix), nil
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
