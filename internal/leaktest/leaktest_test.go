package leaktest

import (
	"strings"
	"testing"
)

func TestMain(m *testing.M) { Main(m) }

func TestABlockedGoroutineIsReported(t *testing.T) {
	release := make(chan struct{})
	defer close(release)
	go func() { <-release }()
	if stacks := strings.Join(leaked(0), "\n"); !strings.Contains(stacks, "leaktest."+t.Name()) {
		t.Errorf("the goroutine is not among:\n%s", stacks)
	}
}
