package tracing

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"net/http"
	"strings"

	"go.opentelemetry.io/otel/propagation"
	"go.opentelemetry.io/otel/trace"

	"github.com/postern-hooks/postern/internal/domain"
)

// Parse returns the context that a publisher's traceparent and tracestate describe. It leaves out whichever is
// invalid, because a tracing mistake must not cost an event. It works whether tracing is on or off.
func Parse(parent, state string) domain.TraceContext {
	if parent == "" {
		return ""
	}
	if len(state) > domain.MaxTraceState { // keep the first entries, which are the newest
		state = state[:max(strings.LastIndexByte(state[:domain.MaxTraceState+1], ','), 0)]
	}
	return contextOf(extract(strings.TrimSpace(parent), state))
}

// FromHeader is Parse for the headers of a request.
func FromHeader(h http.Header) domain.TraceContext {
	return Parse(h.Get(domain.HeaderTraceParent), strings.Join(h[domain.HeaderTraceState], ","))
}

func extract(parent, state string) context.Context {
	return propagation.TraceContext{}.Extract(context.Background(), propagation.MapCarrier{"traceparent": parent, "tracestate": state})
}

func contextOf(ctx context.Context) domain.TraceContext {
	headers := propagation.MapCarrier{}
	propagation.TraceContext{}.Inject(ctx, headers)
	return domain.NewTraceContext(headers["traceparent"], headers["tracestate"])
}

// eventKey is the key of an event's domain.ID in a context.
type eventKey struct{}

// idGenerator makes random ids, except that it derives the trace id from the event's id if the context has one. So
// all attempts of an event that was stored without a trace share one, on every replica.
type idGenerator struct{}

// NewIDs implements the SDK's IDGenerator.
func (g idGenerator) NewIDs(ctx context.Context) (id trace.TraceID, _ trace.SpanID) {
	if event, ok := ctx.Value(eventKey{}).(domain.ID); ok {
		sum := sha256.Sum256([]byte(event.String())) // samplers need the id's bits to be uniform
		copy(id[:], sum[:])
	} else {
		_, _ = rand.Read(id[:]) // it never fails
	}
	return id, g.NewSpanID(ctx, id)
}

// NewSpanID implements the SDK's IDGenerator.
func (idGenerator) NewSpanID(context.Context, trace.TraceID) (id trace.SpanID) {
	_, _ = rand.Read(id[:]) // it never fails
	return id
}
