package source

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	// orgsAtOnce is how many orgs are published in parallel, so that their events can share a commit.
	orgsAtOnce = 32
	// costlyBatch is how many events of a costly org are published together. The org's
	// lock is held for a whole batch, so a large one would delay the org's deliveries,
	// and an error would waste more work.
	costlyBatch = 10
	// publishTimeout limits how long one org can delay a batch. It must be shorter than the idle
	// timeout of the outbox's transaction, which is open meanwhile.
	publishTimeout = 5 * time.Second
)

// MessageOverhead is roughly the memory that a message uses besides its data.
const MessageOverhead = 1 << 10

// Publisher stores the messages of one source. It keeps each org's messages in order, and
// does not let an org delay the others because its filters are costly or its publishes fail.
type Publisher[I Item] struct {
	Service  *publish.Service
	Overflow *expr.Overflow[string]
	problems *Reporter
}

// NewPublisher returns a Publisher with an empty overflow queue. It reports failures as this kind of problem.
func NewPublisher[I Item](service *publish.Service, kind *health.Kind, logger *slog.Logger) *Publisher[I] {
	return &Publisher[I]{Service: service, Overflow: expr.NewOverflow[string](nil), problems: NewReporter(service.Store.Health(), kind, logger)}
}

// AwaitStore waits while messages fail and this server can accept no events at all. Call it before
// reading a batch. Otherwise the overflow queue would fill with messages that another replica could
// store. It returns false once ctx has ended.
func (p *Publisher[I]) AwaitStore(ctx context.Context) bool {
	for p.problems.Failing() && p.Service.Store.Health().Unready() != nil && clock.Sleep(ctx, firstRetry, nil) {
	}
	return ctx.Err() == nil
}

// Publish stores or rejects the messages that are waiting.
//
// It leaves an org's messages waiting after an error, if the org's filters do not finish
// within expr.BatchTimeout, or if the org already has messages in the overflow queue. No later
// message of that org has then been stored. It returns those messages by org, and the caller
// must pass them to PublishLater, which reports the error if it happens again.
func (p *Publisher[I]) Publish(ctx context.Context, items []I) (delayed map[string][]I) {
	byOrg, delayed := map[string][]I{}, map[string][]I{}
	for _, item := range waiting(items) {
		org := item.message().Org
		byOrg[org] = append(byOrg[org], item)
	}
	deadline, queued := time.Now().Add(expr.BatchTimeout), p.Overflow.Orgs()
	ctx, cancel := context.WithTimeout(ctx, publishTimeout)
	defer cancel()
	var group errgroup.Group
	var mu sync.Mutex // guards delayed
	group.SetLimit(orgsAtOnce)
	for org, own := range byOrg {
		group.Go(func() error {
			if slices.Contains(queued, org) || p.publishOrg(ctx, own, deadline) != nil {
				mu.Lock()
				defer mu.Unlock()
				delayed[org] = waiting(own)
			}
			return nil
		})
	}
	_ = group.Wait()
	return delayed
}

// PublishLater adds one org's messages to the overflow queue, and blocks while
// that is full. In the background, it retries until every message is stored or
// rejected, or until ctx ends. It then calls done, before the org's next messages start.
func (p *Publisher[I]) PublishLater(ctx context.Context, items []I, done func()) {
	bytes := 0
	for _, item := range items {
		bytes += MessageOverhead + len(item.message().Event.Data)
	}
	org := items[0].message().Org
	p.Overflow.Add(org, bytes, func() {
		p.problems.Retry(ctx, org, func() error {
			if err := p.publishDelayed(ctx, items); err != nil {
				return fmt.Errorf("org %.140q: %w", org, domain.Cause(err))
			}
			return nil
		})
		done()
	})
}

func (p *Publisher[I]) publishDelayed(ctx context.Context, items []I) error {
	// Try the whole batch first. The org may be here only because its lock was busy
	// for a moment, and in small batches it might never catch up with its new messages.
	if err := p.publishOrg(ctx, waiting(items), time.Now().Add(expr.BatchTimeout)); !errors.Is(err, expr.ErrBusy) {
		return err
	}
	return p.publishChunks(ctx, waiting(items), costlyBatch, time.Time{})
}

// publishOrg publishes messages of one org. One bad event makes the service reject
// a whole batch, so a rejected batch is halved until each bad message is alone. So is a batch
// that is too large for the disk, because it might never fit.
func (p *Publisher[I]) publishOrg(ctx context.Context, items []I, deadline time.Time) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	events := make([]resource.EventInput, len(items))
	for i, item := range items {
		events[i] = item.message().Event
	}
	switch err := p.Service.PublishFromSource(ctx, items[0].message().Org, events, deadline); {
	case err == nil:
		for _, item := range items {
			item.message().Stored = true
		}
	case len(items) > 1 && (isRejection(err) || errors.Is(err, store.ErrNoSpace)):
		return p.publishChunks(ctx, items, (len(items)+1)/2, deadline)
	case isRejection(err):
		items[0].message().Rejection = err
	default:
		return err
	}
	return nil
}

// publishChunks stops at the first error, so that no later message is stored before an earlier one.
func (p *Publisher[I]) publishChunks(ctx context.Context, items []I, size int, deadline time.Time) error {
	for chunk := range slices.Chunk(items, size) {
		if err := p.publishOrg(ctx, chunk, deadline); err != nil {
			return err
		}
	}
	return nil
}
