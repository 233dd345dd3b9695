package dispatch

import (
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// storedElsewhere stores a delivery without telling the dispatcher, as another replica would. It returns the
// delivery as a poll would read it.
func (r *rig) storedElsewhere(e *domain.Endpoint) []*store.PendingDelivery {
	other := r.Lane()
	defer r.Listen(r.d)
	r.Add(e.OrgKey, storetest.Event("", "1", e))
	polled := other.Due(e, 1).Deliveries
	polled[0].Endpoint.Version = e.Version
	return polled
}

func TestLateTransferIsNotSentAgain(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		for _, status := range []int{200, 500, hang} {
			rc := r.receiver(always(status))
			e := r.AddEndpoint(r.org, rc.at)
			finish := r.d.BeginTransfer()
			polled := r.storedElsewhere(e)
			r.d.Wake(store.Backlog{Endpoint: e.Key, Org: e.OrgKey})
			r.waitUntilQuiet()
			equal(t, "sent after the lane's own read", rc.got(), []string{"1"})
			finish(polled)
			r.waitUntilQuiet()
			equal(t, "sent after the transfer", rc.got(), []string{"1"})
		}
	})
}

func TestDeliveryThatIsCancelledDuringItsTransferIsNotSent(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(200))
		e := r.AddEndpoint(r.org, rc.at)
		finish := r.d.BeginTransfer()
		polled := r.storedElsewhere(e)
		r.Do(func(tx *store.Tx) error { return tx.DeleteEvent(t.Context(), polled[0].Event.ID.Seq()) })
		finish(polled)
		r.waitUntilQuiet()
		equal(t, "requests", len(rc.got()), 0)
	})
}

func TestTransferredDeliveryIsSentWithoutReadingTheQueue(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(200))
		e := r.AddEndpoint(r.org, rc.at)
		r.publish(e, 1)
		polled := r.storedElsewhere(e)
		r.gates.reads.shut()
		r.d.BeginTransfer()(polled)
		r.waitUntilQuiet()
		equal(t, "sent", rc.got(), []string{"0", "1"})
	})
}
