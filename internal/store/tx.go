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

// Tx is a writing transaction.
type Tx struct {
	Reads
	w Writer
	// Now is the time of everything that the transaction writes.
	Now time.Time

	version      int64
	changed      []EndpointVersion
	wakeUps      []Backlog
	addedNotices bool
}

// Change runs f in a transaction that may change configuration. Such
// transactions take turns, on every replica, so what f reads stays true until
// it commits. f may be run more than once.
func (s *Store) Change(ctx context.Context, f func(*Tx) error) error {
	// Waiting here, and not on the database's lock, leaves its connections to publishers.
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

func (s *Store) update(ctx context.Context, f func(*Tx) error) (err error) {
	for range txTries {
		if err = s.updateOnce(ctx, f); !errors.Is(err, ErrConflict) {
			return err
		}
	}
	return Unavailable("the database is contended", err)
}

func (s *Store) updateOnce(ctx context.Context, f func(*Tx) error) error {
	// A caller that hangs up must not leave it unknown whether the commit happened.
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
	// These only cause reads, so they are right even after a commit that may or may not have happened.
	for _, v := range tx.changed {
		if err != nil {
			v.Version = 0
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

// CommitInDoubt reports whether a commit has failed lately. It may land all the same,
// after the lanes that were told of it have looked and found nothing.
func (s *Store) CommitInDoubt() bool {
	const window = 10 * time.Minute
	return s.clock.Now().Sub(time.UnixMicro(s.commitFailedAt.Load())) < window
}

// execEach runs statements that take the same list as $1.
func (tx *Tx) execEach(ctx context.Context, list []domain.Seq, statements ...string) error {
	for _, sql := range statements {
		if err := tx.w.Exec(ctx, sql, list); err != nil {
			return err
		}
	}
	return nil
}
