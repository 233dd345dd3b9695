package postgres

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"slices"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/postern-hooks/postern/internal/store"
)

func unavailable(err error) error { return store.Unavailable("the database is not available", err) }

// send sends a batch in one round trip and runs its callbacks. It returns the first error, with the
// operation that caused it.
func (db *DB) send(ctx context.Context, c *pgxpool.Conn, b *pgx.Batch) error {
	// An error that is not one statement's, such as a timeout, is put down to the last.
	last := b.QueuedQueries[b.Len()-1].SQL
	fail := func(sql string, err error) error {
		if prepared, ok := errors.AsType[pgx.ErrPreprocessingBatch](err); ok {
			sql = prepared.SQL()
		}
		if _, fromServer := errors.AsType[*pgconn.PgError](err); !fromServer {
			sql = last
		}
		return db.classify(fmt.Errorf("%s: %w", store.Operation(sql), err))
	}
	if sql, err := prepareStable(ctx, c.Conn(), b); err != nil {
		return fail(sql, err)
	}
	results := c.SendBatch(ctx, b)
	for _, q := range b.QueuedQueries {
		var err error
		if q.Fn != nil {
			err = q.Fn(results)
		} else {
			_, err = results.Exec()
		}
		if err != nil {
			_ = results.Close() // it has the same error
			return fail(q.SQL, err)
		}
	}
	if err := results.Close(); err != nil {
		return fail(last, err)
	}
	return nil
}

// classify wraps err so that the store knows what to do next. A conflict with another transaction
// becomes store.ErrConflict or store.ErrLocked, and the transaction is run again. A problem with the
// server or the network becomes store.Unavailable, and outcomes are kept until it ends. Any other
// error is returned unchanged: the statement or its data is wrong, and a retry would not help.
func (db *DB) classify(err error) error {
	if err == nil || errors.Is(err, context.Canceled) {
		return err
	}
	if e, ok := errors.AsType[*pgconn.PgError](err); ok {
		switch class := e.Code[:2]; {
		case e.Code == "23505" || class == "40": // a duplicate key, a deadlock or a serialisation failure
			return fmt.Errorf("%w: %w", store.ErrConflict, err)
		case e.Code == "55P03":
			return store.Unavailable("another transaction has locked data that this call needs", fmt.Errorf("%w: %w", store.ErrLocked, err))
		case e.Code == "53100":
			return store.Unavailable("the database's disk is full", err)
		case e.Code == "25006":
			// A session keeps the settings that it started with, and the primary may be another
			// server by now. Only new connections can find out.
			db.pool.reset()
			err = fmt.Errorf("%w; %s", err, readOnlyAdvice)
		case e.Code == "42501": // a privilege was revoked, which is no fault of the request
		// These classes are about the connection, the transaction's state, resources, unavailable
		// objects, shutdown and I/O. Errors of other classes are caused by the statement.
		case !slices.Contains([]string{"08", "25", "53", "55", "57", "58"}, class):
			return err
		}
		return unavailable(err)
	}
	db.pool.afterError(err)
	if pgconn.Timeout(err) {
		return unavailable(fmt.Errorf("%w; %s", err, timeoutAdvice))
	}
	_, network := errors.AsType[net.Error](err)
	if network || pgconn.SafeToRetry(err) || errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, pgconn.ErrConnClosed) {
		return unavailable(err)
	}
	return err
}

const (
	readOnlyAdvice = "turn default_transaction_read_only off, and check that the server is the primary"
	timeoutAdvice  = "check the network, the database's load, and that its synchronous standby is connected if it needs one"
)
