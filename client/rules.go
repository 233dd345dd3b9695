package client

import (
	"context"
	"iter"
	"net/http"
	"time"
)

// Rule is a named set of event types with a filter. Its actions are the endpoints that get those events.
type Rule struct {
	ID        string     `json:"id"`
	Name      string     `json:"name"`
	Events    []string   `json:"events"`
	Filter    string     `json:"filter,omitzero"`
	Enabled   bool       `json:"enabled"`
	Actions   []Endpoint `json:"actions"`
	CreatedAt time.Time  `json:"createdAt"`
	UpdatedAt time.Time  `json:"updatedAt"`
}

// NewRule is a rule to create. Name and Events are required.
type NewRule struct {
	ID      string         `json:"id,omitzero"`
	Name    string         `json:"name"`
	Events  []string       `json:"events"`
	Filter  string         `json:"filter,omitzero"`
	Enabled Optional[bool] `json:"enabled,omitzero"` // true by default
}

// RulePatch changes the fields that are set.
type RulePatch struct {
	Name    Optional[string]   `json:"name,omitzero"`
	Events  Optional[[]string] `json:"events,omitzero"`
	Filter  Optional[string]   `json:"filter,omitzero"`
	Enabled Optional[bool]     `json:"enabled,omitzero"`
}

// CreateRule adds a rule to an org.
func (c *Client) CreateRule(ctx context.Context, org string, r NewRule) (*Rule, error) {
	return unwrap[Rule](ctx, c, "rule", http.MethodPost, path("orgs", org, "rules"), r)
}

// Rules lists an org's rules.
func (c *Client) Rules(ctx context.Context, org string) iter.Seq2[Rule, error] {
	return list(ctx, c, "rules", path("orgs", org, "rules"), query(), func(r Rule) string { return r.ID })
}

// Rule returns a rule.
func (c *Client) Rule(ctx context.Context, org, id string) (*Rule, error) {
	return unwrap[Rule](ctx, c, "rule", http.MethodGet, path("orgs", org, "rules", id), nil)
}

// UpdateRule changes a rule.
func (c *Client) UpdateRule(ctx context.Context, org, id string, patch RulePatch) (*Rule, error) {
	return unwrap[Rule](ctx, c, "rule", http.MethodPatch, path("orgs", org, "rules", id), patch)
}

// DeleteRule deletes a rule and its actions.
func (c *Client) DeleteRule(ctx context.Context, org, id string) error {
	return c.Do(ctx, http.MethodDelete, path("orgs", org, "rules", id), nil, nil)
}

// AddAction creates an endpoint as an action of a rule. Its Events must be empty.
func (c *Client) AddAction(ctx context.Context, org, ruleID string, e NewEndpoint) (*EndpointWithSecret, error) {
	return call[EndpointWithSecret](ctx, c, http.MethodPost, path("orgs", org, "rules", ruleID, "actions"), e)
}
