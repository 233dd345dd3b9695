package postgres

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"slices"

	"github.com/jackc/pgx/v5/pgconn"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

const notAvailable = "the database is not available"

// classify tells a lost race, and trouble with the server, from a fault in the statement.
func (db *DB) classify(err error) error {
	if err == nil || errors.Is(err, context.Canceled) {
		return err
	}
	_, connecting := errors.AsType[*pgconn.ConnectError](err)
	if e, ok := errors.AsType[*pgconn.PgError](err); ok && !connecting {
		switch class := e.Code[:2]; {
		case e.Code == "23505" || class == "40": // a unique key, a deadlock
			return fmt.Errorf("%w: %w", store.ErrConflict, err)
		case e.Code == "53100":
			return store.Unavailable("the database's disk is full", err)
		case e.Code == "25006": // read-only: these connections lead to a former primary
			db.reads.Reset()
			db.writes.Reset()
			db.control.Reset()
		case !slices.Contains([]string{"08", "25", "53", "55", "57", "58"}, class):
			return err
		}
		return store.Unavailable(notAvailable, err)
	}
	_, network := errors.AsType[net.Error](err)
	if connecting || network || pgconn.Timeout(err) || pgconn.SafeToRetry(err) ||
		errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, pgconn.ErrConnClosed) {
		return store.Unavailable(notAvailable, err)
	}
	return err
}

func cause(err error) error {
	if inner := errors.Unwrap(err); inner != nil && domain.KindOf(err) == domain.KindUnavailable {
		return inner
	}
	return err
}
