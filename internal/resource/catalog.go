package resource

// EventType is an entry of the catalog.
type EventType struct {
	Name           string   `json:"name"`
	Description    string   `json:"description"`
	Schema         JSON     `json:"schema"`
	Example        JSON     `json:"example"`
	Deprecated     bool     `json:"deprecated"`
	Archived       bool     `json:"archived"`
	SchemaEnforced bool     `json:"schemaEnforced" jsonschema:"Publishing refuses data that does not match the schema."`
	SchemaVersions JSON     `json:"schemaVersions"`
	FeatureFlags   []string `json:"featureFlags"`
	GroupName      Text     `json:"groupName"`
	CreatedAt      Time     `json:"createdAt"`
	UpdatedAt      Time     `json:"updatedAt"`
}

// EventTypeInput replaces an entry of the catalog. A state that is left out stays as it is, so a program that does
// not know of states cannot bring an archived type back.
type EventTypeInput struct {
	Description    string          `json:"description,omitzero"`
	Schema         JSON            `json:"schema,omitzero" jsonschema:"A JSON Schema that the data of these events must match."`
	Example        JSON            `json:"example,omitzero" jsonschema:"Sample data, used by tests and previews."`
	Deprecated     Field[bool]     `json:"deprecated,omitzero" jsonschema:"Warn customers against this type. Left out, it stays as it is."`
	Archived       Field[bool]     `json:"archived,omitzero" jsonschema:"Stop listing and offering this type to customers. Left out, it stays as it is."`
	SchemaVersions JSON            `json:"schemaVersions,omitzero" jsonschema:"JSON Schemas by version, as in Svix, in place of schema and example. Both are taken from it, and publishing does not check the schema."`
	FeatureFlags   Field[[]string] `json:"featureFlags,omitzero" jsonschema:"Show the type only to portal sessions that have one of these flags. Left out, it stays as it is."`
	GroupName      Field[string]   `json:"groupName,omitzero" jsonschema:"Svix's name for a group of types. Left out, it stays as it is."`
}

// EventTypePatch changes the fields that it gives.
type EventTypePatch struct {
	Description    Field[string]   `json:"description,omitzero"`
	Schema         JSON            `json:"schema,omitzero" jsonschema:"A JSON Schema that the data of these events must match. Null removes it."`
	Example        JSON            `json:"example,omitzero" jsonschema:"Sample data, used by tests and previews. Null removes it."`
	Deprecated     Field[bool]     `json:"deprecated,omitzero" jsonschema:"Warn customers against this type."`
	Archived       Field[bool]     `json:"archived,omitzero" jsonschema:"Stop listing and offering this type to customers."`
	SchemaVersions JSON            `json:"schemaVersions,omitzero" jsonschema:"JSON Schemas by version, as in Svix, in place of schema and example. Both are taken from it, and publishing does not check the schema."`
	FeatureFlags   Field[[]string] `json:"featureFlags,omitzero" jsonschema:"Show the type only to portal sessions that have one of these flags."`
	GroupName      Field[string]   `json:"groupName,omitzero" jsonschema:"Svix's name for a group of types."`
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
