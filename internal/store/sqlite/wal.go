package sqlite

import (
	"context"
	"os"
	"time"
)

const (
	// walLimit is twice what the WAL reaches between two checkpoints.
	walLimit = 64 << 20
	// walCheckInterval spaces out looks at its size.
	walCheckInterval = 100 * time.Millisecond
	// walRetryPause follows a try that a long read, such as a backup, has foiled. It keeps the waits to a twentieth of the time.
	walRetryPause = 2 * time.Second
)

type wal struct {
	path      string
	nextCheck time.Time // of the next look
}

// limitWAL runs between transactions. SQLite starts the WAL afresh only at a moment when nobody
// reads it, so reads that overlap without a gap would let it fill the disk. This waits for them.
func (t *tx) limitWAL(ctx context.Context) {
	w, now := &t.db.wal, time.Now()
	if now.Before(w.nextCheck) {
		return
	}
	w.nextCheck = now.Add(walCheckInterval)
	if file, err := os.Stat(w.path); err != nil || file.Size() <= walLimit {
		return
	}
	// Errors are left for the transaction to meet, if they matter to it.
	ctx = context.WithoutCancel(ctx)
	db, blocked := t.db.writes.db, true
	var frames int
	_, _ = db.ExecContext(ctx, `PRAGMA busy_timeout(100)`)
	_ = db.QueryRowContext(ctx, `PRAGMA wal_checkpoint(restart)`).Scan(&blocked, &frames, &frames)
	_, _ = db.ExecContext(ctx, `PRAGMA `+busyTimeout)
	if blocked {
		w.nextCheck = time.Now().Add(walRetryPause)
	}
}
