package manage

import (
	"cmp"
	"context"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// EndpointAttempts lists an endpoint's attempts. Its work is limited, so a page can be short though more follows.
func (s *Service) EndpointAttempts(ctx context.Context, c auth.Call, id string, q resource.AttemptQuery) (*resource.AttemptList, error) {
	_, e, err := s.readEndpoint(ctx, c, auth.ReadEndpoints, id)
	if err != nil {
		return nil, err
	}
	if q.EndpointID != "" && q.EndpointID != e.ID {
		return nil, domain.Invalid("endpointId", "is not the endpoint in the path; leave it out")
	}
	indexing, err := s.Store.IndexingAttempts(ctx)
	if err != nil {
		return nil, err
	}
	list, err := s.attempts(ctx, c, store.AttemptQuery{Endpoint: e.Key}, q)
	if err == nil && indexing {
		list.Warning = "attempts from before the last upgrade are still being indexed, so some may be missing; try again later"
	}
	return list, err
}

// EventAttempts lists an event's attempts.
func (s *Service) EventAttempts(ctx context.Context, c auth.Call, id string, q resource.AttemptQuery) (*resource.AttemptList, error) {
	org, err := s.read(ctx, c, auth.ReadEndpoints)
	if err != nil {
		return nil, err
	}
	query := store.AttemptQuery{ManagedBy: c.Member()}
	if query.Event, err = eventKey(ctx, &s.Store.Reads, c, org, id); err != nil {
		return nil, err
	}
	if q.EndpointID != "" {
		e, err := endpoint(ctx, &s.Store.Reads, c, org, q.EndpointID)
		if err != nil {
			return nil, err
		}
		query.Endpoint = e.Key
	}
	return s.attempts(ctx, c, query, q)
}

// eventKey returns the key of an event of org that c may see. It does not read the event's data.
func eventKey(ctx context.Context, r *store.Reads, c auth.Call, org *domain.Org, id string) (domain.Seq, error) {
	key := r.SeqOf(id)
	found, err := r.EventsAt(ctx, org.Key, []domain.Seq{key})
	if ev := found[key]; err == nil && (ev == nil || c.Member() != "" && ev.Owner != c.Member()) {
		err = domain.NotFound("event", id)
	}
	return key, err
}

func (s *Service) attempts(ctx context.Context, c auth.Call, query store.AttemptQuery, q resource.AttemptQuery) (_ *resource.AttemptList, err error) {
	if query.EventFilter, err = eventFilter(q.EventType, q.Channel); err != nil {
		return nil, err
	}
	query.Since, query.Until = q.Since.Time, q.Until.Time
	if q.Outcome != "" {
		query.Succeeded = new(q.Outcome == resource.OutcomeSucceeded)
	}
	query.Reply, err = domain.ParseReplyFilter("responseStatus", q.ResponseStatus)
	outcomes := []string{resource.OutcomeSucceeded, resource.OutcomeFailed}
	if err = cmp.Or(err, domain.CheckChoice("outcome", q.Outcome, outcomes), checkRange(q.Since, q.Until)); err != nil {
		return nil, err
	}
	var resume domain.Seq
	read := func(p store.Page) (found []*domain.LoggedAttempt, err error) {
		found, resume, err = s.Store.SearchAttempts(ctx, query, p)
		return found, err
	}
	show := func(a *domain.LoggedAttempt) resource.LoggedAttempt { return showLoggedAttempt(c, a) }
	list := &resource.AttemptList{}
	if list.Attempts, list.HasMore, err = store.ListEitherWay(s.Store, q.Before, q.Limit, q.Ascending, nil, read, show); list.HasMore {
		list.NextBefore = list.Attempts[len(list.Attempts)-1].ID
	} else if resume != 0 {
		list.HasMore, list.Continuation = true, s.resumeAt(resume)
	}
	return list, err
}

// eventFilter validates a list of event types with commas between them, and a channel.
func eventFilter(types, channel string) (store.EventFilter, error) {
	const maxTypes = 8 << 10
	f := store.EventFilter{Channel: channel, Types: strings.FieldsFunc(types, func(r rune) bool { return r == ',' || r == ' ' })}
	err := domain.CheckText("eventType", types, maxTypes)
	if channel != "" {
		err = cmp.Or(err, domain.CheckChannel("channel", channel))
	}
	return f, err
}

// attempt returns an attempt of an event of org, if c may see both the event and the endpoint.
func attempt(ctx context.Context, r *store.Reads, c auth.Call, org *domain.Org, eventID, id string) (*domain.LoggedAttempt, error) {
	key, err := eventKey(ctx, r, c, org, eventID)
	if err != nil {
		return nil, err
	}
	a, err := r.Attempt(ctx, key, r.SeqOf(id))
	if err == nil && c.Member() != "" && a.Endpoint.ManagedBy != c.Member() {
		err = store.ErrNotFound
	}
	return a, explainNotFound(err, "attempt", id)
}

// Attempt returns one of an event's attempts.
func (s *Service) Attempt(ctx context.Context, c auth.Call, eventID, id string) (*resource.AttemptReply, error) {
	org, err := s.read(ctx, c, auth.ReadEndpoints)
	if err != nil {
		return nil, err
	}
	a, err := attempt(ctx, &s.Store.Reads, c, org, eventID, id)
	if err != nil {
		return nil, err
	}
	return &resource.AttemptReply{Attempt: showLoggedAttempt(c, a)}, nil
}

// EraseAttemptResponse erases the stored reply to an attempt, apart from its status. A repeat does nothing.
func (s *Service) EraseAttemptResponse(ctx context.Context, c auth.Call, eventID, id string) error {
	return s.change(ctx, c, auth.AdministerOrg, func(tx *store.Tx, org *domain.Org) error {
		a, err := attempt(ctx, &tx.Reads, c, org, eventID, id)
		if err != nil || a.ResponseErased {
			return err
		}
		if err := tx.EraseResponse(ctx, a); err != nil {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(org, domain.AttemptResponseErased, a.ID.String()))
	})
}
