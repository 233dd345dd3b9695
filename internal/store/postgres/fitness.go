package postgres

import "time"

// fitness decides whether this replica should own partitions. Renewing a lease takes one small write,
// which can succeed while the reads or commits that deliveries need all fail. Such a replica must not
// keep endpoints that another could send to.
//
// It gives them up in two steps. First it says in its row that it is not ready. Its quota is then
// zero, so it releases its partitions in the usual way, without duplicates. But it keeps holds for the
// outcomes that it cannot store. So if it is still failing some time later, and another replica is not,
// it gives up its lease and those outcomes.
//
// All times are fractions of the lease. Only the goroutine that renews the lease uses this.
type fitness struct {
	failing  bool
	changed  time.Time // when failing last changed
	notReady bool
	// stuckSince is when the conditions of mustGiveUp began to hold, or zero.
	stuckSince time.Time
}

func (f *fitness) ready() bool { return !f.notReady }

// update records whether the replica is failing now. Readiness follows with a delay in both directions,
// so that a single error or success does not move partitions.
func (f *fitness) update(failing bool, lease time.Duration) {
	if failing != f.failing {
		f.failing, f.changed = failing, time.Now()
	}
	delay := lease / 2
	if failing {
		delay = lease / 4
	}
	if time.Since(f.changed) >= delay {
		f.notReady = failing
	}
}

// restart starts the delays again after a failed heartbeat. In an outage everything fails on every replica,
// and that is no reason to move partitions when it ends.
func (f *fitness) restart() { f.failing, f.changed, f.stuckSince = false, time.Now(), time.Time{} }

// mustGiveUp reports whether the replica should give up its lease.
func (f *fitness) mustGiveUp(cluster *clusterState, lease time.Duration) bool {
	if !f.failing || !f.notReady || !cluster.otherReady || !cluster.holding && cluster.mine == 0 {
		f.stuckSince = time.Time{}
		return false
	}
	if f.stuckSince.IsZero() {
		f.stuckSince = time.Now()
	}
	return time.Since(f.stuckSince) > lease/4
}
