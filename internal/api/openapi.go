package api

import (
	"net/http"
	"reflect"
	"regexp"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
	"github.com/google/jsonschema-go/jsonschema"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/rest"
)

type document struct {
	OpenAPI    string                          `json:"openapi"`
	Info       map[string]string               `json:"info"`
	Servers    []map[string]string             `json:"servers,omitzero"`
	Security   []map[string][]string           `json:"security"`
	Paths      map[string]map[string]operation `json:"paths"`
	Components struct {
		Schemas         map[string]*jsonschema.Schema `json:"schemas"`
		SecuritySchemes map[string]map[string]string  `json:"securitySchemes"`
	} `json:"components"`
}

type operation struct {
	ID          string             `json:"operationId"`
	Summary     string             `json:"summary"`
	Description string             `json:"description"`
	Parameters  []parameter        `json:"parameters,omitzero"`
	RequestBody *content           `json:"requestBody,omitzero"`
	Responses   map[string]content `json:"responses"`
}

type parameter struct {
	Name        string             `json:"name"`
	In          string             `json:"in"`
	Required    bool               `json:"required,omitzero"`
	Description string             `json:"description,omitzero"`
	Schema      *jsonschema.Schema `json:"schema"`
}

// content is a request's body or a reply.
type content struct {
	Description string                                   `json:"description,omitzero"`
	Required    bool                                     `json:"required,omitzero"`
	Content     map[string]map[string]*jsonschema.Schema `json:"content,omitzero"`
}

func typed(mediaType string, schema *jsonschema.Schema) map[string]map[string]*jsonschema.Schema {
	return map[string]map[string]*jsonschema.Schema{mediaType: {"schema": schema}}
}

// OpenAPI returns the OpenAPI document of routes. It carries the version of the API and not of the binary, so that
// the document changes only when the routes do.
func OpenAPI(routes []*rest.Route, serverURLs ...string) ([]byte, error) {
	doc := document{
		OpenAPI:  "3.1.0",
		Info:     map[string]string{"title": "Postern", "version": "1", "description": "Publish events, and manage the endpoints that they are delivered to."},
		Security: []map[string][]string{{"apiKey": {}}},
		Paths:    map[string]map[string]operation{},
	}
	for _, url := range serverURLs {
		doc.Servers = append(doc.Servers, map[string]string{"url": url})
	}
	schemas := resource.NewSchemas("#/components/schemas/")
	for _, route := range routes {
		path := strings.ReplaceAll(route.Path, "...}", "}")
		if doc.Paths[path] == nil {
			doc.Paths[path] = map[string]operation{}
		}
		doc.Paths[path][strings.ToLower(route.Method)] = describe(route, schemas)
	}
	if schemas.Err != nil {
		return nil, schemas.Err
	}
	doc.Components.Schemas = schemas.Named
	doc.Components.SecuritySchemes = map[string]map[string]string{"apiKey": {"type": "http", "scheme": "bearer"}}
	text, err := json.Marshal(doc, json.Deterministic(true), jsontext.WithIndent("  "))
	return append(text, '\n'), err
}

var wildcard = regexp.MustCompile(`\{(\w+)`)

func describe(route *rest.Route, schemas *resource.Schemas) operation {
	op := operation{
		ID: route.Name, Summary: route.Summary, Description: "For callers who may " + string(route.Action) + ".",
		Responses: map[string]content{"default": {
			Description: "An error, with its cause and how to fix it.",
			Content:     typed("application/problem+json", schemas.Output(reflect.TypeFor[rest.Problem]())),
		}},
	}
	text := &jsonschema.Schema{Type: "string"}
	for _, match := range wildcard.FindAllStringSubmatch(route.Path, -1) {
		op.Parameters = append(op.Parameters, parameter{Name: match[1], In: "path", Required: true, Schema: text})
	}
	if route.Action == auth.Publish {
		op.Parameters = append(op.Parameters, parameter{Name: idempotencyHeader, In: "header", Schema: text})
	}
	none := reflect.TypeFor[rest.None]()
	switch {
	case route.In == none:
	case route.HasBody():
		schema := schemas.Input(route.In)
		op.RequestBody = &content{Content: typed("application/json", schema), Required: len(schemas.Named[route.In.Name()].Required) > 0}
	default:
		query := schemas.Inline(route.In)
		for _, name := range resource.FieldNames(route.In) {
			op.Parameters = append(op.Parameters, parameter{Name: name, In: "query", Schema: query.Properties[name]})
		}
	}
	for _, status := range []int{route.Status, route.OtherStatus} {
		reply := content{Description: http.StatusText(status)}
		if route.Out != none {
			reply.Content = typed("application/json", schemas.Output(route.Out))
		}
		if status != 0 {
			op.Responses[strconv.Itoa(status)] = reply
		}
	}
	return op
}
