package replay

import (
	"context"
	"errors"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	// These limit one step, and so how long the replays of other orgs wait for it.
	maxPage      = 1000
	maxPageBytes = 1 << 20
	maxMatching  = 50 * time.Millisecond
)

// SettleTime is how long a recovery waits before it reads its first events.
const SettleTime = time.Second

// state is the state of a replay after a step.
type state int

const (
	moving  state = iota // the next step can run at once
	full                 // the window is full, or a recovery waits for SettleTime
	blocked              // the endpoint is not active
	ended
)

// step queues the next page of r, if its window has space. The state is only valid without an error.
func (w *Worker) step(ctx context.Context, r *run) (state, error) {
	p, err := w.Store.Replay(ctx, r.Endpoint, r.ID)
	if err != nil || p.Status != domain.ReplayIsRunning {
		return ended, err
	}
	due, retries, err := w.Store.ReplayOutstanding(ctx, p)
	if err != nil {
		return blocked, err
	}
	// Read the endpoint after the deliveries, so that its health already includes the failures
	// that caused those retries.
	endpoint, err := w.Store.LaneEndpoint(ctx, r.Endpoint)
	switch {
	case err != nil:
		return blocked, err
	case endpoint.Deleted:
		return ended, w.Store.AbandonReplay(ctx, r.ID)
	case !endpoint.Active:
		r.matcher = nil
		return blocked, nil
	}
	if store.HasOpenRange(p) {
		return w.closeRange(ctx, r, p)
	}
	if now := w.Clock.Now(); endpoint.Ordered && !now.Before(r.sweepAt) {
		r.sweepAt = now.Add(sweepPause)
		if r.swept, err = w.Store.SweepHeld(ctx, store.Backlog{Endpoint: r.Endpoint, Org: r.Org}, r.swept); err != nil {
			return blocked, err
		}
	}
	outstanding, headroom := capacity(w.Publisher, endpoint.Endpoint, due, retries)
	if headroom == 0 {
		return full, nil
	}
	if err := w.refreshMatcher(ctx, r, endpoint.Version); err != nil {
		return blocked, err
	}
	// Pages grow while few events match, and shrink while many do.
	limit := min(max(r.scanned+r.scanned/2, headroom+1), maxPage)
	page, err := w.Store.ReplayEvents(ctx, p, r.matcher.Owner, limit)
	if err != nil {
		return blocked, err
	}
	var failures store.FilterFailures
	matcher := r.matcher
	if p.Only == domain.ReplayFailed {
		matcher = nil // these events were meant for the endpoint, whatever it subscribes to now
	}
	step, err := match(ctx, w.Store, r.Org, matcher, page, headroom, &failures)
	if err != nil {
		return blocked, err
	}
	step.Replay, step.Route, step.Outstanding = p, r.matcher.Route, outstanding
	r.scanned = len(step.Scanned)
	step.Last = len(page) < limit && r.scanned == len(page)
	if err = w.Store.AdvanceReplay(ctx, step); err == nil {
		w.Store.RecordFilterFailures(failures)
	}
	return moving, err
}

// closeRange ends the range of a recovery, once the publishes that skipped its endpoint have had time to
// commit. It counts from this worker's first step, because another replica's clock may differ.
func (w *Worker) closeRange(ctx context.Context, r *run, p *domain.Replay) (state, error) {
	now := w.Clock.Now()
	if r.closeAt.IsZero() {
		r.closeAt = now.Add(SettleTime)
	}
	if now.Before(r.closeAt) {
		return full, nil
	}
	return moving, w.Store.CloseRange(ctx, p)
}

// refreshMatcher makes sure that r.matcher is for this version of the endpoint.
func (w *Worker) refreshMatcher(ctx context.Context, r *run, version int64) error {
	if r.matcher != nil && r.matcher.Version == version {
		return nil
	}
	route, err := w.Store.Route(ctx, r.Endpoint)
	switch {
	case errors.Is(err, store.ErrNotFound), err == nil && route.Version != version:
		return store.ErrStale
	case err != nil:
		return err
	}
	r.matcher = w.Publisher.NewMatcher(route)
	return nil
}

// match scans page until headroom events have matched or a limit of the step is reached. It
// always scans at least one event, so that a replay with a very slow filter still makes
// progress. It sets Scanned, Matched and Skipped in the result. A nil m matches every event.
func match(ctx context.Context, s *store.Store, org domain.Seq, m *publish.Matcher, page []*store.ReplayEvent, headroom int, failures *store.FilterFailures) (step store.ReplayStep, err error) {
	var data map[domain.Seq][]byte
	if m != nil && (m.Filter != "" || m.RuleFilter != "") {
		var ids []domain.Seq
		page, ids = limitPage(m, page)
		if data, err = s.EventData(ctx, ids); err != nil {
			return step, err
		}
	}
	began := time.Now() // this measures CPU work, so it uses the real clock even in tests
	for i, e := range page {
		var read bool
		switch e.Data, read = data[e.ID.Seq()]; {
		case !e.InScope || m != nil && !m.Subscribes(&e.Event):
		case e.DataErased() || read && len(e.Data) == 0:
			step.Skipped++ // a filter might have rejected it, but that can no longer be known
		case m == nil || picks(m, org, e, failures):
			step.Matched = append(step.Matched, e)
		}
		if step.Scanned = page[:i+1]; len(step.Matched) == headroom || time.Since(began) > maxMatching {
			break
		}
	}
	return step, nil
}

// picks does not wait for the org's lock, because it passes a nil Meter. One goroutine runs the replays of all
// orgs, so waiting would delay them all. maxMatching limits each org's share instead.
func picks(m *publish.Matcher, org domain.Seq, e *store.ReplayEvent, failures *store.FilterFailures) bool {
	ok, _ := m.Pick(nil, org, &e.Event, expr.NewData(e.Data), failures)
	return ok
}

// limitPage shortens page so that the filters need about maxPageBytes of data at most. It also
// returns the ids of the events whose data they need.
func limitPage(m *publish.Matcher, page []*store.ReplayEvent) (cut []*store.ReplayEvent, ids []domain.Seq) {
	bytes := 0
	for i, e := range page {
		if !e.InScope || e.DataErased() || !m.Subscribes(&e.Event) {
			continue
		}
		ids = append(ids, e.ID.Seq())
		if bytes += e.Size; bytes >= maxPageBytes {
			return page[:i+1], ids
		}
	}
	return page, ids
}
