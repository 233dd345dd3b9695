package expr

import (
	"fmt"
	"path"
	"runtime"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
)

// PanicError is a panic during filtering, rendering or signing. That work runs in the background,
// on stored input, so a panic that was not recovered would end the process again at every start.
//
// Its text is safe to show to users. Neither the text nor Stack contains a secret or an event's data.
type PanicError struct {
	Stack string // for the operator's log
}

func (*PanicError) Error() string {
	return "this is a bug in Postern" + domain.ForOperator("report it, with the stack in the server's log")
}

// Recovered describes the value that recover returned. Call it in the deferred function, where the
// stack of the panic still exists.
func Recovered(value any) *PanicError {
	// The runtime's own messages contain only types and indexes. Any other value could quote a secret.
	what := fmt.Sprintf("a panic with a value of type %T", value)
	if err, ok := value.(runtime.Error); ok {
		what = err.Error()
	}
	// debug.Stack is not used, because it prints the arguments of each call.
	lines, callers := []string{what}, make([]uintptr, 32)
	frames := runtime.CallersFrames(callers[:runtime.Callers(3, callers)])
	for more := true; more; {
		var f runtime.Frame
		f, more = frames.Next()
		lines = append(lines, fmt.Sprintf("%s (%s:%d)", path.Base(f.Function), path.Base(f.File), f.Line))
	}
	return &PanicError{Stack: strings.Join(lines, "\n")}
}

// recoveredByCEL returns a PanicError if err is how CEL reports a panic that it recovered itself,
// and otherwise nil. CEL does not keep the stack.
func recoveredByCEL(err error) *PanicError {
	value, ok := strings.CutPrefix(err.Error(), "internal error: ")
	if !ok {
		return nil
	}
	if !strings.HasPrefix(value, "runtime error: ") {
		value = "a panic"
	}
	return &PanicError{Stack: value + "\nduring the evaluation of an expression"}
}
