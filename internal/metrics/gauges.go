package metrics

import (
	"context"
	"sync"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/postern-hooks/postern/internal/health"
)

// Queue is the part of the store that a scrape reads.
type Queue interface {
	Pending(ctx context.Context) (int64, error)
}

// Lanes is the part of the dispatcher that a scrape reads.
type Lanes interface {
	// Load returns the attempts in flight, and how long the oldest due delivery has waited.
	Load() (inFlight int, oldestDue time.Duration)
	// Recovered returns how many deliveries only the periodic check of the queue has found.
	Recovered() int64
}

// Sources are what a scrape reads.
type Sources struct {
	Queue      Queue
	Lanes      Lanes
	Health     *health.Monitor
	DatabaseUp func(context.Context) bool
}

var (
	upDesc       = prometheus.NewDesc("postern_database_up", "Whether the database answers and accepts writes.", nil, nil)
	problemDesc  = prometheus.NewDesc("postern_problem", "Whether this replica has a problem of this kind now.", []string{"kind"}, nil)
	depthDesc    = prometheus.NewDesc("postern_queue_depth", "Pending deliveries, of all replicas together.", nil, nil)
	inFlightDesc = prometheus.NewDesc("postern_attempts_in_flight", "Requests to receivers that are in progress.", nil, nil)
	oldestDesc   = prometheus.NewDesc("postern_oldest_due_delivery_age_seconds",
		"How long the oldest due delivery has waited on this replica. Deliveries to disabled endpoints are not counted.", nil, nil)
)

const (
	countTimeout = 5 * time.Second
	// Counting a long queue is slow. A count that took longer than quickCount is cached for reuseFactor times as
	// long as it took, up to a minute, so that scrapes use about 1% of a core.
	quickCount  = 20 * time.Millisecond
	reuseFactor = 100
)

type gauges struct {
	Sources

	mu         sync.Mutex
	depth      int64
	reuseUntil time.Time
}

func (*gauges) Describe(ch chan<- *prometheus.Desc) {
	for _, desc := range []*prometheus.Desc{upDesc, problemDesc, depthDesc, inFlightDesc, oldestDesc} {
		ch <- desc
	}
}

func (g *gauges) Collect(ch chan<- prometheus.Metric) {
	gauge := func(desc *prometheus.Desc, v float64, labels ...string) {
		ch <- prometheus.MustNewConstMetric(desc, prometheus.GaugeValue, v, labels...)
	}
	inFlight, oldest := g.Lanes.Load()
	gauge(inFlightDesc, float64(inFlight))
	gauge(oldestDesc, oldest.Seconds())
	up := g.DatabaseUp(context.Background())
	gauge(upDesc, oneIf(up))
	for _, kind := range health.Kinds() {
		gauge(problemDesc, oneIf(g.Health.Has(kind)), kind.Name)
	}
	// A scrape must not time out when the database does, or nobody would see the gauges above.
	if up {
		if depth, err := g.count(); err == nil {
			gauge(depthDesc, float64(depth))
		}
	}
}

func oneIf(b bool) float64 {
	if b {
		return 1
	}
	return 0
}

func (g *gauges) count() (_ int64, err error) {
	// The timeout includes the wait for another scrape.
	ctx, cancel := context.WithTimeout(context.Background(), countTimeout)
	defer cancel()
	g.mu.Lock()
	defer g.mu.Unlock()
	start := time.Now()
	if start.Before(g.reuseUntil) {
		return g.depth, nil
	}
	g.depth, err = g.Queue.Pending(ctx)
	if took := time.Since(start); err == nil && took > quickCount {
		g.reuseUntil = start.Add(min(reuseFactor*took, time.Minute))
	}
	return g.depth, err
}
