package publish_test

import (
	"testing"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// Each publish caches the org's configuration, and the change that follows makes that copy stale.
func TestAChangeAppliesToTheNextPublish(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		setOrgEnabled := func(enabled bool) {
			f.org.Enabled = enabled
			f.Do(func(tx *store.Tx) error { return tx.SaveOrg(t.Context(), f.org) })
		}
		f.wantRouted("no endpoints", orderPaid())

		e := f.addEndpoint("e", nil)
		f.wantRouted("an endpoint was added", orderPaid(), "e")
		f.SetEnabled(e, false)
		f.wantRouted("it was disabled", orderPaid())
		f.SetEnabled(e, true)
		f.wantRouted("it was enabled", orderPaid(), "e")

		e.Events = domain.Subscription{"user.*"}
		f.Save(e)
		f.wantRouted("its events were changed", orderPaid())
		e.Events = domain.Subscription{"*"}
		f.Save(e)
		f.wantRouted("its events were changed back", orderPaid(), "e")

		setOrgEnabled(false)
		f.wantRouted("the org was disabled", orderPaid())
		setOrgEnabled(true)
		f.wantRouted("the org was enabled", orderPaid(), "e")
		f.wantStored(8, 4) // an event is stored whether or not it matched

		f.Do(func(tx *store.Tx) error { return tx.DeleteEndpoint(t.Context(), e) })
		f.wantRouted("the endpoint was deleted", orderPaid())
		f.wantStored(9, 0)
	})
}

func TestANewOrgDoesNotUseTheRoutingOfADeletedOrgWithItsID(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEndpoint("old", nil)
		f.wantRouted("before", orderPaid(), "old")
		f.Do(func(tx *store.Tx) error { return tx.DeleteOrg(t.Context(), f.org.Key) })
		f.wantRouted("after the org was deleted", orderPaid())
		if n := f.Count("events WHERE org_key <> $1", f.org.Key); n != 1 {
			t.Errorf("the new org has %d events, want 1", n)
		}
	})
}

func TestARevokedKeyCannotPublishFromTheCache(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		operator := f.caller
		for _, c := range []struct {
			name    string
			between func()
		}{
			{"straight after the revocation", func() {}},
			// This updates the cached catalog, whose version is the one that the commit checks.
			{"after another caller has published", func() { f.publish(orderPaid()) }},
		} {
			key, err := f.service.Auth.CreateKey(t.Context(), operator, resource.APIKeyInput{Name: "k", Role: domain.RolePublish})
			storetest.Check(t, err)
			publishWithKey := func() error {
				p, err := f.service.Auth.CachedKey(t.Context(), key.Key)
				storetest.Check(t, err) // the cache does not notice a revocation by itself
				_, err = f.service.Publish(t.Context(), auth.Call{Principal: p, Org: "acme"}, orderPaid(), "")
				return err
			}
			expect(t, "before the revocation", publishWithKey(), "ok")
			storetest.Check(t, f.service.Auth.RevokeKey(t.Context(), operator, key.APIKey.ID))
			c.between()
			expect(t, c.name, publishWithKey(), "unauthenticated")
		}
		f.wantStored(3, 0)
	})
}
