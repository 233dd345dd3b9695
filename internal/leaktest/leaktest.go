// Package leaktest fails a package's tests if they leave a goroutine running.
package leaktest

import (
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"
)

// grace is how long goroutines that have been told to stop may take to do so.
const grace = 5 * time.Second

// Main runs the tests, checks for leaked goroutines, and exits. Call it from TestMain.
func Main(m *testing.M) {
	status := m.Run()
	if status == 0 {
		if stacks := leaked(grace); len(stacks) > 0 {
			fmt.Fprintf(os.Stderr, "the tests left %d goroutines running:\n\n%s\n", len(stacks), strings.Join(stacks, "\n\n"))
			status = 1
		}
	}
	os.Exit(status)
}

// leaked waits until the caller is the only goroutine. If the timeout passes
// first, it returns the stacks of the others. It has to poll, because the
// runtime gives no signal when a goroutine ends.
func leaked(timeout time.Duration) []string {
	deadline := time.Now().Add(timeout)
	for tick := time.Tick(5 * time.Millisecond); ; <-tick {
		if stacks := otherGoroutines(); len(stacks) == 0 || time.Now().After(deadline) {
			return stacks
		}
	}
}

func otherGoroutines() []string {
	dump := make([]byte, 1<<20)
	stacks := strings.Split(string(dump[:runtime.Stack(dump, true)]), "\n\n")
	// The first stack is the caller's. os/signal never stops its goroutine, and fuzzing starts it.
	return slices.DeleteFunc(stacks[1:], func(stack string) bool { return strings.Contains(stack, "os/signal.loop") })
}
