package harness

import (
	"encoding/json"
	"maps"
	"net/http"
)

// Org makes the common calls on one org, and requires them to succeed.
type Org struct {
	Path string
	api  *Client
}

// Org returns a handle for an org. The org does not have to exist yet.
func (c *Client) Org(id string) Org { return Org{Path: "/v1/orgs/" + id, api: c} }

// Publish publishes an event whose data is the given JSON text, byte for byte.
func (o Org) Publish(eventType, data string) Body {
	o.api.tb.Helper()
	return o.api.Post(o.Path+"/events", EventJSON(eventType, data)).Want(http.StatusAccepted)
}

// PublishMany publishes n events in one batch; their data is 0, 1, 2 and so on.
func (o Org) PublishMany(eventType string, n int) []Body {
	o.api.tb.Helper()
	events := make([]JSON, n)
	for i := range events {
		events[i] = JSON{"type": eventType, "data": i}
	}
	return o.api.Post(o.Path+"/events/batch", JSON{"events": events}).Want(http.StatusAccepted).Results
}

// EventJSON returns the request body that publishes data. It does not re-encode data.
func EventJSON(eventType, data string) string {
	quoted, _ := json.Marshal(eventType) // encoding a string cannot fail
	return `{"type":` + string(quoted) + `,"data":` + data + `}`
}

// AddEndpoint creates an endpoint. It subscribes to every event type, unless fields has "events".
func (o Org) AddEndpoint(url string, fields JSON) Endpoint {
	o.api.tb.Helper()
	body := JSON{"url": url, "events": []string{"*"}}
	maps.Copy(body, fields)
	made := o.api.Post(o.Path+"/webhook-endpoints", body).Want(http.StatusCreated)
	return Endpoint{ID: made.Endpoint.ID, Secret: made.SigningSecret, Path: o.Path + "/webhook-endpoints/" + made.Endpoint.ID, api: o.api}
}
