package postgres

import (
	"context"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// lockWait is how long a transaction of the store waits for a lock. It is enough for an ordinary
// transaction to end, and short enough that the committer can afford it.
const lockWait = 50 * time.Millisecond

const rollbackTimeout = 500 * time.Millisecond

// txSettings sets two options for the current transaction only.
//
// The timeout makes PostgreSQL itself end a transaction whose replica stops between two batches.
// deadlines.go covers the other cases, but only while some replica is running.
//
// synchronous_commit is turned on if the server has it off. Otherwise Postern could acknowledge an
// event that a crash of the database then loses. Any other value is kept, since it may ask for a
// standby to confirm the commit.
const txSettings = store.StablePlan + `SELECT set_config('idle_in_transaction_session_timeout', '5s', true),
	CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END`

// useIndexes makes the rest of a transaction use one plan for each prepared statement, with plain index
// scans wherever they are possible. Such a plan is kept, so it must not depend on how small the tables are
// now. Without the last setting, a scan that cannot be avoided would look costly enough to be compiled.
//
// For a tiny table, every index looks equally cheap. So these statements find a row as the first of a
// range in the order of the primary key, which no other index can serve.
const useIndexes = store.StablePlan + `SELECT set_config('plan_cache_mode', 'force_generic_plan', true),
	set_config('enable_seqscan', 'off', true), set_config('enable_bitmapscan', 'off', true),
	set_config('enable_sort', 'off', true), set_config('jit', 'off', true)`

// tx is a pipelined write transaction. Sending each statement separately would cost one network
// round trip each, and the committer can do nothing else while it waits. So tx collects statements
// in a batch, starting with BEGIN, and sends the batch only when the caller needs an answer: in
// Query, Fence or Commit. A typical commit takes one round trip for publications (see assume.go), and
// two for outcomes.
//
// This has two effects. The error of a statement is returned by the later call that sends it. And a
// statement's arguments must not be modified until it has been sent.
type tx struct {
	db        *DB
	conn      *pgxpool.Conn // nil once the transaction has ended
	share     share         // that conn came from
	batch     *pgx.Batch    // the statements that have not been sent yet
	fence     int64         // the fencing number, or 0 without a lease; valid only after the first batch
	replicaID int64         // the id that the fencing check looks for
	fenced    bool          // the first batch has the fencing check
	begun     bool          // the first batch has been sent
	// deadline is the deadline that was given to Begin, or zero. It applies to every statement.
	deadline time.Time

	assumes, assumedWrongly bool // see Assume

	woken        woken        // the wake-ups that it has inserted
	notify       bool         // it has changed leases, partitions or holds
	notifySignal clock.Signal // raised after the commit if notify is set
}

// ConcurrentWrites implements store.Backend. A release of partitions needs a moment at which no
// transaction has locked the replica's row. PostgreSQL lets a new KEY SHARE lock pass a waiting
// exclusive one, so commits that keep overlapping would delay the release for ever.
func (db *DB) ConcurrentWrites() bool { return !db.releasing.Load() }

// Begin implements store.Backend.
func (db *DB) Begin(ctx context.Context) (store.Writer, error) {
	t, err := db.begin(ctx, db.pool.writes, lockWait, nil)
	if err != nil {
		return nil, err
	}
	return t, nil
}

// open takes a connection and queues the first statements of a transaction. It does not send them.
func (db *DB) open(ctx context.Context, from share, begin string, lockWait time.Duration) (*tx, error) {
	conn, err := db.pool.acquire(ctx, from)
	if err != nil {
		return nil, unavailable(err)
	}
	t := &tx{db: db, conn: conn, share: from, batch: &pgx.Batch{}}
	t.batch.Queue(begin)
	var limited bool
	if t.deadline, limited = ctx.Deadline(); limited {
		queueDeadline(t.batch, t.deadline, lockWait)
	}
	return t, nil
}

// beginUnfenced starts a write transaction that needs no lease. Every write must be in a transaction
// that starts here, or it would get the server's default isolation level.
func (db *DB) beginUnfenced(ctx context.Context, from share, lockWait time.Duration, notifySignal clock.Signal) (*tx, error) {
	t, err := db.open(ctx, from, store.StablePlan+`BEGIN ISOLATION LEVEL READ COMMITTED`, lockWait)
	if err == nil {
		t.notifySignal = notifySignal
		t.batch.Queue(txSettings)
	}
	return t, err
}

// begin starts a write transaction with the fencing check.
func (db *DB) begin(ctx context.Context, from share, lockWait time.Duration, notifySignal clock.Signal) (*tx, error) {
	t, err := db.beginUnfenced(ctx, from, lockWait, notifySignal)
	if err != nil {
		return nil, err
	}
	if t.fenced = db.replicaStore != nil; t.fenced {
		t.replicaID = db.replicaID.Load()
		// This is the fencing check. It finds no row if the replica has lost its lease, and the
		// fence is then 0. Otherwise it locks the row until the transaction ends. Removing an
		// expired replica, releasing partitions and BlockOtherWriters all need a conflicting lock,
		// so the replica keeps its partitions until the commit. KEY SHARE is the weakest row lock:
		// it does not block the heartbeat or this replica's other transactions.
		t.batch.Queue(store.StablePlan+`SELECT FROM replicas WHERE `+thisReplica+` FOR KEY SHARE`, t.replicaID, db.session).Exec(func(tag pgconn.CommandTag) error {
			t.fence = t.replicaID * tag.RowsAffected()
			return nil
		})
	}
	return t, nil
}

// write sends the statements that queue adds as one transaction, in one round trip and without the
// fencing check. ctx must have a deadline.
func (db *DB) write(ctx context.Context, from share, notifySignal clock.Signal, queue func(*tx)) error {
	t, err := db.beginUnfenced(ctx, from, clusterLockWait(ctx), notifySignal)
	if err != nil {
		return err
	}
	defer t.Rollback(ctx)
	queue(t)
	return t.Commit(ctx)
}

// clusterLockWait is how long a transaction on the cluster's own tables waits for a lock. It ends
// before the deadline, so that the error names the lock and the connection stays usable.
func clusterLockWait(ctx context.Context) time.Duration {
	deadline, _ := ctx.Deadline()
	return time.Until(deadline) * 3 / 4
}

// notifyIfChanged is a callback for a queued statement. If the statement changed any row, the other
// replicas are notified after the commit.
func (t *tx) notifyIfChanged(tag pgconn.CommandTag) error {
	t.notify = t.notify || tag.RowsAffected() > 0
	return nil
}

// flush sends the collected statements in one round trip, runs their callbacks, and returns the
// first error.
func (t *tx) flush(ctx context.Context) error {
	if own, bounded := ctx.Deadline(); !t.deadline.IsZero() && (!bounded || own.After(t.deadline)) {
		var cancel context.CancelFunc
		ctx, cancel = context.WithDeadline(ctx, t.deadline)
		defer cancel()
	}
	batch, first := t.batch, !t.begun
	t.batch, t.begun = &pgx.Batch{}, true
	if err := t.db.send(ctx, t.conn, batch); err != nil {
		return err
	}
	if first && t.fenced && t.fence == 0 && !t.assumes {
		// This replica has no lease. One possible reason is a migration or a change of master key,
		// since both delete every lease. The replica must then not commit, or it would write with
		// the old schema or key. A replica that still has its lease cannot have missed either, so
		// normal transactions skip this check.
		//
		// Without a lease, the transaction has locked no row. A commit that writes nothing does not
		// wait for a synchronous standby, so it could acknowledge a repeated event that the standby
		// does not have yet.
		t.batch.Queue(touchWAL)
		return t.db.replicaStore.CheckCurrent(ctx, t)
	}
	return nil
}

func (t *tx) Query(ctx context.Context, each func(store.Row) error, sql string, args ...any) error {
	failed := queueQuery(t.batch, each, sql, args)
	if err := t.flush(ctx); err != nil {
		return err
	}
	return *failed
}

func (t *tx) Exec(ctx context.Context, sql string, args ...any) error {
	// A very long transaction is sent in parts, to limit the memory that its batch uses.
	const maxBatch = 500
	if t.batch.Queue(sql, adaptArgs(args)...); t.batch.Len() >= maxBatch {
		return t.flush(ctx)
	}
	return nil
}

func (t *tx) Fence(ctx context.Context) (fence int64, err error) {
	if !t.begun {
		err = t.flush(ctx)
	}
	return t.fence, err
}

func (t *tx) Lock(ctx context.Context, name string) error {
	return t.Exec(ctx, `SELECT pg_advisory_xact_lock(hashtextextended(current_schema() || '/' || $1, 0))`, name)
}

func (t *tx) DoNotWaitForLocks() {
	t.batch.Queue(store.StablePlan + `SELECT set_config('lock_timeout', '1', true)`) // 0 would mean no limit
}

// touchWAL writes to the WAL without changing anything, by locking a row that nothing else locks.
const touchWAL = `SELECT FROM schema_versions LIMIT 1 FOR KEY SHARE`

// CheckWritable runs the group commit's statements for no rows, which still needs their privileges.
func (t *tx) CheckWritable(context.Context) error {
	t.batch.Queue(touchWAL)
	t.insertEvents(nil)
	t.insertDeliveries(nil)
	t.wakeOwners(nil)
	t.queueOutcomes(finish, nil)
	return nil
}

func (t *tx) Commit(ctx context.Context) error {
	// Send the first batch now, if that has not happened yet. Its answer may show that this replica
	// is outdated and must not commit. If COMMIT were in the same batch, it would be too late to
	// stop it, unless Assume has made the writes depend on the lease.
	if t.fenced && !t.assumes {
		if _, err := t.Fence(ctx); err != nil {
			return err
		}
	}
	t.batch.Queue(`COMMIT`).Exec(func(tag pgconn.CommandTag) error {
		// If an earlier statement has failed, PostgreSQL answers COMMIT with ROLLBACK and no error.
		if tag.String() != "COMMIT" {
			return pgx.ErrTxCommitRollback
		}
		return nil
	})
	if err := t.flush(ctx); err != nil {
		return err
	}
	if t.end(); t.notify {
		t.notifySignal.Raise()
	}
	if t.assumedWrongly {
		return store.ErrAssumption
	}
	t.db.unannounced.add(t.woken)
	return nil
}

func (t *tx) Rollback(ctx context.Context) {
	if t.conn == nil {
		return
	}
	if t.conn.Conn().PgConn().TxStatus() != 'I' {
		// This has its own timeout, because ctx may have ended or have no deadline. If it fails, the
		// pool drops the connection.
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), rollbackTimeout)
		defer cancel()
		_, _ = t.conn.Exec(ctx, `ROLLBACK`)
	}
	t.end()
}

func (t *tx) end() {
	t.db.pool.release(t.conn, t.share)
	t.conn = nil
}

// adaptArgs replaces the arguments that PostgreSQL would treat differently from SQLite.
//
// A nil list becomes an empty one. pgx would send it as NULL, and NOT (id = ANY(NULL)) matches no
// row when it should match all.
//
// Text with a NUL byte or invalid UTF-8 is cleaned. PostgreSQL would reject it, so looking up such
// an id would fail with an error when it should find nothing.
func adaptArgs(args []any) []any {
	out := args
	for i, arg := range args {
		switch v := arg.(type) {
		case []domain.Seq:
			if v == nil {
				out = slices.Clone(out)
				out[i] = []int64{}
			}
		case string:
			if clean := domain.CleanText(v); clean != v {
				out = slices.Clone(out)
				out[i] = clean
			}
		}
	}
	return out
}
