package manage_test

import (
	"strings"
	"sync"
	"testing"

	"github.com/go-json-experiment/json"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/domain/domaintest"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/manage"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// receiverURL is never contacted, because no dispatcher runs in these tests.
const receiverURL = "https://receiver.test/hooks"

var loadProfiles = sync.OnceValues(func() (*profile.Set, error) { return profile.Load("") })

// Callers, all acting on the org acme.
var (
	operator = auth.Call{Principal: auth.System(), Org: "acme"}
	orgAdmin = callAs(domain.RoleAdmin, "ann")
	reader   = callAs(domain.RoleRead, "rita")
	alice    = callAs(domain.RoleMember, "alice")
	bob      = callAs(domain.RoleMember, "bob")
)

func callAs(role domain.Role, user string) auth.Call {
	return auth.Call{Principal: auth.Principal{Role: role, Scope: "acme", User: user, Actor: user}, Org: "acme"}
}

// fixture is a Service on a real store that has the org acme. A helper that returns no error ends the
// test if its call fails.
type fixture struct {
	*storetest.Fixture
	service *manage.Service
	org     *domain.Org
	t       *testing.T
}

// eachStore runs test on every kind of database.
func eachStore(t *testing.T, test func(t *testing.T, f *fixture)) {
	t.Helper()
	t.Parallel()
	storetest.Each(t, func(t *testing.T, open storetest.Opener) { test(t, newFixture(t, open)) })
}

func newFixture(t *testing.T, open storetest.Opener) *fixture {
	t.Helper()
	profiles, err := loadProfiles()
	storetest.Check(t, err)
	f := storetest.New(t, open)
	publisher := &publish.Service{
		Store: f.Store, Auth: auth.New(f.Store, f.Clock, "the admin key", ""), Profiles: profiles,
		Limiter: &expr.Limiter{}, MaxEventSize: 1 << 20,
	}
	service := &manage.Service{
		Store: f.Store, Profiles: profiles, Publisher: publisher, Clock: f.Clock, Info: resource.ServerInfo{DefaultProfile: "standard"},
	}
	return &fixture{Fixture: f, service: service, org: f.AddOrg("acme"), t: t}
}

// input decodes the members of a JSON object, written without its braces. JSON is the clearest way to
// write a patch, in which an absent field differs from null.
func input[T any](t *testing.T, members string) (in T) {
	t.Helper()
	storetest.Check(t, json.Unmarshal([]byte("{"+members+"}"), &in, json.RejectUnknownMembers(true)))
	return in
}

// endpointInput is like input, but adds the two required fields unless members has them.
func endpointInput(t *testing.T, members string) resource.EndpointInput {
	t.Helper()
	in := input[resource.EndpointInput](t, members)
	if !in.URL.Given {
		in.URL = resource.Set(receiverURL)
	}
	if !in.Events.Given {
		in.Events = resource.Set([]string{"*"})
	}
	return in
}

func (f *fixture) tryCreate(by auth.Call, members string) error {
	return errorOf(f.service.CreateEndpoint(f.t.Context(), by, endpointInput(f.t, members)))
}

func (f *fixture) create(by auth.Call, members string) resource.Endpoint {
	f.t.Helper()
	created, err := f.service.CreateEndpoint(f.t.Context(), by, endpointInput(f.t, members))
	storetest.Check(f.t, err)
	return created.Endpoint
}

func (f *fixture) tryPatch(by auth.Call, id, members string) error {
	return errorOf(f.service.UpdateEndpoint(f.t.Context(), by, id, input[resource.EndpointInput](f.t, members)))
}

// patch changes an endpoint, and returns it as it is then read back.
func (f *fixture) patch(by auth.Call, id, members string) resource.Endpoint {
	f.t.Helper()
	storetest.Check(f.t, f.tryPatch(by, id, members))
	return f.get(by, id)
}

func (f *fixture) get(by auth.Call, id string) resource.Endpoint {
	f.t.Helper()
	reply, err := f.service.Endpoint(f.t.Context(), by, id)
	storetest.Check(f.t, err)
	return reply.Endpoint
}

// stored returns an endpoint of acme with its secrets, which the Service never shows.
func (f *fixture) stored(id string) *domain.Endpoint {
	f.t.Helper()
	e, err := f.Endpoint(f.t.Context(), f.org.Key, id)
	storetest.Check(f.t, err)
	return e
}

func (f *fixture) tryPatchOrg(by auth.Call, members string) error {
	return errorOf(f.service.UpdateOrg(f.t.Context(), by, input[resource.OrgInput](f.t, members)))
}

func (f *fixture) patchOrg(members string) {
	f.t.Helper()
	storetest.Check(f.t, f.tryPatchOrg(operator, members))
}

// publish publishes an event to acme, and returns its id. By default it is an order.paid.
func (f *fixture) publish(members string) string {
	f.t.Helper()
	in := input[resource.EventInput](f.t, members)
	if in.Type == "" {
		in.Type = "order.paid"
	}
	in.Data = resource.JSON(`{"id":42}`)
	published, err := f.service.Publisher.Publish(f.t.Context(), operator, in, "")
	storetest.Check(f.t, err)
	return published.Event.ID
}

// deliveries lists the deliveries to an endpoint, or to the whole org if endpointID is "", newest first.
func (f *fixture) deliveries(by auth.Call, endpointID string) []resource.Delivery {
	f.t.Helper()
	list, err := f.service.Deliveries(f.t.Context(), by, endpointID, resource.DeliveryQuery{})
	storetest.Check(f.t, err)
	return list.Deliveries
}

// body returns the request body of a delivery.
func (f *fixture) body(d resource.Delivery) string {
	f.t.Helper()
	reply, err := f.service.Delivery(f.t.Context(), operator, d.EndpointID, d.ID)
	storetest.Check(f.t, err)
	return string(reply.Delivery.RequestBody)
}

func errorOf[T any](_ T, err error) error { return err }

func toJSON[T any](t *testing.T, v T) string {
	t.Helper()
	text, err := json.Marshal(v, json.Deterministic(true))
	storetest.Check(t, err)
	return string(text)
}

// wantFields checks some of the fields of a resource. members is written as for input.
func wantFields[T any](t *testing.T, what string, got T, members string) {
	t.Helper()
	var fields map[string]resource.JSON
	storetest.Check(t, json.Unmarshal([]byte(toJSON(t, got)), &fields))
	for name, want := range input[map[string]resource.JSON](t, members) {
		if string(fields[name]) != toJSON(t, want) {
			t.Errorf("%s: %s is %s, want %s", what, name, fields[name], want)
		}
	}
}

// quoted returns a JSON string of n letters.
func quoted(n int) string { return `"` + strings.Repeat("a", n) + `"` }

var expect = domaintest.Expect
