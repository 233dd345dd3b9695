// Package publish validates events, picks the endpoints that each one goes to, and stores them.
package publish

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strconv"
	"sync/atomic"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/tracing"
)

// Limits on a batch.
const (
	MaxBatchEvents     = resource.MaxBatch
	MaxBatchBytes      = 16 << 20
	MaxBatchDeliveries = 50_000
)

// Service publishes events, from the API and from the sources. It works from a cached copy of
// the configuration. The commit checks that the copy is still current, so a publish normally
// needs no database read of its own.
type Service struct {
	Store        *store.Store
	Auth         *auth.Service
	Profiles     *profile.Set
	Limiter      *expr.Limiter
	Tracer       *tracing.Tracer // nil while tracing is off
	MaxEventSize int
	StrictTypes  bool

	routings  routingCache
	orgIDs    orgIDCache
	catalog   atomic.Pointer[catalog]
	summaries atomic.Pointer[summaries]
}

// Publish stores one event. key is the Idempotency-Key header, or empty.
func (s *Service) Publish(ctx context.Context, c auth.Call, in resource.EventInput, key string) (*resource.Published, error) {
	if key != "" {
		if in.IdempotencyKey != "" && in.IdempotencyKey != key {
			return nil, domain.Invalid("idempotencyKey", "differs from the Idempotency-Key header; give only one")
		}
		in.IdempotencyKey = key
	}
	results, err := s.publish(ctx, c, []resource.EventInput{in}, unlocated, time.Time{})
	if err != nil {
		return nil, err
	}
	return &results[0], nil
}

// PublishBatch stores all the events or none. If key is set, an event without an idempotency
// key of its own gets "key:index".
func (s *Service) PublishBatch(ctx context.Context, c auth.Call, in resource.BatchInput, key string) (*resource.BatchReply, error) {
	switch n := len(in.Events); {
	case n == 0:
		return nil, domain.Invalid("events", "is required; list at least one event")
	case n > MaxBatchEvents:
		return nil, resource.TooManyEvents(n)
	}
	for i := range in.Events {
		if e := &in.Events[i]; key != "" && e.IdempotencyKey == "" {
			e.IdempotencyKey = key + ":" + strconv.Itoa(i)
		}
	}
	results, err := s.publish(ctx, c, in.Events, func(i int, err error) error {
		return domain.Within(fmt.Sprintf("events[%d]", i), err)
	}, time.Time{})
	return &resource.BatchReply{Results: results}, err
}

// PublishFromSource stores all the events or none, for the outbox and NATS.
//
// Costly filters are stopped at the deadline, unless it is zero, and the error
// then wraps expr.ErrBusy. The deadline is not part of ctx because it must apply
// to the filters alone: a slow database read does not mean that the org is costly.
func (s *Service) PublishFromSource(ctx context.Context, org string, events []resource.EventInput, deadline time.Time) error {
	_, err := s.publish(ctx, auth.Call{Principal: auth.System(), Org: org}, events, unlocated, deadline)
	return err
}

// locator adds to an error the position of the event that caused it.
type locator func(index int, err error) error

func unlocated(_ int, err error) error { return err }

func (s *Service) publish(ctx context.Context, c auth.Call, inputs []resource.EventInput, at locator, deadline time.Time) (_ []resource.Published, err error) {
	if err := cmp.Or(c.Check(auth.Publish), domain.CheckOrgID(c.Org)); err != nil {
		return nil, err
	}
	events := make([]*store.NewEvent, len(inputs))
	spans := s.startSpans(inputs)
	defer func() { spans.end(c.Org, events, err) }()
	for i := range inputs {
		if events[i], err = s.newEvent(&inputs[i]); err != nil {
			return nil, at(i, err)
		}
	}
	spans.adopt(events)
	if err := s.store(ctx, c, orgByID{s, c.Org}, events, at, deadline); err != nil {
		return nil, err
	}
	results := make([]resource.Published, len(events))
	for i, e := range events {
		r := e.Receipt()
		results[i] = resource.Published{Event: resource.EventOf(r.Event), DeliveryCount: r.DeliveryCount, Duplicate: e.First != nil}
	}
	return results, nil
}

func (s *Service) newEvent(in *resource.EventInput) (*store.NewEvent, error) {
	ev, err := s.Event(in)
	if err == nil {
		err = checkNotReserved(&ev)
	}
	return &store.NewEvent{Event: ev, Parsed: expr.NewData(ev.Data)}, err
}

// store routes the events with the cached configuration or, failing that, with the current one, and stores them.
func (s *Service) store(ctx context.Context, c auth.Call, org orgFinder, events []*store.NewEvent, at locator, deadline time.Time) error {
	err := s.publishCached(ctx, c, org, events, at, deadline)
	// Try twice, because the org can be deleted between the read and the commit. The second try
	// creates it again.
	for try := 0; try < 2 && errors.Is(err, store.ErrStale); try++ {
		err = s.publishUncached(ctx, c, org, events, at, deadline)
	}
	if errors.Is(err, store.ErrStale) {
		return store.Unavailable("the org is being deleted, or the database has just failed over", err)
	}
	return err
}

// publishCached publishes with the cached configuration, and reads only an org that is not cached yet.
// It returns store.ErrStale if anything else is missing or out of date. It also returns ErrStale if the
// cached configuration rejects an event: a rejected event never reaches the commit, so nothing would
// check that the configuration is current.
func (s *Service) publishCached(ctx context.Context, c auth.Call, org orgFinder, events []*store.NewEvent, at locator, deadline time.Time) error {
	types := s.catalog.Load()
	if version, cached := c.CachedVersion(); types == nil || cached && version != types.version {
		return store.ErrStale
	}
	routing, err := org.cached(ctx)
	if err != nil {
		return staleIfNotFound(err)
	}
	p := &store.Publication{Org: routing.Org.Key, OrgVersion: routing.Org.Version, PublishVersion: types.version, Events: events}
	if s.checkTypes(ctx, types, events, at) != nil {
		return store.ErrStale
	}
	if err := routing.Route(ctx, deadline, &p.FilterFailures, events...); errors.Is(err, expr.ErrBusy) {
		return err
	} else if err != nil {
		return store.ErrStale
	}
	return s.Store.Publish(ctx, p)
}

// publishUncached reads the current configuration and publishes with it. Everything is read
// after the call began, so the commit does not require the same versions. If it did, frequent
// edits could make a publish fail again and again.
func (s *Service) publishUncached(ctx context.Context, c auth.Call, org orgFinder, events []*store.NewEvent, at locator, deadline time.Time) error {
	if _, err := s.Auth.Revalidate(ctx, c.Principal); err != nil {
		return err
	}
	types, err := s.refreshCatalog(ctx)
	if err != nil {
		return err
	}
	if err := s.checkTypes(ctx, types, events, at); err != nil {
		return err
	}
	routing, err := org.current(ctx)
	if err != nil {
		return staleIfNotFound(err)
	}
	p := &store.Publication{Org: routing.Org.Key, OrgVersion: routing.Org.Version, Uncached: true, Events: events}
	if err := routing.Route(ctx, deadline, &p.FilterFailures, events...); err != nil {
		return err
	}
	return s.Store.Publish(ctx, p)
}

func staleIfNotFound(err error) error {
	if errors.Is(err, store.ErrNotFound) {
		return store.ErrStale
	}
	return err
}
