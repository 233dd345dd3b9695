//go:build slow

package store_test

import (
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

func TestRetentionLeavesAnEventThatAnotherReplicaIsRedelivering(t *testing.T) {
	for name, limits := range map[string][3]time.Duration{
		"the event's data retention": {time.Hour, 0, 0}, "the org's data retention": {0, time.Hour, 0}, "the org's retention": {0, 0, time.Hour},
	} {
		t.Run(name, func(t *testing.T) {
			w, _ := onPostgresNow(t)
			e, ev := w.AddEndpoint(w.org), expiring(limits[0], `"kept"`)
			w.Add(w.org.Key, ev)
			w.limit(t, w.org, limits[2], limits[1])
			w.Replica().Do(func(tx *store.Tx) error {
				_, err := tx.Redeliver(t.Context(), e, &ev.Event, e.Revision)
				w.pruneAfter(t, 2*time.Hour) // it cannot see the delivery yet
				return err
			})
			w.pruneAfter(t, 0)
			equal(t, "due", w.due(e), `"kept"`)
			w.lane.End(domain.Delivered, w.lane.Due(e, 1).Deliveries...)
			w.pruneAfter(t, 2*time.Hour)
			equal(t, "events with data", w.withData(), 0)
		})
	}
}

func TestARedeliveryWaitsForAnErasureOnAnotherReplica(t *testing.T) {
	w, _ := onPostgresNow(t)
	e, ev := w.AddEndpoint(w.org), event("", `1`)
	w.Add(w.org.Key, ev)
	result := make(chan error, 1)
	check(t, w.Replica().Change(t.Context(), w.org.ID, func(tx *store.Tx) error {
		_, err := tx.EraseEventData(t.Context(), w.org.Key, ev.ID.Seq())
		go func() { result <- w.tryRedeliver(t, e, ev) }()
		eventually(t, "the redelivery waits", func() bool {
			return len(result) > 0 || w.Count(`pg_stat_activity WHERE wait_event_type = 'Lock' AND query LIKE '%data_erased_at IS NOT NULL%'`) > 0
		})
		return err
	}))
	equal(t, "the redelivery", <-result, domain.ErrDataErased)
}

func TestOrgsLimitsDoNotGoPastTheDatabasesClock(t *testing.T) {
	w, open := onPostgresNow(t)
	w.limit(t, w.org, 2*time.Hour, time.Hour)
	w.Add(w.org.Key, event("", `1`), expiring(time.Hour, `2`))
	w.Clock.Advance(year)
	s, _ := w.onMachine(t, open)
	check(t, s.Prune(t.Context(), retention))
	equal(t, "events with data", w.withData(), 2)
}
