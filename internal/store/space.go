package store

import "errors"

// ErrNoSpace means that Writer.Enqueue refused its rows, because they would use the disk space that
// deleting needs. Other writes still work, so this is not an outage. It is always inside an
// Unavailable error.
var ErrNoSpace = errors.New("not enough disk space for more events or deliveries")

// ErrDiskFull means that a transaction was rolled back, because the disk had no room for what it
// wrote. A smaller one may succeed. It is always inside an Unavailable error.
var ErrDiskFull = errors.New("no room for the transaction")
