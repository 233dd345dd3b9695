package dashboard

import (
	"maps"
	"net/netip"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

// networkOf returns the addresses that share addr's allowance. For IPv6 that is the /64 network, because one user usually
// controls all of it.
func networkOf(addr netip.Addr) netip.Prefix {
	prefix, _ := addr.Prefix(min(addr.BitLen(), 64))
	return prefix
}

const (
	// A network may try tryBurst keys at once, and gets one more try every tryEvery.
	tryBurst = 5
	tryEvery = 12 * time.Second
	// maxNetworks bounds the limiter's memory. When it tracks this many networks, all new ones share one
	// allowance.
	maxNetworks = 10_000
)

// limiter limits the rate of sign-in attempts from each network, to slow down the guessing of keys.
type limiter struct {
	clock clock.Clock

	mu         sync.Mutex
	refilledAt map[netip.Prefix]time.Time // when each network will have all its tries again
}

func newLimiter(c clock.Clock) *limiter {
	return &limiter{clock: c, refilledAt: map[netip.Prefix]time.Time{}}
}

// take uses up one try and returns 0. If there is no try left, it returns how long to wait for the next one.
func (l *limiter) take(from netip.Prefix) time.Duration {
	l.mu.Lock()
	defer l.mu.Unlock()
	now := l.clock.Now()
	maps.DeleteFunc(l.refilledAt, func(_ netip.Prefix, at time.Time) bool { return !at.After(now) })
	if _, known := l.refilledAt[from]; !known && len(l.refilledAt) >= maxNetworks {
		from = netip.Prefix{}
	}
	// Each try moves the time of the full refill later by tryEvery. No try is left when that time would be more than
	// tryBurst tries away.
	debt := max(l.refilledAt[from].Sub(now), 0) + tryEvery
	if debt > tryBurst*tryEvery {
		return debt - tryBurst*tryEvery
	}
	l.refilledAt[from] = now.Add(debt)
	return 0
}

// refund gives a try back, so that successful sign-ins do not count toward the limit.
func (l *limiter) refund(from netip.Prefix) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.refilledAt[from] = l.refilledAt[from].Add(-tryEvery)
}
