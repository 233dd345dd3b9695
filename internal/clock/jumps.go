package clock

import (
	"slices"
	"sync"
	"time"
)

// Machine is a Clock that someone can set to a wrong time. It also has a monotonic clock, which nobody
// can set.
type Machine interface {
	Clock
	// Uptime is the monotonic time since some fixed moment.
	Uptime() time.Duration
}

var processStart = time.Now()

// Uptime implements Machine.
func (System) Uptime() time.Duration { return time.Since(processStart) }

// minJump is the smallest change of a clock that counts as a jump.
const minJump = 2 * time.Second

// JumpGuard tells the time as if a Machine's clock had not jumped forward. It follows a jump back at once.
type JumpGuard struct {
	clock Machine

	mu sync.Mutex
	// origin is the clock's time minus its uptime. It changes only when the clock is set.
	origin time.Time
	former []formerOrigin // those from before each recent jump forward
}

type formerOrigin struct {
	origin time.Time
	ended  time.Duration // the uptime at which the jump was noticed
}

// NewJumpGuard returns a JumpGuard that takes c's present time as correct.
func NewJumpGuard(c Machine) *JumpGuard {
	g := &JumpGuard{clock: c}
	g.origin, _ = g.read()
	return g
}

func (g *JumpGuard) read() (origin time.Time, uptime time.Duration) {
	// Round(0) removes the monotonic reading. With it, comparisons would not see a jump.
	now := g.clock.Now().Round(0)
	uptime = g.clock.Uptime()
	return now.Add(-uptime), uptime
}

// Now returns the time without the jumps forward that were noticed within the last ignoreFor. It also
// returns the size of the jump forward since the last call, or 0.
func (g *JumpGuard) Now(ignoreFor time.Duration) (now time.Time, jump time.Duration) {
	g.mu.Lock()
	defer g.mu.Unlock()
	origin, uptime := g.read()
	if moved := origin.Sub(g.origin); moved >= minJump {
		jump, g.former = moved, append(g.former, formerOrigin{g.origin, uptime})
	}
	g.origin = origin
	g.former = slices.DeleteFunc(g.former, func(f formerOrigin) bool { return uptime-f.ended > ignoreFor })
	for _, f := range g.former {
		if f.origin.Before(origin) {
			origin = f.origin
		}
	}
	return origin.Add(uptime), jump
}
