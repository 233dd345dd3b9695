package domain

import "time"

// EventType is an entry of the catalog. Deprecated and Archived change only what people are shown and offered.
// Neither affects publishing or subscriptions, so setting them can lose no event.
type EventType struct {
	Key         Seq
	Name        string
	Description string // Markdown
	Schema      string // JSON, or empty
	Example     string // JSON, or empty
	Deprecated  bool   // still offered, with a warning
	Archived    bool   // no longer listed or offered to customers
	// SchemaVersions is a JSON object of schemas by version, as Svix has them, or empty. If it is set, Schema is the
	// latest of them and only describes the data: publishing does not check it.
	SchemaVersions string
	// If there are FeatureFlags, only the operator and the sessions that have one of them see the type.
	FeatureFlags []string
	GroupName    string
	CreatedAt    time.Time
	UpdatedAt    time.Time
}

// EventTypeSummary is what a list shows of an event type.
type EventTypeSummary struct {
	Name                 string
	Summary              string // one line of plain text
	Deprecated, Archived bool
	FeatureFlags         []string
}

// Enforced reports whether the data of published events must match t.Schema.
func (t *EventType) Enforced() bool { return t.Schema != "" && t.SchemaVersions == "" }

// CheckFeatureFlags validates the flags of an event type or a session.
func CheckFeatureFlags(flags []string) error {
	const limit = 256
	if len(flags) > limit {
		return Invalid("featureFlags", "lists %d flags; the limit is %d", len(flags), limit)
	}
	for _, flag := range flags {
		if flag == "" || len(flag) > 256 || !onlyBytes(flag, "_.-") {
			return Invalid("featureFlags", "holds %.64q; a flag must be 1 to 256 letters, digits or _ . -", flag)
		}
	}
	return nil
}
