package expr

import (
	"errors"
	"strings"
	"testing"
)

func TestAFilterThatPanicsDoesNotMatch(t *testing.T) {
	// CEL recovers the first panic, which comes from the missing event. The second is outside CEL.
	inside, outside := NewFilter(costly+` && event.type == "a"`), NewFilter("true")
	outside.light.Store(&program{nodes: freeCost})
	for _, filter := range []*Filter{inside, outside} {
		l := &Limiter{}
		err := l.Run(t.Context(), "acme", 0, func(m *Meter) {
			matched, err := filter.Match(m, nil, NewData([]byte(listOf("1", 50))))
			if bug, ok := errors.AsType[*PanicError](err); matched || !ok || !strings.Contains(bug.Stack, "nil pointer") || m.held == nil {
				t.Errorf("%s: got %v, %v; has the lock: %v", filter.src, matched, err, m.held != nil)
			}
		})
		if left := l.locks.orgs(); err != nil || len(left) > 0 {
			t.Errorf("%s: Run returned %v, and left locks for %v", filter.src, err, left)
		}
	}
}

func TestThePanicsValueIsNotShown(t *testing.T) {
	defer func() {
		bug := Recovered(recover())
		if strings.Contains(bug.Stack+bug.Error(), "hunter2") || !strings.Contains(bug.Stack, "panic_test.go") {
			t.Errorf("the stack is %s", bug.Stack)
		}
	}()
	panic("hunter2")
}
