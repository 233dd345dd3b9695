package replay

import (
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	maxWindow = 256
	// These bound one step, and so how long other orgs wait for their turn.
	maxPage      = 1000
	maxPageBytes = 1 << 20
	maxMatching  = 50 * time.Millisecond
)

// state is what a step leaves a replay in.
type state int

const (
	moving state = iota
	full
	blocked
	ended
)

// window is how many of a replay's deliveries may stand ahead of a fresh event:
// enough to keep the lane busy, and no more than a second of its rate limit.
func (w *Worker) window(e *domain.Endpoint) int {
	n, rate := min(4*e.MaxConcurrency, maxWindow), e.RateLimit
	if p, ok := w.Publisher.Profiles.Get(e.Profile); ok {
		rate = p.Rate(rate)
	}
	if rate > 0 {
		return int(min(float64(n), math.Ceil(rate)))
	}
	return n
}

func (w *Worker) step(ctx context.Context, r *run) (state, error) {
	state, err := w.advance(ctx, r)
	switch {
	case errors.Is(err, store.ErrNotFound): // erased with its endpoint or org
		return ended, nil
	case errors.Is(err, store.ErrStale):
		return moving, nil
	}
	return state, err
}

func (w *Worker) advance(ctx context.Context, r *run) (state, error) {
	p, err := w.Store.Replay(ctx, r.Endpoint, r.ID)
	if err != nil || p.Status != domain.ReplayIsRunning {
		return ended, err
	}
	outstanding, retries, err := w.Store.ReplayOutstanding(ctx, p)
	if err != nil {
		return blocked, err
	}
	endpoint, err := w.Store.LaneEndpoint(ctx, r.Endpoint) // second, so that its health counts those retries
	switch {
	case err != nil:
		return blocked, err
	case endpoint.Deleted:
		return ended, w.Store.Change(ctx, func(tx *store.Tx) error {
			_, err := tx.StopReplay(ctx, r.ID)
			return err
		})
	case !endpoint.Active:
		r.matcher = nil
		return blocked, nil
	}
	// While the receiver fails, retries keep their place, or the whole range would pile up as retries.
	if endpoint.Health.FailureCount > 0 {
		outstanding = append(outstanding, retries...)
	}
	size := w.window(endpoint.Endpoint)
	if len(outstanding) > size/2 {
		return full, nil
	}
	if err := w.refreshMatcher(ctx, r, endpoint.Version); err != nil {
		return blocked, err
	}
	headroom := size - len(outstanding)
	// Pages grow while few events match, and shrink while many do.
	limit := min(max(r.scanned+r.scanned/2, headroom+1), maxPage)
	page, err := w.Store.ReplayEvents(ctx, p, r.matcher.Owner, limit)
	if err != nil {
		return blocked, err
	}
	step := store.ReplayStep{Replay: p, Route: r.matcher.Route, Outstanding: outstanding}
	if step.Scanned, step.Matched, err = w.match(ctx, r.matcher, page, headroom); err != nil {
		return blocked, err
	}
	r.scanned = len(step.Scanned)
	step.Last = len(page) < limit && r.scanned == len(page)
	return moving, w.Store.AdvanceReplay(ctx, step)
}

// refreshMatcher gives r a matcher for this version of its endpoint.
func (w *Worker) refreshMatcher(ctx context.Context, r *run, version int64) error {
	if r.matcher != nil && r.matcher.Version == version {
		return nil
	}
	routes, err := w.Store.Routes(ctx, r.Org)
	if err != nil {
		return err
	}
	i := slices.IndexFunc(routes, func(t *store.Route) bool { return t.Key == r.Endpoint && t.Version == version })
	if i < 0 {
		return store.ErrStale
	}
	r.matcher = w.Publisher.NewMatcher(routes[i])
	return nil
}

// match goes through page until room events have matched or a bound is reached, and always through one.
func (w *Worker) match(ctx context.Context, m *publish.Matcher, page []*store.ReplayEvent, headroom int) (scanned, matched []*store.ReplayEvent, err error) {
	var data map[domain.Seq][]byte
	if m.Filter != "" || m.RuleFilter != "" {
		var ids []domain.Seq
		page, ids = limitPage(m, page)
		if data, err = w.Store.EventData(ctx, ids); err != nil {
			return nil, nil, err
		}
	}
	began := time.Now() // work takes real time, whatever the clock in use
	for i, e := range page {
		if e.InScope {
			e.Data = data[e.ID.Seq()]
			// It takes no turn: this worker shares itself out, and must not wait for one org.
			if ok, _ := m.Match(nil, &e.Event, expr.NewData(e.Data)); ok {
				matched = append(matched, e)
			}
		}
		if len(matched) == headroom || time.Since(began) > maxMatching {
			return page[:i+1], matched, nil
		}
	}
	return page, matched, nil
}

// limitPage cuts page where the data that filters need reaches maxPageBytes, and names the events that have it.
func limitPage(m *publish.Matcher, page []*store.ReplayEvent) (cut []*store.ReplayEvent, ids []domain.Seq) {
	bytes := 0
	for i, e := range page {
		if !e.InScope || !m.Subscribes(&e.Event) {
			continue
		}
		ids = append(ids, e.ID.Seq())
		if bytes += e.Size; bytes >= maxPageBytes {
			return page[:i+1], ids
		}
	}
	return page, ids
}
