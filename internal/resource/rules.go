package resource

// Rule is a named set of event types with a filter. Its actions are the endpoints that get those events.
type Rule struct {
	ID        string     `json:"id"`
	Name      string     `json:"name"`
	Events    []string   `json:"events"`
	Filter    Text       `json:"filter"`
	Enabled   bool       `json:"enabled"`
	Actions   []Endpoint `json:"actions"`
	CreatedAt Time       `json:"createdAt"`
	UpdatedAt Time       `json:"updatedAt"`
}

// RuleInput creates or changes a rule.
type RuleInput struct {
	ID      Field[string]   `json:"id,omitzero" jsonschema:"On create: an id of your own, unique in the org."`
	Name    Field[string]   `json:"name,omitzero" jsonschema:"Required on create."`
	Events  Field[[]string] `json:"events,omitzero" jsonschema:"Exact types, prefixes such as order.*, or *. Required on create."`
	Filter  Field[string]   `json:"filter,omitzero" jsonschema:"CEL over event and data, such as data.priority >= 3."`
	Enabled Field[bool]     `json:"enabled,omitzero"`
}

// RuleReply wraps one rule.
type RuleReply struct {
	Rule Rule `json:"rule"`
}

// RuleList is a page of rules.
type RuleList struct {
	Rules   []Rule `json:"rules"`
	HasMore bool   `json:"hasMore"`
}
