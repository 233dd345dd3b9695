//go:build slow && unix

package cluster

import (
	"context"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/jackc/pgx/v5"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// silentLockLimit is longer than lockLimit, because a read may use all of its call's time before
// the replica gives its connection up.
var silentLockLimit = lockLimit + callLimit/2

// watcher judges samples of the database. It knows of deliveries whose publish got no answer, and
// it keeps the time while a fault lasts.
type watcher struct {
	mu      sync.Mutex
	sampled time.Time // when the latest sample was started
	due     map[dueDelivery]time.Time
	locks   map[int]time.Time // by the port of a silent connection
	restart time.Time         // nothing counts as waiting before this
	excused string            // the org whose rows are locked
	freed   map[string]time.Time
	longest time.Duration
}

// dueDelivery is a pending delivery that is first in its order, to an enabled endpoint.
type dueDelivery struct {
	delivery
	org   string
	epoch int64 // changes when the endpoint is enabled again, which starts its time again
}

type sample struct {
	at          time.Time
	due         []dueDelivery
	lockedPorts []int
}

func newWatcher() *watcher { return &watcher{freed: map[string]time.Time{}} }

func (w *watcher) restartClocks() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.restart = time.Now()
}

// excuse lets one org's deliveries wait, until the next call. "" excuses none.
func (w *watcher) excuse(org string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.freed[w.excused], w.excused = time.Now(), org
}

func latest(times ...time.Time) (last time.Time) {
	for _, t := range times {
		if t.After(last) {
			last = t
		}
	}
	return last
}

// firstSeen returns the time at which each of keys was first seen without a break.
func firstSeen[K comparable](before map[K]time.Time, keys []K, now time.Time) map[K]time.Time {
	seen := map[K]time.Time{}
	for _, key := range keys {
		if seen[key] = before[key]; seen[key].IsZero() {
			seen[key] = now
		}
	}
	return seen
}

// judge returns the promises that a sample shows to be broken. A delivery that has arrived and is
// still pending has lost its outcome, and is due again.
func (w *watcher) judge(s sample, lastArrival func(delivery) time.Time) (problems []string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.sampled, w.due, w.locks = s.at, firstSeen(w.due, s.due, s.at), firstSeen(w.locks, s.lockedPorts, s.at)
	for d, seen := range w.due {
		if d.org == w.excused {
			continue
		}
		waited := s.at.Sub(latest(seen, w.restart, w.freed[d.org], lastArrival(d.delivery)))
		if w.longest = max(w.longest, waited); waited > sendLimit {
			problems = append(problems, fmt.Sprintf("%s to %s has been due for over %v", d.event, d.endpoint, sendLimit))
		}
	}
	for port, seen := range w.locks {
		if s.at.Sub(seen) > silentLockLimit {
			problems = append(problems, fmt.Sprintf("the silent connection from port %d has held locks for over %v", port, silentLockLimit))
		}
	}
	return problems
}

func (w *watcher) longestWait() time.Duration {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.longest.Round(100 * time.Millisecond)
}

func (w *watcher) seesSilentLocks() bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	return len(w.locks) > 0
}

// doneUpTo reports whether every delivery that was due at that time has ended.
func (w *watcher) doneUpTo(t time.Time) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	for d, seen := range w.due {
		if d.org != w.excused && seen.Before(t) {
			return false
		}
	}
	return w.sampled.After(t)
}

// awaitDueWork waits for the deliveries that are due now. The watcher fails the test if one is late.
// The limit here only catches a delivery that is sent again and again.
func (w *world) awaitDueWork() {
	now := time.Now()
	w.await(now, 3*sendLimit, "the due deliveries to end", func() bool { return w.watcher.doneUpTo(now.Add(2 * sampleEvery)) })
}

const sampleEvery = 400 * time.Millisecond

// The receiver always answers 200, so no delivery waits for a retry.
const dueQuery = `SELECT convert_from(v.data, 'UTF8'), e.name, o.id, e.health_epoch
	FROM queue q JOIN events v ON v.id = q.event_id JOIN endpoints e ON e.key = q.endpoint_key JOIN orgs o ON o.key = e.org_key
	WHERE e.enabled AND NOT EXISTS (
		SELECT FROM queue p WHERE p.endpoint_key = q.endpoint_key AND p.order_key = q.order_key AND p.order_position < q.order_position)`

// watchDatabase ignores errors, which a failover causes. If they last, awaitDueWork fails the test.
func (w *world) watchDatabase() {
	var conn *pgx.Conn
	for pause(w.watching, sampleEvery) {
		var err error
		if conn == nil || conn.IsClosed() {
			if conn, err = pgx.Connect(w.watching, w.admin().url); err != nil {
				continue
			}
		}
		s, err := w.takeSample(conn)
		if err != nil {
			w.note("no sample of the database: %v", err)
			continue
		}
		for _, problem := range w.watcher.judge(s, w.ledger.lastArrival) {
			w.fail("%s", problem)
		}
	}
	if conn != nil {
		_ = conn.Close(w.watching) // the server is about to be removed
	}
}

func (w *world) takeSample(conn *pgx.Conn) (s sample, err error) {
	s.at = time.Now()
	rows, _ := conn.Query(w.watching, dueQuery) // CollectRows returns the error
	s.due, err = pgx.CollectRows(rows, func(row pgx.CollectableRow) (d dueDelivery, err error) {
		err = row.Scan(&d.event, &d.endpoint, &d.org, &d.epoch)
		d.delivery = storedDelivery(d.event, d.endpoint)
		return d, err
	})
	if err != nil {
		return s, err
	}
	var ports []int
	for _, r := range w.replicas {
		ports = append(ports, r.proxy.SilentPorts()...)
	}
	return s, conn.QueryRow(w.watching, `SELECT ARRAY(SELECT DISTINCT client_port FROM pg_locks JOIN pg_stat_activity USING (pid)
		WHERE client_port = ANY ($1::int[]))`, ports).Scan(&s.lockedPorts)
}

// storedDelivery names a delivery by its event's data and its endpoint's name.
func storedDelivery(data, name string) delivery {
	endpoint, _ := splitValue(name)
	return delivery{strings.Trim(data, `"`), endpoint}
}

func (w *world) readKept() kept {
	ctx, conn := w.t.Context(), w.admin().connect()
	defer conn.Close(ctx)
	k := kept{events: map[string]int{}, deliveries: map[delivery]string{}}
	var data, name, status string
	rows, _ := conn.Query(ctx, `SELECT convert_from(data, 'UTF8') FROM events WHERE type = 'load'`) // ForEachRow returns the error
	_, err := pgx.ForEachRow(rows, []any{&data}, func() error { k.events[strings.Trim(data, `"`)]++; return nil })
	h.Check(w.t, err)
	rows, _ = conn.Query(ctx, `SELECT convert_from(v.data, 'UTF8'), e.name, d.status
		FROM deliveries d JOIN events v ON v.id = d.event_id JOIN endpoints e ON e.key = d.endpoint_key`)
	_, err = pgx.ForEachRow(rows, []any{&data, &name, &status}, func() error { k.deliveries[storedDelivery(data, name)] = status; return nil })
	h.Check(w.t, err)
	return k
}

func (w *world) watchReadiness(r *replica) {
	for ready := true; pause(w.watching, 500*time.Millisecond); {
		began := time.Now()
		reply, err := r.process().WithTimeout(readyLimit).Try(http.MethodGet, "/readyz", nil)
		var away bool
		r.update(func() { away = r.away.touch(began) })
		if err != nil && !away {
			w.fail("%s gave no answer to /readyz within %v: %v", r.name, readyLimit, err)
		} else if err == nil && ready != (reply.Status == http.StatusOK) {
			ready = !ready
			w.note("%s: %v", r.name, strings.TrimSpace(reply.String()))
		}
	}
}

func (w *world) watchRequestRate(r *replica) {
	for since, before := time.Now(), r.proxy.Requests(); pause(w.watching, 5*time.Second); since, before = time.Now(), r.proxy.Requests() {
		if rate := float64(r.proxy.Requests()-before) / time.Since(since).Seconds(); rate > maxRequestRate {
			w.fail("%s sent %.0f requests a second to the database", r.name, rate)
		}
	}
}

// watchMachine notes when the test itself could not run. A limit that is missed then says nothing about Postern.
func (w *world) watchMachine() {
	const tick = 50 * time.Millisecond
	for last := time.Now(); pause(w.watching, tick); last = time.Now() {
		if late := time.Since(last) - tick; late > 250*time.Millisecond {
			w.note("the machine is overloaded: a timer fired %v late", late.Round(time.Millisecond))
		}
	}
}

// describeDatabase lists the sessions, their locks, the leases and the queue.
func (w *world) describeDatabase() string {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Second)
	defer cancel()
	conn, err := pgx.Connect(ctx, w.admin().url)
	if err != nil {
		return err.Error()
	}
	defer conn.Close(ctx)
	var text strings.Builder
	for _, r := range w.replicas {
		fmt.Fprintf(&text, "%s has the silent ports %v\n", r.name, r.proxy.SilentPorts())
	}
	for _, query := range []string{
		`SELECT pid, client_port, application_name, state, wait_event, now() - xact_start AS age, pg_blocking_pids(pid) AS blocked_by,
			left(query, 120) AS query FROM pg_stat_activity WHERE state <> 'idle' AND pid <> pg_backend_pid() ORDER BY xact_start`,
		`SELECT application_name, count(*) AS idle FROM pg_stat_activity WHERE state = 'idle' GROUP BY 1`,
		`SELECT pid, granted, array_agg(COALESCE(relation::regclass::text, locktype) || ' ' || mode) AS locks
			FROM pg_locks WHERE pid <> pg_backend_pid() AND NOT EXISTS (SELECT FROM pg_index WHERE indexrelid = relation) GROUP BY pid, granted`,
		`SELECT id, session, expires_at - now() AS remaining, (SELECT count(*) FROM partitions WHERE replica = id) AS partitions FROM replicas`,
		`SELECT e.name, e.id, e.enabled, count(*) FROM queue JOIN endpoints e ON e.key = endpoint_key GROUP BY 1, 2, 3`,
	} {
		rows, _ := conn.Query(ctx, `SELECT to_json(r)::text FROM (`+query+`) AS r`) // CollectRows returns the error
		lines, err := pgx.CollectRows(rows, pgx.RowTo[string])
		if err != nil {
			lines = []string{err.Error()}
		}
		text.WriteString(strings.Join(lines, "\n") + "\n\n")
	}
	return text.String()
}
