package manage_test

import (
	"fmt"
	"testing"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestSendChoicesStopsAmongManyEndpointsButFindsAnID(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		oldest := f.create(alice, "").ID
		for range 25 {
			f.create(operator, `"owner": "bob"`)
		}
		want := func(by auth.Call, owner, search string, wantIDs []string, wantMore bool) {
			t.Helper()
			choices, more, err := f.service.SendChoices(t.Context(), by, owner, search, 1)
			storetest.Check(t, err)
			var ids []string
			for _, e := range choices {
				ids = append(ids, e.ID)
			}
			if fmt.Sprint(ids) != fmt.Sprint(wantIDs) || more != wantMore {
				t.Errorf("%s, searching %q for an event of %s: got %v and more %t, want %v and %t", by.Actor, search, owner, ids, more, wantIDs, wantMore)
			}
		}
		want(orgAdmin, "alice", "", nil, true)
		want(orgAdmin, "alice", oldest, []string{oldest}, true)
		want(orgAdmin, "bob", oldest, nil, true)
		want(alice, "alice", "", []string{oldest}, false)
		want(alice, "alice", oldest, []string{oldest}, false)
		want(bob, "alice", oldest, nil, false)
	})
}
