//go:build slow

package store_test

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// onPostgres returns a store and the URL of its database. SQLite has no row locks.
func onPostgres(t *testing.T) (world, string) {
	t.Parallel()
	url := pgtest.URL(t)
	f := storetest.New(t, func() store.Backend {
		db, err := postgres.Open(t.Context(), url)
		check(t, err)
		return db
	})
	return world{f, f.Lane(), f.AddOrg("acme")}, url
}

func TestALockedRowDelaysOnlyItsEndpointsOutcomes(t *testing.T) {
	for _, lock := range []string{
		`UPDATE endpoints SET name = 'locked' WHERE key = $1`,
		`SELECT FROM queue WHERE endpoint_key = $1 FOR UPDATE`,
	} {
		t.Run(lock, func(t *testing.T) {
			w, url := onPostgres(t)
			locked, sibling, stranger := w.AddEndpoint(w.org), w.AddEndpoint(w.org), w.AddEndpoint(w.AddOrg("other"))
			w.addMany(2, "", locked)
			w.addMany(1, "", sibling)
			w.addMany(1, "", stranger)
			var held []*store.Outcome
			for i, d := range w.lane.Due(locked, 2).Deliveries {
				o := w.lane.Outcome(d, domain.Pending)
				o.Health, held = &domain.Health{FailureCount: i + 1}, append(held, o)
			}
			unlock := pgtest.Hold(t, url, lock, locked.Key)

			w.SubmitOutcome(held[0])
			w.lane.End(domain.Delivered, w.lane.Due(sibling, 1).Deliveries[0], w.lane.Due(stranger, 1).Deliveries[0])
			w.SubmitOutcome(held[1])
			w.addMany(1, "", locked)
			equal(t, "attempts", w.Count("attempts"), 2)
			eventually(t, "both are blocked", func() bool { return w.lane.Blocked.Load() >= 2 })

			unlock()
			eventually(t, "both are saved", func() bool { return w.Count("attempts") == 4 })
			e, err := w.EndpointByKey(t.Context(), locked.Key)
			check(t, err)
			equal(t, "the later health", e.Health.FailureCount, 2)
		})
	}
}

func TestAnIdempotencyKeyInAnOpenTransactionDelaysOnlyItsPublish(t *testing.T) {
	w, url := onPostgres(t)
	e := w.AddEndpoint(w.org)
	unlock := pgtest.Hold(t, url, `INSERT INTO events (id, org_key, type, idempotency_key, internal, delivery_count, created_at, data)
		VALUES (1, $1, 't', 'k', FALSE, 0, 0, '1')`, w.org.Key)

	ctx, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
	defer cancel()
	equal(t, "at its deadline", domain.KindOf(w.Publish(ctx, batch(w.org, keyed("k", `1`, e)))), domain.KindUnavailable)
	retried := make(chan error, 1)
	go func() { retried <- w.Publish(t.Context(), batch(w.org, keyed("k", `2`, e))) }()
	w.Add(w.org.Key, keyed("other", `3`, e))
	check(t, w.Ready(t.Context()))

	unlock()
	check(t, <-retried)
	equal(t, "the publish that timed out is not stored", w.due(e), "3 2")
}

func TestALockedRowDelaysOnlyItsOrgsChanges(t *testing.T) {
	w, url := onPostgres(t)
	e, stranger := w.AddEndpoint(w.org), w.AddEndpoint(w.AddOrg("other"))
	save := func(org string, e *domain.Endpoint) error {
		return w.Change(t.Context(), org, func(tx *store.Tx) error { return tx.SaveEndpoint(t.Context(), e, domain.Revision{}, "") })
	}
	pgtest.Hold(t, url, `UPDATE endpoints SET name = 'locked' WHERE key = $1`, e.Key)
	pgtest.Hold(t, url, `UPDATE meta SET starts = starts`)
	blocked := make(chan error, 1)
	go func() { blocked <- save("acme", e) }()

	eventually(t, "the lock is a problem", func() bool {
		check(t, save("other", stranger))
		// Checks are further apart than tries, or one would find no wait and end the problem.
		clock.Sleep(t.Context(), 700*time.Millisecond, nil)
		w.CheckLocks(t.Context())
		return w.Health().Has(health.RowLocked)
	})
	if cause := w.Health().Problems()[0].Cause; !strings.HasPrefix(cause, "org acme: ") || !strings.Contains(cause, "endpoints") {
		t.Errorf("the cause is %q", cause)
	}
	err := <-blocked
	equal(t, "the change gives up", errors.Is(err, store.ErrLocked) && domain.KindOf(err) == domain.KindUnavailable, true)
}

func TestRevokingAKeyWaitsForTheSessionThatItIsCreating(t *testing.T) {
	w, _ := onPostgres(t)
	ctx, key := t.Context(), &domain.Grant{Kind: domain.GrantKey, Hash: "key"}
	w.Do(func(tx *store.Tx) error { return tx.AddGrant(ctx, key) })

	tried, revoked := clock.NewSignal(), make(chan error, 1)
	check(t, w.Change(ctx, "acme", func(tx *store.Tx) error {
		check(t, tx.HoldKey(ctx, key.ID.Seq()))
		go func() {
			revoked <- w.Change(ctx, store.ServerWide, func(tx *store.Tx) error {
				tried.Raise()
				return tx.DeleteGrant(ctx, key)
			})
		}()
		<-tried
		<-tried // it met the lock, and is trying again
		return tx.AddGrant(ctx, &domain.Grant{Kind: domain.GrantSession, Hash: "session", Parent: key.ID.Seq()})
	}))
	check(t, <-revoked)
	_, err := w.GrantByHash(ctx, domain.GrantSession, "session")
	equal(t, "the session", err, store.ErrNotFound)
}

func TestALockedEmailDoesNotDelayOtherOrgsEmail(t *testing.T) {
	w, url := onPostgres(t)
	w.Exec(`INSERT INTO mail (org_key, gathered, letter, waiting, due_at) VALUES (1, '{}', 'null', TRUE, 1), (2, '{}', 'null', TRUE, 2)`)
	pgtest.Hold(t, url, `SELECT FROM mail WHERE org_key = 1 FOR UPDATE`)
	email, err := w.ClaimMail(t.Context(), time.Minute)
	check(t, err)
	equal(t, "its org", email.Org, 2)
}
