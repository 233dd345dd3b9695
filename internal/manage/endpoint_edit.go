package manage

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// eventTypes returns the names in the event catalog.
type eventTypes func() ([]string, error)

// eventTypesOf reads the catalog when it is first needed, and only once.
func eventTypesOf(ctx context.Context, tx *store.Tx) eventTypes {
	return sync.OnceValues(func() ([]string, error) { return tx.EventTypeNames(ctx) })
}

// edit applies in to e and validates the result. e is new if its Key is 0. edit replaces e's maps
// and does not modify them, so a shallow copy of e that was made earlier keeps the old values.
func (s *Service) edit(types eventTypes, org *domain.Org, e *domain.Endpoint, in resource.EndpointInput) error {
	was := *e
	profileMakesURL := s.profileMakesURL(org, &was, in)
	if !profileMakesURL {
		if err := s.editURL(e, in.URL); err != nil {
			return err
		}
	}
	if err := s.editEvents(types, e, in.Events); err != nil {
		return err
	}
	p, err := s.editContent(org, e, in)
	if err != nil {
		return err
	}
	editEnabled(e, in.Enabled)
	applySettings(e, in)
	if in.Auth, err = completeAuth(p, was.Auth, in.Auth); err != nil {
		return err
	}
	if err := s.editAuth(p, &was, e, in.Auth); err != nil {
		return err
	}
	if err := s.editSetup(p, &was, e, in, profileMakesURL); err != nil {
		return err
	}
	s.rememberURL(&was, e)
	return cmp.Or(
		checkSettings(e, in), s.checkTimeout(p, &was, e), editHeaders(p, e, in.Headers), s.editSecret(p, &was, e, in.Secret),
		checkAuthFits(p, &was, e), editTLS(e, in.TLS), checkSecretsGivenAgain(&was, e, in))
}

func (s *Service) editEvents(types eventTypes, e *domain.Endpoint, events resource.Field[[]string]) (err error) {
	switch {
	case e.RuleID != "" && events.Given && !slices.Equal(events.Value, e.Events):
		return domain.Invalid("events", "are the rule's; leave them out, or change the rule")
	case e.RuleID == "" && (events.Given || e.Key == 0):
		e.Events, err = s.subscription(types, events.Value)
	}
	return err
}

// subscription validates patterns. With --strict-event-types, each must also match a known event type.
func (s *Service) subscription(types eventTypes, patterns []string) (domain.Subscription, error) {
	sub, err := domain.NewSubscription(patterns)
	if err != nil || !s.Publisher.StrictTypes {
		return sub, err
	}
	known, err := types()
	if err != nil {
		return nil, err
	}
	known = slices.Concat(known, domain.OwnTypes())
	for i, pattern := range patterns {
		covers := func(name string) bool { return domain.Subscription{pattern}.Matches(&domain.Event{Type: name}, false) }
		if !slices.ContainsFunc(known, covers) && !domain.IsSvixOperational(pattern) {
			return nil, publish.NotInCatalog(fmt.Sprintf("events[%d]", i), pattern)
		}
	}
	return sub, nil
}

// applyContent copies the fields that decide how a request is built from in to e, without validating them.
func (s *Service) applyContent(org *domain.Org, e *domain.Endpoint, in resource.EndpointInput) {
	in.Profile.Apply(&e.Profile, s.defaultProfile(org))
	in.Template.Apply((*resource.Template)(&e.Template), "")
	in.BodyFormat.Apply(&e.BodyFormat, "")
	in.URLSuffix.Apply(&e.URLSuffix, "")
}

// editContent applies the profile, filter, parameters, template, body format and URL suffix. A preview uses it too.
func (s *Service) editContent(org *domain.Org, e *domain.Endpoint, in resource.EndpointInput) (*profile.Profile, error) {
	before := e.Profile
	s.applyContent(org, e, in)
	p, err := s.profile("profile", e.Profile)
	if err != nil {
		return nil, err
	}
	err = cmp.Or(
		editFilter(&e.Filter, in.Filter), domain.CheckText("template", e.Template, expr.MaxTemplate),
		domain.CheckChoice("bodyFormat", e.BodyFormat, domain.BodyFormats()), domain.CheckText("urlSuffix", e.URLSuffix, maxURLSuffix))
	if err != nil {
		return nil, err
	}
	params := map[string]string{}
	maps.Copy(params, e.Params)
	maps.Copy(params, e.SecretParams)
	// Drop the stored parameters that the profile does not declare. After a change of profile, also
	// drop a secret value whose parameter is not secret in the new profile, or the API would show it.
	maps.DeleteFunc(params, func(name, _ string) bool {
		i := slices.IndexFunc(p.Params, func(d profile.Param) bool { return d.Name == name })
		_, wasSecret := e.SecretParams[name]
		return i < 0 || wasSecret && !p.Params[i].Secret && before != e.Profile
	})
	plain, secret, err := p.SplitParams(merge(params, in.Params))
	for name := range plain {
		if _, wasSecret := e.SecretParams[name]; wasSecret && in.Params.Value[name] == nil {
			return nil, domain.Invalid("params."+name, "is no longer secret in profile %s; give its value again", p.Name)
		}
	}
	e.Params, e.SecretParams = plain, secret
	return p, err
}

func editFilter(filter *string, in resource.Field[string]) error {
	if !in.Given {
		return nil
	}
	if *filter = in.Value; strings.TrimSpace(*filter) == "" {
		*filter = ""
		return nil
	}
	if _, err := expr.CompileFilter(*filter); err != nil {
		return err
	}
	return domain.CheckText("filter", *filter, expr.MaxExpression)
}

// merge returns a patched copy of m, or nil if that is empty.
func merge(m map[string]string, patch resource.Field[resource.Strings]) map[string]string {
	merged := map[string]string{}
	if !patch.Null {
		maps.Copy(merged, m)
	}
	for key, value := range patch.Value {
		if delete(merged, key); value != nil {
			merged[key] = *value
		}
	}
	if len(merged) == 0 {
		return nil
	}
	return merged
}

func editEnabled(e *domain.Endpoint, in resource.Field[bool]) {
	was := e.Enabled
	in.Apply(&e.Enabled, true)
	switch {
	case was && !e.Enabled:
		e.DisabledReason = domain.DisabledByUser
	case in.Given && e.Enabled:
		// Reset the failure counts, or one more failure would disable the endpoint again.
		h := &e.Health
		e.Health = domain.Health{
			LastFailedAt: h.LastFailedAt, LastFailureStatus: h.LastFailureStatus,
			LastError: h.LastError, LastErrorDetail: h.LastErrorDetail, Failing: h.Failing,
		}
		e.DisabledReason = ""
		e.HealthEpoch++
	}
}
