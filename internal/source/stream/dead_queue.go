package stream

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/source"
)

const (
	deadQueueBytes = 64 << 20
	// maxRefusals ends one pass over the queue, so that a full stream is not offered every letter each time.
	maxRefusals = 10
)

// deadQueue holds the rejected messages that could not be copied to the dead-letter stream yet.
//
// They are left unacknowledged, so that NATS keeps them too. But each then counts toward the
// consumer's max_ack_pending, and at that limit NATS delivers no more messages. So when they
// get in the way they are terminated, which is logged, and the queue has the only copy that Postern
// will see again. A message that does not fit into the queue is left to NATS, which redelivers it.
type deadQueue struct {
	added clock.Signal

	mu      sync.Mutex // guards the letters' msg and terminated too
	letters []*deadLetter
	byKey   map[string]*deadLetter
	bytes   int
}

// add queues a letter, and returns false if the queue is full.
func (q *deadQueue) add(l *deadLetter) bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	if known := q.byKey[l.key]; known != nil {
		// Keep the redelivered message, because the earlier one's connection may be closed.
		known.msg, known.terminated = l.msg, false
		return true
	}
	if q.bytes > 0 && q.bytes+l.size() > deadQueueBytes {
		return false
	}
	q.letters, q.byKey[l.key], q.bytes = append(q.letters, l), l, q.bytes+l.size()
	q.added.Raise()
	return true
}

func (q *deadQueue) len() int {
	q.mu.Lock()
	defer q.mu.Unlock()
	return len(q.letters)
}

// first returns a copy of the first letter. Only one goroutine may use first and finishFirst.
func (q *deadQueue) first() *deadLetter {
	q.mu.Lock()
	defer q.mu.Unlock()
	return new(*q.letters[0])
}

// finishFirst records a try of the first letter. One that was not stored moves to the back, so that a
// letter that the stream will never accept does not block the others.
func (q *deadQueue) finishFirst(tried *deadLetter, stored bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	l := q.letters[0]
	q.letters[0], q.letters = nil, q.letters[1:]
	if stored {
		delete(q.byKey, l.key)
		q.bytes -= l.size()
	} else {
		l.contentSequence, q.letters = tried.contentSequence, append(q.letters, l)
	}
}

// setAside copies each message to the dead-letter stream, and then tells NATS not to redeliver it.
// Those that cannot be copied go to the queue. So do all others until the queue is empty again, or
// every batch would wait for a stream that does not answer.
func (s *session) setAside(ctx context.Context, letters []*deadLetter) {
	if len(letters) == 0 {
		return
	}
	if s.dead.len() == 0 && s.ensureDeadStream(ctx) == nil {
		for len(letters) > 0 && s.storeDeadLetter(ctx, letters[0]) == nil {
			letters = letters[1:]
		}
	}
	if len(letters) == 0 || ctx.Err() != nil {
		return
	}
	var unqueued []*deadLetter
	for _, l := range letters {
		if !s.dead.add(l) {
			unqueued = append(unqueued, l)
		}
	}
	s.unblockConsumer(ctx, unqueued)
}

// retryDeadLetters empties the queue whenever it has letters, until ctx ends.
func (s *session) retryDeadLetters(ctx context.Context) {
	for ctx.Err() == nil {
		s.deadProblems.Retry(ctx, "", func() error {
			err := s.storeQueued(ctx)
			if err == nil {
				return nil
			}
			s.unblockConsumer(ctx, nil)
			return &source.Problem{Cause: err, Advice: fmt.Sprintf(
				"check that the stream %s exists, accepts the subject %s and is not full", s.cfg.deadStream(), s.cfg.deadSubject())}
		})
		select {
		case <-s.dead.added:
		case <-ctx.Done():
		}
	}
}

// storeQueued tries each letter once. It stops early if NATS does not reply, or refuses many.
func (s *session) storeQueued(ctx context.Context) (failure error) {
	left := s.dead.len()
	if left == 0 {
		return nil
	}
	if err := s.ensureDeadStream(ctx); err != nil {
		return err
	}
	for refusals := 0; left > 0 && refusals < maxRefusals; left-- {
		l := s.dead.first()
		err := s.storeDeadLetter(ctx, l)
		s.dead.finishFirst(l, err == nil)
		if isRefusal(err) {
			failure, refusals = err, refusals+1
		} else if err != nil {
			return err
		}
	}
	return failure
}

// unblockConsumer terminates the queued messages if newer ones are waiting, and half of
// max_ack_pending is used. It asks NATS for the count, because the replicas share that limit.
//
// The unqueued messages would never be copied, so it terminates them only if that is not enough.
func (s *session) unblockConsumer(ctx context.Context, unqueued []*deadLetter) {
	consumer, err := s.js.Consumer(ctx, s.cfg.Stream, s.cfg.Consumer)
	if err != nil {
		return // reading fails too, and reports it
	}
	info := consumer.CachedInfo()
	limit, used := info.Config.MaxAckPending, info.NumAckPending
	if limit <= 0 || info.NumPending == 0 || 2*used < limit {
		return
	}
	s.dead.mu.Lock()
	defer s.dead.mu.Unlock()
	for _, l := range s.dead.letters {
		if !l.terminated {
			s.terminateUncopied(l)
			used--
		}
	}
	if 2*used >= limit {
		for _, l := range unqueued {
			s.terminateUncopied(l)
		}
	}
}

func (r *Reader) terminateUncopied(l *deadLetter) {
	if l.terminated = l.msg.Term() == nil; l.terminated {
		r.logger.Warn("a bad message was skipped before it could be set aside, so that it does not block good ones",
			"subject", l.msg.Subject, "sequence", l.sequence())
	}
}

// logUncopied names the messages that NATS will not redeliver and that were never copied. It is
// called when the queue is about to be lost.
func (r *Reader) logUncopied() {
	var sequences []uint64
	for _, l := range r.dead.letters {
		if l.terminated {
			sequences = append(sequences, l.sequence())
		}
	}
	if slices.Sort(sequences); len(sequences) > 0 {
		r.logger.Error("stopping with skipped messages that were never set aside; read them from the stream, if it keeps them",
			"count", len(sequences), "first", sequences[0], "last", sequences[len(sequences)-1])
	}
}
