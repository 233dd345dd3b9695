package domain_test

import (
	"math/rand/v2"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// However often an endpoint is disabled, the periods stay few and sorted, and cover every moment of it.
func TestDisabledPeriodsCoverEveryMissedMoment(t *testing.T) {
	random, now := rand.New(rand.NewPCG(1, 2)), time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)
	e := &domain.Endpoint{Enabled: true}
	var disabled []time.Time
	for range 200 {
		e.Enabled = random.IntN(2) == 0
		e.NoteEnabled(now, time.Second)
		if now = now.Add(time.Duration(random.IntN(3600)) * time.Second); !e.Enabled {
			disabled = append(disabled, now)
		}
		periods := e.Outage(now).Missed
		for i := 1; i < len(periods); i++ {
			if len(periods) > 8 || !periods[i].From.After(periods[i-1].Until) {
				t.Fatalf("the periods are %v", periods)
			}
		}
		for _, at := range disabled {
			covered := false
			for _, p := range periods {
				covered = covered || !at.Before(p.From) && (p.Until.IsZero() || !at.After(p.Until))
			}
			if !covered {
				t.Fatalf("%v is in none of %v", at, periods)
			}
		}
	}
}
