//go:build slow && unix

package cluster

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

const roundsPerSeed = 5

// round is one fault, or two that overlap. They have different victims, so one replica stays healthy.
type round struct {
	faults []fault
	// lasting keeps the faults until all due work has been done in spite of them.
	lasting bool
}

type fault struct {
	kind   *faultKind
	victim int
	quiet  string        // the org that gets one event as the fault starts, and no later one
	gap    time.Duration // until the round's next step
	alone  bool
	rng    *rand.Rand // for the kind's own choices, so that they do not change the rest of the plan
}

type faultKind struct {
	name   string
	weight int
	cause  func(*world, fault) effect
	// global means that it has no victim. A round has at most one such fault.
	global bool
}

// effect is a fault that has been caused. Either function may be nil.
type effect struct {
	check func() // requires what must hold once the fault has lasted
	end   func()
}

// A change to this list, or to planRounds, changes what every kept seed does.
var faultKinds = []*faultKind{
	{name: "cut connections", weight: 3, cause: func(w *world, f fault) effect { return w.breakConnections(f, false) }},
	{name: "silence connections", weight: 5, cause: func(w *world, f fault) effect { return w.breakConnections(f, true) }},
	{name: "cut off", weight: 2, cause: (*world).cutOff},
	{name: "pause", weight: 2, cause: (*world).pauseReplica},
	{name: "kill", weight: 2, cause: (*world).killReplica},
	{name: "lock rows", weight: 2, global: true, cause: (*world).lockRows},
	{name: "fail over", weight: 1, global: true, cause: func(w *world, f fault) effect { return w.failOver(f, false) }},
	{name: "fail over and lose commits", weight: 2, global: true, cause: func(w *world, f fault) effect { return w.failOver(f, true) }},
}

func planRounds(seed uint64) (plan []round) {
	rng := rand.New(rand.NewPCG(seed, 0))
	var kinds []*faultKind
	for _, k := range faultKinds {
		kinds = append(kinds, slices.Repeat([]*faultKind{k}, k.weight)...)
	}
	for range roundsPerSeed {
		r, n := round{lasting: rng.IntN(2) == 0}, 1+rng.IntN(3)/2
		victims, orgs := rng.Perm(3), rng.Perm(len(quietOrgs))
		for i := 0; i < n; i = len(r.faults) {
			if k := kinds[rng.IntN(len(kinds))]; i == 0 || !k.global || !r.faults[0].kind.global {
				r.faults = append(r.faults, fault{kind: k, victim: victims[i], quiet: quietOrgs[orgs[i]], alone: n == 1,
					gap: between(rng, 0, 4*time.Second), rng: rand.New(rand.NewPCG(seed, rng.Uint64()))})
			}
		}
		plan = append(plan, r)
	}
	return plan
}

func between(rng *rand.Rand, least, most time.Duration) time.Duration {
	return least + time.Duration(rng.Int64N(int64(most-least)))
}

func (r round) String() string {
	var names []string
	for _, f := range r.faults {
		if names = append(names, f.kind.name); !f.kind.global {
			names[len(names)-1] += fmt.Sprint(" ", f.victim)
		}
	}
	if r.lasting {
		return "(" + strings.Join(names, " + ") + ", lasting)"
	}
	return "(" + strings.Join(names, " + ") + ")"
}

func TestKeptSeedsCauseEveryFault(t *testing.T) {
	caused := map[*faultKind]bool{}
	for _, seed := range keptSeeds {
		for _, r := range planRounds(seed) {
			for _, f := range r.faults {
				caused[f.kind] = true
			}
		}
	}
	for _, k := range faultKinds {
		if !caused[k] {
			t.Errorf("no kept seed causes the fault %q", k.name)
		}
	}
}

// struck records a fault. The time that the cluster has to recover starts again.
func (w *world) struck(format string, args ...any) {
	w.faults++
	w.watcher.restartClocks()
	w.note(format, args...)
}

// breakConnections breaks a few of the victim's connections, each at a random byte of a request or a reply.
func (w *world) breakConnections(f fault, silent bool) effect {
	r := w.replicas[f.victim]
	n := 1 + f.rng.IntN(4)
	for i := range n {
		share := f.rng.Float64() * 1.1 // above 1, all of it gets through
		spec := pgtest.Fault{Silent: silent, InReply: f.rng.IntN(3) == 0, Pass: func(data []byte) int { return int(share * float64(len(data))) }}
		if !silent && !spec.InReply && f.rng.IntN(2) == 0 {
			spec.Late = between(f.rng, 100*time.Millisecond, 3*time.Second)
		}
		key := w.newKey(f.quiet)
		switch choice := f.rng.IntN(6); {
		case i == n-1 && choice < 4:
			spec.After = []string{key, pgtest.Commit}
		case choice == 0:
			spec.After, spec.Skip = []string{pgtest.Commit}, f.rng.IntN(4)
		case choice == 1:
			spec.After = []string{"FROM queue"}
		case choice == 2:
			spec.After = []string{"UPDATE "}
		default:
			spec.Skip = f.rng.IntN(30)
		}
		trap := r.proxy.Set(spec)
		if retry := f.rng.IntN(2) == 0; i == n-1 {
			w.publishQuietly(r, f.quiet, key, retry)
		}
		timer := time.NewTimer(scaled(2 * time.Second))
		select {
		case passed := <-trap.Sprung:
			w.struck("%s: connection broken (silent %v, in reply %v, late %v, after %q) at byte %d, after %q; silent ports %v",
				r.name, silent, spec.InReply, spec.Late, spec.After, len(passed), printable(passed), r.proxy.SilentPorts())
		case <-timer.C:
			trap.Remove()
			w.struck("%s: no request matched %q", r.name, spec.After)
		}
		timer.Stop()
	}
	return effect{}
}

// printable returns the last words of a message.
func printable(data []byte) string {
	text := strings.Join(strings.FieldsFunc(string(data), func(r rune) bool { return r <= ' ' || r > '~' }), " ")
	return text[max(0, len(text)-120):]
}

func (w *world) cutOff(f fault) effect {
	r := w.replicas[f.victim]
	if f.rng.IntN(3) == 0 {
		r.proxy.Refuse()
		r.proxy.CutAll()
		w.struck("%s: all connections cut, and new ones refused", r.name)
	} else {
		r.proxy.SilenceAll()
		w.struck("%s: all connections silenced, and new ones too", r.name)
	}
	since := time.Now()
	w.publishQuietly(w.next(), f.quiet, w.newKey(f.quiet), true)
	w.cut = append(w.cut, r)
	return effect{
		check: func() { awaitOutageShown(w.t, since, r.process()) },
		end: func() {
			r.proxy.Restore()
			w.cut = nil
			w.note("%s: may connect again", r.name)
		},
	}
}

// catchInTransaction returns just after the replica has sent some request, or after a short wait.
// A signal at a random moment would nearly always find it idle.
func catchInTransaction(r *replica, rng *rand.Rand) {
	target := r.proxy.Requests() + 1 + rng.IntN(10)
	for since, poll := time.Now(), time.Tick(100*time.Microsecond); r.proxy.Requests() < target && time.Since(since) < time.Second; {
		<-poll
	}
}

func (w *world) pauseReplica(f fault) effect {
	r := w.replicas[f.victim]
	r.update(r.away.begin)
	w.publishQuietly(r, f.quiet, w.newKey(f.quiet), true)
	catchInTransaction(r, f.rng)
	r.process().Signal(syscall.SIGSTOP)
	w.struck("%s: paused", r.name)
	return effect{end: func() {
		if p := r.process(); p.Exited() {
			w.t.Fatalf("%s exited with status %d while it was paused", r.name, p.Wait())
		}
		r.process().Signal(syscall.SIGCONT)
		r.update(r.away.end)
		w.note("%s: resumed", r.name)
	}}
}

// killReplica ends the process. Sometimes its machine is lost with it, so that PostgreSQL does not see its connections close.
func (w *world) killReplica(f fault) effect {
	r, machineLost := w.replicas[f.victim], f.rng.IntN(2) == 0
	r.update(r.away.begin)
	w.publishQuietly(r, f.quiet, w.newKey(f.quiet), true)
	catchInTransaction(r, f.rng)
	if machineLost {
		r.proxy.SilenceAll()
	}
	r.process().Kill()
	w.struck("%s: killed (with its machine: %v)", r.name, machineLost)
	return effect{end: func() {
		r.proxy.Restore()
		w.launch(r)
		r.update(r.away.end)
		w.note("%s: restarted", r.name)
	}}
}

func (w *world) lockRows(f fault) effect {
	org, table := busyOrgs[f.rng.IntN(len(busyOrgs))], []string{"endpoints", "orgs", "queue"}[f.rng.IntN(3)]
	ctx, conn := w.t.Context(), w.admin().connect()
	w.t.Cleanup(func() { _ = conn.Close(ctx) }) // it is normally closed already
	w.watcher.excuse(org)
	// A replica's transaction may have the rows, and the queue is often empty.
	w.await(time.Now(), sendLimit, "rows to lock", func() bool {
		for range 100 {
			_, err := conn.Exec(ctx, `ROLLBACK; BEGIN; SET LOCAL lock_timeout = '500ms'`)
			h.Check(w.t, err)
			if tag, err := conn.Exec(ctx, rowLocks[table], org); err != nil || tag.RowsAffected() > 0 {
				return err == nil
			}
			w.pass(2 * time.Millisecond)
		}
		return false
	})
	w.struck("rows of %s locked in %s", org, table)
	since := time.Now()
	// A replica that has not yet found all its silent connections may be slow for that reason.
	var prompt []*replica
	for _, r := range w.replicas {
		if f.alone && r.proxy.Stranded() == 0 {
			r.update(func() { r.lockedOrg = org; r.prompt.begin() })
			prompt = append(prompt, r)
		}
	}
	w.publishQuietly(w.next(), f.quiet, w.newKey(f.quiet), true)
	return effect{
		check: func() {
			w.pass(callLimit - time.Since(since)) // so that the org's own calls reach their limit
			w.awaitDueWork()
		},
		end: func() {
			for _, r := range prompt {
				r.update(r.prompt.end)
			}
			h.Check(w.t, conn.Close(ctx))
			w.watcher.excuse("")
			w.note("rows of %s unlocked", org)
		},
	}
}

// failOver crashes the primary and promotes the standby. Sometimes the old primary's machine is lost,
// so that the replicas do not see their connections close.
func (w *world) failOver(f fault, loseCommits bool) effect {
	old, machineLost := w.primary, f.rng.IntN(2) == 0
	var edited []*setting
	if loseCommits {
		w.ledger.update(w.ledger.unsafe.begin)
		old.SetSynchronous(w.t, false)
		old.StopReplication(w.t, w.standby)
		w.note("replication stopped")
		// Make sure that the replicas have seen edits that will be lost, to endpoints that nothing edits later.
		for _, s := range w.settings {
			if s.endpoint.org == f.quiet && f.rng.IntN(2) == 0 {
				edited = append(edited, s)
			}
		}
		w.editAll(edited)
		w.publishQuietly(w.next(), f.quiet, w.newKey(f.quiet), false)
		w.pass(between(f.rng, 200*time.Millisecond, 3*time.Second))
	}
	// A replica that another fault has cut off stays so.
	reachable := slices.DeleteFunc(slices.Clone(w.replicas), func(r *replica) bool { return slices.Contains(w.cut, r) })
	for _, r := range reachable {
		if machineLost {
			r.proxy.SilenceAll()
		}
	}
	w.watcher.restartClocks()
	h.Check(w.t, old.Stop("immediate"))
	w.note("primary crashed (with its machine: %v)", machineLost)
	w.pass(between(f.rng, 0, 3*time.Second))
	w.standby.Promote(w.t)
	w.mu.Lock()
	w.primary = w.standby
	w.mu.Unlock()
	if loseCommits {
		w.ledger.update(w.ledger.unsafe.end)
	}
	for _, r := range w.replicas {
		r.proxy.PointAt(w.primary)
	}
	for _, r := range reachable {
		r.proxy.Restore()
	}
	w.struck("standby promoted")
	old.Close()
	w.inBackground(func() {
		for _, s := range edited {
			w.verify(s)
		}
		w.publish(w.next(), f.quiet, true, &event{key: w.newKey(f.quiet)})
	})
	return effect{end: func() {
		w.addStandby()
		w.note("new standby is synchronous")
	}}
}
