package dispatch

import (
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/egress"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/tracing"
)

// Sender renders, signs and posts one request. Lanes and test sends both use it, so that a
// test sends exactly what a delivery would.
type Sender struct {
	Store    *store.Store
	Profiles *profile.Set
	Client   *egress.Client
	Clock    clock.Clock
	Limiter  *expr.Limiter
	Tracer   *tracing.Tracer // nil while tracing is off
	// TraceHeaders means that receivers get a traceparent and a tracestate.
	TraceHeaders bool
}

// bodyTooLargeError means that a body was not sent, because it is larger than the slots
// reserved for its attempt allow.
type bodyTooLargeError struct{ size int }

func (e bodyTooLargeError) Error() string {
	return fmt.Sprintf("the body of %d bytes needs more slots", e.size)
}

// Test makes a single attempt that does not go through a lane. Its error is expr.ErrBusy if the
// org's other filters and templates delay it for longer than store.CallTimeout.
func (s *Sender) Test(ctx context.Context, e *PreparedEndpoint, revision domain.Seq, m profile.Message) (domain.Attempt, error) {
	rendering, cancel := context.WithTimeout(ctx, store.CallTimeout)
	defer cancel()
	return s.send(ctx, rendering, e, revision, m, 1, math.MaxInt)
}

// send makes one attempt. A failure of the receiver or the template is reported in the
// Attempt, and so is a panic. A returned error is Postern's own, and must not count against
// the endpoint.
//
// The end of rendering stops a costly render, and the error is then expr.ErrBusy. It does not
// affect a request that has begun. Concurrent calls for e share one compilation, so they must
// have the same contexts.
func (s *Sender) send(ctx, rendering context.Context, e *PreparedEndpoint, revision domain.Seq, m profile.Message, number, maxBody int) (a domain.Attempt, err error) {
	var span tracing.Span
	defer func() {
		if value := recover(); value != nil {
			// Nothing of a reply is kept, because its secrets may not have been masked yet.
			a, err = domain.Attempt{
				ID: s.Store.NewID(), Number: number, StartedAt: s.Clock.Now(), SendResult: s.templateFailure(expr.Recovered(value)),
			}, nil
		}
		span.Attempted(&a.SendResult, err)
	}()
	compiled, err := e.revisions.get(revision, func() (*compiledRevision, error) { return s.compile(ctx, rendering, e, revision) })
	if err != nil {
		return domain.Attempt{}, err
	}
	// Rendering may wait for the org's other costly expressions. It comes before the start
	// time is taken, or the signed timestamp could be old by the time the request is sent.
	body, err := compiled.body(rendering, m)
	if len(body) > maxBody {
		return domain.Attempt{}, bodyTooLargeError{len(body)}
	}
	a = domain.Attempt{ID: s.Store.NewID(), Number: number, StartedAt: s.Clock.Now()}
	span = s.startSpan(e, m, number)
	var req *outgoing
	if err == nil {
		req, err = e.request(rendering, compiled, m, &a, body)
	}
	if err == nil {
		s.addTraceHeaders(e, req, span.Context)
	}
	if errors.Is(err, expr.ErrBusy) {
		return domain.Attempt{}, err
	} else if err != nil {
		a.SendResult = s.templateFailure(err)
	} else if a.SendResult, err = s.post(ctx, e, req); err != nil {
		return domain.Attempt{}, err
	}
	a.Duration = s.Clock.Now().Sub(a.StartedAt)
	a.SendResult = e.judge(compiled, req, a.SendResult)
	return a, nil
}

// templateFailure returns the result of an attempt whose request could not be built.
func (s *Sender) templateFailure(cause error) domain.SendResult {
	if bug, ok := errors.AsType[*expr.PanicError](cause); ok {
		s.Store.Health().Report(health.Panic, errors.New(bug.Stack))
	}
	return domain.SendResult{Error: domain.TemplateFailed, ErrorDetail: cause.Error()}
}
