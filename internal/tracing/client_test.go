package tracing

import (
	"compress/gzip"
	"crypto/tls"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/postern-hooks/postern/internal/egress/egresstest"
	"github.com/postern-hooks/postern/internal/health"
)

// exportOne exports a span with these variables. It returns the log, and whether there is still a problem.
func exportOne(t *testing.T, variables ...string) (log string, failing bool) {
	t.Helper()
	setVariables(t, variables...)
	var text strings.Builder
	logger := slog.New(slog.NewTextHandler(&text, nil))
	monitor := health.NewMonitor(logger)
	tracer := FromEnvironment("1", monitor, logger)
	tracer.StartPublish(parent).NotPublished("the-org", io.EOF)
	if err := tracer.provider.ForceFlush(t.Context()); err != nil {
		t.Error(err)
	}
	if err := tracer.Close(); err != nil {
		t.Error(err)
	}
	return text.String(), monitor.Has(health.Tracing)
}

func TestOnlyATemporaryFailureIsRetried(t *testing.T) {
	for _, c := range []struct {
		status     int
		reply, log string
		requests   int32
		failing    bool
	}{
		{503, "", "is busy", 2, false},
		{400, "", "answers 400", 1, true},
		{307, "", "answers 307", 1, true},
		{200, "\x0a\x05\x12\x01x\x08\x03", "rejected 3 spans", 1, true}, // a partial success, with its message first
		{200, "\x0a\x00", "exporting spans", 1, false},
	} {
		var requests atomic.Int32
		collector := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			if requests.Add(1) == 1 {
				w.Header().Set("Content-Type", protobufType)
				w.Header().Set("Location", "/elsewhere")
				w.WriteHeader(c.status)
				_, _ = io.WriteString(w, c.reply)
			}
		}))
		log, failing := exportOne(t, "~ENDPOINT="+collector.URL)
		collector.Close()
		if requests.Load() != c.requests || failing != c.failing || !strings.Contains(log, c.log) {
			t.Errorf("%d: there were %d requests, failing is %t, and the log is:\n%s", c.status, requests.Load(), failing, log)
		}
	}
}

func TestACollectorThatIsDownIsReportedWithoutItsURL(t *testing.T) {
	collector := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }))
	defer collector.Close()
	log, failing := exportOne(t, "~ENDPOINT="+strings.Replace(collector.URL, "//", "//hunter2:hunter2@", 1)+"/hunter2", "~TIMEOUT=50")
	if !failing || !strings.Contains(log, "does not answer") || strings.Contains(log, "hunter2") {
		t.Errorf("the log is:\n%s", log)
	}
}

func TestHeadersCompressionAndMutualTLS(t *testing.T) {
	var got atomic.Value
	collector := httptest.NewUnstartedServer(http.HandlerFunc(func(_ http.ResponseWriter, req *http.Request) {
		if plain, err := gzip.NewReader(req.Body); err == nil {
			body, _ := io.ReadAll(plain)
			got.Store(req.Header.Get("Content-Encoding") + "|" + req.Header.Get("Authorization") + "|" + string(body))
		}
	}))
	ca := egresstest.NewCA(t)
	collector.TLS = &tls.Config{Certificates: []tls.Certificate{ca.Issue(t, "127.0.0.1")}, ClientCAs: ca.Pool(), ClientAuth: tls.RequireAndVerifyClientCert}
	collector.StartTLS()
	defer collector.Close()
	file := func(text string) string {
		path := filepath.Join(t.TempDir(), "file.pem")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	own := ca.IssueClient(t, "postern")
	log, _ := exportOne(t, "~ENDPOINT="+collector.URL, "~COMPRESSION=gzip", "~HEADERS=authorization = Basic%20a+b==,",
		"~CERTIFICATE="+file(ca.PEM()), "~CLIENT_CERTIFICATE="+file(own.ClientCertificate), "~CLIENT_KEY="+file(own.ClientKey))
	if text, _ := got.Load().(string); !strings.HasPrefix(text, "gzip|Basic a+b==|") || !strings.Contains(text, "the-org") {
		t.Errorf("the collector got %q, and the log is:\n%s", text, log)
	}
}
