//go:build slow

package interop

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"testing"
	"time"

	svix "github.com/svix/svix-webhooks/go"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// TestSvixGoSDK uses a version that fails on a reply with a field that is missing, or that it does not know.
func TestSvixGoSDK(t *testing.T) {
	t.Parallel()
	server := serveSvix(t)
	address, err := url.Parse(server.URL)
	h.Check(t, err)
	transport := &svixTransport{server: address}
	defer transport.CloseIdleConnections()
	// The first two count on an empty server.
	checks := []struct {
		name string
		run  func(*testing.T, goSDK)
	}{
		{"applications", goApplications}, {"event types", goEventTypes}, {"endpoints", goEndpoints}, {"idempotency keys", goIdempotency},
		{"tokens", goTokens}, {"secrets and headers", goSecretsAndHeaders}, {"messages", goMessages}, {"attempts", goAttempts},
		{"recover", goRecover}, {"operational webhooks", goOperational},
	}
	ran := 0
	for _, check := range checks {
		t.Run(check.name, func(t *testing.T) {
			ran++
			check.run(t, transport.client(server.Key))
		})
	}
	if ran == len(checks) { // -run may have chosen a few
		requireEveryOperation(t, transport.calls, nil)
	}
}

// svixTransport reaches only the server under test, and records the calls that succeed.
type svixTransport struct {
	http.Transport
	server *url.URL
	calls  []string
}

func (s *svixTransport) RoundTrip(r *http.Request) (*http.Response, error) {
	if r.URL.Host != s.server.Host {
		return nil, fmt.Errorf("%s is not the server under test", r.URL.Host)
	}
	reply, err := s.Transport.RoundTrip(r)
	if err == nil && reply.StatusCode < 300 {
		s.calls = append(s.calls, r.Method+" "+r.URL.EscapedPath())
	}
	return reply, err
}

type goSDK struct {
	*svix.Svix
	withToken func(string) goSDK
}

func (s *svixTransport) client(token string) goSDK {
	return goSDK{svix.New(token, &svix.SvixOptions{ServerUrl: s.server, HTTPClient: &http.Client{Transport: s, Timeout: h.Timeout}}), s.client}
}

// sdkResult is what a method of the SDK has returned.
type sdkResult[T any] struct {
	value *T
	err   error
}

func result[T any](value *T, err error) sdkResult[T] { return sdkResult[T]{value, err} }

// ok requires success.
func (r sdkResult[T]) ok(t *testing.T) *T {
	t.Helper()
	if e, is := errors.AsType[*svix.Error](r.err); is {
		t.Fatalf("%v: %s", e, e.Body())
	}
	h.Check(t, r.err)
	return r.value
}

// has requires success, and these values of fields of the decoded result. Null also stands for a field left out.
func (r sdkResult[T]) has(t *testing.T, fields h.JSON) *T {
	t.Helper()
	got := recode[map[string]json.RawMessage](t, r.ok(t))
	for name, want := range fields {
		if got[name] == nil {
			got[name] = json.RawMessage("null")
		}
		h.Equal(t, name, string(got[name]), string(recode[json.RawMessage](t, want)))
	}
	return r.value
}

// refused requires an error with this status, whose body contains part.
func (r sdkResult[T]) refused(t *testing.T, status int, part string) {
	t.Helper()
	e, is := errors.AsType[*svix.Error](r.err)
	if !is {
		t.Fatalf("got %+v and the error %v, want status %d", r.value, r.err, status)
	}
	h.Equal(t, "the status", e.Status(), status)
	h.Contains(t, "the error", e.Error(), http.StatusText(status)) // otherwise the SDK could not decode the body
	h.Contains(t, "the error's body", string(e.Body()), part)
}

// sdkPage has what the SDK's many types of pages have in common.
type sdkPage struct {
	Data                   []struct{ ID, Name string }
	Iterator, PrevIterator *string
	Done                   bool
}

// lists requires a page with these ids. An event type's id is its name.
func (r sdkResult[T]) lists(t *testing.T, want ...string) sdkPage {
	t.Helper()
	page, got := recode[sdkPage](t, r.ok(t)), []string(nil)
	for _, item := range page.Data {
		if item.ID == "" {
			item.ID = item.Name
		}
		got = append(got, item.ID)
	}
	h.Equal(t, "the page", got, want)
	return page
}

// pagesBothWays reads a list of three to its end, two at a time, and then back to its start.
func pagesBothWays[T any](t *testing.T, list func(iterator *string, limit *int32) (*T, error), a, b, c string) {
	t.Helper()
	first := result(list(nil, svix.Int32(2))).lists(t, a, b)
	last := result(list(first.Iterator, svix.Int32(2))).lists(t, c)
	beyond := result(list(last.Iterator, nil)).lists(t)
	middle := result(list(last.PrevIterator, svix.Int32(1))).lists(t, b)
	start := result(list(middle.PrevIterator, svix.Int32(1))).lists(t, a)
	h.Equal(t, "done", []bool{first.Done, last.Done, beyond.Done, middle.Done, start.Done}, []bool{false, true, true, false, true})
}

func recode[To, From any](t *testing.T, from From) (to To) {
	t.Helper()
	text, err := json.Marshal(from)
	h.Check(t, err)
	h.Check(t, json.Unmarshal(text, &to))
	return to
}

func requireSvixID(t *testing.T, id, prefix string) {
	t.Helper()
	if !regexp.MustCompile(`^` + prefix + `_[0-9A-Za-z]{27}$`).MatchString(id) {
		t.Errorf("%q is not %s_ and a KSUID", id, prefix)
	}
}

func (s goSDK) newApp(t *testing.T) string {
	t.Helper()
	return result(s.Application.Create(t.Context(), &svix.ApplicationIn{Name: "Shop"})).ok(t).Id
}

func goApplications(t *testing.T, s goSDK) {
	ctx, api := t.Context(), s.Application
	in := &svix.ApplicationIn{Name: "Acme", Uid: new("acme"), RateLimit: svix.Int32(7), Metadata: &map[string]string{"plan": "gold"}}
	a := result(api.Create(ctx, in)).has(t, recode[h.JSON](t, in))
	requireSvixID(t, a.Id, "app")
	h.Equal(t, "by uid", result(api.Get(ctx, "acme")).ok(t), a)
	h.Equal(t, "if it exists", result(api.GetOrCreate(ctx, in)).ok(t), a)
	result(api.Create(ctx, in)).refused(t, 409, `"code":"conflict"`)

	b := result(api.GetOrCreate(ctx, &svix.ApplicationIn{Name: "B", Uid: new("b")})).has(t, h.JSON{"uid": "b", "metadata": h.JSON{}})
	c := result(api.Update(ctx, "c", &svix.ApplicationIn{Name: "C", Uid: new("c")})).has(t, h.JSON{"uid": "c"})
	pagesBothWays(t, func(iterator *string, limit *int32) (*svix.ListResponseApplicationOut, error) {
		return api.List(ctx, &svix.ApplicationListOptions{Iterator: iterator, Limit: limit})
	}, a.Id, b.Id, c.Id)
	result(api.List(ctx, &svix.ApplicationListOptions{Order: new(svix.Ordering("descending"))})).lists(t, c.Id, b.Id, a.Id)

	result(api.Patch(ctx, "acme", &svix.ApplicationPatch{Uid: svix.StaticNullableString("acme.2"), RateLimit: *svix.NullableInt32(nil)})).
		has(t, h.JSON{"id": a.Id, "name": "Acme", "uid": "acme.2", "rateLimit": nil, "metadata": in.Metadata})
	result(api.Update(ctx, "acme.2", &svix.ApplicationIn{Name: "Plain"})).has(t, h.JSON{"id": a.Id, "name": "Plain", "uid": nil, "metadata": h.JSON{}})
	h.Check(t, api.Delete(ctx, "c"))
	result(api.Get(ctx, c.Id)).refused(t, 404, `"code":"not_found"`)
	result(api.Create(ctx, &svix.ApplicationIn{Name: "Bad", Uid: new("no spaces")})).refused(t, 422, `"loc":["body","uid"]`)
	result(s.Integration.List(ctx, a.Id, nil)).refused(t, 404, "does not support")
}

func goEventTypes(t *testing.T, s goSDK) {
	ctx, api := t.Context(), s.EventType
	schemas := h.JSON{"1": h.JSON{"type": "object"}}
	in := &svix.EventTypeIn{Name: "a.made", Description: "Made.", Schemas: schemas, FeatureFlag: new("beta"), GroupName: new("letters"), Deprecated: new(true)}
	a := result(api.Create(ctx, in)).has(t, recode[h.JSON](t, in))
	h.Equal(t, "by name", result(api.Get(ctx, "a.made")).ok(t), a)
	result(api.Create(ctx, in)).refused(t, 409, `"code":"event_type_exists"`)
	for _, name := range []string{"c.made", "b.made"} {
		result(api.Update(ctx, name, &svix.EventTypeUpdate{Description: "Put."})).has(t, h.JSON{"name": name, "archived": false})
	}
	pagesBothWays(t, func(iterator *string, limit *int32) (*svix.ListResponseEventTypeOut, error) {
		return api.List(ctx, &svix.EventTypeListOptions{Iterator: iterator, Limit: limit})
	}, "a.made", "b.made", "c.made")
	h.Equal(t, "with content", &result(api.List(ctx, &svix.EventTypeListOptions{WithContent: new(true)})).ok(t).Data[0], a)

	result(api.Patch(ctx, "a.made", &svix.EventTypePatch{FeatureFlag: *svix.NullableString(nil)})).
		has(t, h.JSON{"featureFlag": nil, "description": "Made.", "schemas": schemas})
	result(api.Update(ctx, "a.made", &svix.EventTypeUpdate{Description: "Put."})).has(t, h.JSON{"schemas": nil, "groupName": nil, "deprecated": false})
	h.Check(t, api.Delete(ctx, "b.made"))
	h.Check(t, api.DeleteWithOptions(ctx, "c.made", &svix.EventTypeDeleteOptions{Expunge: new(true)}))
	result(api.List(ctx, nil)).lists(t, "a.made")
	result(api.List(ctx, &svix.EventTypeListOptions{IncludeArchived: new(true)})).lists(t, "a.made", "b.made")
}

func goEndpoints(t *testing.T, s goSDK) {
	ctx, api, app, to := t.Context(), s.Endpoint, s.newApp(t), h.NewReceiver(t).URL
	result(s.EventType.Create(ctx, &svix.EventTypeIn{Name: "user.added", Description: "Added."})).ok(t)
	in := &svix.EndpointIn{
		Url: to, Uid: new("main"), Description: new("Main."), FilterTypes: []string{"user.added"}, Channels: []string{"eu"},
		RateLimit: svix.Int32(5), Version: svix.Int32(1), Metadata: &map[string]string{"team": "ops"},
	}
	a := result(api.Create(ctx, app, in)).has(t, recode[h.JSON](t, in))
	requireSvixID(t, a.Id, "ep")
	h.Equal(t, "by uid", result(api.Get(ctx, app, "main")).ok(t), a)
	result(api.Create(ctx, app, in)).refused(t, 409, `"code":"conflict"`)

	defaults := h.JSON{"uid": nil, "description": "", "filterTypes": nil, "channels": nil, "rateLimit": nil, "disabled": false, "metadata": h.JSON{}}
	b := result(api.Create(ctx, app, &svix.EndpointIn{Url: to})).has(t, defaults)
	c := result(api.Update(ctx, app, "third", &svix.EndpointUpdate{Url: to, Uid: new("third")})).has(t, h.JSON{"uid": "third"})
	pagesBothWays(t, func(iterator *string, limit *int32) (*svix.ListResponseEndpointOut, error) {
		return api.List(ctx, app, &svix.EndpointListOptions{Iterator: iterator, Limit: limit})
	}, c.Id, b.Id, a.Id)

	result(api.Patch(ctx, app, "main", &svix.EndpointPatch{Uid: *svix.NullableString(nil), Disabled: new(true), Channels: []string{"us"}})).
		has(t, h.JSON{"id": a.Id, "uid": nil, "disabled": true, "channels": []string{"us"}, "filterTypes": in.FilterTypes, "rateLimit": 5})
	result(api.Update(ctx, app, a.Id, &svix.EndpointUpdate{Url: to})).has(t, defaults)
	h.Check(t, api.Delete(ctx, app, "third"))
	result(api.Get(ctx, app, c.Id)).refused(t, 404, `"code":"not_found"`)
	result(api.Create(ctx, app, &svix.EndpointIn{Url: to, FilterTypes: []string{"never.heard"}})).refused(t, 422, "never.heard")
}

func goIdempotency(t *testing.T, s goSDK) {
	ctx, once := t.Context(), &svix.PostOptions{IdempotencyKey: new("the same key")}
	app := result(s.Application.CreateWithOptions(ctx, &svix.ApplicationIn{Name: "Once"}, once)).ok(t)
	h.Equal(t, "the repeat", result(s.Application.CreateWithOptions(ctx, &svix.ApplicationIn{Name: "Twice"}, once)).ok(t), app)
	message := result(s.Message.CreateWithOptions(ctx, app.Id, &svix.MessageIn{EventType: "a.b", Payload: h.JSON{"n": 1}}, once)).ok(t)
	h.Equal(t, "the repeat", result(s.Message.CreateWithOptions(ctx, app.Id, &svix.MessageIn{EventType: "a.b", Payload: h.JSON{"n": 2}}, once)).ok(t), message)
	result(s.Message.List(ctx, app.Id, nil)).lists(t, message.Id)
}

func goTokens(t *testing.T, s goSDK) {
	ctx, claims := t.Context(), h.JSON{"iss": "svix-server", "sub": "org_2Rk7bQx1mZp4Vt9cLw3HsNe6YdA", "exp": time.Now().Add(time.Hour).Unix()}
	minted := s.withToken(h.SvixJWT(claims))
	app, other := minted.newApp(t), s.newApp(t)
	result(s.withToken(h.JWT("another secret", h.JSON{"alg": "HS256"}, claims)).Application.Get(ctx, app)).refused(t, 401, `"code":"authentication_failed"`)

	tokens := []string{
		result(minted.Authentication.AppPortalAccess(ctx, app, &svix.AppPortalAccessIn{})).ok(t).Token,
		result(s.Authentication.DashboardAccess(ctx, app)).ok(t).Token,
	}
	for _, token := range tokens {
		portal := s.withToken(token)
		e := portal.listen(t, app, svix.EndpointIn{})
		result(s.Endpoint.GetSecret(ctx, app, e.id)).has(t, h.JSON{"key": e.key})
		result(portal.Endpoint.List(ctx, other, nil)).refused(t, 404, `"code":"not_found"`)
		result(portal.Message.Create(ctx, app, &svix.MessageIn{EventType: "a.b", Payload: h.JSON{}})).refused(t, 403, `"code":"insufficient access"`)
		h.Check(t, portal.Authentication.Logout(ctx))
		result(portal.Endpoint.List(ctx, app, nil)).refused(t, 401, `"code":"authentication_failed"`)
	}
}
