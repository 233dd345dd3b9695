package manage

import (
	"context"
	"errors"
	"net/http"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// Preview shows whether an event would be sent, and what the request would be. It sends nothing.
func (s *Service) Preview(ctx context.Context, c auth.Call, in resource.PreviewInput) (*resource.PreviewReply, error) {
	org, err := s.read(ctx, c, auth.ReadEndpoints)
	if err != nil {
		return nil, err
	}
	e, route, err := s.draft(ctx, c, org, in)
	if err != nil {
		return nil, err
	}
	m, err := s.previewMessage(ctx, c, org, e, in)
	if err != nil {
		return nil, err
	}
	var preview resource.Preview
	busy := s.Publisher.Limiter.Run(ctx, org.PublicID(), 0, func(meter *expr.Meter) {
		preview.Matches, err = s.Publisher.NewMatcher(route).Match(meter, m.Event, m.Data)
	})
	if busy != nil {
		return nil, errOrgBusy
	}
	if err != nil {
		preview.FilterError = resource.Text(domain.CleanText(c.Message(err.Error())))
	}
	p, rev, err := s.revision(ctx, &s.Store.Reads, org, e)
	if err != nil {
		return nil, err
	}
	if err := s.render(ctx, &preview, e, p, rev, m); errors.Is(err, expr.ErrBusy) {
		return nil, errOrgBusy
	} else if err != nil {
		preview.TemplateError = resource.Text(domain.CleanText(c.Message(err.Error())))
	}
	for name := range e.Headers {
		preview.Headers[name] = profile.Mask
	}
	return &resource.PreviewReply{Preview: preview}, nil
}

// draft returns the endpoint as it would be with the given settings, and with its secret parameters masked.
func (s *Service) draft(ctx context.Context, c auth.Call, org *domain.Org, in resource.PreviewInput) (e *domain.Endpoint, route *store.Route, err error) {
	e = s.newEndpoint(c, org)
	e.ID, e.Events = "preview", domain.Subscription{"*"}
	if in.EndpointID != "" {
		if e, err = endpoint(ctx, &s.Store.Reads, c, org, in.EndpointID); err != nil {
			return nil, nil, err
		}
	}
	if err := s.checkProfileChoice(c, org, "profile", in.Profile, e.Profile); err != nil {
		return nil, nil, err
	}
	patch := resource.EndpointInput{
		Profile: in.Profile, Filter: in.Filter, Template: in.Template, BodyFormat: in.BodyFormat, URLSuffix: in.URLSuffix, Params: in.Params,
	}
	if err := s.compile(ctx, org, e, patch); err != nil {
		return nil, nil, err
	}
	p, err := s.editContent(org, e, patch)
	if err != nil {
		return nil, nil, err
	}
	e.SecretParams = map[string]string{}
	for _, param := range p.Params {
		if param.Secret {
			e.SecretParams[param.Name] = profile.Mask
		}
	}
	if in.Events.Given {
		if e.Events, err = domain.NewSubscription(in.Events.Value); err != nil {
			return nil, nil, err
		}
	}
	if in.Channels.Given {
		if err := domain.CheckChannels("channels", in.Channels.Value); err != nil {
			return nil, nil, err
		}
		e.Channels = in.Channels.Value
	}
	route = &store.Route{Profile: e.Profile, Routing: e.Routing}
	if e.RuleID != "" {
		rule, err := s.Store.Rule(ctx, org.Key, e.RuleID)
		if err != nil {
			return nil, nil, explainNotFound(err, "rule", e.RuleID)
		}
		e.Events, route.RuleFilter = rule.Events, rule.Filter
	}
	route.Events = e.Events
	return e, route, nil
}

func (s *Service) previewMessage(ctx context.Context, c auth.Call, org *domain.Org, e *domain.Endpoint, in resource.PreviewInput) (profile.Message, error) {
	switch {
	case in.EventID == "" && in.Event == nil:
		return s.sample(ctx, c, e, resource.EventInput{})
	case in.EventID == "":
		m, err := s.sample(ctx, c, e, *in.Event)
		return m, domain.Within("event", err)
	case in.Event != nil:
		return profile.Message{}, domain.Invalid("eventId", "is given together with event; give only one")
	}
	ev, err := event(ctx, &s.Store.Reads, c, org, in.EventID)
	if err != nil {
		return profile.Message{}, err
	} else if ev.DataErased() {
		return profile.Message{}, domain.Errorf(domain.KindConflict, "eventId", "names an event whose data has been erased; choose another, or give event instead")
	}
	return message(ev, s.Store.NewID()), nil
}

// render fills in the preview's body and headers. It signs with a throwaway secret. With the
// real one, anyone who may read an endpoint could use a preview to forge a delivery.
func (s *Service) render(ctx context.Context, to *resource.Preview, e *domain.Endpoint, p *profile.Profile, rev domain.Revision, m profile.Message) error {
	to.Method, to.Headers = p.Method, map[string]string{}
	r, err := profile.NewRenderer(ctx, s.Publisher.Limiter, rev)
	if err != nil {
		return err
	}
	signing := profile.Signing{AttemptID: s.Store.NewID(), AttemptNumber: 1, Now: s.Clock.Now()}
	if signing.Body, err = r.MaskedBody(ctx, m); err != nil {
		return err
	}
	to.Body = resource.Text(signing.Body)
	suffix, err := r.MaskedURLSuffix(ctx, m)
	if err != nil {
		return err
	}
	to.URLSuffix = resource.Text(suffix)
	signing.URL, signing.Secrets = maskedURL(e, suffix), []string{p.ThrowawaySecret()}
	req, err := p.Request(ctx, r, m, signing)
	if err == nil {
		to.Body, to.Headers = resource.Text(req.Body), firstValues(req.Header)
	}
	return err
}

func firstValues(header http.Header) map[string]string {
	values := make(map[string]string, len(header))
	for name := range header {
		values[name] = header.Get(name)
	}
	return values
}
