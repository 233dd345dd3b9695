package e2e

import (
	"testing"

	"golang.org/x/sys/unix"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// fillDisk makes all of p's writes to files fail, until the returned function is called.
func fillDisk(t *testing.T, p *h.Process) (freeDisk func()) {
	t.Helper()
	var before unix.Rlimit
	limit := func(set, old *unix.Rlimit) {
		if err := unix.Prlimit(p.PID(), unix.RLIMIT_FSIZE, set, old); err != nil {
			t.Fatal(err)
		}
	}
	limit(nil, &before)
	limit(&unix.Rlimit{Cur: 0, Max: before.Max}, nil)
	return func() { limit(&before, nil) }
}

func TestFullDiskAcknowledgesNothingAndRecovers(t *testing.T) {
	t.Parallel()
	release := make(chan struct{})
	storage, rcv := h.SQLite(t), h.NewReceiver(t, h.Hold(release))
	p := h.Serve(t, storage)
	org := p.Org("acme")
	ep := org.AddEndpoint(rcv.URL, nil)
	before := org.Publish("before", "1").Event
	rcv.Next()

	freeDisk := fillDisk(t, p)
	close(release) // an outcome that cannot be stored yet
	const keyed = `{"type":"repeated","data":1,"idempotencyKey":"k"}`
	for _, r := range []*h.Reply{
		p.Post(org.Path+"/events", keyed),
		p.Post(org.Path+"/events", `{"type":"refused","data":1}`),
		p.Post(org.Path+"/events/batch", `{"events":[{"type":"refused","data":1},{"type":"refused","data":2}]}`),
		p.Post("/v1/orgs/newcomer/events", `{"type":"refused","data":1}`),
		p.Patch(ep.Path, h.JSON{"name": "refused"}),
	} {
		r.Refused(503)
		if r.Header.Get("Retry-After") == "" {
			t.Errorf("%v without Retry-After", r)
		}
	}
	h.Equal(t, "/readyz", p.Get("/readyz").Status, 503)
	h.Equal(t, "/healthz", p.Get("/healthz").Status, 200)
	h.Equal(t, "the log, which stays readable", ep.Deliveries("")[0].Status, "pending")

	freeDisk()
	ep.WaitStatus("delivered")
	h.Eventually(t, "readiness", func() bool { return p.Get("/readyz").Status == 200 })
	repeated := p.Post(org.Path+"/events", keyed).Want(202).Event
	ep.WaitIdle()

	p.Kill()
	p = h.Serve(t, storage)
	h.Equal(t, "stored events", pluck(p.Get(org.Path+"/events").Want(200).Events, eventID), []string{repeated.ID, before.ID})
	h.Equal(t, "arrivals", arrivals(rcv), map[string]int{before.ID: 1, repeated.ID: 1})
	h.Equal(t, "the endpoint's name", ep.Via(p.Client).Read().Name, "")
	p.Get("/v1/orgs/newcomer").Refused(404)
}

// A load balancer sends nothing to a server that is not ready, so the
// server must become ready again without any request.
func TestReadyAgainWithoutTraffic(t *testing.T) {
	t.Parallel()
	p := h.Serve(t, h.SQLite(t))
	p.Org("acme").Publish("a", "1")
	freeDisk := fillDisk(t, p)
	p.Post("/v1/orgs/acme/events", h.EventJSON("a", "2")).Refused(503)
	h.Equal(t, "/readyz", p.Get("/readyz").Status, 503)
	freeDisk()
	h.Eventually(t, "readiness", func() bool { return p.Get("/readyz").Status == 200 })
}
