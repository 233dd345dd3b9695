//go:build slow

package manage_test

import (
	"context"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// meter watches the transactions of a real database.
type meter struct {
	// countChanges is a query for a number that grows by one with every row that the connection writes.
	countChanges string
	// largest is the most rows that one transaction has written.
	largest atomic.Int64
	// locked is a scope whose lock cannot be had, as if another replica held it.
	locked atomic.Value
}

type meteredBackend struct {
	store.Backend
	*meter
}

type meteredWriter struct {
	store.Writer
	*meter
	before int64
}

func (b meteredBackend) Begin(ctx context.Context) (store.Writer, error) {
	w, err := b.Backend.Begin(ctx)
	if err != nil {
		return nil, err
	}
	metered := &meteredWriter{Writer: w, meter: b.meter}
	if metered.before, err = metered.changes(ctx); err != nil {
		w.Rollback(ctx)
		return nil, err
	}
	return metered, nil
}

func (w *meteredWriter) changes(ctx context.Context) (n int64, err error) {
	err = w.Query(ctx, func(row store.Row) error { return row.Scan(&n) }, w.countChanges)
	return n, err
}

func (w *meteredWriter) Commit(ctx context.Context) error {
	after, err := w.changes(ctx)
	if err != nil {
		return err
	}
	for old := w.largest.Load(); after-w.before > old && !w.largest.CompareAndSwap(old, after-w.before); {
		old = w.largest.Load()
	}
	return w.Writer.Commit(ctx)
}

func (w *meteredWriter) Lock(ctx context.Context, name string) error {
	if w.locked.Load() == name {
		return store.Unavailable("the org is locked", store.ErrLocked)
	}
	return w.Writer.Lock(ctx, name)
}

func (m *meter) unlock() { m.locked.Store("no org") }

// eachMetered is eachStore with a meter.
func eachMetered(t *testing.T, test func(t *testing.T, f *fixture, m *meter)) {
	t.Helper()
	t.Parallel()
	storetest.Each(t, func(t *testing.T, open storetest.Opener) {
		m := &meter{countChanges: `SELECT total_changes()`}
		if strings.HasSuffix(t.Name(), "/postgres") {
			m.countChanges = `SELECT COALESCE(SUM(n_tup_ins + n_tup_upd + n_tup_del), 0)::int8
				FROM pg_stat_xact_user_tables WHERE schemaname = current_schema()`
		}
		metered := func() store.Backend { return meteredBackend{open(), m} }
		test(t, newFixture(t, metered), m)
	})
}

// background runs work until the test ends.
func background(t *testing.T, work func(context.Context)) {
	var running sync.WaitGroup
	running.Go(func() { work(t.Context()) })
	t.Cleanup(running.Wait)
}

// await polls, because the background work gives no signal.
func await(t *testing.T, what string, done func() bool) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	for !done() {
		if !clock.Sleep(ctx, 10*time.Millisecond, nil) {
			t.Fatalf("timed out waiting until %s", what)
		}
	}
}

func (f *fixture) wantCount(want int, from string, args ...any) {
	f.t.Helper()
	if got := f.Count(from, args...); got != want {
		f.t.Errorf("%s: %d rows, want %d", from, got, want)
	}
}

// insert runs an INSERT whose SELECT reads the table series, which has the numbers n from 1 to count.
func (f *fixture) insert(count int, sql string, args ...any) {
	f.t.Helper()
	f.Exec(`WITH RECURSIVE series (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM series WHERE n < `+strconv.Itoa(count)+`) `+sql, args...)
}

// addBacklog gives an endpoint many parked deliveries of one event, which it returns.
func (f *fixture) addBacklog(e *domain.Endpoint) *store.NewEvent {
	f.t.Helper()
	ev := storetest.Event("a", `1`)
	f.Add(e.OrgKey, ev)
	f.insert(many, `INSERT INTO queue (endpoint_key, id, event_id, event_type, revision, due_at, order_key, order_position)
		SELECT $1, n, $2, 'order.paid', $3, $4, 'a', n FROM series`, e.Key, ev.ID.Seq(), e.Revision, store.MaxSeq)
	return ev
}

// addHistory gives an event finished deliveries, each with an attempt.
func (f *fixture) addHistory(e *domain.Endpoint, ev *store.NewEvent, count int) {
	f.t.Helper()
	f.insert(count, `INSERT INTO deliveries (event_id, id, endpoint_key, event_type, revision, status, attempt_count, last_status, last_error, finished_at)
		SELECT $1, n + 1000000, $2, 'order.paid', $3, 'delivered', 1, 200, '', 1 FROM series`, ev.ID.Seq(), e.Key, e.Revision)
	f.insert(count, `INSERT INTO attempts (event_id, delivery_id, id, number, started_at, duration, response_status, error, error_detail)
		SELECT $1, n + 1000000, n, 1, 1, 1, 200, '', '' FROM series`, ev.ID.Seq())
}

func (f *fixture) addStats(e *domain.Endpoint, count int) {
	f.t.Helper()
	f.insert(count, `INSERT INTO stats (endpoint_key, width, start, succeeded, failed, undelivered, duration_sum, duration_max, accepted, backlog)
		SELECT $1, 3600, 4000000000 + n, 1, 0, 0, 0, 0, 0, 0 FROM series`, e.Key)
}

// addSessions gives acme sessions that were opened with a key, or by the operator if parent is 0.
func (f *fixture) addSessions(parent domain.Seq, count int) {
	f.t.Helper()
	f.insert(count, `INSERT INTO grants (id, kind, hash, name, hint, role, org_key, user_id, parent, ends_by, created_at, expires_at)
		SELECT n, 'session', 'hash' || n, '', '', 'admin', $1, '', $2, 0, 1, 1 FROM series`, f.org.Key, parent)
}

// addActions gives acme the rule r with count actions, whose revisions are from an old version of their
// profile.
func (f *fixture) addActions(count int) {
	f.t.Helper()
	ctx := f.t.Context()
	f.Do(func(tx *store.Tx) error {
		return tx.SaveRule(ctx, &domain.Rule{OrgKey: f.org.Key, ID: "r", Name: "first", Events: domain.Subscription{"*"}, Enabled: true})
	})
	const perTx = 50
	for range count / perTx {
		f.Do(func(tx *store.Tx) (err error) {
			for i := 0; i < perTx && err == nil; i++ {
				e := &domain.Endpoint{
					ID: tx.NewID().String(), OrgKey: f.org.Key, RuleID: "r", Profile: "standard", Enabled: true,
					Settings: domain.DefaultSettings(), Credentials: domain.Credentials{URL: receiverURL, Secret: storetest.Secret},
				}
				err = tx.SaveEndpoint(ctx, e, domain.Revision{OrgID: "acme", RuleID: "r", RuleName: "first"}, "old")
			}
			return err
		})
	}
}
