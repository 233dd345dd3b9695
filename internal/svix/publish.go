package svix

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"mime"
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/tracing"
)

type messageIn struct {
	EventType      string                 `json:"eventType"`
	EventID        resource.Field[string] `json:"eventId"`
	Payload        resource.JSON          `json:"payload"`
	Data           resource.JSON          `json:"data"` // an older name of payload
	Channels       []string               `json:"channels"`
	RetentionDays  *int                   `json:"payloadRetentionPeriod"`
	RetentionHours *int                   `json:"payloadRetentionHours"`
	DeliverAt      string                 `json:"deliverAt"`
	Application    *applicationIn         `json:"application"`
	Params         struct {
		RawPayload *string           `json:"rawPayload"`
		Headers    map[string]string `json:"headers"`
	} `json:"transformationsParams"`
}

func (a *API) createMessage(ctx context.Context, r *request, in messageIn) (*message, error) {
	q := r.query()
	withContent := q.flag("with_content", true)
	event, err := in.event()
	if err := cmp.Or(q.err, err); err != nil {
		return nil, err
	}
	event.IdempotencyKey, event.Trace = r.eventKey(), tracing.FromHeader(r.http.Header)
	ev, err := a.Publish.PublishMessage(ctx, r.Principal, r.path("app"), event)
	if domain.KindOf(err) == domain.KindNotFound && in.Application != nil && r.May(auth.CreateOrg) {
		if err = a.ensureApplication(ctx, r, *in.Application); err == nil {
			ev, err = a.Publish.PublishMessage(ctx, r.Principal, r.path("app"), event)
		}
	}
	if err != nil {
		return nil, err
	}
	shown := resource.EventOf(ev)
	shown.Payload = ev.Data
	return new(showMessage(shown, withContent)), nil
}

// eventKey returns the idempotency key that is stored with the event, so that it costs no write of its own. As in
// Svix, each token has keys of its own. An API key is named by its number, because the org's users can see the result.
func (r *request) eventKey() string {
	key := r.idempotencyKey()
	if key == "" {
		return ""
	}
	caller := strconv.FormatInt(int64(r.Key), 10)
	if r.FromJWT() {
		caller = r.token
	}
	sum := sha256.Sum256([]byte(caller + "\n" + key))
	return "svix:" + base64.RawURLEncoding.EncodeToString(sum[:18])
}

func (in *messageIn) event() (resource.EventInput, error) {
	data, dataErr := in.body()
	retention, retentionErr := in.retention()
	err := cmp.Or(dataErr, retentionErr, messageIDs.checkUID("eventId", in.EventID), checkNotEmpty("channels", in.Channels))
	if in.DeliverAt != "" {
		err = notSupported("deliverAt", "create the message when it is due")
	}
	return resource.EventInput{Type: in.EventType, Data: data, ExternalID: in.EventID.Value, Channels: in.Channels, DataRetention: retention}, err
}

// body returns the bytes that receivers are to get.
func (in *messageIn) body() (resource.JSON, error) {
	for name, value := range in.Params.Headers {
		if mediaType, _, _ := mime.ParseMediaType(value); !strings.EqualFold(name, "Content-Type") || mediaType != "application/json" {
			return nil, notSupported("transformationsParams.headers", "set the endpoint's headers instead, or its bodyFormat under /v1")
		}
	}
	if raw := in.Params.RawPayload; raw != nil {
		if !resource.IsJSON([]byte(*raw)) || strings.TrimSpace(*raw) != *raw {
			return nil, domain.Invalid("transformationsParams.rawPayload",
				"must be JSON with no white space around it; for other text, publish it as a JSON string and give the endpoint a template under /v1")
		}
		return resource.JSON(*raw), nil
	}
	payload := in.Payload
	if len(payload) == 0 {
		payload = in.Data
	}
	if payload.Kind() != '{' {
		return nil, domain.Invalid("payload", "must be a JSON object")
	}
	return payload, nil
}

// retention prefers the hours, because the SDKs fill in 90 days by themselves.
func (in *messageIn) retention() (string, error) {
	switch hours, days := in.RetentionHours, in.RetentionDays; {
	case hours != nil && (*hours < 1 || *hours > 90*24):
		return "", domain.Invalid("payloadRetentionHours", "must be from 1 to %d", 90*24)
	case hours != nil:
		return strconv.Itoa(*hours) + "h", nil
	case days == nil:
		return "90d", nil
	case *days < 5 || *days > 90:
		return "", domain.Invalid("payloadRetentionPeriod", "must be from 5 to 90 days")
	default:
		return strconv.Itoa(*days) + "d", nil
	}
}
