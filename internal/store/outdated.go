package store

import (
	"context"
	"errors"
	"fmt"
)

// ErrOutdated means that the schema or the master key has changed since this process started.
var ErrOutdated = errors.New("this process is out of date")

// CheckUsable returns an error if db was migrated by a newer Postern, or if a change of master key
// is unfinished. It does not write.
func CheckUsable(ctx context.Context, db Reader) error {
	_, err := usableKeyCheck(ctx, db)
	return err
}

// usableKeyCheck does the work of CheckUsable, and also returns the stored key check.
func usableKeyCheck(ctx context.Context, db Reader) (check []byte, err error) {
	if _, err := schemaVersion(ctx, db, len(migrations)); err != nil {
		return nil, err
	}
	var next []byte
	err = db.Query(ctx, func(row Row) error { return row.Scan(&check, &next) }, `SELECT key_check, next_key_check FROM meta`)
	if next != nil {
		err = ErrRekeying
	}
	return check, err
}

// CheckCurrent returns ErrOutdated unless db still has the schema and the master key that s was
// opened with.
func (s *Store) CheckCurrent(ctx context.Context, db Reader) error {
	check, err := usableKeyCheck(ctx, db)
	if _, newer := errors.AsType[*NewerError](err); !newer {
		if err != nil && !errors.Is(err, ErrRekeying) {
			return err
		}
		if _, wrong := s.keys.Open(check, keyCheckBinding); err == nil && wrong == nil {
			return nil
		}
		err = errors.New("postern rekey has run since it started; restart it with the new --master-key")
	}
	return Unavailable("this replica is being replaced", fmt.Errorf("%w: %w", ErrOutdated, err))
}
