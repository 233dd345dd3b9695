package dashboard

import (
	"context"
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/resource"
)

func attemptRoutes() []route {
	const erase = "events/{id}/attempts/{attempt}/response/delete"
	return []route{
		{get + "webhooks/{id}/attempts", read, (*page).endpointAttempts},
		{get + "events/{id}/attempts", read, (*page).eventAttempts},
		{get + erase, auth.AdministerOrg, (*page).confirmEraseResponse},
		{post + erase, auth.AdministerOrg, (*page).eraseResponse},
	}
}

// attemptLog is a page of attempts.
type attemptLog struct {
	listing[resource.LoggedAttempt]
	SearchedTo resource.Time // set if the search stopped before the page was full
	Warning    string
	OfOneEvent bool
	Labels     map[string]string // the endpoints' display names by id, if OfOneEvent is set
}

type attemptLister func(context.Context, auth.Call, string, resource.AttemptQuery) (*resource.AttemptList, error)

// attemptLog reads the page of attempts that the form asks for. A filter that is not valid is marked in the form.
func (p *page) attemptLog(list attemptLister) (l attemptLog, err error) {
	q := resource.AttemptQuery{
		Outcome: p.Form.Get("outcome"), ResponseStatus: strings.ToLower(p.Form.line("responseStatus")),
		EventType: strings.Join(p.Form.list("eventType"), ","), Channel: p.Form.line("channel"), Page: p.paging(),
	}
	if q.Since, q.Until, err = p.Form.timeRange(); err != nil {
		return l, p.recordError(err)
	}
	found, err := list(p.ctx, p.Call, p.id(), q)
	if err != nil {
		return l, p.recordInvalid(err)
	}
	l.Items, l.Older, l.SearchedTo, l.Warning = found.Attempts, found.NextBefore, found.SearchedTo, found.Warning
	return l, nil
}

func (p *page) endpointAttempts() (err error) {
	var data struct {
		endpointHead
		attemptLog
	}
	if data.endpointHead, err = p.head("Attempts"); err != nil {
		return err
	}
	if data.attemptLog, err = p.attemptLog(p.manage.EndpointAttempts); err != nil {
		return err
	}
	return p.show("endpoint_attempts", endpointsTab, label(data.Endpoint), data)
}

func (p *page) eventAttempts() error {
	event, err := p.manage.EventOnly(p.ctx, p.Call, p.id())
	if err != nil {
		return err
	}
	l, err := p.attemptLog(p.manage.EventAttempts)
	if err != nil {
		return err
	}
	deliveries := make([]resource.Delivery, len(l.Items))
	for i, a := range l.Items {
		deliveries[i].EndpointID = a.EndpointID
	}
	l.OfOneEvent = true
	if l.Labels, err = p.labels(deliveries); err != nil {
		return err
	}
	return p.show("event_attempts", "Events", "Attempts", struct {
		attemptLog
		EventID, EventType string
	}{l, event.ID, event.Type})
}

func (p *page) confirmEraseResponse() error {
	reply, err := p.manage.Attempt(p.ctx, p.Call, p.id(), p.r.PathValue("attempt"))
	if err != nil {
		return err
	}
	return p.show("confirm", "Events", "Erase the reply to attempt "+strconv.Itoa(reply.Attempt.Number)+"?", confirmation{
		"The reply's body and headers are erased. The attempt stays in the log with its status. This cannot be undone.",
		"Erase reply", p.AttemptPath(reply.Attempt),
	})
}

func (p *page) eraseResponse() error {
	reply, err := p.manage.Attempt(p.ctx, p.Call, p.id(), p.r.PathValue("attempt"))
	if err != nil {
		return err
	}
	return p.done(p.manage.EraseAttemptResponse(p.ctx, p.Call, p.id(), reply.Attempt.ID), p.AttemptPath(reply.Attempt), "erased")
}

// AttemptPath is the path of the page that shows an attempt. That is its delivery's page, which is under its
// endpoint, and so is gone once the endpoint is deleted.
func (p *page) AttemptPath(a resource.LoggedAttempt) string {
	if a.EndpointDeleted {
		return p.EventPath(a.EventID) + "/attempts"
	}
	return p.EndpointPath(a.EndpointID) + "/deliveries/" + a.DeliveryID
}
