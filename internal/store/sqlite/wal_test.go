//go:build slow

package sqlite_test

import (
	"log/slog"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/health"
)

func TestWALThatAReaderKeepsIsReportedAndShrinks(t *testing.T) {
	t.Parallel()
	db, path := openBare(t)
	monitor := health.NewMonitor(slog.New(slog.DiscardHandler))
	db.ReportTo(monitor)
	probeUntil := func(problem bool) {
		t.Helper()
		for deadline := time.Now().Add(time.Minute); monitor.Has(health.WAL) != problem; probe(t, db) {
			if !clock.Sleep(t.Context(), 50*time.Millisecond, nil) || time.Now().After(deadline) {
				t.Fatalf("the problems are still %v", monitor.Problems())
			}
		}
	}
	reader := outsider(t, path, `SELECT count(*) FROM things`)
	for range 9 {
		check(t, exec(t, db, `INSERT INTO things VALUES (zeroblob(8 << 20))`))
	}
	probeUntil(true)
	if cause := monitor.Problems()[0].Cause; !strings.Contains(cause, "-wal has grown to 72.") || !strings.Contains(cause, "end the open transaction") {
		t.Errorf("the cause is %q", cause)
	}
	check(t, reader.Rollback())
	probeUntil(false)
	info, err := os.Stat(path + "-wal")
	if check(t, err); info.Size() > 64<<20 {
		t.Errorf("the WAL still has %d bytes", info.Size())
	}
}
