package domain

import (
	"cmp"
	"time"
)

// OperatorOrg is the reserved org that receives Postern's own events about all the other orgs.
const OperatorOrg = "_operator"

// Org is one of the operator's customers.
type Org struct {
	Key            Seq // never reused, even if the id is
	ID             string
	Name           string
	ExternalID     string // if empty, ID is used
	Enabled        bool
	DefaultProfile string // if empty, the server's default is used
	MaxEndpoints   *int
	NotifyEmails   []string
	// Version increases with every change that affects how the org's events are
	// routed. Publishing uses it to find out that its cached routes are out of date.
	Version   int64
	CreatedAt time.Time
	UpdatedAt time.Time
}

// PublicID returns the org id that receivers see in request bodies.
func (o *Org) PublicID() string { return cmp.Or(o.ExternalID, o.ID) }

// CheckName validates an id that a user chose.
func CheckName(field, id string) error {
	if id == "" || len(id) > 128 || !onlyBytes(id[:1], "") || !onlyBytes(id, "_.-") {
		return Invalid(field, "must be 1 to 128 letters, digits or _ . -, and start with a letter or digit")
	}
	return nil
}

// CheckOrgID validates an org's id.
func CheckOrgID(id string) error {
	if id == OperatorOrg {
		return nil
	}
	return CheckName("org", id)
}
