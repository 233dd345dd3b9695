package domain

import "time"

// Status is where a delivery stands.
type Status string

// A delivery starts pending and ends in one of the other four.
const (
	Pending   Status = "pending"
	Delivered Status = "delivered"
	GaveUp    Status = "gave_up" // an outcome that the policy does not retry
	Failed    Status = "failed"  // the schedule ran out
	Cancelled Status = "cancelled"
)

// Statuses lists every status.
func Statuses() []Status { return []Status{Pending, Delivered, GaveUp, Failed, Cancelled} }

// Failure is why an attempt failed. It is empty for one that did not.
type Failure string

// The ways in which an attempt fails.
const (
	HTTPStatus      Failure = "http_status"
	Timeout         Failure = "timeout"
	DNSFailed       Failure = "dns_failed"
	ConnectFailed   Failure = "connect_failed"
	ConnectionLost  Failure = "connection_lost"
	TLSFailed       Failure = "tls_failed"
	RedirectBlocked Failure = "redirect_blocked"
	SSRFBlocked     Failure = "ssrf_blocked"
	TemplateFailed  Failure = "template_failed"
)

// Failures lists every way in which an attempt fails.
func Failures() []Failure {
	return []Failure{HTTPStatus, Timeout, DNSFailed, ConnectFailed, ConnectionLost, TLSFailed, RedirectBlocked, SSRFBlocked, TemplateFailed}
}

// MaxResponseBody is how much of a receiver's reply is kept.
const MaxResponseBody = 8 << 10

// ResponseLookahead is how much more is read, to find a secret that the cut would split.
const ResponseLookahead = 1 << 10

// Delivery is one event on its way to one endpoint.
type Delivery struct {
	ID                 ID
	EventID            ID
	EventType          string
	EndpointKey        Seq
	EndpointID         string
	Revision           Seq
	Status             Status
	AttemptCount       int
	NextAttemptAt      time.Time // zero unless pending, and while it waits its turn in an order
	LastResponseStatus int
	LastError          Failure
	FinishedAt         time.Time
}

// SendResult is what came of one request.
type SendResult struct {
	ResponseStatus int // 0: no reply
	ResponseBody   []byte
	RetryAfter     string // the reply's header, as sent
	Error          Failure
	ErrorDetail    string // for people; never holds a secret
}

// Attempt is one try at a delivery.
type Attempt struct {
	ID        ID
	Number    int // from 1
	StartedAt time.Time
	Duration  time.Duration
	SendResult
}

// Revision is everything besides the event that shapes a delivery's body. It
// never changes once stored, so a retry repeats the same bytes.
type Revision struct {
	Template     string            `json:"template"`
	Params       map[string]string `json:"params,omitempty"`       // templates, defaults filled in
	SecretParams map[string]string `json:"secretParams,omitempty"` // plain text
	OrgID        string            `json:"orgId"`                  // the org's external id
	EndpointID   string            `json:"endpointId"`
	EndpointName string            `json:"endpointName,omitempty"`
	RuleID       string            `json:"ruleId,omitempty"`
	RuleName     string            `json:"ruleName,omitempty"`
	// Origin is where SecretParams were meant to go.
	Origin string `json:"origin"`
}
