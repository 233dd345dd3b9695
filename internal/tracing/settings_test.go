package tracing

import (
	"os"
	"strings"
	"testing"
)

// setVariables replaces the process's OTEL_ variables. A leading ~ is short for OTEL_EXPORTER_OTLP_.
func setVariables(t *testing.T, entries ...string) {
	for _, entry := range os.Environ() {
		if name, _, _ := strings.Cut(entry, "="); strings.HasPrefix(name, "OTEL_") {
			t.Setenv(name, "")
		}
	}
	for _, entry := range entries {
		name, value, _ := strings.Cut(entry, "=")
		t.Setenv(strings.Replace(name, "~", "OTEL_EXPORTER_OTLP_", 1), value)
	}
}

func TestTheVariablesChooseTheCollector(t *testing.T) {
	for variables, want := range map[string]string{
		"OTEL_SERVICE_NAME=a ~PROTOCOL=grpc":                                    "off",
		"~ENDPOINT=http://a.test OTEL_SDK_DISABLED=TRUE":                        "off",
		"~ENDPOINT=http://a.test OTEL_TRACES_EXPORTER=none":                     "off",
		"OTEL_TRACES_EXPORTER=console,otlp":                                     "http://localhost:4318/v1/traces",
		"~ENDPOINT=https://a.test/otlp/":                                        "https://a.test/otlp/v1/traces",
		"~ENDPOINT=http://a.test ~TRACES_ENDPOINT=http://b.test/own":            "http://b.test/own",
		"~ENDPOINT=http://a.test ~PROTOCOL=grpc ~TRACES_PROTOCOL=http/protobuf": "http://a.test/v1/traces",
	} {
		setVariables(t, strings.Fields(variables)...)
		s, err := readSettings()
		got := "off"
		if s != nil {
			got = s.url.String()
		}
		if err != nil || got != want {
			t.Errorf("%s: got %s, %v", variables, got, err)
		}
	}
}

func TestABadSettingIsNamedWithoutItsSecret(t *testing.T) {
	for _, entry := range []string{
		"~PROTOCOL=grpc", "~TRACES_PROTOCOL=http/json", "OTEL_TRACES_EXPORTER=zipkin", "~TIMEOUT=10s", "~COMPRESSION=zstd",
		"~ENDPOINT=a.test:4318", "~ENDPOINT=http://user:hunter2%@a.test", "~ENDPOINT=http://hunter2:12/34@a.test",
		"~HEADERS=a=1,Bearer hunter2", "~HEADERS=key: hunter2==", "~HEADERS=key=hunter2%0Ax", "~HEADERS=key=hunter2%",
		"~CERTIFICATE=hunter2", "~CLIENT_KEY=hunter2", "OTEL_BSP_MAX_QUEUE_SIZE=-1", "OTEL_BSP_SCHEDULE_DELAY=0",
	} {
		setVariables(t, "~ENDPOINT=http://a.test", entry)
		name, _, _ := strings.Cut(strings.TrimPrefix(entry, "~"), "=")
		if s, err := readSettings(); s != nil || err == nil || !strings.Contains(err.Error(), name) || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("%s: got %v", entry, err)
		}
	}
}
