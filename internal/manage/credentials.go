package manage

import (
	"maps"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/egress"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/resource"
)

func (s *Service) editURL(e *domain.Endpoint, in resource.Field[string]) error {
	if !in.Given && e.Key != 0 {
		return nil
	}
	raw := strings.TrimSpace(in.Value)
	if raw == "" {
		return domain.Invalid("url", "is required; give the receiver's address, such as https://example.com/webhooks")
	}
	// Replies mask the URL's password. If a client sends that URL back, the stored password must be kept.
	if current, err := egress.ParseURL(e.URL); err == nil && current.Redacted() == raw {
		return nil
	}
	e.URL = raw
	parsed, err := s.Guard.CheckURL(raw)
	if err == nil && parsed.Masked() {
		return domain.Invalid("url", "contains the mask instead of its password; type the password again")
	}
	return err
}

func editHeaders(p *profile.Profile, e *domain.Endpoint, in resource.Field[resource.Strings]) error {
	kept := maps.Clone(e.Headers)
	maps.DeleteFunc(kept, func(name, _ string) bool { return namesHeader(in.Value, name) })
	e.Headers = merge(kept, in)
	for name := range e.Headers {
		if p.SignatureHeader(name) {
			return domain.Invalid("headers", "%q is part of profile %s's signature; remove it", name, p.Name)
		}
	}
	return egress.CheckHeaders(e.Headers)
}

func namesHeader(patch resource.Strings, name string) bool {
	for given := range patch {
		if strings.EqualFold(given, name) {
			return true
		}
	}
	return false
}

func (s *Service) editSecret(p *profile.Profile, was, e *domain.Endpoint, in resource.Field[string]) error {
	old, _ := s.Profiles.Get(was.Profile)
	switch {
	case in.Given && !in.Null:
		if e.Secret != in.Value || old == nil || !p.ReadsSecretsLike(old) {
			e.Secret, e.OldSecrets = in.Value, nil
		}
		return p.CheckSecret(in.Value)
	case !p.Signed():
		e.Secret, e.OldSecrets = "", nil
	case e.Key == 0:
		e.Secret = p.NewSecret()
	case in.Null:
		return domain.Invalid("secret", "cannot be removed, as profile %s signs; rotate it instead", p.Name)
	case e.Profile != was.Profile && (old == nil || e.Secret == "" || !p.ReadsSecretsLike(old)):
		return domain.Invalid("secret", "is required, as profile %s reads secrets differently from %s; give a new one", p.Name, was.Profile)
	}
	if !p.MultiSignature() {
		e.OldSecrets = nil
	}
	return nil
}

// checkSecretsGivenAgain requires the stored headers and secret parameters to be given again when
// an edit could expose them. Otherwise a user who may edit an endpoint could learn them, for
// example by pointing its URL at their own server, or by putting a secret parameter in a template.
func checkSecretsGivenAgain(was, e *domain.Endpoint, in resource.EndpointInput) error {
	var cause string
	switch {
	case origin(was.URL) != origin(e.URL):
		cause = "the URL's origin"
	case was.Profile != e.Profile:
		cause = "the profile"
	case was.Template != e.Template:
		cause = "the template"
	}
	for _, name := range slices.Sorted(maps.Keys(e.Headers)) {
		if cause != "" && !namesHeader(in.Headers.Value, name) {
			return domain.Invalid("headers", "must be given again when %s changes; give %q its value, or null to remove it", cause, name)
		}
	}
	for name, value := range e.Params {
		if cause == "" && value != was.Params[name] && strings.Contains(value, "params") {
			cause = "a parameter that uses others"
		}
	}
	for _, name := range slices.Sorted(maps.Keys(e.SecretParams)) {
		if cause != "" && in.Params.Value[name] == nil {
			return domain.Invalid("params."+name, "is secret, and must be given again when %s changes", cause)
		}
	}
	return nil
}
