package dashboard

import (
	"maps"
	"net/http"
	"net/netip"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

// network is the caller's address, or for IPv6 the network that one holder has.
func network(r *http.Request) netip.Prefix {
	from, _ := netip.ParseAddrPort(r.RemoteAddr)
	addr := from.Addr().Unmap()
	prefix, _ := addr.Prefix(min(addr.BitLen(), 64))
	return prefix
}

const (
	// A network has this many tries at once, and earns one back every tryEvery.
	tryBurst = 5
	tryEvery = 12 * time.Second
	// Beyond maxNetworks, newcomers share one allowance.
	maxNetworks = 10_000
)

// limiter slows down guessing at keys.
type limiter struct {
	clock clock.Clock

	mu     sync.Mutex
	rested map[netip.Prefix]time.Time // when each has all its tries again
}

func newLimiter(c clock.Clock) *limiter {
	return &limiter{clock: c, rested: map[netip.Prefix]time.Time{}}
}

// take uses up a try, or says how long until there is one.
func (l *limiter) take(from netip.Prefix) time.Duration {
	l.mu.Lock()
	defer l.mu.Unlock()
	now := l.clock.Now()
	maps.DeleteFunc(l.rested, func(_ netip.Prefix, at time.Time) bool { return !at.After(now) })
	if _, known := l.rested[from]; !known && len(l.rested) >= maxNetworks {
		from = netip.Prefix{}
	}
	debt := max(l.rested[from].Sub(now), 0) + tryEvery
	if debt > tryBurst*tryEvery {
		return debt - tryBurst*tryEvery
	}
	l.rested[from] = now.Add(debt)
	return 0
}

func (l *limiter) giveBack(from netip.Prefix) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.rested[from] = l.rested[from].Add(-tryEvery)
}
