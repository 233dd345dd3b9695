package e2e

import (
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestAMalformedURLStopsTheStartAndIsNotQuoted(t *testing.T) {
	h.Once(t)
	t.Parallel()
	for _, c := range []struct{ flag, url, cure string }{
		{"--outbox-url", "mysql://app:hunter2@127.0.0.1/app", "postgres://user:password@host"},
		{"--outbox-url", "postgres://127.0.0.1:1/hunter2@127.0.0.1/app", "percent-encode"},
		{"--nats-url", "http://app:hunter2@127.0.0.1", "nats://user:password@host"},
		{"--nats-url", "nats://127.0.0.1:1/hunter2@127.0.0.1", "percent-encode"},
		{"--nats-url", "nats://app:hunter2%@127.0.0.1", "percent-encode"},
	} {
		p := h.Run(t, nil, "serve", "--listen", "127.0.0.1:0", c.flag, c.url)
		h.Equal(t, "status", p.Wait(), 1)
		h.Contains(t, "the text", p.Stderr.String(), c.flag)
		h.Contains(t, "the text", p.Stderr.String(), c.cure)
		h.Equal(t, "passwords shown", strings.Count(p.Stderr.String(), "hunter2"), 0)
	}
}
