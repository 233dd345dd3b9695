package svix

import (
	"cmp"
	"slices"
	"strings"
)

// Kind is a kind of record.
type Kind string

// The kinds of record, in the order in which they are copied.
const (
	EventType           Kind = "event type"
	Application         Kind = "application"
	Endpoint            Kind = "endpoint"
	OperationalEndpoint Kind = "operational endpoint"
)

// Status says what an import did with a record, or in a dry run what it would do.
type Status string

// The statuses of a record.
const (
	Created       Status = "created"
	Updated       Status = "updated"
	Unchanged     Status = "unchanged"
	Differs       Status = "differs"       // Postern has another version, which is left alone
	Deleted       Status = "deleted"       // an endpoint that was deleted in Postern, and is not brought back
	OnlyInPostern Status = "onlyInPostern" // an endpoint with the svix profile that Svix does not have
	Failed        Status = "failed"
)

// Record is the result for one event type, application or endpoint. It holds no secret.
type Record struct {
	Kind        Kind     `json:"kind"`
	Org         string   `json:"org,omitzero"` // of an endpoint
	ID          string   `json:"id"`
	Status      Status   `json:"status"`
	Differences []string `json:"differences,omitempty"` // the names of fields
	// Missing lists what Svix has for an endpoint and Postern lacks, each with its fix.
	Missing []string `json:"missing,omitempty"`
	// Held is set if Svix sends to the endpoint, and it is disabled in Postern because of Missing.
	Held     bool     `json:"held,omitzero"`
	Warnings []string `json:"warnings,omitempty"`
	Error    string   `json:"error,omitzero"`
}

// Report is the result of an import.
type Report struct {
	DryRun  bool     `json:"dryRun"`
	Notes   []string `json:"notes"`
	Records []Record `json:"records"`
}

// Count returns how many records match.
func (r *Report) Count(match func(Record) bool) (n int) {
	for _, record := range r.Records {
		if match(record) {
			n++
		}
	}
	return n
}

// sort gives the records an order that does not depend on which worker was first.
func (r *Report) sort() {
	kinds := []Kind{EventType, Application, Endpoint, OperationalEndpoint}
	slices.SortFunc(r.Records, func(a, b Record) int {
		return cmp.Or(slices.Index(kinds, a.Kind)-slices.Index(kinds, b.Kind), strings.Compare(a.Org, b.Org), strings.Compare(a.ID, b.ID))
	})
}

// hide removes secrets from a message, in case a server has quoted one.
func hide(message string, secrets ...string) string {
	const shortest = 6 // anything shorter would match ordinary words
	for _, secret := range secrets {
		if len(secret) >= shortest {
			message = strings.ReplaceAll(message, secret, "[hidden]")
		}
	}
	return message
}
