//go:build slow

package e2e

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/client"
	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/server"
)

// svixMove is an import from a mock to a server.
type svixMove struct {
	*h.Server
	t      *testing.T
	source *svixSource
	api    *client.Client
	rcv    *h.Receiver
}

const shopEndpoints = "/app/app_shop/endpoint"

func startSvixMove(t *testing.T, options ...h.Option) *svixMove {
	t.Parallel()
	s := h.Start(t, append(options, h.RealClock)...)
	m := &svixMove{Server: s, t: t, source: newSvixSource(t), api: newGoClient(t, s), rcv: h.NewReceiver(t)}
	m.source.put("/app", "app_shop", h.JSON{"name": "Shop", "uid": "shop", "metadata": h.JSON{"plan": "pro"}, "throttleRate": 100})
	return m
}

// run requires this exit status, and output without secrets.
func (m *svixMove) run(status int, args ...string) cliResult {
	m.t.Helper()
	u := &cliUser{t: m.t, dir: m.t.TempDir(), env: []string{"POSTERN_URL=" + m.URL, "POSTERN_KEY=" + m.Key, "SVIX_AUTH_TOKEN=" + sourceToken}}
	r := u.run(status, slices.Concat([]string{"import", "svix", "--from", m.source.URL, "--rate", "5000"}, args)...)
	for _, secret := range []string{sourceToken, sourceSecret, "wrong-token", "header-value"} {
		h.Lacks(m.t, "the output", r.out+r.err, secret)
	}
	return r
}

func (m *svixMove) endpoint(id string) *client.Endpoint {
	m.t.Helper()
	return must(m.api.Endpoint(m.t.Context(), "app_shop", id))(m.t)
}

func (m *svixMove) patch(id string, fields h.JSON) {
	m.t.Helper()
	m.Patch("/v1/orgs/app_shop/webhook-endpoints/"+id, fields).Want(http.StatusOK)
}

// changesNothing runs the import, and requires that the audit log stays as it is.
func (m *svixMove) changesNothing(args ...string) cliResult {
	m.t.Helper()
	before := string(m.Get("/v1/audit").Body)
	r := m.run(0, args...)
	h.Equal(m.t, "the audit log", string(m.Get("/v1/audit").Body), before)
	return r
}

func TestImportSvixCopiesEverythingOnce(t *testing.T) {
	m := startSvixMove(t, func(cfg *server.Config) { cfg.StrictEventTypes = true })
	schemas := h.JSON{"1": h.JSON{"type": "object", "required": []string{"total"}, "examples": []h.JSON{{"total": 1}}}}
	m.source.put("/event-type", "order.paid", h.JSON{"description": "Paid", "schemas": schemas, "featureFlag": "beta", "groupName": "Orders"})
	m.source.put("/event-type", "order.old", h.JSON{"archived": true, "deprecated": true, "schemas": nil})
	path := m.source.addEndpoint(shopEndpoints, "ep_new", h.JSON{
		"url": m.rcv.URL + "/new", "uid": "orders", "description": "Orders", "eventTypes": []string{"order.paid", "order.old"},
		"channels": []string{"us", "eu"}, "throttleRate": 7, "metadata": h.JSON{"team": "a"},
	})
	m.source.set(path+"/headers", h.JSON{"headers": h.JSON{"X-Team": "header-value"}, "sensitive": []string{}})
	m.source.addEndpoint(shopEndpoints, "ep_old", h.JSON{"url": m.rcv.URL, "filterTypes": []string{"order.old"}, "rateLimit": 3, "disabled": true})
	m.source.addEndpoint("/operational-webhook/endpoint", "ep_all", h.JSON{"url": m.rcv.URL, "disabled": true})
	m.source.addEndpoint("/operational-webhook/endpoint", "ep_some", h.JSON{"url": m.rcv.URL, "eventTypes": []string{"endpoint.disabled", "background_task.finished"}})

	m.changesNothing("--dry-run").says("Dry run", "Event types: 2 to create", "Applications: 1 to create", "Endpoints: 2 to create")
	m.Get("/v1/orgs/app_shop").Want(http.StatusNotFound)
	m.run(0).says("applications: 1 of 1", "Endpoints: 2 created", "Operational endpoints: 2 created", "does not send background_task.finished")
	h.Equal(t, "requests for transformations, which this source lacks", m.source.count("/transformation"), 2)

	org, e, old := must(m.api.Org(t.Context(), "app_shop"))(t), m.endpoint("ep_new"), m.endpoint("ep_old")
	h.Equal(t, "the org", fmt.Sprintln(org.Name, org.UID, org.Metadata, org.RateLimit, org.DefaultProfile), "Shop shop map[plan:pro] 100 svix\n")
	h.Equal(t, "the endpoint", fmt.Sprintln(e.UID, e.Description, e.Events, e.Channels, e.RateLimit, e.Metadata, e.Profile, e.Enabled),
		"orders Orders [order.old order.paid] [eu us] 7 map[team:a] svix true\n")
	h.Equal(t, "one with the older names", fmt.Sprintln(old.Events, old.RateLimit, old.Enabled), "[order.old] 3 false\n")
	h.Equal(t, "all operational types", must(m.api.Endpoint(t.Context(), "_operator", "ep_all"))(t).Events, slices.Sorted(slices.Values(domain.SvixOperationalTypes())))
	h.Equal(t, "archived", must(m.api.EventType(t.Context(), "order.old"))(t).Archived, true)
	for _, part := range []string{`"beta"`, `"Orders"`, `"example":{"total":1}`} {
		h.Contains(t, "the event type", string(m.Get("/v1/event-types/order.paid").Body), part)
	}

	m.Post("/v1/orgs/app_shop/events", `{"type":"order.paid","channels":["eu"],"data":`+oddData+`}`).Want(http.StatusAccepted)
	got := m.rcv.Next()
	h.Equal(t, "the request", []string{got.URI, string(got.Body), got.Header.Get("X-Team")}, []string{"/new", oddData, "header-value"})
	h.Equal(t, "signed with the old secret", signedAsSvix(got, sourceSecret, time.Now()), true)

	m.changesNothing().says("Event types: 2 unchanged", "Applications: 1 unchanged", "Endpoints: 2 unchanged", "Operational endpoints: 2 unchanged")
	m.run(0, "--update").says("ep_new: gets Svix's headers",
		"Event types: 2 unchanged", "Applications: 1 unchanged", "Endpoints: 1 updated, 1 unchanged", "Operational endpoints: 2 unchanged")
}

func TestImportSvixDisablesWhatItCannotReproduce(t *testing.T) {
	m := startSvixMove(t)
	for _, id := range []string{"ep_header", "ep_pair", "ep_script", "ep_unused_script"} {
		path := m.source.addEndpoint(shopEndpoints, id, h.JSON{"url": m.rcv.URL + "/" + id})
		m.source.set(path+"/transformation", h.JSON{"enabled": id == "ep_script", "code": "function handler(w) { return w }"})
	}
	m.source.set(shopEndpoints+"/ep_header/headers", h.JSON{"headers": h.JSON{"X-Team": "a"}, "sensitive": []string{"authorization"}})
	m.source.set(shopEndpoints+"/ep_pair/secret", h.JSON{"key": "whpk_" + strings.Repeat("A", 43) + "="})
	m.source.put(shopEndpoints, "ep_unused_script", h.JSON{"eventTypes": []string{"other"}})

	m.run(0).says("ep_header: is disabled", "header authorization", "ep_pair: is disabled", "ep_script: is disabled", "enable them: 3", "mutual TLS")
	for id, enabled := range map[string]bool{"ep_header": false, "ep_pair": false, "ep_script": false, "ep_unused_script": true} {
		h.Equal(t, id+" is enabled", m.endpoint(id).Enabled, enabled)
	}
	m.run(0, "--update").says("Endpoints: 1 updated, 3 unchanged", "enable them: 3")
	h.Equal(t, "enabled by an update, without its header", m.endpoint("ep_header").Enabled, false)

	m.patch("ep_header", h.JSON{"headers": h.JSON{"Authorization": "Bearer header-value"}})
	m.changesNothing().says("ep_header: differs in enabled", "enable them: 2")
	m.run(0, "--update")
	m.Org("app_shop").Publish("a", "{}")
	got := m.rcv.Next()
	h.Equal(t, "the headers", []string{got.Header.Get("Authorization"), got.Header.Get("X-Team")}, []string{"Bearer header-value", "a"})
}

func TestImportSvixCopiesLaterEditsOnlyOnRequest(t *testing.T) {
	m := startSvixMove(t)
	m.source.put("/event-type", "a", h.JSON{"featureFlags": []string{"beta"}, "groupName": "A", "schemas": h.JSON{"1": h.JSON{"type": "object"}}})
	path := m.source.addEndpoint(shopEndpoints, "ep_1", h.JSON{"url": m.rcv.URL, "uid": "one", "channels": []string{"eu"}, "throttleRate": 5})
	m.source.set(path+"/headers", h.JSON{"headers": h.JSON{"X-Kept": "old", "X-Removed": "1"}})
	m.source.addEndpoint(shopEndpoints, "ep_2", h.JSON{"url": m.rcv.URL})
	m.source.addEndpoint(shopEndpoints, "ep_3", h.JSON{"url": m.rcv.URL, "eventTypes": []string{"other"}})
	m.Org("app_shop").Publish("a", "{}") // so the org exists, with nothing but its id
	m.run(0).says("Applications: 1 created")

	const rotated = "whsec_AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB"
	moved := h.NewReceiver(t)
	m.source.put("/event-type", "a", h.JSON{"featureFlags": nil, "groupName": nil, "schemas": nil})
	m.source.put("/app", "app_shop", h.JSON{"uid": nil, "metadata": h.JSON{}})
	m.source.put(shopEndpoints, "ep_1", h.JSON{"url": moved.URL, "uid": nil, "channels": nil, "throttleRate": nil})
	m.source.set(path+"/secret", h.JSON{"key": rotated})
	m.source.set(path+"/headers", h.JSON{"headers": h.JSON{"X-Kept": "new"}})
	m.source.remove(shopEndpoints, "ep_3")
	m.patch("ep_1", h.JSON{"description": "edited here", "maxConcurrency": 3})
	m.Delete("/v1/orgs/app_shop/webhook-endpoints/ep_2").Want(http.StatusNoContent)

	m.changesNothing().says("a: differs in featureFlags, groupName, schemaVersions", "app_shop: differs in metadata, uid",
		"ep_1: differs in channels, description, headers, rateLimit, secret, uid, url", "ep_2: was deleted in Postern", "ep_3: is not in Svix")
	m.changesNothing("--update", "--dry-run").says("1 to update")
	m.run(0, "--update")
	m.changesNothing().says("Event types: 1 unchanged", "Applications: 1 unchanged", "Endpoints: 1 unchanged")
	h.Equal(t, "a field that Svix lacks", m.endpoint("ep_1").MaxConcurrency, 3)

	m.source.set(path+"/headers", h.JSON{"headers": h.JSON{"X-Kept": "newer"}})
	m.patch("ep_1", h.JSON{"name": "edited later than in Svix"})
	m.run(0, "--update").says("ep_1: gets Svix's headers")
	m.Org("app_shop").Publish("a", "{}")
	got := moved.Next()
	h.Equal(t, "the headers", []string{got.Header.Get("X-Kept"), got.Header.Get("X-Removed")}, []string{"newer", ""})
	h.Equal(t, "signed with both secrets", signedAsSvix(got, rotated, time.Now()) && signedAsSvix(got, sourceSecret, time.Now()), true)
}

func TestImportSvixContinuesAfterBadRecords(t *testing.T) {
	m := startSvixMove(t)
	m.source.put("/event-type", "no good\x1b[2J", nil)
	m.source.put("/app", "_operator", nil)
	m.source.put("/app", "app_taken", h.JSON{"uid": "taken"})
	m.Patch("/v1/orgs/acme", h.JSON{"uid": "taken"}).Want(http.StatusOK)
	for _, id := range []string{"ep_good", "ep_short", "ep_forbidden", "ep_slow"} {
		m.source.addEndpoint(shopEndpoints, id, h.JSON{"url": m.rcv.URL})
	}
	m.source.addEndpoint(shopEndpoints, "ep_url", h.JSON{"url": "ftp://127.0.0.1/"})
	m.source.addEndpoint(shopEndpoints, "ep_large", h.JSON{"url": m.rcv.URL, "description": strings.Repeat("a", 2<<20)})
	m.source.set(shopEndpoints+"/ep_short/secret", h.JSON{"key": "whsec_c2hvcnQ="})
	m.source.fail(shopEndpoints+"/ep_forbidden/secret", h.Text(403, `{"code":"insufficient access","detail":"No."}`))
	m.source.fail(shopEndpoints+"/ep_slow/secret", h.Status(429, "Retry-After", "0.1"))

	m.run(1).says("event type no good", "_operator: failed", "app_taken: failed", "ep_url: failed: url", "ep_short: failed: secret", "ep_large: failed",
		"ep_forbidden: failed: read its secret: Svix answered 403", "Endpoints: 2 created, 4 failed", "7 of 10 records failed")
	m.Get("/v1/orgs/app_taken").Want(http.StatusNotFound)
	type record struct{ Kind, Org, ID, Status string }
	report := decodeOutput[struct{ Records []record }](m.run(1, "--json"))
	h.Equal(t, "the second run has the rest", slices.Contains(report.Records, record{"endpoint", "app_shop", "ep_forbidden", "created"}), true)
}

func TestImportSvixStopsWhenNothingCanWork(t *testing.T) {
	h.Once(t)
	m := startSvixMove(t)
	m.run(1, "--token", "wrong-token").says("401", "check the token")
	m.run(2, "--token", " ").says("SVIX_AUTH_TOKEN")
	m.run(2, "--from", "127.0.0.1:1").says("--from must be")
	m.run(2, "--rate", "0").says("--rate")
	m.run(1, "--key", m.NewKey("admin", "acme", "").Key).says("server-wide admin key")
	m.source.fail("/event-type", h.Status(307, "Location", m.rcv.URL), h.Text(200, "<html>"), h.Text(200, "{}"),
		h.Text(200, `{"iterator":"a","done":false}`), h.Text(200, `{"iterator":"a","done":false}`))
	for _, want := range []string{"redirect", "not what Svix sends", "not what Svix sends", "do not advance"} {
		m.run(1).says(want)
	}
	h.Equal(t, "requests that followed the redirect", len(m.rcv.Requests()), 0)
}

func TestImportSvixReadsEveryPage(t *testing.T) {
	h.Once(t)
	m := startSvixMove(t)
	for i := range 260 {
		m.source.put("/app", fmt.Sprint("app_", i), nil)
	}
	for i := range 1001 {
		m.source.addEndpoint(shopEndpoints, fmt.Sprint("ep_", i), h.JSON{"url": m.rcv.URL})
	}
	m.run(0, "--rate", "1e6").says("Applications: 261 created.", "Endpoints: 1001 created.", "maxEndpoints of 2001")
}

func TestImportSvixReadsAnotherPostern(t *testing.T) {
	m := startSvixMove(t)
	old := h.Start(t, h.RealClock, func(cfg *server.Config) { cfg.SvixAPI = true })
	create := func(path string, fields h.JSON) string {
		return h.As[struct{ ID string }](old.Post("/api/v1"+path, fields), http.StatusCreated).ID
	}
	create("/event-type", h.JSON{"name": "order.paid", "description": "Paid", "schemas": h.JSON{"1": h.JSON{"type": "object"}}, "featureFlag": "beta"})
	app := create("/app", h.JSON{"name": "Shop", "uid": "shop"})
	endpoint := "/app/shop/endpoint/" + create("/app/shop/endpoint", h.JSON{
		"url": m.rcv.URL, "uid": "orders", "eventTypes": []string{"order.paid"}, "headers": h.JSON{"X-Team": "header-value"},
	})
	create("/app/shop/endpoint", h.JSON{"url": m.rcv.URL, "headers": h.JSON{"X-Api-Key": "header-value"}})
	create("/operational-webhook/endpoint", h.JSON{"url": m.rcv.URL})
	secret := h.As[struct{ Key string }](old.Get("/api/v1"+endpoint+"/secret"), http.StatusOK).Key

	from := []string{"--from", old.URL + "/api/v1/", "--token", old.Key}
	m.run(0, from...).says("Event types: 1 created", "Endpoints: 2 created", "Operational endpoints: 1 created", "header X-Api-Key", "enable them: 1")
	m.changesNothing(from...).says("Event types: 1 unchanged", "Endpoints: 2 unchanged", "Operational endpoints: 1 unchanged")
	m.Org(app).Publish("order.paid", oddData)
	got := m.rcv.Next()
	h.Equal(t, "the request", []string{string(got.Body), got.Header.Get("X-Team")}, []string{oddData, "header-value"})
	h.Equal(t, "signed with the old secret", signedAsSvix(got, secret, time.Now()), true)
}
