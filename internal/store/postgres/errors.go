package postgres

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"slices"

	"github.com/jackc/pgx/v5/pgconn"

	"github.com/postern-hooks/postern/internal/store"
)

const notAvailable = "the database is not available"

// classify wraps err so that the store knows what to do next. A conflict with another transaction
// becomes store.ErrConflict, and the transaction is run again. A problem with the server or the
// network becomes store.Unavailable, and outcomes are kept until it ends. Any other error is
// returned unchanged: the statement or its data is wrong, and a retry would not help.
func (db *DB) classify(err error) error {
	if err == nil || errors.Is(err, context.Canceled) {
		return err
	}
	_, connecting := errors.AsType[*pgconn.ConnectError](err)
	if e, ok := errors.AsType[*pgconn.PgError](err); ok && !connecting {
		switch class := e.Code[:2]; {
		case e.Code == "23505" || class == "40": // a duplicate key, a deadlock or a serialisation failure
			return fmt.Errorf("%w: %w", store.ErrConflict, err)
		case e.Code == "53100":
			return store.Unavailable("the database's disk is full", err)
		case e.Code == "25006": // read-only: the server is no longer the primary, so reconnect
			db.reads.Reset()
			db.writes.Reset()
			db.control.Reset()
		// These classes are about the connection, the transaction's state, resources, unavailable
		// objects, shutdown and I/O. Errors of other classes are caused by the statement.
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
