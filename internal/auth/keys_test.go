package auth_test

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

type keyInput = resource.APIKeyInput

func TestKeyValidation(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		longest := strings.Repeat("a", 512)
		for _, c := range []struct {
			name string
			in   keyInput
			want string
		}{
			{"the longest name and user", keyInput{Name: longest, Role: "read", User: longest}, "ok"},
			{"no name", keyInput{Role: "read"}, "invalid name"},
			{"a name that is too long", keyInput{Name: longest + "a", Role: "read"}, "invalid name"},
			{"a user that is too long", keyInput{Name: "k", Role: "read", User: longest + "a"}, "invalid user"},
			{"no role", keyInput{Name: "k"}, "invalid role"},
			{"an unknown role", keyInput{Name: "k", Role: "owner"}, "invalid role"},
			{"a member without an org", keyInput{Name: "k", Role: "member", User: "user-7"}, "invalid org"},
			{"a member without a user", keyInput{Name: "k", Role: "member", Org: "acme"}, "invalid user"},
			{"a malformed org", keyInput{Name: "k", Role: "read", Org: "a b"}, "invalid org"},
			{"the operator's own org", keyInput{Name: "k", Role: "read", Org: domain.OperatorOrg}, "invalid org"},
			{"an expiry of now", keyInput{Name: "k", Role: "read", ExpiresAt: f.after(0)}, "invalid expiresAt"},
			// These users could not be told apart from other callers in the audit log.
			{"the user operator", keyInput{Name: "k", Role: "read", User: "operator"}, "invalid user"},
			{"the user portal", keyInput{Name: "k", Role: "read", User: "portal"}, "invalid user"},
			{"the user key:1", keyInput{Name: "k", Role: "read", User: "key:1"}, "invalid user"},
		} {
			_, err := f.auth.CreateKey(t.Context(), operator, c.in)
			expect(t, c.name, err, c.want)
		}
		if n := f.Count("grants"); n != 1 {
			t.Errorf("%d keys were stored, want only the valid one", n)
		}
	})
}

func TestAKeyIsStoredAsItsHash(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		k := f.newKey(domain.RoleRead, "")
		if !strings.HasPrefix(k.token, "pstn_") {
			t.Errorf("the key %q lacks the prefix that secret scanners look for", k.token)
		}
		if f.Count("grants WHERE hash = $1", fmt.Sprintf("%x", sha256.Sum256([]byte(k.token)))) != 1 {
			t.Error("the key's SHA-256 hash is not stored")
		}
		list, err := f.auth.Keys(t.Context(), operator, resource.Page{})
		storetest.Check(t, err)
		if hint := list.APIKeys[0].Hint; hint != k.token[len(k.token)-4:] {
			t.Errorf("the hint is %q, want the key's last four characters", hint)
		}
		for _, wrong := range []string{"", k.token[:len(k.token)-1], adminKey + " "} {
			expect(t, fmt.Sprintf("the key %q", wrong), f.keyError(wrong), "unauthenticated")
		}
	})
}

func TestAnOrgAdminCannotCreateAStrongerKey(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		admin := f.createKey(operator, keyInput{Role: "admin", Org: "acme", ExpiresAt: f.after(time.Hour)}).call
		for _, c := range []struct {
			name string
			by   auth.Call
			in   keyInput
			want string
		}{
			{"the same role and expiry", admin, keyInput{Role: "admin", ExpiresAt: f.after(time.Hour)}, "ok"},
			{"a later expiry", admin, keyInput{Role: "read", ExpiresAt: f.after(time.Hour + time.Millisecond)}, "forbidden expiresAt"},
			{"a publish key", admin, keyInput{Role: "publish"}, "forbidden role"},
			{"another org", admin, keyInput{Role: "read", Org: "other"}, "forbidden org"},
			{"by a read key", f.newKey(domain.RoleRead, "acme").call, keyInput{Role: "read"}, "forbidden"},
		} {
			c.in.Name = c.name
			_, err := f.auth.CreateKey(t.Context(), c.by, c.in)
			expect(t, c.name, err, c.want)
		}
		if got := f.createKey(admin, keyInput{Role: "read"}).call; got.Scope != "acme" || !got.ExpiresAt.Equal(admin.ExpiresAt) {
			t.Errorf("a key with no org or expiry got %q and %v, want those of its creator", got.Scope, got.ExpiresAt)
		}
	})
}

func TestAKeyExpires(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		k := f.createKey(operator, keyInput{Role: "read", ExpiresAt: f.after(time.Hour)})
		f.Clock.Advance(time.Hour - time.Millisecond)
		expect(t, "just before the expiry", f.keyError(k.token), "ok")
		f.Clock.Advance(time.Millisecond)
		expect(t, "at the expiry", f.keyError(k.token), "unauthenticated")
	})
}

func TestKeysAreListedWithinTheCallersScope(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		server, acme, other := f.newKey(domain.RoleRead, ""), f.newKey(domain.RoleRead, "acme"), f.newKey(domain.RolePublish, "other")
		f.newSession(operatorIn("acme"), domain.RoleAdmin) // a grant that is not a key
		for _, c := range []struct {
			by   key
			want []string
		}{
			{server, []string{other.id, acme.id, server.id}},
			{acme, []string{acme.id}},
		} {
			list, err := f.auth.Keys(t.Context(), c.by.call, resource.Page{})
			storetest.Check(t, err)
			var ids []string
			for _, k := range list.APIKeys {
				ids = append(ids, k.ID)
			}
			if !slices.Equal(ids, c.want) {
				t.Errorf("scope %q: got %v, want %v", c.by.call.Scope, ids, c.want)
			}
		}
		_, err := f.auth.Keys(t.Context(), other.call, resource.Page{})
		expect(t, "a publish key", err, "forbidden")
	})
}

func TestWhoMayRevokeAKey(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		admin := f.newKey(domain.RoleAdmin, "acme").call
		for _, c := range []struct {
			name   string
			by     auth.Call
			target key
			want   string
		}{
			{"an org's admin, a key of the org", admin, f.newKey(domain.RoleRead, "acme"), "ok"},
			{"an org's admin, a publish key", admin, f.newKey(domain.RolePublish, "acme"), "forbidden"},
			{"an org's admin, another org's key", admin, f.newKey(domain.RoleRead, "other"), "not found"},
			{"an org's admin, a server-wide key", admin, f.newKey(domain.RoleRead, ""), "not found"},
			{"a read key", f.newKey(domain.RoleRead, "").call, f.newKey(domain.RoleRead, "acme"), "forbidden"},
			{"the operator, a publish key", operator, f.newKey(domain.RolePublish, "acme"), "ok"},
		} {
			expect(t, c.name, f.auth.RevokeKey(t.Context(), c.by, c.target.id), c.want)
			if works := f.keyError(c.target.token) == nil; works == (c.want == "ok") {
				t.Errorf("%s: afterwards the key works: %v", c.name, works)
			}
		}
		expect(t, "an unknown id", f.auth.RevokeKey(t.Context(), operator, "nonsense"), "not found")
	})
}

func TestRevokingAKeyEndsItsLinksAndSessions(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		k := f.newKey(domain.RoleAdmin, "acme")
		link, portal, signedIn := f.newLink(k.call, domain.RoleRead), f.newSession(k.call, domain.RoleRead), f.signIn(k.token)
		childKey, unrelated := f.createKey(k.call, keyInput{Role: "read"}), f.newSession(operatorIn("acme"), domain.RoleRead)
		storetest.Check(t, f.auth.RevokeKey(t.Context(), operator, k.id))

		expect(t, "its unused link", f.redeemError(link), "unauthenticated")
		expect(t, "the session from its link", f.sessionError(portal.Token), "unauthenticated")
		expect(t, "the session that it signed in to", f.sessionError(signedIn.Token), "unauthenticated")
		expect(t, "a key that it created", f.keyError(childKey.token), "ok")
		expect(t, "another key's session", f.sessionError(unrelated.Token), "ok")

		// k.call is a request that was authenticated just before the revocation.
		_, err := f.auth.CreateKey(t.Context(), k.call, keyInput{Name: "late", Role: "admin"})
		expect(t, "a key created afterwards", err, "unauthenticated")
		_, err = f.auth.PortalLink(t.Context(), k.call, resource.PortalLinkInput{Role: "admin"})
		expect(t, "a link created afterwards", err, "unauthenticated")
	})
}

func TestADeletedOrgsKeysDoNotWorkForANewOrgWithItsID(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		org := f.AddOrg("acme")
		k, session := f.newKey(domain.RoleAdmin, "acme"), f.newSession(operatorIn("acme"), domain.RoleAdmin)
		f.Do(func(tx *store.Tx) error { return tx.DeleteOrg(t.Context(), org.Key) })
		f.AddOrg("acme")
		expect(t, "the key", f.keyError(k.token), "unauthenticated")
		expect(t, "the session", f.sessionError(session.Token), "unauthenticated")
	})
}

// An org's keys are deleted with it. If one were left behind, it would have no org id, like a
// server-wide key.
func TestAKeyWhoseOrgIsMissingIsNotServerWide(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		k := f.newKey(domain.RoleAdmin, "acme")
		f.Exec("UPDATE orgs SET id = NULL WHERE id = 'acme'")
		expect(t, "the key", f.keyError(k.token), "unauthenticated")
	})
}

func TestAuditEntriesNameTheCaller(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		check := func(action domain.AuditAction, actor, target, reason string) {
			t.Helper()
			if e := f.lastAudit(); e.Action != action || e.Actor != actor || e.TargetID != target || e.Reason != reason || e.OrgID != "acme" {
				t.Errorf("got %+v, want %s by %s on %q in acme, for the reason %q", e, action, actor, target, reason)
			}
		}
		anonymous := f.newKey(domain.RoleAdmin, "acme")
		check(domain.KeyCreated, "operator", anonymous.id, "")

		alice := f.createKey(anonymous.call, keyInput{Role: "admin", User: "alice"})
		check(domain.KeyCreated, "key:"+anonymous.id, alice.id, "")

		alice.call.Reason = "it leaked"
		storetest.Check(t, f.auth.RevokeKey(t.Context(), alice.call, anonymous.id))
		check(domain.KeyRevoked, "alice", anonymous.id, "it leaked")

		f.newLink(operatorIn("acme"), domain.RoleRead)
		check(domain.PortalLinkCreated, "operator", "user-7", "")

		link, err := f.auth.PortalLink(t.Context(), operatorIn("acme"), resource.PortalLinkInput{Role: "admin"})
		storetest.Check(t, err)
		session, err := f.auth.Redeem(t.Context(), strings.TrimPrefix(link.URL, publicURL+auth.LinkPath))
		storetest.Check(t, err)
		storetest.Check(t, f.auth.SignOutOrg(t.Context(), auth.Call{Principal: session.Principal, Org: "acme"}))
		check(domain.PortalSessionsEnded, "portal", "", "")
	})
}
