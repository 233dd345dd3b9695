package demo

import (
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

// laggingClock runs at normal speed, but lags behind the real time. By reducing the lag in steps, the demo simulates
// an hour of traffic in a few seconds.
type laggingClock struct {
	mu     sync.Mutex
	lag    time.Duration
	timers map[*time.Timer]time.Time // the timers set while the clock lagged, with their due times
}

func (c *laggingClock) Now() time.Time {
	c.mu.Lock()
	defer c.mu.Unlock()
	return time.Now().Add(-c.lag)
}

func (c *laggingClock) At(t time.Time, f func()) clock.Timer {
	c.mu.Lock()
	defer c.mu.Unlock()
	timer := time.AfterFunc(time.Until(t)+c.lag, f)
	if c.lag > 0 {
		c.timers[timer] = t
	}
	return laggingTimer{c, timer}
}

// setLag moves the clock forward so that it is lag behind the real time, and reschedules the timers to match.
func (c *laggingClock) setLag(lag time.Duration) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.lag = lag
	for timer, at := range c.timers {
		if timer.Stop() {
			timer.Reset(time.Until(at) + lag)
		}
	}
}

type laggingTimer struct {
	clock *laggingClock
	timer *time.Timer
}

func (t laggingTimer) Stop() bool {
	t.clock.mu.Lock()
	defer t.clock.mu.Unlock()
	delete(t.clock.timers, t.timer)
	return t.timer.Stop()
}
