package store

import (
	"context"
	"errors"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
)

// ErrStale refuses a publication that was routed by outdated configuration.
var ErrStale = errors.New("configuration changed")

// AnyVersion as a Publication's OrgVersion asks only that the org still exists.
const AnyVersion = -1

// Publication is events of one org that are stored together or not at all.
type Publication struct {
	Org        domain.Seq
	OrgVersion int64
	// ServerVersion is the PublishVersion at which the key and the catalog were read.
	ServerVersion int64
	Events        []*NewEvent

	weight int
	err    error
	done   chan struct{}
}

// NewEvent is an event on its way in. The store gives it its ID and CreatedAt.
type NewEvent struct {
	domain.Event
	Org    domain.Seq
	Parsed *expr.Data // shared by filters and deliveries, so that it is parsed once at most
	Routes []*Route

	// First is set instead of storing the event, if its idempotency key was taken by the same event.
	First *Receipt
}

// Receipt is what a publisher is told of a stored event.
type Receipt struct {
	*domain.Event
	DeliveryCount int
}

// Receipt returns the receipt of the event as first published.
func (e *NewEvent) Receipt() *Receipt {
	if e.First != nil {
		return e.First
	}
	return &Receipt{Event: &e.Event, DeliveryCount: len(e.Routes)}
}

// Publish stores p with its deliveries, and returns once they are on disk.
func (s *Store) Publish(p *Publication) error {
	p.weight, p.done = 0, make(chan struct{})
	for _, e := range p.Events {
		p.weight += 1 + len(e.Routes) + len(e.Data)>>11
	}
	if err := s.commits.submitPublication(p); err != nil {
		return err
	}
	<-p.done
	return p.err
}

// publish writes the publications that are in order, and gives each other its error.
func (tx *Tx) publish(ctx context.Context, pubs []*Publication) ([]*PendingDelivery, error) {
	if len(pubs) == 0 {
		return nil, nil
	}
	for _, p := range pubs {
		for _, e := range p.Events {
			e.Org = p.Org
		}
	}
	if err := tx.checkVersions(ctx, pubs); err != nil {
		return nil, err
	}
	taken, err := tx.takenKeys(ctx, pubs)
	if err != nil {
		return nil, err
	}
	var events []*NewEvent
	for _, p := range pubs {
		if p.err == nil {
			p.err = taken.claim(p)
		}
		if p.err != nil {
			continue
		}
		for _, e := range p.Events {
			if e.First == nil {
				events = append(events, e)
			}
		}
	}
	return tx.enqueue(ctx, events)
}

// enqueue gives the events their ids and stores them, with one pending delivery for each route.
func (tx *Tx) enqueue(ctx context.Context, events []*NewEvent) ([]*PendingDelivery, error) {
	var deliveries []*PendingDelivery
	for _, e := range events {
		e.ID, e.CreatedAt = tx.NewID(), tx.Now
		for _, route := range e.Routes {
			deliveries = append(deliveries, &PendingDelivery{
				ID: tx.NewID(), Org: e.Org, Endpoint: route.EndpointVersion, Revision: route.Revision, DueAt: tx.Now,
				Ordered: route.Ordered, Event: &e.Event, Size: len(e.Data), Data: e.Parsed,
			})
		}
	}
	return deliveries, tx.w.Enqueue(ctx, events, deliveries)
}

// checkVersions is what lets publishers cache configuration: a change that was
// acknowledged before they began, on any replica, is seen here.
func (tx *Tx) checkVersions(ctx context.Context, pubs []*Publication) error {
	versions := make(map[domain.Seq]int64, len(pubs))
	orgs := make([]domain.Seq, len(pubs))
	for i, p := range pubs {
		orgs[i] = p.Org
	}
	var server int64
	err := tx.w.Query(ctx, func(row Row) error {
		var key, version int64
		err := row.Scan(&key, &version, &server)
		versions[domain.Seq(key)] = version
		return err
	}, StablePlan+`SELECT key, version, (SELECT publish_version FROM meta) FROM orgs WHERE key = ANY($1) AND id IS NOT NULL`, orgs)
	for _, p := range pubs {
		p.err = nil
		version, ok := versions[p.Org]
		if !ok || p.OrgVersion != AnyVersion && (p.OrgVersion != version || p.ServerVersion != server) {
			p.err = ErrStale
		}
	}
	return err
}

// countAccepted counts the events that a commit of pubs has stored.
func countAccepted(pubs []*Publication) (n int) {
	for _, p := range pubs {
		for _, e := range p.Events {
			if p.err == nil && e.First == nil {
				n++
			}
		}
	}
	return n
}
