//go:build slow

package e2e

import (
	"net/http"
	"os"
	"syscall"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestServerWorksDuringTheShutdownDelay(t *testing.T) {
	t.Parallel()
	rcv := h.NewReceiver(t)
	p := h.Serve(t, h.NewStorage(t), "--shutdown-delay", "1h", "--svix-api")
	p.Org("acme").AddEndpoint(rcv.URL, nil)
	closesConnection := func() bool {
		reply, err := http.Get(p.URL + "/healthz")
		h.Check(t, err)
		defer reply.Body.Close()
		h.Equal(t, "the status of /healthz", reply.StatusCode, http.StatusOK)
		return reply.Close
	}
	h.Equal(t, "Connection: close before the signal", closesConnection(), false)

	p.Signal(syscall.SIGTERM)
	waitUntilStopping(t, p)
	p.Get("/readyz").Refused(http.StatusServiceUnavailable, "stopping")
	h.Equal(t, "the status of Svix's health route", p.Get("/api/v1/health").Status, http.StatusServiceUnavailable)
	h.Equal(t, "Connection: close after the signal", closesConnection(), true)
	p.Org("acme").Publish("a", `"late"`)
	h.Contains(t, "the delivery", string(rcv.Next().Body), `"late"`)

	process := must(os.FindProcess(p.PID()))(t)
	h.Eventually(t, "a second signal to end the delay", func() bool { return p.Exited() || process.Signal(syscall.SIGTERM) != nil })
	h.Equal(t, "exit status", p.Wait(), 1)
}
