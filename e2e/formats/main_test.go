// Package formats tests the built-in formats with their owners' libraries, and
// the destinations with local receivers that enforce each service's rules.
package formats

import (
	"bytes"
	"net/http"
	"net/http/httptest"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestMain(m *testing.M) { h.Main(m) }

func acmeOnce(t *testing.T) (*h.Server, h.Org) {
	t.Helper()
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	return s, s.Org("acme")
}

func asHTTP(r h.Request) *http.Request {
	req := httptest.NewRequest(r.Method, r.URI, bytes.NewReader(r.Body))
	req.Header = r.Header
	return req
}
