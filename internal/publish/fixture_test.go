package publish_test

import (
	"slices"
	"sync"
	"testing"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/domain/domaintest"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

const maxEventSize = 1024

var loadProfiles = sync.OnceValues(func() (*profile.Set, error) { return profile.Load("") })

type event = resource.EventInput

// fixture is a Service on a real store that has the org acme. Tests change the configuration directly
// in the store, as another replica would, so the Service is never told about a change.
type fixture struct {
	*storetest.Fixture
	service *publish.Service
	org     *domain.Org
	caller  auth.Call // by default the operator, acting on acme
	t       *testing.T
}

// eachStore runs test on every kind of database.
func eachStore(t *testing.T, test func(t *testing.T, f *fixture)) {
	t.Helper()
	t.Parallel()
	storetest.Each(t, func(t *testing.T, open storetest.Opener) {
		profiles, err := loadProfiles()
		storetest.Check(t, err)
		f := storetest.New(t, open)
		service := &publish.Service{
			Store: f.Store, Auth: auth.New(f.Store, f.Clock, "the admin key", ""), Profiles: profiles,
			Limiter: &expr.Limiter{}, MaxEventSize: maxEventSize,
		}
		test(t, &fixture{Fixture: f, service: service, org: f.AddOrg("acme"), caller: auth.Call{Principal: auth.System(), Org: "acme"}, t: t})
	})
}

func newEvent(eventType, data string) event { return event{Type: eventType, Data: resource.JSON(data)} }

func orderPaid() event { return newEvent("order.paid", "{}") }

// try publishes an event and returns only the error.
func (f *fixture) try(in event) error {
	_, err := f.service.Publish(f.t.Context(), f.caller, in, "")
	return err
}

// publish publishes an event, and ends the test if that fails.
func (f *fixture) publish(in event) *resource.Published {
	f.t.Helper()
	published, err := f.service.Publish(f.t.Context(), f.caller, in, "")
	storetest.Check(f.t, err)
	return published
}

func (f *fixture) batch(key string, events ...event) (*resource.BatchReply, error) {
	return f.service.PublishBatch(f.t.Context(), f.caller, resource.BatchInput{Events: events}, key)
}

// addEndpoint adds an endpoint to acme. Unless edit changes that, it subscribes to every event.
func (f *fixture) addEndpoint(id string, edit func(*domain.Endpoint)) *domain.Endpoint {
	f.t.Helper()
	return f.AddEndpoint(f.org, func(e *domain.Endpoint) {
		if e.ID = id; edit != nil {
			edit(e)
		}
	})
}

// wantRouted publishes an event, and checks the ids of the endpoints for which deliveries were stored.
func (f *fixture) wantRouted(what string, in event, want ...string) {
	f.t.Helper()
	published := f.publish(in)
	deliveries, err := f.EventDeliveries(f.t.Context(), f.SeqOf(published.Event.ID), "")
	storetest.Check(f.t, err)
	var got []string
	for _, d := range deliveries {
		got = append(got, d.EndpointID)
	}
	slices.Sort(got)
	slices.Sort(want)
	if !slices.Equal(got, want) || published.DeliveryCount != len(want) {
		f.t.Errorf("%s: went to %v with a deliveryCount of %d, want %v", what, got, published.DeliveryCount, want)
	}
}

// wantStored checks how many events and pending deliveries there are.
func (f *fixture) wantStored(events, deliveries int) {
	f.t.Helper()
	if e, d := f.Count("events"), f.Count("queue"); e != events || d != deliveries {
		f.t.Errorf("%d events and %d deliveries are stored, want %d and %d", e, d, events, deliveries)
	}
}

func (f *fixture) saveType(eventType *domain.EventType) {
	f.t.Helper()
	f.Do(func(tx *store.Tx) error { return tx.SaveEventType(f.t.Context(), eventType) })
}

var expect = domaintest.Expect
