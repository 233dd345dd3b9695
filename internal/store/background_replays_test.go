package store_test

import (
	"errors"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// All steps are read before any is stored, as can happen with workers on several replicas.
func TestReplayStepsThatRace(t *testing.T) {
	storetest.Each(t, func(t *testing.T, open storetest.Opener) {
		f, ctx := storetest.New(t, open), t.Context()
		org := f.AddOrg("acme")
		e := f.AddEndpoint(org)
		events := []*store.NewEvent{storetest.Event("", "1"), storetest.Event("", "2"), storetest.Event("", "3")}
		f.Add(org.Key, events...)
		read := func(only domain.ReplayScope) (step store.ReplayStep) {
			f.Do(func(tx *store.Tx) (err error) {
				step.Replay, err = tx.StartReplay(ctx, e, time.Unix(0, 0), tx.Now.Add(time.Second), only)
				return err
			})
			routed, err := f.OrgWithRoutes(ctx, org.ID)
			storetest.Check(t, err)
			page, err := f.ReplayEvents(ctx, step.Replay, "", 10)
			storetest.Check(t, err)
			step.Route, step.Scanned, step.Matched = routed.Routes[0], page, page
			return step
		}
		advance := func(what string, step store.ReplayStep, want error) {
			t.Helper()
			if err, n := f.AdvanceReplay(ctx, step), f.Count("queue"); !errors.Is(err, want) || n != 2 {
				t.Fatalf("%s: %v with %d queued, want %v with 2", what, err, n, want)
			}
		}
		first, second, stopped, outdated := read(domain.ReplayUndelivered), read(domain.ReplayUndelivered), read(domain.ReplayAll), read(domain.ReplayAll)
		f.Do(func(tx *store.Tx) error {
			_, err := tx.StopReplay(ctx, e, stopped.Replay)
			return errors.Join(err, tx.DeleteEvent(ctx, events[1].ID.Seq()))
		})
		advance("a page with an erased event", first, nil)
		advance("the same page again", first, store.ErrStale)
		advance("another replay of the undelivered", second, nil)
		advance("a stopped replay", stopped, store.ErrStale)
		f.SetEnabled(e, false)
		advance("a changed endpoint", outdated, store.ErrStale)

		f.Clock.Advance(2 * time.Hour)
		storetest.Check(t, f.Prune(ctx, time.Hour))
		if n := f.Count("replays"); n != 3 {
			t.Errorf("retention left %d replays, want the 3 running", n)
		}
		storetest.Check(t, f.EraseOrg(ctx, org.Key))
		if n := f.Count("replays"); n != 0 {
			t.Errorf("%d replays outlived their org", n)
		}
	})
}
