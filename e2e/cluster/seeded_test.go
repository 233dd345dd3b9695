//go:build slow && unix

package cluster

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"net/http"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// keptSeeds run in every check. Between them they cause every kind of fault. Add a seed that has found a bug.
var keptSeeds = []uint64{7, 10, 6, 11}

var (
	seedsFlag    = flag.String("faults.seeds", "", "run these `seeds`, separated by commas, instead of the kept ones")
	durationFlag = flag.Duration("faults.for", 0, "start fresh seeds for this long instead; use it with -v and -timeout 0")
	parallelFlag = flag.Int("faults.parallel", 2, "how many seeds run at once")
)

// TestSeededFaults runs three replicas under load, and causes the faults that a seed chooses. A seed
// fixes the faults and their order. It cannot fix which statement is running at that moment, so a
// failure may need several runs of its seed to appear again.
func TestSeededFaults(t *testing.T) {
	h.Once(t)
	h.Binary(t)
	seeds, rounds := chosenSeeds(t), roundsPerSeed
	if h.Race && *seedsFlag == "" {
		seeds, rounds = seeds[:1], 2
	}
	var started atomic.Int64
	end := time.Now().Add(*durationFlag)
	next := func() (seed uint64, ok bool) {
		if *durationFlag > 0 {
			return rand.Uint64N(1e9), time.Now().Before(end)
		}
		if i := int(started.Add(1)) - 1; i < len(seeds) {
			return seeds[i], true
		}
		return 0, false
	}
	var runners sync.WaitGroup
	for range *parallelFlag {
		runners.Go(func() {
			for seed, ok := next(); ok; seed, ok = next() {
				t.Run(fmt.Sprint(seed), func(t *testing.T) { runSeed(t, seed, rounds) })
			}
		})
	}
	runners.Wait()
}

func chosenSeeds(t *testing.T) (seeds []uint64) {
	if *seedsFlag == "" {
		return keptSeeds
	}
	for text := range strings.SplitSeq(*seedsFlag, ",") {
		seed, err := strconv.ParseUint(text, 10, 64)
		if err != nil {
			t.Fatalf("-faults.seeds has %q; give whole numbers, as in 7,12", text)
		}
		seeds = append(seeds, seed)
	}
	return seeds
}

func runSeed(t *testing.T, seed uint64, rounds int) {
	plan := planRounds(seed)[:rounds]
	t.Logf("seed %d: %v", seed, plan)
	w := newWorld(t, seed)
	defer w.close()
	w.startLoad()
	w.settle()
	for _, r := range plan {
		w.play(r)
		if t.Failed() {
			return
		}
	}
	w.finish()
}

// play causes a round's faults, ends them, and waits for the cluster to recover.
func (w *world) play(r round) {
	w.note("round: %v", r)
	var effects []effect
	for _, f := range r.faults {
		effects = append(effects, f.kind.cause(w, f))
		w.pass(f.gap)
	}
	if r.lasting {
		// At least one replica is healthy, so the work must go on although the faults have not ended.
		w.awaitQuietEvents()
		w.awaitDueWork()
		for _, e := range effects {
			if e.check != nil {
				e.check()
			}
		}
	}
	for _, e := range effects {
		if e.end != nil {
			e.end()
		}
	}
	w.settle()
}

// settle requires every replica and every org to work again.
func (w *world) settle() {
	since := time.Now()
	for _, r := range w.replicas {
		w.await(since, sendLimit, r.name+" to be ready", func() bool { return isReady(w.t, r.process()) })
	}
	w.awaitQuietEvents()
	w.await(since, sendLimit, "every busy org to publish", func() bool { return w.ledger.publishedSince(since, busyOrgs) })
	w.awaitDueWork()
	w.await(since, 2*silentLockLimit, "silent connections to lose their locks", func() bool { return !w.watcher.seesSilentLocks() })
	w.note("settled")
}

// finish stops the load, and compares what the publishers, the receiver and the database have seen.
func (w *world) finish() {
	w.stopLoad()
	for _, ep := range w.ledger.allEndpoints() {
		if ep.switched {
			w.insist(http.MethodPatch, ep.path, h.JSON{"enabled": true})
		}
	}
	for _, s := range w.settings {
		w.verify(s)
	}
	w.awaitDueWork()
	w.await(time.Now(), sendLimit, "the queue to empty", func() bool { return w.admin().holds(`SELECT NOT EXISTS (SELECT FROM queue)`) })
	for _, problem := range w.ledger.check(w.readKept(), w.faults) {
		w.fail("%s", problem)
	}
	for _, r := range w.replicas {
		for _, p := range r.lives {
			loggedOnce(w.t, p)
			for _, problem := range checkLog(p.Stderr.String(), w.faults) {
				w.fail("%s: %s", r.name, problem)
			}
		}
	}
	w.t.Logf("seed %d: %d faults; %s; the longest wait of a due delivery %v", w.seed, w.faults, w.ledger.summary(), w.watcher.longestWait())
}
