package manage

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// readable reports whether e's signing secret and headers may be read back, which Svix's API needs.
func (s *Service) readable(e *domain.Endpoint) bool {
	return s.ReadableSecrets && e.Profile == domain.SvixProfile
}

// ReadSecret returns an endpoint's signing secret to a caller who may rotate it. The secret is returned only once
// the audit entry is stored.
func (s *Service) ReadSecret(ctx context.Context, c auth.Call, id string) (secret string, err error) {
	err = s.changeEndpoint(ctx, c, id, func(tx *store.Tx, org *domain.Org, e *domain.Endpoint) error {
		if !s.readable(e) {
			return domain.Forbidden("only the secret of an endpoint with the %s profile can be read, and this one has %s; rotate it with a secret of your own instead",
				domain.SvixProfile, e.Profile)
		}
		secret = e.Secret
		return tx.Audit(ctx, c.AuditEntry(org, domain.SecretRead, id))
	})
	if err != nil {
		return "", err
	}
	return secret, nil
}

// credentialHeaders are the headers whose values are never read back.
var credentialHeaders = []string{"authorization", "proxy-authenticate", "proxy-authorization", "www-authenticate", "x-api-key", "x-auth-token"}

// ReadHeaders returns the custom headers of an endpoint whose values c may read, by the rules of ReadSecret, and
// the names of the others.
func (s *Service) ReadHeaders(ctx context.Context, c auth.Call, id string) (values map[string]string, hidden []string, err error) {
	split := func(e *domain.Endpoint) {
		values, hidden = map[string]string{}, nil
		for _, name := range slices.Sorted(maps.Keys(e.Headers)) {
			if s.readable(e) && c.May(auth.WriteEndpoints) && !slices.Contains(credentialHeaders, strings.ToLower(name)) {
				values[name] = e.Headers[name]
			} else {
				hidden = append(hidden, name)
			}
		}
	}
	_, e, err := s.readEndpoint(ctx, c, auth.ReadEndpoints, id)
	if err != nil {
		return nil, nil, err
	}
	if split(e); len(values) == 0 {
		return values, hidden, nil
	}
	err = s.changeEndpoint(ctx, c, id, func(tx *store.Tx, org *domain.Org, e *domain.Endpoint) error {
		split(e)
		return tx.Audit(ctx, c.AuditEntry(org, domain.HeadersRead, id))
	})
	if err != nil {
		return nil, nil, err
	}
	return values, hidden, nil
}
