// Package clock provides a clock that tests can replace, and helpers for waiting.
package clock

import (
	"context"
	"errors"
	"time"
)

// Clock gives the current time and runs timers.
type Clock interface {
	// Now returns the current time. On a real clock it has a monotonic reading, which Add keeps. So a
	// wait until Now().Add(d) lasts d even if the clock is set meanwhile. UTC, Truncate and storing the
	// time all remove that reading.
	Now() time.Time
	// At calls f in its own goroutine at time t. It takes a time rather than a duration: if a test
	// advanced the clock between the caller's Now and this call, a duration would make the timer fire
	// too late.
	At(t time.Time, f func()) Timer
}

// Timer is a scheduled call. Stop cancels it, and reports whether it was still waiting.
type Timer interface {
	Stop() bool
}

// System is the machine's clock.
type System struct{}

// Now implements Clock.
func (System) Now() time.Time { return time.Now() }

// At implements Clock.
func (System) At(t time.Time, f func()) Timer { return time.AfterFunc(time.Until(t), f) }

// Wait blocks until time t, until wake (which may be nil) receives a signal, or until ctx is done. It
// returns false if ctx is done.
func Wait(ctx context.Context, c Clock, t time.Time, wake <-chan struct{}) bool {
	due := make(chan struct{})
	defer c.At(t, func() { close(due) }).Stop()
	select {
	case <-due:
	case <-wake:
	case <-ctx.Done():
	}
	return ctx.Err() == nil
}

// Sleep is Wait for a duration on the machine's clock. Use it to wait for something that a test's
// clock does not control, such as another process or a lease in the database.
func Sleep(ctx context.Context, d time.Duration, wake <-chan struct{}) bool {
	return Wait(ctx, System{}, time.Now().Add(d), wake)
}

// Signal wakes one waiter. Signals sent while nobody waits merge into one.
type Signal chan struct{}

// NewSignal returns a Signal that has not been raised.
func NewSignal() Signal { return make(Signal, 1) }

// Raise sends the signal. It never blocks.
func (s Signal) Raise() {
	select {
	case s <- struct{}{}:
	default:
	}
}

// WithoutDeadline returns a context that ends when ctx is cancelled, but not at its deadline.
func WithoutDeadline(ctx context.Context) (context.Context, context.CancelFunc) {
	detached, cancel := context.WithCancel(context.WithoutCancel(ctx))
	stop := context.AfterFunc(ctx, func() {
		if errors.Is(ctx.Err(), context.Canceled) {
			cancel()
		}
	})
	return detached, func() { stop(); cancel() }
}
