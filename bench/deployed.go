package main

import (
	"cmp"
	"fmt"
	"os"

	"github.com/jackc/pgx/v5"
)

// The scenarios in this file measure Postern as it is deployed: with several replicas, many orgs, a database across a
// network, and real payloads.

const manyOrgs = 1000

func (b *bench) replicas() error {
	l := load{orgs: manyOrgs}
	err := b.compare(b.runs, b.rate("1 replica", b.postgres(1), l),
		b.rate("3 replicas, publishes to one", publishingToFirst(b.postgres(3)), l),
		b.rate("3 replicas, publishes to all", b.postgres(3), l), b.rate("Outpost", b.startOutpost, l))
	if err != nil {
		return err
	}
	return b.compare(b.runs, b.latencyOf("1 replica, 200/s", b.postgres(1), l, nil), b.latencyOf("3 replicas, 200/s", b.postgres(3), l, nil))
}

func (b *bench) distance() error {
	roundTrip, err := measureRoundTrip(b.ctx, b.roundTrip)
	if err != nil {
		return err
	}
	fmt.Printf("a round trip through the proxy takes %.2f ms\n", milliseconds(roundTrip))
	if err := b.compare(b.runs, b.onePublisher("local, 1 publisher", b.postgres(1)), b.onePublisher("distant, 1 publisher", b.distantPostgres(1))); err != nil {
		return err
	}
	return b.compare(b.runs, b.rate("local, 64 publishers", b.postgres(1), load{}), b.rate("distant, 64 publishers", b.distantPostgres(1), load{}))
}

// onePublisher measures the mean time of a publish, when each is sent as soon as the one before has been answered.
func (b *bench) onePublisher(name string, start starter) row {
	r := b.rate(name, start, load{publishers: 1})
	rate := r.measure
	r.measure = func(t *target, r *receiver) ([]figure, error) {
		figures, err := rate(t, r)
		if err != nil {
			return nil, err
		}
		return []figure{{"ms a publish", 1000 / figures[0].value}, figures[0]}, nil
	}
	return r
}

func (b *bench) newOrgs() error {
	for _, db := range []struct {
		name  string
		start starter
	}{{"local", b.postgres(1)}, {"distant", b.distantPostgres(1)}} {
		for _, paced := range []bool{false, true} {
			if err := b.compare(b.runs, b.firstPublishes(db.name, db.start, 10, paced), b.firstPublishes(db.name, db.start, manyOrgs, paced)); err != nil {
				return err
			}
		}
	}
	return nil
}

// firstPublishes measures the latency of orgs that have an endpoint and have never published. Other orgs open the
// server's connections first. At full speed it sends only five events for each of manyOrgs, so that later events do
// not hide the first ones.
func (b *bench) firstPublishes(db string, start starter, orgs int, paced bool) row {
	name := fmt.Sprintf("%s, %s, %d orgs", db, map[bool]string{true: "200/s", false: "64 publishers"}[paced], orgs)
	return row{name: name, start: start, measure: func(t *target, r *receiver) ([]figure, error) {
		old, l := load{prefix: "old"}, load{orgs: orgs}
		if err := cmp.Or(old.subscribe(b.ctx, t, r), l.subscribe(b.ctx, t, r)); err != nil {
			return nil, err
		}
		if _, _, err := old.deliver(b.ctx, t, r, during(b.duration/5)); err != nil {
			return nil, err
		}
		return r.timeDeliveries(func() error {
			if paced {
				return l.pace(b.ctx, t, r, b.duration)
			}
			_, _, err := l.deliver(b.ctx, t, r, func(n int) bool { return n <= 5*manyOrgs })
			return err
		})
	}}
}

func (b *bench) disk() (err error) {
	l := load{payloads: generatePayloads()}
	if b.payloads != "" {
		if l.payloads, err = readPayloads(b.payloads); err != nil {
			return err
		}
	}
	total := 0
	for _, p := range l.payloads {
		total += len(p)
	}
	fmt.Printf("%d payloads, of %.1f KB on average\n", len(l.payloads), float64(total)/float64(len(l.payloads))/1000)
	return b.compare(b.runs, b.diskUse("SQLite", b.sqlite(), l), b.diskUse("PostgreSQL", b.postgres(1), l))
}

// diskUse measures how much the database grows for each event. That includes the delivery log and every index. It
// leaves out the write-ahead log, whose space is reused.
func (b *bench) diskUse(name string, start starter, l load) row {
	return row{name: name, start: start, measure: func(t *target, r *receiver) ([]figure, error) {
		before, err := b.databaseBytes(t)
		if err := cmp.Or(err, l.subscribe(b.ctx, t, r)); err != nil {
			return nil, err
		}
		figures, err := b.measureRate(name, t, r, l)
		if err != nil {
			return nil, err
		}
		t.processes[0].end(os.Interrupt) // it saves the last outcomes, and SQLite empties its write-ahead log
		after, err := b.databaseBytes(t)
		return append([]figure{{"KB an event", (after - before) / 1000 / float64(r.arrived.Load())}}, figures...), err
	}}
}

func (b *bench) databaseBytes(t *target) (size float64, err error) {
	if t.databaseURL == "" {
		return fileSize(t, "postern.db") * (1 << 20), nil
	}
	conn, err := pgx.Connect(b.ctx, t.databaseURL)
	if err != nil {
		return 0, err
	}
	defer conn.Close(b.ctx)
	err = conn.QueryRow(b.ctx, `SELECT pg_database_size(current_database())::float8`).Scan(&size)
	return size, err
}
