package postgres

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/store"
)

// When a connection goes silent, its replica gives up at the deadline. But PostgreSQL does not know
// that, and keeps the transaction's locks. None of its timeouts helps if the silence began in the
// middle of a batch: the session is not idle, and no statement is running.
//
// So every transaction, even a single read, publishes its deadline as the key of a shared advisory
// lock, which nobody waits for. Every replica looks at those locks once a second, and terminates the
// sessions whose deadline has passed. That also works if the transaction's own replica is paused or
// dead, and behind a pooler.

// deadlineKey is the key for the present moment: a hash of the schema, which keeps installations
// apart, followed by the database's time in milliseconds. Replicas of different versions read each
// other's keys, so it must never change.
const deadlineKey = `((hashtext(current_schema()) & 524287)::int8 << 44 | (extract(epoch FROM clock_timestamp()) * 1000)::int8)`

const publishDeadline = store.StablePlan + `SELECT set_config('lock_timeout', $1, true), pg_try_advisory_xact_lock_shared(` + deadlineKey + ` + $2)`

// queueDeadline queues the statement that sets a transaction's limits. Each wait for a lock may take
// lockWait.
func queueDeadline(b *pgx.Batch, deadline time.Time, lockWait time.Duration) {
	b.Queue(publishDeadline, strconv.FormatInt(max(lockWait.Milliseconds(), 1), 10), time.Until(deadline).Milliseconds())
}

const (
	watchLocksEvery   = time.Second
	watchLocksTimeout = 2 * time.Second
	// watchLocksGap is the shortest time between two rounds, however many connections break.
	watchLocksGap = 100 * time.Millisecond
)

// watchLocks ends abandoned transactions and reports locked tables, until ctx ends. It writes nothing,
// so it also works while commits hang.
func (m *Member) watchLocks(ctx context.Context) {
	for ; ctx.Err() == nil; clock.Sleep(ctx, watchLocksGap, nil) {
		timed, cancel := context.WithTimeout(ctx, watchLocksTimeout)
		r := reader{m.db, m.db.pool.control}
		err := errors.Join(endOverdue(timed, r), m.db.endAbandoned(timed, r))
		if err == nil || !m.Health.Has(health.Reads, health.Lease) {
			m.Health.Report(health.Abandoned, err)
		}
		if locked, err := one[*string](timed, r, lockedTables); locked != nil {
			m.Health.Report(health.TableLocked, errors.New(*locked))
		} else if err == nil {
			m.Health.Report(health.TableLocked, nil)
		}
		cancel()
		clock.Sleep(ctx, watchLocksEvery-watchLocksGap, m.db.pool.gaveUp)
	}
}

const thisDatabase = `database = (SELECT oid FROM pg_database WHERE datname = current_database())`

// Terminate returns a statement that ends the sessions whose process ids the query pids selects.
//
// A session belongs to the role that logged in. If that switches to another one, as with ALTER ROLE … SET role,
// it may not even end its own sessions. So the statement switches back for its transaction. It does that after
// pids has run, because the login may not see the schema.
func Terminate(pids string) string {
	return `SELECT count(CASE set_config('role', 'none', true) WHEN 'none' THEN pg_terminate_backend(pid) END)
		FROM unnest(ARRAY(` + pids + `)) AS pid`
}

// endOverdue terminates the transactions of all replicas whose deadline passed within the last day.
// That limit makes it practically impossible to mistake another program's lock for a deadline.
func endOverdue(ctx context.Context, r store.Reader) error {
	_, err := one[int64](ctx, r, Terminate(`SELECT pid FROM pg_locks
		WHERE locktype = 'advisory' AND mode = 'ShareLock' AND objsubid = 1 AND `+thisDatabase+` AND pid <> pg_backend_pid()
		AND (classid::int8 << 32 | objid::int8) BETWEEN `+deadlineKey+` - 86400000 AND `+deadlineKey))
	return err
}

// endAbandoned terminates the sessions of this process's broken connections. Some have no deadline,
// because they were idle or still preparing statements, but they use up the server's connections. The
// session name protects another program's session that has got the same process id since.
func (db *DB) endAbandoned(ctx context.Context, r store.Reader) error {
	p := db.pool
	p.mu.Lock()
	pids := slices.Clone(p.abandoned)
	p.mu.Unlock()
	if len(pids) == 0 {
		return nil
	}
	_, err := one[int64](ctx, r, Terminate(`SELECT pid FROM pg_stat_get_activity(NULL)
		WHERE pid = ANY($1) AND application_name = $2 AND pid <> pg_backend_pid()`), pids, db.session)
	if err != nil {
		return fmt.Errorf("end this replica's broken connections: %w", err)
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.abandoned = slices.DeleteFunc(p.abandoned, func(pid int32) bool { return slices.Contains(pids, pid) })
	return nil
}

// lockedTables describes the locks that stop every org's events, or gives NULL. Those are the locks
// that block writes to the tables that the group commit writes, and reads of those that it reads.
const lockedTables = `SELECT string_agg(DISTINCT format('process %s holds %s on %s', pid, mode, relname), ', ')
	FROM pg_locks JOIN pg_class ON pg_class.oid = relation
	WHERE locktype = 'relation' AND granted AND ` + thisDatabase + `
	AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
	AND (mode IN ('ShareLock', 'ShareRowExclusiveLock', 'ExclusiveLock', 'AccessExclusiveLock')
			AND relname IN ('events', 'queue', 'deliveries', 'attempts', 'wakeups', 'replicas')
		OR mode = 'AccessExclusiveLock' AND relname IN ('meta', 'orgs', 'endpoints', 'revisions', 'rules', 'grants', 'event_types', 'partitions', 'holds'))`
