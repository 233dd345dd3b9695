package sqlite

import "os"

// When space is scarce, the back end allocates what it has set aside, so that another program that
// fills the disk cannot take it. It extends the WAL to its limit with zeros, which SQLite ignores and
// later overwrites, and it holds the reserve as a file of zeros.
//
// All of this is a precaution, so errors are ignored. If the disk has a real problem, the next
// transaction reports it.

// smallFiles is the free space that is left for SQLite's shared-memory file and the server's own files.
const smallFiles = 128 << 10

func (db *DB) reservePath() string { return db.path + "-reserve" }

// releaseReserve gives up as much of the reserve file as the next checkpoint and transaction need.
// It gives no more, because a program that is still filling the disk would take the rest.
func (db *DB) releaseReserve() {
	s := &db.space
	needed := int64(0)
	if s.walFile < s.unit {
		needed = s.unit - s.walFile + smallFiles
	}
	if s.writeFailed {
		db.shrinkReserve(s.reserveFile)
	} else {
		db.shrinkReserve(needed - s.unclaimed())
	}
}

func (db *DB) shrinkReserve(by int64) {
	s := &db.space
	if by = min(by, s.reserveFile); by > 0 && os.Truncate(db.reservePath(), s.reserveFile-by) == nil {
		s.reserveFile, s.free = s.reserveFile-by, s.free+by
	}
}

// claimSpace extends the WAL and then the reserve file, as far as the free space allows.
func (db *DB) claimSpace() {
	s := &db.space
	if !s.scarce {
		return
	}
	s.walFile += s.extend(db.walPath(), 0, s.walLimit()-s.walFile)
	// What was released after a failed write stays free until the trouble is over. The next try may
	// need it.
	if !s.full && !db.mustWrite {
		s.fillReserve(db.reservePath())
	}
}

func (s *space) fillReserve(path string) {
	s.reserveFile += s.extend(path, os.O_CREATE, s.reserve()-s.reserveFile)
}

// extend appends up to n zeros to a file, and returns how many it wrote. Appending cannot overwrite
// what another process adds to the WAL at the same time.
func (s *space) extend(path string, flag int, n int64) (written int64) {
	if n = min(n, s.unclaimed()-smallFiles); n <= 0 {
		return 0
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND|flag, 0o600)
	if err != nil {
		return 0
	}
	defer file.Close()
	zeros := make([]byte, min(n, 1<<20))
	for written < n && err == nil {
		var count int
		count, err = file.Write(zeros[:min(n-written, int64(len(zeros)))])
		written += int64(count)
	}
	s.free -= written
	return written
}

// fileSize returns 0 for a file that does not exist.
func fileSize(path string) int64 {
	info, err := os.Stat(path)
	if err != nil {
		return 0
	}
	return info.Size()
}
