package auth_test

import (
	"slices"
	"testing"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

var allActions = []auth.Action{
	auth.Publish, auth.ReadEndpoints, auth.WriteEndpoints, auth.ReadOrg, auth.WriteOrg, auth.AdministerOrg,
	auth.ReadCatalog, auth.WriteCatalog, auth.ReadKeys, auth.WriteKeys, auth.ReadServer, auth.Debug,
	auth.ManageInBrowser, auth.ManageOwnOrg,
}

// The table follows "Roles" and "Cookies" in docs/access.md. Every action that a row does not list
// must be forbidden.
func TestWhatEachRoleMayDo(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		type actions = []auth.Action
		var (
			member      = actions{auth.ReadEndpoints, auth.WriteEndpoints, auth.ReadCatalog}
			reader      = actions{auth.ReadEndpoints, auth.ReadOrg, auth.ReadCatalog}
			orgAdmin    = slices.Concat(reader, actions{auth.WriteEndpoints, auth.WriteOrg, auth.ManageOwnOrg})
			serverAdmin = slices.Concat(reader, actions{
				auth.Publish, auth.WriteEndpoints, auth.WriteOrg, auth.AdministerOrg, auth.WriteCatalog,
				auth.ReadKeys, auth.WriteKeys, auth.ReadServer, auth.Debug,
			})
		)
		key := func(role domain.Role, org string) auth.Principal { return f.newKey(role, org).call.Principal }
		cookie := func(role domain.Role) auth.Principal {
			p, err := f.auth.Session(t.Context(), f.newSession(operatorIn("acme"), role).Token)
			storetest.Check(t, err)
			return p
		}
		operatorKey, err := f.auth.Key(t.Context(), adminKey)
		storetest.Check(t, err)

		for _, c := range []struct {
			name    string
			caller  auth.Principal
			allowed actions
		}{
			{"the operator's key", operatorKey, serverAdmin},
			{"the operator's session", f.signIn(adminKey).Principal, serverAdmin},
			{"a server-wide admin key", key(domain.RoleAdmin, ""), serverAdmin},
			{"a server-wide publish key", key(domain.RolePublish, ""), actions{auth.Publish}},
			{"a server-wide read key", key(domain.RoleRead, ""), slices.Concat(reader, actions{auth.ReadKeys, auth.ReadServer})},

			{"an org's admin key", key(domain.RoleAdmin, "acme"), slices.Concat(orgAdmin, actions{auth.ReadKeys, auth.WriteKeys})},
			{"an org's publish key", key(domain.RolePublish, "acme"), actions{auth.Publish}},
			{"an org's read key", key(domain.RoleRead, "acme"), slices.Concat(reader, actions{auth.ReadKeys})},
			{"a member's key", key(domain.RoleMember, "acme"), member},

			{"an admin's cookie", cookie(domain.RoleAdmin), slices.Concat(orgAdmin, actions{auth.ManageInBrowser})},
			{"a reader's cookie", cookie(domain.RoleRead), reader},
			{"a member's cookie", cookie(domain.RoleMember), member},

			{"no caller", auth.Principal{}, nil},
		} {
			for _, action := range allActions {
				want := "forbidden"
				if slices.Contains(c.allowed, action) {
					want = "ok"
				}
				expect(t, c.name+" tries to "+string(action), auth.Call{Principal: c.caller, Org: "acme"}.Check(action), want)
			}
		}
	})
}

// The answer is the same for every action, so that it does not reveal whether the other org exists.
func TestAnotherOrgIsNotFound(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.AddOrg("other")
		for name, caller := range map[string]auth.Principal{
			"an admin key":  f.newKey(domain.RoleAdmin, "acme").call.Principal,
			"a publish key": f.newKey(domain.RolePublish, "acme").call.Principal,
			"a cookie":      f.newSession(operatorIn("acme"), domain.RoleAdmin).Principal,
		} {
			for _, action := range allActions {
				expect(t, name+" tries to "+string(action), auth.Call{Principal: caller, Org: "other"}.Check(action), "not found")
			}
		}
	})
}

func TestOnlyTheMemberRoleIsLimitedToItsUser(t *testing.T) {
	for role, want := range map[domain.Role]string{domain.RoleMember: "user-7", domain.RoleAdmin: "", domain.RoleRead: ""} {
		if got := (auth.Principal{Role: role, User: "user-7"}).Member(); got != want {
			t.Errorf("%s: Member is %q, want %q", role, got, want)
		}
	}
}
