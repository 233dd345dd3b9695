package store_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// These tests use Store.Change, which leaves a large change after its first step, as a crash would.

// finishBulk finishes the bulk changes, of which there must be some.
func (w world) finishBulk(t *testing.T) {
	t.Helper()
	equal(t, "a change is unfinished", w.Count("bulk_changes") > 0, true)
	for range 100 {
		n, err := w.StepBulkChanges(t.Context())
		if check(t, err); n == 0 {
			return
		}
	}
	t.Fatal("the changes do not end")
}

func (w world) setOrdered(t *testing.T, e *domain.Endpoint, ordered bool) {
	e.Ordered = ordered
	w.Save(e)
	if !ordered {
		w.Do(func(tx *store.Tx) error { return tx.DropOrder(t.Context(), e.Key) })
	}
}

// addActions adds the rule r with n actions. They are large, so that a step takes only about ten.
func (w world) addActions(t *testing.T, n int) (*domain.Rule, []*domain.Endpoint) {
	rule := &domain.Rule{OrgKey: w.org.Key, ID: "r", Name: "first", Events: domain.Subscription{"*"}, Enabled: true}
	w.Do(func(tx *store.Tx) error { return tx.SaveRule(t.Context(), rule) })
	actions := make([]*domain.Endpoint, n)
	for i := range actions {
		actions[i] = w.AddEndpoint(w.org, func(e *domain.Endpoint) { e.RuleID, e.Description = rule.ID, strings.Repeat("x", 200<<10) })
	}
	return rule, actions
}

func (w world) active(t *testing.T, e *domain.Endpoint) bool {
	lane, err := w.LaneEndpoint(t.Context(), e.Key)
	check(t, err)
	return lane.Active
}

type wakeCounter struct {
	*storetest.Lane
	wakeUps int
}

func (l *wakeCounter) Wake(store.Backlog) { l.wakeUps++ }

func TestDroppingOrderContinuesAfterARestart(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e := w.AddEndpoint(w.org, storetest.Ordered)
		w.addMany(600, "a", e)
		equal(t, "due", w.due(e), "0")
		w.setOrdered(t, e, false)
		w.Reopen()
		lane := &wakeCounter{Lane: w.lane}
		w.Listen(lane)
		w.finishBulk(t)
		equal(t, "wake-ups, one for each further step", lane.wakeUps, 2)
		equal(t, "due without order", len(w.lane.Due(e, 1000).Deliveries), 600)
	})
}

func TestOrderingAgainMidwayLeavesNothingParkedForEver(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e := w.AddEndpoint(w.org, storetest.Ordered)
		w.addMany(300, "a", e)
		equal(t, "due", w.due(e), "0")
		w.setOrdered(t, e, false)
		w.setOrdered(t, e, true)
		w.addMany(2, "b", e)
		ordered := w.Count("queue WHERE order_key IS NOT NULL")
		w.finishBulk(t)
		equal(t, "still ordered", w.Count("queue WHERE order_key IS NOT NULL"), ordered)
		equal(t, "due: the unordered ones and the first of each subject", len(w.lane.Due(e, 1000).Deliveries), 302-ordered+2)
	})
}

func TestTheLastOfTwoRenamesWins(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		ctx := t.Context()
		rule, actions := w.addActions(t, 22)
		for _, name := range []string{"second", "third"} {
			w.org.ExternalID, rule.Name = name, name
			w.Do(func(tx *store.Tx) error { return errors.Join(tx.SaveOrg(ctx, w.org), tx.SaveRule(ctx, rule)) })
			_, err := w.StepBulkChanges(ctx)
			check(t, err)
		}
		w.finishBulk(t)
		for _, e := range actions {
			stored, err := w.EndpointByKey(ctx, e.Key)
			check(t, err)
			rev, err := w.Revision(ctx, stored.Revision)
			check(t, err)
			equal(t, "the revision", rev, domain.Revision{Template: e.Template, OrgID: "third", RuleName: "third"})
		}
	})
}

func TestEveryLaneIsToldOnlyWhenTheOrgIsDisabledOrEnabled(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		_, actions := w.addActions(t, 15)
		save := func() { w.Do(func(tx *store.Tx) error { return tx.SaveOrg(t.Context(), w.org) }) }
		w.lane.Changes.Store(0)
		w.org.Name = "Acme"
		save()
		equal(t, "told of a new name", w.lane.Changes.Load(), 0)
		w.org.Enabled = false
		save()
		equal(t, "the last one is active", w.active(t, actions[14]), false)
		w.org.Enabled = true
		w.lane.Changes.Store(0)
		save()
		w.finishBulk(t)
		equal(t, "told after the reversal", w.lane.Changes.Load(), 15)
	})
}

func TestADeletedRuleStopsAtOnceAndKeepsItsIDUntilItsActionsAreGone(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		ctx := t.Context()
		rule, actions := w.addActions(t, 15)
		w.Add(w.org.Key, event("", `1`, actions...))
		w.addMany(450, "", actions[14])
		w.Do(func(tx *store.Tx) error { return tx.DeleteRule(ctx, rule) })

		routed, err := w.OrgWithRoutes(ctx, w.org.ID)
		check(t, err)
		equal(t, "routed", slices.ContainsFunc(routed.Routes, func(r *store.Route) bool { return r.Enabled }), false)
		equal(t, "active", w.active(t, actions[14]), false)
		_, err = w.Rule(ctx, w.org.Key, "r")
		equal(t, "reading the rule", err, store.ErrNotFound)
		err = w.Change(ctx, w.org.ID, func(tx *store.Tx) error { return tx.SaveRule(ctx, &domain.Rule{OrgKey: w.org.Key, ID: "r"}) })
		equal(t, "taking its id", domain.KindOf(err), domain.KindUnavailable)

		_, err = w.StepBulkChanges(ctx)
		check(t, err)
		_, successors := w.addActions(t, 1)
		w.addMany(1, "", successors[0])
		w.finishBulk(t)
		equal(t, "rows", w.rows(), [4]int{452, 1, 465, 0})
		equal(t, "endpoints", w.Count("endpoints WHERE deleted_at = 0"), 1)
		equal(t, "the new rule's action is active", w.active(t, successors[0]), true)
	})
}

func TestADeletedOrgStopsAtOnce(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		ctx := t.Context()
		_, actions := w.addActions(t, 15)
		w.Add(w.org.Key, event("", `1`, actions...))
		w.addGrants(domain.GrantKey, 0, 1001)
		w.Do(func(tx *store.Tx) error { return tx.DeleteOrg(ctx, w.org.Key) })

		equal(t, "active", w.active(t, actions[14]), false)
		var left []domain.Seq
		check(t, w.Backend.Query(ctx, store.AppendTo(&left), `SELECT id FROM grants`))
		equal(t, "keys whose row is left", len(left), 1)
		_, err := w.GrantByHash(ctx, domain.GrantKey, fmt.Sprint("hash", int64(left[0])))
		equal(t, "using the key", err, store.ErrNotFound)
		equal(t, "holding the key", w.Change(ctx, w.org.ID, func(tx *store.Tx) error { return tx.HoldKey(ctx, left[0]) }), store.ErrNotFound)
		keys, err := w.Keys(ctx, 0, store.Page{Limit: 1})
		check(t, err)
		equal(t, "listed keys", len(keys), 0)

		w.finishBulk(t)
		for _, table := range []string{"grants", "rules", "events", "queue", "revisions", "endpoints"} {
			equal(t, table, w.Count(table), 0)
		}
	})
}

func TestErasingCountsBytes(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		data := storetest.Incompressible(1 << 20)
		w.Add(w.org.Key, event("", data), event("", data), event("", data+data+data), event("", data))
		w.Do(func(tx *store.Tx) error { return tx.DeleteOrg(t.Context(), w.org.Key) })
		equal(t, "events after one step", w.Count("events"), 3)
		w.finishBulk(t)
		equal(t, "events in the end", w.Count("events"), 0)
	})
}

// addGrants gives the org grants with the ids 1 to n. Each one's hash is "hash" followed by its id.
func (w world) addGrants(kind domain.GrantKind, parent domain.Seq, n int) {
	w.Exec(fmt.Sprintf(`WITH RECURSIVE series (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM series WHERE n < %d)
		INSERT INTO grants (id, kind, hash, name, hint, role, org_key, user_id, parent, ends_by, created_at, expires_at)
		SELECT n, $1, 'hash' || n, '', '', 'admin', $2, '', $3, 0, 1, 1 FROM series`, n), kind, w.org.Key, parent)
}

// Replicas of schema version 1 accept every grant that has a row.
func TestARevocationDeletesRowsAtOnceAndEndsTheRest(t *testing.T) {
	for name, c := range map[string]struct {
		revoke         func(*testing.T, *store.Tx, *domain.Grant) error
		keys, sessions int
	}{
		"key": {func(t *testing.T, tx *store.Tx, g *domain.Grant) error { return tx.DeleteGrant(t.Context(), g) }, 0, 1},
		"sessions": {func(t *testing.T, tx *store.Tx, g *domain.Grant) error {
			return tx.DeleteSessions(t.Context(), g.OrgKey)
		}, 1, 1},
		"org": {func(t *testing.T, tx *store.Tx, g *domain.Grant) error { return tx.DeleteOrg(t.Context(), g.OrgKey) }, 0, 2},
	} {
		t.Run(name, func(t *testing.T) {
			each(t, func(t *testing.T, w world) {
				key := &domain.Grant{Kind: domain.GrantKey, Hash: "key", Role: domain.RoleAdmin, OrgKey: w.org.Key}
				w.Do(func(tx *store.Tx) error { return tx.AddGrant(t.Context(), key) })
				w.addGrants(domain.GrantSession, key.ID.Seq(), 1001)
				w.Do(func(tx *store.Tx) error { return c.revoke(t, tx, key) })
				var left []string
				check(t, w.Backend.Query(t.Context(), store.AppendTo(&left), `SELECT hash FROM grants WHERE kind = 'session'`))
				equal(t, "rows of keys and sessions", []int{w.Count("grants WHERE kind = 'key'"), len(left)}, []int{c.keys, c.sessions})
				_, err := w.GrantByHash(t.Context(), domain.GrantSession, left[0])
				equal(t, "using a session that is left", err, store.ErrNotFound)
			})
		})
	}
}

func TestEndpointsThatAreBeingDeletedNeedNoProfile(t *testing.T) {
	for _, what := range []string{"rule", "org"} {
		t.Run(what, func(t *testing.T) {
			each(t, func(t *testing.T, w world) {
				ctx := t.Context()
				rule, _ := w.addActions(t, 15)
				w.AddEndpoint(w.AddOrg("other"), func(e *domain.Endpoint) { e.Profile = "zulu" })
				uses, err := w.ProfilesInUse(ctx)
				check(t, err)
				equal(t, "profiles before", len(uses), 2)
				w.Do(func(tx *store.Tx) error {
					if what == "rule" {
						return tx.DeleteRule(ctx, rule)
					}
					return tx.DeleteOrg(ctx, w.org.Key)
				})
				equal(t, "some actions are left", w.Count("endpoints WHERE deleted_at = 0") > 1, true)
				after, err := w.ProfilesInUse(ctx)
				check(t, err)
				equal(t, "profiles after", after, uses[1:])
			})
		})
	}
}
