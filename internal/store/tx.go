package store

import (
	"context"
	"errors"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

const (
	txTimeout = 30 * time.Second
	txTries   = 4
)

// Tx is a write transaction.
type Tx struct {
	Reads
	w Writer
	// Now is the timestamp for everything that the transaction writes.
	Now time.Time

	// version is the meta.version that this transaction has taken, or 0 if it has taken none.
	version int64
	// These collect what must be reported after the commit. A lane that was told earlier would read
	// the database before the change is visible, and miss it.
	changed      []EndpointVersion
	wakeUps      []Backlog
	addedNotices bool
}

// Change runs f in a transaction that may change configuration. Only one such transaction runs at a
// time across all replicas, so the configuration that f reads stays true until the commit. f runs
// again after a conflict, so it must be safe to repeat.
func (s *Store) Change(ctx context.Context, f func(*Tx) error) error {
	// The lock on the meta row would be enough for correctness. But each change that waited for it
	// would use a database connection, and a burst of changes would leave none for publishers.
	select {
	case s.changeLock <- struct{}{}:
		defer func() { <-s.changeLock }()
	case <-ctx.Done():
		return Unavailable("the database is busy", ctx.Err())
	}
	return s.update(ctx, func(tx *Tx) error {
		if err := tx.incrementVersion(ctx); err != nil {
			return err
		}
		return f(tx)
	})
}

// update runs f in a transaction, and runs it again after a conflict. Unlike Change, it does not
// wait for changes to configuration.
func (s *Store) update(ctx context.Context, f func(*Tx) error) (err error) {
	for range txTries {
		if err = s.updateOnce(ctx, f); !errors.Is(err, ErrConflict) {
			return err
		}
	}
	return Unavailable("the database is busy with conflicting writes", err)
}

func (s *Store) updateOnce(ctx context.Context, f func(*Tx) error) error {
	// Ignore the caller's cancellation. If a client that disconnects could interrupt COMMIT, we
	// would not know whether the commit happened.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), txTimeout)
	defer cancel()
	w, err := s.backend.Begin(ctx)
	if err != nil {
		return err
	}
	defer w.Rollback(ctx)
	tx := &Tx{Reads: s.Reads, w: w, Now: s.clock.Now().UTC().Truncate(time.Microsecond)}
	tx.db = w
	if err := f(tx); err != nil {
		return err
	}
	if len(tx.changed) > 0 {
		w.NotifyReplicas()
	}
	err = w.Commit(ctx)
	if err != nil {
		s.commitFailedAt.Store(tx.Now.UnixMicro())
	}
	// A commit that returned an error may still have happened, for example if the connection broke
	// before the answer arrived. So the listener is told in both cases. That is safe, because these
	// calls only make it read the database.
	for _, v := range tx.changed {
		if err != nil {
			v.Version = 0 // or the lane would wait for a version that may never exist
		}
		s.listener.Changed(v)
	}
	for _, b := range tx.wakeUps {
		s.listener.Wake(b)
	}
	if tx.addedNotices {
		s.noticeSignal.Raise()
	}
	return err
}

// CommitInDoubt reports whether a commit has returned an error in the last ten minutes. The
// database may still complete such a commit, even after the lanes were woken and found nothing.
// While this is true the dispatcher scans the queue regularly, or those deliveries would not be
// noticed.
func (s *Store) CommitInDoubt() bool {
	const window = 10 * time.Minute
	return s.clock.Now().Sub(time.UnixMicro(s.commitFailedAt.Load())) < window
}

// execEach runs each statement with list as its $1.
func (tx *Tx) execEach(ctx context.Context, list []domain.Seq, statements ...string) error {
	for _, sql := range statements {
		if err := tx.w.Exec(ctx, sql, list); err != nil {
			return err
		}
	}
	return nil
}
