package notify

import (
	"encoding/json"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

type auditData struct {
	Kind        string  `json:"kind,omitzero"`
	ActionID    string  `json:"actionId"`
	Action      string  `json:"action"`
	ActorUserID string  `json:"actorUserId"`
	TargetType  string  `json:"targetType"`
	TargetID    *string `json:"targetId"`
	Reason      *string `json:"reason"`
	OrgID       string  `json:"orgId,omitzero"`
}

type endpointData struct {
	OrgID              string                `json:"orgId"`
	EndpointID         string                `json:"endpointId"`
	EndpointName       *string               `json:"endpointName"`
	Origin             string                `json:"origin"`
	DeliveryID         string                `json:"deliveryId"`
	EventID            string                `json:"eventId"`
	EventType          string                `json:"eventType"`
	Status             domain.Status         `json:"status"`
	AttemptCount       int                   `json:"attemptCount"`
	LastResponseStatus *int                  `json:"lastResponseStatus"`
	LastError          *domain.Failure       `json:"lastError"`
	DisabledReason     domain.DisabledReason `json:"disabledReason,omitzero"`
}

// events returns the events that the org named audience receives for a notice about the org orgID.
func (a *Announcer) events(n *store.Notice, orgID, audience string) []domain.Event {
	if n.MailOnly {
		return nil
	}
	if n.Operational != nil {
		return []domain.Event{a.operationalEvent(n)}
	}
	if e := n.Endpoint; e != nil {
		return []domain.Event{event(n, n.Type, e.ID, endpointData{
			OrgID: orgID, EndpointID: e.ID, EndpointName: orNull(e.Name), Origin: e.Origin,
			DeliveryID: a.Store.ID(e.Delivery).String(), EventID: a.Store.ID(e.Event).String(), EventType: e.EventType,
			Status: e.Status, AttemptCount: e.AttemptCount,
			LastResponseStatus: orNull(e.ResponseStatus), LastError: orNull(e.Error), DisabledReason: e.DisabledReason,
		})}
	}
	e := n.Audit
	data := auditData{
		ActionID: a.Store.ID(n.ID).String(), Action: string(e.Action), ActorUserID: e.Actor,
		TargetType: e.Action.TargetType(), TargetID: orNull(e.TargetID), Reason: orNull(e.Reason),
	}
	if audience == domain.OperatorOrg {
		data.OrgID = orgID
	}
	events := []domain.Event{event(n, domain.TypeAdminAction, "", data)}
	if data.Kind = e.Action.Flag(); data.Kind != "" {
		events = append(events, event(n, domain.TypeAuditFlagged, "", data))
	}
	return events
}

type eventData interface {
	auditData | endpointData | operationalBody[operationalEndpoint] | operationalBody[operationalAttempt]
}

// event builds an event without an owner, so that members' endpoints do not receive it.
func event[T eventData](n *store.Notice, eventType, subject string, data T) domain.Event {
	text, _ := json.Marshal(data) // these plain structs always marshal
	return domain.Event{Type: eventType, Subject: subject, Data: text, CreatedAt: n.At, Internal: true}
}

func orNull[T comparable](v T) *T {
	var zero T
	if v == zero {
		return nil
	}
	return &v
}
