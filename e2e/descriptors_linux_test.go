package e2e

import (
	"strings"
	"testing"

	"golang.org/x/sys/unix"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestRunningOutOfDescriptorsIsNotTheEndpointsFault(t *testing.T) {
	t.Parallel()
	p, rcv := h.Serve(t, h.SQLite(t)), h.NewReceiver(t)
	org := p.Org("acme")
	// This profile never retries, so the event would be lost if the failure counted as an attempt.
	ep := org.AddEndpoint(rcv.URL, h.JSON{"profile": "ekso", "events": []string{"a"}})
	org.Publish("warm", "1")

	var before unix.Rlimit
	limit := func(set, old *unix.Rlimit) {
		if err := unix.Prlimit(p.PID(), unix.RLIMIT_NOFILE, set, old); err != nil {
			t.Fatal(err)
		}
	}
	limit(nil, &before)
	limit(&unix.Rlimit{Cur: 3, Max: before.Max}, nil)
	org.Publish("a", "1")
	h.Eventually(t, "the server to log an error of its own", func() bool { return strings.Contains(p.Stderr.String(), "level=ERROR") })
	limit(&before, nil)

	h.Equal(t, "attempts", ep.WaitStatus("delivered").AttemptCount, 1)
	h.Equal(t, "failures", ep.Read().FailureCount, 0)
}
