//go:build slow

package interop

import (
	"cmp"
	"encoding/hex"
	"fmt"
	"slices"
	"strconv"
	"testing"

	collectorpb "go.opentelemetry.io/proto/otlp/collector/trace/v1"
	commonpb "go.opentelemetry.io/proto/otlp/common/v1"
	tracepb "go.opentelemetry.io/proto/otlp/trace/v1"
	"google.golang.org/protobuf/proto"

	h "github.com/postern-hooks/postern/e2e/harness"
)

const publisherSpan = "00f067aa0ba902b7"

func traceID(n int) string { return fmt.Sprintf("%032x", n) }

func traceParent(n int) string { return "00-" + traceID(n) + "-" + publisherSpan + "-01" }

// span is an exported span, with its ids in hex and its attributes as text.
type span struct {
	Name, Trace, ID, Parent, State string
	Kind                           tracepb.Span_SpanKind
	Failed                         bool
	Attributes, Resource           map[string]string
}

func attributesOf(list []*commonpb.KeyValue) map[string]string {
	texts := map[string]string{}
	for _, a := range list {
		switch v := a.GetValue().GetValue().(type) {
		case *commonpb.AnyValue_IntValue:
			texts[a.GetKey()] = strconv.FormatInt(v.IntValue, 10)
		case *commonpb.AnyValue_BoolValue:
			texts[a.GetKey()] = strconv.FormatBool(v.BoolValue)
		default:
			texts[a.GetKey()] = a.GetValue().GetStringValue()
		}
	}
	return texts
}

// collector decodes what it gets with OpenTelemetry's own type for the request.
type collector struct {
	*h.Receiver
	t *testing.T
}

func newCollector(t *testing.T) collector { return collector{h.NewReceiver(t), t} }

// serve starts the binary with tracing on. It exports only when it stops, unless env says otherwise.
func (c collector) serve(storage h.Storage, env []string, flags ...string) *h.Process {
	env = append([]string{"OTEL_EXPORTER_OTLP_ENDPOINT=" + c.URL, "OTEL_BSP_SCHEDULE_DELAY=3600000"}, env...)
	p := h.Run(c.t, env, slices.Concat([]string{"serve", "--dev", "--listen", "127.0.0.1:0"}, storage.Flags(), flags)...)
	p.Key = storage.AdminKey
	return p.Ready()
}

// spans returns the spans so far whose attribute has this value, in the order in which they began.
func (c collector) spans(attribute, value string) (spans []span) {
	began := map[string]uint64{}
	for _, req := range c.Requests() {
		h.Equal(c.t, "the request", []string{req.Method, req.URI, req.Header.Get("Content-Type")}, []string{"POST", "/v1/traces", "application/x-protobuf"})
		var export collectorpb.ExportTraceServiceRequest
		h.Check(c.t, proto.Unmarshal(req.Body, &export))
		for _, resource := range export.GetResourceSpans() {
			for _, s := range resource.GetScopeSpans()[0].GetSpans() {
				got := span{
					Name: s.GetName(), Trace: hex.EncodeToString(s.GetTraceId()), ID: hex.EncodeToString(s.GetSpanId()),
					Parent: hex.EncodeToString(s.GetParentSpanId()), State: s.GetTraceState(), Kind: s.GetKind(),
					Failed:     s.GetStatus().GetCode() == tracepb.Status_STATUS_CODE_ERROR,
					Attributes: attributesOf(s.GetAttributes()), Resource: attributesOf(resource.GetResource().GetAttributes()),
				}
				if got.Attributes[attribute] == value {
					spans, began[got.ID] = append(spans, got), s.GetStartTimeUnixNano()
				}
			}
		}
	}
	slices.SortFunc(spans, func(a, b span) int { return cmp.Compare(began[a.ID], began[b.ID]) })
	return spans
}

// wantDelivered requires a publish span and one attempt under it for the event type, and returns them.
func (c collector) wantDelivered(eventType string) (publish, attempt span) {
	c.t.Helper()
	spans := c.spans("postern.event.type", eventType)
	if len(spans) != 2 {
		c.t.Fatalf("%s has the spans %+v", eventType, spans)
	}
	h.Equal(c.t, eventType+": the attempt's parent", []string{spans[1].Trace, spans[1].Parent}, []string{spans[0].Trace, spans[0].ID})
	return spans[0], spans[1]
}

// wantJoined is wantDelivered for an event that was published with traceParent(n).
func (c collector) wantJoined(eventType string, n int, state string) {
	c.t.Helper()
	publish, attempt := c.wantDelivered(eventType)
	h.Equal(c.t, eventType+": the trace", []string{publish.Trace, publish.Parent, attempt.State}, []string{traceID(n), publisherSpan, state})
}
