package store

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
)

const (
	// TxTimeout limits a transaction, from Begin to the end of Commit. It is also the longest that a
	// silent connection can delay the work that waits behind it.
	TxTimeout = 5 * time.Second
	txTries   = 4
	// lockPatience is how long background work keeps trying to get a lock.
	lockPatience = 250 * time.Millisecond
	// maxOtherWriters limits the transactions besides the group commits, so that those always get a
	// connection, and on SQLite never have many ahead of them.
	maxOtherWriters = 3
)

// Tx is a write transaction.
type Tx struct {
	Reads
	w Writer
	// Now is the timestamp for everything that the transaction writes.
	Now time.Time

	// version is given to every org and endpoint that this transaction changes.
	version int64
	// These collect what must be reported after the commit. A lane that was told earlier would read
	// the database before the change is visible, and miss it.
	changed       []EndpointVersion
	wakeUps       []Backlog
	addedNotices  bool
	hasCall       bool       // see recordCall
	updateNoticed domain.Seq // the endpoint whose endpoint.updated notice this transaction has written
	// unfinished lists the bulk changes that this transaction has started and stored.
	unfinished []*bulkChange
	// budget is what newBudget returns, and budgeted records that it has been called.
	budget   budget
	budgeted bool
}

// ServerWide is the scope of a Change that belongs to no org.
const ServerWide = ""

// Change runs f in a transaction that may change the configuration of one scope, which is an org's id
// or ServerWide. The org does not have to exist. Across all replicas, only one such transaction runs
// at a time for each scope, so what f reads about the scope stays true until the commit. f runs again
// after a conflict or a locked row, so it must be safe to repeat.
func (s *Store) Change(ctx context.Context, scope string, f func(*Tx) error) error {
	ctx, cancel := context.WithTimeout(ctx, CallTimeout)
	defer cancel()
	// The lock in the database would be enough for correctness. But each change that tried to get it
	// would use a connection, and a burst of changes to one org would leave none for the others.
	unlock, err := s.scopes.lock(ctx, scope)
	if err != nil {
		return Unavailable("an earlier change is still running", err)
	}
	defer unlock()
	began := time.Now()
	locked := func(err error) {
		if scope != ServerWide {
			err = fmt.Errorf("org %s: %w", scope, err)
		}
		s.noteLockWait(lockWait{since: began, err: err})
	}
	return s.retry(ctx, CallTimeout, locked, func(tx *Tx) error {
		if err := tx.w.Lock(ctx, scope); err != nil {
			return err
		}
		return f(tx)
	})
}

// update runs f in a transaction for background work. It soon gives up with ErrLocked if a row is
// locked, so that the caller can continue with other orgs.
func (s *Store) update(ctx context.Context, f func(*Tx) error) error {
	return s.retry(ctx, lockPatience, nil, f)
}

// retry runs f in a transaction, and runs it again while it finds a locked row, for up to patience. It
// holds no connection and no lock between tries, so nobody else has to wait with it. It passes each
// ErrLocked to locked, unless that is nil.
func (s *Store) retry(ctx context.Context, patience time.Duration, locked func(error), f func(*Tx) error) error {
	giveUp := time.Now().Add(patience)
	if deadline, ok := ctx.Deadline(); ok && deadline.Before(giveUp.Add(2*maxLockPause)) {
		// A last try with almost no time left would hide the lock behind a timeout.
		giveUp = deadline.Add(-2 * maxLockPause)
	}
	for pause := minLockPause; ; pause = nextLockPause(pause) {
		err := s.transactAsOther(ctx, f)
		if !errors.Is(err, ErrLocked) {
			return err
		}
		if locked != nil {
			locked(err)
		}
		if time.Now().After(giveUp) || !clock.Sleep(ctx, pause, nil) {
			return err
		}
	}
}

// transactAsOther runs a transaction that is not the committer's, once there is capacity for it.
func (s *Store) transactAsOther(ctx context.Context, f func(*Tx) error) error {
	waiting, cancel := withOnlyDeadline(ctx, CallTimeout)
	defer cancel()
	select {
	case s.writers <- struct{}{}:
		defer func() { <-s.writers }()
		return s.transactToFit(ctx, f)
	case <-waiting.Done():
		return Unavailable("the database is busy", waiting.Err())
	}
}

// withOnlyDeadline returns a context that ends at the deadline of ctx or after timeout, but not when ctx
// is cancelled. If a client that disconnects could interrupt COMMIT, we would not know whether the commit
// happened. And a worker that is stopping must still record what it has done, such as sending an email.
func withOnlyDeadline(ctx context.Context, timeout time.Duration) (context.Context, context.CancelFunc) {
	if deadline, ok := ctx.Deadline(); ok {
		timeout = min(timeout, time.Until(deadline))
	}
	return context.WithTimeout(context.WithoutCancel(ctx), timeout)
}

// The pause before a locked row is tried again doubles from minLockPause to maxLockPause.
const minLockPause, maxLockPause = 2 * time.Millisecond, 250 * time.Millisecond

func nextLockPause(last time.Duration) time.Duration {
	return min(max(2*last, minLockPause), maxLockPause)
}

// transact runs f in a transaction, and runs it again after a conflict.
func (s *Store) transact(ctx context.Context, timeout time.Duration, f func(*Tx) error) (err error) {
	for range txTries {
		if err = s.transactOnce(ctx, timeout, f); !errors.Is(err, ErrConflict) {
			return err
		}
	}
	return Unavailable("the database is busy with conflicting writes", err)
}

func (s *Store) transactOnce(ctx context.Context, timeout time.Duration, f func(*Tx) error) error {
	ctx, cancel := withOnlyDeadline(ctx, timeout)
	defer cancel()
	w, err := s.backend.Begin(ctx)
	if err != nil {
		return fmt.Errorf("begin a transaction: %w", err)
	}
	defer w.Rollback(ctx)
	tx := &Tx{Reads: s.Reads, w: w, Now: s.clock.Now().UTC().Truncate(time.Microsecond), version: newVersion(), budget: stepBudget}
	tx.db = w
	if err := f(tx); err != nil {
		return err
	}
	w.NotifyReplicas(tx.changed, tx.wakeUps)
	err = w.Commit(ctx)
	// A commit that returned an error may still have happened, for example if the connection broke
	// before the answer arrived. So the listener is told in both cases. That is safe, because these
	// calls only make it read the database.
	for _, v := range tx.changed {
		if err != nil {
			v.Version = 0 // the commit may still be running, so the lane must not ignore a second call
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

// execEach runs each statement with list as its $1.
func (tx *Tx) execEach(ctx context.Context, list []domain.Seq, statements ...string) error {
	for _, sql := range statements {
		if err := tx.w.Exec(ctx, sql, list); err != nil {
			return err
		}
	}
	return nil
}
