//go:build slow

package interop

import (
	"fmt"
	"testing"

	natsd "github.com/nats-io/nats-server/v2/server"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// The disk has room for these events, but not for writing them twice, as one transaction would.
func TestNATSSplitsABatchThatIsTooLargeForTheDisk(t *testing.T) {
	h.OnSmallDisk(t, 6, func(disk *h.Disk) {
		b := newBroker(t)
		b.adjust = func(o *natsd.Options) { o.MaxPayload = 1 << 20 }
		b.start()
		b.addStream()
		var want []string
		for i := range 14 {
			want = append(want, fmt.Sprintf("%02d", i))
			b.send(event(want[i], storetest.Incompressible(200_000)))
		}
		p := h.Serve(t, disk.Storage, "--nats-url", b.url("app"))
		b.awaitAnswered(uint64(len(want)))
		h.Equal(t, "events", subjects(p.Client, "acme"), want)
	})
}
