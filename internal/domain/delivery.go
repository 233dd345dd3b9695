package domain

import (
	"maps"
	"net/http"
	"slices"
	"strings"
	"time"
)

// Status is the state of a delivery.
type Status string

// A delivery starts pending and ends in one of the other four.
const (
	Pending   Status = "pending"
	Delivered Status = "delivered"
	GaveUp    Status = "gave_up" // an outcome that the policy does not retry
	Failed    Status = "failed"  // every retry failed
	Cancelled Status = "cancelled"
)

// Statuses lists every status.
func Statuses() []Status { return []Status{Pending, Delivered, GaveUp, Failed, Cancelled} }

// Trigger is what created a delivery. It is stored, so the values must not change.
type Trigger int64

// The ways in which a delivery is created.
const (
	Published  Trigger = 0 // together with its event
	Manual     Trigger = 1 // a user asked for it: a redelivery, a replay, or the send of a stored event
	ManualOnce Trigger = 2 // like Manual, but it is not retried
)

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
	AuthFailed      Failure = "auth_failed"
)

// Failures lists every way in which an attempt fails.
func Failures() []Failure {
	return []Failure{HTTPStatus, Timeout, DNSFailed, ConnectFailed, ConnectionLost, TLSFailed, RedirectBlocked, SSRFBlocked, TemplateFailed, AuthFailed}
}

// MaxResponseBody is how many bytes of a receiver's reply are stored.
const MaxResponseBody = 8 << 10

// ResponseLookahead is how many more bytes are read. Without them, a secret that crosses the
// MaxResponseBody limit would not be recognised, and its first part would be stored unmasked.
const ResponseLookahead = 1 << 10

// MaxResponseHeaders is how many bytes of the headers of a failed attempt's reply are stored.
const MaxResponseHeaders = 4 << 10

// HeaderLines holds HTTP headers as text, with one line of "Name: value" for each name.
type HeaderLines string

// HeaderLinesOf returns the lines of headers, sorted by name.
func HeaderLinesOf(headers map[string]string) HeaderLines {
	var lines []string
	for _, name := range slices.Sorted(maps.Keys(headers)) {
		lines = append(lines, name+": "+headers[name])
	}
	return HeaderLines(strings.Join(lines, "\n"))
}

// Map returns the value of each header.
func (h HeaderLines) Map() map[string]string {
	values := map[string]string{}
	for line := range strings.SplitSeq(string(h), "\n") {
		if name, value, ok := strings.Cut(line, ": "); ok {
			values[name] = value
		}
	}
	return values
}

// Delivery is the sending of one event to one endpoint, over one or more attempts.
type Delivery struct {
	ID                 ID
	EventID            ID
	EventType          string
	Subject            string // of the event
	EndpointKey        Seq
	EndpointID         string
	EndpointDeleted    bool
	Revision           Seq
	Status             Status
	AttemptCount       int
	NextAttemptAt      time.Time // zero if finished, or if parked behind an earlier delivery of its subject
	LastResponseStatus int
	LastError          Failure
	FinishedAt         time.Time
	FirstSeenAt        time.Time // the earliest time that is stored for it, usually that of its first attempt
}

// CreatedAt returns when d was created. That is not stored, because d's id holds the time. But ids are
// ahead after a clock was, and then FirstSeenAt is the best estimate.
func (d *Delivery) CreatedAt() time.Time {
	if !d.FirstSeenAt.IsZero() && d.ID.Time().Sub(d.FirstSeenAt) > time.Second {
		return d.FirstSeenAt
	}
	return d.ID.Time()
}

// SendResult is the receiver's reply to one request, or the reason why there was none.
type SendResult struct {
	ResponseStatus int // 0: no reply
	ResponseBody   []byte
	FailureHeaders HeaderLines // the reply's headers with secrets masked; empty for a success
	RetryAfter     string      // the reply's header, as sent
	Error          Failure
	ErrorDetail    string // for people; never holds a secret

	// These are used to judge the reply, and are not stored.
	ResponseHeader http.Header
	Location       string // of a redirect, with secrets masked
	Date           string // the reply's header, if it also has Retry-After
	Transient      bool   // the profile says that this reply is retried
	Throttled      bool   // it also says that the reply asks the sender to slow down
	Permanent      bool   // the profile says that this reply is never retried
	Gone           bool   // the profile says that the receiver no longer exists
	TimedOut       bool   // the attempt ran out of time, though its Error is not Timeout
}

// Attempt is one request that was made for a delivery.
type Attempt struct {
	ID        ID
	Number    int // from 1
	StartedAt time.Time
	Duration  time.Duration
	SendResult

	// These are set only in an attempt that was read from the log.
	Manual         bool // a user asked for its delivery
	ResponseErased bool
}

// LoggedAttempt is an attempt with what it belongs to.
type LoggedAttempt struct {
	Attempt
	EventID    ID
	EventType  string
	DeliveryID ID
	Endpoint   *Endpoint // it may be deleted
}

// Progress is how far an event has got with one endpoint, over all its deliveries there.
type Progress struct {
	EventID  ID
	Endpoint Seq
	// Status is Delivered if any delivery is, or else Pending if any is, or else that of the newest one.
	Status        Status
	Attempted     bool
	NextAttemptAt time.Time // the earliest of the pending deliveries
}

// Add counts a delivery. Call it for the oldest first.
func (p *Progress) Add(d *Delivery) {
	if p.Status != Delivered && (p.Status != Pending || d.Status == Delivered) {
		p.Status = d.Status
	}
	p.Attempted, p.NextAttemptAt = p.Attempted || d.AttemptCount > 0, Earliest(p.NextAttemptAt, d.NextAttemptAt)
}

// Revision holds everything, apart from the event, that is needed to render a delivery's body. It
// never changes once it is stored, so a retry sends the same bytes even if the endpoint was edited.
type Revision struct {
	Template     string            `json:"template"`
	BodyFormat   string            `json:"bodyFormat,omitempty"`   // empty for JSON
	URLSuffix    string            `json:"urlSuffix,omitempty"`    // a template
	Params       map[string]string `json:"params,omitempty"`       // templates, defaults filled in
	SecretParams map[string]string `json:"secretParams,omitempty"` // plain text
	Computed     map[string]string `json:"computed,omitempty"`     // the profile's setup.params, as plain text
	Service      string            `json:"service,omitempty"`      // see Profile.Service
	OrgID        string            `json:"orgId"`                  // the org's external id
	EndpointID   string            `json:"endpointId"`
	EndpointName string            `json:"endpointName,omitempty"`
	RuleID       string            `json:"ruleId,omitempty"`
	RuleName     string            `json:"ruleName,omitempty"`
	KSUIDPrefix  string            `json:"ksuidPrefix,omitempty"` // see Profile.KSUIDPrefix
	// Origin is the URL origin that SecretParams were given for, with a hash of the endpoint's own CA if it has
	// one. They must not be sent to another.
	Origin string `json:"origin"`
}
