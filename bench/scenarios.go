package main

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"
)

type scenario struct {
	name, about string
	long        bool
	run         func(*bench) error
}

var scenarios = []scenario{
	{"throughput", "10 orgs with one endpoint each, 64 publishers, 1 KiB events", false, func(b *bench) error {
		return b.compare(b.runs, b.rate("relay", b.startRelay, load{}), b.rate("SQLite", b.sqlite(), load{}),
			b.rate("PostgreSQL", b.postgres(1), load{}), b.rate("Outpost", b.startOutpost, load{}))
	}},
	{"fanout", "10 endpoints in each org", false, func(b *bench) error {
		l := load{endpoints: 10}
		return b.compare(b.runs, b.rate("relay", b.startRelay, l), b.rate("SQLite", b.sqlite(), l), b.rate("PostgreSQL", b.postgres(1), l))
	}},
	{"batch", "100 events a request, and HTTPS to the receiver", false, func(b *bench) error {
		return b.compare(b.runs, b.rate("SQLite", b.sqlite(), load{}), b.rate("SQLite, batches", b.sqlite(), load{batch: 100}),
			b.rate("SQLite, HTTPS", b.sqlite(), load{https: true}))
	}},
	{"slow", "500 endpoints that answer at once, and after 200 ms", false, func(b *bench) error {
		return b.compare(b.runs, b.rate("SQLite, instant", b.sqlite(), load{orgs: 500}), b.rate("SQLite, 200 ms", b.sqlite(), load{orgs: 500, kind: slow}))
	}},
	{"keys", "500 orgs, without idempotency keys and with random ones", false, func(b *bench) error {
		plain, keyed := load{orgs: 500}, load{orgs: 500, keyed: true}
		return b.compare(b.runs, b.rate("SQLite", b.sqlite(), plain), b.rate("SQLite, keys", b.sqlite(), keyed),
			b.rate("PostgreSQL", b.postgres(1), plain), b.rate("PostgreSQL, keys", b.postgres(1), keyed))
	}},
	{"svix", "the same events through /v1 and through Svix's API, to endpoints with the svix profile", false, (*bench).svix},
	{"tracing", "tracing off, and with every span exported", false, (*bench).tracing},
	{"latency", "publish to arrival at 200 events a second", false, func(b *bench) error {
		return b.compare(b.runs, b.latency("relay", b.startRelay, nil), b.latency("SQLite", b.sqlite(), nil),
			b.latency("PostgreSQL", b.postgres(1), nil), b.latency("Outpost", b.startOutpost, nil))
	}},
	{"fairness", "latency of healthy endpoints while others hang or flood", false, func(b *bench) error {
		if err := b.fairness("SQLite", b.sqlite()); err != nil {
			return err
		}
		return b.fairness("3 replicas", b.postgres(3))
	}},
	{"ordered", "one ordered endpoint and one subject, with a short backlog and a long one", false, func(b *bench) error {
		return b.compare(b.runs, b.inOrder("SQLite", b.sqlite(), 100), b.inOrder("SQLite", b.sqlite(), 5000),
			b.inOrder("PostgreSQL", b.postgres(1), 100), b.inOrder("PostgreSQL", b.postgres(1), 5000))
	}},
	{"replicas", "1,000 orgs on one replica and on three", false, (*bench).replicas},
	{"distance", "PostgreSQL on loopback, and behind a delay proxy", false, (*bench).distance},
	{"neworgs", "latency of 10 and of 1,000 orgs, from their first publish", false, (*bench).newOrgs},
	{"disk", "growth of the database with events of about 10 KB", false, (*bench).disk},
	{"idle", "a server with nothing to do", false, (*bench).idle},
	{"logs", "every combination of the log's filters in the portal, with 5,000,000 deliveries", true, (*bench).logs},
	{"large", "1 MiB events from 256 publishers", true, (*bench).large},
	{"retention", "steady load with --retention 10s", true, (*bench).retention},
	{"backlog", "1,000,000 pending deliveries over 100,000 endpoints", true, (*bench).backlog},
	{"history", "5,000,000 deliveries of history", true, (*bench).history},
}

func (b *bench) rate(name string, start starter, l load) row {
	return row{name: name, start: start, https: l.https, measure: func(t *target, r *receiver) ([]figure, error) {
		if err := l.subscribe(b.ctx, t, r); err != nil {
			return nil, err
		}
		return b.measureRate(name, t, r, l)
	}}
}

func (b *bench) measureRate(name string, t *target, r *receiver, l load) ([]figure, error) {
	if _, _, err := l.deliver(b.ctx, t, r, during(b.duration/5)); err != nil { // to open connections
		return nil, err
	}
	if len(t.processes) == 0 {
		rate, _, err := l.deliver(b.ctx, t, r, during(b.duration))
		return []figure{{"delivered/s", rate}}, err
	}
	profiled := b.startProfiles(name, t)
	cpu := t.cpu()
	rate, n, err := l.deliver(b.ctx, t, r, during(b.duration))
	return []figure{
		{"delivered/s", rate}, {"µs of its CPU each", float64((t.cpu() - cpu).Microseconds()) / float64(n)}, {"MiB at peak", t.memory("VmHWM")},
	}, cmp.Or(err, profiled.Wait())
}

// inOrder publishes backlog events at once, and again when they have all arrived.
func (b *bench) inOrder(name string, start starter, backlog int) row {
	l := load{orgs: 1, ordered: true, publishers: 1, batch: 100}
	return row{name: fmt.Sprint(name, ", backlog of ", backlog), start: start, measure: func(t *target, r *receiver) ([]figure, error) {
		err := l.subscribe(b.ctx, t, r)
		began := time.Now()
		for err == nil && time.Since(began) < b.duration {
			_, _, err = l.deliver(b.ctx, t, r, func(n int) bool { return n <= backlog/l.batch })
		}
		return []figure{{"delivered/s", float64(r.arrived.Load()) / time.Since(began).Seconds()}}, err
	}}
}

// startProfiles saves a CPU profile of each replica for the next run, if -profiles is set.
func (b *bench) startProfiles(name string, t *target) *errgroup.Group {
	var group errgroup.Group
	if b.profiles == "" || t.key == "" {
		return &group
	}
	name = strings.NewReplacer(",", "", " ", "-", "/", "-").Replace(name)
	path := fmt.Sprintf("/debug/pprof/profile?seconds=%.0f", max(b.duration.Seconds(), 1))
	for i, p := range t.processes {
		group.Go(func() error {
			file, err := os.Create(filepath.Join(b.profiles, fmt.Sprintf("%s.%d.pprof", name, i+1)))
			if err != nil {
				return err
			}
			defer file.Close()
			return t.callAt(b.ctx, p.url, http.MethodGet, path, nil, file)
		})
	}
	return &group
}

// neighbour creates load that competes with the measured orgs until ctx ends.
type neighbour func(ctx context.Context, t *target, r *receiver) error

func (b *bench) latency(name string, start starter, interfere neighbour) row {
	return b.latencyOf(name, start, load{}, interfere)
}

func (b *bench) latencyOf(name string, start starter, l load, interfere neighbour) row {
	return row{name: name, start: start, measure: func(t *target, r *receiver) ([]figure, error) {
		ctx, stop := context.WithCancel(b.ctx)
		defer stop()
		err := l.subscribe(ctx, t, r)
		if err == nil && interfere != nil {
			err = interfere(ctx, t, r)
		}
		if err == nil {
			err = l.pace(ctx, t, r, b.duration/5) // to open connections
		}
		if err != nil {
			return nil, err
		}
		profiled := b.startProfiles(name, t)
		figures, err := r.timeDeliveries(func() error { return l.pace(ctx, t, r, b.duration) })
		return figures, cmp.Or(err, profiled.Wait())
	}}
}

func (b *bench) fairness(name string, start starter) error {
	return b.compare(b.runs, b.latency(name+", alone", start, nil),
		b.latency(name+", one hangs in every org", start, load{kind: hanging}.subscribe),
		b.latency(name+", 1,000 hang", start, hangingEndpoints),
		b.latency(name+", one org floods", start, flooder(load{})),
		b.latency(name+", one org floods with batches", start, flooder(load{batch: 100})))
}

// hangingEndpoints puts 100 hanging endpoints in each measured org, with 20 deliveries waiting for each.
func hangingEndpoints(ctx context.Context, t *target, r *receiver) error {
	l := load{endpoints: 100, kind: hanging, eventType: "order.stuck", batch: 20}
	if err := l.subscribe(ctx, t, r); err != nil {
		return err
	}
	_, err := l.flood(ctx, t, func(n int) bool { return n <= 10 })
	return err
}

func flooder(l load) neighbour {
	l.orgs, l.prefix, l.kind = 1, "flood", bulk
	return func(ctx context.Context, t *target, r *receiver) error {
		err := l.subscribe(ctx, t, r)
		go func() {
			if _, err := l.flood(ctx, t, func(int) bool { return true }); ctx.Err() == nil {
				fmt.Println("the flood ended early, so the figure is not valid:", err)
			}
		}()
		return err
	}
}
