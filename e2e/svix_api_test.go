//go:build slow

package e2e

import (
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// svixWorld is a server with Svix's API and one application, whose uid is acme.
type svixWorld struct {
	*h.Server
	api *h.Client
	app string // its id
}

func startSvixWorld(t *testing.T) svixWorld {
	s := h.Start(t, h.SvixAPI)
	w := svixWorld{Server: s, api: s.Svix()}
	w.app = w.api.Post("/app", h.JSON{"name": "Acme", "uid": "acme"}).Record(201).ID
	return w
}

// addEndpoint returns the new endpoint's path in Svix's API.
func (w svixWorld) addEndpoint(fields h.JSON) string {
	return "/app/acme/endpoint/" + w.api.Post("/app/acme/endpoint", fields).Record(201).ID
}

func (w svixWorld) auditActions() (actions []string) {
	for _, e := range h.As[struct{ Entries []struct{ Action string } }](w.Get("/v1/orgs/"+w.app+"/audit?limit=200"), 200).Entries {
		actions = append(actions, e.Action)
	}
	return actions
}

func TestSvixAPIIsOffByDefault(t *testing.T) {
	t.Parallel()
	s := h.Start(t)
	ep := s.Org("acme").AddEndpoint(nowhere, h.JSON{"profile": "svix"})
	s.Svix().Get("/app/acme/endpoint/"+ep.ID+"/secret").SvixError(404, "not_found", "--svix-api")
	// The flag can be given later, so a secret must not become readable now either.
	s.Patch(s.Org("acme").AddEndpoint(nowhere, nil).Path, h.JSON{"profile": "svix"}).Refused(422, "secret", "read back")
}

func TestSvixRoutingAndErrors(t *testing.T) {
	t.Parallel()
	w := startSvixWorld(t)
	anonymous := w.api.WithKey("")
	anonymous.Get("/health/").Want(200)
	anonymous.Do(http.MethodHead, "/health/ping", nil).Want(204)
	anonymous.Get("/app").SvixError(401, "authentication_failed")
	h.Equal(t, "the application behind a trailing slash", w.api.Get("/app/acme/").Record(200).ID, w.app)
	w.api.Get("/stream").SvixError(404, "not_supported", "Moving from Svix")
	w.api.Delete("/app").SvixError(405, "method_not_allowed")
	w.api.Get("/app/nobody").SvixError(404, "not_found", "nobody")
	w.api.Get("/app/_operator").SvixError(404, "not_found")
	w.api.Get("/app/%00").SvixError(400, "bad_request")
	w.api.Post("/app", `{"name":`).SvixError(400, "bad_request", "line 1")
	w.api.Post("/app", `{"name":1}`).SvixError(422, "body.name", "string")
	w.api.Post("/app", `{}`).SvixError(422, "body.name", "required")
	w.api.Post("/app", `{"name":"n","laterField":1}`).Want(201)
	w.api.Get("/app?limit=251").SvixError(422, "query.limit", "250")
	w.api.Get("/app?iterator=app_unknown").SvixError(422, "query.iterator")
	w.api.Get("/app?exclude_apps_with_no_endpoints=true").SvixError(422, "query.exclude_apps_with_no_endpoints", "not supported")

	preflight := anonymous.WithHeader("Origin", "https://app.example").WithHeader("Access-Control-Request-Headers", "svix-req-id").
		Do(http.MethodOptions, "/app/acme/endpoint", nil)
	preflight.Want(200)
	h.Equal(t, "the allowed headers", preflight.Header.Get("Access-Control-Allow-Headers"), "svix-req-id, Authorization")
	for _, r := range []*h.Reply{preflight, anonymous.Get("/app"), w.api.Get("/app")} {
		h.Equal(t, "the allowed origin", r.Header.Get("Access-Control-Allow-Origin"), "*")
	}
	h.Equal(t, "the allowed origin of /v1", w.Get("/v1/orgs").Header.Get("Access-Control-Allow-Origin"), "")
}

func TestSvixApplicationsAreOrgs(t *testing.T) {
	t.Parallel()
	w := startSvixWorld(t)
	if !regexp.MustCompile(`^app_[0-9A-Za-z]{27}$`).MatchString(w.app) {
		t.Errorf("the id is %s", w.app)
	}
	h.Equal(t, "the org's default profile", w.Get("/v1/orgs/"+w.app).Want(200).Org.DefaultProfile, "svix")
	w.Patch("/v1/orgs/native", h.JSON{"name": "Native", "metadata": h.JSON{"a": "1"}}).Want(200)
	h.Equal(t, "a native org", w.api.Get("/app/native").Record(200).Metadata, map[string]string{"a": "1"})

	w.api.Post("/app", h.JSON{"name": "n", "uid": "acme"}).SvixError(409, "conflict", "acme")
	w.api.Post("/app", h.JSON{"name": "n", "uid": "native"}).SvixError(409, "conflict")
	w.api.Post("/app", h.JSON{"name": "n", "uid": "app_x"}).SvixError(422, "body.uid")
	h.Equal(t, "get_if_exists", w.api.Post("/app?get_if_exists=true", h.JSON{"name": "n", "uid": "acme"}).Record(200).Name, "Acme")
	// This would otherwise create a second org, which has no endpoints.
	w.Post("/v1/orgs/acme/events", anyEvent).Refused(409, w.app)
	h.Equal(t, "the orgs after those refusals", len(w.api.Get("/app").Record(200).Data), 2)

	w.api.Patch("/app/acme", h.JSON{"metadata": h.JSON{"a": "1", "b": "2"}, "rateLimit": 7}).Want(200)
	got := w.api.Patch("/app/acme", h.JSON{"metadata": h.JSON{"c": "3"}, "uid": "renamed"}).Record(200)
	h.Equal(t, "after a patch", fmt.Sprint(got.Name, got.Metadata, got.ThrottleRate, got.RateLimit), "Acmemap[c:3] 7 7")
	w.api.Get("/app/acme").Want(404)
	got = w.api.Put("/app/renamed", h.JSON{"name": "Only"}).Record(200)
	h.Equal(t, "after a put", fmt.Sprint(got.ID, got.UID, got.Name, got.Metadata, got.ThrottleRate), w.app+"Onlymap[] 0")

	long := strings.Repeat("u", 256)
	first := w.api.Put("/app/"+long, h.JSON{"name": "n", "uid": long}).Record(201).ID
	w.api.Delete("/app/" + long).Want(204)
	if again := w.api.Post("/app", h.JSON{"name": "n", "uid": long}).Record(201).ID; again == first {
		t.Error("a new application has the id of a deleted one")
	}
}

// walk follows the iterators from path, and returns the names that it finds and the last page.
func walk(api *h.Client, path, iterator string, backward bool) (names []string, last h.SvixRecord) {
	for !last.Done {
		last = api.Get(path + "&iterator=" + iterator).Record(200)
		var page []string
		for _, r := range last.Data {
			page = append(page, r.Name+r.Description+r.EventID)
		}
		if backward {
			names, iterator = append(page, names...), last.PrevIterator
		} else {
			names, iterator = append(names, page...), last.Iterator
		}
	}
	return names, last
}

func TestSvixListsPageInBothDirections(t *testing.T) {
	t.Parallel()
	w := startSvixWorld(t)
	w.api.Patch("/app/acme", h.JSON{"name": "-0"}).Want(200)
	var oldestFirst []string
	for i := range 7 {
		name := fmt.Sprint("-", i) // an id that starts with a hyphen must not reverse the direction
		oldestFirst = append(oldestFirst, name)
		if i > 0 {
			w.Patch("/v1/orgs/"+name, h.JSON{"name": name}).Want(200)
		}
		w.addEndpoint(h.JSON{"url": nowhere, "description": name, "disabled": true})
		w.api.Post("/event-type", h.JSON{"name": name, "description": ""}).Want(201)
		w.api.Post("/app/acme/msg", h.JSON{"eventType": "a", "eventId": name, "payload": h.JSON{}}).Want(202)
	}
	newestFirst := slices.Clone(oldestFirst)
	slices.Reverse(newestFirst)
	for path, want := range map[string][]string{
		"/app?limit=3": oldestFirst, "/app?limit=3&order=descending": newestFirst,
		"/event-type?limit=3": oldestFirst, "/event-type?limit=3&order=descending": newestFirst,
		"/app/acme/endpoint?limit=3": newestFirst, "/app/acme/endpoint?limit=3&order=ascending": oldestFirst,
		"/app/acme/msg?limit=3": newestFirst,
	} {
		names, last := walk(w.api, path, "", false)
		h.Equal(t, path, names, want)
		names, _ = walk(w.api, path, last.PrevIterator, true)
		h.Equal(t, path+" backward", names, want[:6])
		h.Contains(t, "the page after the last", string(w.api.Get(path+"&iterator="+last.Iterator).Body), `{"data":[],"iterator":null,"prevIterator":null,"done":true}`)
	}

	page := w.api.Get("/app?limit=2").Record(200)
	w.api.Delete("/app/" + page.Data[1].ID).Want(204)
	names, _ := walk(w.api, "/app?limit=2", page.Iterator, false)
	h.Equal(t, "the pages after a deleted application", names, oldestFirst[2:])
}

func TestSvixPagesHoldMoreThanNativeOnes(t *testing.T) {
	t.Parallel()
	w := startSvixWorld(t)
	w.Org(w.app).PublishMany("a.b", 251)
	page := w.api.Get("/app/acme/msg?limit=250").Record(200)
	h.Equal(t, "the first page", fmt.Sprint(len(page.Data), page.Done, page.Iterator == page.Data[249].ID), "250 false true")
	h.Equal(t, "the rest", len(w.api.Get("/app/acme/msg?iterator="+page.Iterator).Record(200).Data), 1)
}

func TestSvixEventTypes(t *testing.T) {
	t.Parallel()
	w := startSvixWorld(t)
	const schemas = `{"1":{"examples":[{"n":1}]},"2":{"required":["m"]}}`
	create := `{"name":"a.b","description":"d","schemas":` + schemas + `}`
	h.Equal(t, "the schemas", string(w.api.Post("/event-type", create).Record(201).Schemas), schemas)
	w.api.Post("/event-type", create).SvixError(409, "event_type_exists")
	w.api.Post("/event-type", `{"name":"c","description":"d","schemas":{"1":3}}`).SvixError(422, "body.schemas")
	w.api.Patch("/event-type/unknown", `{}`).Want(404)
	h.Equal(t, "the schemas in a list", string(w.api.Get("/event-type").Record(200).Data[0].Schemas), "null")
	h.Equal(t, "those with_content", string(w.api.Get("/event-type?with_content=true").Record(200).Data[0].Schemas), schemas)

	// Svix does not check schemas, and saving the dashboard's form must not start that.
	unchecked := h.JSON{"eventType": "a.b", "payload": h.JSON{}}
	w.api.Post("/app/acme/msg", unchecked).Want(202)
	w.Put("/v1/event-types/a.b", `{"description":"new","schema":{ "required": ["m"] }}`).Want(200)
	w.api.Post("/app/acme/msg", unchecked).Want(202)
	// A schema from /v1 is checked, and sending it back must not stop that.
	w.Put("/v1/event-types/a.b", `{"schema":{"required":["k"]},"example":{"k":1}}`).Want(200)
	shown := w.api.Get("/event-type/a.b").Record(200).Schemas
	h.Equal(t, "a native schema", string(shown), `{"1":{"examples":[{"k":1}],"required":["k"]}}`)
	w.api.Put("/event-type/a.b", `{"description":"d","schemas":`+string(shown)+`}`).Want(200)
	w.api.Post("/app/acme/msg", unchecked).SvixError(422, "body.payload", "k")

	ep := w.addEndpoint(h.JSON{"url": nowhere, "eventTypes": []string{"a.b"}})
	w.api.Delete("/event-type/a.b").Want(204)
	h.Equal(t, "the live types", len(w.api.Get("/event-type").Record(200).Data), 0)
	h.Equal(t, "an archived type", w.api.Get("/event-type?include_archived=true").Record(200).Data[0].Archived, true)
	w.api.Post("/app/acme/endpoint", h.JSON{"url": nowhere, "eventTypes": []string{"a.b"}}).SvixError(422, "body.eventTypes", "archived")
	w.api.Put(ep, h.JSON{"url": nowhere, "eventTypes": []string{"a.b"}}).Want(200)
	h.Equal(t, "a type that was created again", w.api.Post("/event-type", create).Record(201).Archived, false)
	w.api.Delete("/event-type/a.b?expunge=true").Want(204)
	w.api.Get("/event-type/a.b").Want(404)
	w.api.Put("/event-type/a.b", `{"description":"d"}`).Want(201)
}

func TestOlderSvixClientsGetOnlyTheFieldsThatTheyKnow(t *testing.T) {
	t.Parallel()
	w := startSvixWorld(t)
	ep := w.addEndpoint(h.JSON{"url": nowhere, "throttleRate": 3})
	for agent, current := range map[string]bool{"svix-libs/1.44.0/go": false, "svix-libs/1.99.0/go": true, "svix-libs/2.8.0/javascript": true} {
		body := string(w.api.WithHeader("User-Agent", agent).Get(ep).Body)
		h.Contains(t, agent, body, `"rateLimit":3`)
		h.Equal(t, agent+" gets the current names", strings.Contains(body, "throttleRate") || strings.Contains(body, "eventTypes"), current)
	}
}
