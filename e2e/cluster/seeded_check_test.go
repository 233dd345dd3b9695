//go:build slow && unix

package cluster

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// kept is what the database holds once its queue is empty.
type kept struct {
	events     map[string]int      // how many copies of each
	deliveries map[delivery]string // the status of each
}

// check compares the ledger with the database. Each fault may repeat a delivery once.
func (l *ledger) check(k kept, faults int) (problems []string) {
	l.mu.Lock()
	defer l.mu.Unlock()
	report := func(format string, args ...any) { problems = append(problems, fmt.Sprintf(format, args...)) }
	type order struct {
		endpoint string
		subject  int
	}
	arrivals, newest := map[delivery]int{}, map[order]int{}
	for _, r := range l.receipts {
		e, ep := l.events[r.event], l.endpoints[r.endpoint]
		if e == nil || ep == nil || e.org != ep.org {
			report("%s was never published to %s", r.event, r.endpoint)
			continue
		}
		if urls, edited := e.urls[r.endpoint]; edited && !urls.has(r.url) {
			report("%s went to URL %d of %s, which it no longer had", r.event, r.url, r.endpoint)
		}
		if arrivals[r.delivery]++; arrivals[r.delivery] == faults+2 {
			report("%s came to %s more than %d times", r.event, r.endpoint, faults+1)
		}
		// An event that a failover lost can be stored again by a late retry, and then has a new place.
		if o := (order{r.endpoint, e.subject}); ep.ordered && e.durable && e.position > 0 && arrivals[r.delivery] == 1 {
			if e.position < newest[o] {
				report("%s was overtaken at %s", r.event, r.endpoint)
			}
			newest[o] = max(newest[o], e.position)
		}
	}
	for key, e := range l.events {
		switch copies := k.events[key]; {
		case copies > 1:
			report("%s was stored %d times", key, copies)
		case copies == 0 && e.durable:
			report("%s was acknowledged and not kept", key)
		case copies == 1:
			for name, ep := range l.endpoints {
				subscribed := ep.org == e.org && !ep.switched && !ep.created.IsZero() && ep.created.Before(e.began)
				if _, stored := k.deliveries[delivery{key, name}]; subscribed && !stored {
					report("%s has no delivery to %s", key, name)
				}
			}
		}
	}
	for d, status := range k.deliveries {
		if status != "delivered" || arrivals[d] == 0 {
			report("%s to %s is %s, and came %d times", d.event, d.endpoint, status, arrivals[d])
		}
	}
	slices.Sort(problems)
	return problems
}

var loudLine = regexp.MustCompile(`level=(?:INFO|WARN|ERROR) msg=("[^"]*"|\S+)`)

// checkLog finds the messages that a replica has logged far more often than there were faults.
func checkLog(log string, faults int) (problems []string) {
	counts := map[string]int{}
	for _, match := range loudLine.FindAllStringSubmatch(log, -1) {
		counts[match[1]]++
	}
	for message, n := range counts {
		if n > 10+3*faults {
			problems = append(problems, fmt.Sprintf("%s was logged %d times", message, n))
		}
	}
	return problems
}

func TestLedgerFindsEachFault(t *testing.T) {
	first, second := delivery{"a/1", "a/x"}, delivery{"a/2", "a/x"}
	for want, spoil := range map[string]func(*ledger, kept){
		"":                                    func(*ledger, kept) {},
		"a/1 was overtaken at a/x":            func(l *ledger, _ kept) { slices.Reverse(l.receipts) },
		"a/1 was stored 2 times":              func(_ *ledger, k kept) { k.events["a/1"]++ },
		"a/1 was acknowledged and not kept":   func(_ *ledger, k kept) { delete(k.events, "a/1") },
		"a/1 has no delivery to a/x":          func(_ *ledger, k kept) { delete(k.deliveries, first) },
		"a/1 to a/x is failed, and came 1":    func(_ *ledger, k kept) { k.deliveries[first] = "failed" },
		"a/2 to a/x is delivered, and came 0": func(l *ledger, _ kept) { l.receipts = l.receipts[:1] },
		"a/1 came to a/x more than 1 times":   func(l *ledger, _ kept) { l.receipts = append(l.receipts, l.receipts[0]) },
		"a/1 went to URL 0 of a/x":            func(l *ledger, _ kept) { l.receipts[0].url = 0 },
		"a/3 was never published to a/x":      func(l *ledger, _ kept) { l.receipts = append(l.receipts, receipt{delivery{"a/3", "a/x"}, 1}) },
	} {
		l, ep := newLedger(), &endpoint{org: "a", label: "x", ordered: true, created: time.Now().Add(-time.Hour)}
		l.endpoints["a/x"], ep.url = ep, newSetting(ep, "url")
		l.edited(ep.url, l.editing(ep.url), time.Now())
		events := []*event{{key: "a/1", position: 1}, {key: "a/2", position: 2}}
		l.publishing("a", events)
		l.acknowledged(events)
		l.receipts = []receipt{{first, 1}, {second, 1}}
		k := kept{map[string]int{"a/1": 1, "a/2": 1}, map[delivery]string{first: "delivered", second: "delivered"}}
		spoil(l, k)
		if got := l.check(k, 0); len(got) != min(len(want), 1) || want != "" && !strings.HasPrefix(got[0], want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestLedgerFindsLostEdits(t *testing.T) {
	l, s := newLedger(), newSetting(&endpoint{}, "name")
	l.edited(s, l.editing(s), time.Now())
	h.Contains(t, "the result of reading the value from before a durable edit", l.read(s, 0, time.Now()), "allow only [1]")
	l.unsafe.begin()
	l.edited(s, l.editing(s), time.Now())
	l.unsafe.end()
	h.Equal(t, "the result of reading the value from before an edit that may be lost", l.read(s, 1, time.Now()), "")
}

func TestWatcherFindsStalls(t *testing.T) {
	began := time.Now()
	due := []dueDelivery{{delivery: delivery{"a/1", "a/x"}, org: "a"}}
	for name, test := range map[string]struct {
		sample
		arrived  time.Time
		excused  string
		problems int
	}{
		"a late delivery":      {sample: sample{due: due}, problems: 1},
		"one that just came":   {sample: sample{due: due}, arrived: began.Add(sendLimit)},
		"one of a locked org":  {sample: sample{due: due}, excused: "a"},
		"a lock that is stuck": {sample: sample{lockedPorts: []int{7}}, problems: 1},
	} {
		w, arrived := newWatcher(), func(delivery) time.Time { return test.arrived }
		w.excuse(test.excused)
		test.at = began
		h.Equal(t, name+", at first", len(w.judge(test.sample, arrived)), 0)
		test.at = began.Add(sendLimit + time.Second)
		h.Equal(t, name+", after the limit", len(w.judge(test.sample, arrived)), test.problems)
	}
	h.Equal(t, "a flood in the log", checkLog(strings.Repeat("level=ERROR msg=\"no luck\" n=1\n", 20), 1), []string{`"no luck" was logged 20 times`})
}
