package client

import (
	"context"
	"iter"
	"net/http"
	"time"
)

// Org is one of the operator's customers.
type Org struct {
	ID             string    `json:"id"`
	Name           string    `json:"name"`
	ExternalID     string    `json:"externalId"`
	Enabled        bool      `json:"enabled"`
	DefaultProfile string    `json:"defaultProfile,omitzero"`
	MaxEndpoints   *int      `json:"maxEndpoints"` // nil: the default
	NotifyEmails   []string  `json:"notifyEmails"`
	CreatedAt      time.Time `json:"createdAt"`
	UpdatedAt      time.Time `json:"updatedAt"`

	UID           string            `json:"uid,omitzero"` // a second id, which can be changed
	Metadata      map[string]string `json:"metadata"`
	Retention     string            `json:"retention,omitzero"`     // such as "7d"; empty for the server's
	DataRetention string            `json:"dataRetention,omitzero"` // when events' data is erased; empty for never
	RateLimit     float64           `json:"rateLimit,omitzero"`     // for each endpoint that has none of its own
}

// OrgPatch changes the fields that are set.
type OrgPatch struct {
	Name           Optional[string]   `json:"name,omitzero"`
	ExternalID     Optional[string]   `json:"externalId,omitzero"`
	Enabled        Optional[bool]     `json:"enabled,omitzero"`
	DefaultProfile Optional[string]   `json:"defaultProfile,omitzero"`
	MaxEndpoints   Optional[int]      `json:"maxEndpoints,omitzero"`
	NotifyEmails   Optional[[]string] `json:"notifyEmails,omitzero"`
	// Metadata is merged by key, and a nil value removes its key. Reset removes all keys.
	Metadata  Optional[map[string]*string] `json:"metadata,omitzero"`
	RateLimit Optional[float64]            `json:"rateLimit,omitzero"`

	// These need a server-wide admin key, as do ExternalID, Enabled and MaxEndpoints.
	UID           Optional[string] `json:"uid,omitzero"`
	Retention     Optional[string] `json:"retention,omitzero"`
	DataRetention Optional[string] `json:"dataRetention,omitzero"`
}

// OrgFilter filters a list of orgs. An empty field matches every org.
type OrgFilter struct {
	Search string // text within the ID, Name or ExternalID
}

// Orgs lists the server's orgs.
func (c *Client) Orgs(ctx context.Context, f OrgFilter) iter.Seq2[Org, error] {
	return list(ctx, c, "orgs", path("orgs"), query("search", f.Search), func(o Org) string { return o.ID })
}

// Org returns an org.
func (c *Client) Org(ctx context.Context, id string) (*Org, error) {
	return unwrap[Org](ctx, c, "org", http.MethodGet, path("orgs", id), nil)
}

// UpdateOrg changes an org, and creates it if it does not exist.
func (c *Client) UpdateOrg(ctx context.Context, id string, patch OrgPatch) (*Org, error) {
	return unwrap[Org](ctx, c, "org", http.MethodPatch, path("orgs", id), patch)
}

// DeleteOrg erases an org with its data, keys and sessions.
func (c *Client) DeleteOrg(ctx context.Context, id string) error {
	return c.Do(ctx, http.MethodDelete, path("orgs", id), nil, nil)
}

// AuditEntry is one change by a person or key.
type AuditEntry struct {
	ID          string    `json:"id"`
	Org         string    `json:"org,omitzero"`
	Action      string    `json:"action"`
	ActorUserID string    `json:"actorUserId"`
	TargetType  string    `json:"targetType"`
	TargetID    string    `json:"targetId,omitzero"`
	Reason      string    `json:"reason,omitzero"`
	CreatedAt   time.Time `json:"createdAt"`
}

// AuditEntries lists the changes to an org, or to the whole server if org is "".
func (c *Client) AuditEntries(ctx context.Context, org string) iter.Seq2[AuditEntry, error] {
	from := path("audit")
	if org != "" {
		from = path("orgs", org, "audit")
	}
	return list(ctx, c, "entries", from, query(), func(e AuditEntry) string { return e.ID })
}
