package auth_test

import (
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestPortalLinkValidation(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		type input = resource.PortalLinkInput
		cookie := auth.Call{Principal: f.newSession(operatorIn("acme"), domain.RoleAdmin).Principal, Org: "acme"}
		for _, c := range []struct {
			name string
			by   auth.Call
			in   input
			want string
		}{
			{"a reader without a user", operatorIn("acme"), input{Role: "read"}, "ok"},
			{"a member without a user", operatorIn("acme"), input{Role: "member"}, "invalid user"},
			{"the publish role", operatorIn("acme"), input{Role: "publish"}, "invalid role"},
			{"the operator's own org", operatorIn(domain.OperatorOrg), input{Role: "read"}, "invalid org"},
			{"by a portal cookie", cookie, input{Role: "read"}, "forbidden"},
			{"by another org's admin", auth.Call{Principal: f.newKey(domain.RoleAdmin, "other").call.Principal, Org: "acme"}, input{Role: "read"}, "not found"},
		} {
			_, err := f.auth.PortalLink(t.Context(), c.by, c.in)
			expect(t, c.name, err, c.want)
		}
	})
}

func TestASessionHasTheRoleOrgAndUserOfItsLink(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		redeemed := f.newSession(operatorIn("acme"), domain.RoleMember)
		stored, err := f.auth.Session(t.Context(), redeemed.Token)
		storetest.Check(t, err)
		for _, p := range []auth.Principal{redeemed.Principal, stored} {
			if p.Role != domain.RoleMember || p.Scope != "acme" || p.Member() != "user-7" || p.Actor != "user-7" || !p.Cookie {
				t.Errorf("got %+v", p)
			}
		}
	})
}

func TestALinkWorksOnce(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		link := f.newLink(operatorIn("acme"), domain.RoleAdmin)
		var sessions atomic.Int32
		var browsers sync.WaitGroup
		for range 8 {
			browsers.Go(func() {
				if err := f.redeemError(link); err == nil {
					sessions.Add(1)
				} else {
					expect(t, "a browser that came second", err, "unauthenticated")
				}
			})
		}
		browsers.Wait()
		if n := sessions.Load(); n != 1 {
			t.Errorf("the link opened %d sessions", n)
		}
	})
}

func TestATokenWorksOnlyAsWhatItIs(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		k := f.newKey(domain.RoleAdmin, "acme")
		link, session := f.newLink(k.call, domain.RoleAdmin), f.newSession(k.call, domain.RoleAdmin).Token
		for name, err := range map[string]error{
			"a link as a key": f.keyError(link), "a link as a cookie": f.sessionError(link),
			"a cookie as a key": f.keyError(session), "a cookie as a link": f.redeemError(session),
			"a key as a cookie": f.sessionError(k.token), "a key as a link": f.redeemError(k.token),
		} {
			expect(t, name, err, "unauthenticated")
		}
	})
}

func TestLinksAndSessionsExpire(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		keyFor := func(lifetime time.Duration) key {
			return f.createKey(operator, keyInput{Role: "admin", Org: "acme", ExpiresAt: f.after(lifetime)})
		}
		operatorLink := func() string {
			link, err := f.auth.OperatorLink(t.Context())
			storetest.Check(t, err)
			return strings.TrimPrefix(link.URL, publicURL+auth.LinkPath)
		}
		for _, c := range []struct {
			name     string
			create   func() string
			use      func(token string) error
			lifetime time.Duration
		}{
			{"a portal link", func() string { return f.newLink(operatorIn("acme"), "read") }, f.redeemError, 10 * time.Minute},
			{"the operator's link", operatorLink, f.redeemError, time.Hour},
			{"a session", func() string { return f.newSession(operatorIn("acme"), "read").Token }, f.sessionError, 12 * time.Hour},
			// Nothing lasts longer than the key that it came from.
			{"a link from a 1-minute key", func() string { return f.newLink(keyFor(time.Minute).call, "read") }, f.redeemError, time.Minute},
			{"a session from a 1-hour key's link", func() string { return f.newSession(keyFor(time.Hour).call, "read").Token }, f.sessionError, time.Hour},
			{"a session from a 1-hour key", func() string { return f.signIn(keyFor(time.Hour).token).Token }, f.sessionError, time.Hour},
			{"a session from a 1-day key", func() string { return f.signIn(keyFor(24 * time.Hour).token).Token }, f.sessionError, 12 * time.Hour},
		} {
			first, second := c.create(), c.create() // two, because a link can be tried only once
			f.Clock.Advance(c.lifetime - time.Millisecond)
			expect(t, c.name+", just before it expires", c.use(first), "ok")
			f.Clock.Advance(time.Millisecond)
			expect(t, c.name+", when it expires", c.use(second), "unauthenticated")
		}
	})
}

func TestSignInKeepsTheKeysLimits(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		p, err := f.auth.Session(t.Context(), f.signIn(f.newKey(domain.RoleMember, "acme").token).Token)
		if err != nil || p.Scope != "acme" || p.Member() != "user-7" || !p.Cookie {
			t.Errorf("a member's session is %+v, %v", p, err)
		}
		_, err = f.auth.SignIn(t.Context(), f.newKey(domain.RolePublish, "").token)
		expect(t, "a publish key", err, "forbidden")
		_, err = f.auth.SignIn(t.Context(), "pstn_unknown")
		expect(t, "an unknown key", err, "unauthenticated")
	})
}

func TestSignOutEndsOneSession(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		first, second := f.signIn(adminKey), f.signIn(adminKey)
		expect(t, "signing out", f.auth.SignOut(t.Context(), first.Token), "ok")
		expect(t, "signing out again", f.auth.SignOut(t.Context(), first.Token), "ok")
		expect(t, "that session", f.sessionError(first.Token), "unauthenticated")
		expect(t, "another session", f.sessionError(second.Token), "ok")
	})
}

func TestSignOutOrgEndsItsSessionsAndLinks(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		admin := f.newKey(domain.RoleAdmin, "acme")
		link, session := f.newLink(admin.call, domain.RoleRead), f.newSession(admin.call, domain.RoleMember)
		otherOrg, operators := f.newSession(operatorIn("other"), domain.RoleRead), f.signIn(adminKey)

		expect(t, "by a member", f.auth.SignOutOrg(t.Context(), auth.Call{Principal: session.Principal, Org: "acme"}), "forbidden")
		expect(t, "by an admin", f.auth.SignOutOrg(t.Context(), admin.call), "ok")
		expect(t, "an org that does not exist", f.auth.SignOutOrg(t.Context(), operatorIn("unknown")), "ok")

		expect(t, "the org's link", f.redeemError(link), "unauthenticated")
		expect(t, "the org's session", f.sessionError(session.Token), "unauthenticated")
		expect(t, "the org's key", f.keyError(admin.token), "ok")
		expect(t, "another org's session", f.sessionError(otherOrg.Token), "ok")
		expect(t, "the operator's session", f.sessionError(operators.Token), "ok")
	})
}

func TestChangingTheAdminKeySignsEveryoneOut(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		k := f.newKey(domain.RoleAdmin, "acme")
		link, session := f.newLink(k.call, domain.RoleRead), f.newSession(k.call, domain.RoleRead)
		f.auth = auth.New(f.Store, f.Clock, "a new admin key", publicURL)

		expect(t, "the old admin key", f.keyError(adminKey), "unauthenticated")
		expect(t, "a link", f.redeemError(link), "unauthenticated")
		expect(t, "a session", f.sessionError(session.Token), "unauthenticated")
		expect(t, "an API key", f.keyError(k.token), "ok")
	})
}
