package replay_test

import (
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// These tests follow "Changes during a replay" in docs/replay.md.

// startAndFillWindow starts a replay of the events 0 to 9, and lets it queue the first four.
func (f *fixture) startAndFillWindow(e *domain.Endpoint) (*domain.Replay, []*store.NewEvent) {
	f.t.Helper()
	events := f.addEvents(f.org, 10)
	r := f.start(e, domain.ReplayAll)
	f.work()
	f.wantDue("the first window", e, "0", "1", "2", "3")
	return r, events
}

func TestAStoppedReplayQueuesNoMore(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e := f.AddEndpoint(f.org, windowOf4)
		r, _ := f.startAndFillWindow(e)
		f.Do(func(tx *store.Tx) error {
			_, err := tx.StopReplay(t.Context(), e, r)
			return err
		})
		f.wantDue("deliveries that were already queued", e, "0", "1", "2", "3")
		f.deliverDue(e)
		f.work()
		f.wantProgress(r, domain.ReplayIsStopped, 4, 4)
	})
}

func TestAReplayWaitsWhileSomethingIsDisabled(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEvents(f.org, 2)
		rule := &domain.Rule{OrgKey: f.org.Key, Name: "r", Events: domain.Subscription{"*"}}
		setRuleEnabled := func(enabled bool) {
			rule.Enabled = enabled
			f.Do(func(tx *store.Tx) error { return tx.SaveRule(t.Context(), rule) })
		}
		setRuleEnabled(true)
		e := f.AddEndpoint(f.org, func(e *domain.Endpoint) { e.RuleID = rule.ID })

		for name, setEnabled := range map[string]func(bool){
			"the endpoint": func(enabled bool) { f.SetEnabled(e, enabled) },
			"the rule":     setRuleEnabled,
			"the org": func(enabled bool) {
				f.org.Enabled = enabled
				f.Do(func(tx *store.Tx) error { return tx.SaveOrg(t.Context(), f.org) })
			},
		} {
			setEnabled(false)
			r := f.start(e, domain.ReplayAll)
			f.work()
			f.wantDue(name+" is disabled", e)
			f.wantProgress(r, domain.ReplayIsRunning, 0, 0)

			setEnabled(true)
			f.work()
			f.wantDue(name+" is enabled again", e, "0", "1")
			f.deliverDue(e)
		}
	})
}

func TestAnEditAppliesToTheEventsThatAreNotReadYet(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e := f.AddEndpoint(f.org, windowOf4)
		r, _ := f.startAndFillWindow(e)
		e.Filter, e.Template = "data >= 8", `{"edited": "${data}"}`
		f.Save(e)
		f.deliverDue(e)
		f.work()
		f.wantDue("after the edit", e, "8", "9")
		f.wantProgress(r, domain.ReplayIsCompleted, 10, 6)
		for _, d := range f.due(e) {
			if d.Revision != e.Revision {
				t.Errorf("event %s does not use the new template", d.Event.Subject)
			}
		}
	})
}

func TestDeletingTheEndpointStopsItsReplay(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e := f.AddEndpoint(f.org, windowOf4)
		r, _ := f.startAndFillWindow(e)
		f.Do(func(tx *store.Tx) error { return tx.DeleteEndpoint(t.Context(), e) })
		f.work()
		f.wantProgress(r, domain.ReplayIsStopped, 4, 4)
	})
}

func TestADeletedEventIsSkipped(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e := f.AddEndpoint(f.org, windowOf4)
		_, events := f.startAndFillWindow(e)
		f.Do(func(tx *store.Tx) error { return tx.DeleteEvent(t.Context(), events[5].ID.Seq()) })
		f.deliverDue(e)
		f.work()
		f.wantDue("without event 5", e, "4", "6", "7", "8")
	})
}

func TestAReplayResumesAfterARestart(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		e := f.AddEndpoint(f.org, windowOf4)
		r, _ := f.startAndFillWindow(e)
		f.restart()
		f.work()
		f.wantDue("the window is still full", e, "0", "1", "2", "3")

		for _, window := range [][]string{numbers(4, 8), numbers(8, 10)} {
			f.deliverDue(e)
			f.restart()
			f.work()
			f.wantDue("the next window", e, window...)
		}
		f.wantProgress(r, domain.ReplayIsCompleted, 10, 10)
	})
}
