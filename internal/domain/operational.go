package domain

import "slices"

// The types of Svix's operational webhooks. Postern publishes them only in OperatorOrg. The names are not
// reserved, because an operator's product may have events of its own with the same names.
const (
	TypeSvixEndpointCreated  = "endpoint.created"
	TypeSvixEndpointUpdated  = "endpoint.updated"
	TypeSvixEndpointDeleted  = "endpoint.deleted"
	TypeSvixEndpointDisabled = "endpoint.disabled"
	TypeSvixAttemptFailing   = "message.attempt.failing"
	TypeSvixAttemptRecovered = "message.attempt.recovered"
	TypeSvixAttemptExhausted = "message.attempt.exhausted"
)

var svixOperationalTypes = []string{
	TypeSvixEndpointCreated, TypeSvixEndpointUpdated, TypeSvixEndpointDeleted, TypeSvixEndpointDisabled,
	TypeSvixAttemptFailing, TypeSvixAttemptRecovered, TypeSvixAttemptExhausted,
}

// SvixOperationalTypes lists the types of Svix's operational webhooks.
func SvixOperationalTypes() []string { return slices.Clone(svixOperationalTypes) }

// IsSvixOperational reports whether name is one of SvixOperationalTypes.
func IsSvixOperational(name string) bool { return slices.Contains(svixOperationalTypes, name) }
