//go:build slow

package dispatch

import (
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// The locked org has more deliveries than all lanes together may leave unsaved.
func TestOneOrgsLockedRowsDoNotStopOtherLanes(t *testing.T) {
	t.Parallel()
	url, r := pgtest.URL(t), &rig{t: t, slots: DefaultMaxInFlight}
	r.run(func() store.Backend {
		db, err := postgres.Open(t.Context(), url)
		check(t, err)
		return db
	}, func() {
		const subjects, endpoints = 128, maxUnsaved/128 + 4
		busy, other := r.receiver(always(200)), r.receiver(always(200))
		var all []*domain.Endpoint
		for range endpoints {
			all = append(all, r.AddEndpoint(r.org, busy.at, storetest.Ordered))
		}
		bystander := r.AddEndpoint(r.AddOrg("other"), other.at)
		unlock := pgtest.Hold(t, url, `UPDATE endpoints SET name = 'locked' WHERE org_key = $1`, r.org.Key)
		var events []*store.NewEvent
		for _, subject := range numbers(0, subjects) {
			events = append(events, storetest.Event(subject, subject, all...))
		}
		r.Add(r.org.Key, events...)
		r.until("every lane of the locked org has stopped", func() bool {
			for _, e := range all {
				if l := r.d.lanes[e.Key]; l == nil || l.inFlight > 0 || l.blocked == 0 && r.d.blocked < maxUnsaved {
					return false
				}
			}
			return true
		})

		r.Add(bystander.OrgKey, numbered(bystander, "", 0, 1)...)
		r.until("the other org's delivery is saved", func() bool { return len(other.got()) == 1 && r.d.lanes[bystander.Key].unsaved == 0 })

		unlock()
		r.until("everything is saved", func() bool {
			r.Clock.Advance(internalErrorPause / 100)
			return len(busy.got()) >= subjects*endpoints && r.d.unsaved == 0
		})
		equal(t, "requests", len(busy.got()), subjects*endpoints)
		r.until("nothing counts as blocked", func() bool { return r.d.blocked == 0 && len(r.d.blockedByOrg) == 0 })
	})
}
