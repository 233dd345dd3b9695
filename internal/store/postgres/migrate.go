package postgres

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/jackc/pgx/v5/pgconn"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/store"
)

//go:embed cluster.sql
var clusterSchema string

var dialect = strings.NewReplacer("{key}", "BIGINT PRIMARY KEY", "{blob}", "BYTEA", "{clustered}", "", " TEXT", ` TEXT COLLATE "C"`,
	"{json_value}", "to_json", "{postgres_only}", "", "{sqlite_only}", "--")

// Migration implements store.Migrator.
func (*DB) Migration(version int, script string) string {
	if version == 1 {
		script += clusterSchema
	}
	return dialect.Replace(script)
}

const (
	// liftTimeLimits lifts the role's limits, which a migration or a copy may exceed. transaction_timeout
	// exists only from PostgreSQL 17.
	liftTimeLimits = `SELECT set_config(name, '0', true) FROM pg_settings WHERE name IN ('statement_timeout', 'transaction_timeout')`
	// lockSchema takes an advisory lock. A table lock would not work, because the first migration runs
	// before any table exists.
	lockSchema = liftTimeLimits + `; SELECT pg_advisory_xact_lock(hashtext('postern'), hashtext(current_schema()))`
	// pauseReplicas relies on the lock that every replica's transaction first takes on its row in
	// replicas. Locking the table waits for those transactions and blocks new ones.
	pauseReplicas = `LOCK TABLE replicas IN EXCLUSIVE MODE`
	// blockReplicas also deletes the rows, which makes each replica call Store.CheckCurrent.
	blockReplicas = pauseReplicas + `; DELETE FROM replicas`
)

func (t *tx) Script(ctx context.Context, script string) error {
	return schemaTx{t}.Script(ctx, lockSchema+";\n"+script)
}

func (t *tx) BlockOtherWriters(ctx context.Context) error { return schemaTx{t}.BlockOtherWriters(ctx) }

// schemaTx sends each script as one message of the simple protocol. Until the whole message has
// arrived, the server counts the session as idle. So wherever the connection goes silent,
// idle_in_transaction_session_timeout ends the transaction and frees its locks. That is not true of a
// batch, which is many messages.
type schemaTx struct{ t *tx }

func (s schemaTx) exec(ctx context.Context, script string) ([]*pgconn.Result, error) {
	if s.t.batch.Len() > 0 {
		if err := s.t.flush(ctx); err != nil {
			return nil, err
		}
	}
	results, err := s.t.conn.Conn().PgConn().Exec(ctx, script).ReadAll()
	return results, s.t.db.classify(err)
}

func (s schemaTx) Script(ctx context.Context, script string) error {
	_, err := s.exec(ctx, script)
	return err
}

func (s schemaTx) BlockOtherWriters(ctx context.Context) error { return s.Script(ctx, blockReplicas) }

// A migration has no time limit, so a deadline cannot tell a silent connection from a slow statement.
// Instead, a second connection asks the server whether the transaction is still running.
const (
	// watchEvery is short enough to see who blocks the migration before its lock timeout.
	watchEvery   = 50 * time.Millisecond
	watchTimeout = 5 * time.Second
	// The migration is given up after unconfirmedLimit without an answer to that question, or
	// endedLimit after the transaction has ended on the server.
	unconfirmedLimit, endedLimit = 30 * time.Second, 2 * time.Second
)

var errSilentMigration = errors.New("the connection to PostgreSQL went silent during the migration; check the network, and start Postern again")

// ChangeSchema implements store.Migrator.
func (db *DB) ChangeSchema(ctx context.Context, locks store.SchemaLocks, f func(context.Context, store.SchemaWriter) error) (err error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	giveUp := time.AfterFunc(unconfirmedLimit, func() { cancel(errSilentMigration) })
	defer giveUp.Stop()
	defer func() {
		if err != nil && ctx.Err() != nil {
			err = context.Cause(ctx)
		}
	}()
	w, err := db.Begin(ctx)
	if err != nil {
		return err
	}
	defer w.Rollback(ctx)
	s := schemaTx{w.(*tx)}
	ids, err := s.exec(ctx, fmt.Sprintf(`SELECT pg_current_xact_id(), pg_backend_pid(), set_config('lock_timeout', '%d', true)`, locks.Wait.Milliseconds()))
	if err != nil {
		return err
	}
	ended, blocker := make(chan struct{}), make(chan string)
	go func() {
		blocker <- db.watchMigration(ctx, string(ids[0].Rows[0][0]), string(ids[0].Rows[0][1]), giveUp, ended)
	}()
	err = s.run(ctx, locks, f)
	close(ended)
	by := <-blocker
	if e, ok := errors.AsType[*pgconn.PgError](err); ok && (e.Code == "55P03" || e.Code == "40P01") { // a lock timeout or a deadlock
		return &store.BlockedError{By: by}
	}
	return err
}

func (s schemaTx) run(ctx context.Context, locks store.SchemaLocks, f func(context.Context, store.SchemaWriter) error) error {
	script := lockSchema
	if locks.PauseReplicas {
		script += ";" + pauseReplicas
	}
	if err := s.Script(ctx, script); err != nil {
		return err
	}
	if err := f(ctx, s); err != nil {
		return err
	}
	if err := s.Script(ctx, `COMMIT`); err != nil {
		return err
	}
	s.t.end()
	return nil
}

// watchMigration postpones giveUp for as long as the transaction xid is running, until ended is closed.
// It returns a description of the last session that blocked the transaction's process, pid.
func (db *DB) watchMigration(ctx context.Context, xid, pid string, giveUp *time.Timer, ended <-chan struct{}) (blocker string) {
	ask := func(dest any, sql string, arg string) error {
		ctx, cancel := context.WithTimeout(ctx, watchTimeout)
		defer cancel()
		return db.Query(ctx, func(row store.Row) error { return row.Scan(dest) }, sql, arg)
	}
	for clock.Sleep(ctx, watchEvery, ended) {
		select {
		case <-ended:
			return blocker
		default:
		}
		// This is a query of its own because the role may not be allowed to read pg_locks, and that
		// must not stop the migration.
		_ = ask(&blocker, `SELECT CASE locktype WHEN 'advisory' THEN 'another replica''s migration' ELSE 'a transaction' END
				|| COALESCE(' that uses the table ' || relation::regclass, '') || ', in PostgreSQL process ' || holder
			FROM pg_locks, unnest(pg_blocking_pids($1::text::int)) AS holder WHERE pid = $1::text::int AND NOT granted LIMIT 1`, pid)
		var running bool
		if err := ask(&running, `SELECT pg_xact_status($1::text::xid8) = 'in progress'`, xid); err == nil && !running {
			giveUp.Reset(endedLimit)
			break
		} else if err == nil {
			giveUp.Reset(unconfirmedLimit)
		}
	}
	return blocker
}
