package e2e

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	sdk "github.com/modelcontextprotocol/go-sdk/mcp"

	"github.com/postern-hooks/postern/client"
	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// These tests fail when an endpoint field is missing somewhere. They find the fields
// by reflection, so a new field is covered without being listed here.

// fieldSamples holds a valid value for each field that would refuse the general one in sampleOf.
// A sample must differ from the field's default.
var fieldSamples = h.JSON{
	"url": "https://hooks.test/sample", "events": []string{"order.*", "refund.sent"}, "enabled": false, "profile": "greeter",
	"secret": "whsec_c2FtcGxlLXNpZ25pbmctc2VjcmV0LTEyMzQ1Njc4OQ==", "filter": "data.total > 1", "template": `{"id": "${event.id}"}`,
	"headers": map[string]string{"X-Team": "billing"}, "params": map[string]string{"greeting": "ahoy"}, "rateLimit": 2.5,
	"method": "PUT", "bodyFormat": "form", "urlSuffix": "/orders/${event.id}", "successStatuses": []int{302, 303},
	"timeout": "45s", "retrySchedule": []string{"10s", "2h"}, "channels": []string{"eu", "team-7"}, "uid": "sample.uid",
	"auth": h.JSON{
		"type": "oauth2", "tokenUrl": "https://login.test/token", "clientId": "sample-client", "clientSecret": "sample-client-secret", "scopes": []string{"write"},
	},
	"tls": h.JSON{"legacyCiphers": true},
}

// shownSamples holds what a reply shows, where that is not the sample itself.
var shownSamples = h.JSON{
	"auth": h.JSON{
		"type": "oauth2", "tokenUrl": "https://login.test/token", "clientId": "sample-client", "scopes": []string{"write"},
	},
}

// writeOnlyFields are missing from every reply, each for the reason given.
var writeOnlyFields = map[string]string{
	"secret":  "it is shown once, as signingSecret",
	"headers": "the values may be credentials, so only headerNames is shown",
}

func sampleOf(f resource.EndpointField) any {
	if sample, ok := fieldSamples[f.Name]; ok {
		return sample
	}
	return map[reflect.Kind]any{
		reflect.String: "sample-" + f.Name, reflect.Bool: true, reflect.Int: 7, reflect.Float64: 7.5,
		reflect.Slice: []string{"sample-" + f.Name, "another"}, reflect.Map: map[string]string{"sample": f.Name},
	}[f.Type.Kind()]
}

// sampleEndpoint gives every field its sample.
func sampleEndpoint() h.JSON {
	all := h.JSON{}
	for _, f := range resource.EndpointFields {
		all[f.Name] = sampleOf(f)
	}
	return all
}

func jsonText(v any) string {
	text, _ := json.Marshal(v) // samples and decoded replies are plain data
	return string(text)
}

// typedText writes a sample as a person would type it: a list with commas, and an object as JSON.
func typedText(sample any) string {
	switch reflect.TypeOf(sample).Kind() {
	case reflect.Slice:
		return strings.ReplaceAll(strings.Trim(fmt.Sprint(sample), "[]"), " ", ",")
	case reflect.Map:
		return jsonText(sample)
	}
	return fmt.Sprint(sample)
}

func TestEndpointFieldsAreDeclaredEverywhere(t *testing.T) {
	h.Once(t)
	t.Parallel()
	schema := resource.NewSchemas("").Inline(reflect.TypeFor[resource.EndpointInput]())
	for _, f := range resource.EndpointFields {
		for place, c := range map[string]struct {
			record any
			exempt bool
		}{
			"the API's output, resource.Endpoint":  {resource.Endpoint{}, writeOnlyFields[f.Name] != ""},
			"the Go client's client.Endpoint":      {client.Endpoint{}, writeOnlyFields[f.Name] != ""},
			"the Go client's client.NewEndpoint":   {client.NewEndpoint{}, false},
			"the Go client's client.EndpointPatch": {client.EndpointPatch{}, f.Name == "id"}, // an id cannot be changed
		} {
			if found, _ := reflect.TypeOf(c.record).FieldByName(f.GoName); resource.FieldName(found) != f.Name && !c.exempt {
				t.Errorf("%s is missing from %s; add the field %s with that JSON name", f.Name, place, f.GoName)
			}
		}
		if !f.In(&domain.Endpoint{}).IsValid() {
			t.Errorf("%s is not stored; add the field %s to domain.Settings, Routing or Credentials", f.Name, f.GoName)
		}
		if !slices.Contains(schema.Properties[f.Name].Types, "null") {
			t.Errorf("%s has no schema for OpenAPI and MCP; add Field[%s] to internal/resource/schemas.go", f.Name, f.Type)
		}
	}
	for _, stored := range []any{domain.Settings{}, domain.Routing{}, domain.Credentials{}} {
		for f := range reflect.TypeOf(stored).Fields() {
			// Only a rotation sets OldSecrets, and only a change of URL sets FormerURLs. SecretParams are given as params.
			_, found := reflect.TypeFor[resource.EndpointInput]().FieldByName(f.Name)
			if !found && f.Name != "OldSecrets" && f.Name != "FormerURLs" && f.Name != "SecretParams" {
				t.Errorf("%T.%s is missing from the API's input, resource.EndpointInput", stored, f.Name)
			}
		}
	}
}

// sampleID is the id of the sample endpoint, which each subtest creates in an org of its own.
const sampleID = "sample-id"

func samplePath(org string) string { return "/v1/orgs/" + org + "/webhook-endpoints/" + sampleID }

func wantSamples(t *testing.T, place string, endpoint h.JSON) {
	t.Helper()
	for name, sample := range sampleEndpoint() {
		if shown, ok := shownSamples[name]; ok {
			sample = shown
		}
		if object, ok := endpoint[name].(map[string]any); ok { // members that are not set do not count
			maps.DeleteFunc(object, func(_ string, v any) bool { return slices.Contains([]string{"null", "[]", "{}"}, jsonText(v)) })
		}
		if got, want := jsonText(endpoint[name]), jsonText(sample); got != want && writeOnlyFields[name] == "" {
			t.Errorf("%s is lost in %s: got %s, want %s", name, place, got, want)
		}
	}
}

// differencesFromSample asks the import route which stored fields differ from the samples.
// Unlike a read, this covers the signing secret and the headers.
func differencesFromSample(api *h.Client, org string) []string {
	reply := api.Post("/v1/orgs/"+org+"/webhook-endpoints/import", h.JSON{"dryRun": true, "endpoints": []h.JSON{sampleEndpoint()}})
	return h.As[struct {
		Results []struct{ Differences []string }
	}](reply, http.StatusOK).Results[0].Differences
}

func TestEndpointFieldsCanBeSetInEveryWay(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t, h.Profiles(t, map[string]string{"greeter.yaml": withParams}))
	cli := func(t *testing.T, org string, args ...string) string {
		return runCommand(t, 0, slices.Concat([]string{"endpoints"}, args, []string{"--url", s.URL, "--key", s.Key, "--org", org}))
	}
	// Each function stores the sample endpoint in the org.
	for place, store := range map[string]func(t *testing.T, org string){
		"POST": func(t *testing.T, org string) {
			s.In(t).Post("/v1/orgs/"+org+"/webhook-endpoints", sampleEndpoint()).Want(http.StatusCreated)
		},
		"PATCH": func(t *testing.T, org string) {
			e := s.In(t).Org(org).AddEndpoint(nowhere, h.JSON{"id": sampleID})
			differing := differencesFromSample(s.In(t), org)
			for _, f := range resource.EndpointFields {
				if !slices.Contains(differing, f.Name) && f.Name != "id" && writeOnlyFields[f.Name] == "" {
					t.Errorf("an import does not report that %s differs; is its sample the same as its default?", f.Name)
				}
			}
			e.Patch(sampleEndpoint())
		},
		"CLI": func(t *testing.T, org string) {
			cli(t, org, append([]string{"create"}, sampleFlags()...)...)
			wantSamples(t, "the Go client's Endpoint", decodeJSON[h.JSON](t, cli(t, org, "show", sampleID, "--json")))
			wantSamplesShown(t, cli(t, org, "show", sampleID))
		},
		"importer": func(t *testing.T, org string) {
			cli(t, org, "import", h.WriteFiles(t, map[string]string{"hooks.csv": sampleCSV(t)})+"/hooks.csv")
		},
		"MCP": func(t *testing.T, org string) {
			session := must(sdk.NewClient(&sdk.Implementation{Name: "test"}, nil).Connect(t.Context(), overHTTP(t, s.URL, s.Key), nil))(t)
			defer session.Close()
			created := mcpAgent{session, t, map[string]bool{}}.call("create_endpoint", h.JSON{"org": org}, sampleEndpoint())
			wantSamples(t, "MCP's reply", decodeJSON[struct{ Endpoint h.JSON }](t, created).Endpoint)
		},
		"dashboard": func(t *testing.T, org string) { submitSampleForm(t, signIn(t, s, s.Key).In(t), org) },
	} {
		t.Run(place, func(t *testing.T) {
			t.Parallel()
			store(t, place)
			wantSamples(t, place, h.As[struct{ Endpoint h.JSON }](s.In(t).Get(samplePath(place)), http.StatusOK).Endpoint)
			h.Equal(t, "fields that are lost in "+place, differencesFromSample(s.In(t), place), nil)
		})
	}
}

// sampleFlags returns the arguments of postern endpoints create.
func sampleFlags() (args []string) {
	for _, f := range resource.EndpointFields {
		flag := "--" + cmp.Or(f.Tag.Get("flag"), strings.ToLower(regexp.MustCompile(`[A-Z]`).ReplaceAllString(f.Name, "-$0")))
		switch sample := sampleOf(f); {
		case f.Name == "url": // --url is the server's address
			args = append(args, typedText(sample))
		case f.Name == "enabled": // enabled is the default, so the flag says the opposite
			args = append(args, "--disabled")
		case f.Type.Kind() == reflect.Map:
			for key, value := range sample.(map[string]string) {
				args = append(args, flag, key+"="+value)
			}
		default:
			args = append(args, flag+"="+typedText(sample))
		}
	}
	return args
}

func wantSamplesShown(t *testing.T, out string) {
	t.Helper()
	for _, f := range resource.EndpointFields {
		want := typedText(sampleOf(f))
		if pairs, ok := sampleOf(f).(map[string]string); ok {
			want = slices.Collect(maps.Values(pairs))[0]
		} else if f.Name == "enabled" { // it is shown as the state
			want = "disabled"
		} else if shown, ok := map[string]string{"auth": "sample-client", "tls": "Legacy ciphers:  true"}[f.Name]; ok {
			want = shown
		}
		if !strings.Contains(strings.ReplaceAll(out, ", ", ","), want) && writeOnlyFields[f.Name] == "" {
			t.Errorf("%s is missing from postern endpoints show, which lacks %q:\n%s", f.Name, want, out)
		}
	}
}

func sampleCSV(t *testing.T) string {
	var header, row []string
	for _, f := range resource.EndpointFields {
		header, row = append(header, f.Name), append(row, typedText(sampleOf(f)))
	}
	var text bytes.Buffer
	h.Check(t, csv.NewWriter(&text).WriteAll([][]string{header, row}))
	return text.String()
}

// submitSampleForm creates the sample endpoint in the dashboard. It then saves the form again
// untouched, which would clear any field that the form does not fill with the stored value.
func submitSampleForm(t *testing.T, operator *h.Client, org string) {
	base := "/orgs/" + org + "/settings/"
	page := loadPage(t, operator, base+"new-endpoint?profile=greeter")
	controls := map[string]bool{}
	for _, n := range elements(page.root, "input", "textarea", "select") {
		controls[attr(n, "name")] = true
	}
	var typed []string
	for _, f := range resource.EndpointFields {
		control, text := f.Name, typedText(sampleOf(f))
		switch f.Name {
		case "enabled": // it has a button of its own, which is pressed below
			continue
		case "events": // the boxes to tick list only the catalog's types
			control = "moreEvents"
		case "headers": // they are typed as in HTTP
			text = "X-Team: billing"
		case "params": // each has its own control
			control, text = "params.greeter.greeting", "ahoy"
		case "auth":
			text = "oauth2"
			typed = append(typed, "auth.tokenUrl", "https://login.test/token", "auth.clientId", "sample-client",
				"auth.clientSecret", "sample-client-secret", "auth.scopes", "write")
		case "tls":
			control, text = "tls.legacyCiphers", "on"
		}
		if !controls[control] {
			t.Errorf("%s is missing from the dashboard; add a control named %s to internal/dashboard/templates/pages/endpoint.html", f.Name, control)
		}
		typed = append(typed, control, text)
	}
	created := page.submit("Create endpoint", typed...)
	h.Equal(t, "fields that the form refuses", created.marked(), nil)
	loadPage(t, operator, base+"webhooks/"+sampleID).submit("Save changes").shows("Saved.").submit("Disable")
}

func TestEndpointFieldsAreValidatedAndReset(t *testing.T) {
	t.Parallel()
	s := h.Start(t, h.Profiles(t, map[string]string{"greeter.yaml": withParams}))
	for _, f := range resource.EndpointFields {
		item := f.Type
		if item.Kind() == reflect.Slice {
			item = item.Elem()
		}
		absurd := map[reflect.Kind]any{
			reflect.String: "\x00", reflect.Int: 1 << 40, reflect.Float64: 1e30, reflect.Map: h.JSON{"\x00": "\x00"},
		}[item.Kind()]
		if absurd == nil { // a boolean has no wrong value, and an object needs tests of its own
			continue
		} else if item != f.Type {
			absurd = []any{absurd}
		}
		body := sampleEndpoint()
		body[f.Name] = absurd
		if reply := s.Post("/v1/orgs/"+f.Name+"/webhook-endpoints", body); reply.Status != http.StatusUnprocessableEntity {
			t.Errorf("%s is not validated: %s got %d; check it in internal/manage/endpoint_settings.go", f.Name, jsonText(absurd), reply.Status)
		} else {
			reply.Refused(http.StatusUnprocessableEntity, f.Name)
		}
	}

	required := []string{"id", "url", "events", "secret"} // these cannot be null
	reset, least := h.JSON{}, sampleEndpoint()
	for _, f := range resource.EndpointFields {
		if !slices.Contains(required, f.Name) {
			reset[f.Name] = nil
			delete(least, f.Name)
		}
	}
	s.Post("/v1/orgs/reset/webhook-endpoints", sampleEndpoint()).Want(http.StatusCreated)
	got := h.As[struct{ Endpoint h.JSON }](s.Patch(samplePath("reset"), reset), http.StatusOK).Endpoint
	want := h.As[struct{ Endpoint h.JSON }](s.Post("/v1/orgs/fresh/webhook-endpoints", least), http.StatusCreated).Endpoint
	for name := range reset {
		h.Equal(t, name+" after null, which must be its default", got[name], want[name])
	}
}

func TestTheFormReplacesMetadata(t *testing.T) {
	s, org := acmeOnce(t)
	e := org.AddEndpoint(nowhere, h.JSON{"metadata": h.JSON{"old": "1", "kept": "two\r\nlines"}})
	operator, path := signIn(t, s, s.Key), settingsPath+"webhooks/"+e.ID
	metadata := func() string {
		return jsonText(h.As[struct{ Endpoint h.JSON }](s.Get(e.Path), http.StatusOK).Endpoint["metadata"])
	}
	action, values := loadPage(t, operator, path).form("Save changes")
	values.Del("metadata")
	postForm(operator, action, values.Encode()).Want(http.StatusSeeOther)
	h.Equal(t, "after a form without the control", metadata(), `{"kept":"two\r\nlines","old":"1"}`)
	for _, wrong := range []string{"a: b", `{"a": 1}`, `["a"]`} {
		h.Equal(t, wrong, loadPage(t, operator, path).submit("Save changes", "metadata", wrong).marked(), []string{"metadata"})
	}
	for _, c := range []struct{ typed, want string }{{`{"kept": "x", "new": "y"}`, `{"kept":"x","new":"y"}`}, {" ", `{}`}} {
		loadPage(t, operator, path).submit("Save changes", "metadata", c.typed)
		h.Equal(t, c.typed, metadata(), c.want)
	}
}

func TestTheFormKeepsMetadataThatChangedAfterItWasLoaded(t *testing.T) {
	s, org := acmeOnce(t)
	e := org.AddEndpoint(nowhere, h.JSON{"metadata": h.JSON{"changed": "1", "removed": "1"}})
	page := loadPage(t, signIn(t, s, s.Key), settingsPath+"webhooks/"+e.ID)
	e.Patch(h.JSON{"metadata": h.JSON{"changed": "2", "removed": nil, "added": "2"}})
	page.submit("Save changes").shows("Saved.")
	stored := h.As[struct{ Endpoint h.JSON }](s.Get(e.Path), http.StatusOK).Endpoint["metadata"]
	h.Equal(t, "metadata", jsonText(stored), `{"added":"2","changed":"2"}`)
}
