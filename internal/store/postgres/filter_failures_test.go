//go:build slow

package postgres_test

import (
	"errors"
	"testing"

	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestAReplicaStoresNoFailureWhileItsEventIsDeleted(t *testing.T) {
	t.Parallel()
	f := openFixture(t, pgtest.URL(t))
	org, event := f.AddOrg("acme"), storetest.Event("", `1`)
	f.AddEndpoint(org)
	f.Add(org.Key, event)
	routed, err := f.OrgWithRoutes(t.Context(), org.ID)
	check(t, err)
	var failures store.FilterFailures
	failures.Add(store.FilterFailure{Org: org.Key, Route: routed.Routes[0], Event: &event.Event, Err: errors.New("private")})

	replica := f.Replica()
	f.Do(func(tx *store.Tx) error {
		if err := tx.DeleteEvent(t.Context(), event.ID.Seq()); err != nil {
			return err
		}
		replica.RecordFilterFailures(failures)
		replica.Stop() // this flushes them, while the delete is not yet committed
		return nil
	})
	if n := f.Count("filter_failures"); n != 0 {
		t.Errorf("%d failures are stored", n)
	}
}
