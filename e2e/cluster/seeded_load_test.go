//go:build slow && unix

package cluster

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net/http"
	"strconv"
	"strings"
	"sync"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

var (
	// Busy orgs publish and edit all the time.
	busyOrgs = []string{"busy0", "busy1", "busy2", "busy3"}
	// Quiet orgs get one event for each fault. In a busy org, the next event would hide a lost wake-up.
	quietOrgs = []string{"quiet0", "quiet1", "quiet2"}
)

// patience is how long a caller waits before it also tries another replica. If it waited for the
// answer, one stuck replica would soon hold every caller, and the others would have no load.
var patience = scaled(1500 * time.Millisecond)

func (w *world) startLoad() {
	for _, org := range busyOrgs {
		w.addEdited(&endpoint{org: org, label: "ordered", ordered: true})
		w.addEdited(&endpoint{org: org, label: "unordered"})
		w.addEdited(&endpoint{org: org, label: "switched", ordered: org == busyOrgs[0], switched: true})
	}
	for _, org := range quietOrgs {
		for i := range 5 {
			w.addEdited(&endpoint{org: org, label: fmt.Sprint("quiet", i), ordered: i == 0})
		}
	}
	for i, org := range busyOrgs {
		w.callers.Go(func() { w.keepPublishing(org, rand.New(rand.NewPCG(w.seed, uint64(100+i)))) })
		w.callers.Go(func() { w.keepEditing(org, rand.New(rand.NewPCG(w.seed, uint64(200+i)))) })
	}
}

// addEdited creates an endpoint whose settings will be edited.
func (w *world) addEdited(ep *endpoint) {
	if !w.create(ep) {
		w.t.Fatalf("cannot create %v before any fault", ep)
	}
	ep.url = newSetting(ep, "url")
	w.settings = append(w.settings, ep.url, newSetting(ep, "name"))
}

// create makes one try, because a second could make a second endpoint.
func (w *world) create(ep *endpoint) bool {
	w.ledger.update(func() { w.ledger.endpoints[ep.String()] = ep })
	began := time.Now()
	r := w.call(w.next(), http.MethodPost, "/v1/orgs/"+ep.org+"/webhook-endpoints",
		h.JSON{"url": w.value(ep, "url", 0), "name": w.value(ep, "name", 0), "events": []string{"*"}, "ordered": ep.ordered})
	var body h.Body
	if r == nil || !w.decode(r, &body) {
		return false
	}
	w.ledger.update(func() {
		if ep.path = "/v1/orgs/" + ep.org + "/webhook-endpoints/" + body.Endpoint.ID; !w.ledger.unsafe.touch(began) {
			ep.created = time.Now()
		}
	})
	return true
}

// value returns a numbered value for a field. The receiver and the watcher find the endpoint by it.
func (w *world) value(ep *endpoint, field string, n int) string {
	if field == "url" {
		return fmt.Sprintf("%s/%v/%d", w.receiver.URL, ep, n)
	}
	return fmt.Sprintf("%v/%d", ep, n)
}

// splitValue undoes value, for a name or for a path without its first slash.
func splitValue(value string) (endpoint string, n int) {
	i := max(strings.LastIndex(value, "/"), 0)
	n, _ = strconv.Atoi(strings.TrimPrefix(value[i:], "/")) // a wrong value fails the comparison that follows
	return value[:i], n
}

func (w *world) decode(r *h.Reply, v any) bool {
	err := json.Unmarshal(r.Body, v)
	if err != nil {
		w.fail("%v: %v", r, err)
	}
	return err == nil
}

// call returns a successful reply, or nil if none came soon. It judges the answer even if it comes later.
func (w *world) call(to *replica, method, path string, body any) *h.Reply {
	replied := make(chan *h.Reply, 1)
	w.callers.Go(func() { replied <- w.judge(to, method, path, body) })
	timer := time.NewTimer(patience)
	defer timer.Stop()
	select {
	case r := <-replied:
		return r
	case <-timer.C:
		return nil
	}
}

func (w *world) judge(to *replica, method, path string, body any) *h.Reply {
	began := time.Now()
	r, err := to.process().WithTimeout(callLimit).Try(method, path, body)
	took, succeeded := time.Since(began), err == nil && r.Status/100 == 2
	var away, prompt bool
	to.update(func() {
		away = to.away.touch(began)
		prompt = to.prompt.cover(began) && !strings.HasPrefix(path, "/v1/orgs/"+to.lockedOrg+"/")
	})
	switch {
	case err != nil && !away:
		w.fail("%s gave no answer to %s %s after %v: %v", to.name, method, path, took, err)
	case err == nil && !succeeded && r.Status != http.StatusServiceUnavailable:
		w.fail("%s: %v", to.name, r)
	case prompt && !away && (!succeeded || took > bystanderLimit):
		w.fail("%s, while only another org's rows were locked: after %v, %v", to.name, took, r)
	}
	if !away {
		w.ledger.update(func() { w.ledger.calls, w.ledger.slowest = w.ledger.calls+1, max(w.ledger.slowest, took) })
	}
	if !succeeded {
		return nil
	}
	return r
}

// insist repeats a call on one replica after another. It returns nil if the test has failed.
func (w *world) insist(method, path string, body any) *h.Reply {
	return w.insistFrom(w.next(), method, path, body)
}

func (w *world) insistFrom(to *replica, method, path string, body any) *h.Reply {
	// No round lasts this long, and every org must work again at the end of each.
	limit := 5 * sendLimit
	for began := time.Now(); time.Since(began) < limit; to = w.next() {
		if r := w.call(to, method, path, body); r != nil || !pause(w.watching, 200*time.Millisecond) {
			return r
		}
	}
	w.fail("%s %s has not succeeded for %v", method, path, limit)
	return nil
}

// publish sends a batch to a replica. With retry, it goes on with the others until it is acknowledged.
func (w *world) publish(to *replica, org string, retry bool, events ...*event) {
	var batch []h.JSON
	for _, e := range events {
		fields := h.JSON{"type": "load", "data": e.key, "subject": fmt.Sprint("s", e.subject)}
		if retry {
			fields["idempotencyKey"] = e.key
		}
		batch = append(batch, fields)
	}
	send := w.call
	if retry {
		send = w.insistFrom
	}
	w.ledger.publishing(org, events)
	if send(to, http.MethodPost, "/v1/orgs/"+org+"/events/batch", h.JSON{"events": batch}) != nil {
		w.ledger.acknowledged(events)
	}
}

func (w *world) keepPublishing(org string, rng *rand.Rand) {
	for n := 0; pause(w.load, scaled(between(rng, 100*time.Millisecond, 600*time.Millisecond))); {
		var events []*event
		for range 1 + rng.IntN(2) {
			n++
			events = append(events, &event{key: fmt.Sprint(org, "/", n), subject: rng.IntN(subjects), position: n})
		}
		w.publish(w.next(), org, true, events...)
	}
}

// newKey names an event of a quiet org.
func (w *world) newKey(org string) string { return fmt.Sprint(org, "/", w.keys.Add(1)) }

func (w *world) publishQuietly(to *replica, org, key string, retry bool) {
	w.inBackground(func() { w.publish(to, org, retry, &event{key: key}) })
}

// inBackground runs calls for a quiet org. awaitQuietEvents waits for them.
func (w *world) inBackground(f func()) {
	count := func(change int) {
		w.mu.Lock()
		defer w.mu.Unlock()
		w.quietEvents += change
	}
	count(1)
	w.callers.Go(func() {
		defer count(-1)
		f()
	})
}

func (w *world) awaitQuietEvents() {
	w.await(time.Now(), sendLimit, "a healthy replica to accept the quiet orgs' calls", func() bool {
		w.mu.Lock()
		defer w.mu.Unlock()
		return w.quietEvents == 0
	})
}

func (w *world) keepEditing(org string, rng *rand.Rand) {
	var own []*setting
	var switched *endpoint
	for _, s := range w.settings {
		if s.endpoint.org == org {
			if own = append(own, s); s.endpoint.switched {
				switched = s.endpoint
			}
		}
	}
	for n := 0; pause(w.load, scaled(between(rng, 300*time.Millisecond, 2*time.Second))); n++ {
		switch choice := rng.IntN(20); {
		case choice == 0:
			w.create(&endpoint{org: org, label: fmt.Sprint("added", n), ordered: rng.IntN(2) == 0})
		case choice < 3:
			ep := &endpoint{org: fmt.Sprint("new-", org, "-", n), label: "only"}
			w.create(ep)
			w.publish(w.next(), ep.org, true, &event{key: ep.org + "/1"})
		case choice < 8:
			w.call(w.next(), http.MethodPatch, switched.path, h.JSON{"enabled": rng.IntN(3) > 0})
		default:
			s := own[rng.IntN(len(own))]
			w.verify(s)
			w.edit(s)
		}
	}
}

func (w *world) edit(s *setting) {
	began, n := time.Now(), w.ledger.editing(s)
	if w.call(w.next(), http.MethodPatch, s.endpoint.path, h.JSON{s.field: w.value(s.endpoint, s.field, n)}) != nil {
		w.ledger.edited(s, n, began)
	}
}

func (w *world) editAll(settings []*setting) {
	var edits sync.WaitGroup
	for _, s := range settings {
		edits.Go(func() { w.edit(s) })
	}
	edits.Wait()
}

// verify requires a setting to have a value that the edits so far allow.
func (w *world) verify(s *setting) {
	began := time.Now()
	var body h.Body
	if r := w.insist(http.MethodGet, s.endpoint.path, nil); r == nil || !w.decode(r, &body) {
		return
	}
	_, n := splitValue(map[string]string{"url": body.Endpoint.URL, "name": body.Endpoint.Name}[s.field])
	if problem := w.ledger.read(s, n, began); problem != "" {
		w.fail("%s", problem)
	}
}
