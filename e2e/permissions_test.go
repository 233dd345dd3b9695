package e2e

import (
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// A caller is written as its kind of credential, a colon, and its role.
const (
	operators  = "server:admin "
	auditors   = operators + "server:read "
	publishers = operators + "server:publish key:publish "
	keyMakers  = operators + "key:admin "
	orgAdmins  = keyMakers + "cookie:admin "
	orgReaders = orgAdmins + "server:read key:read cookie:read "
	members    = "key:member cookie:member "
	managers   = orgAdmins + members
	viewers    = orgReaders + members
	everyone   = viewers + "server:publish key:publish"
)

const (
	orgRoute      = "/v1/orgs/{org}"
	endpointRoute = orgRoute + "/webhook-endpoints/{id}"
	exovaultPath  = "/api/webhooks"
	exlogarePath  = "/api/integrations/outbound-webhooks"
	anyEndpoint   = `{"url":"` + nowhere + `","events":["never.sent"]}`
	anyEvent      = `{"type":"other.thing","data":1}`
)

// permitted says who may call each route. It is written out here, so that a mistake in the
// server's own table fails the test. input is a valid body or query string.
var permitted = map[string]struct{ to, input string }{
	"POST /v1/api-keys":        {keyMakers, `{"name":"n","role":"read"}`},
	"GET /v1/api-keys":         {keyMakers + "server:read key:read", ""},
	"DELETE /v1/api-keys/{id}": {keyMakers, ""},

	"GET /v1/orgs":                            {auditors, ""},
	"GET /v1/stats":                           {auditors, ""},
	"GET /v1/audit":                           {auditors, ""},
	"GET " + orgRoute:                         {orgReaders, ""},
	"PATCH " + orgRoute:                       {orgAdmins, `{"name":"Acme"}`},
	"DELETE " + orgRoute:                      {operators, ""},
	"GET " + orgRoute + "/audit":              {orgReaders, ""},
	"POST " + orgRoute + "/portal-links":      {keyMakers, `{"role":"read"}`},
	"DELETE " + orgRoute + "/portal-sessions": {orgAdmins, ""},

	"POST " + orgRoute + "/events":        {publishers, anyEvent},
	"POST " + orgRoute + "/events/batch":  {publishers, `{"events":[` + anyEvent + `]}`},
	"GET " + orgRoute + "/events":         {viewers, ""},
	"GET " + orgRoute + "/events/{id}":    {viewers, ""},
	"DELETE " + orgRoute + "/events/{id}": {operators, ""},

	"DELETE " + orgRoute + "/events/{id}/data":                          {operators, ""},
	"GET " + orgRoute + "/events/{id}/attempts":                         {viewers, ""},
	"GET " + orgRoute + "/events/{id}/attempts/{attemptId}":             {viewers, ""},
	"DELETE " + orgRoute + "/events/{id}/attempts/{attemptId}/response": {operators, ""},
	"GET " + endpointRoute + "/attempts":                                {viewers, ""},

	"GET /v1/find": {auditors, "?id=x"},
	"POST " + endpointRoute + "/events/{eventId}/send": {managers, ""},

	"GET /v1/event-types":              {viewers, ""},
	"GET /v1/event-types/{name...}":    {viewers, ""},
	"PUT /v1/event-types/{name...}":    {operators, `{"description":"d"}`},
	"PATCH /v1/event-types/{name...}":  {operators, `{}`},
	"DELETE /v1/event-types/{name...}": {operators, ""},
	"GET /v1/profiles":                 {viewers, ""},
	"GET /v1/profiles/{name}":          {viewers, ""},
	"GET /v1/server":                   {viewers, ""},

	"POST " + orgRoute + "/webhook-endpoints":                      {managers, anyEndpoint},
	"POST " + orgRoute + "/webhook-endpoints/import":               {managers, `{"generateSecrets":true,"endpoints":[` + anyEndpoint + `]}`},
	"GET " + orgRoute + "/webhook-endpoints":                       {viewers, ""},
	"POST " + orgRoute + "/preview":                                {viewers, ""},
	"GET " + orgRoute + "/deliveries":                              {viewers, ""},
	"GET " + endpointRoute:                                         {viewers, ""},
	"PATCH " + endpointRoute:                                       {managers, `{"name":"n"}`},
	"DELETE " + endpointRoute:                                      {managers, ""},
	"POST " + endpointRoute + "/rotate-secret":                     {managers, `{"overlap":"0s"}`},
	"POST " + endpointRoute + "/test":                              {managers, ""},
	"GET " + endpointRoute + "/stats":                              {viewers, ""},
	"GET " + endpointRoute + "/deliveries":                         {viewers, ""},
	"GET " + endpointRoute + "/deliveries/{deliveryId}":            {viewers, ""},
	"POST " + endpointRoute + "/deliveries/{deliveryId}/redeliver": {managers, ""},
	"POST " + endpointRoute + "/retry":                             {managers, ""},
	"GET " + endpointRoute + "/outage":                             {viewers, ""},
	"POST " + endpointRoute + "/recover":                           {managers, ""},
	"GET " + endpointRoute + "/recovery":                           {viewers, ""},
	"POST " + endpointRoute + "/replay":                            {managers, `{"since":"{since}"}`},
	"GET " + endpointRoute + "/replays":                            {viewers, ""},
	"GET " + endpointRoute + "/replays/{replayId}":                 {viewers, ""},
	"DELETE " + endpointRoute + "/replays/{replayId}":              {managers, ""},

	"POST " + orgRoute + "/rules":              {orgAdmins, `{"name":"n","events":["never.sent"]}`},
	"GET " + orgRoute + "/rules":               {orgReaders, ""},
	"GET " + orgRoute + "/rules/{id}":          {orgReaders, ""},
	"PATCH " + orgRoute + "/rules/{id}":        {orgAdmins, `{"name":"m"}`},
	"DELETE " + orgRoute + "/rules/{id}":       {orgAdmins, ""},
	"POST " + orgRoute + "/rules/{id}/actions": {orgAdmins, `{"url":"` + nowhere + `"}`},

	"POST " + exovaultPath:   {"key:admin cookie:admin", anyEndpoint},
	"GET " + exovaultPath:    {"key:admin cookie:admin", ""},
	"PATCH " + exovaultPath:  {"key:admin cookie:admin", `{"id":"{id}","isActive":true}`},
	"DELETE " + exovaultPath: {"key:admin cookie:admin", "?id={id}"},

	"GET " + exlogarePath:                          {"cookie:admin", ""},
	"POST " + exlogarePath:                         {"cookie:admin", anyEndpoint},
	"PATCH " + exlogarePath + "/{id}":              {"cookie:admin", `{"name":"n"}`},
	"DELETE " + exlogarePath + "/{id}":             {"cookie:admin", ""},
	"POST " + exlogarePath + "/{id}/rotate-secret": {"cookie:admin", ""},
	"POST " + exlogarePath + "/{id}/test":          {"cookie:admin", ""},
	"POST " + exlogarePath + "/{id}/redeliver":     {"cookie:admin", `{"analysis_id":"s-1"}`},
}

// tenant is an org with one caller of each kind. Its records are created when they are first needed.
// Its members act as the user "ann", who owns its endpoint and its event.
type tenant struct {
	t       *testing.T
	s       *h.Server
	id      string
	rcv     *h.Receiver
	callers map[string]*h.Client
	records map[string]string
}

func newTenant(t *testing.T, s *h.Server, rcv *h.Receiver, id string) *tenant {
	w := &tenant{t: t, s: s, id: id, rcv: rcv, callers: map[string]*h.Client{}, records: map[string]string{}}
	w.callers["nobody:none"] = s.WithKey("")
	for name := range strings.FieldsSeq(everyone) {
		switch via, role, _ := strings.Cut(name, ":"); via {
		case "server":
			w.callers[name] = s.NewKey(role, "", "").Client
		case "key":
			w.callers[name] = s.NewKey(role, id, "ann").Client
		default:
			w.callers[name] = s.SignIn(role, id, "ann")
		}
	}
	return w
}

func (w *tenant) record(kind string) string {
	if w.records[kind] == "" {
		w.records[kind] = w.create(kind)
	}
	return w.records[kind]
}

func (w *tenant) create(kind string) string {
	s, org := w.s, w.s.Org(w.id)
	endpoint := func() string { return org.Path + "/webhook-endpoints/" + w.record("webhook-endpoints") }
	switch kind {
	case "webhook-endpoints":
		ep := w.callers["key:member"].Org(w.id).AddEndpoint(w.rcv.URL, nil)
		ep.Recover() // so that there is a recovery to read
		return ep.ID
	case "webhooks":
		return org.AddEndpoint(w.rcv.URL, h.JSON{"profile": "exovault", "events": []string{"never.sent"}}).ID
	case "outbound-webhooks":
		w.record("events")
		return org.AddEndpoint(w.rcv.URL, h.JSON{"profile": "exlogare", "events": []string{"never.sent"}}).ID
	case "events":
		return s.Post(org.Path+"/events", `{"type":"a.b","data":1,"owner":"ann","subject":"s-1"}`).Want(202).Event.ID
	case "deliveries":
		path := endpoint()
		w.create("events")
		return s.Get(path + "/deliveries").Want(200).Deliveries[0].ID
	case "attempts":
		path := endpoint()
		sent := s.Post(path+"/events/"+w.record("events")+"/send", nil).Want(202).Delivery.ID
		h.Eventually(w.t, "an attempt", func() bool { return s.Get(path+"/deliveries/"+sent).Want(200).Delivery.AttemptCount > 0 })
		return s.Get(path + "/deliveries/" + sent).Want(200).Delivery.Attempts[0].ID
	case "replays":
		return h.As[struct{ Replay struct{ ID string } }](s.Post(endpoint()+"/replay", h.JSON{"since": w.since()}), 202).Replay.ID
	case "rules":
		return addRule(s.Client, org, h.JSON{"name": "r", "events": []string{"never.sent"}}).ID
	case "api-keys":
		return s.NewKey("read", w.id, "").ID
	case "event-types":
		s.Do(http.MethodPut, "/v1/event-types/cataloged", `{}`)
		return "cataloged"
	case "profiles":
		return "standard"
	}
	panic("say how to make a record under /" + kind)
}

func (w *tenant) since() string { return w.s.Clock.Now().Add(-time.Hour).Format(time.RFC3339) }

var (
	wildcard = regexp.MustCompile(`[\w-]+/\{[\w.]+\}`)
	recordID = regexp.MustCompile(`\{(id|\w+Id)\}`)
)

// try calls a route in w's org. The last id in the path comes from last's records, and any others from w's.
func (w *tenant) try(c *h.Client, route string, last *tenant) *h.Reply {
	method, path, _ := strings.Cut(strings.Replace(route, "{org}", w.id, 1), " ")
	left := len(wildcard.FindAllString(path, -1))
	path = wildcard.ReplaceAllStringFunc(path, func(part string) string {
		kind, _, _ := strings.Cut(part, "/")
		if left--; left == 0 {
			return kind + "/" + last.record(kind)
		}
		return kind + "/" + w.record(kind)
	})
	input := strings.Replace(permitted[route].input, "{since}", w.since(), 1)
	if before, after, found := strings.Cut(input, "{id}"); found {
		input = before + last.record("webhooks") + after
	}
	if strings.HasPrefix(input, "?") {
		return c.Do(method, path+input, nil)
	}
	return c.Do(method, path, input)
}

func TestEveryRouteWithEveryCaller(t *testing.T) {
	t.Parallel()
	s, rcv := h.Start(t), h.NewReceiver(t)
	own, other := newTenant(t, s, rcv, "own"), newTenant(t, s, rcv, "other")
	routes := h.Routes(t)
	if len(routes) < len(permitted)/2 {
		t.Fatalf("the router gave only %d routes", len(routes))
	}
	for _, route := range routes {
		rule, stated := permitted[route]
		if !stated {
			t.Errorf("%s has no stated permission; add it to the table in this file", route)
			continue
		}
		for name := range strings.FieldsSeq(everyone + " nobody:none") {
			c, allowed := own.callers[name], slices.Contains(strings.Fields(rule.to), name)
			want := func(how string, r *h.Reply, status int) {
				if r.Status != status && (status != 200 || r.Status/100 != 2) {
					t.Errorf("%s as %s, %s: want %d\n%v", route, name, how, status, r)
				}
			}
			confined := strings.HasPrefix(name, "key:") || strings.HasPrefix(name, "cookie:")
			if confined && strings.Contains(route, "{org}") {
				want("in another org", other.try(c, route, other), 404)
			}
			if allowed && recordID.MatchString(route+rule.input) && (confined || strings.Contains(route, "{org}")) {
				want("with another org's id", own.try(c, route, other), 404)
			}
			switch r := own.try(c, route, own); {
			case name == "nobody:none":
				want("in its org", r, 401)
			case !allowed:
				want("in its org", r, 403)
			case route == "DELETE "+orgRoute || strings.HasSuffix(route, "/portal-sessions"):
				want("in its org", r, 200)
				own = newTenant(t, s, rcv, fmt.Sprint(own.id, "x"))
			default:
				want("in its org", r, 200)
				if strings.HasPrefix(route, "DELETE") || strings.HasSuffix(route, "/replay") {
					clear(own.records)
				}
			}
		}
	}
}
