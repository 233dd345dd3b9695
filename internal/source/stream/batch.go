package stream

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/nats-io/nats.go"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/source"
	"github.com/postern-hooks/postern/internal/tracing"
)

const (
	idleWait  = 30 * time.Second     // how long one request waits for a first message
	batchWait = 5 * time.Millisecond // how long a first message waits for others
	// recoveryWait replaces idleWait during a problem, which ends only when a request has ended well.
	recoveryWait = time.Second
	// minIdleWait keeps the loop from spinning if NATS ends each request at once.
	minIdleWait = 100 * time.Millisecond
	// addressBytes allows for the subject and the reply address, which NATS counts in a message's size.
	addressBytes = 64 << 10
)

// body is the JSON in a message.
type body struct {
	Org string `json:"org"`
	resource.EventInput
}

// fetch waits for one message, and adds those that follow immediately. It does not prefetch the
// next batch: while this one waits for the store, NATS would time out the prefetched messages
// and redeliver them. It may return both messages and an error.
func (s *session) fetch(ctx context.Context) ([]*nats.Msg, error) {
	config := s.consumer.CachedInfo().Config
	wait := idleWait
	if s.problems.Failing() {
		wait = recoveryWait
	}
	began := time.Now()
	batch, err := s.pull(ctx, pullRequest{Batch: 1, Expires: capped(wait, config.MaxRequestExpires)})
	if err != nil {
		return batch, err
	}
	if len(batch) == 0 {
		clock.Sleep(ctx, minIdleWait-time.Since(began), nil)
		return nil, nil
	}
	rest := capped(capped(source.BatchMessages, config.MaxAckPending)-1, config.MaxRequestBatch)
	if rest == 0 {
		return batch, nil
	}
	size := capped(max(source.BatchBytes, int(s.js.Conn().MaxPayload())+addressBytes), config.MaxRequestMaxBytes)
	// This request is short. Leaving it early would leave its messages to wait for ackWait.
	more, err := s.pull(context.WithoutCancel(ctx), pullRequest{Batch: rest, MaxBytes: size, Expires: capped(batchWait, config.MaxRequestExpires)})
	return append(batch, more...), err
}

// capped reduces a value to one of the consumer's limits, because NATS rejects a request that
// exceeds one. A limit of 0 or -1 means no limit.
func capped[T int | time.Duration](wanted, limit T) T {
	if limit > 0 {
		return min(wanted, limit)
	}
	return wanted
}

// item is a NATS message and its outcome.
type item struct {
	source.Message
	msg *nats.Msg
}

// handle stores a batch, and then acknowledges each message. If an acknowledgement is lost, NATS
// redelivers the message, and its idempotency key prevents a duplicate event.
func (s *session) handle(ctx context.Context, batch []*nats.Msg) {
	if len(batch) == 0 {
		return
	}
	items := make([]*item, len(batch))
	for i, msg := range batch {
		var b body
		err := resource.Decode(msg.Data, &b)
		b.IdempotencyKey = cmp.Or(b.IdempotencyKey, messageKey(msg))
		b.Trace = tracing.Parse(header(msg, domain.HeaderTraceParent), header(msg, domain.HeaderTraceState))
		items[i] = &item{source.Message{Org: b.Org, Event: b.EventInput, Rejection: err}, msg}
	}
	defer s.keepAlive(ctx, items)()
	delayed := s.publisher.Publish(ctx, items)
	// The delayed messages are acknowledged later, once they have their outcomes.
	s.acknowledge(ctx, slices.DeleteFunc(slices.Clone(items), (*item).Waiting))
	for _, own := range delayed {
		release := s.keepAlive(ctx, own)
		s.publisher.PublishLater(ctx, own, func() {
			defer release()
			s.acknowledge(ctx, own)
		})
	}
}

// header returns a header's values, joined by commas. NATS keeps the letter case of a name, and clients differ in it.
func header(msg *nats.Msg, wanted string) string {
	for name, values := range msg.Header {
		if strings.EqualFold(name, wanted) {
			return strings.Join(values, ",")
		}
	}
	return ""
}

func (s *session) acknowledge(ctx context.Context, items []*item) {
	var rejected []*deadLetter
	for _, it := range items {
		switch {
		case it.Stored:
			_ = it.msg.Ack()
		case it.Waiting(): // this replica is stopping, so let another have the message at once
			_ = it.msg.Nak()
		default:
			rejected = append(rejected, &deadLetter{msg: it.msg, key: messageKey(it.msg), reason: source.Reason(it.Rejection)})
		}
	}
	s.setAside(ctx, rejected)
}

// keepAlive keeps NATS from redelivering the batch until release is called.
func (s *session) keepAlive(ctx context.Context, batch []*item) (release func()) {
	ctx, cancel := context.WithCancel(ctx)
	every := cmp.Or(s.consumer.CachedInfo().Config.AckWait, ackWait) / 3
	var holder sync.WaitGroup
	holder.Go(func() {
		for clock.Sleep(ctx, every, nil) {
			for _, it := range batch {
				_ = it.msg.InProgress() // this fails, harmlessly, for a message that has been acknowledged
			}
		}
	})
	return func() {
		cancel()
		holder.Wait()
	}
}

// messageKey returns an id for a message that is never reused. It includes the time at which
// the message was stored, because a stream that is deleted and created again reuses its
// sequence numbers.
func messageKey(msg *nats.Msg) string {
	meta, err := msg.Metadata()
	if err != nil {
		return "" // not from a consumer, so it is never redelivered
	}
	return fmt.Sprintf("nats:%s:%d:%d", meta.Stream, meta.Sequence.Stream, meta.Timestamp.UnixNano())
}
