package dispatch

import (
	"context"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// Leases say which lanes this replica runs.
type Leases interface {
	// Fence returns the number to store the endpoint's results under, and whether its lane runs here now.
	Fence(endpoint domain.Seq) (fence int64, leased bool)
}

func (d *Dispatcher) fence(l *lane) (int64, bool) {
	if d.Leases == nil {
		return 0, true
	}
	return d.Leases.Fence(l.key)
}

// WakeBacklogs takes up whatever is pending for the lanes that run here.
func (d *Dispatcher) WakeBacklogs(ctx context.Context) error {
	return d.Store.Backlogs(ctx, d.Wake)
}

// MarkHandover makes rate-limited lanes that start from here on wait one gap, as
// another replica may have sent to their endpoints just now.
func (d *Dispatcher) MarkHandover() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.lastHandover = d.Clock.Now()
}

// DropUnleased drops the lanes that no longer run here, and returns those that still
// have attempts in flight or unstored. None of them starts another.
// A sleeper holds nothing that can grow stale, and is dropped when it wakes.
func (d *Dispatcher) DropUnleased() (busy []store.Backlog) {
	d.mu.Lock()
	defer d.mu.Unlock()
	for _, l := range d.lanes {
		if _, leased := d.fence(l); leased {
			continue
		}
		if d.dropLane(l); l.inFlight+l.unsaved > 0 {
			busy = append(busy, store.Backlog{Endpoint: l.key, Org: l.org})
		}
	}
	return busy
}

// dropLane forgets what a lane has read, since another replica will outdate it.
func (d *Dispatcher) dropLane(l *lane) {
	if l.waitingIn != nil {
		l.waitingIn.remove(l)
	}
	stopTimer(&l.timer)
	d.invalidate(l)
	l.moreInStore, l.nextDue = false, time.Time{}
	if l.inactive() {
		delete(d.lanes, l.key)
	}
}
