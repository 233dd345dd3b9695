package manage

import (
	"context"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/resource"
)

// precompile does the slow part of checking inputs in the org's turn. Within a change, it would hold up every org.
func (s *Service) precompile(ctx context.Context, c auth.Call, a auth.Action, inputs ...resource.EndpointInput) error {
	org, err := s.read(ctx, c, a)
	if err != nil {
		return err
	}
	err = s.Publisher.Limiter.Run(ctx, org.PublicID(), 30*time.Second, func(m *expr.Meter) {
		for _, in := range inputs {
			var params []string
			for name, value := range in.Params.Value {
				if value != nil && s.plainParam(name) {
					params = append(params, *value)
				}
			}
			m.Precompile(in.Filter.Value, string(in.Template.Value), params...)
		}
	})
	if err != nil {
		return &domain.Error{Kind: domain.KindBusy, RetryAfter: time.Second, Message: err.Error() + "; try again"}
	}
	return nil
}

// plainParam reports whether some profile takes a template under this name.
func (s *Service) plainParam(name string) bool {
	for _, p := range s.Profiles.All() {
		for _, param := range p.Params {
			if param.Name == name && !param.Secret {
				return true
			}
		}
	}
	return false
}

// precompileEdit is precompile for a stored endpoint, which saving checks anew, and for patch if there is one.
func (s *Service) precompileEdit(ctx context.Context, c auth.Call, id string, patch Patcher) error {
	_, e, err := s.readEndpoint(ctx, c, auth.WriteEndpoints, id)
	if err != nil {
		return err
	}
	params := resource.Strings{}
	for name, value := range e.Params {
		params[name] = &value
	}
	inputs := []resource.EndpointInput{{Template: resource.Set(resource.Template(e.Template)), Params: resource.Set(params)}}
	if patch != nil {
		if in, err := patch(new(s.showEndpoint(c, e))); err == nil { // the change reports its error
			inputs = append(inputs, in)
		}
	}
	return s.precompile(ctx, c, auth.WriteEndpoints, inputs...)
}
