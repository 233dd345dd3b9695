package store

import (
	"context"
	"errors"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
)

// A broken filter fails for every event. So failures are collected in memory, and one goroutine stores the
// last of each endpoint. They are only diagnostics: one that cannot be stored is dropped.
const (
	// maxUnsavedFailures limits the memory for them, and the size of one transaction.
	maxUnsavedFailures = 500
	// The pause after a write grows with its size.
	minFailurePause, pausePerFailure = time.Second, 10 * time.Millisecond
)

// FilterFailure is the error of one filter for one event.
type FilterFailure struct {
	Org    domain.Seq
	Route  *Route
	OfRule bool          // the filter is Route.RuleFilter, and not Route.Filter
	Event  *domain.Event // it must have its ID by the time that the failure is recorded
	Err    error

	at time.Time
}

// FilterFailures collects the failures from routing some events. The zero value is empty.
type FilterFailures struct {
	count int
	last  map[domain.Seq]FilterFailure // by endpoint
}

// Add adds a failure, which replaces an earlier one of the same endpoint.
func (fs *FilterFailures) Add(f FilterFailure) {
	if fs.last == nil {
		fs.last = map[domain.Seq]FilterFailure{}
	}
	fs.count++
	if _, known := fs.last[f.Route.Key]; known || len(fs.last) < maxUnsavedFailures {
		fs.last[f.Route.Key] = f
	}
}

// failureWriter holds the failures that wait to be stored.
type failureWriter struct {
	wake    clock.Signal
	stop    context.CancelFunc
	running sync.WaitGroup

	mu      sync.Mutex
	unsaved FilterFailures
}

// RecordFilterFailures counts the failures for metrics, and stores them in the background. Call it only once
// the routing has been committed. Otherwise a try with stale filters would count too.
func (s *Store) RecordFilterFailures(fs FilterFailures) {
	if fs.count == 0 {
		return
	}
	if s.observer != nil {
		s.observer.FiltersFailed(fs.count)
	}
	w, now := &s.failures, s.clock.Now()
	w.mu.Lock()
	defer w.mu.Unlock()
	for _, f := range fs.last {
		f.at, f.Event = now, &domain.Event{ID: f.Event.ID, Owner: f.Event.Owner} // so that the data is not kept in memory
		w.unsaved.Add(f)
	}
	w.wake.Raise()
}

// startFailureWriter starts the goroutine. Like the committer, it uses real time.
func (s *Store) startFailureWriter() {
	w := &s.failures
	ctx, stop := context.WithCancel(context.Background())
	w.wake, w.stop = clock.NewSignal(), stop
	w.running.Go(func() {
		for ctx.Err() == nil {
			select {
			case <-w.wake:
				n := s.flushFilterFailures(ctx)
				clock.Sleep(ctx, max(minFailurePause, time.Duration(n)*pausePerFailure), nil)
			case <-ctx.Done():
			}
		}
		s.flushFilterFailures(ctx)
	})
}

// flushFilterFailures stores the waiting failures, and returns how many there were.
func (s *Store) flushFilterFailures(ctx context.Context) int {
	w := &s.failures
	w.mu.Lock()
	unsaved := w.unsaved.last
	w.unsaved = FilterFailures{}
	w.mu.Unlock()
	if len(unsaved) == 0 || s.health.Has(health.Writes) {
		return 0
	}
	byOrg := map[domain.Seq][]domain.Seq{}
	for endpoint, f := range unsaved {
		byOrg[f.Org] = append(byOrg[f.Org], endpoint)
	}
	save := func(orgs ...domain.Seq) error {
		var endpoints []domain.Seq
		for _, org := range orgs {
			endpoints = append(endpoints, byOrg[org]...)
		}
		ctx, cancel := withOnlyDeadline(ctx, TxTimeout) // a store that is closing still saves them
		defer cancel()
		return s.update(ctx, func(tx *Tx) error { return tx.saveFilterFailures(ctx, orgs, endpoints, unsaved) })
	}
	orgs := slices.Collect(maps.Keys(byOrg))
	err := save(orgs...)
	if errors.Is(err, ErrLocked) {
		// One locked org must not cost the others their failures.
		err = forEach(ctx, orgs, func(org domain.Seq) error { return save(org) })
	}
	if unlessLocked(err) != nil && ctx.Err() == nil {
		s.log.Warn("cannot store the failures of filters", "error", domain.Cause(err))
	}
	return len(unsaved)
}

// saveFilterFailures stores the failures of these endpoints, except those whose filter has changed since, or
// whose event has been deleted.
//
// Both of those changes lock the org's row, and then delete the stored failure. So with the orgs locked here,
// either this sees the change, or the change sees this failure. Erasing an event's data locks the event's
// row instead, and so does this.
func (tx *Tx) saveFilterFailures(ctx context.Context, orgs, endpoints []domain.Seq, failures map[domain.Seq]FilterFailure) error {
	if err := tx.w.Exec(ctx, `SELECT key FROM orgs WHERE key = ANY($1) ORDER BY key FOR SHARE`, orgs); err != nil {
		return err
	}
	var events []domain.Seq
	for _, endpoint := range endpoints {
		events = append(events, failures[endpoint].Event.ID.Seq())
	}
	// An event that is being deleted in steps keeps its row until the last one.
	kept, err := column[domain.Seq](ctx, tx.w, `SELECT id FROM events WHERE id = ANY($1) AND data_erased_at IS NULL AND NOT EXISTS (
		SELECT 1 FROM bulk_changes b WHERE b.org_key = events.org_key AND b.kind = $2 AND b.target = events.id) FOR SHARE`,
		events, string(bulkDeleteEvent))
	if err != nil {
		return err
	}
	type current struct {
		Route
		ruleID, managedBy string
	}
	found, err := all(ctx, tx.w, func(c *current) []any { return append(routeFields(&c.Route), &c.ruleID, &c.managedBy) },
		`SELECT `+routeColumns+`, e.rule_id, e.managed_by FROM endpoints e `+joinRule+`
		WHERE e.key = ANY($1) AND NOT e.deleted_at > 0 ORDER BY e.key`, endpoints)
	if err != nil {
		return err
	}
	for _, c := range found {
		f := failures[c.Key]
		ruleID, same := "", c.Filter == f.Route.Filter
		if f.OfRule {
			ruleID, same = c.ruleID, c.RuleFilter == f.Route.RuleFilter
		}
		if !same || !slices.Contains(kept, f.Event.ID.Seq()) {
			continue
		}
		err := tx.w.Exec(ctx, `INSERT INTO filter_failures (id, org_key, rule_id, error, failed_at, event_id) VALUES ($1, $2, $3, $4, $5, $6)
			ON CONFLICT (id) DO UPDATE SET rule_id = $3, error = $4, failed_at = $5, event_id = $6 WHERE filter_failures.failed_at <= $5`,
			c.Key, f.Org, ruleID, f.text(c.managedBy), Micros(f.at), f.Event.ID.Seq())
		if err != nil {
			return err
		}
	}
	return nil
}

// text describes the failure. An error can quote the event's data, so it is left out if the endpoint belongs
// to a member who may not read that event.
func (f FilterFailure) text(managedBy string) string {
	text := domain.CleanText(f.Err.Error())
	if managedBy != "" && managedBy != f.Event.Owner {
		text = "the error is hidden, because the event belongs to someone else; an admin can see it by previewing that event"
	}
	if f.OfRule {
		return "in the rule's filter: " + text
	}
	return text
}

// filterFailureColumns selects the fields of a domain.FilterFailure for a row of the table endpoints.
const filterFailureColumns = `COALESCE((SELECT f.error FROM filter_failures f WHERE f.id = endpoints.key), ''),
	(SELECT f.failed_at FROM filter_failures f WHERE f.id = endpoints.key)`

// clearFilterFailure forgets the failure of an endpoint's own filter. The caller must have called touchOrg.
func (tx *Tx) clearFilterFailure(ctx context.Context, e *domain.Endpoint) error {
	cleared, err := column[domain.Seq](ctx, tx.w, `DELETE FROM filter_failures WHERE id = $1 AND rule_id = '' RETURNING id`, e.Key)
	if len(cleared) > 0 {
		e.FilterFailure = domain.FilterFailure{}
	}
	return err
}

// expireFilterFailures keeps what an error quotes from staying longer than its event.
func (s *Store) expireFilterFailures(ctx context.Context, cutoff time.Time) error {
	return s.deleteInSteps(ctx, "filter_failures", `failed_at < $1`, Micros(cutoff))
}
