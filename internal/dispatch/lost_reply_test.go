package dispatch

import (
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestCommitWhoseReplyWasLostIsFound(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(200))
		e := r.AddEndpoint(r.org, rc.at)
		r.publish(e, 1)

		// Replace the dispatcher as the store's listener. It misses the wake-up, as it would
		// if its lane had read the queue just before the commit became visible.
		r.Lane()
		r.gates.loseAnswer.Store(true)
		err := r.Publish(t.Context(), &store.Publication{Org: r.org.Key, Uncached: true, Events: []*store.NewEvent{storetest.Event("", "1", e)}})
		equal(t, "refused", err != nil, true)
		r.Listen(r.d)
		r.until("the first delivery is finished", func() bool { return len(rc.got()) == 1 && r.d.unsaved == 0 })
		r.Clock.Advance(overdueAfter + time.Second)
		check(t, r.d.CheckQueue(t.Context()))
		r.until("the stored delivery is attempted", func() bool { return len(rc.got()) == 2 })
		equal(t, "recovered", r.d.Recovered(), 1)
	})
}
