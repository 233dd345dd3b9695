package harness

import "net/http"

// Endpoint makes the common calls on one endpoint, and requires them to succeed.
type Endpoint struct {
	ID, Path string
	Secret   string // the signing secret that it was created with
	api      *Client
}

// Via returns the same endpoint, but makes the calls with another client, such as that of a restarted process.
func (e Endpoint) Via(c *Client) Endpoint {
	e.api = c
	return e
}

// Read returns the endpoint as it is now.
func (e Endpoint) Read() EndpointInfo {
	e.api.tb.Helper()
	return e.api.Get(e.Path).Want(http.StatusOK).Endpoint
}

// Patch changes the endpoint and returns the result.
func (e Endpoint) Patch(fields JSON) EndpointInfo {
	e.api.tb.Helper()
	return e.api.Patch(e.Path, fields).Want(http.StatusOK).Endpoint
}

// Deliveries returns a page of the delivery log, newest first. query is a query string, such as "status=pending".
func (e Endpoint) Deliveries(query string) []Delivery {
	e.api.tb.Helper()
	return e.api.Get(e.Path + "/deliveries?" + query).Want(http.StatusOK).Deliveries
}

// Delivery returns one delivery with its body and attempts.
func (e Endpoint) Delivery(id string) Delivery {
	e.api.tb.Helper()
	return e.api.Get(e.Path + "/deliveries/" + id).Want(http.StatusOK).Delivery
}

// WaitStatus waits until the newest delivery has this status, and returns it in full.
func (e Endpoint) WaitStatus(status string) Delivery {
	e.api.tb.Helper()
	return e.waitNewest("be "+status, func(d Delivery) bool { return d.Status == status })
}

// WaitAttempts waits until the newest delivery has n attempts stored, and returns it in full.
func (e Endpoint) WaitAttempts(n int) Delivery {
	e.api.tb.Helper()
	return e.waitNewest("have more attempts", func(d Delivery) bool { return d.AttemptCount >= n })
}

// WaitIdle waits until no delivery is pending.
func (e Endpoint) WaitIdle() {
	e.api.tb.Helper()
	Eventually(e.api.tb, "pending deliveries to end", func() bool { return len(e.Deliveries("status=pending&limit=1")) == 0 })
}

func (e Endpoint) waitNewest(what string, done func(Delivery) bool) Delivery {
	e.api.tb.Helper()
	var newest []Delivery
	if !poll(func() bool {
		newest = e.Deliveries("limit=1")
		return len(newest) > 0 && done(newest[0])
	}) {
		e.api.tb.Fatalf("waited %v for the newest delivery to %s; it is %+v", Timeout, what, newest)
	}
	return e.Delivery(newest[0].ID)
}
