package harness

import (
	"runtime/debug"
	"slices"
	"testing"
	"time"
)

// Race reports whether the tests run under the race detector, which makes them about ten times slower.
var Race = func() bool {
	info, ok := debug.ReadBuildInfo()
	return ok && slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
}()

// Timeout limits every wait. Only a test that is failing waits this long.
var Timeout = func() time.Duration {
	if Race {
		return 2 * time.Minute
	}
	return 30 * time.Second
}()

// deadline fires when a wait has failed.
func deadline() <-chan time.Time { return time.After(Timeout) }

// Await returns the next value from ch. what names the value in the failure message.
func Await[T any](tb testing.TB, what string, ch <-chan T) T {
	tb.Helper()
	select {
	case v := <-ch:
		return v
	case <-deadline():
		tb.Fatalf("waited %v for %s", Timeout, what)
		panic("unreachable")
	}
}

// Eventually calls done until it returns true. Use it for state that sends no
// signal when it changes, such as what the API shows. Otherwise use [Await].
func Eventually(tb testing.TB, what string, done func() bool) {
	tb.Helper()
	if !poll(done) {
		tb.Fatalf("waited %v for %s", Timeout, what)
	}
}

// poll doubles the interval between calls, so that a short wait ends quickly and a long one uses little CPU.
func poll(done func() bool) bool {
	interval := 2 * time.Millisecond
	retry, expired := time.NewTicker(interval), deadline()
	defer retry.Stop()
	for !done() {
		retry.Reset(interval)
		select {
		case <-retry.C:
			interval = min(2*interval, 50*time.Millisecond)
		case <-expired:
			return false
		}
	}
	return true
}
