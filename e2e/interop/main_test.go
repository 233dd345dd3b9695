// Package interop tests Postern against other people's software: the vendors'
// own webhook libraries, Svix's SDKs, an SMTP server, NATS, a product's outbox
// table in PostgreSQL, Helm and Chromium.
//
// It is a separate module, so that these libraries stay out of the module graph
// of everyone who imports Postern's client or webhook package. Run it with:
//
//	go test -C e2e/interop -tags slow
package interop

import (
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestMain(m *testing.M) { h.Main(m) }

func awaitLog(t *testing.T, log *h.Output, part string) {
	t.Helper()
	h.Eventually(t, "the log to say "+part, func() bool { return strings.Contains(log.String(), part) })
}
