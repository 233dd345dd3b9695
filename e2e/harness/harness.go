// Package harness runs Postern for tests that use it from outside: a [Server]
// in this process or a [Process] of the built binary, a [Client] of the API,
// and a [Receiver] for deliveries. All of them end with the test, and fail it
// rather than return errors.
package harness

import (
	"bytes"
	"runtime/debug"
	"slices"
	"sync"
	"testing"
	"time"
)

// Race reports whether the tests run under the race detector, which makes all about ten times slower.
var Race = func() bool {
	info, ok := debug.ReadBuildInfo()
	return ok && slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
}()

// Timeout bounds every wait. Only a failing test uses it up.
var Timeout = func() time.Duration {
	if Race {
		return 2 * time.Minute
	}
	return 30 * time.Second
}()

// Eventually waits until done reports true. It is for state that has no signal,
// such as what the API shows.
func Eventually(tb testing.TB, what string, done func() bool) {
	tb.Helper()
	if !poll(done) {
		tb.Fatalf("waited %v for %s", Timeout, what)
	}
}

func poll(done func() bool) bool {
	deadline := time.After(Timeout)
	for pause := time.Millisecond; !done(); pause = min(2*pause, 50*time.Millisecond) {
		select {
		case <-time.After(pause):
		case <-deadline:
			return false
		}
	}
	return true
}

// Await returns the next value of ch.
func Await[T any](tb testing.TB, what string, ch <-chan T) T {
	tb.Helper()
	select {
	case v := <-ch:
		return v
	case <-time.After(Timeout):
		tb.Fatalf("waited %v for %s", Timeout, what)
		panic("unreachable")
	}
}

// Output collects text that is still being written.
type Output struct {
	mu   sync.Mutex
	text bytes.Buffer
}

func (o *Output) Write(p []byte) (int, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.text.Write(p)
}

func (o *Output) String() string {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.text.String()
}

// ShowOnFailure logs the end of the text if the test fails.
func (o *Output) ShowOnFailure(tb testing.TB, name string) {
	tb.Cleanup(func() {
		if text := o.String(); tb.Failed() && text != "" {
			tb.Logf("%s:\n%s", name, text[max(0, len(text)-2000):])
		}
	})
}
