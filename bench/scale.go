package main

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"time"
)

// The scenarios in this file measure Postern with a lot of data. They take minutes, because they fill the database
// only through the API.

func (b *bench) idle() error {
	measure := func(t *target, _ *receiver) ([]figure, error) { return b.measureIdle(t, 2*b.duration) }
	return b.compare(1, row{name: "SQLite", start: b.sqlite(), measure: measure}, row{name: "PostgreSQL", start: b.postgres(1), measure: measure})
}

func (b *bench) measureIdle(t *target, d time.Duration) ([]figure, error) {
	cpu := t.cpu()
	err := pause(b.ctx, d)
	return []figure{{"MiB", t.memory("VmRSS")}, {"% of a core when idle", 100 * (t.cpu() - cpu).Seconds() / d.Seconds()}}, err
}

func (b *bench) large() error {
	l := load{size: 1<<20 - 64, publishers: 256}
	return b.compare(1, b.rate("SQLite", b.sqlite(), l), b.rate("PostgreSQL", b.postgres(1), l))
}

func fileSize(t *target, name string) float64 {
	info, err := os.Stat(filepath.Join(t.dataDir, name))
	if err != nil {
		return 0
	}
	return float64(info.Size()) / (1 << 20)
}

func (b *bench) retention() error {
	return b.compare(1, row{name: "SQLite", start: b.sqlite("--retention", "10s"), measure: func(t *target, r *receiver) ([]figure, error) {
		var l load
		err := l.subscribe(b.ctx, t, r)
		for round := 1; round <= 8 && err == nil; round++ {
			var rate float64
			rate, _, err = l.deliver(b.ctx, t, r, during(2*b.duration))
			fmt.Printf("round %d: %.0f delivered/s, database %.0f MiB, WAL %.0f MiB\n", round, rate, fileSize(t, "postern.db"), fileSize(t, "postern.db-wal"))
		}
		err = cmp.Or(err, pause(b.ctx, 40*time.Second))
		return []figure{{"MiB left 40 s after the load", fileSize(t, "postern.db")}}, err
	}})
}

func (b *bench) backlog() error {
	l := load{orgs: max(int(1000*b.scale), 1), endpoints: 100, kind: tomorrow}
	measure := func(t *target, r *receiver) ([]figure, error) {
		if err := l.subscribe(b.ctx, t, r); err != nil {
			return nil, err
		}
		rate, _, err := l.deliver(b.ctx, t, r, func(n int) bool { return n <= 10*l.orgs })
		if err != nil {
			return nil, err
		}
		peak := t.memory("VmHWM")
		for _, p := range t.processes {
			p.end(os.Interrupt)
		}

		start := time.Now()
		again, err := b.serve(len(t.processes), t.flags...)
		if err != nil {
			return nil, err
		}
		defer again.stop()
		err = again.call(b.ctx, http.MethodGet, "/readyz", nil, io.Discard)
		ready := time.Since(start)
		if err := cmp.Or(err, pause(b.ctx, 5*time.Second)); err != nil {
			return nil, err
		}
		// Measure for long enough to include the background tasks that run once a minute.
		figures, err := b.measureIdle(again, 13*b.duration)
		return append(figures, figure{"s to ready", ready.Seconds()}, figure{"MiB at peak while filling", peak}, figure{"attempts/s while filling", rate}), err
	}
	return b.compare(1, row{name: "SQLite", start: b.sqlite(), measure: measure}, row{name: "PostgreSQL", start: b.postgres(1), measure: measure},
		row{name: "3 replicas", start: b.postgres(3), measure: measure})
}

func (b *bench) history() error {
	if err := b.historyOn("SQLite", b.sqlite()); err != nil {
		return err
	}
	return b.historyOn("PostgreSQL", b.postgres(1))
}

func (b *bench) historyOn(name string, start starter) error {
	if !strings.Contains(name, b.only) {
		return nil
	}
	var base load
	seed := load{endpoints: 10, batch: 100, publishers: 2, eventType: "order.old"}
	r := newReceiver(false)
	defer r.Close()
	full, err := start(r)
	if err != nil {
		return err
	}
	defer full.stop()
	if err := cmp.Or(base.subscribe(b.ctx, full, r), seed.subscribe(b.ctx, full, r)); err != nil {
		return err
	}
	for _, part := range []struct {
		load
		deliveries float64
	}{{seed, 4_000_000}, {load{batch: 100, publishers: 2}, 1_000_000}} { // the second part goes to the endpoints that are measured
		l := part.withDefaults()
		const round = 20 // requests in each round; a larger backlog would only make filling slower
		for left := int(part.deliveries*b.scale) / l.endpoints / l.batch; left > 0; left -= round {
			if _, _, err := l.deliver(b.ctx, full, r, func(n int) bool { return n <= min(left, round) }); err != nil {
				return err
			}
		}
	}
	if fmt.Printf("%s: %d deliveries\n", name, r.arrived.Load()); full.dataDir != "" {
		fmt.Printf("database: %.0f MiB\n", fileSize(full, "postern.db"))
	}
	if err := b.slowestPage(full); err != nil {
		return err
	}
	return b.compare(b.runs, b.rate(name+", empty", start, base), row{
		name:    name + ", with history",
		start:   func(*receiver) (*target, error) { return &target{client: newClient()}, nil },
		measure: func(*target, *receiver) ([]figure, error) { return b.measureRate("history", full, r, base) },
	})
}

var firstID = regexp.MustCompile(`"id":"([^"]+)"`)

// slowestPage times the first request for each kind of page, at both ends of the log.
func (b *bench) slowestPage(t *target) error {
	const org = "/v1/orgs/org1"
	var old bytes.Buffer
	if err := t.call(b.ctx, http.MethodGet, org+"/deliveries?eventType=order.old", nil, &old); err != nil {
		return err
	}
	id := firstID.FindSubmatch(old.Bytes())
	if id == nil {
		return fmt.Errorf("the log is empty: %s", old.Bytes())
	}
	paths := []string{org + "/events?", org + "/events?type=order.old", org + "/events?type=none", org + "/events?subject=none"}
	for _, log := range []string{org, org + "/webhook-endpoints/instant-order.paid-0"} {
		for _, filter := range []string{"", "status=delivered", "status=failed", "status=pending", "eventType=order.old", "eventType=none&status=delivered"} {
			paths = append(paths, log+"/deliveries?"+filter)
		}
	}
	var slowest time.Duration
	var which string
	for _, path := range paths {
		for _, page := range []string{"&limit=200", "&limit=200&before=" + string(id[1])} {
			start := time.Now()
			if err := t.call(b.ctx, http.MethodGet, path+page, nil, io.Discard); err != nil {
				return err
			}
			if took := time.Since(start); took > slowest {
				slowest, which = took, path
			}
		}
	}
	fmt.Printf("slowest of %d log pages: %.1f ms (%s)\n", 2*len(paths), milliseconds(slowest), which)
	return nil
}
