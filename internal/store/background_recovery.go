package store

import (
	"cmp"
	"context"
	"errors"
	"math"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// A recovery is a replay of the events that failed or were missed in an outage, together with RetryNow.
//
// Publishes that were in progress when the endpoint was enabled still skip it, and their events are not
// visible yet. So a recovery starts with an open range, which holds an ordered endpoint's deliveries, and
// the worker calls CloseRange a moment later.

// StartRecovery starts the recovery of an enabled endpoint. It replaces one that is running. counts
// must include what that one has not queued yet.
func (tx *Tx) StartRecovery(ctx context.Context, e *domain.Endpoint, counts domain.OutageCounts) (*domain.Replay, error) {
	if earlier, err := tx.LastRecovery(ctx, e.Key); err == nil {
		if _, err := tx.StopReplay(ctx, e, earlier); err != nil {
			return nil, err
		}
	} else if !errors.Is(err, ErrNotFound) {
		return nil, err
	}
	outage, err := tx.takeOutage(ctx, e)
	if err != nil {
		return nil, err
	}
	p := tx.newReplay(e, cmp.Or(outage.OldestEvent(), tx.Now), tx.Now, domain.ReplayOutage)
	p.Before, p.Recovery = MaxSeq, &domain.Recovery{Outage: outage, Counts: counts}
	if err := tx.insertReplay(ctx, p); err != nil {
		return nil, err
	}
	return p, tx.RetryNow(ctx, e)
}

// HasOpenRange reports whether p is a recovery that waits for CloseRange.
func HasOpenRange(p *domain.Replay) bool { return p.Recovery != nil && p.Before == MaxSeq }

// CloseRange ends a recovery's range with the events that have been published by now.
func (s *Store) CloseRange(ctx context.Context, p *domain.Replay) error {
	closed := *p
	closed.Until = s.clock.Now().Add(time.Microsecond)
	// The search has no end, because a replica whose clock is ahead may have accepted events.
	if err := s.findSpan(ctx, &closed, time.Time{}); err != nil {
		return err
	}
	return s.update(ctx, func(tx *Tx) error {
		if err := tx.lockEndpoints(ctx, []domain.Seq{p.EndpointKey}); err != nil {
			return err
		}
		err := tx.w.Exec(ctx, `UPDATE replays SET after_event = $2, before_event = $3, until_at = $4 WHERE id = $1 AND before_event = $5`,
			p.ID.Seq(), closed.After, closed.Before, closed.Until.UnixMicro(), MaxSeq)
		if err != nil {
			return err
		}
		return tx.releaseHeld(ctx, Backlog{Endpoint: p.EndpointKey, Org: p.OrgKey})
	})
}

// noteLastDelivery records the end of a recovery's deliveries, once it has made them all.
func (tx *Tx) noteLastDelivery(ctx context.Context, p *domain.Replay) error {
	if p.Recovery == nil {
		return nil
	}
	// The ids of another replica may be ahead.
	newest, err := value[domain.Seq](ctx, tx.w, `SELECT COALESCE(MAX(id), 0) FROM queue WHERE endpoint_key = $1`, p.EndpointKey)
	if err != nil {
		return err
	}
	r := *p.Recovery
	r.LastDelivery = max(newest, tx.ids.next())
	return tx.w.Exec(ctx, `UPDATE replays SET recovery = $2 WHERE id = $1`, p.ID.Seq(), toJSON(r))
}

// LastRecovery returns an endpoint's newest recovery, or ErrNotFound.
func (r *Reads) LastRecovery(ctx context.Context, endpoint domain.Seq) (*domain.Replay, error) {
	return one(ctx, r.db, r.replayFields, selectReplays+` WHERE endpoint_key = $1 AND scope = $2
		ORDER BY finished_at = 0 DESC, id DESC LIMIT 1`, endpoint, string(domain.ReplayOutage))
}

// inOutage returns an SQL condition that is true if the event e failed or was missed in the outage. Such an
// event may have been sent since. endpoint is SQL for the endpoint's key.
func inOutage(c *conditions, o domain.Outage, endpoint string) string {
	sql := `FALSE`
	if !o.Failed.First.IsZero() {
		sql = exists(`deliveries` + ofEvent(endpoint) + ` AND finished_at >= ` + c.bind(Micros(o.Failed.First)))
	}
	for _, p := range o.Missed {
		until := cmp.Or(Micros(p.Until), math.MaxInt64)
		sql = `e.created_at BETWEEN ` + c.bind(Micros(p.From)) + ` AND ` + c.bind(until) + ` AND ` + newerThanEndpoint(endpoint) + ` OR ` + sql
	}
	return `(` + sql + `)`
}
