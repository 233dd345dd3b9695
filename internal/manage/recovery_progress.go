package manage

import (
	"cmp"
	"context"
	"errors"
	"math"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/replay"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// Outage says what an endpoint has not received, and how far its last recovery has got.
func (s *Service) Outage(ctx context.Context, c auth.Call, id string) (*resource.OutageReply, error) {
	_, e, err := s.readEndpoint(ctx, c, auth.ReadEndpoints, id)
	if err != nil {
		return nil, err
	}
	return s.outage(ctx, e, replay.Thorough)
}

// OutageAtAGlance is like Outage, but takes only milliseconds, and so stops counting much sooner.
func (s *Service) OutageAtAGlance(ctx context.Context, c auth.Call, id string) (*resource.OutageReply, error) {
	_, e, err := s.readEndpoint(ctx, c, auth.ReadEndpoints, id)
	if err != nil {
		return nil, err
	}
	return s.outage(ctx, e, replay.Quick)
}

// Recovery returns the progress of an endpoint's last recovery. It is cheaper than Outage, and so suits polling.
func (s *Service) Recovery(ctx context.Context, c auth.Call, id string) (*resource.RecoveryProgressReply, error) {
	_, e, err := s.readEndpoint(ctx, c, auth.ReadEndpoints, id)
	if err != nil {
		return nil, err
	}
	_, progress, _, err := s.lastRecovery(ctx, e, replay.Thorough)
	if err != nil {
		return nil, err
	} else if progress == nil {
		return nil, domain.NotFound("recent recovery of endpoint", id)
	}
	return &resource.RecoveryProgressReply{Recovery: *progress}, nil
}

func (s *Service) outage(ctx context.Context, e *domain.Endpoint, effort replay.Effort) (*resource.OutageReply, error) {
	p, progress, waiting, err := s.lastRecovery(ctx, e, effort)
	if err != nil {
		return nil, err
	}
	outage := e.Outage(s.Clock.Now())
	if p != nil && p.Status == domain.ReplayIsRunning {
		outage = outage.Merge(p.Recovery.Outage)
	}
	lost, err := replay.CountLost(ctx, s.Publisher, e, outage, effort)
	since := e.TroubleSince()
	if lost.Failed > 0 {
		since = domain.Earliest(since, outage.Failed.First)
	}
	if lost.Missed > 0 {
		since = domain.Earliest(since, outage.Missed[0].From)
	}
	return &resource.OutageReply{Recovery: progress, Outage: resource.Outage{
		Since: resource.At(cmp.Or(e.TroubleSince(), since)), Waiting: waiting.All, Retrying: waiting.Retrying,
		Failed: lost.Failed, Missed: lost.Missed, Exact: lost.Exact && waiting.Exact,
	}}, err
}

// lastRecovery returns e's last recovery and its progress, or nil twice if there is no recent one. It counts
// e's pending deliveries in any case.
func (s *Service) lastRecovery(ctx context.Context, e *domain.Endpoint, effort replay.Effort) (*domain.Replay, *resource.Recovery, store.Waiting, error) {
	p, err := s.Store.LastRecovery(ctx, e.Key)
	if errors.Is(err, store.ErrNotFound) || err == nil && p.Status != domain.ReplayIsRunning && s.Clock.Now().Sub(p.CreatedAt) > domain.OutageMemory {
		waiting, err := s.Store.CountWaiting(ctx, e.Key, 0, effort.Queue)
		return nil, nil, waiting, err
	} else if err != nil {
		return nil, nil, store.Waiting{}, err
	}
	// Events that were published later are not part of the recovery.
	end := p.ID.Seq()
	if !store.HasOpenRange(p) {
		end = max(end, p.Before)
	}
	waiting, err := s.Store.CountWaiting(ctx, e.Key, end, effort.Queue)
	if err != nil {
		return nil, nil, waiting, err
	}
	status, err := s.recoveryStatus(ctx, e, p, end, waiting)
	return p, new(showRecovery(p, status, waiting)), waiting, err
}

func (s *Service) recoveryStatus(ctx context.Context, e *domain.Endpoint, p *domain.Replay, end domain.Seq, waiting store.Waiting) (domain.RecoveryStatus, error) {
	switch {
	case p.Status == domain.ReplayIsStopped:
		return domain.RecoveryStopped, nil
	case p.Status == domain.ReplayIsCompleted && waiting.Older == 0 && waiting.Exact:
		return domain.RecoveryCompleted, nil
	}
	retrying, err := s.Store.Retrying(ctx, e)
	if err != nil {
		return "", err
	}
	due, err := s.Store.HasDue(ctx, e.Key, end)
	if err != nil {
		return "", err
	}
	// This is read last, so that it includes the failures that caused any retries.
	lane, err := s.Store.LaneEndpoint(ctx, e.Key)
	switch {
	case err != nil:
		return "", err
	case !lane.Active || !lane.Health.PauseEnd(s.Clock.Now()).IsZero():
		return domain.RecoveryWaiting, nil
	case retrying || due:
		return domain.RecoveryRunning, nil
	case p.Status == domain.ReplayIsRunning:
		if stalled, err := replay.Stalled(ctx, s.Publisher, lane.Endpoint, p); err != nil || !stalled {
			return domain.RecoveryRunning, err
		}
	}
	// The last deliveries may have ended since they were counted.
	if left, err := s.Store.CountWaiting(ctx, e.Key, end, replay.Quick.Queue); err != nil || left.Older == 0 {
		return domain.RecoveryRunning, err
	}
	return domain.RecoveryWaiting, nil
}

func showRecovery(p *domain.Replay, status domain.RecoveryStatus, waiting store.Waiting) resource.Recovery {
	began := p.Recovery.Counts
	r := resource.Recovery{
		ID: p.ID.String(), Status: status, CreatedAt: resource.At(p.CreatedAt),
		Total: began.Waiting + p.Queued, Remaining: waiting.Older, Exact: waiting.Exact,
	}
	if p.Status != domain.ReplayIsCompleted {
		unqueued := max(began.Failed+began.Missed-p.Queued, 0)
		r.Total, r.Remaining, r.Exact = r.Total+unqueued, r.Remaining+unqueued, r.Exact && began.Exact
	}
	r.Total = max(r.Total, r.Remaining)
	switch {
	case status == domain.RecoveryCompleted:
		r.Progress = 1
	case waiting.Exact && r.Total > 0:
		r.Progress = min(1-float64(r.Remaining)/float64(r.Total), 0.999)
		if !r.Exact {
			r.Progress = min(r.Progress, p.Progress())
		}
	}
	r.Progress = math.Round(r.Progress*1000) / 1000
	return r
}
