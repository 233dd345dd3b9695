package resource

import "github.com/postern-hooks/postern/internal/domain"

// APIKey is a key without its token.
type APIKey struct {
	ID        string      `json:"id"`
	Name      string      `json:"name"`
	Role      domain.Role `json:"role"`
	Org       Text        `json:"org" jsonschema:"Null if the key is valid for the whole server."`
	User      Text        `json:"user"`
	Hint      string      `json:"hint" jsonschema:"The key's last four characters."`
	CreatedAt Time        `json:"createdAt"`
	ExpiresAt Time        `json:"expiresAt"`
}

// APIKeyInput describes a key to create.
type APIKeyInput struct {
	Name      string      `json:"name"`
	Role      domain.Role `json:"role" jsonschema:"admin, publish, read or member."`
	Org       string      `json:"org,omitzero" jsonschema:"Limits the key to one org. By default it has the caller's scope."`
	User      string      `json:"user,omitzero" jsonschema:"The user that the key acts as. Required for a member."`
	ExpiresAt Time        `json:"expiresAt,omitzero" jsonschema:"By default never; for an org's admin, when their own key does."`
}

// NewAPIKey is the only reply that shows a key.
type NewAPIKey struct {
	APIKey APIKey `json:"apiKey"`
	Key    string `json:"key"`
}

// APIKeyList is a page of keys.
type APIKeyList struct {
	APIKeys []APIKey `json:"apiKeys"`
	HasMore bool     `json:"hasMore"`
}

// PortalLinkInput names the user and role that a link signs in.
type PortalLinkInput struct {
	Role         domain.Role `json:"role" jsonschema:"admin, read or member."`
	User         string      `json:"user,omitzero" jsonschema:"Named in the audit log. Required for a member."`
	FeatureFlags []string    `json:"featureFlags,omitzero" jsonschema:"The user also sees the event types that have one of these flags."`
}

// PortalLink signs a user in to an org's portal, once.
type PortalLink struct {
	URL       string `json:"url"`
	ExpiresAt Time   `json:"expiresAt"`
}

// AuditEntry is one change by a person or key.
type AuditEntry struct {
	ID          string `json:"id"`
	Org         Text   `json:"org"`
	Action      string `json:"action" jsonschema:"Such as webhook_endpoints.secret_rotated. The list may grow."`
	ActorUserID string `json:"actorUserId" jsonschema:"The user of the key or session; without one, key:<id>, portal or operator."`
	TargetType  string `json:"targetType"`
	TargetID    Text   `json:"targetId"`
	Reason      Text   `json:"reason" jsonschema:"The request's Postern-Reason header."`
	CreatedAt   Time   `json:"createdAt"`
}

// AuditList is a page of the audit log.
type AuditList struct {
	Entries []AuditEntry `json:"entries"`
	HasMore bool         `json:"hasMore"`
}
