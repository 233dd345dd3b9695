package manage

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// redelivery is an event to send to an endpoint again, with the revision to render it with.
type redelivery struct {
	endpoint *domain.Endpoint
	event    *domain.Event
	revision domain.Seq
	trigger  domain.Trigger
}

// Redeliver queues a new delivery with the same body as an earlier one.
func (s *Service) Redeliver(ctx context.Context, c auth.Call, endpointID, id string) (*resource.DeliveryReply, error) {
	var reply resource.DeliveryReply
	err := s.changeEndpoint(ctx, c, endpointID, func(tx *store.Tx, org *domain.Org, e *domain.Endpoint) error {
		d, ev, err := delivery(ctx, &tx.Reads, e, id)
		if err == nil {
			reply.Delivery, err = queueRedelivery(ctx, tx, c, org, redelivery{e, ev, d.Revision, domain.Manual})
		}
		return err
	})
	return &reply, err
}

// RedeliverSubject queues the newest event with this subject, even if it was never sent to the endpoint.
// If failures have disabled the endpoint, it makes one attempt instead, and returns when that has ended.
func (s *Service) RedeliverSubject(ctx context.Context, c auth.Call, endpointID, subject string) (*resource.DeliveryReply, error) {
	var reply resource.DeliveryReply
	var direct *redelivery
	err := s.changeEndpoint(ctx, c, endpointID, func(tx *store.Tx, org *domain.Org, e *domain.Endpoint) error {
		r, err := newestAbout(ctx, tx, e, subject)
		if direct = nil; err != nil {
			return err
		}
		// The attempt overrides only the failures, and not a disabled rule or a pause.
		enabled := *e
		enabled.Enabled = true
		waits, err := whyItWaits(ctx, tx, &enabled)
		if err != nil {
			return err
		}
		if org.Enabled && !e.Enabled && e.DisabledReason != domain.DisabledByUser && waits == "" {
			direct = &r
			r.event, err = tx.Event(ctx, org.Key, r.event.ID.Seq()) // a list leaves out the data
			if err == nil && r.event.DataErased() {
				return domain.ErrDataErased
			}
			return err
		}
		reply.Delivery, err = queueRedelivery(ctx, tx, c, org, r)
		return err
	})
	if err == nil && direct != nil {
		reply.Delivery, err = s.redeliverOnce(ctx, c, *direct)
	}
	return &reply, err
}

func newestAbout(ctx context.Context, tx *store.Tx, e *domain.Endpoint, subject string) (redelivery, error) {
	if subject == "" || domain.CheckText("", subject, domain.MaxLabel) != nil {
		return redelivery{}, domain.NotFound("event about", subject)
	}
	found, err := tx.Events(ctx, store.EventQuery{Org: e.OrgKey, Subject: subject, Owner: e.Owner}, store.Page{Limit: 1})
	if err != nil {
		return redelivery{}, err
	} else if len(found) == 0 {
		return redelivery{}, domain.NotFound("event about", subject)
	}
	revision, err := tx.DeliveryRevision(ctx, e.Key, found[0].ID.Seq())
	if errors.Is(err, store.ErrNotFound) {
		revision, err = e.Revision, nil
	}
	return redelivery{e, found[0], revision, domain.Manual}, err
}

func queueRedelivery(ctx context.Context, tx *store.Tx, c auth.Call, org *domain.Org, r redelivery) (resource.Delivery, error) {
	if !org.Enabled {
		return resource.Delivery{}, errOrgDisabled
	}
	d, err := tx.QueueManual(ctx, r.endpoint, r.event, r.revision, r.trigger)
	if err != nil {
		return resource.Delivery{}, err
	}
	shown := resource.DeliveryOf(d)
	if shown.Warning, err = whyItWaits(ctx, tx, r.endpoint); err != nil {
		return resource.Delivery{}, err
	}
	return shown, tx.Audit(ctx, c.AuditEntry(org, domain.DeliveryRedelivered, d.ID.String()))
}

// whyItWaits says why a new delivery to e will not be sent soon. It returns "" if it will.
func whyItWaits(ctx context.Context, tx *store.Tx, e *domain.Endpoint) (string, error) {
	if why, err := whyDisabled(ctx, tx, e, "this delivery waits"); why != "" || err != nil {
		return why, err
	}
	if end := e.Health.PauseEnd(tx.Now); !end.IsZero() {
		return fmt.Sprintf("the receiver has asked for a pause, so this delivery waits until %s", end.UTC().Format(time.RFC3339)), nil
	}
	return "", nil
}

// whyDisabled returns a warning if e or its rule is disabled, and otherwise "". waits says what has to wait.
func whyDisabled(ctx context.Context, tx *store.Tx, e *domain.Endpoint, waits string) (string, error) {
	if !e.Enabled {
		return "the endpoint is disabled, so " + waits + " until you enable it", nil
	}
	if e.RuleID == "" {
		return "", nil
	}
	rule, err := tx.Rule(ctx, e.OrgKey, e.RuleID)
	if err != nil || rule.Enabled {
		return "", err
	}
	return "the endpoint's rule is disabled, so " + waits + " until you enable the rule", nil
}

// redeliverOnce makes one attempt without the endpoint's lane, which sends nothing while the endpoint is
// disabled. Like a test, it leaves the endpoint's health as it is. Unlike a test, it is logged.
func (s *Service) redeliverOnce(ctx context.Context, c auth.Call, r redelivery) (resource.Delivery, error) {
	e := r.endpoint
	if !s.tests.add(e.OrgKey, 1) {
		return resource.Delivery{}, &domain.Error{
			Kind: domain.KindBusy, RetryAfter: time.Second, Message: "the org has too many tests and redeliveries in progress; wait for one to end",
		}
	}
	defer s.tests.add(e.OrgKey, -1)
	// The receiver may get the request even if the caller hangs up, so the attempt must end and be logged.
	ctx = context.WithoutCancel(ctx)
	id := s.Store.NewID()
	a, err := s.sendNow(ctx, c.Org, e, r.revision, message(r.event, id))
	if err != nil {
		return resource.Delivery{}, err
	}
	d := &domain.Delivery{
		ID: id, EventID: r.event.ID, EventType: r.event.Type, Subject: r.event.Subject, EndpointKey: e.Key, EndpointID: e.ID, Revision: r.revision,
		Status: domain.Delivered, AttemptCount: 1, LastResponseStatus: a.ResponseStatus, LastError: a.Error,
		FirstSeenAt: a.StartedAt, FinishedAt: a.StartedAt.Add(a.Duration),
	}
	if a.Error != "" {
		d.Status = domain.Failed
	}
	shown := resource.DeliveryOf(d)
	shown.Warning = "the endpoint is still disabled, so this delivery had only one attempt; enable it to get new events"
	return shown, s.changeEndpoint(ctx, c, e.ID, func(tx *store.Tx, org *domain.Org, _ *domain.Endpoint) error {
		// An event that was deleted during the attempt must not get a log again.
		_, err := tx.Event(ctx, org.Key, r.event.ID.Seq())
		if err == nil {
			err = tx.LogFinished(ctx, e, r.event, d, a)
		}
		if err != nil && !errors.Is(err, store.ErrNotFound) {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(org, domain.DeliveryRedelivered, id.String()))
	})
}

// AwaitsReceiver reports whether a call is waiting for a receiver's reply, as a test does.
func (s *Service) AwaitsReceiver() bool {
	s.tests.mu.Lock()
	defer s.tests.mu.Unlock()
	return len(s.tests.used) > 0
}
