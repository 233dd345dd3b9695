package e2e

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

const epoch = "1970-01-01T00:00:00Z"

type replayInfo struct {
	ID, Status, Only string
	Scanned, Queued  int
	Progress         float64
	Since, ReachedAt time.Time
}

func replayIn(r *h.Reply, status int) replayInfo {
	var body struct{ Replay replayInfo }
	r.Want(status)
	r.Decode(&body)
	return body.Replay
}

// startReplay returns the path of the new replay.
func startReplay(c *h.Client, ep h.Endpoint, in h.JSON) string {
	return ep.Path + "/replays/" + replayIn(c.Post(ep.Path+"/replay", in), 202).ID
}

func waitReplay(t *testing.T, c *h.Client, path string, done func(replayInfo) bool) (r replayInfo) {
	t.Helper()
	h.Eventually(t, "the replay to move", func() bool { r = replayIn(c.Get(path), 200); return done(r) })
	return r
}

func replayCompleted(r replayInfo) bool { return r.Status == "completed" }

// replayed runs a replay to its end, and returns how many events it scanned and queued.
func replayed(t *testing.T, c *h.Client, ep h.Endpoint, in h.JSON) [2]int {
	t.Helper()
	r := waitReplay(t, c, startReplay(c, ep, in), replayCompleted)
	ep.WaitIdle()
	return [2]int{r.Scanned, r.Queued}
}

func TestReplayScopeAndRange(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	rcv := h.NewReceiver(t, h.Status(200), h.Status(404), h.Status(200))
	org.Publish("a", `"before the endpoint"`)
	ep := org.AddEndpoint(rcv.URL, h.JSON{"events": []string{"a"}, "profile": "stech"})
	org.Publish("a", `"delivered"`)
	ep.WaitStatus("delivered")
	refused := org.Publish("a", `"refused"`).Event
	ep.WaitStatus("gave_up")
	ep.Patch(h.JSON{"enabled": false})
	s.Clock.Advance(time.Second)
	missed := org.Publish("a", `"missed"`).Event
	org.Publish("b", `"unwanted"`)
	ep.Patch(h.JSON{"enabled": true})

	h.Equal(t, "undelivered: queued", replayed(t, s.Client, ep, h.JSON{"since": epoch})[1], 2)
	h.Equal(t, "events sent", pluck(ep.Deliveries("limit=2"), func(d h.Delivery) string { return d.EventID }), []string{missed.ID, refused.ID})
	h.Equal(t, "undelivered again: queued", replayed(t, s.Client, ep, h.JSON{"since": epoch})[1], 0)
	h.Equal(t, "all: queued", replayed(t, s.Client, ep, h.JSON{"since": epoch, "only": "all"})[1], 4)
	h.Equal(t, "until: queued", replayed(t, s.Client, ep, h.JSON{"since": epoch, "until": missed.CreatedAt, "only": "all"})[1], 3)
	h.Equal(t, "since: queued", replayed(t, s.Client, ep, h.JSON{"since": missed.CreatedAt, "only": "all"})[1], 1)
	h.Equal(t, "requests", len(rcv.Requests()), 12)

	var list struct {
		Replays []replayInfo
		HasMore bool
	}
	s.Get(ep.Path + "/replays?limit=4").Decode(&list)
	h.Equal(t, "the list", pluck(list.Replays, func(r replayInfo) string { return fmt.Sprint(r.Only, r.Queued, r.Progress) }),
		[]string{"all1 1", "all3 1", "all4 1", "undelivered0 1"})
	h.Equal(t, "hasMore, and the epoch as since", []any{list.HasMore, list.Replays[1].Since.Unix()}, []any{true, int64(0)})
}

func TestReplayMatchesRuleFilterAndOwner(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	rcv := h.NewReceiver(t)
	for n := range 8 { // more data than one page holds
		data := h.JSON{"n": n, "pad": strings.Repeat("x", 300<<10)}
		s.Post(org.Path+"/events", h.JSON{"type": "a", "owner": fmt.Sprint("u", n%2), "data": data}).Want(202)
	}
	all := h.JSON{"since": epoch, "only": "all"}
	s.Post(org.Path+"/rules", h.JSON{"id": "r", "name": "r", "events": []string{"a"}, "filter": "data.n >= 2"}).Want(201)
	s.Post(org.Path+"/rules/r/actions", h.JSON{"id": "act", "url": rcv.URL, "filter": "data.n < 7"}).Want(201)
	action := h.Endpoint{Path: org.Path + "/webhook-endpoints/act"}.Via(s.Client)
	h.Equal(t, "queued for an action", replayed(t, s.Client, action, all)[1], 5)

	var made struct{ Key string }
	s.Post("/v1/api-keys", h.JSON{"name": "m", "role": "member", "org": "acme", "user": "u1"}).Decode(&made)
	member := s.WithKey(made.Key)
	h.Equal(t, "a member scans and gets only their own", replayed(t, member, member.Org("acme").AddEndpoint(rcv.URL, nil), all), [2]int{4, 4})
	member.Post(action.Path+"/replay", all).Refused(404)
	member.Get(action.Path + "/replays").Refused(404)
}

func TestReplayLetsFreshEventsPassAndSurvivesRestart(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	release := make(chan struct{})
	rcv := h.NewReceiver(t, h.Hold(release))
	org.PublishMany("old", 20)
	s.Clock.Advance(time.Second)
	org.PublishMany("old", 20)
	ep := org.AddEndpoint(rcv.URL, h.JSON{"events": []string{"old", "fresh"}, "maxConcurrency": 1})
	path := startReplay(s.Client, ep, h.JSON{"since": epoch, "only": "all"})
	rcv.Next()
	org.Publish("fresh", `"fresh"`)
	ep.Patch(h.JSON{"enabled": false})
	close(release)

	s.Restart()
	r := replayIn(s.Get(path), 200)
	h.Equal(t, "while disabled", []any{r.Status, r.Queued, r.Progress < 1}, []any{"running", 4, true})
	ep.Patch(h.JSON{"enabled": true})
	h.Equal(t, "queued", waitReplay(t, s.Client, path, replayCompleted).Queued, 40)
	ep.WaitIdle()
	sent := pluck(rcv.Requests(), func(r h.Request) string { return string(r.Body) })
	h.Equal(t, "the fresh event's place", slices.IndexFunc(sent, func(body string) bool { return strings.Contains(body, "fresh") }), 4)
	events := pluck(ep.Deliveries(""), func(d h.Delivery) string { return d.EventID })
	slices.Sort(events)
	h.Equal(t, "requests and distinct events", []int{len(sent), len(slices.Compact(events))}, []int{41, 41})
}

func TestReplayWaitsForAFailingReceiver(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	rcv := h.NewReceiver(t, h.Status(500))
	org.PublishMany("a", 20)
	ep := org.AddEndpoint(rcv.URL, h.JSON{"events": []string{"a"}, "maxConcurrency": 1})
	path := startReplay(s.Client, ep, h.JSON{"since": epoch, "only": "all"})
	h.Eventually(t, "a window of failures", func() bool { return ep.Read().FailureCount >= 4 })
	// When another replay has finished, the worker has also had the chance to continue the first one.
	replayed(t, s.Client, org.AddEndpoint(h.NewReceiver(t).URL, h.JSON{"maxConcurrency": 1}), h.JSON{"since": epoch, "only": "all"})
	h.Equal(t, "queued while failing", replayIn(s.Get(path), 200).Queued, 4)
	rcv.Script(h.Status(200))
	s.Clock.Advance(time.Hour)
	h.Equal(t, "queued in the end", waitReplay(t, s.Client, path, replayCompleted).Queued, 20)
}

func TestReplayRefusalsAndStop(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	ep, other := org.AddEndpoint(nowhere, h.JSON{"enabled": false}), org.AddEndpoint(nowhere, h.JSON{"enabled": false})
	start, in := ep.Path+"/replay", h.JSON{"since": epoch}
	s.Post(start, h.JSON{}).Refused(422, "since", "required")
	s.Post(start, h.JSON{"since": "yesterday"}).Refused(422, "since", "RFC 3339")
	s.Post(start, h.JSON{"since": s.Clock.Now().Add(time.Hour)}).Refused(422, "since", "future")
	s.Post(start, h.JSON{"since": epoch, "until": epoch}).Refused(422, "until")
	s.Post(start, h.JSON{"since": epoch, "only": "some"}).Refused(422, "only", "undelivered")

	path := startReplay(s.Client, ep, in)
	s.Post(start, in).Want(202)
	s.Post(start, in).Want(202)
	s.Post(start, in).Refused(409, "3 running replays")
	s.Delete(strings.Replace(path, ep.ID, other.ID, 1)).Refused(404, "replay")
	s.Delete(path).Want(204)
	s.Delete(path).Want(204)
	h.Equal(t, "status", replayIn(s.Get(path), 200).Status, "stopped")
	s.Post(start, in).Want(202)
	audit := string(s.Get(org.Path + "/audit").Body)
	h.Equal(t, "audited starts and stops", []int{strings.Count(audit, "replays.started"), strings.Count(audit, "replays.stopped")}, []int{4, 1})

	s.Patch(org.Path, h.JSON{"enabled": false}).Want(200)
	s.Post(other.Path+"/replay", in).Refused(409, "switched off")
}

// BenchmarkReplay replays b.N events with the built binary. During the replay it
// measures how long new events take to arrive at the same endpoint.
func BenchmarkReplay(b *testing.B) {
	var received atomic.Int64
	fresh := make(chan struct{}, 1)
	rcv := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		if r.ContentLength > 500 {
			fresh <- struct{}{}
		} else {
			received.Add(1)
		}
	}))
	defer rcv.Close()
	p := h.Serve(b, h.NewStorage(b))
	org := p.Org("acme")
	ep := org.AddEndpoint(rcv.URL, h.JSON{"enabled": false})
	for left := b.N; left > 0; left -= 1000 {
		org.PublishMany("old", min(left, 1000))
	}
	ep.Patch(h.JSON{"enabled": true})

	b.ResetTimer()
	startReplay(p.Client, ep, h.JSON{"since": epoch})
	var waits []time.Duration
	for tick := time.Tick(50 * time.Millisecond); len(waits) == 0 || received.Load() < int64(b.N); <-tick {
		began := time.Now()
		if b.Elapsed() > h.Timeout+time.Duration(b.N)*2*time.Millisecond {
			b.Fatalf("only %d events arrived", received.Load())
		}
		org.Publish("fresh", strconv.Quote(strings.Repeat("x", 500)))
		h.Await(b, "a fresh event", fresh)
		waits = append(waits, time.Since(began))
	}
	slices.Sort(waits)
	b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "events/s")
	b.ReportMetric(waits[len(waits)/2].Seconds()*1000, "live-p50-ms")
	b.ReportMetric(waits[len(waits)*99/100].Seconds()*1000, "live-p99-ms")
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.PID())) // Linux only
	if peak := regexp.MustCompile(`VmHWM:\s*(\d+)`).FindSubmatch(status); peak != nil {
		kib, _ := strconv.ParseFloat(string(peak[1]), 64)
		b.ReportMetric(kib/1024, "peak-RSS-MiB")
	}
}
