// Package profile reads profile files and applies them: it renders bodies, signs requests and decides
// what happens after an attempt. Apart from Load it does no I/O.
package profile

import (
	"cmp"
	"crypto"
	"net/http"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/expr"
)

// The values of Profile.Success and Retry.When.
const (
	Success2xx = "2xx"
	SuccessAny = "any"

	WhenAny       = "any"
	WhenTransient = "transient"
)

// The values of Failure.Then.
const (
	ThenRetry    = "retry"
	ThenSlowDown = "slowDown"
	ThenGiveUp   = "giveUp"
	ThenDisable  = "disable"
)

// Profile is a wire format and a delivery policy. It must not be changed after Load.
type Profile struct {
	Name        string
	Title       string // the name that customers see, if it is not Name
	Description string
	BuiltIn     bool
	Destination *Destination // nil for a format, which any receiver may take

	// KSUIDPrefix, if set, makes event.id this text and the KSUID of Postern's own id for the event.
	KSUIDPrefix string

	Method     string
	BodyFormat string
	URLSuffix  string // template source
	Body       string // template source
	// BodyPerAttempt allows a body to hold the attempt's time, id or signature.
	BodyPerAttempt bool
	Headers        map[string]string // template sources, by header name as it is written in the file
	Params         []Param
	Signature      Signature
	KeyBytes       KeyBytes
	Auth           Auth
	Setup          Setup

	Timeout         time.Duration
	Success         string
	SuccessStatuses []int // these count as delivered too
	Reply           Reply
	Retry           Retry
	Disable         Disable

	RateLimit float64 // requests a second, for endpoints that set none; 0 is no limit
	RateBurst int     // how many requests may go at once after a quiet time; 0 and 1 mean evenly spaced

	MaxEndpointsPerOrg int // 0 if the profile sets no limit
	AuditEvents        bool

	// Warnings describe likely mistakes in the file, each with its line.
	Warnings []string

	headers       []header
	algorithm     algorithm
	content       *expr.Template // of a JWT, its claims
	format, keyID *expr.Template
	fingerprint   string
	reserved      chan crypto.Signer // see ReserveSecrets
	throwaway     func() string

	delivered, transient *expr.Condition          // nil unless Reply has them
	failures             []func() *expr.Condition // one for each of Reply.Failures
	retryAfter           func() *expr.Template    // nil unless Reply has it
	setup                compiledSetup
	replacesBody         bool // Setup.Checks were written for another file's body
}

// Signature says how requests are signed. An unsigned profile has only Algorithm, "none".
type Signature struct {
	Algorithm string
	Secret    string // the kind of secret
	Content   string
	Claims    string // if set, the signature is a JWT, and there is no Content or Encoding
	KeyID     string
	Encoding  string
	Format    string
	Separator string
}

// KeyBytes limits the size of an imported secret's key. A limit of 0 is no limit.
type KeyBytes struct{ Min, Max int }

// Auth says what an endpoint's auth must be, and gives its defaults.
type Auth struct {
	Types   []string // if there are any, an endpoint must have auth of one of them
	Service string   // for the type aws
	Scopes  []string // for the types that get tokens
}

// Reply holds the sources of conditions on a reply. Each may be empty.
type Reply struct {
	Delivered  string // if set, this decides success instead of the status code
	Transient  string // marks more failures as transient
	Failures   []Failure
	RetryAfter string // a template that replaces the Retry-After header, unless it gives ""
}

// Failure describes one way in which a service refuses a request.
type Failure struct {
	When    string // a condition on the reply
	Explain string // the cause and the fix, for the log
	Then    string // one of the Then constants, or "" for the usual retry policy
}

// Retry says which failures are tried again, and when.
type Retry struct {
	Schedule   []time.Duration
	When       string
	Jitter     float64
	RetryAfter bool
	OnRecovery bool // when a failing endpoint works again, its waiting retries are made early
}

// Disable says when failures disable an endpoint.
type Disable struct {
	AfterFailures int
	AfterDuration time.Duration
	OnGone        bool
}

// Param is a value that an endpoint gives to the profile's templates.
type Param struct {
	Name        string
	Label       string // the name that the form shows, if it is not Name
	Description string
	Default     *string
	Example     string
	Choices     []string // if any, a value without placeholders must be one of them
	Secret      bool
	Required    bool
}

type header struct {
	key          string // canonical
	value        *expr.Template
	signed       bool // it carries the signature, or a value that is signed
	confidential bool // it is built from a secret parameter, or from the URL's path or query
}

// Fingerprint changes when the body or the parameters change, which is when the profile's endpoints
// need new revisions. Labels, descriptions and choices do not affect it.
func (p *Profile) Fingerprint() string { return p.fingerprint }

// DisplayName returns the name that customers see.
func (p *Profile) DisplayName() string { return cmp.Or(p.Title, p.Name) }

// Rate returns the rate limit that applies to an endpoint: its own, or the profile's if own is 0. A
// result of 0 means no limit.
func (p *Profile) Rate(own float64) float64 { return cmp.Or(own, p.RateLimit) }

// Signed reports whether the profile's endpoints have a secret.
func (p *Profile) Signed() bool { return p.Signature.Algorithm != algorithmNone }

// MultiSignature reports whether a request can carry an old secret's signature too.
func (p *Profile) MultiSignature() bool {
	return p.Signature.Separator != "" &&
		slices.ContainsFunc(p.headers, func(h header) bool { return h.value.Mentions("signatures") })
}

// SignatureHeader reports whether a receiver needs this header to verify a request. An endpoint may
// not override such a header.
func (p *Profile) SignatureHeader(name string) bool {
	key := http.CanonicalHeaderKey(name)
	return slices.ContainsFunc(p.headers, func(h header) bool { return h.signed && h.key == key })
}
