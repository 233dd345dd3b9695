//go:build slow

package e2e

import (
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

var outcomes = []outcome{
	{status: 200},
	{status: 204},
	{status: 301, failure: "redirect_blocked", answer: h.Status(301, "Location", "/moved")},
	{status: 400, failure: "http_status"},
	{status: 404, failure: "http_status"},
	{status: 408, failure: "http_status", transient: true},
	{status: 410, failure: "http_status"},
	{status: 429, failure: "http_status", transient: true},
	{status: 500, failure: "http_status", transient: true},
	{status: 503, failure: "http_status", transient: true},
	{failure: "timeout", transient: true, answer: h.Hold(nil)},
	{failure: "connection_lost", transient: true, answer: h.Drop},
	{failure: "tls_failed", transient: true, url: "https://127.0.0.1:PORT"},
	{failure: "dns_failed", transient: true, url: "http://unknown.test"},
	{failure: "connect_failed", transient: true, url: "http://refusing.test"},
	{failure: "ssrf_blocked", url: "http://private.test"},
	{failure: "template_failed"},
}

func TestWholeScheduleForEveryOutcome(t *testing.T) { walkSchedules(t, outcomes) }
