package e2e

import (
	"encoding/json"
	"regexp"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestHealthRoutesNeedNoKey(t *testing.T) {
	t.Parallel()
	anyone := h.Start(t).WithKey("")
	h.Equal(t, "/healthz", anyone.Get("/healthz").Status, 200)
	h.Equal(t, "/readyz", anyone.Get("/readyz").Status, 200)
}

func TestProblemDocuments(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	var p h.Problem
	tryEndpoint(s, org, h.JSON{"url": "ftp://hooks.test"}).Decode(&p)
	if p.Type == "" || len(p.Errors) != 1 || p.Errors[0].Location != "body.url" || !strings.Contains(p.Errors[0].Message, "https") {
		t.Errorf("got %+v, want a type, and one error at body.url that names the fix", p)
	}
	s.Get("/v1/nonesuch").Refused(404)
	s.Do("PUT", org.Path+"/events", "{}").Refused(405)
	s.Post(org.Path+"/events", "{").Refused(400)
	s.Post(org.Path+"/events", nil).Refused(422, "body.type")
	r := s.WithKey("").Get("/v1/orgs")
	r.Refused(401, "Bearer")
	h.Contains(t, "WWW-Authenticate", r.Header.Get("WWW-Authenticate"), "Bearer")
}

var pathParameter = regexp.MustCompile(`\{\w+\}`)

type openAPI struct {
	OpenAPI string
	Paths   map[string]map[string]struct {
		OperationID string
		Responses   map[string]json.RawMessage
	}
	Components struct{ Schemas map[string]json.RawMessage }
}

func TestOpenAPIDescribesTheRoutes(t *testing.T) {
	t.Parallel()
	var doc openAPI
	r := h.Start(t).WithKey("").Get("/openapi.json")
	r.Decode(&doc)
	h.Contains(t, "version", doc.OpenAPI, "3.1")
	described, ids := map[string]bool{}, map[string]bool{}
	for path, operations := range doc.Paths {
		for method, op := range operations {
			if op.OperationID == "" || ids[op.OperationID] {
				t.Errorf("%s %s has no operationId of its own", method, path)
			}
			ids[op.OperationID] = true
			for status := range op.Responses {
				described[method+" "+pathParameter.ReplaceAllString(path, "_")+" "+status] = true
			}
		}
	}
	const org, endpoints = " /v1/orgs/_", " /v1/orgs/_/webhook-endpoints"
	for _, route := range []string{
		"get /v1/orgs 200", "get" + org + " 200", "patch" + org + " 200", "delete" + org + " 204",
		"post" + org + "/events 202", "post" + org + "/events 200", "post" + org + "/events/batch 202",
		"get" + org + "/events 200", "get" + org + "/events/_ 200", "delete" + org + "/events/_ 204", "get" + org + "/deliveries 200",
		"post" + endpoints + " 201", "get" + endpoints + " 200",
		"get" + endpoints + "/_ 200", "patch" + endpoints + "/_ 200", "delete" + endpoints + "/_ 204",
		"post" + endpoints + "/_/rotate-secret 200", "post" + endpoints + "/_/test 200",
		"get" + endpoints + "/_/deliveries 200", "get" + endpoints + "/_/deliveries/_ 200",
		"post" + endpoints + "/_/deliveries/_/redeliver 202",
	} {
		h.Equal(t, "describes "+route, described[route], true)
	}
	for _, ref := range regexp.MustCompile(`"#/components/schemas/([^"]+)"`).FindAllSubmatch(r.Body, -1) {
		if doc.Components.Schemas[string(ref[1])] == nil {
			t.Errorf("%s is not defined", ref[0])
		}
	}
}

func TestEveryRouteNeedsAKey(t *testing.T) {
	t.Parallel()
	s := h.Start(t)
	var doc openAPI
	s.Get("/openapi.json").Decode(&doc)
	if len(doc.Paths) == 0 {
		t.Fatal("no routes are described")
	}
	for path, operations := range doc.Paths {
		for method := range operations {
			for _, key := range []string{"", s.Key + "x", s.Key[1:]} {
				s.WithKey(key).Do(strings.ToUpper(method), pathParameter.ReplaceAllString(path, "x"), "{}").Refused(401)
			}
		}
	}
	h.Equal(t, "orgs made by refused calls", len(s.Get("/v1/orgs").Want(200).Orgs), 0)
}
