package domain

import "time"

// Rule is a named set of event types with a filter. Its actions are the endpoints whose RuleID is its ID.
type Rule struct {
	Key       Seq
	OrgKey    Seq
	ID        string
	Name      string
	Events    Subscription
	Filter    string
	Enabled   bool
	CreatedAt time.Time
	UpdatedAt time.Time
}
