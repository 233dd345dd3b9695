package auth_test

import (
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/domain/domaintest"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

const (
	adminKey  = "the-operator's-key"
	publicURL = "https://hooks.test"
)

var operator = auth.Call{Principal: auth.System()}

// fixture is a Service on a real store and a test clock. Its helpers end the test on any error.
type fixture struct {
	*storetest.Fixture
	auth *auth.Service
	t    *testing.T
}

// eachStore runs test on every kind of database.
func eachStore(t *testing.T, test func(t *testing.T, f *fixture)) {
	t.Helper()
	t.Parallel()
	storetest.Each(t, func(t *testing.T, open storetest.Opener) {
		f := storetest.New(t, open)
		test(t, &fixture{Fixture: f, auth: auth.New(f.Store, f.Clock, adminKey, publicURL), t: t})
	})
}

// key is an API key, with a call that is authenticated by it and acts on its own org.
type key struct {
	id, token string
	call      auth.Call
}

// newKey has the operator create a key for the role. An empty org makes it server-wide.
func (f *fixture) newKey(role domain.Role, org string) key {
	f.t.Helper()
	in := resource.APIKeyInput{Role: role, Org: org}
	if role == domain.RoleMember {
		in.User = "user-7"
	}
	return f.createKey(operator, in)
}

func (f *fixture) createKey(by auth.Call, in resource.APIKeyInput) key {
	f.t.Helper()
	in.Name = "a test key"
	created, err := f.auth.CreateKey(f.t.Context(), by, in)
	storetest.Check(f.t, err)
	p, err := f.auth.Key(f.t.Context(), created.Key)
	storetest.Check(f.t, err)
	return key{id: created.APIKey.ID, token: created.Key, call: auth.Call{Principal: p, Org: p.Scope}}
}

// newLink returns the token of a portal link to by.Org, for user-7.
func (f *fixture) newLink(by auth.Call, role domain.Role) string {
	f.t.Helper()
	link, err := f.auth.PortalLink(f.t.Context(), by, resource.PortalLinkInput{Role: role, User: "user-7"})
	storetest.Check(f.t, err)
	return strings.TrimPrefix(link.URL, publicURL+auth.LinkPath)
}

// newSession redeems a new portal link.
func (f *fixture) newSession(by auth.Call, role domain.Role) *auth.Session {
	f.t.Helper()
	session, err := f.auth.Redeem(f.t.Context(), f.newLink(by, role))
	storetest.Check(f.t, err)
	return session
}

func (f *fixture) signIn(token string) *auth.Session {
	f.t.Helper()
	session, err := f.auth.SignIn(f.t.Context(), token)
	storetest.Check(f.t, err)
	return session
}

func (f *fixture) keyError(token string) error {
	_, err := f.auth.Key(f.t.Context(), token)
	return err
}

func (f *fixture) sessionError(token string) error {
	_, err := f.auth.Session(f.t.Context(), token)
	return err
}

func (f *fixture) redeemError(link string) error {
	_, err := f.auth.Redeem(f.t.Context(), link)
	return err
}

// after returns the time that is d from now.
func (f *fixture) after(d time.Duration) resource.Time { return resource.At(f.Clock.Now().Add(d)) }

// lastAudit returns the newest audit entry.
func (f *fixture) lastAudit() *domain.AuditEntry {
	f.t.Helper()
	entries, err := f.AuditEntries(f.t.Context(), 0, store.Page{Limit: 1})
	storetest.Check(f.t, err)
	return entries[0]
}

func operatorIn(org string) auth.Call { return auth.Call{Principal: auth.System(), Org: org} }

var expect = domaintest.Expect
