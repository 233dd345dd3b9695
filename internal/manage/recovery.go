package manage

import (
	"context"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/replay"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// RetryEndpoint makes every pending delivery of an endpoint due now, and lifts its pause.
func (s *Service) RetryEndpoint(ctx context.Context, c auth.Call, id string) (*resource.RetryReply, error) {
	var reply resource.RetryReply
	err := s.changeEndpoint(ctx, c, id, func(tx *store.Tx, org *domain.Org, e *domain.Endpoint) (err error) {
		if !org.Enabled {
			return errOrgDisabled
		}
		if err := liftPause(ctx, tx, e); err != nil {
			return err
		}
		if err := tx.RetryNow(ctx, e); err != nil {
			return err
		}
		reply.Endpoint = s.showEndpoint(c, e)
		if reply.Warning, err = whyDisabled(ctx, tx, e, "its deliveries wait"); err != nil {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(org, domain.EndpointRetried, id))
	})
	return &reply, err
}

// Recover enables an endpoint, and sends the events that are waiting for it, have failed or were missed.
// A repeated call starts again with what is left, so it sends nothing twice.
func (s *Service) Recover(ctx context.Context, c auth.Call, id string) (*resource.RecoveryReply, error) {
	_, counted, err := s.readEndpoint(ctx, c, auth.WriteEndpoints, id)
	if err != nil {
		return nil, err
	}
	// Counting can take seconds, which is too long for a transaction. Only the progress depends on it.
	state, err := s.outage(ctx, counted, replay.Thorough)
	if err != nil {
		return nil, err
	}
	o := state.Outage
	reply, counts := resource.RecoveryReply{Outage: o}, domain.OutageCounts{Waiting: o.Waiting, Failed: o.Failed, Missed: o.Missed, Exact: o.Exact}
	err = s.changeEndpoint(ctx, c, id, func(tx *store.Tx, org *domain.Org, e *domain.Endpoint) error {
		if !org.Enabled {
			return errOrgDisabled
		}
		if err := s.resume(ctx, tx, c, org, e); err != nil {
			return err
		}
		p, err := tx.StartRecovery(ctx, e, counts)
		if err != nil {
			return err
		}
		reply.Recovery = showRecovery(p, domain.RecoveryRunning, store.Waiting{All: counts.Waiting, Exact: counts.Exact})
		if reply.Warning, err = whyDisabled(ctx, tx, e, "its deliveries wait"); err != nil {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(org, domain.RecoveryStarted, id))
	})
	return &reply, err
}

// resume enables e, or lifts its pause if it is enabled already.
func (s *Service) resume(ctx context.Context, tx *store.Tx, c auth.Call, org *domain.Org, e *domain.Endpoint) error {
	if e.Enabled {
		return liftPause(ctx, tx, e)
	}
	was := *e
	editEnabled(e, resource.Set(true))
	if err := s.saveEdit(ctx, tx, org, &was, e); err != nil {
		return err
	}
	return tx.Audit(ctx, c.AuditEntry(org, domain.EndpointUpdated, e.ID))
}

func liftPause(ctx context.Context, tx *store.Tx, e *domain.Endpoint) error {
	if e.Health.PausedUntil.IsZero() {
		return nil
	}
	return tx.AmendHealth(ctx, e, func(h *domain.Health) { h.PausedUntil = time.Time{} })
}

// recoversOnTest reports whether a successful test or a new URL counts as a success of e, after which its
// retries are made early. On an ordered endpoint, every new event may be waiting behind a retry, so no
// delivery could show that the receiver works again.
func (s *Service) recoversOnTest(e *domain.Endpoint) bool {
	p, ok := s.Profiles.Get(e.Profile)
	return ok && p.Retry.OnRecovery && e.Ordered
}

// noteTestSuccess counts a successful test of tested as a success, if the endpoint needs that.
func (s *Service) noteTestSuccess(ctx context.Context, c auth.Call, tested *domain.Endpoint) error {
	needed := func(e *domain.Endpoint) bool { return s.recoversOnTest(e) && e.Enabled && e.Health.FailureCount > 0 }
	if !needed(tested) {
		return nil
	}
	return s.changeEndpoint(ctx, c, tested.ID, func(tx *store.Tx, _ *domain.Org, e *domain.Endpoint) error {
		if e.Key != tested.Key || e.URL != tested.URL || !needed(e) {
			return nil
		}
		if err := tx.AmendHealth(ctx, e, (*domain.Health).NoteSuccess); err != nil {
			return err
		}
		return tx.EndRests(ctx, e)
	})
}
