package store_test

import (
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// The first release stored only the health, which enabling resets.
func TestTheOutageOfAFirstReleaseEndpointSurvivesEnabling(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		ctx, began := t.Context(), w.Clock.Now()
		e := w.AddEndpoint(w.org, func(e *domain.Endpoint) {
			e.Health = domain.Health{FailureCount: 50, Failing: true, FailingSince: began, LastFailedAt: began.Add(time.Hour)}
		})
		w.Clock.Advance(2 * domain.OutageMemory)
		w.Exec(`UPDATE endpoints SET enabled = FALSE, disabled_reason = 'too_many_failures', updated_at = $1`, store.Micros(w.Clock.Now()))
		e, err := w.EndpointByKey(ctx, e.Key)
		check(t, err)
		equal(t, "disabledAt", e.DisabledAt, began.Add(time.Hour))
		want := e.Outage(w.Clock.Now()).Failed
		equal(t, "its first event is included", want.OldestEvent.Before(began) && !want.OldestEvent.IsZero(), true)

		w.SetEnabled(e, true)
		e, err = w.EndpointByKey(ctx, e.Key)
		check(t, err)
		equal(t, "failed after enabling", e.Outage(w.Clock.Now()).Failed, want)
	})
}
