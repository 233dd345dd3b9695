package outbox

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/source"
	"github.com/postern-hooks/postern/internal/store/postgres"
)

// Every transaction takes an advisory lock, so that only one replica drains the table at a time and
// each org's rows stay in order.
const (
	lockKey = `hashtext('postern_outbox'), 'postern_outbox'::regclass::oid::int`
	// The idle timeout releases the lock if its replica is paused or loses its connection.
	setTimeouts = `SELECT set_config('idle_in_transaction_session_timeout', '10s', true), set_config('lock_timeout', '2s', true)`
	tryLock     = `SELECT pg_try_advisory_xact_lock(` + lockKey + `)`
	waitForLock = `SELECT true FROM pg_advisory_xact_lock(` + lockKey + `)`

	// This calls the function behind pg_stat_activity, because some operators revoke access to the
	// view. It shows a transaction's start only to the same user.
	fromHolder = ` FROM pg_locks l, pg_stat_get_activity(l.pid) a
		WHERE locktype = 'advisory' AND granted AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
			AND classid = hashtext('postern_outbox')::oid AND objid = 'postern_outbox'::regclass AND objsubid = 2`
	findHolder = `SELECT l.pid, virtualtransaction, coalesce(now() - xact_start, '0')` + fromHolder
	toEnd      = `SELECT l.pid` + fromHolder + ` AND virtualtransaction = $1 AND application_name = '` + applicationName + `'`

	holderCheckPeriod = time.Second
)

// errNotLocked means that another replica has the lock.
var errNotLocked = errors.New("another replica is draining the outbox")

// withLock runs f in a transaction that has the lock, and commits. lock is tryLock or waitForLock.
func withLock(ctx context.Context, conn *pgx.Conn, lock string, f func(pgx.Tx) error) error {
	return pgx.BeginTxFunc(ctx, conn, pgx.TxOptions{IsoLevel: pgx.ReadCommitted}, func(tx pgx.Tx) error {
		var locked bool
		var batch pgx.Batch
		batch.Queue(setTimeouts)
		batch.Queue(lock).QueryRow(func(row pgx.Row) error { return row.Scan(&locked) })
		if err := tx.SendBatch(ctx, &batch).Close(); err != nil {
			return fmt.Errorf("lock the outbox: %w", err)
		}
		if !locked {
			return errNotLocked
		}
		return f(tx)
	})
}

// holder is the transaction that was last seen with the lock.
type holder struct {
	transaction      string
	since, checkedAt time.Time
}

// endAbandoned ends the transaction that has the lock, if it is older than any replica lets one
// become. The idle timeout does not cover a connection that goes silent in the middle of a statement
// or its result, so such a transaction would keep the lock and its rows until TCP gives up.
func (h *holder) endAbandoned(ctx context.Context, conn *pgx.Conn) error {
	if time.Since(h.checkedAt) < holderCheckPeriod {
		return nil
	}
	var pid int
	var transaction string
	var age time.Duration
	if err := conn.QueryRow(ctx, findHolder).Scan(&pid, &transaction, &age); err != nil && !errors.Is(err, pgx.ErrNoRows) {
		return fmt.Errorf("find who has locked the outbox: %w", err)
	}
	if transaction == "" || transaction != h.transaction {
		h.transaction, h.since = transaction, time.Now()
	}
	if max(age, time.Since(h.since)) <= batchTimeout {
		h.checkedAt = time.Now()
		return nil
	}
	_, err := conn.Exec(ctx, postgres.Terminate(toEnd), transaction)
	return &source.Problem{Cause: err, Advice: fmt.Sprintf(
		"an abandoned transaction has locked the outbox; if Postern cannot end it, run SELECT pg_terminate_backend(%d)", pid)}
}
