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

// txSettings sets two options for the current transaction only.
//
// The timeout makes PostgreSQL end a transaction whose replica is paused or disconnected. Its locks
// would otherwise block the other replicas until the connection is closed.
//
// synchronous_commit is turned on if the server has it off. Otherwise Postern could acknowledge an
// event that a crash of the database then loses. Any other value is kept, since it may ask for a
// standby to confirm the commit.
const txSettings = store.StablePlan + `SELECT set_config('idle_in_transaction_session_timeout', '5s', true),
	CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END`

// tx is a pipelined write transaction. Sending each statement separately would cost one network
// round trip each, and the committer can do nothing else while it waits. So tx collects statements
// in a batch, starting with BEGIN, and sends the batch only when the caller needs an answer: in
// Query, Fence or Commit. A typical group commit takes two round trips.
//
// This has two effects. The error of a statement is returned by the later call that sends it. And a
// statement's arguments must not be modified until it has been sent.
type tx struct {
	db    *DB
	conn  *pgxpool.Conn // nil once the transaction has ended
	batch *pgx.Batch    // the statements that have not been sent yet
	fence int64         // the fencing number, or 0 without a lease; valid only after the first batch
	begun bool          // the first batch has been sent
	// deadline is the deadline that was given to Begin, or zero. It applies to statements whose own
	// context has none. Without it, a dead connection would block the committer until TCP gives up,
	// which takes many minutes.
	deadline time.Time

	notify       bool         // the transaction wrote something that other replicas need to read
	notifySignal clock.Signal // raised after the commit if notify is set
}

// Begin implements store.Backend.
func (db *DB) Begin(ctx context.Context) (store.Writer, error) {
	t, err := db.begin(ctx, db.writes, db.notifyWrites)
	if err != nil {
		return nil, err
	}
	return t, nil
}

// begin takes a connection from pool and queues the first statements of a transaction. It does not
// send them.
func (db *DB) begin(ctx context.Context, pool *pgxpool.Pool, notifySignal clock.Signal) (*tx, error) {
	conn, err := pool.Acquire(ctx)
	if err != nil {
		return nil, store.Unavailable(notAvailable, err)
	}
	t := &tx{db: db, conn: conn, batch: &pgx.Batch{}, notifySignal: notifySignal}
	t.deadline, _ = ctx.Deadline()
	t.batch.Queue(`BEGIN ISOLATION LEVEL READ COMMITTED`)
	t.batch.Queue(txSettings)
	if id := db.replicaID.Load(); db.replicaStore != nil {
		// This is the fencing check. It finds no row if the replica has lost its lease, and the
		// fence is then 0. Otherwise it locks the row until the transaction ends. Removing an
		// expired replica, releasing partitions and BlockOtherWriters all need a conflicting lock,
		// so the replica keeps its partitions until the commit. KEY SHARE is the weakest row lock:
		// it does not block the heartbeat or this replica's other transactions.
		t.batch.Queue(store.StablePlan+`SELECT FROM replicas WHERE id = $1 FOR KEY SHARE`, id).Exec(func(tag pgconn.CommandTag) error {
			t.fence = id * tag.RowsAffected()
			return nil
		})
	}
	return t, nil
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
	if _, bounded := ctx.Deadline(); !bounded && !t.deadline.IsZero() {
		var cancel context.CancelFunc
		ctx, cancel = context.WithDeadline(ctx, t.deadline)
		defer cancel()
	}
	batch, first := t.batch, !t.begun
	t.batch, t.begun = &pgx.Batch{}, true
	if err := prepareStable(ctx, t.conn.Conn(), batch); err != nil {
		return t.db.classify(err)
	}
	if err := t.conn.SendBatch(ctx, batch).Close(); err != nil {
		return t.db.classify(err)
	}
	if first && t.fence == 0 && t.db.replicaStore != nil {
		// This replica has no lease. One possible reason is a migration or a change of master key,
		// since both delete every lease. The replica must then not commit, or it would write with
		// the old schema or key. A replica that still has its lease cannot have missed either, so
		// normal transactions skip this check.
		return t.db.replicaStore.CheckCurrent(ctx, t)
	}
	return nil
}

func (t *tx) Query(ctx context.Context, each func(store.Row) error, sql string, args ...any) error {
	// An error from each is the caller's own, so it is kept separate. In flush, classify could
	// mistake it for a broken connection.
	var failed error
	t.batch.Queue(sql, adaptArgs(args)...).Query(func(rows pgx.Rows) error {
		for failed == nil && rows.Next() {
			failed = each(rows)
		}
		return nil
	})
	if err := t.flush(ctx); err != nil {
		return err
	}
	return failed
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

// CheckWritable locks a row that nothing else locks. That is a write to the WAL, so the commit also
// waits for a synchronous standby.
func (t *tx) CheckWritable(ctx context.Context) error {
	return t.Exec(ctx, `SELECT FROM schema_versions LIMIT 1 FOR KEY SHARE`)
}

func (t *tx) Commit(ctx context.Context) error {
	// Send the first batch now, if that has not happened yet. Its answer may show that this replica
	// is outdated and must not commit. If COMMIT were in the same batch, it would be too late to
	// stop it.
	if _, err := t.Fence(ctx); err != nil {
		return err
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
	return nil
}

func (t *tx) Rollback(ctx context.Context) {
	if t.conn == nil {
		return
	}
	if t.begun {
		_, _ = t.conn.Exec(ctx, `ROLLBACK`) // if this fails, the pool drops the connection
	}
	t.end()
}

func (t *tx) end() {
	t.conn.Release()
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
