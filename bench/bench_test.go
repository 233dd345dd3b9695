package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/go-json-experiment/json/jsontext"
)

func TestDelayProxyDelaysBothDirections(t *testing.T) {
	const roundTrip = 4 * time.Millisecond
	if got, err := measureRoundTrip(t.Context(), roundTrip); err != nil || got < roundTrip {
		t.Errorf("got %v, %v; want at least %v", got, err, roundTrip)
	}
}

func TestGeneratedPayloadsAreJSONOfAboutTenKB(t *testing.T) {
	payloads, total := generatePayloads(), 0
	for _, p := range payloads {
		if total += len(p); !jsontext.Value(p).IsValid() {
			t.Fatalf("not JSON: %s", p)
		}
	}
	if mean := total / len(payloads); mean < 9000 || mean > 11_000 {
		t.Errorf("the mean size is %d bytes", mean)
	}
}

func TestReadPayloads(t *testing.T) {
	for text, want := range map[string]string{
		"{\"a\":1}\n[2]":                 `{"a":1} [2] `,
		"\uFEFF{\"a\":1}\r\n\r\n[2]\r\n": `{"a":1} [2] `,
		"{}\n{\n}":                       "line 2",
		"\xff\xfe{\x00}\x00":             "UTF-8",
		"\n":                             "is empty",
	} {
		path := filepath.Join(t.TempDir(), "events.jsonl")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		var got strings.Builder
		payloads, err := readPayloads(path)
		for _, p := range payloads {
			got.WriteString(string(p) + " ")
		}
		if err != nil {
			got.WriteString(err.Error())
		}
		if !strings.Contains(got.String(), want) {
			t.Errorf("%q: got %q, want %q", text, got.String(), want)
		}
	}
}
