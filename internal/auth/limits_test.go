//go:build slow

package auth_test

import (
	"crypto/rand"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// fill stores n grants like g in the org acme, faster than the service would.
func (f *fixture) fill(n int, g domain.Grant) {
	f.t.Helper()
	ctx := f.t.Context()
	for ; n > 0; n -= 1000 {
		storetest.Check(f.t, f.Change(ctx, "acme", func(tx *store.Tx) error {
			org, err := tx.Org(ctx, "acme")
			for i := 0; i < min(n, 1000) && err == nil; i++ {
				g.OrgKey, g.Hash, g.Role = org.Key, rand.Text(), domain.RoleRead
				err = tx.AddGrant(ctx, &g)
			}
			return err
		}))
	}
}

func isOverLimit(err error) bool { return err != nil && domain.KindOf(err) == domain.KindConflict }

func TestAnOrgsAdminHasALimitOfKeysOnAllReplicasTogether(t *testing.T) {
	t.Parallel()
	storetest.Each(t, func(t *testing.T, open storetest.Opener) {
		first := storetest.New(t, open)
		f := &fixture{Fixture: first, auth: auth.New(first.Store, first.Clock, adminKey, publicURL), t: t}
		admin := f.newKey(domain.RoleAdmin, "acme")
		f.fill(auth.MaxOrgKeys-4, domain.Grant{Kind: domain.GrantKey})
		second, err := store.Open(t.Context(), open(), first.Options())
		storetest.Check(t, err)
		defer second.Close()
		replicas := []*auth.Service{f.auth, auth.New(second, first.Clock, adminKey, publicURL)}
		var created atomic.Int32
		var calls sync.WaitGroup
		for i := range 12 {
			calls.Go(func() {
				if _, err := replicas[i%2].CreateKey(t.Context(), admin.call, resource.APIKeyInput{Name: "k", Role: domain.RoleRead}); err == nil {
					created.Add(1)
				} else if !isOverLimit(err) {
					t.Error(err)
				}
			})
		}
		calls.Wait()
		if created.Load() != 3 {
			t.Errorf("created %d keys, want the 3 that were left", created.Load())
		}
		f.newKey(domain.RoleRead, "acme") // the operator has no limit
		f.createKey(f.newKey(domain.RoleAdmin, "other").call, resource.APIKeyInput{Role: domain.RoleRead})
	})
}

func TestAnOrgsOwnKeysHaveALimitOfLinksAndSessions(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		admin, second, backEnd := f.newKey(domain.RoleAdmin, "acme"), f.newKey(domain.RoleAdmin, "acme"), f.newKey(domain.RoleAdmin, "")
		backEnd.call.Org = "acme"
		f.fill(auth.MaxOrgSignIns-1, domain.Grant{Kind: domain.GrantSession, Parent: admin.call.Key, ExpiresAt: f.after(time.Hour).Time})
		f.newSession(backEnd.call, domain.RoleRead) // it does not count
		f.newSession(second.call, domain.RoleRead)  // the last link still becomes a session

		in := resource.PortalLinkInput{Role: domain.RoleRead}
		_, link := f.auth.PortalLink(t.Context(), second.call, in)
		_, _, token := f.auth.PortalAccess(t.Context(), second.call, in, time.Hour)
		_, session := f.auth.SignIn(t.Context(), second.token)
		if !isOverLimit(link) || !isOverLimit(token) || !isOverLimit(session) {
			t.Errorf("got %v, %v and %v", link, token, session)
		}
		f.newSession(backEnd.call, domain.RoleRead)
		f.newSession(operatorIn("acme"), domain.RoleRead)
		f.newSession(f.newKey(domain.RoleAdmin, "other").call, domain.RoleRead)

		f.Clock.Advance(time.Hour)
		f.newSession(second.call, domain.RoleRead)
	})
}
