package storetest

import (
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// RunRecoveryStatements runs each statement of early retries and of a recovery once, for tests of query
// plans. e must be enabled and ordered, and its org must have events.
func (l *Lane) RunRecoveryStatements(e *domain.Endpoint) {
	f, t := l.f, l.f.t
	ctx, now := t.Context(), f.Clock.Now()
	_, err := f.EarlyRetries(ctx, store.Backlog{Endpoint: e.Key, Org: e.OrgKey}, now, nil, 0, 20)
	Check(t, err)
	long := domain.Undelivered{First: time.Unix(1, 0), Last: now, OldestEvent: time.Unix(1, 0)}
	_, _, err = f.FailedEvents(ctx, e.Key, long, 100)
	Check(t, err)
	_, err = f.CountWaiting(ctx, e.Key, nil, 100)
	Check(t, err)

	e.DisabledPeriods = []domain.Period{{From: long.First, Until: now}}
	var p *domain.Replay
	f.Do(func(tx *store.Tx) (err error) {
		p, err = tx.StartRecovery(ctx, e, domain.OutageCounts{})
		return err
	})
	Check(t, f.CloseRange(ctx, p))
	p, err = f.LastRecovery(ctx, e.Key)
	Check(t, err)
	page, err := f.ReplayEvents(ctx, p, "", 20)
	Check(t, err)
	route, err := f.Route(ctx, e.Key)
	Check(t, err)
	Check(t, f.AdvanceReplay(ctx, store.ReplayStep{Replay: p, Route: route, Scanned: page, Matched: page}))
	p, err = f.LastRecovery(ctx, e.Key)
	Check(t, err)
	_, _, err = f.ReplayOutstanding(ctx, p)
	Check(t, err)
	l.Due(e, 32)
	_, err = f.SweepHeld(ctx, store.Backlog{Endpoint: e.Key, Org: e.OrgKey}, 0)
	Check(t, err)
	_, err = f.HasDue(ctx, p, true)
	Check(t, err)
	f.Do(func(tx *store.Tx) error {
		_, err := tx.StopReplay(ctx, e, p)
		return err
	})
}
