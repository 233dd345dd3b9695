package auth

import (
	"cmp"
	"context"
	"errors"
	"regexp"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	linkLifetime    = 10 * time.Minute
	sessionLifetime = 12 * time.Hour

	// LinkPath is where a link's token is redeemed.
	LinkPath = "/portal/"
)

// Session is a signed-in browser.
type Session struct {
	Principal
	Token string
}

// PortalLink creates a single-use link that signs a user in to c's org.
func (s *Service) PortalLink(ctx context.Context, c Call, in resource.PortalLinkInput) (*resource.PortalLink, error) {
	g, err := portalGrant(c, in)
	if err != nil {
		return nil, err
	}
	return s.createLink(ctx, g, linkLifetime, func(tx *store.Tx) error { return preparePortal(ctx, tx, c, g) })
}

// portalGrant returns the permissions that c gives to a user of the portal.
func portalGrant(c Call, in resource.PortalLinkInput) (*domain.Grant, error) {
	if err := c.Check(WriteKeys); err != nil {
		return nil, err
	}
	if in.Role != admin && in.Role != read && in.Role != member {
		return nil, domain.Invalid("role", "must be admin, read or member")
	}
	if len(in.FeatureFlags) > 0 && !c.serverWide() {
		return nil, domain.Errorf(domain.KindForbidden, "featureFlags", "can be given only with a server-wide key; leave them out")
	}
	return &domain.Grant{
		Name: portalActor, Role: in.Role, OrgID: c.Org, User: in.User, FeatureFlags: in.FeatureFlags, Parent: c.Key, EndsBy: c.ExpiresAt,
	}, cmp.Or(checkOrgAndUser(in.Role, c.Org, in.User), domain.CheckFeatureFlags(in.FeatureFlags))
}

// preparePortal ties g to c's org, and records that in the audit log.
func preparePortal(ctx context.Context, tx *store.Tx, c Call, g *domain.Grant) error {
	org, err := tx.EnsureOrg(ctx, c.Org)
	if err != nil {
		return err
	}
	g.OrgKey = org.Key
	return tx.Audit(ctx, c.AuditEntry(org, domain.PortalLinkCreated, g.User))
}

// OperatorLink creates a single-use link that signs the operator in. It checks no permission, so it
// may be shown only in the terminal that started the server.
func (s *Service) OperatorLink(ctx context.Context) (*resource.PortalLink, error) {
	return s.createLink(ctx, &domain.Grant{Name: System().Actor, Role: admin}, time.Hour, func(*store.Tx) error { return nil })
}

// createLink stores g as a sign-in link. prepare runs first, in the same transaction.
func (s *Service) createLink(ctx context.Context, g *domain.Grant, lifetime time.Duration, prepare func(*store.Tx) error) (*resource.PortalLink, error) {
	token := newToken("")
	g.Kind, g.Hash, g.ExpiresAt = domain.GrantLink, s.sessionHash(token), s.expiry(lifetime, g.EndsBy)
	err := s.store.Change(ctx, g.OrgID, func(tx *store.Tx) error {
		if err := prepare(tx); err != nil {
			return err
		}
		return addChildGrant(ctx, tx, g)
	})
	return &resource.PortalLink{URL: s.publicURL + LinkPath + token, ExpiresAt: resource.At(g.ExpiresAt)}, err
}

// addChildGrant stores a link or session, unless its parent key has been revoked in the meantime.
// The caller would otherwise be given a token that has already ended.
func addChildGrant(ctx context.Context, tx *store.Tx, g *domain.Grant) error {
	if err := checkNotRevoked(ctx, tx, g.Parent); err != nil {
		return err
	}
	return addWithinLimit(ctx, tx, g)
}

// expiry returns the time that is lifetime from now, or limit if that is set and earlier.
func (s *Service) expiry(lifetime time.Duration, limit time.Time) time.Time {
	if end := s.clock.Now().Add(lifetime); limit.IsZero() || end.Before(limit) {
		return end
	}
	return limit
}

const unusableLink = "this link has been used or has expired; go back and open the page again"

// CheckLink returns an error unless a link's token can still be redeemed.
func (s *Service) CheckLink(ctx context.Context, link string) error {
	_, err := s.validGrant(ctx, &s.store.Reads, domain.GrantLink, link, unusableLink)
	return err
}

// Redeem exchanges a link's token for a session. A link works only once.
func (s *Service) Redeem(ctx context.Context, link string) (*Session, error) {
	// Check the token outside a transaction first. Otherwise anyone could take the database's write
	// lock by sending invalid tokens.
	found, err := s.validGrant(ctx, &s.store.Reads, domain.GrantLink, link, unusableLink)
	if err != nil {
		return nil, err
	}
	var session *Session
	err = s.store.Change(ctx, found.OrgID, func(tx *store.Tx) error {
		g, err := s.validGrant(ctx, &tx.Reads, domain.GrantLink, link, unusableLink)
		if err != nil {
			return err
		}
		if err := tx.DeleteGrant(ctx, g); err != nil {
			return err
		}
		g.Hint = g.Hash // for OpenedBy
		session, err = s.openSession(ctx, tx, g)
		return err
	})
	return session, err
}

// OpenedBy reports whether token is that of a live session which link opened, and returns the session's org.
func (s *Service) OpenedBy(ctx context.Context, token, link string) (org string, ok bool) {
	g, err := s.validGrant(ctx, &s.store.Reads, domain.GrantSession, token, signedOut)
	if err != nil || g.Hint != s.sessionHash(link) {
		return "", false
	}
	return g.OrgID, true
}

// SignIn opens a session that has the permissions of an API key.
func (s *Service) SignIn(ctx context.Context, key string) (*Session, error) {
	p, err := s.Key(ctx, key)
	if err != nil {
		return nil, err
	}
	if err := (Call{Principal: p}).Check(ReadEndpoints); err != nil {
		return nil, err
	}
	var session *Session
	err = s.store.Change(ctx, p.Scope, func(tx *store.Tx) error {
		g := &domain.Grant{Name: p.Actor, Role: p.Role, OrgID: p.Scope, User: p.User, Parent: p.Key, EndsBy: p.ExpiresAt}
		if p.Scope != "" {
			org, err := tx.Org(ctx, p.Scope)
			if err != nil {
				return err
			}
			g.OrgKey = org.Key
		}
		session, err = s.openSession(ctx, tx, g)
		return err
	})
	return session, err
}

func (s *Service) openSession(ctx context.Context, tx *store.Tx, g *domain.Grant) (*Session, error) {
	token := newToken("")
	g.Kind, g.Hash, g.ExpiresAt = domain.GrantSession, s.sessionHash(token), s.expiry(sessionLifetime, g.EndsBy)
	return &Session{principalOf(g), token}, addChildGrant(ctx, tx, g)
}

var sessionToken = regexp.MustCompile(`^[A-Z2-7]{40,}$`)

// LooksLikeSession reports whether text has the form that newToken gives to a session's token.
func LooksLikeSession(text string) bool { return sessionToken.MatchString(text) }

const signedOut = "the session has ended; sign in again"

// Session authenticates the token in a session cookie.
func (s *Service) Session(ctx context.Context, token string) (Principal, error) {
	g, err := s.validGrant(ctx, &s.store.Reads, domain.GrantSession, token, signedOut)
	if err != nil {
		return Principal{}, err
	}
	return principalOf(g), nil
}

// validGrant looks up a link or session. If it is unknown or has expired, the error has the given
// message.
func (s *Service) validGrant(ctx context.Context, r *store.Reads, kind domain.GrantKind, token, message string) (*domain.Grant, error) {
	g, err := r.GrantByHash(ctx, kind, s.sessionHash(token))
	if errors.Is(err, store.ErrNotFound) || err == nil && s.expired(g) {
		return nil, unauthenticated(message)
	}
	return g, err
}

// SignOut ends one session, if it has not ended already.
func (s *Service) SignOut(ctx context.Context, token string) error {
	return s.endGrant(ctx, domain.GrantSession, token)
}

func (s *Service) endGrant(ctx context.Context, kind domain.GrantKind, token string) error {
	g, err := s.validGrant(ctx, &s.store.Reads, kind, token, signedOut)
	if domain.KindOf(err) == domain.KindUnauthenticated {
		return nil
	} else if err != nil {
		return err
	}
	return s.store.Change(ctx, g.OrgID, func(tx *store.Tx) error { return tx.DeleteGrant(ctx, g) })
}

// SignOutOrg ends every session, portal token and unused link of c's org.
func (s *Service) SignOutOrg(ctx context.Context, c Call) error {
	if err := c.Check(WriteOrg); err != nil {
		return err
	}
	return s.store.Change(ctx, c.Org, func(tx *store.Tx) error {
		org, err := tx.Org(ctx, c.Org)
		if errors.Is(err, store.ErrNotFound) {
			return nil
		} else if err != nil {
			return err
		}
		if err := tx.DeleteSessions(ctx, org.Key); err != nil {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(org, domain.PortalSessionsEnded, ""))
	})
}
