package store

import (
	"context"
	"errors"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// Backend is a database. Ordinary SQL reaches it in a subset of PostgreSQL's
// dialect: $1 parameters, "= ANY($1)" for lists and a closing "FOR UPDATE".
type Backend interface {
	// Reader sees committed data.
	Reader
	// Snapshot runs f on one unchanging view of committed data.
	Snapshot(ctx context.Context, f func(Reader) error) error
	// Begin starts a writing transaction. Its commit returns once the data is on disk.
	// No statement of it waits on the network past ctx's deadline.
	Begin(ctx context.Context) (Writer, error)
	// Shrink gives free space back to the file system, in steps that let other writes through.
	Shrink(ctx context.Context) error
	// Migration adapts the shared script of a schema version.
	Migration(version int, script string) string
	Close() error
}

// StablePlan begins a statement that runs in every group commit, and whose best plan
// does not depend on how full the queue is. A back end may keep that plan.
const StablePlan = "/* routine */ "

// Reader runs queries.
type Reader interface {
	// Query calls each for every row.
	Query(ctx context.Context, each func(Row) error, sql string, args ...any) error
}

// Row is one row of a query's result.
type Row interface {
	Scan(dest ...any) error
}

// Writer is a transaction. Methods that return nothing but an error may be
// pipelined: then their failure comes from a later call, at the latest Commit.
type Writer interface {
	Reader
	Exec(ctx context.Context, sql string, args ...any) error
	// Script runs several statements, and keeps other scripts out until the end of the transaction.
	Script(ctx context.Context, sql string) error
	// FindByIdempotencyKey returns the ids of the stored events that have the org and idempotency key of one of these.
	FindByIdempotencyKey(ctx context.Context, events []*NewEvent) ([]domain.Seq, error)
	// StillPending returns the ids of the results' deliveries that are still in the queue.
	StillPending(ctx context.Context, outcomes []*Outcome) ([]domain.Seq, error)
	// Enqueue stores events and their pending deliveries.
	Enqueue(ctx context.Context, events []*NewEvent, deliveries []*PendingDelivery) error
	// SaveOutcomes stores results. One whose delivery has left the queue is dropped.
	SaveOutcomes(ctx context.Context, outcomes []*Outcome) error
	// Fence returns the fencing number that this process holds until the transaction ends, or 0.
	Fence(ctx context.Context) (int64, error)
	// BlockOtherWriters waits for other processes' transactions, and holds up their next until this one ends.
	// After the commit, each must pass Store.CheckCurrent before it writes again.
	BlockOtherWriters(ctx context.Context) error
	// NotifyReplicas tells other replicas, after the commit, that configuration has changed.
	NotifyReplicas()
	Commit(ctx context.Context) error
	// Rollback does nothing after Commit.
	Rollback(ctx context.Context)
}

// ErrConflict marks a transaction that lost a race and is worth running again.
var ErrConflict = errors.New("transaction conflict")

// Unavailable marks err as the database's trouble and not the request's.
func Unavailable(reason string, err error) error {
	return &domain.Error{
		Kind:       domain.KindUnavailable,
		Message:    reason + "; try again shortly, with the same idempotency key if you are publishing",
		RetryAfter: time.Second,
		Cause:      err,
	}
}

// Micros is how times are stored.
func Micros(t time.Time) int64 {
	if t.IsZero() {
		return 0
	}
	return t.UnixMicro()
}
