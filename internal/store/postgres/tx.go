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

// The timeout frees the locks of a replica that is paused or cut off in the
// middle of a transaction. A commit is on disk whatever the server's default.
const txSettings = store.StablePlan + `SELECT set_config('idle_in_transaction_session_timeout', '5s', true),
	CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END`

// tx gathers statements, and sends them together when an answer is needed.
type tx struct {
	db    *DB
	conn  *pgxpool.Conn // nil once the transaction has ended
	batch *pgx.Batch
	fence int64 // known once the first batch is answered
	begun bool
	// deadline is the whole transaction's, or zero. A dead connection would otherwise hold a statement for many minutes.
	deadline time.Time

	notify       bool         // other replicas should hear of it
	notifySignal clock.Signal // raised after the commit, if so
}

// Begin implements store.Backend.
func (db *DB) Begin(ctx context.Context) (store.Writer, error) {
	t, err := db.begin(ctx, db.writes, db.notifyWrites)
	if err != nil {
		return nil, err
	}
	return t, nil
}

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
		// While this lock is held, the replica's partitions cannot pass to another, and Evict waits.
		t.batch.Queue(store.StablePlan+`SELECT FROM replicas WHERE id = $1 FOR KEY SHARE`, id).Exec(func(tag pgconn.CommandTag) error {
			t.fence = id * tag.RowsAffected()
			return nil
		})
	}
	return t, nil
}

func (t *tx) notifyIfChanged(tag pgconn.CommandTag) error {
	t.notify = t.notify || tag.RowsAffected() > 0
	return nil
}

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
		// Only a replica without a row can have missed a migration or a change of key.
		return t.db.replicaStore.CheckCurrent(ctx, t)
	}
	return nil
}

func (t *tx) Query(ctx context.Context, each func(store.Row) error, sql string, args ...any) error {
	var failed error // each's own, which is not the database's to classify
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
	const maxBatch = 500
	if t.batch.Queue(sql, adaptArgs(args)...); t.batch.Len() >= maxBatch {
		return t.flush(ctx)
	}
	return nil
}

func (t *tx) Script(ctx context.Context, script string) error {
	t.batch.Queue(`SELECT set_config('statement_timeout', '0', true)`) // a role's limit is not meant for migrations
	t.batch.Queue(`SELECT pg_advisory_xact_lock(hashtext('postern'), hashtext(current_schema()))`)
	if err := t.flush(ctx); err != nil {
		return err
	}
	_, err := t.conn.Conn().PgConn().Exec(ctx, script).ReadAll()
	return t.db.classify(err)
}

func (t *tx) Fence(ctx context.Context) (fence int64, err error) {
	if !t.begun {
		err = t.flush(ctx)
	}
	return t.fence, err
}

func (t *tx) BlockOtherWriters(ctx context.Context) error {
	t.batch.Queue(`LOCK TABLE replicas IN EXCLUSIVE MODE`)
	t.batch.Queue(`DELETE FROM replicas`)
	return t.flush(ctx)
}

func (t *tx) NotifyReplicas() { t.notify = true }

func (t *tx) Commit(ctx context.Context) error {
	// The first batch's answer may forbid the commit, so the two cannot travel together.
	if _, err := t.Fence(ctx); err != nil {
		return err
	}
	t.batch.Queue(`COMMIT`).Exec(func(tag pgconn.CommandTag) error {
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

// adaptArgs fits arguments to PostgreSQL. A nil list becomes an empty one, since NULL would match nothing
// even under NOT. Text with a NUL or broken UTF-8 would be an error, where a lookup should find nothing.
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
