package auth

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// keyPrefix lets secret scanners recognise a key.
const keyPrefix = "pstn_"

// CreateKey creates an API key. Only a hash is stored, so this is the only time the token is returned.
func (s *Service) CreateKey(ctx context.Context, c Call, in resource.APIKeyInput) (*resource.NewAPIKey, error) {
	c.Org = cmp.Or(in.Org, c.Scope)
	if err := c.checkMayCreateKey(c.Org, &in); err != nil {
		return nil, err
	}
	if err := s.checkKey(c.Org, in); err != nil {
		return nil, err
	}
	token := newToken(keyPrefix)
	hash := sha256.Sum256([]byte(token))
	g := &domain.Grant{
		Kind: domain.GrantKey, Hash: hex.EncodeToString(hash[:]), Name: in.Name, Hint: token[len(token)-4:],
		Role: in.Role, OrgID: c.Org, User: in.User, ExpiresAt: in.ExpiresAt.Time,
	}
	err := s.store.Change(ctx, c.Org, func(tx *store.Tx) (err error) {
		if err := checkNotRevoked(ctx, tx, c.Key); err != nil {
			return err
		}
		var org *domain.Org
		if c.Org != "" {
			if org, err = tx.EnsureOrg(ctx, c.Org); err != nil {
				return err
			}
			g.OrgKey = org.Key
		}
		if err := c.checkKeyLimit(ctx, tx, g.OrgKey); err != nil {
			return err
		}
		if err := tx.AddGrant(ctx, g); err != nil {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(org, domain.KeyCreated, g.ID.String()))
	})
	return &resource.NewAPIKey{APIKey: showKey(g), Key: token}, err
}

// checkMayCreateKey stops an org's admin from creating a key that can do more, or lasts longer, than
// their own. If such an admin gives no expiry, it sets in.ExpiresAt to that of their own key.
func (p Principal) checkMayCreateKey(org string, in *resource.APIKeyInput) error {
	if err := (Call{Principal: p}).Check(WriteKeys); err != nil || p.Scope == "" {
		return err
	}
	if in.ExpiresAt.IsZero() {
		in.ExpiresAt = resource.At(p.ExpiresAt)
	}
	switch {
	case org != p.Scope:
		return domain.Errorf(domain.KindForbidden, "org", "is not this key's own; leave it out")
	case in.Role == publish:
		return domain.Errorf(domain.KindForbidden, "role", "an org's admin cannot publish, so cannot make a key that does; choose another role")
	case !p.ExpiresAt.IsZero() && in.ExpiresAt.After(p.ExpiresAt):
		return domain.Errorf(domain.KindForbidden, "expiresAt", "is later than this key's own; leave it out, or give an earlier time")
	}
	return nil
}

func (s *Service) checkKey(org string, in resource.APIKeyInput) error {
	switch {
	case in.Name == "":
		return domain.Invalid("name", "is required; say what the key is for")
	case !slices.Contains(roles{admin, publish, read, member}, in.Role):
		return domain.Invalid("role", "must be admin, publish, read or member")
	case !in.ExpiresAt.IsZero() && !in.ExpiresAt.After(s.clock.Now()):
		return domain.Invalid("expiresAt", "is in the past; give a later time, or leave it out")
	}
	return cmp.Or(domain.CheckText("name", in.Name, domain.MaxLabel), checkOrgAndUser(in.Role, org, in.User))
}

func checkOrgAndUser(role domain.Role, org, user string) error {
	switch {
	case role == member && org == "":
		return domain.Invalid("org", "is required for a member; name the org that the user belongs to")
	case role == member && user == "":
		return domain.Invalid("user", "is required for a member; give the id that their events carry as owner")
	case user == System().Actor || user == portalActor || strings.HasPrefix(user, keyActor):
		return domain.Invalid("user", "%.64q is how the audit log names callers that have no user; give another id", user)
	case org == domain.OperatorOrg:
		return domain.Invalid("org", "%s can be accessed only with server-wide keys; name another org", org)
	case org != "":
		if err := domain.CheckOrgID(org); err != nil {
			return err
		}
	}
	return domain.CheckText("user", user, domain.MaxLabel)
}

// checkNotRevoked checks inside a transaction that the caller's key still exists. It may have been
// revoked since the request was authenticated. Key 0 is the operator's, which cannot be revoked.
func checkNotRevoked(ctx context.Context, tx *store.Tx, key domain.Seq) error {
	if key == 0 {
		return nil
	}
	err := tx.HoldKey(ctx, key)
	if errors.Is(err, store.ErrNotFound) {
		return unauthenticated("the API key has been revoked; use another")
	}
	return err
}

// Keys lists the keys in the caller's scope.
func (s *Service) Keys(ctx context.Context, c Call, page resource.Page) (*resource.APIKeyList, error) {
	if err := c.Check(ReadKeys); err != nil {
		return nil, err
	}
	var orgKey domain.Seq
	if c.Scope != "" {
		org, err := s.store.Org(ctx, c.Scope)
		if err != nil {
			return nil, err
		}
		orgKey = org.Key
	}
	read := func(p store.Page) ([]*domain.Grant, error) { return s.store.Keys(ctx, orgKey, p) }
	shown, more, err := store.ListPage(s.store, page.Before, page.Limit, nil, read, showKey)
	return &resource.APIKeyList{APIKeys: shown, HasMore: more}, err
}

// RevokeKey deletes a key, together with the links and sessions that were created with it.
func (s *Service) RevokeKey(ctx context.Context, c Call, id string) error {
	if err := c.Check(WriteKeys); err != nil {
		return err
	}
	g, err := s.store.Key(ctx, s.store.SeqOf(id))
	if errors.Is(err, store.ErrNotFound) || err == nil && c.Scope != "" && g.OrgID != c.Scope {
		return domain.NotFound("API key", id)
	} else if err != nil {
		return err
	}
	if c.Scope != "" && g.Role == publish {
		return domain.Forbidden("an org's admin may not revoke a key that publishes; ask whoever issued it")
	}
	return s.store.Change(ctx, g.OrgID, func(tx *store.Tx) error {
		if err := tx.HoldKey(ctx, g.ID.Seq()); errors.Is(err, store.ErrNotFound) {
			return domain.NotFound("API key", id) // another call revoked it first
		} else if err != nil {
			return err
		}
		if err := tx.DeleteGrant(ctx, g); err != nil {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(&domain.Org{Key: g.OrgKey, ID: g.OrgID}, domain.KeyRevoked, id))
	})
}

func showKey(g *domain.Grant) resource.APIKey {
	return resource.APIKey{
		ID: g.ID.String(), Name: g.Name, Role: g.Role, Org: resource.Text(g.OrgID), User: resource.Text(g.User),
		Hint: g.Hint, CreatedAt: resource.At(g.CreatedAt), ExpiresAt: resource.At(g.ExpiresAt),
	}
}
