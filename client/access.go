package client

import (
	"context"
	"iter"
	"net/http"
	"time"
)

// Role is what a key or portal session may do.
type Role string

// The roles.
const (
	RoleAdmin   Role = "admin"
	RolePublish Role = "publish"
	RoleRead    Role = "read"
	RoleMember  Role = "member"
)

// APIKey is a key without its token.
type APIKey struct {
	ID        string    `json:"id"`
	Name      string    `json:"name"`
	Role      Role      `json:"role"`
	Org       string    `json:"org,omitzero"` // empty: the whole server
	User      string    `json:"user,omitzero"`
	Hint      string    `json:"hint"` // the token's last characters
	CreatedAt time.Time `json:"createdAt"`
	ExpiresAt time.Time `json:"expiresAt,omitzero"`
}

// NewAPIKey is a key to create. Name and Role are required, and for a member Org and User.
type NewAPIKey struct {
	Name      string    `json:"name"`
	Role      Role      `json:"role"`
	Org       string    `json:"org,omitzero"`
	User      string    `json:"user,omitzero"`
	ExpiresAt time.Time `json:"expiresAt,omitzero"`
}

// APIKeyWithToken is a new key with its token, which the server never shows again.
type APIKeyWithToken struct {
	APIKey APIKey `json:"apiKey"`
	Key    string `json:"key"`
}

// CreateAPIKey creates a key.
func (c *Client) CreateAPIKey(ctx context.Context, k NewAPIKey) (*APIKeyWithToken, error) {
	return call[APIKeyWithToken](ctx, c, http.MethodPost, path("api-keys"), k)
}

// APIKeys lists the keys within the caller's scope.
func (c *Client) APIKeys(ctx context.Context) iter.Seq2[APIKey, error] {
	return list(ctx, c, "apiKeys", path("api-keys"), query(), func(k APIKey) string { return k.ID })
}

// RevokeAPIKey revokes a key, and ends the portal sessions that were opened with it.
func (c *Client) RevokeAPIKey(ctx context.Context, id string) error {
	return c.Do(ctx, http.MethodDelete, path("api-keys", id), nil, nil)
}

// NewPortalLink names the user and role that a link signs in. A member needs a User.
type NewPortalLink struct {
	Role Role   `json:"role"`
	User string `json:"user,omitzero"`
	// FeatureFlags, as in Set([]string{"beta"}), let the user see the event types that have one of them.
	FeatureFlags Optional[[]string] `json:"featureFlags,omitzero"`
}

// PortalLink signs a user in to an org's portal, once.
type PortalLink struct {
	URL       string    `json:"url"`
	ExpiresAt time.Time `json:"expiresAt"`
}

// CreatePortalLink creates a sign-in link. Redirect a user who is signed in to your product to it.
func (c *Client) CreatePortalLink(ctx context.Context, org string, l NewPortalLink) (*PortalLink, error) {
	return call[PortalLink](ctx, c, http.MethodPost, path("orgs", org, "portal-links"), l)
}

// EndPortalSessions signs everyone out of an org's portal.
func (c *Client) EndPortalSessions(ctx context.Context, org string) error {
	return c.Do(ctx, http.MethodDelete, path("orgs", org, "portal-sessions"), nil, nil)
}
