package storetest

import (
	"cmp"
	"context"
	"log/slog"
	"sync"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/seal"
	"github.com/postern-hooks/postern/internal/store"
)

// Secret is the signing secret of the endpoints that a Fixture creates.
const Secret = "whsec_c3RvcmV0ZXN0LXNpZ25pbmctc2VjcmV0LTEyMzQ1Ng=="

// Fixture is an open store on a test clock. Its helpers end the test on any error.
type Fixture struct {
	*store.Store
	Backend store.Backend
	Clock   *clock.Fake
	Logger  *slog.Logger // used from the next Reopen; nil discards the log
	// Stop closes the store. If the test does not call it, it is called when the test ends.
	Stop func()

	t    *testing.T
	open Opener
	key  seal.Key
}

// New opens a store.
func New(t *testing.T, open Opener) *Fixture {
	f := &Fixture{t: t, open: open, key: seal.NewKey(), Clock: clock.NewFake(time.Date(2030, 1, 2, 3, 4, 5, 0, time.UTC))}
	f.Stop = func() {}
	f.Reopen()
	t.Cleanup(func() { f.Stop() })
	return f
}

// Options returns the options that the store is opened with.
func (f *Fixture) Options() store.Options {
	return store.Options{MasterKey: f.key, Clock: f.Clock, Logger: cmp.Or(f.Logger, slog.New(slog.DiscardHandler))}
}

// Reopen closes the store and opens it again, without a listener.
func (f *Fixture) Reopen() {
	f.t.Helper()
	f.Stop()
	f.Backend = f.open()
	s, err := store.Open(f.t.Context(), f.Backend, f.Options())
	Check(f.t, err)
	f.Store, f.Stop = s, sync.OnceFunc(func() { Check(f.t, s.Close()) })
}

// Do runs change in a configuration transaction.
func (f *Fixture) Do(change func(*store.Tx) error) {
	f.t.Helper()
	Check(f.t, f.Change(f.t.Context(), store.ServerWide, change))
}

// AddOrg makes an org.
func (f *Fixture) AddOrg(id string) (org *domain.Org) {
	f.t.Helper()
	f.Do(func(tx *store.Tx) (err error) {
		org, err = tx.EnsureOrg(f.t.Context(), id)
		return err
	})
	return org
}

// AddEndpoint makes an endpoint of the standard profile whose body is the event's data.
func (f *Fixture) AddEndpoint(org *domain.Org, edits ...func(*domain.Endpoint)) *domain.Endpoint {
	f.t.Helper()
	e := &domain.Endpoint{
		ID: f.NewID().String(), OrgKey: org.Key, Profile: "standard", Enabled: true,
		Settings:    domain.Settings{Template: `"${data}"`, MaxConcurrency: domain.DefaultMaxConcurrency},
		Routing:     domain.Routing{Events: domain.Subscription{"*"}},
		Credentials: domain.Credentials{URL: "http://127.0.0.1:1/unset", Secret: Secret},
	}
	for _, edit := range edits {
		edit(e)
	}
	f.Save(e)
	return e
}

// Ordered can be passed to AddEndpoint to make the endpoint ordered.
func Ordered(e *domain.Endpoint) { e.Ordered = true }

// Save stores e as it is.
func (f *Fixture) Save(e *domain.Endpoint) {
	f.t.Helper()
	f.Do(func(tx *store.Tx) error {
		return tx.SaveEndpoint(f.t.Context(), e, domain.Revision{Template: e.Template}, "")
	})
}

// SetEnabled disables an endpoint, or enables it and clears its failures.
func (f *Fixture) SetEnabled(e *domain.Endpoint, enabled bool) {
	f.t.Helper()
	if e.Enabled = enabled; enabled {
		e.Health = domain.Health{}
		e.HealthEpoch++
	}
	f.Save(e)
}

// Event returns an event that is routed to these endpoints and not yet published.
func Event(subject, data string, to ...*domain.Endpoint) *store.NewEvent {
	e := &store.NewEvent{Event: domain.Event{Type: "order.paid", Subject: subject, Data: []byte(data)}}
	e.Parsed = expr.NewData(e.Data)
	for _, end := range to {
		e.Routes = append(e.Routes, &store.Route{
			EndpointVersion: store.EndpointVersion{Key: end.Key, Version: end.Version}, Revision: end.Revision, Routing: end.Routing,
		})
	}
	return e
}

// Add publishes events as one batch.
func (f *Fixture) Add(org domain.Seq, events ...*store.NewEvent) {
	f.t.Helper()
	// Under the race detector, a large batch can take longer than an API call may.
	ctx, cancel := context.WithTimeout(f.t.Context(), 5*time.Minute)
	defer cancel()
	Check(f.t, f.Publish(ctx, &store.Publication{Org: org, Uncached: true, Events: events}))
}

// Count returns the number of rows in from, which is a table name and an optional WHERE clause.
func (f *Fixture) Count(from string, args ...any) (n int) {
	f.t.Helper()
	Check(f.t, f.Backend.Query(f.t.Context(), func(r store.Row) error { return r.Scan(&n) }, `SELECT COUNT(*) FROM `+from, args...))
	return n
}

// Exec runs SQL directly on the database, so the store does not know about the change.
func (f *Fixture) Exec(sql string, args ...any) {
	f.t.Helper()
	ctx := f.t.Context()
	w, err := f.Backend.Begin(ctx)
	Check(f.t, err)
	defer w.Rollback(ctx)
	Check(f.t, w.Exec(ctx, sql, args...))
	Check(f.t, w.Commit(ctx))
}

// Replica opens a second store on the same database. It has its own ids, and its own clock, which starts
// at the time of f's.
func (f *Fixture) Replica() *Fixture {
	f.t.Helper()
	r := &Fixture{t: f.t, open: f.open, key: f.key, Clock: clock.NewFake(f.Clock.Now()), Stop: func() {}}
	r.Reopen()
	f.t.Cleanup(func() { r.Stop() })
	return r
}
