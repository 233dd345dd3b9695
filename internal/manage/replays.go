package manage

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// maxRunningReplays is the limit for one endpoint. Each replay queues deliveries that new events have to wait behind.
const maxRunningReplays = 3

// StartReplay starts to send the stored events of a time range to an endpoint.
func (s *Service) StartReplay(ctx context.Context, c auth.Call, endpointID string, in resource.ReplayInput) (*resource.ReplayReply, error) {
	var reply resource.ReplayReply
	err := s.changeEndpoint(ctx, c, endpointID, func(tx *store.Tx, org *domain.Org, e *domain.Endpoint) error {
		in, err := completeReplay(in, tx.Now)
		if err != nil {
			return err
		}
		if !org.Enabled {
			return errOrgDisabled
		}
		if running, err := tx.CountRunningReplays(ctx, e.Key); err != nil {
			return err
		} else if running >= maxRunningReplays {
			return domain.Errorf(domain.KindConflict, "",
				"the endpoint has reached its limit of %d running replays; wait for one to end, or stop one", maxRunningReplays)
		}
		p, err := tx.StartReplay(ctx, e, in.Since.Time, in.Until.Time, in.Only)
		if err != nil {
			return err
		}
		reply.Replay = resource.ReplayOf(p, e.ID)
		return tx.Audit(ctx, c.AuditEntry(org, domain.ReplayStarted, p.ID.String()))
	})
	return &reply, err
}

// completeReplay checks in and fills in its defaults.
func completeReplay(in resource.ReplayInput, now time.Time) (resource.ReplayInput, error) {
	in.Only = cmp.Or(in.Only, domain.ReplayUndelivered)
	// The end is exclusive, so add a microsecond to include an event that was published right now.
	if end := now.Add(time.Microsecond); in.Until.IsZero() || in.Until.After(end) {
		in.Until = resource.At(end)
	}
	switch {
	case in.Since.IsZero():
		return in, domain.Invalid("since", "is required; give %s", resource.TimeExample)
	case in.Since.After(now):
		return in, domain.Invalid("since", "is in the future; give an earlier time, and check its time zone")
	case !in.Until.After(in.Since.Time):
		return in, domain.Invalid("until", "must be later than since; leave it out to replay up to now")
	case !slices.Contains([]domain.ReplayScope{domain.ReplayUndelivered, domain.ReplayFailed, domain.ReplayMissing, domain.ReplayAll}, in.Only):
		return in, domain.Invalid("only", "must be %s, %s, %s or %s", domain.ReplayUndelivered, domain.ReplayFailed, domain.ReplayMissing, domain.ReplayAll)
	}
	return in, nil
}

// Replays lists an endpoint's replays.
func (s *Service) Replays(ctx context.Context, c auth.Call, endpointID string, page resource.Page) (*resource.ReplayList, error) {
	_, e, err := s.readEndpoint(ctx, c, auth.ReadEndpoints, endpointID)
	if err != nil {
		return nil, err
	}
	read := func(p store.Page) ([]*domain.Replay, error) { return s.Store.Replays(ctx, e.Key, p) }
	show := func(r *domain.Replay) resource.Replay { return resource.ReplayOf(r, e.ID) }
	shown, more, err := store.ListPage(s.Store, page.Before, page.Limit, nil, read, show)
	return &resource.ReplayList{Replays: shown, HasMore: more}, err
}

// Replay returns a replay with its progress.
func (s *Service) Replay(ctx context.Context, c auth.Call, endpointID, id string) (*resource.ReplayReply, error) {
	_, e, err := s.readEndpoint(ctx, c, auth.ReadEndpoints, endpointID)
	if err != nil {
		return nil, err
	}
	p, err := s.Store.Replay(ctx, e.Key, s.Store.SeqOf(id))
	if err != nil {
		return nil, explainNotFound(err, "replay", id)
	}
	return &resource.ReplayReply{Replay: resource.ReplayOf(p, e.ID)}, nil
}

// StopReplay stops a replay from queueing more deliveries. It does nothing to a replay that has ended.
func (s *Service) StopReplay(ctx context.Context, c auth.Call, endpointID, id string) error {
	return s.changeEndpoint(ctx, c, endpointID, func(tx *store.Tx, org *domain.Org, e *domain.Endpoint) error {
		p, err := tx.Replay(ctx, e.Key, tx.SeqOf(id))
		if err != nil {
			return explainNotFound(err, "replay", id)
		}
		if stopped, err := tx.StopReplay(ctx, e, p); err != nil || !stopped {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(org, domain.ReplayStopped, p.ID.String()))
	})
}
