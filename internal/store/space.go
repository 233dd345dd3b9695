package store

import "errors"

// ErrNoSpace means that Writer.Enqueue refused its rows, because they would use the disk space that
// deleting needs. Other writes still work, so this is not an outage. It is always inside an
// Unavailable error.
var ErrNoSpace = errors.New("not enough disk space for more events or deliveries")
