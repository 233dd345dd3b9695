package store

import (
	"context"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
)

const (
	// maxSharedKeys limits the size of one query's result.
	maxSharedKeys = 64
	// sharedReadPatience is the longest that a query waits for the one before it. Without a limit, one
	// large result or silent connection would delay every caller.
	sharedReadPatience = 10 * time.Millisecond
	// maxSharedQueries is the most queries that run at once, so that a slow database gets fewer and larger
	// ones, and has connections left for the API.
	maxSharedQueries = 4
)

// sharedRead lets concurrent lookups share one query. It does for reads what the group commit does for
// writes: the keys that arrive while a query runs go into the next one together. When a thousand orgs
// become active at once, a query for each would make them queue for the database's connections.
//
// It caches nothing. Every caller's query starts after its call began.
type sharedRead[K comparable, V any] struct {
	// read returns the values of those keys that exist.
	read func(ctx context.Context, keys []K) (map[K]V, error)

	mu      sync.Mutex
	last    *readGroup[K, V]
	running chan struct{} // a semaphore
}

// readGroup is the keys for one query, and then its result.
type readGroup[K comparable, V any] struct {
	keys    []K
	started bool // no more keys may be added

	done   chan struct{} // closed when the fields below are set
	values map[K]V
	err    error
}

// get returns the value of key, or ErrNotFound. Callers with the same key may get the same value, so
// they must not modify it.
func (s *sharedRead[K, V]) get(ctx context.Context, key K) (value V, err error) {
	g := s.join(ctx, key)
	select {
	case <-g.done:
	case <-ctx.Done():
		return value, Unavailable("the database did not answer in time", ctx.Err())
	}
	values, err := g.values, g.err
	if err != nil && len(g.keys) > 1 && domain.KindOf(err) != domain.KindUnavailable {
		// The cause may be a damaged row of another caller.
		values, err = s.read(ctx, []K{key})
	}
	value, found := values[key]
	if err == nil && !found {
		err = ErrNotFound
	}
	return value, err
}

// join adds key to a group whose query has not started.
func (s *sharedRead[K, V]) join(ctx context.Context, key K) *readGroup[K, V] {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.running == nil {
		s.running = make(chan struct{}, maxSharedQueries)
	}
	if previous := s.last; previous == nil || previous.started || len(previous.keys) == maxSharedKeys {
		s.last = &readGroup[K, V]{done: make(chan struct{})}
		// The query must go on for the others if its first caller gives up.
		go s.run(context.WithoutCancel(ctx), s.last, previous)
	}
	s.last.keys = append(s.last.keys, key)
	return s.last
}

func (s *sharedRead[K, V]) run(ctx context.Context, g, previous *readGroup[K, V]) {
	defer close(g.done)
	ctx, cancel := context.WithTimeout(ctx, TxTimeout)
	defer cancel()
	if previous != nil {
		clock.Sleep(ctx, sharedReadPatience, previous.done)
	}
	s.running <- struct{}{} // the wait is limited, because each running query has a timeout
	defer func() { <-s.running }()
	s.mu.Lock()
	g.started = true
	s.mu.Unlock()
	if g.values, g.err = s.read(ctx, g.keys); g.err != nil && ctx.Err() != nil && domain.KindOf(g.err) != domain.KindUnavailable {
		g.err = Unavailable("the database did not answer in time", g.err)
	}
}
