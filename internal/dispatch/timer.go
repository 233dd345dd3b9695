package dispatch

import (
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

// timer is a timer that acts under the dispatcher's mutex. Nil is one that is not set.
type timer struct {
	pending clock.Timer
	at      time.Time
}

func (a *timer) firesBy(t time.Time) bool { return a != nil && !a.at.After(t) }

// setTimer replaces the alarm in slot with one that calls ring.
func (d *Dispatcher) setTimer(slot **timer, at time.Time, fire func(now time.Time)) {
	stopTimer(slot)
	a := &timer{at: at}
	*slot = a
	a.pending = d.Clock.At(at, func() {
		d.update(func(now time.Time) {
			if *slot == a { // else it was cleared too late to stop it
				*slot = nil
				fire(now)
			}
		})
	})
}

func stopTimer(slot **timer) {
	if *slot != nil {
		(*slot).pending.Stop()
		*slot = nil
	}
}
