package e2e

import (
	"bytes"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/postern-hooks/postern/client"
	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/resource"
)

type openAPISchemas struct {
	Paths      map[string]map[string]struct{ OperationID string }
	Components struct {
		Schemas map[string]struct{ Properties map[string]any }
	}
}

func TestTheClientsStructsHaveEveryFieldOfTheSchemas(t *testing.T) {
	h.Once(t)
	t.Parallel()
	schemas := h.As[openAPISchemas](h.Start(t).Get("/openapi.json"), 200).Components.Schemas
	for _, c := range []struct {
		schema string
		shape  any
		except []string // fields that only one side has
	}{
		{"APIKey", client.APIKey{}, nil}, {"APIKeyInput", client.NewAPIKey{}, nil}, {"NewAPIKey", client.APIKeyWithToken{}, nil},
		{"PortalLink", client.PortalLink{}, nil}, {"PortalLinkInput", client.NewPortalLink{}, nil},
		{"Org", client.Org{}, nil}, {"OrgInput", client.OrgPatch{}, nil}, {"AuditEntry", client.AuditEntry{}, nil},
		{"Endpoint", client.Endpoint{}, nil}, {"EndpointWithSecret", client.EndpointWithSecret{}, nil},
		{"EndpointInput", client.NewEndpoint{}, nil}, {"EndpointInput", client.EndpointPatch{}, []string{"id"}},
		{"RotateInput", client.Rotation{}, nil}, {"TestInput", client.TestEvent{}, nil},
		{"Rule", client.Rule{}, nil}, {"RuleInput", client.NewRule{}, nil}, {"RuleInput", client.RulePatch{}, []string{"id"}},
		{"EventDetail", client.Event{}, nil}, {"Published", client.Published{}, nil},
		{"EventInput", client.NewEvent{}, []string{"data"}}, // the client writes data separately, to keep its exact bytes
		{"EventType", client.EventType{}, nil}, {"EventTypeInput", client.EventType{}, []string{"name", "createdAt", "updatedAt", "schemaEnforced"}},
		{"EventTypePatch", client.EventTypePatch{}, nil},
		{"DeliveryDetail", client.Delivery{}, nil}, {"Attempt", client.Attempt{}, nil}, {"LoggedAttempt", client.LoggedAttempt{}, nil},
		{"Replay", client.Replay{}, nil}, {"ReplayInput", client.NewReplay{}, nil},
		{"RetryReply", client.Retried{}, nil}, {"Outage", client.Outage{}, nil}, {"Recovery", client.Recovery{}, nil},
		{"RecoveryReply", client.StartedRecovery{}, nil},
		{"Problem", client.Error{}, []string{"type", "title"}}, {"ProblemField", client.FieldError{}, nil},
	} {
		compared := func(names []string) []string {
			slices.Sort(names)
			return slices.DeleteFunc(names, func(name string) bool { return slices.Contains(c.except, name) })
		}
		shape := reflect.TypeOf(c.shape)
		h.Equal(t, shape.String(), compared(resource.FieldNames(shape)), compared(slices.Collect(maps.Keys(schemas[c.schema].Properties))))
	}
}

type roundTripper func(*http.Request) (*http.Response, error)

func (f roundTripper) RoundTrip(r *http.Request) (*http.Response, error) { return f(r) }

// conforming returns an HTTP client that fails the test for any reply that does not match the OpenAPI document.
func conforming(t *testing.T, s *h.Server) *http.Client {
	doc, compiler, routes := s.Get("/openapi.json"), jsonschema.NewCompiler(), http.NewServeMux()
	h.Check(t, compiler.AddResource("urn:openapi", must(jsonschema.UnmarshalJSON(bytes.NewReader(doc.Body)))(t)))
	for path := range h.As[openAPISchemas](doc, 200).Paths {
		routes.Handle(path, http.NotFoundHandler())
	}
	pointer := strings.NewReplacer("/", "~1", "{", "%7B", "}", "%7D").Replace
	return &http.Client{Transport: roundTripper(func(r *http.Request) (*http.Response, error) {
		resp, err := http.DefaultTransport.RoundTrip(r)
		if err != nil || resp.StatusCode == http.StatusNoContent {
			return resp, err
		}
		body := must(io.ReadAll(resp.Body))(t)
		resp.Body.Close()
		resp.Body = io.NopCloser(bytes.NewReader(body))
		reply := strconv.Itoa(resp.StatusCode) + "/content/application~1json"
		if resp.StatusCode >= 400 {
			reply = "default/content/application~1problem+json"
		}
		_, path := routes.Handler(httptest.NewRequest(r.Method, r.URL.String(), nil))
		schema := must(compiler.Compile("urn:openapi#/paths/" + pointer(path) + "/" + strings.ToLower(r.Method) + "/responses/" + reply + "/schema"))(t)
		if err := schema.Validate(must(jsonschema.UnmarshalJSON(bytes.NewReader(body)))(t)); err != nil {
			t.Errorf("%s %s: %v", r.Method, path, err)
		}
		return resp, nil
	})}
}
