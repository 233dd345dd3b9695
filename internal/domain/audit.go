package domain

import (
	"strings"
	"time"
)

// AuditAction names a kind of change, in the form "resources.verb".
type AuditAction string

// The changes that are recorded.
const (
	OrgUpdated            AuditAction = "orgs.updated"
	OrgDeleted            AuditAction = "orgs.deleted"
	EndpointCreated       AuditAction = "webhook_endpoints.created"
	EndpointUpdated       AuditAction = "webhook_endpoints.updated"
	EndpointDeleted       AuditAction = "webhook_endpoints.deleted"
	SecretRotated         AuditAction = "webhook_endpoints.secret_rotated"
	EndpointRetried       AuditAction = "webhook_endpoints.retried"
	RecoveryStarted       AuditAction = "webhook_endpoints.recovery_started"
	DeliveryRedelivered   AuditAction = "deliveries.redelivered"
	ReplayStarted         AuditAction = "replays.started"
	ReplayStopped         AuditAction = "replays.stopped"
	EventDataErased       AuditAction = "events.data_erased"
	AttemptResponseErased AuditAction = "attempts.response_erased"
	SecretRead            AuditAction = "webhook_endpoints.secret_read"
	HeadersRead           AuditAction = "webhook_endpoints.headers_read"
	ExampleSent           AuditAction = "events.example_sent"
	EventDeleted          AuditAction = "events.deleted"
	RuleCreated           AuditAction = "rules.created"
	RuleUpdated           AuditAction = "rules.updated"
	RuleDeleted           AuditAction = "rules.deleted"
	EventTypeSaved        AuditAction = "event_types.saved"
	EventTypeDeleted      AuditAction = "event_types.deleted"
	KeyCreated            AuditAction = "api_keys.created"
	KeyRevoked            AuditAction = "api_keys.revoked"
	PortalLinkCreated     AuditAction = "portal_links.created"
	PortalSessionsEnded   AuditAction = "portal_sessions.revoked"
)

// TargetType returns the kind of resource that the action changes, in the singular.
func (a AuditAction) TargetType() string {
	plural, _, _ := strings.Cut(string(a), ".")
	if stem, ok := strings.CutSuffix(plural, "ies"); ok {
		return stem + "y"
	}
	return strings.TrimSuffix(plural, "s")
}

// Flag says why the action is sensitive, and is empty if it is not.
func (a AuditAction) Flag() string {
	switch _, how, _ := strings.Cut(string(a), "."); how {
	case "secret_rotated":
		return "secret_rotation"
	case "secret_read", "headers_read":
		return "secret_read"
	case "revoked":
		return "revocation"
	case "deleted", "data_erased", "response_erased":
		return "deletion"
	}
	return ""
}

// AuditEntry is one change by a person or key.
type AuditEntry struct {
	ID        ID
	OrgKey    Seq // 0: the server itself
	OrgID     string
	Action    AuditAction
	Actor     string
	TargetID  string
	Reason    string
	Once      string // see auth.Call; it is not part of the stored entry
	CreatedAt time.Time
}
