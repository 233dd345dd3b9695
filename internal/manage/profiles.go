package manage

import (
	"context"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/resource"
)

func (s *Service) profile(field, name string) (*profile.Profile, error) {
	p, ok := s.Profiles.Get(name)
	if !ok {
		return nil, domain.Invalid(field, "%.64q is not a profile; use one of %s", name, strings.Join(s.Profiles.Names(), ", "))
	}
	return p, nil
}

// ListProfiles lists every profile.
func (s *Service) ListProfiles(_ context.Context, c auth.Call) (*resource.ProfileList, error) {
	var list resource.ProfileList
	for _, p := range s.Profiles.All() {
		list.Profiles = append(list.Profiles, ShowProfile(p))
	}
	return &list, c.Check(auth.ReadCatalog)
}

// Profile returns one profile.
func (s *Service) Profile(_ context.Context, c auth.Call, name string) (*resource.ProfileReply, error) {
	if err := c.Check(auth.ReadCatalog); err != nil {
		return nil, err
	}
	p, err := s.profile("", name)
	if err != nil {
		return nil, domain.Errorf(domain.KindNotFound, "", "%s", err)
	}
	return &resource.ProfileReply{Profile: ShowProfile(p)}, nil
}

// ShowProfile converts p for the API, including the values that it inherits.
func ShowProfile(p *profile.Profile) resource.Profile {
	shown := resource.Profile{
		Name: p.Name, Description: p.Description, BuiltIn: p.BuiltIn, Body: p.Body, Headers: p.Headers,
		Method: p.Method, URLSuffix: p.URLSuffix, BodyFormat: p.BodyFormat, BodyPerAttempt: p.BodyPerAttempt, SuccessStatuses: p.SuccessStatuses,
		Signature: resource.ProfileSignature(p.Signature),
		Timeout:   domain.FormatDuration(p.Timeout), Success: p.Success, RateLimit: p.RateLimit,
		Reply: resource.ProfileReplyRules(p.Reply),
		Retry: resource.ProfileRetry{When: p.Retry.When, Jitter: p.Retry.Jitter, RetryAfter: p.Retry.RetryAfter, OnRecovery: p.Retry.OnRecovery},
		Disable: resource.ProfileDisable{
			AfterFailures: p.Disable.AfterFailures, AfterDuration: domain.FormatDuration(p.Disable.AfterDuration), OnGone: p.Disable.OnGone,
		},
		MaxEndpointsPerOrg: p.MaxEndpointsPerOrg, AuditEvents: p.AuditEvents,
	}
	for _, wait := range p.Retry.Schedule {
		shown.Retry.Schedule = append(shown.Retry.Schedule, domain.FormatDuration(wait))
	}
	for _, param := range p.Params {
		// This shows no secret, because a profile that gives a secret parameter a default does not load.
		shown.Params = append(shown.Params, resource.ProfileParam(param))
	}
	return shown
}
