//go:build slow

package manage_test

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

const (
	// stepLimit is more rows than one step writes, and many is more than that.
	stepLimit = 1100
	many      = 1200
)

// A largeChange fills a store. It returns a change that affects all those rows, and a check of its result.
type largeChange func(ctx context.Context, f *fixture) (change func() error, verify func())

var largeChanges = map[string]largeChange{
	"switch ordered off": func(_ context.Context, f *fixture) (func() error, func()) {
		f.addBacklog(f.stored(f.create(operator, `"id":"e","ordered":true`).ID))
		return func() error { return f.tryPatch(operator, "e", `"ordered":false`) },
			func() {
				f.wantCount(many, "queue WHERE order_key IS NULL AND due_at = $1", store.Micros(f.Clock.Now()))
			}
	},
	"change the external id": func(_ context.Context, f *fixture) (func() error, func()) {
		f.addActions(many / 2)
		return func() error { return f.tryPatchOrg(operator, `"externalId":"other"`) },
			func() { f.wantCount(many, "revisions") }
	},
	"rename a rule": func(ctx context.Context, f *fixture) (func() error, func()) {
		f.addActions(many / 2)
		return func() error {
				return errorOf(f.service.UpdateRule(ctx, operator, "r", resource.RuleInput{Name: resource.Set("second")}))
			},
			func() { f.wantCount(many, "revisions") }
	},
	"disable an org": func(_ context.Context, f *fixture) (func() error, func()) {
		f.addActions(many)
		f.Exec(`UPDATE endpoints SET version = 1`)
		return func() error { return f.tryPatchOrg(operator, `"enabled":false`) },
			func() { f.wantCount(0, "endpoints WHERE version = 1") }
	},
	"change a profile": func(ctx context.Context, f *fixture) (func() error, func()) {
		f.addActions(many / 2)
		return func() error { return f.service.ApplyProfileChanges(ctx) },
			func() { f.wantCount(0, "endpoints WHERE profile_fingerprint = 'old'") }
	},
	"delete a rule": func(ctx context.Context, f *fixture) (func() error, func()) {
		f.addActions(many)
		return func() error { return f.service.DeleteRule(ctx, operator, "r") },
			func() {
				f.wantCount(many, "endpoints WHERE deleted_at > 0 AND sealed IS NULL")
				f.wantCount(0, "rules")
			}
	},
	"delete an event": func(ctx context.Context, f *fixture) (func() error, func()) {
		e := f.AddEndpoint(f.org)
		ev := f.addBacklog(e)
		f.addHistory(e, ev, many)
		return func() error { return f.service.DeleteEvent(ctx, operator, ev.ID.String()) },
			func() { f.wantEmpty("events", "queue", "deliveries", "attempts") }
	},
	"delete an org": func(ctx context.Context, f *fixture) (func() error, func()) {
		e := f.AddEndpoint(f.org)
		f.addHistory(e, f.addBacklog(e), many)
		f.addStats(e, many)
		f.addSessions(0, many)
		f.insert(many, `INSERT INTO revisions (id, endpoint_key, sealed) SELECT n, $1, '' FROM series`, e.Key)
		f.insert(many, `INSERT INTO notices (id, org_key, body) SELECT n, $1, '{}' FROM series`, f.org.Key)
		f.insert(many, `INSERT INTO audit (id, org_key, org_id, action, actor, target_id, reason, created_at)
			SELECT n, $1, '', '', '', '', '', 1 FROM series`, f.org.Key)
		return func() error { return f.service.DeleteOrg(ctx, operator) }, func() {
			f.wantEmpty("events", "queue", "deliveries", "attempts", "stats", "grants", "revisions", "endpoints",
				"notices WHERE org_key > 0", "audit WHERE org_key > 0")
		}
	},
	"expire an event and an endpoint": func(ctx context.Context, f *fixture) (func() error, func()) {
		e, ev := f.AddEndpoint(f.org), storetest.Event("", `1`)
		f.Add(f.org.Key, ev)
		f.addHistory(e, ev, many)
		f.addStats(e, many)
		storetest.Check(f.t, f.service.DeleteEndpoint(ctx, operator, e.ID))
		f.Clock.Advance(2 * time.Hour)
		return func() error { return f.Prune(ctx, time.Hour) },
			func() { f.wantEmpty("events", "deliveries", "attempts", "endpoints", "stats WHERE endpoint_key > 0") }
	},
	"end all sessions": func(ctx context.Context, f *fixture) (func() error, func()) {
		f.addSessions(0, many)
		return func() error { return f.service.Publisher.Auth.SignOutOrg(ctx, operator) }, f.wantSessionsEnded
	},
	"revoke a key": func(ctx context.Context, f *fixture) (func() error, func()) {
		key := &domain.Grant{Kind: domain.GrantKey, Hash: "key", Role: domain.RoleAdmin, OrgKey: f.org.Key}
		f.Do(func(tx *store.Tx) error { return tx.AddGrant(ctx, key) })
		f.addSessions(key.ID.Seq(), many)
		return func() error { return f.service.Publisher.Auth.RevokeKey(ctx, operator, key.ID.String()) }, f.wantSessionsEnded
	},
}

func (f *fixture) wantEmpty(tables ...string) {
	f.t.Helper()
	for _, table := range tables {
		f.wantCount(0, table)
	}
}

func (f *fixture) wantSessionsEnded() {
	var left []string
	storetest.Check(f.t, f.Backend.Query(f.t.Context(), store.AppendTo(&left), `SELECT hash FROM grants WHERE kind = 'session'`))
	if _, err := f.GrantByHash(f.t.Context(), domain.GrantSession, left[0]); !errors.Is(err, store.ErrNotFound) {
		f.t.Errorf("looking up a session: %v, want not found", err)
	}
}

func (f *fixture) awaitBulkChanges() {
	f.t.Helper()
	await(f.t, "the changes are finished", func() bool { return f.Count("bulk_changes") == 0 })
}

func TestNoTransactionGrowsWithTheOrg(t *testing.T) {
	t.Parallel()
	for name, prepare := range largeChanges {
		t.Run(name, func(t *testing.T) {
			eachMetered(t, func(t *testing.T, f *fixture, m *meter) {
				change, verify := prepare(t.Context(), f)
				m.largest.Store(0)
				storetest.Check(t, change())
				background(t, f.service.FinishBulkChanges)
				f.awaitBulkChanges()
				verify()
				if n := m.largest.Load(); n == 0 || n > stepLimit {
					t.Errorf("the largest transaction wrote %d rows, want 1 to %d", n, stepLimit)
				}
			})
		})
	}
}

// deleteInAHurry deletes an endpoint with a backlog, in a call that has no time for further steps.
func (f *fixture) deleteInAHurry(org *domain.Org) *domain.Endpoint {
	f.t.Helper()
	e := f.AddEndpoint(org)
	f.addBacklog(e)
	ctx, cancel := context.WithTimeout(f.t.Context(), 3*time.Second)
	defer cancel()
	storetest.Check(f.t, f.service.DeleteEndpoint(ctx, auth.Call{Principal: auth.System(), Org: org.ID}, e.ID))
	if f.Count("queue WHERE endpoint_key = $1", e.Key) == 0 {
		f.t.Fatal("the call left nothing to do")
	}
	return e
}

func TestReplicasFinishAChangeThatItsCallLeft(t *testing.T) {
	eachMetered(t, func(t *testing.T, f *fixture, _ *meter) {
		f.deleteInAHurry(f.org)
		f.Reopen()
		for range 2 {
			background(t, func(ctx context.Context) {
				f.RunBulkChanges(ctx, func(err error) {
					if err != nil && !errors.Is(err, store.ErrLocked) {
						t.Error(err)
					}
				})
			})
		}
		f.awaitBulkChanges()
		f.wantCount(many, "deliveries WHERE status = 'cancelled'")
	})
}

func TestALockedOrgDelaysOnlyItsOwnBulkChange(t *testing.T) {
	eachMetered(t, func(t *testing.T, f *fixture, m *meter) {
		f.deleteInAHurry(f.org)
		other := f.deleteInAHurry(f.AddOrg("other"))
		m.locked.Store("acme")
		background(t, f.service.FinishBulkChanges)
		await(t, "the other org is done", func() bool { return f.Count("queue WHERE endpoint_key = $1", other.Key) == 0 })
		await(t, "the problem is reported", func() bool { return f.Health().Has(health.Bulk) })
		m.unlock()
		await(t, "the problem has ended", func() bool { return !f.Health().Has(health.Bulk) })
		f.awaitBulkChanges()
		f.wantEmpty("queue")
	})
}

func TestALockedOrgDoesNotStopTheStart(t *testing.T) {
	eachMetered(t, func(t *testing.T, f *fixture, m *meter) {
		f.addActions(100)
		other := f.AddEndpoint(f.AddOrg("other"))
		f.Exec(`UPDATE endpoints SET profile_fingerprint = 'old'`)
		const old = "endpoints WHERE profile_fingerprint = 'old'"
		m.locked.Store("acme")
		storetest.Check(t, f.service.ApplyProfileChanges(t.Context()))
		f.wantCount(0, old+" AND key = $1", other.Key)
		f.wantCount(100, old)
		background(t, f.service.FinishBulkChanges)
		m.unlock()
		await(t, "the locked org is revised", func() bool { return f.Count(old) == 0 })
	})
}
