package domain

import "slices"

// DefaultMaxConcurrency is an endpoint's limit on requests in flight, unless it sets its own.
const DefaultMaxConcurrency = 32

// Settings holds the endpoint fields that are not secret and that routing does not read.
// Most new fields belong here. CONTRIBUTING.md lists the steps to add one.
//
// The struct is stored as one JSON column, so a new field needs no migration and no SQL.
// A JSON name must never change after a release, or the stored values would be lost.
type Settings struct {
	UID            string            `json:"uid,omitzero"` // a second id, which can change; the store copies it to a column
	Description    string            `json:"description"`
	Metadata       map[string]string `json:"metadata"`
	Template       string            `json:"template"`
	Params         map[string]string `json:"params"`
	RateLimit      float64           `json:"rateLimit"` // requests a second; 0 means the profile's limit, if it has one
	MaxConcurrency int               `json:"maxConcurrency"`

	// Each of these replaces the profile's value, unless it is empty.
	Method          string   `json:"method,omitzero"`
	BodyFormat      string   `json:"bodyFormat,omitzero"`
	URLSuffix       string   `json:"urlSuffix,omitzero"`
	SuccessStatuses []int    `json:"successStatuses,omitzero"`
	Timeout         string   `json:"timeout,omitzero"`       // as ParseDuration reads it
	RetrySchedule   []string `json:"retrySchedule,omitzero"` // likewise
}

// DefaultSettings returns the settings of a new endpoint. A field also gets its default
// when a patch sets it to null, and when the endpoint was stored before the field existed.
// So do not tag a field omitzero if its default is not zero: a zero would be read back as the default.
func DefaultSettings() Settings {
	return Settings{MaxConcurrency: DefaultMaxConcurrency}
}

// Routing holds the endpoint fields that publishing reads, to decide which endpoints get
// an event and how the deliveries are queued. The default of each is its zero value.
//
// It is stored like Settings, but in a JSON column of its own. Publishing reads that column
// for all of an org's endpoints at once, and would be slow if it had to read their templates too.
type Routing struct {
	Events   Subscription `json:"events"` // for a rule's action, the store fills in the rule's events
	Filter   string       `json:"filter"`
	Owner    string       `json:"owner"`
	Ordered  bool         `json:"ordered"`
	Channels []string     `json:"channels,omitzero"`
}

// AcceptsOwner reports whether the endpoint may get an event of this owner. One without an owner gets everyone's.
func (r *Routing) AcceptsOwner(owner string) bool { return r.Owner == "" || r.Owner == owner }

// ListensTo reports whether the endpoint gets an event with these channels. An endpoint without
// channels gets every event, and any other only those that share one with it.
func (r *Routing) ListensTo(channels []string) bool {
	return len(r.Channels) == 0 || slices.ContainsFunc(channels, func(c string) bool { return slices.Contains(r.Channels, c) })
}
