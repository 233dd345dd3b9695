package store

import (
	"context"
	"errors"
	"sync"

	"github.com/postern-hooks/postern/internal/domain"
)

// scopeLocks has a mutex for each scope of Store.Change. A context can cancel the wait for one.
type scopeLocks struct {
	mu    sync.Mutex
	inUse map[string]*scopeLock
}

type scopeLock struct {
	held  chan struct{} // full while the lock is held; a channel serves waiters in order
	users int           // the holder and the waiters
}

func (s *scopeLocks) lock(ctx context.Context, scope string) (unlock func(), err error) {
	s.mu.Lock()
	l := s.inUse[scope]
	if l == nil {
		l = &scopeLock{held: make(chan struct{}, 1)}
		s.inUse[scope] = l
	}
	l.users++
	s.mu.Unlock()
	leave := func() {
		s.mu.Lock()
		defer s.mu.Unlock()
		if l.users--; l.users == 0 {
			delete(s.inUse, scope)
		}
	}
	select {
	case l.held <- struct{}{}:
		return func() { <-l.held; leave() }, nil
	case <-ctx.Done():
		leave()
		return nil, ctx.Err()
	}
}

// lockOrg takes the lock that a Change to the org takes, for a transaction that knows only the org's
// key. It does nothing if the org has been deleted.
func (tx *Tx) lockOrg(ctx context.Context, key domain.Seq) error {
	id, err := value[string](ctx, tx.w, `SELECT id FROM orgs WHERE key = $1 AND id IS NOT NULL`, key)
	if errors.Is(err, ErrNotFound) {
		return nil
	} else if err != nil {
		return err
	}
	return tx.w.Lock(ctx, id)
}
