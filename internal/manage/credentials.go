package manage

import (
	"maps"
	"strings"
	"time"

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
	if e.Key != 0 && e.URL != raw {
		// The old address asked for the pause. The new epoch also discards one that is about to be stored.
		e.Health.PausedUntil = time.Time{}
		e.HealthEpoch++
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
	maps.DeleteFunc(kept, func(name, _ string) bool { return spelling(in.Value, name) != "" })
	e.Headers = merge(kept, in)
	for name := range e.Headers {
		if p.SignatureHeader(name) {
			return domain.Invalid("headers", "%q is part of profile %s's signature; remove it", name, p.Name)
		}
	}
	return egress.CheckHeaders(e.Headers)
}

// spelling returns how headers spells a name, or "" if it does not have that header.
func spelling[V any](headers map[string]V, name string) string {
	for given := range headers {
		if strings.EqualFold(given, name) {
			return given
		}
	}
	return ""
}

func (s *Service) editSecret(p *profile.Profile, was, e *domain.Endpoint, in resource.Field[string]) error {
	old, _ := s.Profiles.Get(was.Profile)
	switch {
	case in.Given && !in.Null:
		secret := p.CleanSecret(in.Value)
		if old == nil || !p.ReadsSecretsLike(old) || p.CleanSecret(e.Secret) != secret {
			e.OldSecrets = nil
		}
		e.Secret = secret
		return p.CheckSecret(in.Value)
	case !p.Signed():
		e.Secret, e.OldSecrets = "", nil
	case e.Key == 0:
		e.Secret = p.NewSecret()
	case in.Null:
		return domain.Invalid("secret", "cannot be removed, as profile %s signs; rotate it instead", p.Name)
	case e.Profile != was.Profile && (old == nil || e.Secret == "" || !p.ReadsSecretsLike(old)):
		return domain.Invalid("secret", "is required, as profile %s reads secrets differently from %s; give a new one", p.Name, was.Profile)
	case e.Profile != was.Profile && e.Profile == domain.SvixProfile && (p.BuiltIn || s.ReadableSecrets):
		// Another replica may serve Svix's API, or this one may later. An operator's own file may predate all that.
		return domain.Invalid("secret", "must be given again, because the secret of an endpoint with profile %s can be read back", p.Name)
	}
	if !p.MultiSignature() {
		e.OldSecrets = nil
	}
	return nil
}
