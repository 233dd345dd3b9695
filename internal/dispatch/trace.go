package dispatch

import (
	"net/http"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/tracing"
)

func (s *Sender) startSpan(e *PreparedEndpoint, m profile.Message, number int) tracing.Span {
	a := tracing.Attempt{Org: e.OrgID, Endpoint: e.ID, Event: m.Event, Delivery: m.DeliveryID, Number: number, Method: e.profile.Method}
	if s.Tracer != nil {
		a.Host, a.Port = e.url.HostPort()
	}
	return s.Tracer.StartAttempt(a)
}

// addTraceHeaders lets the receiver continue the trace, if the operator has asked for that.
func (s *Sender) addTraceHeaders(e *PreparedEndpoint, req *outgoing, trace domain.TraceContext) {
	// A tracestate means nothing beside another traceparent, so it is left out too.
	if !s.TraceHeaders || trace == "" || e.definesHeader(domain.HeaderTraceParent) {
		return
	}
	parent, state := trace.Headers()
	req.header.Set(domain.HeaderTraceParent, parent)
	if state != "" && !e.definesHeader(domain.HeaderTraceState) {
		req.header.Set(domain.HeaderTraceState, state)
	}
}

// definesHeader reports whether the endpoint or its profile has a header of this canonical name. An empty one counts,
// although it is not sent. That is how a profile keeps a header away from a receiver that would refuse it.
func (e *PreparedEndpoint) definesHeader(canonical string) bool {
	for _, headers := range []map[string]string{e.Headers, e.profile.Headers} {
		for name := range headers {
			if http.CanonicalHeaderKey(name) == canonical {
				return true
			}
		}
	}
	return false
}
