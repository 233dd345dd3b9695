package auth

import (
	"cmp"
	"context"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"crypto/subtle"
	"encoding/hex"
	"errors"
	"sync"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// Service authenticates tokens. It also creates and deletes grants, which are the stored records of
// API keys, sign-in links and sessions.
type Service struct {
	// JWTSecret signs the JSON Web Tokens that Token accepts. If it is empty, none is accepted.
	JWTSecret string

	store     *store.Store
	clock     clock.Clock
	publicURL string
	adminHash digest
	keyCache  sync.Map // from the digest of a token to its Principal
}

type digest = [sha256.Size]byte

// New returns a Service that accepts adminKey as the operator's key.
func New(s *store.Store, c clock.Clock, adminKey, publicURL string) *Service {
	return &Service{store: s, clock: c, publicURL: publicURL, adminHash: sha256.Sum256([]byte(adminKey))}
}

func unauthenticated(message string) error {
	return domain.Errorf(domain.KindUnauthenticated, "", "%s", message)
}

// Key authenticates an API key.
func (s *Service) Key(ctx context.Context, token string) (Principal, error) {
	return s.key(ctx, sha256.Sum256([]byte(token)))
}

func (s *Service) isAdmin(hash digest) bool {
	return subtle.ConstantTimeCompare(hash[:], s.adminHash[:]) == 1
}

func (s *Service) key(ctx context.Context, hash digest) (Principal, error) {
	if s.isAdmin(hash) {
		return System(), nil
	}
	g, err := s.store.GrantByHash(ctx, domain.GrantKey, hex.EncodeToString(hash[:]))
	switch {
	case errors.Is(err, store.ErrNotFound):
		return Principal{}, unauthenticated("the API key is not known; check that it is complete and has not been revoked")
	case err != nil:
		return Principal{}, err
	case s.expired(g):
		return Principal{}, unauthenticated("the API key has expired; make a new one")
	}
	return principalOf(g), nil
}

func (s *Service) expired(g *domain.Grant) bool {
	// A grant whose org has been deleted counts as expired. Its OrgID is empty, so it would otherwise
	// look like a server-wide grant.
	return !g.ExpiresAt.IsZero() && !s.clock.Now().Before(g.ExpiresAt) || g.OrgKey != 0 && g.OrgID == ""
}

// The names in the audit log for a key and for a portal session that have no user.
const keyActor, portalActor = "key:", "portal"

func principalOf(g *domain.Grant) Principal {
	p := Principal{Role: g.Role, Scope: g.OrgID, User: g.User, ExpiresAt: g.ExpiresAt, FeatureFlags: g.FeatureFlags, endpointsOnly: g.Kind == domain.GrantToken}
	if g.Kind == domain.GrantKey {
		p.Key, p.Actor = g.ID.Seq(), cmp.Or(g.User, keyActor+g.ID.String())
	} else {
		p.Key, p.Cookie, p.Actor = g.Parent, true, cmp.Or(g.User, g.Name)
	}
	return p
}

func newToken(prefix string) string { return prefix + rand.Text() + rand.Text()[:14] }

// sessionHash hashes the token of a link or session. The hash depends on the admin key, so changing
// that key signs everyone out.
func (s *Service) sessionHash(token string) string {
	mac := hmac.New(sha256.New, s.adminHash[:])
	mac.Write([]byte(token))
	return hex.EncodeToString(mac.Sum(nil))
}
