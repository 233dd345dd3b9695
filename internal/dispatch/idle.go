package dispatch

import (
	"container/heap"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// idleLane replaces a lane that only waits for a delivery that is due later, usually a retry.
// After a large outage every endpoint may have one, so it is much smaller than a lane.
type idleLane struct {
	key, org  domain.Seq
	due       int64 // Unix nanoseconds
	heapIndex int

	// window and receiver are carried over from the lane. Without them, a retry to a hanging
	// receiver would count as untried and take a slot from the reserved pool.
	window   int
	receiver receiverState
}

// idleLanes holds all idle lanes. They share one timer, which is set for the earliest.
type idleLanes struct {
	byKey map[domain.Seq]*idleLane
	byDue dueHeap
	timer *timer
}

// makeIdle creates the idleLane for l, which must have no tracked deliveries.
func (d *Dispatcher) makeIdle(l *lane) {
	idle := &idleLane{key: l.key, org: l.org, due: l.nextDue.UnixNano(), window: l.window, receiver: l.receiver}
	d.idle.byKey[idle.key] = idle
	heap.Push(&d.idle.byDue, idle)
	d.setIdleTimer()
}

// findLane returns an endpoint's lane, or nil if it has none. An idleLane is first converted
// back to a lane.
func (d *Dispatcher) findLane(key domain.Seq) *lane {
	if l := d.lanes[key]; l != nil {
		return l
	}
	idle := d.idle.byKey[key]
	if idle == nil {
		return nil
	}
	delete(d.idle.byKey, key)
	heap.Remove(&d.idle.byDue, idle.heapIndex)
	l := &lane{key: key, org: idle.org, nextDue: time.Unix(0, idle.due), window: idle.window, receiver: idle.receiver}
	d.lanes[key] = l
	return l
}

func (d *Dispatcher) setIdleTimer() {
	if len(d.idle.byDue) == 0 {
		return
	}
	if at := time.Unix(0, d.idle.byDue[0].due); !d.idle.timer.firesBy(at) {
		d.setTimer(&d.idle.timer, at, d.wakeIdleLanes)
	}
}

func (d *Dispatcher) wakeIdleLanes(now time.Time) {
	for len(d.idle.byDue) > 0 && d.idle.byDue[0].due <= now.UnixNano() {
		d.schedule(d.findLane(d.idle.byDue[0].key), now)
	}
	d.setIdleTimer()
}

// dueHeap implements heap.Interface, with the idle lane that is due first on top.
type dueHeap []*idleLane

func (h *dueHeap) Len() int           { return len(*h) }
func (h *dueHeap) Less(i, j int) bool { return (*h)[i].due < (*h)[j].due }

func (h *dueHeap) Swap(i, j int) {
	s := *h
	s[i], s[j] = s[j], s[i]
	s[i].heapIndex, s[j].heapIndex = i, j
}

func (h *dueHeap) Push(x any) {
	idle := x.(*idleLane)
	idle.heapIndex, *h = len(*h), append(*h, idle)
}

func (h *dueHeap) Pop() any {
	last := len(*h) - 1
	idle := (*h)[last]
	(*h)[last], *h = nil, (*h)[:last]
	return idle
}
