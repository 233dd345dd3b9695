package manage

import (
	"context"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	defaultOverlap    = 24 * time.Hour
	maxOldSecrets     = 5
	maxOldSvixSecrets = 10 // Svix's own limit
)

// RotateSecret replaces an endpoint's signing secret. Its reply is the only time that the new one is shown.
func (s *Service) RotateSecret(ctx context.Context, c auth.Call, id string, in resource.RotateInput) (*resource.EndpointWithSecret, error) {
	err := s.precompileEdit(ctx, c, id, func(e *resource.Endpoint) (resource.EndpointInput, error) {
		if p, ok := s.Profiles.Get(e.Profile); ok && in.Secret == "" {
			p.ReserveSecrets(ctx, 1)
		}
		return resource.EndpointInput{}, nil
	})
	if err != nil {
		return nil, err
	}
	var reply resource.EndpointWithSecret
	err = s.changeEndpoint(ctx, c, id, func(tx *store.Tx, org *domain.Org, e *domain.Endpoint) error {
		p, err := s.profile("profile", e.Profile)
		if err != nil {
			return err
		}
		if err := rotate(p, &e.Credentials, in, tx.Now); err != nil {
			return err
		}
		if err := s.save(ctx, tx, org, e); err != nil {
			return err
		}
		reply = resource.EndpointWithSecret{Endpoint: s.showEndpoint(c, e), SigningSecret: resource.Text(e.Secret)}
		return tx.Audit(ctx, c.AuditEntry(org, domain.SecretRotated, id))
	})
	return &reply, err
}

func rotate(p *profile.Profile, c *domain.Credentials, in resource.RotateInput, now time.Time) error {
	if !p.Signed() {
		return domain.Invalid("", "profile %s does not sign, so there is no secret to rotate; choose a profile that signs", p.Name)
	}
	overlap, err := readOverlap(p, in.Overlap)
	if err != nil {
		return err
	}
	secret := p.CleanSecret(in.Secret)
	if secret == "" {
		secret = p.NewSecret()
	} else if err := p.CheckSecret(secret); err != nil {
		return err
	}
	old := append([]domain.OldSecret{{Secret: c.Secret, Until: now.Add(overlap)}}, c.OldSecrets...)
	old = slices.DeleteFunc(old, func(o domain.OldSecret) bool {
		return overlap == 0 || !o.Until.After(now) || o.Secret == secret || o.Secret == ""
	})
	limit := maxOldSecrets
	if p.Name == domain.SvixProfile {
		limit = maxOldSvixSecrets
	}
	if len(old) > limit {
		// Dropping the oldest secret instead would break a receiver that still relies on it.
		return domain.Invalid("overlap", `%d old secrets still sign, which is the limit; wait for one to end, or revoke them all by setting this to zero`, limit)
	}
	c.Secret, c.OldSecrets = secret, old
	return nil
}

func readOverlap(p *profile.Profile, text string) (time.Duration, error) {
	if text == "" {
		if p.MultiSignature() {
			return defaultOverlap, nil
		}
		return 0, nil
	}
	overlap, err := domain.ParseDuration(text)
	if err != nil {
		return 0, domain.Invalid("overlap", "%s", err)
	}
	if overlap > 0 && !p.MultiSignature() {
		return 0, domain.Invalid("overlap",
			"is not possible, as profile %s carries one signature; leave it out, and have the receiver accept both secrets for a while", p.Name)
	}
	return overlap, nil
}
