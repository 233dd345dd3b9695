// Package e2e tests Postern from outside, the way that operators, products and receivers use it. The
// start of a file's name gives its topic. The files faults_* cover mistakes that other webhook
// senders have made with unusual receivers, URLs and publishers.
package e2e

import (
	"iter"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestMain(m *testing.M) { h.Main(m) }

func pluck[T any](items []T, field func(T) string) []string {
	fields := []string{}
	for _, item := range items {
		fields = append(fields, field(item))
	}
	return fields
}

// acme starts a server with one org.
func acme(t *testing.T, options ...h.Option) (*h.Server, h.Org) {
	t.Helper()
	s := h.Start(t, options...)
	return s, s.Org("acme")
}

// nowhere is a URL for endpoints that never get a request. The tests' resolver does not know its host.
const nowhere = "https://hooks.test/in"

// startOnce starts a server for a parallel test in which the database plays no part. See [h.Once].
func startOnce(t *testing.T, options ...h.Option) *h.Server {
	t.Helper()
	h.Once(t)
	t.Parallel()
	return h.Start(t, options...)
}

// acmeOnce is [startOnce] with one org.
func acmeOnce(t *testing.T) (*h.Server, h.Org) {
	t.Helper()
	s := startOnce(t)
	return s, s.Org("acme")
}

// oddData is JSON that would change if it were decoded and encoded again.
const oddData = `{"z": 1.50,  "a":"<é\u00e9>", "n":12345678901234567890123}`

// must ends the test if a call returned an error. Use it as must(call())(t).
func must[T any](v T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		h.Check(t, err)
		return v
	}
}

func collect[T any](t *testing.T, list iter.Seq2[T, error]) (records []T) {
	t.Helper()
	for record, err := range list {
		h.Check(t, err)
		records = append(records, record)
	}
	return records
}
