//go:build slow

package e2e

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// Svix's API has more kinds of caller: a token from app-portal-access, and a signed token for the account or for one
// application. It takes no cookies.
const (
	svixOperators = "server:admin jwt:account "
	svixAuditors  = svixOperators + "server:read "
	svixAdmins    = svixOperators + "key:admin "
	svixPortals   = "token:admin jwt:app "
	svixManagers  = svixAdmins + svixPortals + "key:member "
	svixReaders   = svixAdmins + svixPortals + "server:read key:read token:read "
	svixViewers   = svixReaders + "key:member "
	svixCallers   = svixViewers + "server:publish key:publish "

	svixApp         = "/app/{app}"
	svixEndpoint    = svixApp + "/endpoint/{endpoint}"
	svixMessage     = svixApp + "/msg/{msg}"
	svixOperational = "/operational-webhook/endpoint/{endpoint}"
	svixURL         = `{"url":"` + nowhere + `","disabled":true}`
)

// svixPermitted is like permitted.
var svixPermitted = map[string]struct{ to, input string }{
	"GET /app":          {svixAuditors, ""},
	"POST /app":         {svixOperators, `{"name":"n"}`},
	"GET " + svixApp:    {svixReaders, ""},
	"PUT " + svixApp:    {svixAdmins, `{"name":"n","uid":"{uid}"}`},
	"PATCH " + svixApp:  {svixAdmins, `{"name":"n"}`},
	"DELETE " + svixApp: {svixOperators, ""},

	"GET " + svixApp + "/endpoint":                    {svixViewers, ""},
	"POST " + svixApp + "/endpoint":                   {svixManagers, svixURL},
	"GET " + svixEndpoint:                             {svixViewers, ""},
	"PUT " + svixEndpoint:                             {svixManagers, svixURL},
	"PATCH " + svixEndpoint:                           {svixManagers, `{"description":"d"}`},
	"DELETE " + svixEndpoint:                          {svixManagers, ""},
	"GET " + svixEndpoint + "/secret":                 {svixManagers, ""},
	"POST " + svixEndpoint + "/secret/rotate":         {svixManagers, `{"gracePeriodSeconds":0}`},
	"GET " + svixEndpoint + "/headers":                {svixViewers, ""},
	"PUT " + svixEndpoint + "/headers":                {svixManagers, `{"headers":{}}`},
	"PATCH " + svixEndpoint + "/headers":              {svixManagers, `{"headers":{}}`},
	"POST " + svixEndpoint + "/recover":               {svixManagers, `{"since":"{since}"}`},
	"POST " + svixEndpoint + "/replay-missing":        {svixManagers, `{"since":"{since}"}`},
	"POST " + svixEndpoint + "/send-example":          {svixManagers, `{"eventType":"svix.ping"}`},
	"GET " + svixEndpoint + "/stats":                  {svixViewers, ""},
	"GET " + svixEndpoint + "/msg":                    {svixViewers, ""},
	"GET " + svixApp + "/attempt/endpoint/{endpoint}": {svixViewers, ""},

	"POST " + svixApp + "/msg":                             {svixOperators + "server:publish key:publish", `{"eventType":"a","payload":{}}`},
	"GET " + svixApp + "/msg":                              {svixViewers, ""},
	"GET " + svixMessage:                                   {svixViewers, ""},
	"DELETE " + svixMessage + "/content":                   {svixOperators, ""},
	"GET " + svixApp + "/attempt/msg/{msg}":                {svixViewers, ""},
	"GET " + svixMessage + "/attempt":                      {svixViewers, ""},
	"GET " + svixMessage + "/attempt/{attempt}":            {svixViewers, ""},
	"DELETE " + svixMessage + "/attempt/{attempt}/content": {svixOperators, ""},
	"GET " + svixMessage + "/endpoint":                     {svixViewers, ""},
	"GET " + svixMessage + "/endpoint/{endpoint}/attempt":  {svixViewers, ""},
	"POST " + svixMessage + "/endpoint/{endpoint}/resend":  {svixManagers, ""},

	"GET /operational-webhook/endpoint":          {svixAuditors, ""},
	"POST /operational-webhook/endpoint":         {svixOperators, svixURL},
	"GET " + svixOperational:                     {svixAuditors, ""},
	"PUT " + svixOperational:                     {svixOperators, svixURL},
	"PATCH " + svixOperational:                   {svixOperators, `{}`},
	"DELETE " + svixOperational:                  {svixOperators, ""},
	"GET " + svixOperational + "/secret":         {svixOperators, ""},
	"POST " + svixOperational + "/secret/rotate": {svixOperators, `{}`},
	"GET " + svixOperational + "/headers":        {svixAuditors, ""},
	"PUT " + svixOperational + "/headers":        {svixOperators, `{"headers":{}}`},
	"PATCH " + svixOperational + "/headers":      {svixOperators, `{"headers":{}}`},

	"GET /event-type":           {svixViewers, ""},
	"POST /event-type":          {svixOperators, `{"name":"new{n}","description":""}`},
	"GET /event-type/{name}":    {svixViewers, ""},
	"PUT /event-type/{name}":    {svixOperators, `{"description":"d"}`},
	"PATCH /event-type/{name}":  {svixOperators, `{}`},
	"DELETE /event-type/{name}": {svixOperators, ""},

	"POST /auth/app-portal-access/{app}": {svixAdmins, `{}`},
	"POST /auth/dashboard-access/{app}":  {svixAdmins, ""},
	"POST /auth/logout":                  {"token:admin token:read", ""},
}

// svixTenant is a tenant whose org has a uid, and whose records are named as Svix's API names them.
type svixTenant struct {
	*tenant
	uid   string
	calls int
}

func newSvixTenant(t *testing.T, s *h.Server, rcv *h.Receiver, uid string) *svixTenant {
	api := s.Svix()
	w := &svixTenant{tenant: newTenant(t, s, rcv, api.Post("/app", h.JSON{"name": "n", "uid": uid}).Record(201).ID), uid: uid}
	for name, readOnly := range map[string]bool{"token:admin": false, "token:read": true} {
		w.callers[name] = s.WithKey(api.Post("/auth/app-portal-access/"+uid, h.JSON{"readOnly": readOnly}).Record(200).Token)
	}
	w.callers["jwt:account"] = s.WithKey(h.SvixJWT(h.JSON{"sub": svixAccount}))
	w.callers["jwt:app"] = s.WithKey(h.SvixJWT(h.JSON{"sub": w.id, "org": svixAccount}))
	return w
}

// named returns the value for a wildcard of a path.
func (w *svixTenant) named(wildcard string) string {
	api := w.s.Svix()
	if w.records[wildcard] != "" {
		return w.records[wildcard]
	}
	switch app := "/app/" + w.uid; wildcard {
	case "{endpoint}":
		w.records[wildcard] = w.callers["key:member"].Svix().Post(app+"/endpoint", h.JSON{"url": w.rcv.URL}).Record(201).ID
	case "{msg}":
		w.named("{endpoint}")
		w.create("events")
		w.records[wildcard] = api.Get(app + "/msg?limit=1").Record(200).Data[0].ID
	case "{attempt}":
		path := app + "/attempt/msg/" + w.named("{msg}") + "?endpoint_id=" + w.named("{endpoint}")
		h.Eventually(w.t, "an attempt", func() bool { return len(api.Get(path).Record(200).Data) > 0 })
		w.records[wildcard] = api.Get(path).Record(200).Data[0].ID
	case "{name}":
		return w.record("event-types")
	case "operational":
		w.records[wildcard] = api.Post("/operational-webhook/endpoint", svixURL).Record(201).ID
	}
	return w.records[wildcard]
}

var svixWildcard = regexp.MustCompile(`\{\w+\}`)

// try calls a route in w's application, which app names. The wildcard foreign is filled from other's records.
func (w *svixTenant) try(c *h.Client, route, app, foreign string, other *svixTenant) *h.Reply {
	method, path, _ := strings.Cut(strings.Replace(route, "{app}", app, 1), " ")
	path = svixWildcard.ReplaceAllStringFunc(path, func(wildcard string) string {
		switch {
		case strings.Contains(route, "/operational"):
			return w.named("operational")
		case wildcard == foreign:
			return other.named(wildcard)
		}
		return w.named(wildcard)
	})
	w.calls++
	fill := strings.NewReplacer("{since}", w.s.Clock.Now().Add(-time.Hour).Format(time.RFC3339), "{uid}", w.uid, "{n}", fmt.Sprint(w.uid, w.calls))
	return c.Svix().Do(method, path, fill.Replace(svixPermitted[route].input))
}

func TestEverySvixRouteWithEveryCaller(t *testing.T) {
	t.Parallel()
	s, rcv := h.Start(t, h.SvixAPI), h.NewReceiver(t)
	own, other := newSvixTenant(t, s, rcv, "own"), newSvixTenant(t, s, rcv, "other")
	routes := h.SvixRoutes(t)
	h.Equal(t, "the number of routes", len(routes), len(svixPermitted))
	for _, route := range routes {
		rule, stated := svixPermitted[route]
		if !stated {
			t.Errorf("%s has no stated permission; add it to the table in this file", route)
			continue
		}
		for name := range strings.FieldsSeq(svixCallers + "cookie:admin nobody:none") {
			c, allowed := own.callers[name], slices.Contains(strings.Fields(rule.to), name)
			want := func(how string, r *h.Reply, status int) {
				if r.Status != status && (status != 200 || r.Status/100 != 2) {
					t.Errorf("%s as %s, %s: want %d\n%v", route, name, how, status, r)
				}
			}
			const serverWide = svixAuditors + "server:publish"
			if !strings.Contains(serverWide, name) && strings.Contains(route, "{app}") {
				// The answer is the same as for an application that does not exist, and reveals nothing about it.
				status := other.try(c, route, "nobody", "", nil).Status
				for _, app := range []string{other.id, other.uid} {
					r := other.try(c, route, app, "", nil)
					if want("in another application", r, status); status < 401 || status > 404 || app == other.uid && strings.Contains(string(r.Body), other.id) {
						t.Errorf("%s as %s, in another application: %v", route, name, r)
					}
				}
			}
			for _, foreign := range []string{"{endpoint}", "{msg}", "{attempt}"} {
				if allowed && strings.Contains(route, "{app}") && strings.Contains(route, foreign) {
					status := 404
					if route == "PUT "+svixEndpoint {
						status = 201 // it creates an endpoint of its own
					}
					want("with another application's "+foreign, own.try(c, route, own.uid, foreign, other), status)
				}
			}
			switch r := own.try(c, route, own.uid, "", nil); {
			case name == "nobody:none" || name == "cookie:admin":
				want("in its application", r, 401)
			case !allowed:
				want("in its application", r, 403)
			case route == "DELETE "+svixApp || route == "POST /auth/logout":
				want("in its application", r, 200)
				own = newSvixTenant(t, s, rcv, own.uid+"x")
			default:
				want("in its application", r, 200)
				if !strings.HasPrefix(route, "GET") {
					own.forget()
				}
			}
		}
	}
}

// forget deletes the endpoints that calls have created or changed, so that none counts toward a limit.
func (w *svixTenant) forget() {
	for _, org := range []string{w.id, "_operator"} {
		for _, e := range w.s.Get("/v1/orgs/" + org + "/webhook-endpoints").Want(200).Endpoints {
			w.s.Delete("/v1/orgs/" + org + "/webhook-endpoints/" + e.ID).Want(204)
		}
	}
	clear(w.records)
}
