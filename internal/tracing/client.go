package tracing

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"time"

	tracepb "go.opentelemetry.io/proto/otlp/trace/v1"
	"google.golang.org/protobuf/encoding/protowire"
	"google.golang.org/protobuf/proto"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/health"
)

const (
	protobufType = "application/x-protobuf"
	firstRetry   = 250 * time.Millisecond
	maxReply     = 64 << 10
)

// retryStatuses are those that OTLP allows a client to retry.
var retryStatuses = []int{http.StatusTooManyRequests, http.StatusBadGateway, http.StatusServiceUnavailable, http.StatusGatewayTimeout}

// client posts spans to the collector. It replaces OpenTelemetry's otlptracehttp, which links gRPC: that adds 3 MB to
// the binary, and takes an idle server over 50 MiB even with tracing off.
//
// The operator chooses the collector, so its address does not pass through the address guard.
type client struct {
	*settings
	transport *http.Client
	monitor   *health.Monitor
	running   context.Context
	abort     context.CancelFunc // ends the upload in progress, and fails all later ones
}

func newClient(s *settings, version string, monitor *health.Monitor) *client {
	c := &client{settings: s, monitor: monitor, transport: &http.Client{
		Transport: &http.Transport{Proxy: http.ProxyFromEnvironment, TLSClientConfig: s.tls, IdleConnTimeout: time.Minute},
		// A redirect would take the headers, which may be keys, to another host.
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}}
	c.running, c.abort = context.WithCancel(context.Background())
	c.header.Set("Content-Type", protobufType)
	c.header.Set("User-Agent", "Postern/"+version)
	if c.gzip {
		c.header.Set("Content-Encoding", "gzip")
	}
	return c
}

// Start implements otlptrace.Client.
func (c *client) Start(context.Context) error { return nil }

// Stop implements otlptrace.Client.
func (c *client) Stop(context.Context) error {
	c.abort()
	c.transport.CloseIdleConnections()
	return nil
}

// UploadTraces implements otlptrace.Client. It tries until the timeout, and then drops the spans. Failures go to the
// monitor and are not returned, because the SDK would log every one.
func (c *client) UploadTraces(ctx context.Context, spans []*tracepb.ResourceSpans) error {
	ctx, cancel := context.WithTimeout(ctx, c.timeout)
	defer cancel()
	defer context.AfterFunc(c.running, cancel)()
	body, err := c.encode(spans)
	if err != nil {
		c.monitor.Report(health.Tracing, err)
		return nil
	}
	for wait := firstRetry; ; wait *= 2 {
		err := c.post(ctx, body)
		c.monitor.Report(health.Tracing, err)
		temporary, ok := errors.AsType[*temporaryError](err)
		if !ok || !clock.Sleep(ctx, max(wait+rand.N(wait), temporary.retryAfter), nil) {
			return nil
		}
	}
}

// encode returns an ExportTraceServiceRequest. TracesData has the same encoding, and its package does not link gRPC.
func (c *client) encode(spans []*tracepb.ResourceSpans) ([]byte, error) {
	body, err := proto.Marshal(&tracepb.TracesData{ResourceSpans: spans})
	if err != nil || !c.gzip {
		return body, err
	}
	var compressed bytes.Buffer
	w := gzip.NewWriter(&compressed)
	_, err = w.Write(body)
	err = errors.Join(err, w.Close())
	return compressed.Bytes(), err
}

// temporaryError is a failure that is worth another try.
type temporaryError struct {
	error
	retryAfter time.Duration
}

func (e *temporaryError) Unwrap() error { return e.error }

// post makes one request. Its error quotes neither the URL nor the reply, which may repeat a key.
func (c *client) post(ctx context.Context, body []byte) error {
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, c.url.String(), bytes.NewReader(body))
	if err != nil {
		return errors.New("the collector's URL is not valid")
	}
	req.Header = c.header.Clone()
	resp, err := c.transport.Do(req)
	if failure, ok := errors.AsType[*url.Error](err); ok {
		err = failure.Err
	}
	if err != nil {
		return &temporaryError{error: fmt.Errorf("the collector at %s does not answer OTLP/HTTP: %w", c.url.Host, err)}
	}
	defer resp.Body.Close()
	reply, _ := io.ReadAll(io.LimitReader(resp.Body, maxReply)) // the status has already said whether the spans arrived
	switch status := resp.StatusCode; {
	case slices.Contains(retryStatuses, status):
		seconds, _ := strconv.ParseUint(resp.Header.Get("Retry-After"), 10, 16) // without one, the backoff applies
		return &temporaryError{fmt.Errorf("the collector at %s is busy: it answers %d", c.url.Host, status), time.Duration(seconds) * time.Second}
	case status/100 != 2:
		return fmt.Errorf("the collector at %s answers %d; check OTEL_EXPORTER_OTLP_ENDPOINT and OTEL_EXPORTER_OTLP_HEADERS", c.url.Host, status)
	}
	if n := rejectedSpans(reply); n > 0 && resp.Header.Get("Content-Type") == protobufType {
		return fmt.Errorf("the collector at %s rejected %d spans; its own log may say why", c.url.Host, n)
	}
	return nil
}

// rejectedSpans reads partial_success.rejected_spans from an ExportTraceServiceResponse. Both are field 1.
func rejectedSpans(reply []byte) uint64 {
	partialSuccess, _ := protowire.ConsumeBytes(firstField(reply, protowire.BytesType))
	count, _ := protowire.ConsumeVarint(firstField(partialSuccess, protowire.VarintType))
	return count
}

// firstField returns the rest of a message from the value of its field 1, or nil.
func firstField(message []byte, want protowire.Type) []byte {
	for {
		number, kind, size := protowire.ConsumeField(message)
		if size < 0 {
			return nil
		}
		if number == 1 && kind == want {
			return message[protowire.SizeTag(1):]
		}
		message = message[size:]
	}
}
