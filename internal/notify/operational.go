package notify

import (
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// operationalBody is the whole body of one of Svix's operational webhooks. All of it is the event's
// data, because the svix profile adds no envelope.
type operationalBody[T operationalEndpoint | operationalAttempt] struct {
	Type string `json:"type"`
	Data T      `json:"data"`
}

type operationalEndpoint struct {
	AppID       string    `json:"appId"`
	AppUID      *string   `json:"appUid"`
	EndpointID  string    `json:"endpointId"`
	EndpointUID *string   `json:"endpointUid"`
	FailSince   time.Time `json:"failSince,omitzero"`
}

type operationalAttempt struct {
	AppID       string      `json:"appId"`
	AppUID      *string     `json:"appUid"`
	MsgID       string      `json:"msgId"`
	MsgEventID  *string     `json:"msgEventId"`
	EndpointID  string      `json:"endpointId"`
	LastAttempt lastAttempt `json:"lastAttempt"`
}

type lastAttempt struct {
	ID                 string    `json:"id"`
	ResponseStatusCode int       `json:"responseStatusCode"`
	Timestamp          time.Time `json:"timestamp"`
}

func (a *Announcer) operationalEvent(n *store.Notice) domain.Event {
	about := n.Operational
	if about.Attempt == 0 {
		return event(n, n.Type, about.EndpointID, operationalBody[operationalEndpoint]{n.Type, operationalEndpoint{
			AppID: about.OrgID, AppUID: orNull(about.OrgUID), EndpointID: about.EndpointID, EndpointUID: orNull(about.EndpointUID),
			FailSince: about.FailingSince.UTC().Truncate(time.Microsecond),
		}})
	}
	return event(n, n.Type, about.EndpointID, operationalBody[operationalAttempt]{n.Type, operationalAttempt{
		AppID: about.OrgID, AppUID: orNull(about.OrgUID), EndpointID: about.EndpointID,
		MsgID: "msg_" + a.Store.ID(about.Event).KSUID(), MsgEventID: orNull(about.EventExternalID),
		LastAttempt: lastAttempt{
			ID: "atmpt_" + a.Store.ID(about.Attempt).KSUID(), ResponseStatusCode: about.ResponseStatus,
			Timestamp: about.AttemptedAt.UTC().Truncate(time.Microsecond),
		},
	}})
}
