package harness

import (
	"bytes"
	"sync"
	"testing"
)

// Output collects text. It is safe to read while another goroutine writes to it.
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
