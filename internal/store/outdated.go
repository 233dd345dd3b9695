package store

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/postern-hooks/postern/internal/domain"
)

// ErrOutdated means that the schema or the master key has changed since this process started.
var ErrOutdated = errors.New("this process is out of date")

// NewerError means that a later version of Postern has migrated the database.
type NewerError struct{ Have, Known int }

func (e *NewerError) Error() string {
	return fmt.Sprintf("the database has schema version %d and this Postern knows only up to %d; run a newer Postern", e.Have, e.Known)
}

func schemaVersion(ctx context.Context, db Reader) (int, error) {
	return value[int](ctx, db, `SELECT COALESCE(MAX(version), 0) FROM schema_versions`)
}

// usableVersion returns the schema version of db. It also returns a *NewerError unless every version
// after known is additive.
func usableVersion(ctx context.Context, db Reader, known int) (int, error) {
	have, err := schemaVersion(ctx, db)
	if err != nil || have <= known {
		return have, err
	}
	additive, err := value[int](ctx, db, `SELECT count(*) FROM additive_versions WHERE version > $1 AND version <= $2`, known, have)
	if domain.KindOf(err) == domain.KindUnavailable || ctx.Err() != nil {
		return have, cmp.Or(err, ctx.Err())
	}
	// After any other error the count is 0: a schema without that table is not one that this code can use.
	if additive < have-known {
		return have, &NewerError{Have: have, Known: known}
	}
	return have, nil
}

// CheckKnown returns a *NewerError for any newer schema, even an additive one. Work that must cover
// all the data needs this check, because it would miss the tables and columns that it does not know.
func CheckKnown(ctx context.Context, db Reader) error {
	have, err := schemaVersion(ctx, db)
	if have > knownVersion {
		return &NewerError{Have: have, Known: knownVersion}
	}
	return err
}

// CheckUsable returns an error if a newer Postern has made a migration that is not additive, or if a
// change of master key is unfinished. It does not write.
func CheckUsable(ctx context.Context, db Reader) error {
	_, err := usableKeyCheck(ctx, db)
	return err
}

// usableKeyCheck does the work of CheckUsable, and also returns the stored key check.
func usableKeyCheck(ctx context.Context, db Reader) (check []byte, err error) {
	if _, err := usableVersion(ctx, db, knownVersion); err != nil {
		return nil, err
	}
	var next []byte
	err = db.Query(ctx, func(row Row) error { return row.Scan(&check, &next) }, `SELECT key_check, next_key_check FROM meta`)
	if next != nil {
		err = ErrRekeying
	}
	return check, err
}

// CheckCurrent returns ErrOutdated unless db still has a schema that s can use, and the master key
// that s was opened with.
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
