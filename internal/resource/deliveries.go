package resource

import "github.com/postern-hooks/postern/internal/domain"

// Delivery is the sending of one event to one endpoint, over one or more attempts.
type Delivery struct {
	ID                 string        `json:"id"`
	EventID            string        `json:"eventId"`
	EndpointID         string        `json:"endpointId"`
	EventType          string        `json:"eventType"`
	Subject            string        `json:"subject,omitzero" jsonschema:"The event's subject."`
	EndpointDeleted    bool          `json:"endpointDeleted,omitzero" jsonschema:"The endpoint has been deleted. Its id may now belong to another."`
	Status             domain.Status `json:"status" jsonschema:"pending, delivered, gave_up, failed or cancelled. The list may grow."`
	AttemptCount       int           `json:"attemptCount"`
	NextAttemptAt      Time          `json:"nextAttemptAt"`
	LastResponseStatus StatusCode    `json:"lastResponseStatus"`
	LastError          Text          `json:"lastError"`
	DeliveredAt        Time          `json:"deliveredAt"`
	CreatedAt          Time          `json:"createdAt"`
	Warning            string        `json:"warning,omitzero" jsonschema:"Only in the reply to a redelivery that will not be sent soon. It says why."`
}

// DeliveryOf converts d for the API.
func DeliveryOf(d *domain.Delivery) Delivery {
	shown := Delivery{
		ID: d.ID.String(), EventID: d.EventID.String(), EndpointID: d.EndpointID, EventType: d.EventType,
		Subject: d.Subject, EndpointDeleted: d.EndpointDeleted,
		Status: d.Status, AttemptCount: d.AttemptCount, NextAttemptAt: At(d.NextAttemptAt),
		LastResponseStatus: StatusCode(d.LastResponseStatus), LastError: Text(d.LastError), CreatedAt: At(d.CreatedAt()),
	}
	if d.Status == domain.Delivered {
		shown.DeliveredAt = At(d.FinishedAt)
	}
	return shown
}

// Attempt is one request that was made for a delivery.
type Attempt struct {
	ID              string            `json:"id"`
	Number          int               `json:"number"`
	StartedAt       Time              `json:"startedAt"`
	DurationMs      int64             `json:"durationMs"`
	ResponseStatus  StatusCode        `json:"responseStatus"`
	ResponseBody    string            `json:"responseBody" jsonschema:"The first 8 KiB of the reply, with the endpoint's secrets masked."`
	ResponseHeaders map[string]string `json:"responseHeaders,omitempty" jsonschema:"Only for a failed attempt: up to 4 KiB of the reply's headers, with cookies and secrets masked."`
	Error           Text              `json:"error" jsonschema:"http_status, timeout, dns_failed, connect_failed, connection_lost, tls_failed, redirect_blocked, ssrf_blocked, template_failed or auth_failed. The list may grow."`
	ErrorDetail     Text              `json:"errorDetail"`
	Manual          bool              `json:"manual,omitzero" jsonschema:"A user asked for its delivery: a redelivery, a replay, or the send of a stored event."`
	ResponseErased  bool              `json:"responseErased,omitzero" jsonschema:"The reply's body and headers have been erased."`
}

// AttemptOf converts a for the API.
func AttemptOf(a *domain.Attempt) Attempt {
	return Attempt{
		ID: a.ID.String(), Number: a.Number, StartedAt: At(a.StartedAt), DurationMs: a.Duration.Milliseconds(),
		ResponseStatus: StatusCode(a.ResponseStatus), ResponseBody: domain.CleanText(string(a.ResponseBody)),
		ResponseHeaders: a.FailureHeaders.Map(), Error: Text(a.Error), ErrorDetail: Text(a.ErrorDetail),
		Manual: a.Manual, ResponseErased: a.ResponseErased,
	}
}

// DeliveryDetail is a delivery with what was sent and what came back.
type DeliveryDetail struct {
	Delivery
	RequestBody      Text              `json:"requestBody" jsonschema:"With secret parameters masked. Null if the template failed."`
	RequestURLSuffix Text              `json:"requestUrlSuffix" jsonschema:"What was added to the endpoint's URL, with secret parameters masked. Null if nothing was."`
	RequestHeaders   map[string]string `json:"requestHeaders" jsonschema:"Of the last attempt, rebuilt from the endpoint's current profile and headers. Signatures, secret parameters and the values of custom headers are masked. Empty if no request was made."`
	Attempts         []Attempt         `json:"attempts" jsonschema:"Oldest first."`
	DataErasedAt     Time              `json:"dataErasedAt,omitzero" jsonschema:"When the event's data was erased. The request can then no longer be shown."`
}

// DeliveryQuery filters a list of deliveries.
type DeliveryQuery struct {
	Status         string `json:"status,omitzero" jsonschema:"pending, delivered, gave_up, failed or cancelled."`
	EventType      string `json:"eventType,omitzero"`
	Subject        string `json:"subject,omitzero" jsonschema:"The event's subject. The list is then ordered by event, newest first."`
	ResponseStatus string `json:"responseStatus,omitzero" jsonschema:"Of the last attempt: a status such as 503, a class such as 5xx, or none for no reply."`
	Since          Time   `json:"since,omitzero" jsonschema:"The earliest createdAt to include."`
	Until          Time   `json:"until,omitzero" jsonschema:"Only deliveries created before this time."`
	Page
}

// DeliveryList is a page of the log.
type DeliveryList struct {
	Deliveries []Delivery `json:"deliveries"`
	HasMore    bool       `json:"hasMore"`
	Continuation
}

// Continuation says where a search goes on.
type Continuation struct {
	NextBefore string `json:"nextBefore,omitzero" jsonschema:"If hasMore is true, give this as before to continue. A search by subject, responseStatus or time, or any search of attempts, does a limited amount of work, so its page can be short or empty though more follows."`
	SearchedTo Time   `json:"searchedTo,omitzero" jsonschema:"Only if the search stopped before the page was full: about how far back it has looked."`
}

// DeliveryReply wraps one delivery.
type DeliveryReply struct {
	Delivery Delivery `json:"delivery"`
}

// DeliveryDetailReply wraps one delivery in full.
type DeliveryDetailReply struct {
	Delivery DeliveryDetail `json:"delivery"`
}
