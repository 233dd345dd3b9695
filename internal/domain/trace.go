package domain

import "strings"

// The headers of W3C Trace Context, by their canonical names.
const (
	HeaderTraceParent = "Traceparent"
	HeaderTraceState  = "Tracestate"
)

// MaxTraceState is how many bytes of a tracestate are kept. W3C Trace Context asks for at least this many.
const MaxTraceState = 512

// TraceContext names the span that an event's attempts belong under. It is empty, or a traceparent, or a
// traceparent, a space and a tracestate. Package tracing makes one from a publisher's headers.
type TraceContext string

// NewTraceContext joins a valid traceparent and tracestate. The second may be empty.
func NewTraceContext(parent, state string) TraceContext {
	if state == "" {
		return TraceContext(parent)
	}
	return TraceContext(parent + " " + state)
}

// Headers returns the values of the two headers.
func (t TraceContext) Headers() (parent, state string) {
	parent, state, _ = strings.Cut(string(t), " ")
	return parent, state
}
