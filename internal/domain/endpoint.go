package domain

import (
	"slices"
	"time"
)

// Endpoint is a receiver's URL, together with everything that decides what is sent to it.
// The fields that users set are in Settings, Routing and Credentials, apart from
// those that SQL needs, which have a column each.
type Endpoint struct {
	Key    Seq // unique on the server, and never reused
	OrgKey Seq
	ID     string // unique in the org

	Name      string
	ManagedBy string // the member who created it, if a member did
	RuleID    string // set if the endpoint is a rule's action
	Profile   string
	Revision  Seq

	Settings
	Routing
	Credentials

	Enabled        bool
	DisabledReason DisabledReason
	Deleted        bool
	// Version increases with every change to the endpoint. A lane that sees a higher one reads the endpoint again.
	Version int64

	Health Health
	// HealthEpoch increases when a user resets Health. A lane's write of Health is ignored if
	// it has an older epoch, or it would bring back the failure count from before the reset.
	HealthEpoch int64
	Losses
	// FilterFailure is the last failure of the endpoint's filter, or of its rule's. It is zero if there was none.
	// Lanes do not read it.
	FilterFailure FilterFailure

	CreatedAt time.Time
	UpdatedAt time.Time
}

// Credentials holds the endpoint fields that are secret. It is stored as encrypted JSON, so a new
// field needs no migration. The API never shows these fields unless code is written to mask them.
type Credentials struct {
	URL          string            `json:"url"`
	Secret       string            `json:"secret,omitempty"`
	OldSecrets   []OldSecret       `json:"oldSecrets,omitempty"`
	Headers      map[string]string `json:"headers,omitempty"`
	SecretParams map[string]string `json:"secretParams,omitempty"`
	Auth         *Auth             `json:"auth,omitempty"`
	TLS          *TLS              `json:"tls,omitempty"`
	FormerURLs   []FormerURL       `json:"formerUrls,omitempty"` // oldest first
}

// FormerURL is a URL that an endpoint had. Attempts do not store their URL, because each would have to be encrypted.
type FormerURL struct {
	URL   string `json:"url"`   // without its password; empty if it has been forgotten
	Until Seq    `json:"until"` // the attempts with lower ids went to this URL, or to an earlier one
}

// MaxFormerURLs is how many of its earlier URLs an endpoint remembers.
const MaxFormerURLs = 10

// RememberURL records that url was replaced just before the id until was made.
func (c *Credentials) RememberURL(url string, until Seq) {
	former := slices.Concat(c.FormerURLs, []FormerURL{{url, until}})
	if extra := len(former) - MaxFormerURLs; extra > 0 {
		// One empty entry stays, or the oldest attempts would show a later URL.
		former = former[extra-1:]
		former[0].URL = ""
	}
	c.FormerURLs = former
}

// URLOf returns the URL that an attempt was sent to, or "" if that is no longer known.
func (c *Credentials) URLOf(attempt Seq) string {
	for _, former := range c.FormerURLs {
		if attempt < former.Until {
			return former.URL
		}
	}
	return c.URL
}

// OldSecret is a replaced secret that still signs requests until a given time.
type OldSecret struct {
	Secret string    `json:"secret"`
	Until  time.Time `json:"until"`
}

// SigningSecrets returns the secrets that are valid at the given time, with the current one first.
func (c *Credentials) SigningSecrets(now time.Time) []string {
	if c.Secret == "" {
		return nil
	}
	secrets := []string{c.Secret}
	for _, old := range c.OldSecrets {
		if now.Before(old.Until) {
			secrets = append(secrets, old.Secret)
		}
	}
	return secrets
}

// DisabledReason is why an endpoint is not enabled.
type DisabledReason string

// The reasons for which an endpoint is disabled.
const (
	DisabledByUser   DisabledReason = "manual"
	DisabledFailures DisabledReason = "too_many_failures"
	DisabledGone     DisabledReason = "gone"
)

// Health is an endpoint's record of failed attempts. It is stored as JSON.
type Health struct {
	FailureCount      int       `json:"failureCount,omitzero"` // consecutive; a success resets it
	FailingSince      time.Time `json:"failingSince,omitzero"` // the first of those failures
	ErrorCount        int       `json:"errorCount,omitzero"`   // all failures since the endpoint was last enabled
	LastFailedAt      time.Time `json:"lastFailedAt,omitzero"`
	LastFailureStatus int       `json:"lastFailureStatus,omitzero"`
	LastError         Failure   `json:"lastError,omitzero"`
	LastErrorDetail   string    `json:"lastErrorDetail,omitzero"`
	// Failing is set once a delivery has ended undelivered, until the next success.
	Failing bool `json:"failing,omitzero"`
	// PausedUntil is when the receiver's last Retry-After ends. Nothing is sent to it before then.
	PausedUntil time.Time `json:"pausedUntil,omitzero"`
}

// NoteSuccess ends the run of failures.
func (h *Health) NoteSuccess() { h.FailureCount, h.FailingSince = 0, time.Time{} }

// FilterFailure is a filter's error for one event, which was therefore not sent.
type FilterFailure struct {
	Error string    `json:"error"`
	At    time.Time `json:"at"`
}
