//go:build slow

package sqlite_test

import (
	"os"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

func TestFilesLevelOffUnderSteadyTraffic(t *testing.T) {
	f, path := open(t)
	lane, org := f.Lane(), f.AddOrg("acme")
	e := f.AddEndpoint(org)
	sizeAfter := func(rounds int) (size int64) {
		for range rounds {
			f.Add(org.Key, events(100, e)...)
			lane.End(domain.Delivered, lane.Due(e, 100).Deliveries...)
			f.Clock.Advance(time.Hour)
			check(t, f.Prune(t.Context(), 90*time.Minute))
		}
		for _, file := range []string{path, path + "-wal"} {
			info, err := os.Stat(file)
			check(t, err)
			size += info.Size()
		}
		return size
	}
	if early, late := sizeAfter(90), sizeAfter(60); late > early+early/10 { // the WAL is full by then
		t.Fatalf("grew from %d to %d bytes", early, late)
	}
}
