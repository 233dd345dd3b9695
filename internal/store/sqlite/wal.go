package sqlite

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/store"
)

// walRetryPause is the pause after a checkpoint that was blocked by a long read, such as a backup.
// Each try blocks writes for lockWait, so this limits the loss to about 5% of the time.
const walRetryPause = 2 * time.Second

// wal is the state of limitWAL. The write lock guards it.
type wal struct {
	nextTry time.Time
	blocked bool // the last try failed because of a reader
}

func (db *DB) walPath() string { return db.path + "-wal" }

// limitWAL stops the WAL from growing without limit, and reports whether it ran a checkpoint. If
// urgent is set, it does not wait until the WAL is too large.
//
// SQLite can reuse the WAL from its start only at a moment when no read is using it. On a busy
// server, reads can overlap so that this moment never comes, and the WAL would fill the disk. So
// this blocks writes briefly and waits for the current reads to end.
func (db *DB) limitWAL(urgent bool) bool {
	w, size := &db.wal, db.space.walFile
	tooLarge := size > db.space.walLimit()
	if !tooLarge {
		w.blocked = false
		db.health.Report(health.WAL, nil)
	}
	if !tooLarge && !urgent {
		return false
	}
	if time.Now().Before(w.nextTry) {
		if urgent {
			_, _ = db.checkpoint("passive") // this does not wait, and the reader may have ended
		}
		return urgent
	}
	blocked, err := db.checkpoint("restart")
	switch {
	case err != nil:
		// The transaction that follows may still fit into the WAL. If not, it reports the problem.
		db.noteFailedWrite()
		w.nextTry = time.Now().Add(walRetryPause)
	case blocked:
		w.nextTry = time.Now().Add(walRetryPause)
		if w.blocked { // one slow query is no reason for a warning
			db.health.Report(health.WAL, fmt.Errorf("%s has grown to %s; end the open transaction in the program "+
				"that is reading the database, such as sqlite3, or let the backup finish", db.walPath(), mebibytes(size)))
		}
	case tooLarge:
		db.mustWrite = true // SQLite cuts the file back to its limit at the next write
	}
	w.blocked = blocked
	return true
}

var errWALKept = errors.New("a reader keeps the write-ahead log from being reused, and the disk is full; end that reader's transaction")

// checkWALGrowth refuses every write once a WAL that a reader is keeping has used half of the reserve.
// If it grew further, the checkpoint that follows the reader's end would find no space.
func (db *DB) checkWALGrowth() error {
	s := &db.space
	if s.scarce && db.wal.blocked && s.walFile > s.walLimit() && s.unclaimed() >= 0 && s.unclaimed()+s.reserveFile < s.unit {
		return store.Unavailable("the server's disk is full", errWALKept)
	}
	return nil
}

// checkpoint copies the WAL into the database file. blocked means that a reader or another writer
// kept it from finishing.
func (db *DB) checkpoint(mode string) (blocked bool, err error) {
	var frames int
	err = db.writes.db.QueryRowContext(context.Background(), `PRAGMA wal_checkpoint(`+mode+`)`).Scan(&blocked, &frames, &frames)
	return blocked, err
}
