package resource

// EventType is an entry of the catalog.
type EventType struct {
	Name        string `json:"name"`
	Description string `json:"description"`
	Schema      JSON   `json:"schema"`
	Example     JSON   `json:"example"`
	CreatedAt   Time   `json:"createdAt"`
	UpdatedAt   Time   `json:"updatedAt"`
}

// EventTypeInput replaces an entry of the catalog.
type EventTypeInput struct {
	Description string `json:"description,omitzero"`
	Schema      JSON   `json:"schema,omitzero" jsonschema:"A JSON Schema that the data of these events must match."`
	Example     JSON   `json:"example,omitzero" jsonschema:"Sample data, used by tests and previews."`
}

// EventTypeReply wraps one entry.
type EventTypeReply struct {
	EventType EventType `json:"eventType"`
	Created   bool      `json:"-"`
}

// EventTypeList is a page of the catalog.
type EventTypeList struct {
	EventTypes []EventType `json:"eventTypes"`
	HasMore    bool        `json:"hasMore"`
}
