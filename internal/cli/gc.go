package cli

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Go lets garbage grow to the size of the live heap. That is too little for the
// usual small heap, which would be collected all the time, and too much for the
// large one of a backlog. The server allows about the same room at any size.
const (
	gcHeadroom             = 40 << 20
	minPercent, maxPercent = 30, 400
)

// tuneGC retunes the collector after every cycle, unless the operator has set it.
func tuneGC() {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/stack:bytes"}}
	metrics.Read(live)
	percent := 100 * gcHeadroom / (1 + live[0].Value.Uint64() + live[1].Value.Uint64())
	debug.SetGCPercent(int(min(max(percent, minPercent), maxPercent)))
	// This object is garbage at once, so the next cycle runs its cleanup.
	runtime.AddCleanup(new([4]uint64), func(struct{}) { tuneGC() }, struct{}{})
}
