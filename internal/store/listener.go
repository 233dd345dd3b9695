package store

import (
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// Listener hears of writes once they are committed. Its methods must not block.
type Listener interface {
	// Enqueued and Settled are called in commit order from one goroutine, so a
	// job is always announced before its result can be.
	Enqueued(deliveries []*PendingDelivery)
	OutcomesSaved(outcomes []*Outcome)
	// Wake says that the endpoint may have pending deliveries that were not announced.
	Wake(Backlog)
	// Changed says that the endpoint, or what it has pending, is no longer as it was read.
	Changed(EndpointVersion)
}

// Listen sets the listener. Call it before the first write.
func (s *Store) Listen(l Listener) { s.listener = l }

type noopListener struct{}

func (noopListener) Enqueued([]*PendingDelivery) {}
func (noopListener) OutcomesSaved([]*Outcome)    {}
func (noopListener) Wake(Backlog)                {}
func (noopListener) Changed(EndpointVersion)     {}

// Watcher hears of what may let a replay move. Its methods must not block.
type Watcher interface {
	// Attempted says that outcomes of the endpoint's deliveries were stored.
	Attempted(endpoint domain.Seq)
	// Changed says that the endpoint was changed, or given a replay.
	Changed(endpoint domain.Seq)
}

// Watch adds w to the listener. Call it after Listen and before the first write.
func (s *Store) Watch(w Watcher) { s.listener = watchedListener{s.listener, w} }

type watchedListener struct {
	Listener
	watcher Watcher
}

func (l watchedListener) OutcomesSaved(outcomes []*Outcome) {
	var last domain.Seq
	for _, o := range outcomes {
		if o.Endpoint != last {
			last = o.Endpoint
			l.watcher.Attempted(last)
		}
	}
	l.Listener.OutcomesSaved(outcomes)
}

func (l watchedListener) Changed(v EndpointVersion) {
	l.Listener.Changed(v)
	l.watcher.Changed(v.Key)
}

// Observer hears of every group commit. It must not block.
type Observer interface {
	Committed(events, deliveries int, outcomes []*Outcome, took time.Duration)
}

// Observe sets the observer. Call it before the first publish.
func (s *Store) Observe(o Observer) { s.commits.observer = o }
