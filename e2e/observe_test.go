package e2e

import (
	"net/http"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

type tally struct {
	Succeeded, Failed, Undelivered, Accepted int
	MaxDurationMs                            float64
}

type stats struct {
	Step    string
	Total   tally
	Buckets []tally
}

func readStats(c *h.Client, path string) stats {
	return h.As[struct{ Stats stats }](c.Get(path), 200).Stats
}

func TestStatsCountAttemptsOverTime(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	slowly := func(http.ResponseWriter, *http.Request) { s.Clock.Advance(250 * time.Millisecond) }
	ep := org.AddEndpoint(h.NewReceiver(t, h.Status(400), slowly).URL, h.JSON{"profile": "stech", "events": []string{"a"}})
	other := org.AddEndpoint(h.NewReceiver(t).URL, h.JSON{"events": []string{"b"}})
	start := s.Clock.Now().Truncate(time.Hour).Add(time.Hour)
	s.AdvanceTo(start)
	for _, eventType := range []string{"a", "a", "b"} {
		org.Publish(eventType, "1")
		ep.WaitIdle()
		other.WaitIdle()
		s.Clock.Advance(2 * time.Minute)
	}
	s.Restart()
	since := "/stats?since=" + start.Format(time.RFC3339)
	got := readStats(s.Client, ep.Path+since)
	failed, succeeded := tally{Failed: 1, Undelivered: 1}, tally{Succeeded: 1, MaxDurationMs: 250}
	h.Equal(t, "by the minute", got, stats{"1m", tally{1, 1, 1, 0, 250}, []tally{failed, {}, succeeded, {}, {}, {}, {}}})
	h.Equal(t, "the server's", readStats(s.Client, "/v1"+since).Total, tally{2, 1, 1, 3, 250})

	s.Clock.Advance(48 * time.Hour)
	later := readStats(s.Client, ep.Path+since)
	h.Equal(t, "two days on", []any{later.Step, len(later.Buckets), later.Buckets[0]}, []any{"1h", 49, got.Total})
	h.Equal(t, "the last day", readStats(s.Client, ep.Path+"/stats").Total, tally{})
	s.Get(ep.Path+"/stats?since=2999-01-01T00:00:00Z").Refused(422, "since", "future")
}

func sample(t *testing.T, scrape, series string) float64 {
	t.Helper()
	match := regexp.MustCompile(`(?m)^` + regexp.QuoteMeta(series) + ` (\S+)$`).FindStringSubmatch(scrape)
	if match == nil {
		t.Fatalf("the scrape has no %s", series)
	}
	v, _ := strconv.ParseFloat(match[1], 64)
	return v
}

func TestMetrics(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	reader := s.WithKey(s.NewKey("read", "", "").Key)
	scrape := func() string { return string(reader.Get("/metrics").Body) }
	series := strings.Count(scrape(), "\npostern_")

	org.AddEndpoint(h.NewReceiver(t).URL, h.JSON{"events": []string{"good"}})
	failing := org.AddEndpoint(h.NewReceiver(t, h.Status(500)).URL, h.JSON{"events": []string{"bad"}, "profile": "stech"})
	stuck := h.NewReceiver(t, h.Hold(nil))
	org.AddEndpoint(stuck.URL, h.JSON{"events": []string{"stuck"}, "maxConcurrency": 1})
	org.PublishMany("good", 3)
	org.Publish("bad", "1")
	org.PublishMany("stuck", 2)
	stuck.Next()
	failing.WaitAttempts(1)
	h.Eventually(t, "three successes", func() bool { return sample(t, scrape(), `postern_attempts_total{outcome="success"}`) == 3 })
	h.Eventually(t, "the failure", func() bool { return sample(t, scrape(), `postern_attempts_total{outcome="http_status"}`) == 1 })
	s.Clock.Advance(10 * time.Second)

	text := scrape()
	for name, want := range map[string]float64{
		"postern_events_accepted_total": 6, "postern_deliveries_created_total": 6, "postern_attempts_in_flight": 1,
		`postern_deliveries_finished_total{status="delivered"}`: 3, "postern_attempt_duration_seconds_count": 4,
		"postern_oldest_due_delivery_age_seconds": 10, "postern_database_up": 1,
	} {
		h.Equal(t, name, sample(t, text, name), want)
	}
	h.Eventually(t, "the depth", func() bool { return sample(t, scrape(), "postern_queue_depth") == 3 })
	h.Equal(t, "series, after traffic", strings.Count(text, "\npostern_"), series)

	for range 2 {
		s.Clock.Advance(time.Minute) // ends the stuck attempts, for a quick stop
	}
	s.Delete(org.Path).Want(204)
	s.Clock.Advance(time.Minute)
}

func TestOnlyTheOperatorLooksInside(t *testing.T) {
	t.Parallel()
	s, _ := acme(t)
	for name, c := range map[string]struct {
		client         *h.Client
		metrics, pprof int
	}{
		"operator":     {s.Client, 200, 200},
		"server read":  {s.WithKey(s.NewKey("read", "", "").Key), 200, 403},
		"publisher":    {s.WithKey(s.NewKey("publish", "", "").Key), 403, 403},
		"org's admin":  {s.WithKey(s.NewKey("admin", "acme", "").Key), 403, 403},
		"portal admin": {s.SignIn("admin", "acme", ""), 403, 403},
		"anonymous":    {s.WithKey(""), 401, 401},
	} {
		h.Equal(t, name, []int{c.client.Get("/metrics").Status, c.client.Get("/debug/pprof/heap").Status}, []int{c.metrics, c.pprof})
	}
	h.Equal(t, "the command line, which can hold keys", s.Get("/debug/pprof/cmdline").Status, 404)
}
