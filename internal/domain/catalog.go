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
	CreatedAt   time.Time
	UpdatedAt   time.Time
}

// EventTypeSummary is what a list shows of an event type.
type EventTypeSummary struct {
	Name                 string
	Summary              string // one line of plain text
	Deprecated, Archived bool
}
