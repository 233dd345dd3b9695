package store_test

import (
	"context"
	"errors"
	"log/slog"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/seal"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

type lines chan string

func (l lines) Write(p []byte) (int, error) {
	select {
	case l <- string(p):
	default:
	}
	return len(p), nil
}

// The replica joins, but its Member does not run until the end, so it behaves like a paused
// process.
func TestAnOutdatedReplicaWritesNothing(t *testing.T) {
	t.Parallel()
	for hint, makeOutdated := range map[string]func(*storetest.Fixture, store.Backend) error{
		"run a newer Postern": func(_ *storetest.Fixture, other store.Backend) error {
			return store.MigrateFurther(t.Context(), other, `ALTER TABLE replicas ADD zone TEXT NOT NULL`)
		},
		"the new --master-key": func(f *storetest.Fixture, other store.Backend) error {
			f.Exec(`UPDATE replicas SET expires_at = now()`)
			rekey := store.Rekey{Old: f.Options().MasterKey, New: seal.NewKey(), CheckIdle: postgres.CheckIdle, Progress: func(string, int64, int64) {}}
			return rekey.Run(t.Context(), other)
		},
	} {
		t.Run(hint, func(t *testing.T) {
			t.Parallel()
			ctx, url, log := t.Context(), pgtest.URL(t), make(lines, 100)
			open := func() store.Backend {
				db, err := postgres.Open(ctx, url)
				check(t, err)
				return db
			}
			f, other := storetest.New(t, open), open()
			defer other.Close()
			logger := slog.New(slog.NewTextHandler(log, nil))
			member := postgres.NewMember(f.Backend.(*postgres.DB), postgres.MemberConfig{
				Store: f.Store, Lease: time.Minute, Logger: logger, Health: health.NewMonitor(logger), Clock: clock.System{},
			})
			check(t, member.Join(ctx, storetest.NoLanes{}))
			org := f.AddOrg("acme")
			e := f.AddEndpoint(org)
			check(t, makeOutdated(f, other))

			writeOnly, err := f.Backend.Begin(ctx)
			check(t, err)
			defer writeOnly.Rollback(ctx)
			check(t, writeOnly.Exec(ctx, `DELETE FROM endpoints`))
			for what, err := range map[string]error{
				"a write that reads nothing": writeOnly.Commit(ctx),
				"a publish":                  f.Publish(t.Context(), &store.Publication{Org: org.Key, Uncached: true, Events: []*store.NewEvent{event("", `1`, e)}}),
				"readiness":                  f.CheckCurrent(ctx, f.Backend),
			} {
				equal(t, what+" is refused", errors.Is(err, store.ErrOutdated) && domain.KindOf(err) == domain.KindUnavailable, true)
			}
			writeOnly.Rollback(ctx)
			equal(t, "a change is refused", errors.Is(f.Change(ctx, store.ServerWide, func(*store.Tx) error { return nil }), store.ErrOutdated), true)

			running, stop := context.WithTimeout(ctx, 30*time.Second)
			defer stop()
			done := make(chan struct{})
			go func() { defer close(done); member.Run(running, running.Done()) }()
			for said := ""; !strings.Contains(said, hint); {
				select {
				case said = <-log:
				case <-done:
					t.Fatal("the log does not say how to fix it")
				}
			}
			_, leased := member.Fence(e.Key)
			equal(t, "it may deliver", leased, false)
			equal(t, "replicas, endpoints, events", []int{f.Count("replicas"), f.Count("endpoints"), f.Count("events")}, []int{0, 1, 0})
			stop()
			<-done
		})
	}
}

func TestAFailedMigrationChangesNothing(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		err := store.MigrateFurther(t.Context(), w.Backend, `DELETE FROM orgs; SELECT * FROM missing`)
		equal(t, "it failed", err != nil, true)
		equal(t, "orgs", w.Count("orgs"), 1)
		check(t, w.Ready(t.Context()))
		check(t, store.MigrateFurther(t.Context(), w.Backend, `DELETE FROM orgs`))
		equal(t, "outdated", errors.Is(w.Ready(t.Context()), store.ErrOutdated), true)
	})
}

func TestLookupsOfTextThatCannotBeStoredFindNothing(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		for _, id := range []string{"a\x00b", "caf\xe9"} {
			_, err := w.Rule(t.Context(), w.org.Key, id)
			equal(t, "a read", err, store.ErrNotFound)
			equal(t, "a transaction", w.Change(t.Context(), store.ServerWide, func(tx *store.Tx) error {
				_, err := tx.Endpoint(t.Context(), w.org.Key, id)
				return err
			}), store.ErrNotFound)
		}
	})
}
