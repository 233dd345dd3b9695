package dispatch

import (
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

// timer runs a function under the dispatcher's mutex at a given time. A nil *timer is one that
// is not set.
type timer struct {
	pending clock.Timer
	at      time.Time
}

// firesBy reports whether the timer is set for t or earlier.
func (t *timer) firesBy(deadline time.Time) bool { return t != nil && !t.at.After(deadline) }

// setTimer replaces the timer in slot with one that calls fire at the given time.
func (d *Dispatcher) setTimer(slot **timer, at time.Time, fire func(now time.Time)) {
	stopTimer(slot)
	t := &timer{at: at}
	*slot = t
	t.pending = d.Clock.At(at, func() {
		d.update(func(now time.Time) {
			// The timer may have been stopped or replaced while this call waited for the
			// mutex.
			if *slot == t {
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
