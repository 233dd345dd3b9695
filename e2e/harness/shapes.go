package harness

import (
	"encoding/json"
	"time"
)

// These types repeat the API's JSON on purpose. If they shared code with the server, renaming a
// field would break users and fail no test. A null decodes as the zero value.

// Body can hold most replies. It has a field for each key that the API puts a resource or a list under.
type Body struct {
	Org           OrgInfo
	Orgs          []OrgInfo
	Endpoint      EndpointInfo
	Endpoints     []EndpointInfo
	SigningSecret string
	Event         Event
	Events        []Event
	DeliveryCount int
	Duplicate     bool
	Results       []Body
	Delivery      Delivery
	Deliveries    []Delivery
	Attempt       Attempt
	HasMore       bool
}

// OrgInfo is an org as the API shows it.
type OrgInfo struct {
	ID, Name, ExternalID, DefaultProfile string
	Enabled                              bool
	MaxEndpoints                         *int
	NotifyEmails                         []string
}

// EndpointInfo is an endpoint as the API shows it.
type EndpointInfo struct {
	ID, URL, Name, Description, Profile, Filter, Owner string
	Events, HeaderNames                                []string
	Metadata                                           map[string]string
	Enabled, HasSecret, Ordered                        bool
	MaxConcurrency, FailureCount, LastFailureStatus    int
	LastError, DisabledReason                          string
	LastFailedAt, CreatedAt, UpdatedAt                 time.Time
	DisabledAt, FailingSince, PausedUntil              time.Time
}

// Event is a published event.
type Event struct {
	ID, Type, Subject, Owner string
	Data                     json.RawMessage
	CreatedAt                time.Time
}

// Delivery is an entry in the delivery log.
type Delivery struct {
	ID, EventID, EndpointID, EventType, Status, LastError string
	AttemptCount, LastResponseStatus                      int
	NextAttemptAt, DeliveredAt, CreatedAt                 time.Time
	RequestBody                                           string
	RequestHeaders                                        map[string]string
	Attempts                                              []Attempt
}

// Attempt is one request of a delivery.
type Attempt struct {
	ID, ResponseBody, Error, ErrorDetail string
	Number, ResponseStatus               int
	DurationMs                           float64
	StartedAt                            time.Time
}

// Problem is an RFC 9457 document.
type Problem struct {
	Type, Title, Detail string
	Status              int
	Errors              []struct{ Location, Message string }
}
