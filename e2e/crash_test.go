package e2e

import (
	"encoding/json"
	"fmt"
	"net/http"
	"sync"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// arrivals counts a receiver's requests by event id.
func arrivals(rcv *h.Receiver) map[string]int {
	counts := map[string]int{}
	for _, r := range rcv.Requests() {
		counts[r.Header.Get("webhook-id")]++
	}
	return counts
}

// publishUntilKilled publishes from several goroutines, and kills p when quota events have been acknowledged. It
// returns the ids of the acknowledged events, and the request bodies that got no answer.
func publishUntilKilled(t *testing.T, p *h.Process, round, quota int) (acknowledged, unanswered []string) {
	var mu sync.Mutex
	var publishers sync.WaitGroup
	for publisher := range 8 {
		publishers.Go(func() {
			for n := range 10 * quota {
				body := fmt.Sprintf(`{"type":"load","data":%d,"idempotencyKey":"%d-%d-%d"}`, n, round, publisher, n)
				r, err := p.Try(http.MethodPost, "/v1/orgs/acme/events", body)
				var reply h.Body
				if err == nil && (r.Status != 202 || json.Unmarshal(r.Body, &reply) != nil) {
					t.Error(r)
					return
				}
				mu.Lock()
				if err != nil {
					unanswered = append(unanswered, body)
					mu.Unlock()
					return
				}
				acknowledged = append(acknowledged, reply.Event.ID)
				full := len(acknowledged) == quota
				mu.Unlock()
				if full {
					p.Kill()
				}
			}
		})
	}
	publishers.Wait()
	if len(acknowledged) < quota {
		t.Fatalf("only %d of %d events were acknowledged", len(acknowledged), quota)
	}
	return acknowledged, unanswered
}

func TestKillUnderLoadLosesNoAcknowledgedEvent(t *testing.T) {
	t.Parallel()
	// One receiver keeps up. The other answers nothing until the end, so every
	// kill finds attempts in flight and a backlog.
	release := make(chan struct{})
	receivers := []*h.Receiver{h.NewReceiver(t), h.NewReceiver(t, h.Hold(release))}
	storage := h.NewStorage(t)
	// The timeout is long, because on a slow machine an attempt could time out,
	// and its retry would come after the test has ended.
	profiles := h.WriteFiles(t, map[string]string{"patient.yaml": "name: patient\nextends: standard\ntimeout: 1m\n"})
	flags := []string{"--profiles", profiles, "--default-profile", "patient", "--lease", "2s"}
	p := h.Serve(t, storage, flags...)
	var endpoints []h.Endpoint
	for _, rcv := range receivers {
		endpoints = append(endpoints, p.Org("acme").AddEndpoint(rcv.URL, nil))
	}

	var events []string
	for round, quota := range []int{150, 10, 220, 60, 110} {
		acknowledged, unanswered := publishUntilKilled(t, p, round, quota)
		events = append(events, acknowledged...)
		p = h.Serve(t, storage, flags...)
		// A publisher repeats each request that got no answer. Its event may or may not have been stored.
		for _, body := range unanswered {
			r := p.Post("/v1/orgs/acme/events", body)
			if r.Status != 200 && r.Status != 202 {
				t.Fatal(r)
			}
			events = append(events, r.Want(r.Status).Event.ID)
		}
	}

	close(release)
	for i, rcv := range receivers {
		endpoints[i].Via(p.Client).WaitIdle()
		got := arrivals(rcv)
		for _, id := range events {
			if got[id] == 0 {
				t.Fatalf("event %s was acknowledged and never reached receiver %d", id, i)
			}
		}
		h.Equal(t, "distinct events", len(got), len(events))
		t.Logf("receiver %d: %d events in %d requests", i, len(events), len(rcv.Requests()))
	}
}
