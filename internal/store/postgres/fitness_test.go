package postgres

import (
	"testing"
	"testing/synctest"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

func TestAFailingReplicaGivesUpItsWorkInTwoSteps(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var f fitness
		cluster := &clusterState{holding: true}
		expect := func(what string, seconds int, failing, ready, giveUp bool) {
			t.Helper()
			var gaveUp bool
			for range seconds {
				clock.Sleep(t.Context(), time.Second, nil)
				f.update(failing, DefaultLease)
				gaveUp = f.mustGiveUp(cluster, DefaultLease)
			}
			if f.ready() != ready || gaveUp != giveUp {
				t.Errorf("%s: ready is %v and giving up is %v", what, f.ready(), gaveUp)
			}
		}
		expect("after a short failure", 2, true, true, false)
		f.restart()
		expect("after an outage", 2, true, true, false)
		expect("while no other replica works", 30, true, false, false)
		cluster.otherReady = true
		expect("just after another has recovered", 2, true, false, false)
		expect("while another works", 2, true, false, true)
		expect("just after it has recovered", 2, false, false, false)
		expect("later", 4, false, true, false)
	})
}
