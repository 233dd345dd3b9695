package sqlite

import (
	"context"
	"fmt"
	"math"
	"path/filepath"
	"time"

	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/store"
)

// Deleting needs disk space too. A delete is written to the WAL, and the WAL can be reused only after
// a checkpoint has copied it into the database file, which may have to grow for that. So on a disk
// that is really full, nothing can be deleted. To prevent that, events may not use the last four
// units of space:
//
//   - Two are for the WAL. A checkpoint runs when it holds one, and the other is for the transaction
//     that passes this mark.
//   - Two are the reserve, for what must still be stored after events are refused: outcomes, sessions
//     and the audit log.
//
// reserve.go keeps other programs from taking this space.
const (
	// A unit is a twentieth of the disk, within minUnit and maxUnit. Large units make checkpoints rare,
	// so that a page that changes in every commit is copied once and not many times.
	unitsPerDisk = 20
	minUnit      = 512 << 10
	maxUnit      = 32 << 20
	// With plentyOfSpace free, the disk is only measured once in each measureInterval, and no space is
	// set aside. With less, it is measured before every transaction.
	plentyOfSpace   = 1 << 30
	measureInterval = 100 * time.Millisecond

	pageSize    = 4096 // SQLite's default
	noPageLimit = math.MaxUint32 - 1
)

// usage is a measurement of the disk and the database. All sizes are in bytes.
type usage struct {
	unit int64
	free int64 // what the file system has available

	dbFile, walFile, reserveFile int64

	// scarce means that there is less than plentyOfSpace. The fields below are only set then.
	scarce    bool
	pages     int64 // all of the database's pages, including those that are only in the WAL so far
	freePages int64
}

func (u usage) walLimit() int64 { return 2 * u.unit }
func (u usage) reserve() int64  { return 2 * u.unit }

// unclaimed is the free space that the next checkpoint will leave. It is negative if that checkpoint
// would fail.
func (u usage) unclaimed() int64 { return u.free - max(0, u.pages-u.dbFile) }

// usable is the space for new rows, including the reserve. A WAL that is over its limit reduces it.
func (u usage) usable() int64 {
	return u.free + u.reserveFile + u.dbFile - (u.pages - u.freePages) - max(0, u.walLimit()-u.walFile)
}

// headroom is the space for new events.
func (u usage) headroom() int64 { return u.usable() - u.reserve() }

// fits reports whether a transaction can add size bytes without using the reserve. They are written
// twice, and what does not fit into the WAL's file needs free space, not free pages.
func (u usage) fits(size int64) bool {
	walGrowth := max(0, size-min(u.unit, u.walFile))
	if u.walFile > u.walLimit() {
		walGrowth = size
	}
	return size+walGrowth <= u.headroom() && walGrowth <= max(0, u.unclaimed())
}

// maxPages is the most pages that the disk can hold. A larger database could be committed to the WAL,
// but never checkpointed. If that has already happened, a limit would only hinder the deletes that
// can fix it.
func (u usage) maxPages() int64 {
	if limit := u.dbFile + u.free + u.reserveFile; u.scarce && limit >= u.pages {
		return limit / pageSize
	}
	return noPageLimit
}

// space is what the back end knows about its disk. The write lock guards it.
type space struct {
	usage
	measuredAt time.Time
	pragmas    string // the limits that the write connection has now
	full       bool   // events are refused
	// writeFailed makes the next transaction free all the space that it can.
	writeFailed bool
}

// measureFiles returns the part of a measurement that needs no connection.
func (db *DB) measureFiles() usage {
	size, free, err := diskSpace(filepath.Dir(db.path))
	if err != nil || size <= 0 {
		// Some file systems do not report their size. They must still be usable.
		size, free = math.MaxInt64, math.MaxInt64
	}
	u := usage{
		unit: min(max(size/unitsPerDisk, minUnit), maxUnit) / pageSize * pageSize, free: free,
		dbFile: fileSize(db.path), walFile: fileSize(db.walPath()), reserveFile: fileSize(db.reservePath()),
	}
	u.scarce = u.free-u.walFile < plentyOfSpace // a checkpoint can need as much as the WAL holds
	return u
}

func (db *DB) measure() (err error) {
	u := db.measureFiles()
	if u.scarce {
		err = db.writes.Query(context.Background(), func(row store.Row) error { return row.Scan(&u.pages, &u.freePages) },
			`SELECT page_count * page_size, freelist_count * page_size FROM pragma_page_count, pragma_freelist_count, pragma_page_size`)
	}
	if err == nil {
		db.space.usage, db.space.measuredAt = u, time.Now()
	}
	return err
}

// manageSpace runs before each transaction. It makes room for the transaction, and decides whether
// it may add events.
func (db *DB) manageSpace() error {
	s := &db.space
	if !s.scarce && !s.writeFailed && time.Since(s.measuredAt) < measureInterval {
		return nil
	}
	if err := db.measure(); err != nil {
		return err
	}
	// If the WAL may be unable to grow, empty it now, so that the transaction can use all of its file.
	urgent := s.scarce && (s.full || s.writeFailed || s.unclaimed() < 0 || s.walFile < s.walLimit())
	db.releaseReserve()
	s.writeFailed = false
	// A checkpoint that cannot finish would only take the last free space, which deleting needs.
	if s.unclaimed() >= 0 && db.limitWAL(urgent) {
		if err := db.measure(); err != nil {
			return err
		}
	}
	db.updateFull()
	db.reportAttempts()
	if err := db.checkWALGrowth(); err != nil {
		return err
	}
	db.claimSpace()
	checkpointAt := s.unit / pageSize
	if s.unclaimed() < 0 {
		checkpointAt = 0 // never
	}
	pragmas := fmt.Sprintf(`PRAGMA wal_autocheckpoint = %d; PRAGMA journal_size_limit = %d; PRAGMA max_page_count = %d`,
		checkpointAt, s.walLimit(), s.maxPages())
	if pragmas == s.pragmas {
		return nil
	}
	if _, err := db.writes.db.ExecContext(context.Background(), pragmas); err != nil {
		return classify(pragmas, err)
	}
	s.pragmas = pragmas
	return nil
}

// updateFull decides whether events are refused. It takes more space to accept them again than to go
// on accepting them, or readiness would change with every event.
func (db *DB) updateFull() {
	s := &db.space
	stop, resume := s.unit/4, s.unit/2
	s.full = s.scarce && (s.headroom() < stop || s.full && s.headroom() < resume)
	var problem error
	if s.full {
		problem = fmt.Errorf("%s needs %s more; delete history, shorten --retention, or free space on that disk",
			db.path, mebibytes(resume-s.headroom()))
	}
	db.health.Report(health.DiskFull, problem)
}

// checkSpace returns an error if these rows would use the reserve.
func (db *DB) checkSpace(events []*store.NewEvent, deliveries []*store.PendingDelivery) error {
	// These are generous estimates for a row with its index entries.
	const eventRow, deliveryRow = 512, 256
	s := &db.space
	if !s.scarce || len(events)+len(deliveries) == 0 {
		return nil
	}
	size := int64(len(deliveries)) * deliveryRow
	for _, e := range events {
		data := len(e.Stored.Bytes) + 2*(len(e.Subject)+len(e.Owner)+len(e.IdempotencyKey)+len(e.ExternalID))
		size += int64(eventRow + data + min(data, pageSize)) // the last page may be partly empty
	}
	switch {
	case s.full:
		return store.Unavailable("the server's disk is almost full", store.ErrNoSpace)
	case !s.fits(size):
		return store.Unavailable("the server's disk is too full for this much data at once", store.ErrNoSpace)
	}
	s.pages += size // the transaction may add more
	return nil
}

// keepsAttempts reports whether there is space to log attempts. A large backlog can make more of
// them than the reserve holds. Its outcomes must be saved even then, because retention cannot delete
// an event while it has a pending delivery.
func (s *space) keepsAttempts() bool { return !s.scarce || s.usable() > s.unit }

func (db *DB) reportAttempts() {
	var problem error
	if !db.space.keepsAttempts() {
		problem = fmt.Errorf("half of the reserve for %s is used; delete history, or free space on that disk", db.path)
	}
	db.health.Report(health.AttemptLog, problem)
}

func mebibytes(n int64) string { return fmt.Sprintf("%.1f MiB", float64(n)/(1<<20)) }
