package auth_test

import (
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// cachedKey calls CachedKey, and also reports whether the principal came from the cache.
func (f *fixture) cachedKey(token string) (p auth.Principal, cached bool) {
	f.t.Helper()
	p, err := f.auth.CachedKey(f.t.Context(), token)
	storetest.Check(f.t, err)
	_, cached = p.CachedVersion()
	return p, cached
}

// Only publishing checks the version of a cached key, so no other key may be cached.
func TestOnlyKeysThatMayPublishAreCached(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		for _, c := range []struct {
			name, token string
			want        bool
		}{
			{"a publish key", f.newKey(domain.RolePublish, "acme").token, true},
			{"a server-wide admin key", f.newKey(domain.RoleAdmin, "").token, true},
			{"an org's admin key", f.newKey(domain.RoleAdmin, "acme").token, false},
			{"a read key", f.newKey(domain.RoleRead, "").token, false},
			{"the operator's key, which is not in the database", adminKey, false},
		} {
			if _, cached := f.cachedKey(c.token); cached {
				t.Errorf("%s: the first call is marked as cached", c.name)
			}
			if _, cached := f.cachedKey(c.token); cached != c.want {
				t.Errorf("%s: cached is %v at the second call, want %v", c.name, cached, c.want)
			}
		}
	})
}

func TestARevokedKeyInTheCacheIsDetected(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		k := f.newKey(domain.RolePublish, "")
		f.cachedKey(k.token)
		p, _ := f.cachedKey(k.token)
		versionIsCurrent := func() bool {
			current, err := f.PublishVersion(t.Context())
			storetest.Check(t, err)
			cached, _ := p.CachedVersion()
			return cached == current
		}
		_, err := f.auth.Revalidate(t.Context(), p)
		expect(t, "Revalidate before the revocation", err, "ok")
		if !versionIsCurrent() {
			t.Error("the version is out of date before the revocation")
		}

		// A second Service acts as another replica, which cannot reach this one's cache.
		storetest.Check(t, auth.New(f.Store, f.Clock, adminKey, publicURL).RevokeKey(t.Context(), operator, k.id))
		if versionIsCurrent() {
			t.Error("the version is still current, so a commit would accept the revoked key")
		}
		expect(t, "Key, which never uses the cache", f.keyError(k.token), "unauthenticated")
		_, err = f.auth.Revalidate(t.Context(), p)
		expect(t, "Revalidate", err, "unauthenticated")
		_, err = f.auth.CachedKey(t.Context(), k.token)
		expect(t, "CachedKey after Revalidate", err, "unauthenticated")
	})
}

// Expiry does not change the version, so the cache has to check it.
func TestACachedKeyExpires(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		k := f.createKey(operator, keyInput{Role: "publish", ExpiresAt: f.after(10 * time.Second)})
		f.cachedKey(k.token)
		f.Clock.Advance(10*time.Second - time.Millisecond)
		if _, cached := f.cachedKey(k.token); !cached {
			t.Error("the key is not cached just before its expiry")
		}
		f.Clock.Advance(time.Millisecond)
		_, err := f.auth.CachedKey(t.Context(), k.token)
		expect(t, "at the expiry", err, "unauthenticated")
	})
}

// A failover that loses the commit which created a key changes no version.
func TestACachedKeyThatTheDatabaseHasLostStopsWorking(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		k := f.createKey(operator, keyInput{Role: "publish"})
		f.cachedKey(k.token)
		f.Exec(`DELETE FROM grants`)
		f.Clock.Advance(15 * time.Second)
		_, err := f.auth.CachedKey(t.Context(), k.token)
		expect(t, "after 15 seconds", err, "unauthenticated")
	})
}
