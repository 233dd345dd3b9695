package svix

import (
	"context"
	"errors"
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// status is the state of an attempt, or of a message at one endpoint.
type status int

const (
	statusSuccess status = iota
	statusPending        // no attempt has been made yet
	statusFail
	statusSending // it waits for a retry
	statusCanceled
)

var statusNames = [...]string{"success", "pending", "fail", "sending", "canceled"}

type statusFields struct {
	Status status `json:"status"`
	Text   string `json:"statusText,omitzero"`
}

func (r *request) showStatus(s status) statusFields {
	if r.strictClient() {
		return statusFields{Status: s}
	}
	return statusFields{s, statusNames[s]}
}

// status reads the parameter of that name.
func (q *query) status() (_ status, given bool) {
	text := q.text("status")
	n, err := strconv.Atoi(text)
	if text != "" && (err != nil || n < 0 || n >= len(statusNames)) {
		q.fail(domain.Invalid("status", "must be 0 (success), 1 (pending), 2 (fail), 3 (sending) or 4 (canceled)"))
	}
	return status(n), text != ""
}

type progressFields struct {
	statusFields
	NextAttempt resource.Time `json:"nextAttempt"`
}

// showProgress converts p. Only the SDKs that send expanded_statuses know the status canceled.
func (r *request) showProgress(p domain.Progress, expanded bool) progressFields {
	s := statusFail
	switch {
	case p.Status == domain.Delivered:
		s = statusSuccess
	case p.Status == domain.Pending && p.Attempted:
		s = statusSending
	case p.Status == domain.Pending:
		s = statusPending
	case p.Status == domain.Cancelled && expanded:
		s = statusCanceled
	}
	return progressFields{r.showStatus(s), resource.At(p.NextAttemptAt)}
}

// selectStatus makes filter select the events for which showProgress gives s.
func selectStatus(filter *resource.SentEventQuery, s status, expanded bool) {
	switch s {
	case statusSuccess:
		filter.Statuses = []domain.Status{domain.Delivered}
	case statusPending, statusSending:
		filter.Statuses, filter.Attempted = []domain.Status{domain.Pending}, new(s == statusSending)
	case statusFail:
		if filter.Statuses = []domain.Status{domain.Failed, domain.GaveUp}; !expanded {
			filter.Statuses = append(filter.Statuses, domain.Cancelled)
		}
	case statusCanceled:
		filter.Statuses = []domain.Status{domain.Cancelled}
	}
}

type endpointMessage struct {
	message
	progressFields
}

func (a *API) endpointMessages(ctx context.Context, r *request, id string, _ none) (*page[endpointMessage], error) {
	q := r.query()
	q.refuse("tag")
	filter := resource.SentEventQuery{
		EventType: strings.Join(q.list("event_types"), ","), Channel: q.text("channel"), Since: q.after(), Until: q.time("before"),
		WithData: q.flag("with_content", true),
	}
	expanded := q.flag("expanded_statuses", false)
	if s, given := q.status(); given {
		expanded = expanded || s == statusCanceled
		selectStatus(&filter, s, expanded)
	}
	return list(q, listing[endpointMessage]{ids: messageIDs, id: func(m endpointMessage) string { return m.ID },
		read: func(p resource.Page) (messages []endpointMessage, next string, _ error) {
			filter.Page = p
			found, err := a.Manage.SentEvents(ctx, r.Call, id, filter)
			if err != nil {
				return nil, "", err
			}
			for _, sent := range found.Events {
				messages = append(messages, endpointMessage{showMessage(sent.Event, filter.WithData), r.showProgress(sent.Progress, expanded)})
			}
			return messages, found.NextBefore, nil
		}})
}

type messageEndpoint struct {
	endpointFields
	progressFields
}

func (a *API) messageEndpoints(ctx context.Context, r *request, eventID string) (*page[messageEndpoint], error) {
	q, id := r.query(), func(e messageEndpoint) string { return e.ID }
	expanded := q.flag("expanded_statuses", false)
	show := func(to resource.Recipient) messageEndpoint {
		return messageEndpoint{r.showEndpoint(to.Endpoint).endpointFields, r.showProgress(to.Progress, expanded)}
	}
	return list(q, listing[messageEndpoint]{ascending: true, id: id, read: func(p resource.Page) ([]messageEndpoint, string, error) {
		found, more, err := a.Manage.Recipients(ctx, r.Call, eventID, p)
		if err != nil {
			return nil, "", err
		}
		items, next := converted(found, more, show, id)
		return items, next, nil
	}})
}

// emptyObject is the reply {}.
type emptyObject struct{}

func (a *API) resend(ctx context.Context, r *request, eventID string) (*emptyObject, error) {
	endpoint, err := r.endpointID(ctx)
	if err == nil {
		_, err = a.Manage.SendEventOnce(ctx, r.Call, endpoint, eventID)
	}
	if errors.Is(err, domain.ErrDataErased) {
		err = codedError{"missing_payload", domain.Errorf(domain.KindUnreadable, "", "the message's payload has been erased, so it cannot be sent; create a new message")}
	}
	return &emptyObject{}, err
}
