package source

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/resource"
)

const (
	// orgsAtOnce is how many orgs are published in parallel, so that their events can share a commit.
	orgsAtOnce = 32
	// costlyBatch is how many events of a costly org are published together. The org's
	// lock is held for a whole batch, so a large one would delay the org's deliveries,
	// and an error would waste more work.
	costlyBatch = 10
	// messageOverhead is roughly the memory that a message uses besides its data.
	messageOverhead = 1 << 10
)

// Publisher stores the messages of one source. It keeps each org's messages in
// order, and does not let an org with costly filters delay the other orgs.
type Publisher[I Item] struct {
	Service  *publish.Service
	Overflow *expr.Overflow[string]
	logger   *slog.Logger
}

// NewPublisher returns a Publisher with an empty overflow queue.
func NewPublisher[I Item](service *publish.Service, logger *slog.Logger) *Publisher[I] {
	return &Publisher[I]{Service: service, Overflow: expr.NewOverflow[string](nil), logger: logger}
}

// Publish stores or rejects the messages that are waiting. After an error some
// are still waiting, and no later message of the same org has been stored.
//
// It also leaves an org's messages waiting if the org's filters do not finish
// within expr.BatchTimeout, or if the org already has messages in the overflow
// queue. It returns those by org, and the caller must pass them to PublishLater.
func (p *Publisher[I]) Publish(ctx context.Context, items []I) (costly map[string][]I, err error) {
	byOrg, costly := map[string][]I{}, map[string][]I{}
	for _, item := range waiting(items) {
		org := item.message().Org
		byOrg[org] = append(byOrg[org], item)
	}
	deadline, queued := time.Now().Add(expr.BatchTimeout), p.Overflow.Orgs()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	var group errgroup.Group
	var mu sync.Mutex // guards costly and err
	group.SetLimit(orgsAtOnce)
	for org, own := range byOrg {
		group.Go(func() error {
			failure := expr.ErrBusy
			if !slices.Contains(queued, org) {
				failure = p.publishOrg(ctx, own, deadline)
			}
			mu.Lock()
			defer mu.Unlock()
			if errors.Is(failure, expr.ErrBusy) {
				costly[org] = waiting(own)
			} else if err = cmp.Or(err, failure); domain.KindOf(failure) == domain.KindUnavailable {
				cancel() // otherwise each remaining org would wait through the same outage
			}
			return nil
		})
	}
	_ = group.Wait()
	return costly, storeProblem(err)
}

// PublishLater adds one org's messages to the overflow queue, and blocks while
// that is full. In the background, it retries until every message is stored or
// rejected, or until ctx ends. It then calls done, before the org's next messages start.
func (p *Publisher[I]) PublishLater(ctx context.Context, items []I, done func()) {
	bytes := 0
	for _, item := range items {
		bytes += messageOverhead + len(item.message().Event.Data)
	}
	p.Overflow.Add(items[0].message().Org, bytes, func() {
		health := Health{Logger: p.logger}
		health.RetryUntilDone(ctx, func() error { return storeProblem(p.publishCostly(ctx, items)) })
		done()
	})
}

func (p *Publisher[I]) publishCostly(ctx context.Context, items []I) error {
	// Try the whole batch first. The org may be here only because its lock was busy
	// for a moment, and in small batches it might never catch up with its new messages.
	if err := p.publishOrg(ctx, waiting(items), time.Now().Add(expr.BatchTimeout)); !errors.Is(err, expr.ErrBusy) {
		return err
	}
	return p.publishChunks(ctx, waiting(items), costlyBatch, time.Time{})
}

// publishOrg publishes messages of one org. One bad event makes the service reject
// a whole batch, so a rejected batch is halved until each bad message is alone.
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
	case !isRejection(err):
		return err
	case len(items) == 1:
		items[0].message().Rejection = err
	default:
		return p.publishChunks(ctx, items, (len(items)+1)/2, deadline)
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

func storeProblem(cause error) error {
	if cause == nil {
		return nil
	}
	return &Problem{Advice: "events cannot be stored for now; they stay in the source and are tried again", Cause: cause}
}
