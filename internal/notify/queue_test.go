package notify

import (
	"errors"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// failAll makes n endpoints of org fail at once, and returns announcements that each ask for an email.
func failAll(t *testing.T, f *storetest.Fixture, org *domain.Org, n int) []*store.Announcement {
	t.Helper()
	f.Do(func(tx *store.Tx) error {
		for range n {
			if err := tx.Audit(t.Context(), domain.AuditEntry{OrgKey: org.Key, Action: domain.OrgUpdated}); err != nil {
				return err
			}
		}
		return nil
	})
	notices, err := f.Notices(t.Context())
	storetest.Check(t, err)
	var list []*store.Announcement
	for _, n := range notices {
		n.Type, n.Endpoint = domain.TypeEndpointFailing, &store.EndpointNotice{Key: n.ID, ID: "e"}
		list = append(list, &store.Announcement{Notice: n, Mail: true})
	}
	return list
}

func TestReplicasShareNoticesAndMail(t *testing.T) {
	storetest.Each(t, func(t *testing.T, open storetest.Opener) {
		f, ctx := storetest.New(t, open), t.Context()
		org := f.AddOrg("acme")
		for range 5 {
			list := failAll(t, f, org, 200)
			storetest.Check(t, f.Announce(ctx, list))
			storetest.Check(t, f.Announce(ctx, list)) // a replica that read the same notices
		}
		first, err := f.ClaimMail(ctx, time.Minute)
		storetest.Check(t, err)
		if d := first.Digest; len(d.Items) != 50 || d.Omitted != 950 || f.Count("mail") != 1 || f.Count("notices") != 0 {
			t.Fatalf("1,000 failures gave %d items and %d omitted, in %d rows", len(d.Items), d.Omitted, f.Count("mail"))
		}
		if _, err := f.ClaimMail(ctx, time.Minute); !errors.Is(err, store.ErrNotFound) {
			t.Fatalf("a claim during the lease gave %v", err)
		}

		f.Clock.Advance(time.Minute)
		second, err := f.ClaimMail(ctx, time.Minute)
		storetest.Check(t, err)
		storetest.Check(t, f.FinishMail(ctx, first, 0))
		if second.ID != first.ID || f.Count("mail WHERE waiting") != 1 {
			t.Fatal("the email did not pass to the second holder of the lease")
		}

		late := failAll(t, f, org, 1)
		f.Do(func(tx *store.Tx) error { return tx.DeleteOrg(ctx, org.Key) })
		left := f.Count("notices")
		storetest.Check(t, f.Announce(ctx, late))
		if left += f.Count("mail"); left != 0 {
			t.Errorf("a deleted org left %d rows", left)
		}
	})
}
