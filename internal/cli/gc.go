package cli

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// By default, Go collects garbage when there is as much of it as live heap. The server's heap
// is usually small, so the collector would run all the time, which costs about a tenth of the
// throughput. With the large heap of a backlog, the same rule would use too much memory. So
// the server sets GOGC to allow about gcHeadroom bytes of garbage at any heap size.
const (
	gcHeadroom             = 40 << 20
	minPercent, maxPercent = 30, 400
)

// tuneGC sets GOGC now and again after every collection, unless the operator has set GOGC or
// GOMEMLIMIT.
func tuneGC() {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/stack:bytes"}}
	metrics.Read(live)
	percent := 100 * gcHeadroom / (1 + live[0].Value.Uint64() + live[1].Value.Uint64())
	debug.SetGCPercent(int(min(max(percent, minPercent), maxPercent)))
	// Go has no hook that runs after a collection. This object is unreachable at once, so the
	// next collection runs its cleanup.
	runtime.AddCleanup(new([4]uint64), func(struct{}) { tuneGC() }, struct{}{})
}
