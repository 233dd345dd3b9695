// Package manage implements the rules for orgs, endpoints, rules, the catalog and the delivery log.
// Every method checks its caller's permissions, so the API, dashboard and MCP only translate requests.
package manage

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/dispatch"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/egress"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// Service handles the management calls of users.
type Service struct {
	Store    *store.Store
	Profiles *profile.Set
	// OrgProfiles names the profiles that an org's own keys and sessions may choose besides its default. Empty allows all.
	OrgProfiles []string
	Publisher   *publish.Service
	Sender      *dispatch.Sender
	Guard       egress.Guard
	Clock       clock.Clock
	MaxTimeout  time.Duration // the limit on an endpoint's own timeout, unless its profile's is longer
	Retention   time.Duration // the server's, which limits an org's
	// ReadableSecrets allows ReadSecret and ReadHeaders.
	ReadableSecrets bool
	Info            resource.ServerInfo
	Cluster         Cluster // nil on SQLite

	tests testSlots
	// postponed has the old profile versions that ApplyProfileChanges has left to FinishBulkChanges.
	postponed []store.ProfileUse
}

// noOrg is the key given to an org that does not exist yet. No row has this key, so the org's lists are empty.
const noOrg = domain.Seq(-1)

// authorize checks that c has the permission, and that its org id is valid.
func authorize(c auth.Call, a auth.Action) error {
	return cmp.Or(c.Check(a), domain.CheckOrgID(c.Org))
}

// findOrg returns the org with this id. If there is none, it returns an empty org with the key noOrg.
func findOrg(ctx context.Context, r *store.Reads, id string) (*domain.Org, error) {
	org, err := r.Org(ctx, id)
	if errors.Is(err, store.ErrNotFound) {
		return &domain.Org{Key: noOrg, ID: id, Enabled: true}, nil
	}
	return org, err
}

// read authorises c and returns its org. It is for calls that change nothing.
func (s *Service) read(ctx context.Context, c auth.Call, a auth.Action) (*domain.Org, error) {
	if err := authorize(c, a); err != nil {
		return nil, err
	}
	return findOrg(ctx, &s.Store.Reads, c.Org)
}

// change authorises c and runs f on its org in a transaction. An
// org that does not exist is created, but only if f succeeds. If f starts
// a very large bulk change, that may still be running when change returns.
func (s *Service) change(ctx context.Context, c auth.Call, a auth.Action, f func(*store.Tx, *domain.Org) error) error {
	if err := authorize(c, a); err != nil {
		return err
	}
	return s.Store.ChangeInSteps(ctx, c.Org, func(tx *store.Tx) error {
		org, err := findOrg(ctx, &tx.Reads, c.Org)
		if err == nil && org.Key == noOrg {
			if c.Scope != "" {
				return domain.NotFound("org", c.Org) // it was deleted after the caller was authenticated
			}
			org, err = tx.EnsureOrg(ctx, c.Org)
		}
		if err != nil {
			return err
		}
		return f(tx, org)
	})
}

// explainNotFound turns the store's ErrNotFound into an error for users. It returns any other error unchanged.
func explainNotFound(err error, what, id string) error {
	if errors.Is(err, store.ErrNotFound) {
		return domain.NotFound(what, id)
	}
	return err
}

// ServerInfo describes the server to its customers.
func (s *Service) ServerInfo(_ context.Context, c auth.Call) (*resource.ServerReply, error) {
	return &resource.ServerReply{Server: s.Info}, c.Check(auth.ReadCatalog)
}
