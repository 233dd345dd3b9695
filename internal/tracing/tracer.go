// Package tracing records a span for each publish and each attempt, and exports them over OTLP/HTTP. It is the only
// package that imports OpenTelemetry. Every attribute is set in spans.go, so that one file shows what can leave.
package tracing

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"go.opentelemetry.io/otel"
	"go.opentelemetry.io/otel/exporters/otlp/otlptrace"
	"go.opentelemetry.io/otel/sdk/resource"
	sdk "go.opentelemetry.io/otel/sdk/trace"
	semconv "go.opentelemetry.io/otel/semconv/v1.45.0"
	"go.opentelemetry.io/otel/trace"

	"github.com/postern-hooks/postern/internal/health"
)

// flushTimeout is how long a stop waits for the collector.
const flushTimeout = 2 * time.Second

// Tracer records spans. A nil Tracer records none, and costs nothing.
type Tracer struct {
	provider *sdk.TracerProvider
	tracer   trace.Tracer
	client   *client
	log      *slog.Logger
}

// FromEnvironment returns the Tracer that the process's OTEL_ variables describe, or nil if they name no collector.
//
// Settings that it cannot use are reported to monitor, and leave tracing off. They do not stop the server, because a
// platform often sets these variables for all its programs.
func FromEnvironment(version string, monitor *health.Monitor, log *slog.Logger) *Tracer {
	cfg, err := readSettings()
	if err != nil {
		monitor.Report(health.Tracing, err)
	}
	if cfg == nil {
		return nil
	}
	// The SDK has one handler for the whole process, and by default it bypasses the log's format.
	otel.SetErrorHandler(otel.ErrorHandlerFunc(func(err error) {
		log.Warn("OpenTelemetry ignores a setting; check OTEL_TRACES_SAMPLER, OTEL_TRACES_SAMPLER_ARG and OTEL_RESOURCE_ATTRIBUTES", "error", err)
	}))
	// The only possible error is a malformed attribute. The SDK reads the variable again below, and reports it then.
	service, _ := resource.New(context.Background(),
		resource.WithAttributes(semconv.ServiceName("postern"), semconv.ServiceVersion(version)),
		resource.WithHost(), resource.WithTelemetrySDK(), resource.WithFromEnv())
	t := &Tracer{client: newClient(cfg, version, monitor), log: log}
	t.provider = sdk.NewTracerProvider(
		sdk.WithBatcher(otlptrace.NewUnstarted(t.client)), sdk.WithResource(service), sdk.WithIDGenerator(idGenerator{}))
	t.tracer = t.provider.Tracer("postern", trace.WithInstrumentationVersion(version), trace.WithSchemaURL(semconv.SchemaURL))
	log.Info("exporting spans", "collector", cfg.url.Scheme+"://"+cfg.url.Host)
	return t
}

// Close exports the spans that are still waiting, for at most flushTimeout.
func (t *Tracer) Close() error {
	if t == nil {
		return nil
	}
	deadline := time.AfterFunc(flushTimeout, t.client.abort)
	err := t.provider.Shutdown(context.Background())
	if !deadline.Stop() {
		t.log.Warn("the collector did not take the last spans in time, so they are lost")
	}
	return errors.Join(err, t.client.Stop(context.Background()))
}
