//go:build slow

package cluster

import (
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/health"
)

// These limits are promises in the manual, and not measures of speed.
var (
	callLimit    = scaled(10 * time.Second) // to answer a publish or a management call
	readyLimit   = scaled(2 * time.Second)  // to answer /readyz
	metricsLimit = scaled(4 * time.Second)  // to answer /metrics
	sendLimit    = scaled(20 * time.Second) // to start a delivery that is due
	noticeLimit  = scaled(10 * time.Second) // to show a fault in /readyz, the metrics and the log
	lockLimit    = scaled(10 * time.Second) // to release the locks of a connection that went silent
	// bystanderLimit is for a call that a locked row does not concern. It is less than the time
	// for which a transaction may wait, so a call that queues behind one fails the test.
	bystanderLimit = scaled(3 * time.Second)
)

// maxRequestRate is how many requests a replica may send to the database in a second, under a light
// load. A loop that retries without a pause sends thousands.
const maxRequestRate = 300

// scaled allows for the race detector.
func scaled(limit time.Duration) time.Duration {
	if h.Race {
		return 3 * limit
	}
	return limit
}

// within waits until done returns true, and ends the test if that takes longer than limit from since.
func within(t *testing.T, since time.Time, limit time.Duration, what string, done func() bool) {
	t.Helper()
	for retry := time.Tick(100 * time.Millisecond); !done(); <-retry {
		if time.Since(since) > limit {
			t.Fatalf("waited %v for %s", limit, what)
		}
	}
}

// answer makes a call, and ends the test if the reply takes longer than limit.
func answer(t *testing.T, p *h.Process, limit time.Duration, method, path string, body any) *h.Reply {
	t.Helper()
	r, err := p.WithTimeout(limit).Try(method, path, body)
	if err != nil {
		t.Fatalf("no answer within %v: %v", limit, err)
	}
	return r
}

// answerOrRefuse requires a call to succeed or get 503, in time. It is safe to call from any goroutine.
func answerOrRefuse(t *testing.T, p *h.Process, method, path string, body any) (ok bool) {
	t.Helper()
	r, err := p.WithTimeout(callLimit).Try(method, path, body)
	if ok = err == nil && (r.Status/100 == 2 || r.Status == http.StatusServiceUnavailable); !ok {
		t.Errorf("%s %s got %v, %v; want success or 503 within %v", method, path, r, err, callLimit)
	}
	return ok
}

func isReady(t *testing.T, p *h.Process) bool {
	t.Helper()
	return answer(t, p, readyLimit, http.MethodGet, "/readyz", nil).Status == http.StatusOK
}

// insist repeats a call on one replica after another while it is answered with 503, as a product would.
func (c *cluster) insist(method, path string, body any) {
	c.t.Helper()
	var r *h.Reply
	within(c.t, time.Now(), sendLimit, method+" "+path+" to be accepted", func() bool {
		r = answer(c.t, c.next(), callLimit, method, path, body)
		return r.Status != http.StatusServiceUnavailable
	})
	if r.Status/100 != 2 {
		c.t.Fatal(r)
	}
}

// keyed returns an event that can be published again safely. Its data is its idempotency key.
func keyed(key string) h.JSON { return h.JSON{"type": "a", "data": key, "idempotencyKey": key} }

// publish insists on publishing a keyed event.
func (c *cluster) publish(org, key string) {
	c.t.Helper()
	c.insist(http.MethodPost, "/v1/orgs/"+org+"/events", keyed(key))
}

// pathsOf returns the paths at which a receiver has got a keyed event.
func pathsOf(rcv *h.Receiver, key string) map[string]bool {
	paths := map[string]bool{}
	for _, r := range rcv.Requests() {
		if strings.Contains(string(r.Body), strconv.Quote(key)) {
			paths[r.URI] = true
		}
	}
	return paths
}

// awaitDeliveries requires a keyed event to arrive at n paths within the limit.
func awaitDeliveries(t *testing.T, since time.Time, rcv *h.Receiver, key string, n int) {
	t.Helper()
	within(t, since, sendLimit, fmt.Sprintf("%d deliveries of %q", n, key), func() bool { return len(pathsOf(rcv, key)) >= n })
}

// spread is enough endpoints for each of three replicas to own some.
const spread = 30

// addSpread gives an org endpoints on all replicas, each with a path of its own.
func (c *cluster) addSpread(org string) *h.Receiver {
	c.t.Helper()
	rcv := h.NewReceiver(c.t)
	for i := range spread {
		c.insist(http.MethodPost, "/v1/orgs/"+org+"/webhook-endpoints", h.JSON{"url": fmt.Sprint(rcv.URL, "/", i), "events": []string{"*"}})
	}
	return rcv
}

// parseMetrics returns the values in a reply from /metrics, by name and labels.
func parseMetrics(r *h.Reply) map[string]float64 {
	values := map[string]float64{}
	for line := range strings.Lines(string(r.Body)) {
		name, text, _ := strings.Cut(strings.TrimSpace(line), " ")
		if value, err := strconv.ParseFloat(text, 64); err == nil {
			values[name] = value
		}
	}
	return values
}

func metrics(t *testing.T, p *h.Process) map[string]float64 {
	t.Helper()
	r := answer(t, p, metricsLimit, http.MethodGet, "/metrics", nil)
	r.Want(http.StatusOK)
	return parseMetrics(r)
}

func problemMetric(k *health.Kind) string { return `postern_problem{kind="` + k.Name + `"}` }

// hiddenOutage says how the metrics or the log of a replica fail to show that it cannot use the
// database. It returns "" if they show it.
func hiddenOutage(values map[string]float64, log string) string {
	if up, found := values["postern_database_up"]; !found || up != 0 {
		return "postern_database_up is not 0"
	}
	for _, k := range health.Kinds() {
		if k.Unready && values[problemMetric(k)] == 1 && strings.Contains(log, k.Started) {
			return ""
		}
	}
	return "no problem is both in postern_problem and in the log"
}

// awaitOutageShown requires /readyz, the metrics and the log to show that p cannot use the database.
func awaitOutageShown(t *testing.T, since time.Time, p *h.Process) {
	t.Helper()
	within(t, since, noticeLimit, "/readyz to answer 503", func() bool { return !isReady(t, p) })
	within(t, since, noticeLimit+metricsLimit, "the metrics and the log to show the outage", func() bool {
		return hiddenOutage(metrics(t, p), p.Stderr.String()) == ""
	})
}

// awaitRecovery requires p to become ready, and to show no more problems with the database.
func awaitRecovery(t *testing.T, since time.Time, p *h.Process) {
	t.Helper()
	within(t, since, sendLimit, "/readyz to answer 200", func() bool { return isReady(t, p) })
	within(t, since, sendLimit, "postern_database_up to be 1", func() bool { return metrics(t, p)["postern_database_up"] == 1 })
}

// loggedOnce requires that no problem was logged again before it had ended.
func loggedOnce(t *testing.T, p *h.Process) {
	t.Helper()
	log := p.Stderr.String()
	for _, k := range health.Kinds() {
		if started, ended := strings.Count(log, k.Started), strings.Count(log, k.Ended); started > ended+1 {
			t.Errorf("%q was logged %d times, and its end %d times", k.Started, started, ended)
		}
	}
}
