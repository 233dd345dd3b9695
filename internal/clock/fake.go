package clock

import (
	"sync"
	"time"
)

// Fake is a Clock for tests. It moves only when Advance is called.
type Fake struct {
	mu     sync.Mutex
	now    time.Time
	timers map[*fakeTimer]struct{}
}

type fakeTimer struct {
	clock *Fake
	at    time.Time
	f     func()
}

// NewFake returns a clock that is set to now.
func NewFake(now time.Time) *Fake {
	return &Fake{now: now, timers: map[*fakeTimer]struct{}{}}
}

// Now implements Clock.
func (c *Fake) Now() time.Time {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.now
}

// At implements Clock.
func (c *Fake) At(t time.Time, f func()) Timer {
	timer := &fakeTimer{clock: c, at: t, f: f}
	c.mu.Lock()
	defer c.mu.Unlock()
	if t.After(c.now) {
		c.timers[timer] = struct{}{}
	} else {
		go f()
	}
	return timer
}

// Advance moves the clock forward by d and starts every timer that is then due. It does not wait for
// their functions to finish.
func (c *Fake) Advance(d time.Duration) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.now = c.now.Add(d)
	for timer := range c.timers {
		if !timer.at.After(c.now) {
			delete(c.timers, timer)
			go timer.f()
		}
	}
}

func (t *fakeTimer) Stop() bool {
	t.clock.mu.Lock()
	defer t.clock.mu.Unlock()
	_, waiting := t.clock.timers[t]
	delete(t.clock.timers, t)
	return waiting
}
