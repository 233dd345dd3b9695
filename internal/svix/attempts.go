package svix

import (
	"cmp"
	"context"
	"net/http"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// historyRoutes are about what has been sent.
func (a *API) historyRoutes() []*Route {
	const read, one, toEndpoint = auth.ReadEndpoints, messagePath + "/attempt/{attempt}", messagePath + "/endpoint/{endpoint}"
	return []*Route{
		newRoute(get, appPath+"/attempt/endpoint/{endpoint}", read, http.StatusOK, onEndpoint(a.endpointAttempts)),
		newRoute(get, appPath+"/attempt/msg/{msg}", read, http.StatusOK, onMessage(a.messageAttempts)),
		// These two are older paths for the same list.
		newRoute(get, messagePath+"/attempt", read, http.StatusOK, onMessage(a.messageAttempts)),
		newRoute(get, toEndpoint+"/attempt", read, http.StatusOK, onMessage(a.messageAttempts)),
		newRoute(get, one, read, http.StatusOK, onMessage(a.attempt)),
		newRoute(del, one+"/content", auth.AdministerOrg, http.StatusNoContent, onMessage(func(ctx context.Context, r *request, id string) (*none, error) {
			return nil, a.Manage.EraseAttemptResponse(ctx, r.Call, id, r.attemptID())
		})),
		newRoute(get, endpointPath+"/msg", read, http.StatusOK, onEndpoint(a.endpointMessages)),
		newRoute(get, messagePath+"/endpoint", read, http.StatusOK, onMessage(a.messageEndpoints)),
		newRoute(post, toEndpoint+"/resend", auth.WriteEndpoints, http.StatusAccepted, onMessage(a.resend)),
		newRoute(get, endpointPath+"/stats", read, http.StatusOK, onEndpoint(a.endpointStats)),
	}
}

// onMessage adapts a handler that takes Postern's id of the path's message, and no body.
func onMessage[Out any](h func(context.Context, *request, string) (*Out, error)) func(context.Context, *request, none) (*Out, error) {
	return func(ctx context.Context, r *request, _ none) (*Out, error) {
		id, err := r.eventID(ctx)
		if err != nil {
			return nil, err
		}
		return h(ctx, r, id)
	}
}

func (r *request) attemptID() string {
	id, _ := attemptIDs.parse(r.path("attempt"))
	return id
}

type attempt struct {
	ID                 string        `json:"id"`
	MessageID          string        `json:"msgId"`
	EndpointID         string        `json:"endpointId"`
	URL                string        `json:"url"`
	Response           string        `json:"response"`
	ResponseStatusCode int           `json:"responseStatusCode"`
	ResponseDurationMs int64         `json:"responseDurationMs"`
	Timestamp          resource.Time `json:"timestamp"`
	TriggerType        int           `json:"triggerType"`
	statusFields
	Message *message `json:"msg,omitzero"`
}

func (r *request) showAttempt(from resource.LoggedAttempt, withContent bool) attempt {
	shown := attempt{
		ID: attemptIDs.show(from.ID), MessageID: messageIDs.show(from.EventID), EndpointID: from.EndpointID, URL: string(from.URL),
		Response: from.ResponseBody, ResponseStatusCode: int(from.ResponseStatus), ResponseDurationMs: from.DurationMs,
		Timestamp: from.StartedAt, statusFields: r.showStatus(statusSuccess),
	}
	if from.Error != "" {
		shown.statusFields = r.showStatus(statusFail)
	}
	if from.Manual {
		shown.TriggerType = 1
	}
	switch {
	case !withContent:
		shown.Response = "{}"
	case from.ResponseErased:
		shown.Response = "EXPUNGED"
	case from.ResponseStatus == 0: // Svix has no other field for why there was no reply
		shown.Response = string(cmp.Or(from.ErrorDetail, from.Error))
	}
	return shown
}

func (a *API) attempt(ctx context.Context, r *request, eventID string) (*attempt, error) {
	found, err := a.Manage.Attempt(ctx, r.Call, eventID, r.attemptID())
	if err != nil {
		return nil, err
	}
	return new(r.showAttempt(found.Attempt, true)), nil
}

func (a *API) endpointAttempts(ctx context.Context, r *request, id string, _ none) (*page[attempt], error) {
	return a.listAttempts(ctx, r, func(filter resource.AttemptQuery) (*resource.AttemptList, error) {
		return a.Manage.EndpointAttempts(ctx, r.Call, id, filter)
	})
}

func (a *API) messageAttempts(ctx context.Context, r *request, id string) (_ *page[attempt], err error) {
	q := r.query()
	endpoint := cmp.Or(r.path("endpoint"), q.text("endpoint_id"))
	if err = q.err; err == nil && endpoint != "" {
		endpoint, err = a.Manage.EndpointID(ctx, r.Call, endpoint)
	}
	if err != nil {
		return nil, err
	}
	return a.listAttempts(ctx, r, func(filter resource.AttemptQuery) (*resource.AttemptList, error) {
		filter.EndpointID = endpoint
		return a.Manage.EventAttempts(ctx, r.Call, id, filter)
	})
}

// statusClass reads the parameter status_code_class as a value of AttemptQuery.ResponseStatus.
func (q *query) statusClass() string {
	switch class := q.text("status_code_class"); {
	case class == "0":
		return domain.NoReply
	case slices.Contains([]string{"100", "200", "300", "400", "500"}, class):
		return class[:1] + "xx"
	case class != "":
		q.fail(domain.Invalid("status_code_class", "must be 100, 200, 300, 400 or 500, or 0 for no reply"))
	}
	return ""
}

func (a *API) listAttempts(ctx context.Context, r *request, read func(resource.AttemptQuery) (*resource.AttemptList, error)) (*page[attempt], error) {
	q := r.query()
	q.refuse("tag")
	filter := resource.AttemptQuery{
		ResponseStatus: q.statusClass(), EventType: strings.Join(q.list("event_types"), ","), Channel: q.text("channel"),
		Since: q.after(), Until: q.time("before"),
	}
	wanted, filtered := q.status()
	if filtered {
		filter.Outcome = map[status]string{statusSuccess: resource.OutcomeSucceeded, statusFail: resource.OutcomeFailed}[wanted]
	}
	withContent, withMessage := q.flag("with_content", true), q.flag("with_msg", false)
	return list(q, listing[attempt]{ids: attemptIDs, id: func(a attempt) string { return a.ID },
		read: func(p resource.Page) (attempts []attempt, next string, _ error) {
			filter.Page = p
			found, err := read(filter)
			if err != nil || filtered && filter.Outcome == "" { // a stored attempt has ended, so it has no other status
				return nil, "", err
			}
			if withMessage {
				return a.withMessages(ctx, r, found, withContent)
			}
			for _, from := range found.Attempts {
				attempts = append(attempts, r.showAttempt(from, withContent))
			}
			return attempts, found.NextBefore, nil
		}})
}

// maxPayloadBytes is the amount of payloads after which withMessages cuts its page short.
const maxPayloadBytes = 4 << 20

// withMessages converts a page of attempts for listing.read, each with its message.
func (a *API) withMessages(ctx context.Context, r *request, found *resource.AttemptList, withContent bool) (attempts []attempt, next string, _ error) {
	messages, size := map[string]*message{}, 0
	for _, from := range found.Attempts {
		if messages[from.EventID] == nil {
			ev, err := a.Manage.EventOnly(ctx, r.Call, from.EventID)
			if err == nil {
				messages[from.EventID] = new(showMessage(*ev, withContent))
			} else if domain.KindOf(err) != domain.KindNotFound { // it has just expired, or is another member's
				return nil, "", err
			}
		}
		shown := r.showAttempt(from, withContent)
		if shown.Message = messages[from.EventID]; shown.Message != nil {
			size += len(shown.Message.Payload)
		}
		if attempts = append(attempts, shown); size >= maxPayloadBytes && len(attempts) < len(found.Attempts) {
			return attempts, from.ID, nil
		}
	}
	return attempts, found.NextBefore, nil
}
