package dispatch

import (
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func (r *rig) checkQueue() {
	r.t.Helper()
	r.advance(overdueAfter + time.Second)
	check(r.t, r.d.CheckQueue(r.t.Context()))
	r.waitUntilQuiet()
}

// In these tests, SQL that the store does not know about has the effect of a failover that lost commits.

func TestAFinishedDeliveryThatComesBackIsSent(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(200))
		r.publish(r.AddEndpoint(r.org, rc.at), 1)
		r.Exec(`INSERT INTO queue (endpoint_key, id, event_id, event_type, revision, due_at)
			SELECT endpoint_key, id, event_id, event_type, revision, finished_at FROM deliveries`)
		r.Exec(`DELETE FROM deliveries`)
		r.checkQueue()
		equal(t, "requests", rc.got(), []string{"0", "0"})
		equal(t, "recovered", r.d.Recovered(), 1)
	})
}

func TestALaneResumesWhenTheDisablingIsUndone(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(200))
		e := r.AddEndpoint(r.org, rc.at)
		before := e.Version
		r.SetEnabled(e, false)
		r.publish(e, 1)
		r.checkQueue()
		equal(t, "requests while it is disabled", len(rc.got()), 0)

		r.Exec(`UPDATE endpoints SET enabled = TRUE, version = $1`, before)
		r.checkQueue()
		equal(t, "requests", rc.got(), []string{"0"})
	})
}

func TestALaneFollowsAnEditThatIsUndone(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		old, lost := r.receiver(always(200)), r.receiver(always(200))
		e := r.AddEndpoint(r.org, old.at)
		r.Exec(`CREATE TABLE standby AS SELECT sealed, version FROM endpoints`)
		edited := *e
		lost.at(&edited)
		r.Save(&edited)
		r.publish(&edited, 1)

		r.Exec(`UPDATE endpoints SET sealed = (SELECT sealed FROM standby), version = (SELECT version FROM standby)`)
		r.publish(e, 1)
		equal(t, "requests to the old and the lost URL", []int{len(old.got()), len(lost.got())}, []int{1, 1})
	})
}

func TestWaitingDeliveriesAreNotCountedAsRecovered(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		failing := r.receiver(always(500))
		r.publish(r.AddEndpoint(r.org, failing.at, storetest.Ordered), 3)
		r.gates.reads.shut()
		r.checkQueue()
		equal(t, "reads", r.gates.reads.waiting(), 0)
		equal(t, "recovered", r.d.Recovered(), 0)
	})
}

func TestAFirstAttemptDoesNotWaitForAClockThatWasAhead(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc, failing := r.receiver(always(200)), r.receiver(always(500))
		e, retried := r.AddEndpoint(r.org, rc.at, storetest.Ordered), r.AddEndpoint(r.org, failing.at)
		r.advance(time.Hour)
		r.publish(retried, 1)
		r.restart(func() {
			r.Add(r.org.Key, numbered(e, "", 0, 70)...)
			r.Clock.Advance(-time.Hour)
		})
		r.until("all are sent", func() bool { return len(rc.got()) == 70 })
		equal(t, "their order", rc.got(), numbers(0, 70))
		r.waitUntilQuiet()
		equal(t, "a retry still waits", len(failing.got()), 1)
	})
}

func TestALanesInternalErrorIsAProblemUntilItEnds(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		r.expectErrors.Store(true)
		rc := r.receiver(always(200))
		e := r.AddEndpoint(r.org, rc.at)
		r.Exec(`UPDATE endpoints SET profile = 'missing'`)
		r.publish(e, 1)
		r.checkQueue()
		equal(t, "a problem", r.d.Health.Has(health.Delivery), true)

		r.Exec(`UPDATE endpoints SET profile = 'standard'`)
		r.checkQueue()
		equal(t, "requests", len(rc.got()), 1)
		equal(t, "a problem afterwards", r.d.Health.Has(health.Delivery), false)
	})
}

func TestABusyLaneFindsADeliveryThatItMissed(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(200))
		e := r.AddEndpoint(r.org, rc.at, func(e *domain.Endpoint) { e.RateLimit = 0.25 })
		r.publish(e, 1)
		r.Lane() // takes the dispatcher's place, so that it misses this event
		r.Add(r.org.Key, numbered(e, "", 1, 2)...)
		r.Listen(r.d)
		r.advance(time.Second)
		r.Add(r.org.Key, numbered(e, "", 2, 3)...)
		r.advance(overdueAfter)
		check(t, r.d.CheckQueue(t.Context()))
		for range 2 {
			r.advance(4 * time.Second)
		}
		equal(t, "requests", rc.got(), []string{"0", "2", "1"})
		equal(t, "recovered", r.d.Recovered(), 1)
	})
}

func TestALaneDropsARateLimitThatIsUndone(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(200))
		e := r.AddEndpoint(r.org, rc.at)
		r.Exec(`CREATE TABLE standby AS SELECT settings, version FROM endpoints`)
		e.RateLimit = 0.001
		r.Save(e)
		r.publish(e, 2)
		r.checkQueue()
		equal(t, "requests under the limit", len(rc.got()), 1)

		r.Exec(`UPDATE endpoints SET settings = (SELECT settings FROM standby), version = (SELECT version FROM standby)`)
		r.checkQueue()
		equal(t, "requests", len(rc.got()), 2)
	})
}

func TestLanesFindChangesWhoseNotificationWasLost(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		rc := r.receiver(always(200))
		e := r.AddEndpoint(r.org, rc.at, func(e *domain.Endpoint) { e.RateLimit = 1 })
		r.publish(e, 2)
		r.Exec(`UPDATE endpoints SET enabled = FALSE, version = 1`)
		r.d.ChangedAll()
		r.advance(time.Second)
		equal(t, "requests", len(rc.got()), 1)
	})
}
