package client

import (
	"context"
	"encoding/json"
	"iter"
	"maps"
	"net/http"
	"slices"
	"strings"
	"time"
)

// DeliveryStatus is the state of a delivery. Later servers may add more values.
type DeliveryStatus string

// A delivery starts pending and ends in one of the others.
const (
	DeliveryPending   DeliveryStatus = "pending"
	DeliveryDelivered DeliveryStatus = "delivered"
	DeliveryGaveUp    DeliveryStatus = "gave_up" // an outcome that is not retried
	DeliveryFailed    DeliveryStatus = "failed"  // every retry failed
	DeliveryCancelled DeliveryStatus = "cancelled"
)

// Delivery is the sending of one event to one endpoint, over one or more attempts.
type Delivery struct {
	ID                 string         `json:"id"`
	EventID            string         `json:"eventId"`
	EndpointID         string         `json:"endpointId"`
	EventType          string         `json:"eventType"`
	Subject            string         `json:"subject,omitzero"`
	EndpointDeleted    bool           `json:"endpointDeleted,omitzero"`
	Status             DeliveryStatus `json:"status"`
	AttemptCount       int            `json:"attemptCount"`
	NextAttemptAt      time.Time      `json:"nextAttemptAt,omitzero"`
	LastResponseStatus int            `json:"lastResponseStatus,omitzero"`
	LastError          string         `json:"lastError,omitzero"`
	DeliveredAt        time.Time      `json:"deliveredAt,omitzero"`
	CreatedAt          time.Time      `json:"createdAt"`
	// Warning is set only by Redeliver and SendEvent, if the delivery will not be sent soon. It says why.
	Warning string `json:"warning,omitzero"`
	// Only [Client.Delivery] fills these in.
	RequestBody      string            `json:"requestBody,omitzero"`
	RequestHeaders   map[string]string `json:"requestHeaders,omitzero"`   // of the last attempt, masked
	RequestURLSuffix string            `json:"requestUrlSuffix,omitzero"` // what was added to the endpoint's URL
	Attempts         []Attempt         `json:"attempts,omitzero"`
	DataErasedAt     time.Time         `json:"dataErasedAt,omitzero"` // if it is set, the request can no longer be shown
}

// Attempt is one request that was made for a delivery. Error is empty if it succeeded.
type Attempt struct {
	ID             string    `json:"id"`
	Number         int       `json:"number"`
	StartedAt      time.Time `json:"startedAt"`
	DurationMs     int64     `json:"durationMs"`
	ResponseStatus int       `json:"responseStatus,omitzero"`
	ResponseBody   string    `json:"responseBody"`
	Error          string    `json:"error,omitzero"`
	ErrorDetail    string    `json:"errorDetail,omitzero"`
	// ResponseHeaders is set only if the attempt failed. Cookies and secrets are masked.
	ResponseHeaders Headers `json:"responseHeaders,omitzero"`
	ResponseErased  bool    `json:"responseErased,omitzero"` // the reply's body and headers are gone
	Manual          bool    `json:"manual,omitzero"`         // its delivery is a redelivery, or was queued by a replay or by SendEvent
}

// Headers holds HTTP headers, as a line of "Name: value" for each. It is a string so that attempts can be
// compared with ==. In JSON it is an object.
type Headers string

// Map returns the value of each header.
func (h Headers) Map() map[string]string {
	values := map[string]string{}
	for line := range strings.SplitSeq(string(h), "\n") {
		if name, value, ok := strings.Cut(line, ": "); ok {
			values[name] = value
		}
	}
	return values
}

// MarshalJSON implements json.Marshaler.
func (h Headers) MarshalJSON() ([]byte, error) { return json.Marshal(h.Map()) }

// UnmarshalJSON implements json.Unmarshaler.
func (h *Headers) UnmarshalJSON(text []byte) error {
	var values map[string]string
	err := json.Unmarshal(text, &values)
	var lines []string
	for _, name := range slices.Sorted(maps.Keys(values)) {
		lines = append(lines, name+": "+values[name])
	}
	*h = Headers(strings.Join(lines, "\n"))
	return err
}

// DeliveryFilter filters a list of deliveries. An empty field matches every delivery.
type DeliveryFilter struct {
	EndpointID string
	Status     DeliveryStatus
	EventType  string
	// Subject also orders the list by event, newest first.
	Subject string
	// ResponseStatus is that of the last attempt: a status such as "503", a class such as "5xx", or "none" for no reply.
	ResponseStatus string
	Since, Until   time.Time // of CreatedAt; Until is exclusive
}

// Deliveries lists an org's deliveries.
func (c *Client) Deliveries(ctx context.Context, org string, f DeliveryFilter) iter.Seq2[Delivery, error] {
	from := path("orgs", org, "deliveries")
	if f.EndpointID != "" {
		from = endpointPath(org, f.EndpointID, "deliveries")
	}
	filters := query("status", string(f.Status), "eventType", f.EventType, "subject", f.Subject, "responseStatus", f.ResponseStatus,
		"since", timeText(f.Since), "until", timeText(f.Until))
	return list(ctx, c, "deliveries", from, filters, func(d Delivery) string { return d.ID })
}

// Delivery returns a delivery with its body and attempts.
func (c *Client) Delivery(ctx context.Context, org, endpointID, id string) (*Delivery, error) {
	return unwrap[Delivery](ctx, c, "delivery", http.MethodGet, endpointPath(org, endpointID, "deliveries", id), nil)
}

// Redeliver queues a delivery's event again, and returns the new delivery.
func (c *Client) Redeliver(ctx context.Context, org, endpointID, id string) (*Delivery, error) {
	return unwrap[Delivery](ctx, c, "delivery", http.MethodPost, endpointPath(org, endpointID, "deliveries", id, "redeliver"), nil)
}
