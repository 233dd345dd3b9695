package domain

import (
	"cmp"
	"strings"
	"time"
)

// OperatorOrg is the reserved org that receives Postern's own events about all the other orgs.
const OperatorOrg = "_operator"

// FieldOrg is the field of the conflict that a publisher gets if it names an org by its uid.
const FieldOrg = "org"

// Org is one of the operator's customers.
type Org struct {
	Key            Seq // never reused, even if the id is
	ID             string
	UID            string // a second id, which can be changed
	Name           string
	Metadata       map[string]string
	ExternalID     string // if empty, ID is used
	Enabled        bool
	DefaultProfile string // if empty, the server's default is used
	MaxEndpoints   *int
	NotifyEmails   []string
	Retention      time.Duration // the age at which its history is deleted; 0 for the server's
	DataRetention  time.Duration // the age at which its events' data is erased; 0 for never
	RateLimit      float64       // requests a second to each endpoint that sets no limit; 0 for none
	// Version increases with every change that affects how the org's events are
	// routed. Publishing uses it to find out that its cached routes are out of date.
	Version   int64
	CreatedAt time.Time
	UpdatedAt time.Time
}

// PublicID returns the org id that receivers see in request bodies.
func (o *Org) PublicID() string { return cmp.Or(o.ExternalID, o.ID) }

// nameRule describes the ids that isName accepts.
const nameRule = "must be 1 to 128 letters, digits or _ . - | @ : + =, with at least one letter or digit and no dot at the start"

// isName reports whether an id can be one segment of a URL's path and of a cookie's. It allows what the ids of
// common products hold: auth0|123, an email address, a URN, a nanoid. It does not allow a slash, because many
// proxies decode or refuse %2F, nor a dot at the start, because they also hide or resolve such paths.
func isName(id string) bool {
	const punctuation = "_.-|@:+="
	return len(id) <= 128 && onlyBytes(id, punctuation) && strings.Trim(id, punctuation) != "" && id[0] != '.'
}

// CheckName validates the id that a user chose for an endpoint or a rule.
func CheckName(field, id string) error {
	if id == OperatorOrg {
		return Invalid(field, "%s is reserved; choose another id", id)
	} else if !isName(id) {
		return Invalid(field, "%s; any other text can go in the name", nameRule)
	}
	return nil
}

// CheckOrgID validates an org's id.
func CheckOrgID(id string) error {
	if !isName(id) {
		return Invalid("org", "%s; for any other id, choose one that fits and set the org's externalId to yours, which receivers then see", nameRule)
	}
	return nil
}

// CheckUID validates the second id of an org or endpoint. It may be empty.
func CheckUID(field, uid string) error {
	if len(uid) > 256 || !onlyBytes(uid, "_.-") || uid == "." || uid == ".." {
		return Invalid(field, "must be 1 to 256 letters, digits or _ . -, and not only one or two dots")
	}
	return nil
}

// HasName reports whether name is the org's id or its uid.
func (o *Org) HasName(name string) bool { return name == o.ID || name != "" && name == o.UID }
