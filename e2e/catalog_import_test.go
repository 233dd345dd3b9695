package e2e

import (
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// eventTypesCommand runs postern event-types, and returns all that it printed.
func eventTypesCommand(t *testing.T, s *h.Server, status int, args ...string) string {
	t.Helper()
	p := h.Run(t, []string{"POSTERN_URL=" + s.URL, "POSTERN_KEY=" + s.Key}, append([]string{"event-types"}, args...)...)
	h.Equal(t, "the exit status", p.Wait(), status)
	return p.Stdout.String() + p.Stderr.String()
}

func TestImportingEventTypes(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	files := map[string]string{
		"a.json": `{"type":"object","description":"<A> \u2028 é","required":["id"],"examples":[{"id":1.50}]}`,
		"b.yaml": "type: string\ndeprecated: true", "c.yaml": "type: integer",
	}
	run := func(status int, flags ...string) string {
		return eventTypesCommand(t, s, status, append([]string{"import", h.WriteFiles(t, files)}, flags...)...)
	}
	state := func() string { return string(s.Get("/v1/event-types").Body) + string(s.Get("/v1/audit").Body) }
	putType(s, "b", h.JSON{"description": "By hand.", "example": "kept", "archived": true})
	putType(s, "other", nil)

	before := state()
	h.Contains(t, "a dry run", run(0, "--dry-run"), "Would create a\nWould change b: schema, deprecated\nWould create c\nDry run: 2 to create, 1 to change, 0 unchanged.")
	files["d.yaml"] = "type: thing"
	h.Contains(t, "a run with a bad type", run(1), "nothing was changed")
	h.Equal(t, "the catalog and the audit log", state(), before)
	delete(files, "d.yaml")

	h.Contains(t, "the import", run(0), "2 created, 1 changed, 0 unchanged.\nSchemas are enforced for 3 of these types")
	b := storedType(s, "b")
	h.Equal(t, "b", []any{b.Description, string(b.Example), b.Deprecated, b.Archived}, []any{"By hand.", `"kept"`, true, true})
	s.Post(org.Path+"/events", h.EventJSON("a", "{}")).Refused(422, "id")

	before = state()
	s.Clock.Advance(time.Minute)
	h.Contains(t, "a repeat", run(0, "--json"), `"created":0,"changed":0,"unchanged":3`)
	h.Equal(t, "the catalog and the audit log", state(), before)

	files["b.yaml"] = "type: integer"
	h.Contains(t, "a schema that the kept example breaks", run(0), "Changed b: schema, example\n")
	h.Lacks(t, "a run without schemas", run(0, "--no-schemas"), "enforced")
	org.Publish("a", "{}")
	h.Contains(t, "an update", eventTypesCommand(t, s, 0, "update", "b", "--no-archived"), "It is deprecated.")
	storedType(s, "other")
}

func TestAnImportOfEventTypesThatStoppedCanBeRepeated(t *testing.T) {
	s := startOnce(t)
	forward := httputil.NewSingleHostReverseProxy(must(url.Parse(s.URL))(t))
	proxy := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method == http.MethodPut && strings.HasSuffix(r.URL.Path, "order.refunded") {
			http.Error(w, "refused", http.StatusForbidden)
			return
		}
		forward.ServeHTTP(w, r)
	}))
	t.Cleanup(proxy.Close)
	shop := h.InRepo("examples/catalog")
	h.Contains(t, "the first run", eventTypesCommand(t, s, 1, "import", shop, "--url", proxy.URL), "stopped after saving 2 of 4 types; run the command again")
	h.Contains(t, "the second", eventTypesCommand(t, s, 0, "import", shop), "2 created, 0 changed, 2 unchanged.")
}
