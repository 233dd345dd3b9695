//go:build slow && unix

package cluster

import (
	"context"
	"fmt"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

// world is everything that one seed runs. Faults are caused on the test's goroutine. The load and
// the watchers have goroutines of their own, which report through fail.
type world struct {
	t     *testing.T
	seed  uint64
	began time.Time
	flags []string

	standby  *pgtest.Cluster
	replicas []*replica
	receiver *httptest.Server
	ledger   *ledger
	watcher  *watcher
	settings []*setting
	faults   int
	keys     atomic.Int64
	cut      []*replica // those that are cut off from the database now

	load, watching     context.Context
	endLoad, endWatch  context.CancelFunc
	callers, observers sync.WaitGroup
	described          sync.Once

	mu          sync.Mutex
	primary     *pgtest.Cluster
	position    int // of the load balancer
	quietEvents int // how many are still being published
	timeline    []string
	failures    int
}

// replica is one place in the cluster. Its process changes when it is restarted.
type replica struct {
	name  string
	proxy *pgtest.Proxy

	mu    sync.Mutex
	lives []*h.Process
	away  periods // when it was paused or dead
	// prompt is when it had to answer every org at once, except for lockedOrg.
	prompt    periods
	lockedOrg string
}

func (r *replica) process() *h.Process {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.lives[len(r.lives)-1]
}

func (r *replica) update(f func()) {
	r.mu.Lock()
	defer r.mu.Unlock()
	f()
}

func newWorld(t *testing.T, seed uint64) *world {
	w := &world{t: t, seed: seed, began: time.Now(), ledger: newLedger(), primary: pgtest.Start(t, "fsync=off", "shared_buffers=32MB")}
	w.flags = newCluster(t, "", nil).flags
	url := ordinaryRole(t, w.primary)
	w.addStandby()
	w.receiver = httptest.NewServer(w.ledger)
	t.Cleanup(func() { w.receiver.CloseClientConnections(); w.receiver.Close() })
	for i := range 3 {
		r := &replica{name: fmt.Sprint("replica ", i), proxy: pgtest.NewProxy(t, url)}
		w.replicas = append(w.replicas, r)
		w.launch(r)
	}
	w.admin().await("every replica to own partitions", `SELECT count(DISTINCT replica) = 3 AND count(replica) = count(*) FROM partitions`)
	w.load, w.endLoad = context.WithCancel(t.Context())
	w.watching, w.endWatch = context.WithCancel(t.Context())
	w.watcher = newWatcher()
	w.observers.Go(w.watchDatabase)
	w.observers.Go(w.watchMachine)
	for _, r := range w.replicas {
		w.observers.Go(func() { w.watchReadiness(r) })
		w.observers.Go(func() { w.watchRequestRate(r) })
	}
	return w
}

func (w *world) addStandby() {
	w.standby = w.primary.StartStandby(w.t)
	w.primary.SetSynchronous(w.t, true)
}

func (w *world) launch(r *replica) {
	p := h.Launch(w.t, h.Postgres(r.proxy.URL), w.flags...).Ready()
	r.update(func() { r.lives = append(r.lives, p) })
}

// admin reaches the current primary directly, as its superuser.
func (w *world) admin() *cluster {
	w.mu.Lock()
	defer w.mu.Unlock()
	return &cluster{t: w.t, url: w.primary.URL + "&search_path=app&application_name=test"}
}

// next returns the replicas in round-robin order, whether they work or not.
func (w *world) next() *replica {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.position++
	return w.replicas[w.position%len(w.replicas)]
}

// note adds a line to the timeline. Its time of day can be compared with the replicas' logs.
func (w *world) note(format string, args ...any) {
	w.mu.Lock()
	defer w.mu.Unlock()
	now := time.Now()
	w.timeline = append(w.timeline, fmt.Sprintf("%s %5.1fs  ", now.Format("15:04:05.000"), now.Sub(w.began).Seconds())+fmt.Sprintf(format, args...))
}

// fail reports a broken promise. At the first, it also saves the state of the database, which will have changed by the end.
func (w *world) fail(format string, args ...any) {
	w.t.Helper()
	const maxShown = 15
	w.mu.Lock()
	w.failures++
	n := w.failures
	w.mu.Unlock()
	if n <= maxShown {
		w.note("FAILED: "+format, args...)
		w.t.Errorf(format, args...)
	}
	w.described.Do(w.logDatabase)
}

func (w *world) logDatabase() {
	w.t.Logf("the database at the first failure:\n%s", w.describeDatabase())
}

// await is like within, and also ends the test as soon as a watcher has failed it.
func (w *world) await(since time.Time, limit time.Duration, what string, done func() bool) {
	w.t.Helper()
	within(w.t, since, limit, what, func() bool {
		if w.t.Failed() {
			w.t.FailNow()
		}
		return done()
	})
}

// pass lets the load run. How long a fault lasts is an input of the test.
func (w *world) pass(d time.Duration) { pause(w.t.Context(), d) }

// pause reports whether ctx has outlasted d.
func pause(ctx context.Context, d time.Duration) bool {
	timed, cancel := context.WithTimeout(ctx, d)
	defer cancel()
	<-timed.Done()
	return ctx.Err() == nil
}

func (w *world) stopLoad() {
	w.endLoad()
	w.callers.Wait()
}

// close stops the world's goroutines. After a failure it prints what is needed to find the cause.
func (w *world) close() {
	w.endLoad()
	w.endWatch()
	if w.t.Failed() {
		w.described.Do(w.logDatabase)
	}
	for _, r := range w.replicas {
		r.update(r.away.begin)
		r.process().Kill() // ends the calls that still wait for it
	}
	w.callers.Wait()
	w.observers.Wait()
	if !w.t.Failed() {
		return
	}
	w.t.Logf("run this again with -run TestSeededFaults -faults.seeds %d; its timeline was:\n%s", w.seed, strings.Join(w.timeline, "\n"))
	for _, r := range w.replicas {
		for i, p := range r.lives {
			w.t.Logf("the log of %s, process %d, without attempts:\n%s", r.name, i+1, withoutAttempts(p.Stderr.String()))
		}
	}
}

func withoutAttempts(log string) string {
	const maxLines = 150
	var lines []string
	for line := range strings.Lines(log) {
		if !strings.Contains(line, "msg=attempt ") {
			lines = append(lines, line)
		}
	}
	return strings.Join(lines[max(0, len(lines)-maxLines):], "")
}

// periods is a list of spans of time. The last may still be open.
type periods []struct{ from, to time.Time }

func (p *periods) begin() { *p = append(*p, struct{ from, to time.Time }{from: time.Now()}) }

func (p *periods) end() { (*p)[len(*p)-1].to = time.Now() }

// touch reports whether one of the periods includes any moment from since until now.
func (p periods) touch(since time.Time) bool {
	return len(p) > 0 && (p[len(p)-1].to.IsZero() || p[len(p)-1].to.After(since))
}

// cover reports whether one of the periods includes every moment from since until now.
func (p periods) cover(since time.Time) bool {
	return len(p) > 0 && p[len(p)-1].to.IsZero() && p[len(p)-1].from.Before(since)
}
