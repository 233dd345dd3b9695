package tracing

import (
	"cmp"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/net/http/httpguts"
)

const defaultTimeout = 10 * time.Second

// settings say how to reach the collector. The SDK reads the other variables itself.
type settings struct {
	url     *url.URL
	header  http.Header
	timeout time.Duration
	gzip    bool
	tls     *tls.Config
}

// variable is an environment variable. The values of some are secrets, so errors quote only those that cannot be.
type variable struct{ name, value string }

func lookup(name string) variable { return variable{name, strings.TrimSpace(os.Getenv(name))} }

// exporterSetting returns the variable for traces if it is set, and otherwise the one for all signals.
func exporterSetting(suffix string) variable {
	if v := lookup("OTEL_EXPORTER_OTLP_TRACES_" + suffix); v.value != "" {
		return v
	}
	return lookup("OTEL_EXPORTER_OTLP_" + suffix)
}

// readSettings returns nil if tracing is off, or with an error.
func readSettings() (*settings, error) {
	endpoint, exporter := exporterSetting("ENDPOINT"), lookup("OTEL_TRACES_EXPORTER")
	exporters := strings.Fields(strings.ToLower(strings.ReplaceAll(exporter.value, ",", " ")))
	switch {
	case strings.EqualFold(lookup("OTEL_SDK_DISABLED").value, "true") || slices.Contains(exporters, "none"):
		return nil, nil
	case len(exporters) > 0 && !slices.Contains(exporters, "otlp"):
		return nil, exporter.unsupported("use otlp or none")
	case endpoint.value == "" && len(exporters) == 0:
		return nil, nil
	}
	if protocol := exporterSetting("PROTOCOL"); protocol.value != "" && !strings.EqualFold(protocol.value, "http/protobuf") {
		return nil, protocol.unsupported("use http/protobuf, and the collector's HTTP port, which is usually 4318")
	}
	var s settings
	var errs [6]error
	s.url, errs[0] = parseEndpoint(endpoint)
	s.header, errs[1] = parseHeaders(exporterSetting("HEADERS"))
	s.timeout, errs[2] = parseTimeout(exporterSetting("TIMEOUT"))
	s.gzip, errs[3] = parseCompression(exporterSetting("COMPRESSION"))
	s.tls, errs[4] = readTLS(exporterSetting("CERTIFICATE"), exporterSetting("CLIENT_CERTIFICATE"), exporterSetting("CLIENT_KEY"))
	errs[5] = checkBatching()
	if err := cmp.Or(errs[:]...); err != nil {
		return nil, err
	}
	return &s, nil
}

func (v variable) unsupported(fix string) error {
	return fmt.Errorf("%s is %.40q, which Postern does not support; %s", v.name, v.value, fix)
}

// number returns a whole number of at least lowest, or 0 if the variable is not set.
func (v variable) number(lowest int64) (int64, error) {
	n, err := strconv.ParseInt(v.value, 10, 32)
	if v.value != "" && (err != nil || n < lowest) {
		return 0, v.unsupported(fmt.Sprintf("use a whole number of at least %d, without a unit", lowest))
	}
	return n, nil
}

func parseEndpoint(v variable) (*url.URL, error) {
	u, err := url.Parse(cmp.Or(v.value, "http://localhost:4318"))
	// An @ after the host means that a password has a / ? or # in it. Its start would be logged as the host.
	if err != nil || u.Hostname() == "" || u.Scheme != "http" && u.Scheme != "https" || u.User == nil && strings.Contains(v.value, "@") {
		return nil, fmt.Errorf("%s must be a URL such as http://localhost:4318, with any password percent-encoded", v.name)
	}
	if !strings.Contains(v.name, "_TRACES_") {
		u = u.JoinPath("/v1/traces")
	}
	return u, nil
}

func parseHeaders(v variable) (http.Header, error) {
	header := http.Header{}
	for i, entry := range strings.Split(v.value, ",") {
		if strings.TrimSpace(entry) == "" {
			continue
		}
		name, encoded, found := strings.Cut(entry, "=")
		value, err := url.PathUnescape(encoded)
		name, value = strings.TrimSpace(name), strings.TrimSpace(value)
		if !found || err != nil || !httpguts.ValidHeaderFieldName(name) || !httpguts.ValidHeaderFieldValue(value) {
			return nil, fmt.Errorf("entry %d of %s is not a header; write name=value, with the value percent-encoded", i+1, v.name)
		}
		header.Set(name, value)
	}
	return header, nil
}

func parseTimeout(v variable) (time.Duration, error) {
	milliseconds, err := v.number(0)
	return cmp.Or(time.Duration(milliseconds)*time.Millisecond, defaultTimeout), err
}

func parseCompression(v variable) (gzip bool, err error) {
	gzip = strings.EqualFold(v.value, "gzip")
	if !gzip && v.value != "" && !strings.EqualFold(v.value, "none") {
		err = v.unsupported("use gzip or none")
	}
	return gzip, err
}

// readTLS leaves the files' names out of its errors, because someone may have put a key itself in the variable.
func readTLS(roots, certificate, key variable) (*tls.Config, error) {
	cfg := &tls.Config{}
	if roots.value != "" {
		cfg.RootCAs = x509.NewCertPool()
		if text, err := os.ReadFile(roots.value); err != nil || !cfg.RootCAs.AppendCertsFromPEM(text) {
			return nil, fmt.Errorf("%s must name a PEM file of certificates that Postern may read", roots.name)
		}
	}
	if certificate.value != "" || key.value != "" {
		pair, err := tls.LoadX509KeyPair(certificate.value, key.value)
		if err != nil {
			return nil, fmt.Errorf("%s and %s must name the PEM files of a certificate and its key, which Postern may read", certificate.name, key.name)
		}
		cfg.Certificates = []tls.Certificate{pair}
	}
	return cfg, nil
}

// checkBatching checks variables that the SDK uses unchecked. A negative size would panic, and no delay would spin.
func checkBatching() (err error) {
	for _, name := range []string{"OTEL_BSP_SCHEDULE_DELAY", "OTEL_BSP_MAX_QUEUE_SIZE", "OTEL_BSP_MAX_EXPORT_BATCH_SIZE"} {
		_, invalid := lookup(name).number(1)
		err = errors.Join(err, invalid)
	}
	return err
}
