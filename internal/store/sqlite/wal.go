package sqlite

import (
	"context"
	"os"
	"time"
)

const (
	// walLimit is the size in bytes above which limitWAL acts. It is about twice the size that the
	// WAL normally reaches between two checkpoints.
	walLimit = 64 << 20
	// walCheckInterval is the shortest time between two checks of the WAL's size.
	walCheckInterval = 100 * time.Millisecond
	// walRetryPause is the pause after a checkpoint that was blocked by a long read, such as a
	// backup. Each try blocks writes for 100 ms, so this limits the loss to about 5% of the time.
	walRetryPause = 2 * time.Second
)

type wal struct {
	path      string
	nextCheck time.Time
}

// limitWAL stops the WAL from growing without limit. It runs before each transaction.
//
// SQLite can reuse the WAL from its start only at a moment when no read is using it. On a busy
// server, reads can overlap so that this moment never comes, and the WAL would fill the disk. So
// when it is too large, this blocks writes briefly and waits for the current reads to end.
func (t *tx) limitWAL(ctx context.Context) {
	w, now := &t.db.wal, time.Now()
	if now.Before(w.nextCheck) {
		return
	}
	w.nextCheck = now.Add(walCheckInterval)
	if file, err := os.Stat(w.path); err != nil || file.Size() <= walLimit {
		return
	}
	// Errors are ignored. If the disk has a real problem, the transaction that follows will report
	// it.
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
