package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"
)

// load describes the traffic to send. Fields that are zero take the baseline's values: 10 orgs that each have one
// instant endpoint, and 64 publishers that send one 1 KiB event in each request.
type load struct {
	orgs, endpoints int
	kind            string
	publishers      int
	batch, size     int
	https, ordered  bool
	keyed           bool   // each event has a random idempotency key
	svixAPI         bool   // each org is an application, which Svix's API knows by its uid
	profile         string // of the endpoints that are made through /v1
	prefix          string // the start of each org's id
	eventType       string
	payloads        [][]byte // if set, each event has one of these as its data
}

func (l load) withDefaults() load {
	l.orgs, l.endpoints, l.kind = cmp.Or(l.orgs, 10), cmp.Or(l.endpoints, 1), cmp.Or(l.kind, instant)
	l.publishers, l.batch, l.size = cmp.Or(l.publishers, 64), cmp.Or(l.batch, 1), cmp.Or(l.size, 1024)
	l.prefix, l.eventType = cmp.Or(l.prefix, "org"), cmp.Or(l.eventType, "order.paid")
	return l
}

func (l load) org(i int) string { return fmt.Sprint(l.prefix, i%l.orgs) }

// subscribe creates the load's endpoints. Their ids contain the receiver's kind and the event type.
func (l load) subscribe(ctx context.Context, t *target, r *receiver) error {
	l = l.withDefaults()
	for i := range l.orgs * l.endpoints {
		id := fmt.Sprint(l.kind, "-", l.eventType, "-", i/l.orgs)
		e := endpointSpec{ID: id, URL: fmt.Sprint(r.URL, "/", l.kind, "/", i), Events: []string{l.eventType}, Ordered: l.ordered, Profile: l.profile}
		var err error
		if l.svixAPI {
			err = t.subscribeAsSvix(ctx, l.org(i), l.eventType, e.URL)
		} else {
			err = t.subscribe(ctx, l.org(i), e)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// flood publishes as fast as the sender answers, for as long as more returns true. It returns the number of events
// that were accepted. It retries a request that gets 429 or 503.
func (l load) flood(ctx context.Context, t *target, more func(request int) bool) (accepted int64, err error) {
	l = l.withDefaults()
	var requests, events atomic.Int64
	group, ctx := errgroup.WithContext(ctx)
	for range l.publishers {
		group.Go(func() error {
			for n := int(requests.Add(1)); more(n); n = int(requests.Add(1)) {
				err := t.publish(ctx, l.org(n), l)
				for ; errors.Is(err, errBusy); err = t.publish(ctx, l.org(n), l) {
					_ = pause(ctx, time.Second) // the next call reports an interrupt
				}
				if err != nil {
					return err
				}
				events.Add(int64(l.batch))
			}
			return nil
		})
	}
	err = group.Wait()
	return events.Load(), err
}

// during returns a condition for flood that is true for the next d.
func during(d time.Duration) func(int) bool {
	end := time.Now().Add(d)
	return func(int) bool { return time.Now().Before(end) }
}

// deliver calls flood and waits for every delivery to arrive. The rate is measured from the first publish to the
// last arrival, so a sender cannot look faster by building up a backlog.
func (l load) deliver(ctx context.Context, t *target, r *receiver, more func(int) bool) (rate float64, n int64, err error) {
	start, before := time.Since(epoch), r.arrived.Load()
	events, err := l.flood(ctx, t, more)
	if n = events * int64(l.withDefaults().endpoints); err == nil {
		err = r.await(ctx, before+n)
	}
	return float64(n) / (time.Duration(r.last.Load()) - start).Seconds(), n, err
}

// pace publishes 200 events a second without waiting for replies. It returns when all have arrived.
func (l load) pace(ctx context.Context, t *target, r *receiver, d time.Duration) error {
	const gap = time.Second / 200
	l = l.withDefaults()
	before, start, count := r.arrived.Load(), time.Now(), int(d/gap)
	var group errgroup.Group
	for i := 0; i < count && pause(ctx, time.Until(start.Add(time.Duration(i)*gap))) == nil; i++ {
		group.Go(func() error { return t.publish(ctx, l.org(i), l) })
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return r.await(ctx, before+int64(count))
}
