package store

import (
	"context"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

const selectReplays = `SELECT id, org_key, endpoint_key, scope, since_at, until_at, after_event, before_event, first_at,
	reached_at, outstanding, status, scanned, queued, created_at, finished_at, recovery, skipped FROM replays`

func (r *Reads) replayFields(p *domain.Replay) []any {
	// asTime would read 0 as the zero time, but here it is the Unix epoch, which users do give as a
	// bound.
	bound := func(t *time.Time) intScanner { return func(n int64) { *t = time.UnixMicro(n).UTC() } }
	return []any{
		r.asID(&p.ID), &p.OrgKey, &p.EndpointKey, &p.Only, bound(&p.Since), bound(&p.Until), &p.After, &p.Before,
		asTime(&p.FirstAt), asTime(&p.LatestAt), asJSON(&p.Outstanding), &p.Status, &p.Scanned, &p.Queued,
		asTime(&p.CreatedAt), asTime(&p.FinishedAt), asJSON(&p.Recovery), &p.Skipped,
	}
}

// Replay returns an endpoint's replay.
func (r *Reads) Replay(ctx context.Context, endpoint, id domain.Seq) (*domain.Replay, error) {
	return one(ctx, r.db, r.replayFields, selectReplays+` WHERE id = $1 AND endpoint_key = $2`, id, endpoint)
}

// Replays lists an endpoint's replays, newest first.
func (r *Reads) Replays(ctx context.Context, endpoint domain.Seq, p Page) ([]*domain.Replay, error) {
	var c conditions
	c.add("endpoint_key = ?", endpoint)
	sql := selectReplays + c.page("id", p)
	return all(ctx, r.db, r.replayFields, sql, c.args...)
}

// RunningReplay identifies a replay that has not finished.
type RunningReplay struct{ ID, Org, Endpoint domain.Seq }

// RunningReplays lists the running replays of all orgs.
func (r *Reads) RunningReplays(ctx context.Context) ([]*RunningReplay, error) {
	return all(ctx, r.db, func(p *RunningReplay) []any { return []any{&p.ID, &p.Org, &p.Endpoint} },
		`SELECT id, org_key, endpoint_key FROM replays WHERE finished_at = 0`)
}

// CountRunningReplays counts an endpoint's running replays.
func (r *Reads) CountRunningReplays(ctx context.Context, endpoint domain.Seq) (int, error) {
	return value[int](ctx, r.db, `SELECT COUNT(*) FROM replays WHERE finished_at = 0 AND endpoint_key = $1`, endpoint)
}

// StartReplay stores a new replay to e. It never includes events that are published after this
// call.
func (tx *Tx) StartReplay(ctx context.Context, e *domain.Endpoint, since, until time.Time, only domain.ReplayScope) (*domain.Replay, error) {
	p := tx.newReplay(e, since, until, only)
	if err := tx.findSpan(ctx, p, until); err != nil {
		return nil, err
	}
	if only == domain.ReplayFailed {
		if err := tx.findFailedSpan(ctx, p); err != nil {
			return nil, err
		}
	}
	if only == domain.ReplayUndelivered && e.CreatedAt.After(since) {
		// Skip the events that inRange would reject as older than the endpoint.
		newer := domain.Replay{OrgKey: e.OrgKey, Since: e.CreatedAt}
		if err := tx.findSpan(ctx, &newer, until); err != nil {
			return nil, err
		}
		p.After = max(p.After, min(e.Key, newer.After))
	}
	return p, tx.insertReplay(ctx, p)
}

func (tx *Tx) newReplay(e *domain.Endpoint, since, until time.Time, only domain.ReplayScope) *domain.Replay {
	return &domain.Replay{
		ID: tx.NewID(), OrgKey: e.OrgKey, EndpointKey: e.Key, Only: only, Since: since, Until: until, Status: domain.ReplayIsRunning,
		CreatedAt: tx.Now,
	}
}

// findSpan sets p.After and p.Before around the org's events from p.Since to until. A zero until is no bound.
func (r *Reads) findSpan(ctx context.Context, p *domain.Replay, until time.Time) error {
	periods, err := r.skewedPeriods(ctx, p.Since, until)
	if err != nil {
		return err
	}
	span, err := r.eventSpan(ctx, p.OrgKey, eventRanges(periods, p.Since, until))
	p.After, p.Before = span.first-1, span.last+1
	return err
}

func (tx *Tx) insertReplay(ctx context.Context, p *domain.Replay) error {
	// This tells the Watcher about the new replay, and makes the lane drop deliveries that must now be held.
	tx.changed = append(tx.changed, EndpointVersion{p.EndpointKey, tx.version})
	return tx.w.Exec(ctx, `INSERT INTO replays (id, org_key, endpoint_key, scope, since_at, until_at, after_event, before_event,
			first_event, outstanding, status, scanned, queued, created_at, finished_at, recovery)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, 0, '[]', $9, 0, 0, $10, 0, $11)`,
		p.ID.Seq(), p.OrgKey, p.EndpointKey, string(p.Only), p.Since.UnixMicro(), p.Until.UnixMicro(), p.After, p.Before, string(p.Status),
		Micros(p.CreatedAt), toJSON(p.Recovery))
}

// StopReplay stops a replay of e, and reports whether it was still running.
func (tx *Tx) StopReplay(ctx context.Context, e *domain.Endpoint, p *domain.Replay) (bool, error) {
	if err := tx.lockEndpoints(ctx, []domain.Seq{e.Key}); err != nil {
		return false, err
	}
	if stopped, err := tx.markStopped(ctx, p.ID.Seq()); err != nil || !stopped {
		return false, err
	}
	if p.Recovery != nil {
		if err := tx.restoreOutage(ctx, e, p.Recovery.Outage); err != nil {
			return false, err
		}
	}
	return true, tx.releaseHeld(ctx, Backlog{Endpoint: e.Key, Org: e.OrgKey})
}

func (tx *Tx) markStopped(ctx context.Context, id domain.Seq) (bool, error) {
	stopped, err := column[domain.Seq](ctx, tx.w, `UPDATE replays SET status = $2, finished_at = $3, outstanding = '[]'
		WHERE id = $1 AND finished_at = 0 RETURNING id`, id, string(domain.ReplayIsStopped), Micros(tx.Now))
	return len(stopped) > 0, err
}

// AbandonReplay stops a replay whose endpoint has been deleted.
func (s *Store) AbandonReplay(ctx context.Context, id domain.Seq) error {
	return s.update(ctx, func(tx *Tx) error {
		_, err := tx.markStopped(ctx, id)
		return err
	})
}
