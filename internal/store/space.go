package store

import (
	"context"
	"errors"

	"github.com/postern-hooks/postern/internal/domain"
)

// ErrNoSpace means that Writer.Enqueue refused its rows, because they would use the disk space that
// deleting needs. Other writes still work, so this is not an outage. It is always inside an
// Unavailable error.
var ErrNoSpace = errors.New("not enough disk space for more events or deliveries")

// ErrDiskFull means that a transaction failed because it did not fit on the disk. A smaller one may
// fit. It is always inside an Unavailable error.
var ErrDiskFull = errors.New("no space left")

// eraseInParts passes ids to erase in one transaction, or in several if one does not fit on the disk.
// Deleting writes every page that held the rows, and an event can have thousands of deliveries. On a
// small disk, the same step would otherwise fail for ever.
func (s *Store) eraseInParts(ctx context.Context, ids []domain.Seq, erase func(*Tx, []domain.Seq) error) error {
	err := s.update(ctx, func(tx *Tx) error { return erase(tx, ids) })
	if len(ids) < 2 || !errors.Is(err, ErrDiskFull) {
		return err
	}
	half := len(ids) / 2
	if err := s.eraseInParts(ctx, ids[:half], erase); err != nil {
		return err
	}
	return s.eraseInParts(ctx, ids[half:], erase)
}
