package api

import (
	"net/http"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/rest"
)

const (
	endpointsPath = orgPath + "/webhook-endpoints"
	endpointPath  = endpointsPath + "/{id}"
)

func (s Services) endpoints() []*rest.Route {
	const read, write = auth.ReadEndpoints, auth.WriteEndpoints
	m := s.Manage
	return []*rest.Route{
		rest.New(post, endpointsPath, "createEndpoint", write, "Create an endpoint", with(m.CreateEndpoint)).WithStatus(http.StatusCreated),
		rest.New(post, endpointsPath+"/import", "importEndpoints", write, "Create the listed endpoints that do not exist yet, all or none", with(m.ImportEndpoints)),
		rest.New(get, endpointsPath, "listEndpoints", read, "List endpoints", with(m.Endpoints)),
		rest.New(get, endpointPath, "getEndpoint", read, "Read an endpoint", by("id", m.Endpoint)),
		rest.New(patch, endpointPath, "updateEndpoint", write, "Change an endpoint", byIDWith(m.UpdateEndpoint)),
		rest.New(del, endpointPath, "deleteEndpoint", write, "Delete an endpoint and cancel its pending deliveries", removingBy("id", m.DeleteEndpoint)),
		rest.New(post, endpointPath+"/rotate-secret", "rotateSecret", write, "Replace the signing secret", byIDWith(m.RotateSecret)),
		rest.New(post, endpointPath+"/test", "testEndpoint", write, "Send a test event and wait for the outcome", byIDWith(m.TestEndpoint)).
			WithMaxBody(s.maxEventBody()),
		rest.New(get, endpointPath+"/stats", "getEndpointStats", read, "Read counts and latency over time", byIDWith(m.EndpointStats)),
		rest.New(post, orgPath+"/preview", "preview", read, "Run an event through a filter and template without sending", with(m.Preview)).
			WithMaxBody(s.maxEventBody()),
	}
}

func (s Services) rules() []*rest.Route {
	const path, read, write = orgPath + "/rules", auth.ReadOrg, auth.WriteOrg
	m := s.Manage
	return []*rest.Route{
		rest.New(post, path, "createRule", write, "Create a rule", with(m.CreateRule)).WithStatus(http.StatusCreated),
		rest.New(get, path, "listRules", read, "List rules", with(m.Rules)),
		rest.New(get, path+"/{id}", "getRule", read, "Read a rule", by("id", m.Rule)),
		rest.New(patch, path+"/{id}", "updateRule", write, "Change a rule", byIDWith(m.UpdateRule)),
		rest.New(del, path+"/{id}", "deleteRule", write, "Delete a rule and its actions", removingBy("id", m.DeleteRule)),
		rest.New(post, path+"/{id}/actions", "addAction", write, "Add an endpoint to a rule", byIDWith(m.AddAction)).WithStatus(http.StatusCreated),
	}
}
