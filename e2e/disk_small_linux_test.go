//go:build slow

package e2e

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

var largeEvent = h.EventJSON("a", storetest.Incompressible(100_000))

// publishUntilFull posts body until it is refused, and returns how often it was accepted.
func publishUntilFull(t *testing.T, p *h.Process, path, body string) int {
	t.Helper()
	for accepted := range 5000 {
		if r := p.Post(path, body); r.Status >= 300 {
			r.Refused(503, "disk is almost full")
			h.Equal(t, "/readyz", p.Get("/readyz").Status, 503)
			return accepted
		}
	}
	t.Fatal("the disk never became full")
	return 0
}

// wantRecovery publishes only after the server is ready, as a load balancer would.
func wantRecovery(t *testing.T, p *h.Process) {
	t.Helper()
	h.Eventually(t, "readiness", func() bool { return p.Get("/readyz").Status == 200 })
	p.Post("/v1/orgs/later/events", largeEvent).Want(202)
}

func TestSmallDiskRecoversThroughRetention(t *testing.T) {
	h.OnSmallDisk(t, 80, func(disk *h.Disk) {
		release := make(chan struct{})
		p := h.Serve(t, disk.Storage, "--retention", "2s")
		org := p.Org("acme")
		// Retention keeps pending events, so the disk fills however slow the machine is.
		org.AddEndpoint(h.NewReceiver(t, h.Hold(release)).URL, nil)
		accepted := publishUntilFull(t, p, org.Path+"/events", largeEvent)
		if t.Logf("%d events fit", accepted); accepted < 550 {
			t.Error("that is less than two thirds of the disk")
		}
		close(release)
		wantRecovery(t, p)
		log := p.Stderr.String()
		h.Contains(t, "the log", log, health.DiskFull.Started)
		h.Lacks(t, "the log", log, health.Writes.Started)
		h.Lacks(t, "the log", log, health.Retention.Started)
	})
}

func TestSmallDiskServesTheOperatorWhileFull(t *testing.T) {
	h.OnSmallDisk(t, 16, func(disk *h.Disk) {
		release := make(chan struct{})
		p := h.Serve(t, disk.Storage)
		org := p.Org("acme")
		ep := org.AddEndpoint(h.NewReceiver(t, h.Hold(release)).URL, nil)
		const keyed = `{"type":"a","data":1,"idempotencyKey":"k"}`
		first := p.Post(org.Path+"/events", keyed).Want(202).Event

		// A batch that is too large for the disk must not stop smaller publishes.
		p.Post(org.Path+"/events/batch", batchOf(90, storetest.Incompressible(100_000))).Refused(503, "too full for this much")
		publishUntilFull(t, p, org.Path+"/events", largeEvent)
		close(release)
		ep.WaitIdle()
		delivery := ep.WaitStatus("delivered")
		h.Equal(t, "logged attempts", len(ep.Delivery(delivery.ID).Attempts), 1)
		p.Post(ep.Path+"/deliveries/"+delivery.ID+"/redeliver", nil).Refused(503, "disk is almost full")
		h.Equal(t, "a repeated publish", p.Post(org.Path+"/events", keyed).Want(200).Event.ID, first.ID)
		p.SignIn("admin", "acme", "ann")
		p.Delete(org.Path + "/events/" + first.ID).Want(204)
		p.Delete(ep.Path).Want(204)

		p.Kill()
		p = h.Serve(t, disk.Storage)
		p.Delete(org.Path).Want(204)
		wantRecovery(t, p)

		publishUntilFull(t, p, org.Path+"/events", largeEvent)
		p.Stop()
		wantRecovery(t, h.Serve(t, disk.Storage, "--retention", "1s"))
	})
}

func TestSmallDiskFilledByAnotherProgram(t *testing.T) {
	h.OnSmallDisk(t, 32, func(disk *h.Disk) {
		p := h.Serve(t, disk.Storage)
		for range 50 {
			p.Post("/v1/orgs/one/events", largeEvent).Want(202)
			p.Post("/v1/orgs/two/events", largeEvent).Want(202)
		}
		disk.Fill()
		publishUntilFull(t, p, "/v1/orgs/one/events", largeEvent)
		for range 10 {
			disk.Fill()
			p.SignIn("admin", "one", "ann")
		}
		p.Delete("/v1/orgs/one").Want(204)
		wantRecovery(t, p)

		for _, stop := range []func(*h.Process){(*h.Process).Stop, (*h.Process).Kill, (*h.Process).Stop} {
			stop(p)
			disk.Fill()
			p = h.Serve(t, disk.Storage)
		}
		p.Delete("/v1/orgs/two").Want(204)
		wantRecovery(t, p)

		disk.Fill()
		publishUntilFull(t, p, "/v1/orgs/one/events", largeEvent)
		h.Lacks(t, "the log", p.Stderr.String(), health.Writes.Started)
		disk.Free()
		wantRecovery(t, p)
	})
}

func TestSmallDiskWithNoReserveSaysWhatToDo(t *testing.T) {
	h.OnSmallDisk(t, 16, func(disk *h.Disk) {
		h.Serve(t, disk.Storage).Stop()
		h.Check(t, os.Remove(filepath.Join(disk.DataDir, server.DatabaseFile+"-reserve")))
		disk.Fill()
		p := h.Launch(t, disk.Storage)
		h.Equal(t, "the exit status", p.Wait(), 1)
		h.Contains(t, "the error", p.Stderr.String(), "free some space")
		disk.Free()
		wantRecovery(t, h.Serve(t, disk.Storage))
	})
}

// A version without a reserve could leave a WAL that is too large to be copied into the database file.
func TestSmallDiskTooFullForACheckpoint(t *testing.T) {
	h.OnSmallDisk(t, 32, func(disk *h.Disk) {
		p := h.Serve(t, disk.Storage)
		p.Org("acme").PublishMany("a", 100)
		p.Stop()
		path := filepath.Join(disk.DataDir, server.DatabaseFile)
		db := openDatabase(t, "sqlite", path+"?_pragma=wal_autocheckpoint(0)")
		must(db.ExecContext(t.Context(), `UPDATE events SET data = zeroblob(150000)`))(t)
		disk.Fill()
		h.Check(t, os.Remove(path+"-reserve")) // this frees a fifth of what the checkpoint needs
		wantRecovery(t, h.Serve(t, disk.Storage, "--retention", "1s"))
	})
}

// The attempts of this backlog are larger than the reserve.
func TestSmallDiskFinishesItsBacklog(t *testing.T) {
	h.OnSmallDisk(t, 10, func(disk *h.Disk) {
		release := make(chan struct{})
		rcv := h.NewReceiver(t, func(w http.ResponseWriter, r *http.Request) {
			h.Hold(release)(w, r)
			fmt.Fprint(w, strings.Repeat("y", 4000))
		})
		p := h.Serve(t, disk.Storage)
		org := p.Org("acme")
		ep := org.AddEndpoint(rcv.URL, nil)
		publishUntilFull(t, p, org.Path+"/events/batch", batchOf(10, storetest.Incompressible(3000)))
		close(release)
		ep.WaitIdle()
		h.Lacks(t, "the log", p.Stderr.String(), health.Writes.Started)
		h.Contains(t, "the log", p.Stderr.String(), health.AttemptLog.Started)
		p.Delete(org.Path).Want(204)
		wantRecovery(t, p)
		h.Eventually(t, "the problem to end", func() bool { return strings.Contains(p.Stderr.String(), health.AttemptLog.Ended) })
	})
}

// These few events have so many deliveries and attempts that they fill the disk.
func TestSmallDiskDeletesAWideFanOut(t *testing.T) {
	h.OnSmallDisk(t, 10, func(disk *h.Disk) {
		p, rcv := h.Serve(t, disk.Storage), h.NewReceiver(t, h.Text(200, strings.Repeat("y", 900)))
		org := p.Org("acme")
		var endpoints []h.Endpoint
		for range 40 {
			endpoints = append(endpoints, org.AddEndpoint(rcv.URL, nil))
		}
		for i := 0; p.Post(org.Path+"/events/batch", batchOf(5, "1")).Status < 300 && i < 1000; i++ {
			endpoints[i%len(endpoints)].WaitIdle()
		}
		h.Equal(t, "/readyz", p.Get("/readyz").Status, 503)
		p.Delete(org.Path).Want(204)
		wantRecovery(t, p)
	})
}

// Each delivery of an event is in other index pages, so a step of the usual size needs more WAL than
// this disk has.
func TestSmallDiskDeletesInSmallerSteps(t *testing.T) {
	const endpoints, events = 500, 25
	for _, by := range []string{"retention", "deleting the org"} {
		t.Run(by, func(t *testing.T) {
			h.OnSmallDisk(t, 16, func(disk *h.Disk) {
				p, rcv := h.Serve(t, disk.Storage), h.NewReceiver(t)
				org := p.Org("acme")
				org.PublishMany(strings.Repeat("a", 120), events) // with a long type, fewer rows fill an index page
				for range endpoints {
					org.AddEndpoint(rcv.URL, nil)
				}
				p.Stop()
				// Sending this many deliveries would take too long.
				path := filepath.Join(disk.DataDir, server.DatabaseFile)
				db := openDatabase(t, "sqlite", path+"?_pragma=journal_mode(off)")
				must(db.ExecContext(t.Context(), `INSERT INTO deliveries
					(event_id, id, endpoint_key, event_type, revision, status, attempt_count, last_status, last_error, finished_at)
					SELECT e.id, e.id + row_number() OVER (), x.key, e.type, 0, 'delivered', 1, 200, '', e.created_at
					FROM events e CROSS JOIN endpoints x WHERE NOT e.internal`))(t)
				h.Check(t, db.Close())
				disk.Fill()

				if by == "retention" {
					p = h.Serve(t, disk.Storage, "--retention", "1s")
				} else {
					p = h.Serve(t, disk.Storage)
					p.Delete(org.Path).Want(204)
				}
				db = openDatabase(t, "sqlite", path)
				for left := events; left > 0; left-- {
					h.Eventually(t, "another event to be deleted", func() bool {
						return len(queryColumn[int](t, db, `SELECT 1 FROM events WHERE NOT internal`)) < left
					})
				}
				wantRecovery(t, p)
				h.Lacks(t, "the log", p.Stderr.String(), health.Retention.Started)
			})
		})
	}
}

func TestSmallDiskWithAReaderThatKeepsTheWAL(t *testing.T) {
	h.OnSmallDisk(t, 32, func(disk *h.Disk) {
		p := h.Serve(t, disk.Storage)
		path := filepath.Join(disk.DataDir, server.DatabaseFile)
		reader := must(openDatabase(t, "sqlite", path).BeginTx(t.Context(), nil))(t)
		h.Check(t, reader.QueryRowContext(t.Context(), `SELECT count(*) FROM events`).Scan(new(int)))
		publishUntilFull(t, p, "/v1/orgs/acme/events", largeEvent)
		h.Eventually(t, "a warning", func() bool {
			p.Get("/readyz")
			return strings.Contains(p.Stderr.String(), "postern.db-wal has grown to")
		})
		p.SignIn("admin", "acme", "ann")
		// Other writes grow the WAL too. They must stop while a checkpoint is still possible.
		for i := 0; p.Patch("/v1/orgs/acme", h.JSON{"name": fmt.Sprint(i)}).Status == 200; i++ {
			if i == 5000 {
				t.Fatal("edits were never refused")
			}
		}
		grown := must(os.Stat(path + "-wal"))(t).Size()

		h.Check(t, reader.Rollback())
		wantRecovery(t, p)
		h.Eventually(t, "the warning to end", func() bool { return strings.Contains(p.Stderr.String(), health.WAL.Ended) })
		if size := must(os.Stat(path + "-wal"))(t).Size(); size > grown/2 {
			t.Errorf("the WAL went from %d to %d bytes", grown, size)
		}
	})
}
