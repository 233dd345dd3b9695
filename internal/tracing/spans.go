package tracing

import (
	"cmp"
	"context"

	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/codes"
	semconv "go.opentelemetry.io/otel/semconv/v1.45.0"
	"go.opentelemetry.io/otel/trace"

	"github.com/postern-hooks/postern/internal/domain"
)

// Spans hold only ids, numbers, codes, an event's type and a receiver's host. An error's text is never recorded,
// because it may quote an event's data, a URL or a reply. docs/tracing.md lists these names.
const (
	orgID         = attribute.Key("postern.org.id")
	eventID       = attribute.Key("postern.event.id")
	eventType     = attribute.Key("postern.event.type")
	duplicate     = attribute.Key("postern.event.duplicate")
	deliveryCount = attribute.Key("postern.delivery.count")
	endpointID    = attribute.Key("postern.endpoint.id")
	deliveryID    = attribute.Key("postern.delivery.id")
	attemptNumber = attribute.Key("postern.attempt.number")
)

// Span is a publish or an attempt in progress. One that is never ended is not exported.
type Span struct {
	span trace.Span // nil while tracing is off
	// Context makes this span a parent. While tracing is off it is the span's own parent, so that the trace continues.
	Context domain.TraceContext
}

// Recording reports whether the span will be exported.
func (s Span) Recording() bool { return s.span != nil && s.span.IsRecording() }

func (t *Tracer) start(ctx context.Context, name string, kind trace.SpanKind) Span {
	ctx, span := t.tracer.Start(ctx, name, trace.WithSpanKind(kind))
	return Span{span, contextOf(ctx)}
}

// end ends the span, as a failure unless code is empty.
func (s Span) end(code string) {
	if code != "" {
		s.span.SetAttributes(semconv.ErrorTypeKey.String(code))
		s.span.SetStatus(codes.Error, "")
	}
	s.span.End()
}

// StartPublish starts the span of one event's publish. Without a parent, it starts a trace.
func (t *Tracer) StartPublish(parent domain.TraceContext) Span {
	if t == nil {
		return Span{Context: parent}
	}
	return t.start(extract(parent.Headers()), "publish", trace.SpanKindProducer)
}

// Published ends the span of a publish that stored ev, or found that it was a repeat of ev.
func (s Span) Published(org string, ev *domain.Event, deliveries int, repeat bool) {
	if s.Recording() {
		id := ev.ID.String()
		s.span.SetAttributes(eventID.String(id), semconv.MessagingMessageID(id), eventType.String(ev.Type), duplicate.Bool(repeat))
		if !repeat {
			s.span.SetAttributes(deliveryCount.Int(deliveries))
		}
		s.endPublish(org, "")
	}
}

var errorCodes = map[domain.Kind]string{
	domain.KindUnreadable: "invalid", domain.KindInvalid: "invalid", domain.KindTooLarge: "too_large",
	domain.KindUnauthenticated: "forbidden", domain.KindForbidden: "forbidden", domain.KindNotFound: "not_found",
	domain.KindConflict: "conflict", domain.KindBusy: "unavailable", domain.KindUnavailable: "unavailable",
}

// NotPublished ends the span of a publish that failed. org must be a valid id, or empty.
func (s Span) NotPublished(org string, err error) {
	if s.Recording() {
		s.endPublish(org, cmp.Or(errorCodes[domain.KindOf(err)], "internal"))
	}
}

func (s Span) endPublish(org, code string) {
	s.span.SetAttributes(semconv.MessagingSystemNameKey.String("postern"), semconv.MessagingOperationName("publish"), semconv.MessagingOperationTypeSend)
	if org != "" {
		s.span.SetAttributes(orgID.String(org))
	}
	s.end(code)
}

// Attempt is what a span says about an attempt.
type Attempt struct {
	Org, Endpoint string
	Event         *domain.Event
	Delivery      domain.ID
	Number        int
	Method, Host  string
	Port          int
}

// StartAttempt starts the span of an attempt, in its event's trace.
func (t *Tracer) StartAttempt(a Attempt) Span {
	if t == nil {
		return Span{Context: a.Event.Trace}
	}
	s := t.start(context.WithValue(extract(a.Event.Trace.Headers()), eventKey{}, a.Event.ID), a.Method, trace.SpanKindClient)
	if s.Recording() {
		s.span.SetAttributes(
			orgID.String(a.Org), endpointID.String(a.Endpoint), eventID.String(a.Event.ID.String()), eventType.String(a.Event.Type),
			deliveryID.String(a.Delivery.String()), attemptNumber.Int(a.Number),
			semconv.HTTPRequestMethodKey.String(a.Method), semconv.ServerAddress(a.Host), semconv.ServerPort(a.Port))
		if a.Number > 1 {
			s.span.SetAttributes(semconv.HTTPRequestResendCount(a.Number - 1))
		}
	}
	return s
}

// Attempted ends the span of an attempt. err is Postern's own error, which means that the attempt does not count.
func (s Span) Attempted(result *domain.SendResult, err error) {
	if !s.Recording() {
		return
	}
	if result.ResponseStatus != 0 {
		s.span.SetAttributes(semconv.HTTPResponseStatusCode(result.ResponseStatus))
	}
	code := string(result.Error)
	if err != nil {
		code = "internal"
	}
	s.end(code)
}
