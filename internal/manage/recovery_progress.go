package manage

import (
	"cmp"
	"context"
	"errors"
	"math"
	"time"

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

// QuickOutage is like Outage, but takes only milliseconds, and so stops counting much sooner. While a
// recovery is running, it returns only the progress of that.
func (s *Service) QuickOutage(ctx context.Context, c auth.Call, id string) (*resource.OutageReply, error) {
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
	_, progress, err := s.lastRecovery(ctx, e, replay.Thorough)
	if err != nil {
		return nil, err
	} else if progress == nil {
		return nil, domain.NotFound("recent recovery of endpoint", id)
	}
	return &resource.RecoveryProgressReply{Recovery: *progress}, nil
}

func (s *Service) outage(ctx context.Context, e *domain.Endpoint, effort replay.Effort) (*resource.OutageReply, error) {
	p, progress, err := s.lastRecovery(ctx, e, effort)
	if err != nil || effort == replay.Quick && progress != nil && progress.Status == domain.RecoveryRunning {
		return &resource.OutageReply{Recovery: progress}, err
	}
	waiting, err := s.Store.CountWaiting(ctx, e.Key, nil, effort.Queue)
	if err != nil {
		return nil, err
	}
	outage := e.Outage(s.Clock.Now())
	if p != nil && p.Status == domain.ReplayIsRunning {
		outage = outage.Merge(p.Recovery.Outage)
	}
	lost, err := replay.CountLost(ctx, s.Publisher, e, outage, effort)
	var firstLoss time.Time
	if lost.Failed > 0 {
		firstLoss = outage.Failed.First
	}
	if lost.Missed > 0 {
		firstLoss = domain.Earliest(firstLoss, outage.Missed[0].From)
	}
	return &resource.OutageReply{Recovery: progress, Outage: resource.Outage{
		Since: resource.At(cmp.Or(e.TroubleSince(), firstLoss)), Waiting: waiting.All, Retrying: waiting.Retrying,
		Failed: lost.Failed, Missed: lost.Missed, Skipped: lost.Skipped, Exact: lost.Exact && waiting.Exact,
	}}, err
}

// lastRecovery returns e's last recovery and its progress, or nil for both if there is no recent one.
func (s *Service) lastRecovery(ctx context.Context, e *domain.Endpoint, effort replay.Effort) (*domain.Replay, *resource.Recovery, error) {
	p, err := s.Store.LastRecovery(ctx, e.Key)
	if errors.Is(err, store.ErrNotFound) || err == nil && p.Status != domain.ReplayIsRunning && s.Clock.Now().Sub(p.CreatedAt) > domain.OutageMemory {
		return nil, nil, nil
	} else if err != nil {
		return nil, nil, err
	}
	// Sending is asked about first. If the last delivery ends in between, the count is then zero.
	sending, err := s.isSending(ctx, e, p)
	if err != nil {
		return nil, nil, err
	}
	waiting, err := s.Store.CountWaiting(ctx, e.Key, p, effort.Queue)
	status := domain.RecoveryWaiting
	switch {
	case p.Status == domain.ReplayIsStopped:
		status = domain.RecoveryStopped
	case p.Status == domain.ReplayIsCompleted && waiting.All == 0 && waiting.Exact:
		status = domain.RecoveryCompleted
	case sending:
		status = domain.RecoveryRunning
	}
	return p, new(showRecovery(p, status, waiting)), err
}

// isSending reports whether the recovery p has something to do now.
func (s *Service) isSending(ctx context.Context, e *domain.Endpoint, p *domain.Replay) (bool, error) {
	lane, err := s.Store.LaneEndpoint(ctx, e.Key)
	if err != nil || !lane.Active || !lane.Health.PauseEnd(s.Clock.Now()).IsZero() {
		return false, err
	}
	if retrying, err := s.Store.Retrying(ctx, e); err != nil || retrying {
		return retrying, err
	}
	if due, err := s.Store.HasDue(ctx, p, lane.Health.FailureCount == 0); err != nil || due || p.Status != domain.ReplayIsRunning {
		return due, err
	}
	stalled, err := replay.Stalled(ctx, s.Publisher, lane.Endpoint, p)
	return !stalled, err
}

func showRecovery(p *domain.Replay, status domain.RecoveryStatus, waiting store.Waiting) resource.Recovery {
	began := p.Recovery.Counts
	r := resource.Recovery{
		ID: p.ID.String(), Status: status, CreatedAt: resource.At(p.CreatedAt), Queueing: p.Status == domain.ReplayIsRunning,
		Total: began.Waiting + p.Queued, Remaining: waiting.All, Skipped: p.Skipped, Exact: waiting.Exact,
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
