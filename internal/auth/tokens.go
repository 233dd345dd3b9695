package auth

import (
	"context"
	"crypto/sha256"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	// MaxTokenLifetime is the longest that a portal token lasts.
	MaxTokenLifetime = 28 * 24 * time.Hour

	portalTokenPrefix = keyPrefix + "portal_"
	tokenEnded        = "the portal token has expired or was revoked; ask for a new one"
)

// Token authenticates any bearer token that Svix's API takes: an API key, a portal token or a JSON Web Token. For
// the action Publish, a key may come from the cache: see CachedKey.
func (s *Service) Token(ctx context.Context, token string, a Action) (Principal, error) {
	switch {
	case strings.HasPrefix(token, portalTokenPrefix) && !s.isAdmin(sha256.Sum256([]byte(token))):
		g, err := s.validGrant(ctx, &s.store.Reads, domain.GrantToken, token, tokenEnded)
		if err != nil {
			return Principal{}, err
		}
		return principalOf(g), nil
	case isJWT(token) && !s.isAdmin(sha256.Sum256([]byte(token))):
		return s.jwt(token)
	case a == Publish:
		return s.CachedKey(ctx, token)
	}
	return s.Key(ctx, token)
}

// PortalAccess creates a link like PortalLink, and a token that may manage the endpoints of c's org. Neither gives
// access for longer than lifetime.
func (s *Service) PortalAccess(ctx context.Context, c Call, in resource.PortalLinkInput, lifetime time.Duration) (link *resource.PortalLink, token string, err error) {
	g, err := portalGrant(c, in)
	if err != nil {
		return nil, "", err
	}
	if lifetime < time.Second || lifetime > MaxTokenLifetime {
		return nil, "", domain.Invalid("expiry", "must be from 1 to %d seconds", int(MaxTokenLifetime.Seconds()))
	}
	g.EndsBy, token = s.expiry(lifetime, g.EndsBy), newToken(portalTokenPrefix)
	link, err = s.createLink(ctx, g, linkLifetime, func(tx *store.Tx) error {
		if err := preparePortal(ctx, tx, c, g); err != nil {
			return err
		}
		bearer := *g
		bearer.Kind, bearer.Hash, bearer.ExpiresAt = domain.GrantToken, s.sessionHash(token), g.EndsBy
		return addChildGrant(ctx, tx, &bearer)
	})
	return link, token, err
}

// RevokeToken ends a portal token.
func (s *Service) RevokeToken(ctx context.Context, token string) error {
	if !strings.HasPrefix(token, portalTokenPrefix) {
		return domain.Forbidden("only a token from app-portal-access can be logged out; revoke an API key under /v1/api-keys")
	}
	return s.endGrant(ctx, domain.GrantToken, token)
}
