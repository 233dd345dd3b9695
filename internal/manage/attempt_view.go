package manage

import (
	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// showAttempt converts a for c. The stored detail may end with advice for the operator.
func showAttempt(c auth.Call, a *domain.Attempt) resource.Attempt {
	shown := resource.AttemptOf(a)
	shown.ErrorDetail = resource.Text(c.Message(a.ErrorDetail))
	return shown
}

// showLoggedAttempt converts a for c, who sees as much of its URL as of the endpoint's.
func showLoggedAttempt(c auth.Call, a *domain.LoggedAttempt) resource.LoggedAttempt {
	showURL := origin
	if c.May(auth.WriteEndpoints) {
		showURL = withoutPassword
	}
	return resource.LoggedAttempt{
		Attempt: showAttempt(c, &a.Attempt), EventID: a.EventID.String(), EventType: a.EventType, DeliveryID: a.DeliveryID.String(),
		EndpointID: a.Endpoint.ID, EndpointDeleted: a.Endpoint.Deleted, URL: resource.Text(showURL(a.Endpoint.URLOf(a.ID.Seq()))),
	}
}

// rememberURL records the URL that an edit has replaced, so that the attempts until now still show it.
func (s *Service) rememberURL(was, e *domain.Endpoint) {
	if old := withoutPassword(was.URL); was.Key != 0 && old != withoutPassword(e.URL) {
		e.RememberURL(old, s.Store.NewID().Seq())
	}
}
