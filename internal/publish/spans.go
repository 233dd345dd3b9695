package publish

import (
	"errors"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/tracing"
)

// spans has a span for each event of a publish, because each may be in another trace. It is nil while tracing is off.
type spans []tracing.Span

func (s *Service) startSpans(inputs []resource.EventInput) spans {
	if s.Tracer == nil {
		return nil
	}
	started := make(spans, len(inputs))
	for i := range inputs {
		started[i] = s.Tracer.StartPublish(inputs[i].Trace)
	}
	return started
}

// adopt makes the spans the parents of their events' attempts.
func (s spans) adopt(events []*store.NewEvent) {
	for i, span := range s {
		events[i].Trace = span.Context
	}
}

// end ends the spans. It drops those of a refused batch, where one bad event would mark all the others as failed: a
// source splits such a batch and publishes the parts. It also drops those that a source will publish again later.
func (s spans) end(org string, events []*store.NewEvent, err error) {
	if errors.Is(err, expr.ErrBusy) || err != nil && len(s) > 1 && domain.KindOf(err) != domain.KindUnavailable {
		return
	}
	for i, span := range s {
		if err != nil {
			span.NotPublished(org, err)
		} else {
			r := events[i].Receipt()
			span.Published(org, r.Event, r.DeliveryCount, events[i].First != nil)
		}
	}
}
