package dispatch

import (
	"math/rand/v2"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/store"
)

// decision is what follows from an attempt, for its delivery and its endpoint.
type decision struct {
	profile.Decision
	early domain.Early
}

// decide applies p's policy to an attempt that ended at now. h is the endpoint's health before it.
func decide(p *profile.Profile, delivery *store.PendingDelivery, a *domain.Attempt, h domain.Health, now time.Time) decision {
	d := decision{early: domain.Early{Attempts: delivery.Early.Attempts, Automatic: delivery.Early.Automatic}}
	if scheduledAt := delivery.Early.ScheduledAt; scheduledAt.After(a.StartedAt) {
		d.Decision = p.DecideEarly(scheduledAt, a.SendResult, h, now)
		if d.early.Attempts++; delivery.Automatic {
			d.early.Automatic++
		}
	} else {
		d.Decision = p.Decide(a.Number-d.early.Attempts, a.SendResult, h, now, rand.Float64())
	}
	if delivery.Trigger == domain.ManualOnce && d.Status == domain.Pending {
		// Health.Failing stays as it is, because the endpoint has not failed for a whole schedule.
		d.Status, d.NextAttemptAt = domain.Failed, time.Time{}
	}
	d.early.NotBefore = later(d.NotBefore, now.Add(rest(d.early.Automatic)))
	return d
}
