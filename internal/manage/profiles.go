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
		return nil, domain.Invalid(field, unknownProfile, name, strings.Join(s.Profiles.Names(), ", "))
	}
	return p, nil
}

const unknownProfile = "%.64q is not a profile; use one of %s"

// listedProfiles returns the profiles that c may choose, for a call whose path names no org.
func (s *Service) listedProfiles(ctx context.Context, c auth.Call) ([]*profile.Profile, error) {
	if !s.limitsProfiles(c) {
		return s.Profiles.All(), nil
	}
	org, err := findOrg(ctx, &s.Store.Reads, c.Scope)
	if err != nil {
		return nil, err
	}
	return s.allowedProfiles(c, org), nil
}

// ListProfiles lists the profiles that c may choose.
func (s *Service) ListProfiles(ctx context.Context, c auth.Call) (*resource.ProfileList, error) {
	if err := c.Check(auth.ReadCatalog); err != nil {
		return nil, err
	}
	listed, err := s.listedProfiles(ctx, c)
	var list resource.ProfileList
	for _, p := range listed {
		list.Profiles = append(list.Profiles, ShowProfile(p))
	}
	return &list, err
}

// Profile returns one profile. That may be one which c cannot choose, because its endpoints may already have it.
func (s *Service) Profile(ctx context.Context, c auth.Call, name string) (*resource.ProfileReply, error) {
	if err := c.Check(auth.ReadCatalog); err != nil {
		return nil, err
	}
	if p, ok := s.Profiles.Get(name); ok {
		return &resource.ProfileReply{Profile: ShowProfile(p)}, nil
	}
	listed, err := s.listedProfiles(ctx, c)
	if err != nil {
		return nil, err
	}
	return nil, domain.Errorf(domain.KindNotFound, "", unknownProfile, name, strings.Join(profileNames(listed), ", "))
}

// ShowProfile converts p for the API, including the values that it inherits.
func ShowProfile(p *profile.Profile) resource.Profile {
	s := p.Signature
	shown := resource.Profile{
		Name: p.Name, Title: p.Title, Description: p.Description, BuiltIn: p.BuiltIn, Body: p.Body, Headers: p.Headers,
		Method: p.Method, URLSuffix: p.URLSuffix, BodyFormat: p.BodyFormat, BodyPerAttempt: p.BodyPerAttempt, SuccessStatuses: p.SuccessStatuses,
		Signature: resource.ProfileSignature{
			Algorithm: s.Algorithm, Secret: s.Secret, Content: s.Content, Claims: s.Claims, KeyID: s.KeyID, Encoding: s.Encoding,
			Format: s.Format, Separator: s.Separator, MinKeyBytes: p.KeyBytes.Min, MaxKeyBytes: p.KeyBytes.Max,
		},
		Timeout: domain.FormatDuration(p.Timeout), Success: p.Success, RateLimit: p.RateLimit, RateBurst: p.RateBurst,
		Reply: resource.ProfileReplyRules{Delivered: p.Reply.Delivered, Transient: p.Reply.Transient, RetryAfter: p.Reply.RetryAfter},
		Auth:  resource.ProfileAuth(p.Auth),
		Setup: resource.ProfileSetup{URL: p.Setup.URL, Ordered: p.Setup.Ordered, Params: p.Setup.Params},
		Retry: resource.ProfileRetry{When: p.Retry.When, Jitter: p.Retry.Jitter, RetryAfter: p.Retry.RetryAfter, OnRecovery: p.Retry.OnRecovery},
		Disable: resource.ProfileDisable{
			AfterFailures: p.Disable.AfterFailures, AfterDuration: domain.FormatDuration(p.Disable.AfterDuration), OnGone: p.Disable.OnGone,
		},
		MaxEndpointsPerOrg: p.MaxEndpointsPerOrg, AuditEvents: p.AuditEvents, KSUIDPrefix: p.KSUIDPrefix,
	}
	if d := p.Destination; d != nil {
		shown.Destination = &resource.ProfileDestination{
			Summary: d.Summary, Instructions: d.Instructions, URL: resource.ProfileDestinationURL(d.URL), Policy: d.Policy, ServiceAccount: d.ServiceAccount,
		}
	}
	for _, check := range p.Setup.Checks {
		shown.Setup.Checks = append(shown.Setup.Checks, resource.ProfileCheck(check))
	}
	for _, failure := range p.Reply.Failures {
		shown.Reply.Failures = append(shown.Reply.Failures, resource.ProfileFailure(failure))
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
